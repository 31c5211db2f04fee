// /src/spelling/dictionary/spaces.ts
//
// See /LICENSE for Copyright information

import { derive } from './derived.js';
import { fold, type Lexicon } from './lexicon.js';
import type { Candidate } from './suggester.js';

const MOVED_SPACE_COST = 4;
const STRAY_SPACE_COST = 5.5;
/** How much likelier the new words must be than the best reading of the old ones. */
const REQUIRED_LEAD = 3;
const NEW_WORD_LETTER_COST = 3;
const MIN_COMMON = -13.5;

function isFrequent(word: string, lexicon: Lexicon): boolean {
  return (word.length > 1 || word === 'a') && lexicon.likelihood(word.toLowerCase()) >= MIN_COMMON;
}

/** The best reading of a word by itself: as it is, as a new or derived word, or as a typo. */
function likelihoodAlone(written: string, lexicon: Lexicon): number {
  const word = fold(written);
  if (lexicon.kindOf(word) !== 0) return Math.max(lexicon.likelihood(word), -12);
  const typos = [...lexicon.nearWords(word, 7).costs].map(([near, cost]) => lexicon.likelihood(near) - cost);
  const derived = derive(word, (part) => lexicon.likelihood(part), '')?.likelihood ?? -99;
  return Math.max(-(word.length + 1) * NEW_WORD_LETTER_COST, derived, ...typos);
}

/** The common words that two neighbours become when their space is moved by a letter or removed. */
function respace(pair: string, lexicon: Lexicon): string | undefined {
  const halves = pair.split(' ');
  const joined = halves.join('');
  let best: { words: string[]; score: number } | undefined;
  const consider = (words: string[], cost: number): void => {
    if (!words.every((word) => isFrequent(word, lexicon))) return;
    const score = words.reduce((sum, word) => sum + lexicon.likelihood(word.toLowerCase()), -cost);
    if (!best || score > best.score) best = { words, score };
  };
  for (const cut of [halves[0].length - 1, halves[0].length + 1])
    consider([joined.slice(0, cut), joined.slice(cut)], MOVED_SPACE_COST);
  // "A synchronous" and "sub module" are meant; a join needs two halves that mean little apart.
  if (isFrequent(joined, lexicon) && halves.every((half) => lexicon.likelihood(fold(half)) < -11))
    consider([joined], STRAY_SPACE_COST);
  if (!best) return undefined;
  const isBetter = best.score >= halves.reduce((sum, half) => sum + likelihoodAlone(half, lexicon), REQUIRED_LEAD);
  return isBetter ? best.words.join(' ') : undefined;
}

/** Two words with a misplaced space, of which one is the unknown word. */
export interface Respacing {
  written: string;
  meant: string;
  /** How far before the unknown word the two start. */
  lead: number;
  /** The new word that takes the place of the unknown one. */
  candidate: Candidate;
  /** How much less likely the neighbour becomes, in log odds. It is zero for one that was no word. */
  neighbourLoss: number;
}

/** Looks for a misplaced space on either side of an unknown word. */
export function findMisplacedSpace(
  word: string,
  [before, after]: readonly [string, string],
  lexicon: Lexicon,
): Respacing | undefined {
  if (!/^[A-Z]?[a-z]+$/.test(word)) return undefined;
  const pairOf = (written: string, lead: number): Respacing | undefined => {
    const meant = respace(written, lexicon);
    if (!meant) return undefined;
    const own = fold(meant.split(' ').at(lead > 0 ? -1 : 0) ?? meant);
    const likelihood = lexicon.likelihood(own);
    const candidate = { word: own, cost: MOVED_SPACE_COST, likelihood, score: likelihood - MOVED_SPACE_COST };
    const [was, now] = [written, meant].map((pair) =>
      lexicon.likelihood(fold(pair.split(' ').at(lead > 0 ? 0 : -1) ?? '')),
    );
    return { written, meant, lead, candidate, neighbourLoss: Math.max(0, was - now) };
  };
  const right = /(?:^|\s)$/.test(before.slice(-1)) && /^ ([a-z]+)[.,;:!?]?(?:\s|$)/.exec(after)?.[1];
  const left = /^[a-z]/.test(word) && after[0] !== '-' && /(?:^|\s)([A-Z]?[a-z]{1,20}) $/.exec(before.slice(-25))?.[1];
  return (
    (right ? pairOf(`${word} ${right}`, 0) : undefined) ??
    (left ? pairOf(`${left} ${word}`, left.length + 1) : undefined)
  );
}
