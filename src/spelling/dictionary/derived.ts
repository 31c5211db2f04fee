// /src/spelling/dictionary/derived.ts
//
// See /LICENSE for Copyright information

import { irregularForm } from './forms.js';

/** A way to build a word from known ones. */
export interface Derivation {
  parts: string[];
  /** The log probability that a writer makes up this word. */
  likelihood: number;
}

/** Gives the log probability of a word that is known in general or in the project. */
type Likelihood = (word: string) => number;

const PREFIX =
  /^(?:un|re|pre|de|en|non|sub|multi|auto|co|mis|over|under|inter|intra|meta|mini|micro|mono|poly|post|semi|super|anti|hyper|pseudo|bi|tri|cross|up|down|out)/;
const PREFIX_COST = 6.5;
const COMPOUND_COST = 3.5;

/** Each ending, and what it costs to put it on a word that the dictionary does not list with it. */
const SUFFIXES: readonly (readonly [suffix: string, cost: number])[] = Object.entries({
  s: 4,
  es: 4.5,
  ed: 5,
  ing: 5,
  er: 5.5,
  ers: 6,
  or: 8,
  ors: 8.5,
  able: 5.5,
  ability: 6.5,
  ly: 7,
  ness: 6.5,
  less: 6,
  ful: 7.5,
  ish: 7,
  like: 6,
  wise: 7,
  ize: 6.5,
  ized: 6.5,
  izing: 7,
  ization: 7,
  ify: 7,
  ified: 7,
  ee: 9,
  y: 9,
});

/** The stems that English spelling rules allow before an ending. `Boxs` and `copys` have none. */
function stemsOf(rest: string, suffix: string): string[] {
  const changesY = /[^aeiou]i$/.test(rest) && suffix[0] !== 'i' && suffix !== 's';
  if (changesY) return [`${rest.slice(0, -1)}y`, rest];
  if (suffix === 's') return /(?:[sxz]|[cs]h|[^aeiou]y)$/.test(rest) ? [] : [rest];
  if (suffix === 'es') return /(?:[sxz]|[cs]h)$/.test(rest) ? [rest] : [];
  if (/[^aeiou]y$/.test(rest) && suffix[0] !== 'i' && suffix !== 'able') return [];
  if (!/^[aeiouy]/.test(suffix)) return [rest];
  if (rest.endsWith('e')) return suffix.startsWith('ab') || /[eo]e$/.test(rest) ? [rest] : [];
  return /([bdglmnprt])\1$/.test(rest) ? [rest, rest.slice(0, -1)] : [rest, `${rest}e`];
}

/** Whether `listed` is how the dictionary spells this stem with this ending, as it doubles the p in `stopped`. */
function isRegularForm(listed: string, stem: string, suffix: string): boolean {
  const joint = listed.slice(stem.length - 1, -suffix.length);
  return listed.startsWith(stem.slice(0, -1)) && listed.endsWith(suffix) && joint.length <= 3 && listed !== stem;
}

function bySuffix(word: string, likelihoodOf: Likelihood, meant: string): Derivation[] {
  return SUFFIXES.filter(([suffix]) => word.endsWith(suffix) && word.length - suffix.length >= 3).flatMap(
    ([suffix, cost]) =>
      stemsOf(word.slice(0, -suffix.length), suffix)
        .filter((stem) => !isRegularForm(meant, stem, suffix) && !/(?:[^s]s|ed)$/.test(stem))
        .map((stem) => ({ parts: [stem, `-${suffix}`], likelihood: likelihoodOf(stem) - cost })),
  );
}

/** The likeliest way to build the word. `meant` is the word that it would otherwise be a typo for. */
export function derive(word: string, likelihoodOf: Likelihood, meant: string): Derivation | undefined {
  if (irregularForm(word)) return undefined;
  const found = bySuffix(word, likelihoodOf, meant);
  for (let cut = 2; cut <= word.length - 3; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const isPrefix = PREFIX.exec(head)?.[0] === head || head === 'under';
    const headLikelihood = isPrefix
      ? -PREFIX_COST
      : cut < 3
        ? Number.NEGATIVE_INFINITY
        : likelihoodOf(head) - COMPOUND_COST;
    if (headLikelihood === Number.NEGATIVE_INFINITY) continue;
    const tails = [{ parts: [tail], likelihood: likelihoodOf(tail) }];
    if (isPrefix) tails.push(...bySuffix(tail, likelihoodOf, meant.slice(cut)));
    for (const { parts, likelihood } of tails) {
      found.push({ parts: [isPrefix ? `${head}-` : head, ...parts], likelihood: headLikelihood + likelihood });
    }
  }
  const possible = found.filter(({ likelihood }) => Number.isFinite(likelihood));
  return possible.sort((a, b) => b.likelihood - a.likelihood)[0];
}
