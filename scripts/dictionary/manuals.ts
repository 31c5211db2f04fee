// /scripts/dictionary/manuals.ts
//
// The tables that `npm run manuals` writes.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { wordsOf } from '../../src/text/lines.js';
import { ROOT } from '../packages.js';
import { readTable } from '../table.js';

export const WORDS_FILE = path.join(ROOT, 'data/manual-words.tsv');
export const NEIGHBOURS_FILE = path.join(ROOT, 'data/manual-neighbours.tsv');

/** What stands before a word tells its class. A word is counted after each of these. */
export const CONTEXTS = {
  modal: wordsOf("can cannot could may might must should will would can't won't doesn't don't"),
  to: ['to'],
  be: ['be', 'been'],
  is: wordsOf('is are was were'),
  has: ['has', 'have'],
  it: ['it', 'which'],
  the: wordsOf('the its their your our'),
  a: wordsOf('a an each every'),
  these: wordsOf('these those many several multiple two all some'),
  of: wordsOf('of for with in from'),
};

export type ManualWord = Record<keyof typeof CONTEXTS | 'count' | 'manuals', number>;

export function manualWords(): Map<string, ManualWord> {
  return new Map(
    readTable<string>(WORDS_FILE).map(({ word, ...cells }) => [
      word,
      Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, Number(cell)])) as ManualWord,
    ]),
  );
}

/** For each frequent word, its commonest pairs with a neighbour. */
export function manualPairs(): Map<string, string[]> {
  return new Map(
    readTable<'word' | 'before' | 'after'>(NEIGHBOURS_FILE).map(({ word, before, after }) => [
      word,
      [...wordsOf(before).map((each) => `${each} ${word}`), ...wordsOf(after).map((each) => `${word} ${each}`)],
    ]),
  );
}
