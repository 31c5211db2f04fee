// /bench/accuracy/planting.ts
//
// Chooses the places in a repository where errors are put in.
//
// See /LICENSE for Copyright information

import { allMatches } from '../../src/text/lines.js';
import { seededRandom } from './boosting.js';

export type Lines = ReadonlyMap<string, readonly string[]>;

/** Right text, and where it stands. Lines and columns count from 1. */
export interface Use {
  path: string;
  line: number;
  column: number;
  right: string;
}

/** An error to put into a text. */
export interface Planting extends Use {
  wrong: string;
  /**
   * A `moved` error stands elsewhere because the corrected line has gone. Nobody ever made an `invented` one. A
   * `decoy` only looks like an error.
   */
  origin: 'inPlace' | 'moved' | 'invented' | 'decoy';
}

const MAX_LINE_LENGTH = 300;

/** Groups the matches of a global pattern by their keys, and draws one of each group by reservoir sampling. */
export function drawUses<Key>(files: Lines, pattern: RegExp, keyOf: (use: Use) => Key | undefined): Map<Key, Use> {
  const random = seededRandom(1);
  const drawn = new Map<Key, Use>();
  const chances = new Map<Key, number>();
  for (const [path, lines] of files) {
    for (const [at, text] of lines.entries()) {
      for (const { 0: right, index } of text.length > MAX_LINE_LENGTH ? [] : allMatches(pattern, text)) {
        const use = { path, line: at + 1, column: index + 1, right };
        const key = keyOf(use);
        if (key === undefined) continue;
        const count = (chances.get(key) ?? 0) + 1;
        chances.set(key, count);
        if (random() * count < 1) drawn.set(key, use);
      }
    }
  }
  return drawn;
}
