// /src/spelling/score/ranking.ts
//
// Ranks the suggestions for a word again, by how well each fits between its neighbours.
//
// See /LICENSE for Copyright information

import type { Context } from '../../text/passage.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import type { Candidate } from '../dictionary/suggester.js';
import { ContextModel } from '../grammar/context-model.js';
import { TokenStream } from '../tokens/stream.js';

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
  const text = before + word + after;
  return word.includes(' ') ? 0 : model.fitAt(text, stream.readProse(text), before.length);
}

/** Gives the same list where the first suggestion has no rival, and how well the new first one fits. */
export function rankedInContext(
  candidates: Candidate[],
  context: Context,
  lexicon: Lexicon,
): { ranked: Candidate[]; fit: number } {
  const rivals = candidates.filter(({ score }) => candidates[0].score - score < MAX_LAG);
  const fits = rivals.map(({ word }) => fitOf(word, context, lexicon));
  if (rivals.length < 2) return { ranked: candidates, fit: fits[0] };
  const ranked = candidates
    .map((each, at) =>
      at < rivals.length ? { ...each, score: each.score + WEIGHT * fits[at] - WEIGHT * fits[0] } : each,
    )
    .sort((a, b) => b.score - a.score);
  return { ranked, fit: fitOf(ranked[0].word, context, lexicon) };
}
