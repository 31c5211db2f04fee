// /src/spelling/grammar/pairs.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import type { Context } from '../../text/passage.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import { AGREEMENT } from './agreement.js';
import { CONFUSIONS } from './confusions.js';
import type { PairRule } from './rule.js';

export const PAIR_RULES: readonly PairRule[] = [...CONFUSIONS, ...AGREEMENT];

/** Rules share bits, so a pair whose bits meet is only worth a closer look. */
const BITS = 30;
const RULE_BITS = new Map(PAIR_RULES.map((rule, at) => [rule, 1 << (at % BITS)]));
const SENTENCE_START = /^[\s\S]*(?:[.!?:;]\s+|\n\s*\n\s*|\n\s*[*-] )|^[\s*-]+/;

/** For each side of a pair: the rules that name a word, and those that name classes. */
const [FIRST, SECOND] = [0, 1].map((side) => {
  const byWord = new Map<string, PairRule[]>();
  for (const rule of PAIR_RULES) {
    const slot = rule.pair[side];
    for (const word of typeof slot === 'string' ? wordsOf(slot) : [])
      byWord.set(word, [...(byWord.get(word) ?? []), rule]);
  }
  return { side, byWord, byClass: PAIR_RULES.filter(({ pair }) => typeof pair[side] === 'number') };
});

function standsIn({ side, byWord }: typeof FIRST, rule: PairRule, folded: string, classes: number): boolean {
  const slot = rule.pair[side];
  return typeof slot === 'number' ? (slot & classes) !== 0 : byWord.get(folded)?.includes(rule) === true;
}

function rulesFor({ side, byWord, byClass }: typeof FIRST, folded: string, classes: number): PairRule[] {
  const named = byWord.get(folded) ?? [];
  return classes === 0 ? named : named.concat(byClass.filter(({ pair }) => (pair[side] as number) & classes));
}

/** The rules in which a word can stand first, and those in which it can stand second, as bits. */
export function rolesOf(folded: string, classes: number): number[] {
  return [FIRST, SECOND].map((slots) =>
    rulesFor(slots, folded, classes).reduce((bits, rule) => bits | (RULE_BITS.get(rule) ?? 0), 0),
  );
}

/** Gives the wrong one of two folded neighbours, as 0 or 1, and the right word. */
export function checkPair(
  words: readonly [string, string],
  context: () => Context,
  lexicon: Lexicon,
): { side: number; right: string; rule: string } | undefined {
  const classes = lexicon.classOf(words[1]);
  const rules = rulesFor(FIRST, words[0], lexicon.classOf(words[0])).filter((rule) =>
    standsIn(SECOND, rule, words[1], classes),
  );
  if (rules.length === 0) return undefined;
  const [upTo, rest] = context();
  const [before, after] = [upTo.replace(SENTENCE_START, ''), rest].map((text) =>
    text.toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' '),
  );
  for (const rule of rules) {
    if (rule.before?.test(before) === false || rule.after?.test(after) === false) continue;
    if (rule.notBefore?.test(before) || rule.notAfter?.test(after)) continue;
    const side = rule.right[0] === undefined ? 1 : 0;
    const written = rule.right[side];
    const right = typeof written === 'function' ? written(words[side], lexicon) : written;
    if (right) return { side, right, rule: rule.name };
  }
  return undefined;
}
