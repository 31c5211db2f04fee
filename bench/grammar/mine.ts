// /bench/grammar/mine.ts
//
// Finds the one-word fixes between real words in the history of a repository.
//
// See /LICENSE for Copyright information

import { correctionsBetween } from '../../scripts/public/corrections.js';
import { spellingChanges } from '../../scripts/public/git.js';
import { inLocale } from '../../src/spelling/dictionary/dialects.js';
import { type Lexicon, WordKind } from '../../src/spelling/dictionary/lexicon.js';

export interface WordFix {
  /** Both are in lower case. The right text may be the word with "be" or "to" before it. */
  wrong: string;
  right: string;
  /** The line before the fix, and the offset of the wrong word in it. */
  line: string;
  at: number;
}

const PIECE = /[A-Za-z]+(?:'[a-z]{1,2}\b)?|[^A-Za-z]/g;
const LOST_WORD = /^(?:be|to)$/;
/** A commit that makes one change more often is renaming something. */
const MAX_PER_COMMIT = 3;
const MIN_WORDS_IN_LINE = 4;

/** Gives nothing unless the lines differ in exactly one word. */
function fixBetween(before: string, after: string): WordFix | undefined {
  const [old, current] = [before, after].map((line): string[] => line.trimEnd().match(PIECE) ?? []);
  const first = old.findIndex((piece, at) => piece !== current[at]);
  const added = current.length - old.length;
  const isInsertion = added === 2 && LOST_WORD.test(current[first]) && current[first + 2] === old[first];
  if (first < 0 || (added !== 0 && !isInsertion)) return undefined;
  if (old.slice(first + 1).join('') !== current.slice(first + 1 + added).join('')) return undefined;
  const [wrong, right] = [old[first], current.slice(first, first + 1 + added).join('')].map((each) =>
    each.toLowerCase(),
  );
  const at = old.slice(0, first).join('').length;
  const isInSentence =
    /(?:^|\s)$/.test(before.slice(0, at)) && /^[.,;:!?)]*(?:\s|$)/.test(before.slice(at + wrong.length));
  const isNear = isInsertion || correctionsBetween(`x${wrong}x`, `x${right}x`).length > 0;
  return isInSentence && isNear && wrong !== right ? { wrong, right, line: before, at } : undefined;
}

export function wordFixesIn(clone: string, commit: string, lexicon: Lexicon): WordFix[] {
  const isEnglish = (word: string): boolean => lexicon.is(word.replace(/'s$/, ''), WordKind.Common | WordKind.British);
  const counts = new Map<string, number>();
  const fixes = new Map<string, WordFix>();
  for (const { commit: fixedIn, before, after } of spellingChanges(clone, commit)) {
    const fix = fixBetween(before, after);
    if (!fix || !isEnglish(fix.wrong) || !fix.right.split(' ').every(isEnglish)) continue;
    if (inLocale(fix.wrong, 'en-US', lexicon) === fix.right || inLocale(fix.wrong, 'en-GB', lexicon) === fix.right)
      continue;
    if (before.split(' ').filter((word) => word.length > 1 && isEnglish(word.toLowerCase())).length < MIN_WORDS_IN_LINE)
      continue;
    const key = `${fixedIn} ${fix.wrong} ${fix.right}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if ((counts.get(key) ?? 0) <= MAX_PER_COMMIT) fixes.set(before.trim(), fix);
  }
  return [...fixes.values()];
}
