// /src/spelling/grammar/pairs.ts
//
// See /LICENSE for Copyright information

import type { Lexicon } from '../dictionary/lexicon.js';
import type { Context } from '../judge/clues.js';
import { AGREEMENT } from './agreement.js';
import { CONFUSIONS } from './confusions.js';
import { fits, type PairRule } from './rule.js';

export const PAIR_RULES: readonly PairRule[] = [...CONFUSIONS, ...AGREEMENT];

/** Rules share bits, so a pair whose bits meet is only worth a closer look. */
const BITS = 30;
const SENTENCE_START = /^[\s\S]*(?:[.!?:;]\s+|\n\s*\n\s*|\n\s*[*-] )|^[\s*-]+/;

/** The rules in which a word can stand first, and those in which it can stand second, as bits. */
export function rolesOf(folded: string, classes: number): [number, number] {
  const roles: [number, number] = [0, 0];
  for (let index = 0; index < PAIR_RULES.length; index++) {
    for (const side of [0, 1])
      if (fits(PAIR_RULES[index].pair[side], folded, classes)) roles[side] |= 1 << (index % BITS);
  }
  return roles;
}

/** Gives the wrong one of two folded neighbours, as 0 or 1, and the right word. */
export function judgePair(
  words: readonly [string, string],
  context: Context,
  lexicon: Lexicon,
): { side: number; right: string; rule: string } | undefined {
  const [before, after] = [context[0].replace(SENTENCE_START, ''), context[1]].map((text) =>
    text.toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' '),
  );
  const classes = words.map((word) => lexicon.classOf(word));
  for (const rule of PAIR_RULES) {
    if (!rule.pair.every((slot, side) => fits(slot, words[side], classes[side]))) continue;
    if (rule.before?.test(before) === false || rule.after?.test(after) === false) continue;
    if (rule.notBefore?.test(before) || rule.notAfter?.test(after)) continue;
    const side = rule.right[0] === undefined ? 1 : 0;
    const written = rule.right[side];
    const right = typeof written === 'function' ? written(words[side], lexicon) : written;
    if (right) return { side, right, rule: rule.name };
  }
  return undefined;
}
