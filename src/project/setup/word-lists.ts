// /src/project/setup/word-lists.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

export const DICTIONARY_NAME = 'DICTIONARY';

/** Blanks out comment lines, and keeps every other character in its place. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#.*/gm, (line) => ' '.repeat(line.length));
}

export function parseWordList(text: string): string[] {
  return wordsOf(withoutComments(text).normalize());
}
