// /src/spelling/grammar/rule.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import type { Lexicon } from '../dictionary/lexicon.js';

/** A list of words, or the classes of which a word must have one. */
type Slot = string | number;

/** Two neighbours that English does not put together, where the text around them agrees. */
export interface PairRule {
  name: string;
  pair: readonly [first: Slot, second: Slot];
  /** What to write in place of the wrong one of the two. */
  right:
    | readonly [string, undefined]
    | readonly [undefined, string | ((word: string, lexicon: Lexicon) => string | undefined)];
  /** Tried on the sentence up to the pair, and on the text after it, in lower case and with single spaces. */
  before?: RegExp;
  notBefore?: RegExp;
  after?: RegExp;
  notAfter?: RegExp;
  /** The test suite runs these: sentences with the wrong and the right word as `{wrong>right}`, and right sentences. */
  examples: readonly string[];
}

/** One of some words, as the last before a pair. `^` stands for the start of the sentence. */
export function endsIn(list: string): RegExp {
  const words = wordsOf(list).filter((word) => word !== '^');
  return new RegExp(`(?:${list.includes('^ ') ? '^|' : ''}(?<![a-z'-])(?:${words.join('|')}) )$`);
}

/** One of some words, as the first after a pair. `.` stands for the end of the clause. */
export function startsWith(list: string): RegExp {
  const words = wordsOf(list).filter((word) => word !== '.');
  return new RegExp(`^(?:${list.includes('. ') ? '[.,;:)](?: |$)|' : ''} (?:${words.join('|')})(?![a-z'-]))`);
}
