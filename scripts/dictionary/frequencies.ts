// /scripts/dictionary/frequencies.ts
//
// See /LICENSE for Copyright information

import type { Counts } from './corpus.js';

/** The probability that a word gets from its SCOWL size alone, whether or not a corpus has it. */
const SIZE_FLOOR = new Map([
  [10, 1.2e-5],
  [20, 2e-6],
  [35, 1.5e-7],
  [40, 6e-8],
  [50, 3e-8],
]);
const LEAST = 1e-8;
const TECHNICAL_SHARE = 0.8;
const SPOKEN_SHARE = 0.06;
/** What a form inherits from the other forms of its stem, since the corpus is too small to show them all. */
const FAMILY_SHARE = 0.03;
const ENDING = /(?:i?e?s|i?ed|ing|i?ers?|ly|(?:at)?ions?|ab(?:le|ility)|ments?|e|y)$/;

function total(counts: Counts): number {
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

function familyOf(word: string): string {
  const stem = word.replace(ENDING, '').replace(/(.)\1$/, '$1');
  return stem.length < 4 ? word : stem;
}

/** Estimates how often each word occurs in technical writing. `floors` holds least probabilities. */
export function estimateFrequencies(
  words: readonly string[],
  technical: readonly Counts[],
  spoken: Counts,
  sizes: ReadonlyMap<string, number>,
  floors: ReadonlyMap<string, number>,
): Map<string, number> {
  // A source weighs as the root of its size, so that the largest does not set every count.
  const roots = technical.map((counts) => Math.sqrt(total(counts)));
  const rootSum = roots.reduce((sum, root) => sum + root);
  const spokenTotal = total(spoken);
  const families = new Map<string, number>();
  const observed = words.map((word) => {
    const share = technical.reduce((sum, counts, at) => sum + (counts.get(word) ?? 0) / roots[at] / rootSum, 0);
    const probability = share * TECHNICAL_SHARE + (floors.get(word) ?? 0);
    const family = familyOf(word);
    families.set(family, (families.get(family) ?? 0) + probability);
    return probability;
  });
  return new Map(
    words.map((word, at) => {
      const size = sizes.get(word) ?? 50;
      const inherited = (families.get(familyOf(word)) ?? 0) * FAMILY_SHARE * (size <= 35 ? 1 : 0.1);
      const everyday = ((spoken.get(word) ?? 0) / spokenTotal) * SPOKEN_SHARE;
      const contraction = /n't$|'(?:re|ve|ll|m)$|^th.*'s$/.test(word) ? 2e-5 : 0;
      return [word, observed[at] + inherited + everyday + contraction + (SIZE_FLOOR.get(size) ?? LEAST)];
    }),
  );
}
