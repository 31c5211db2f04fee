// /src/spelling/score/ranking.ts
//
// Ranks the suggestions for a word again, by how well each fits between its neighbours.
//
// See /LICENSE for Copyright information

import type { Context } from '../../text/passage.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Candidate } from '../dictionary/suggester.js';
import type { Occurrence } from '../extract/occurrence.js';
import { ContextModel } from '../grammar/context-model.js';
import { TokenStream } from '../tokens/stream.js';
import type { Features } from './features.js';

/** Neighbours hardly ever make up for more than this, in log odds. */
const MAX_LAG = 6;
/** The network has learned from right words only, and is surer than it should be. */
const WEIGHT = 0.7;
const rankers = new WeakMap<Lexicon, { stream: TokenStream; model: ContextModel }>();

/** How well a word would fit between two stretches of text, in log odds. */
export function fitOf(word: string, [before, after]: Context, lexicon: Lexicon): number {
  const stream = rankers.get(lexicon)?.stream ?? new TokenStream();
  const model = rankers.get(lexicon)?.model ?? new ContextModel(stream, lexicon);
  rankers.set(lexicon, { stream, model });
  stream.startFile();
  // The network has one mark for all words in capitals, which would leave it nothing of such a sentence.
  const [upTo, rest] = /[a-z]/.test(before + after) ? [before, after] : [before.toLowerCase(), after.toLowerCase()];
  const text = upTo + word + rest;
  return word.includes(' ') ? 0 : model.fitAt(text, stream.readProse(text), upTo.length);
}

/** Gives the same list where the first suggestion has no rival, and the features that say how well the new first one fits. */
export function rankedInContext(
  { word: typed, context }: Occurrence,
  candidates: Candidate[],
  lexicon: Lexicon,
): { ranked: Candidate[]; features: Features } {
  const rivals = candidates.filter(({ score }) => candidates[0].score - score < MAX_LAG);
  const fits = new Map(rivals.map(({ word }) => [word, fitOf(word, context, lexicon)]));
  const firstFit = fits.get(candidates[0].word) ?? 0;
  const weighed = (each: Candidate): Candidate => ({
    ...each,
    score: each.score + WEIGHT * ((fits.get(each.word) ?? firstFit) - firstFit),
  });
  const ranked = rivals.length < 2 ? candidates : candidates.map(weighed).sort((a, b) => b.score - a.score);
  const meantFit = fits.get(ranked[0].word) ?? 0;
  return { ranked, features: { meantFit, fitOverOwn: meantFit - fitOf(fold(typed), context, lexicon) } };
}
