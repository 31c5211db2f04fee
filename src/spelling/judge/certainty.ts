// /src/spelling/judge/certainty.ts
//
// See /LICENSE for Copyright information

import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { ESTABLISHED_IN_PROSE, type Vocabulary } from '../words/vocabulary.js';
import { Clue } from './clues.js';
import { type Measures, REWRITE_FROM, REWRITE_LEAD, REWRITE_PLAIN_SLIP_FROM } from './factors.js';
import { irregularForm, isFreeVariation } from './forms.js';
import type { Candidate } from './suggester.js';

export type WordDoubt = 'notEnglish' | 'spokenOf' | 'referenced' | 'noClearWord' | 'weakEvidence';

/** A word that the judge takes for a typo. */
export interface Case {
  word: string;
  candidates: readonly Candidate[];
  score: number;
  measures: Measures;
  clues: number;
}

/** How a typed word differs from the meant one. `head` and `tail` count the letters that they share at each end. */
interface Difference {
  word: string;
  meant: string;
  head: number;
  tail: number;
  measures: Measures;
}

const COMMON_LIKELIHOOD = -11.5;
const EVERYDAY_LIKELIHOOD = -7.5;
/** A swap, a doubled or halved letter, and a lost apostrophe each cost less than this. */
const PLAIN_SLIP = 3.45;
const DEAREST_REWRITE = 9.5;
/** From this measure on, building the word from known ones explains it about as well as the slip does. */
const PLAUSIBLY_DERIVED = 1.5;
const SPOKEN_OF = Clue.InQuotes | Clue.AboutTypos | Clue.BesideName | Clue.LinkName | Clue.Label;

const withoutDoubles = (word: string): string => word.replace(/(?<=.)(.)\1/g, '$1');

/**
 * The slips that hands make, and that those who coin a word do not. Names, abbreviations, terms of a trade and
 * words of other languages differ from an English word at its edges, so a difference there proves nothing.
 */
const EVIDENT_SLIPS: Readonly<Record<string, (difference: Difference) => boolean>> = {
  apostrophe: ({ word, meant }) => meant.replace("'", '') === word.replace("'", ''),
  swap: ({ measures }) => measures.swap === true,
  doubling: ({ word, meant, head }) =>
    withoutDoubles(word) === withoutDoubles(meant) && (head > 0 || word.length < meant.length || word.endsWith('ll')),
  wrongRule: ({ word, meant }) => irregularForm(word) === meant,
  lostSpace: ({ meant }) => /^(?:the|of|to|and|is|that) | (?:the|of|and|that)$/.test(meant),
  inside: ({ word, meant, head, tail, measures }) =>
    head > 0 &&
    tail > Number(word.length === meant.length) &&
    !meant.includes(' ') &&
    Number(measures.derived) < PLAUSIBLY_DERIVED,
};

export function isEvidentSlip(word: string, meant: string, measures: Measures): boolean {
  // The widest list has many words with a halved letter, which are typos all the same.
  const isListed = measures.listed && !(word.length < meant.length && withoutDoubles(word) === withoutDoubles(meant));
  if (measures.rare || isListed || isFreeVariation(word, meant)) return false;
  let [head, tail] = [0, 0];
  // A letter that is added or lost at an edge is no slip inside, even if it repeats its neighbour.
  const stems = word.endsWith('s') && meant.endsWith('s') ? [word.slice(0, -1), meant.slice(0, -1)] : [word, meant];
  const [shorter, longer] = stems.sort((a, b) => a.length - b.length);
  const isAtEdge = longer.startsWith(shorter) || longer.endsWith(shorter);
  while (!isAtEdge && head < word.length && word[head] === meant[head]) head++;
  while (tail < word.length && word.at(-1 - tail) === meant.at(-1 - tail)) tail++;
  return Object.values(EVIDENT_SLIPS).some((fits) => fits({ word, meant, head, tail, measures }));
}

/** Frequency alone must not choose between two common words that are equally near, or between two endings. */
function leadsClearly(word: string, [best, ...rivals]: readonly Candidate[]): boolean {
  const stem = word.slice(0, -1);
  const isSerious = (rival: Candidate): boolean =>
    rival.score + rival.cost > COMMON_LIKELIHOOD &&
    (rival.cost < best.cost + 0.5 || (rival.word.startsWith(stem) && best.word.startsWith(stem) && word.length > 4));
  return (
    best.cost < DEAREST_REWRITE &&
    rivals.every((rival) => best.score - rival.score >= REWRITE_LEAD * (isSerious(rival) ? 2 : 1))
  );
}

/** What speaks against putting the best candidate in the word's place. Being absent from our lists is no evidence. */
export function doubtAbout(
  { word, candidates, score, measures, clues }: Case,
  lexicon: Lexicon,
  vocabulary: Vocabulary,
): WordDoubt | undefined {
  const [best] = candidates;
  const isWord =
    best.word.includes(' ') ||
    lexicon.is(best.word, WordKind.Common | WordKind.British) ||
    vocabulary.inProse(best.word) >= ESTABLISHED_IN_PROSE;
  // As in `noone`: where two words meet, a doubled letter is no slip.
  const joinsWords = (cut: number): boolean =>
    word[cut - 1] === word[cut] &&
    [word.slice(0, cut), word.slice(cut)].every(
      (half) => half.length > 1 && lexicon.likelihood(half) > EVERYDAY_LIKELIHOOD,
    );
  if (!isWord || !leadsClearly(word, candidates) || [...word].some((_, cut) => joinsWords(cut))) return 'noClearWord';
  const isPlain = best.cost < PLAIN_SLIP;
  if (clues & Clue.Foreign || !(clues & Clue.AmongEnglish || isPlain)) return 'notEnglish';
  if (clues & SPOKEN_OF || measures.inNames) return 'spokenOf';
  // A link may point at a heading by its words.
  if (clues & Clue.Heading && vocabulary.usageOf(word).quoted > 0) return 'referenced';
  const isLikely = score >= (isPlain ? REWRITE_PLAIN_SLIP_FROM : REWRITE_FROM);
  return isLikely && isEvidentSlip(word, best.word, measures) ? undefined : 'weakEvidence';
}
