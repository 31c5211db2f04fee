import type { Range } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Token } from '../words/file-words.js';
import { derive } from './derived.js';

const MOVED_SPACE_COST = 4;
const STRAY_SPACE_COST = 5.5;
/** How much likelier the new words must be than the best reading of the old ones. */
const REQUIRED_LEAD = 3;
const LEAST_COMMON = -13.5;

function likelihoodOf(words: readonly string[], lexicon: Lexicon): number {
  const each = words.map((word) => (word.length > 1 || word === 'a' ? lexicon.likelihood(fold(word)) : -99));
  return Math.min(...each) < LEAST_COMMON ? Number.NEGATIVE_INFINITY : each.reduce((sum, one) => sum + one);
}

/** The best reading of a word by itself: as it is, as a new or derived word, or as a slip. */
function likelihoodAlone(written: string, lexicon: Lexicon): number {
  const word = fold(written);
  if (lexicon.kindOf(word) !== 0) return Math.max(lexicon.likelihood(word), -12);
  const slips = lexicon.nearWords[0].find(word, 7).map((near) => lexicon.likelihood(near.word) - near.cost);
  const derived = derive(word, (part) => lexicon.likelihood(part), '')?.likelihood ?? -99;
  return Math.max(lexicon.letterLikelihood(word) - 1, derived, ...slips);
}

/** The common words that two neighbours become when their space is moved by a letter or removed. */
export function respace(pair: string, lexicon: Lexicon): string | undefined {
  const halves = pair.split(' ');
  const joined = halves.join('');
  const readings = [-1, 1].map((shift) => ({
    words: [joined.slice(0, halves[0].length + shift), joined.slice(halves[0].length + shift)],
    cost: MOVED_SPACE_COST,
  }));
  // "A synchronous" and "sub module" are meant; a join needs two halves that mean little apart.
  if (halves.every((half) => lexicon.likelihood(fold(half)) < -11))
    readings.push({ words: [joined], cost: STRAY_SPACE_COST });
  const [best] = readings
    .map(({ words, cost }) => ({ words, score: likelihoodOf(words, lexicon) - cost }))
    .filter(({ score }) => Number.isFinite(score))
    .sort((a, b) => b.score - a.score);
  const isBetter =
    best && best.score >= halves.reduce((sum, half) => sum + likelihoodAlone(half, lexicon), REQUIRED_LEAD);
  return isBetter ? best.words.join(' ') : undefined;
}

/** Looks for a misplaced space on either side of an unknown word. Gives the range of the two words. */
export function findMisplacedSpace({ word, start, end, passage }: Token, lexicon: Lexicon): Range | undefined {
  if (!/^[A-Z]?[a-z]+$/.test(word)) return undefined;
  const [from, to] = [start - passage.start, end - passage.start];
  const before = passage.text.slice(Math.max(0, from - 25), from);
  const right = /(?:^|\s)$/.test(before) && /^ ([a-z]+)[.,;:!?]?(?:\s|$)/.exec(passage.text.slice(to, to + 25))?.[1];
  if (right && respace(`${word} ${right}`, lexicon)) return { start, end: end + right.length + 1 };
  const left = /^[a-z]/.test(word) && passage.text[to] !== '-' && /(?:^|\s)([A-Z]?[a-z]{1,20}) $/.exec(before)?.[1];
  return left && respace(`${left} ${word}`, lexicon) ? { start: start - left.length - 1, end } : undefined;
}
