// /checks/spelling/word-message.ts
//
// See /LICENSE for Copyright information

import type { Diagnostic, Wording } from '../check.js';

export type WordMessage = Pick<Diagnostic, 'message' | 'word' | 'wording'>;

export const MISSPELLED = 'Misspelled word';

/** `meant` is the list of suggestions as the message has it, with the mark that leads to it. */
export function wordMessage(
  lead: string,
  word: string,
  { rest = '', meant }: { rest?: string; meant?: string } = {},
): WordMessage {
  const wording: Wording = { lead, rest, suggests: meant !== undefined };
  return {
    message: `${lead} ${word}${rest}${meant === undefined ? '' : `, perhaps you meant${meant}`}`,
    word,
    wording,
  };
}
