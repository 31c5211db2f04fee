import type { Range } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Token } from '../words/file-words.js';

/** Two neighbouring words that a moved or removed space turns into common ones. */
export interface Respacing extends Range {
  replacement: string;
  /** Whether one of the two is too long to be an abbreviation, and in no word list. */
  isCertain: boolean;
}

const MOVED_SPACE_COST = 4;
const STRAY_SPACE_COST = 5.5;
/** How much likelier the new words must be than the best reading of the old ones. */
const REQUIRED_LEAD = 2;
const LEAST_COMMON = -13.5;

function likelihoodOf(words: readonly string[], lexicon: Lexicon): number {
  const each = words.map((word) => (word.length > 1 || word === 'a' ? lexicon.likelihood(fold(word)) : -99));
  return Math.min(...each) < LEAST_COMMON ? Number.NEGATIVE_INFINITY : each.reduce((sum, one) => sum + one);
}

/** The best reading of a word by itself: as it is, as a new word, or as a slip. */
function likelihoodAlone(written: string, lexicon: Lexicon): number {
  const word = fold(written);
  if (lexicon.kindOf(word) !== 0) return Math.max(lexicon.likelihood(word), -12);
  const slips = lexicon.nearWords[0].find(word, 7).map((near) => lexicon.likelihood(near.word) - near.cost);
  return Math.max(lexicon.letterLikelihood(word) - 1, ...slips);
}

function respace(left: string, right: string, start: number, lexicon: Lexicon): Respacing | undefined {
  const joined = left + right;
  const readings = [-1, 1].map((shift) => ({
    words: [joined.slice(0, left.length + shift), joined.slice(left.length + shift)],
    cost: MOVED_SPACE_COST,
  }));
  // "A synchronous" and "sub module" are meant; a join needs two halves that mean little apart.
  if ([left, right].every((half) => lexicon.likelihood(fold(half)) < -11)) {
    readings.push({ words: [joined], cost: STRAY_SPACE_COST });
  }
  const [best] = readings
    .map(({ words, cost }) => ({ words, score: likelihoodOf(words, lexicon) - cost }))
    .filter(({ score }) => Number.isFinite(score))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score < likelihoodAlone(left, lexicon) + likelihoodAlone(right, lexicon) + REQUIRED_LEAD) {
    return undefined;
  }
  const isCertain = [left, right].some((half) => lexicon.kindOf(fold(half)) === 0 && half.length > 3);
  return { start, end: start + joined.length + 1, replacement: best.words.join(' '), isCertain };
}

/** Looks for a misplaced space on either side of an unknown word. */
export function findRespacing({ word, start, end, passage }: Token, lexicon: Lexicon): Respacing | undefined {
  if (!/^[A-Z]?[a-z]+$/.test(word)) return undefined;
  const [from, to] = [start - passage.start, end - passage.start];
  const before = passage.text.slice(Math.max(0, from - 25), from);
  const right = /(?:^|\s)$/.test(before) && /^ ([a-z]+)[.,;:!?]?(?:\s|$)/.exec(passage.text.slice(to, to + 25));
  const left = /^[a-z]/.test(word) && passage.text[to] !== '-' && /(?:^|\s)([A-Z]?[a-z]{1,20}) $/.exec(before);
  return (
    (right ? respace(word, right[1], start, lexicon) : undefined) ??
    (left ? respace(left[1], word, start - left[1].length - 1, lexicon) : undefined)
  );
}
