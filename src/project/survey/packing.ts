// /src/project/survey/packing.ts
//
// See /LICENSE for Copyright information

import type { WordLists } from '../../spelling/words/file-words.js';
import type { Examination } from './examine.js';

const LINE_FEED = 10;

/** Two lines of JSON. The word lists, which are most of it, have the second to themselves. */
export function pack({ facts, ...rest }: Examination): Uint8Array {
  const head = { ...rest, facts: facts && { ...facts, words: undefined } };
  return Buffer.from(`${JSON.stringify(head)}\n${JSON.stringify(facts?.words)}`);
}

/** The word lists are parsed on first use, which a run that replays its verdicts never reaches. */
export function unpack(value: Uint8Array): Examination {
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.length);
  const cut = bytes.indexOf(LINE_FEED);
  const examination: Examination = JSON.parse(bytes.toString('utf8', 0, cut));
  let words: WordLists | undefined;
  const get = (): WordLists => {
    words ??= JSON.parse(bytes.toString('utf8', cut)) as WordLists;
    return words;
  };
  if (examination.facts) Object.defineProperty(examination.facts, 'words', { get });
  return examination;
}
