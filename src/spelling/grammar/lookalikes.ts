// /src/spelling/grammar/lookalikes.ts
//
// See /LICENSE for Copyright information

import type { Context } from '../../text/passage.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import { WordClass } from './classes.js';

/** A lost, doubled or swapped letter costs no more. */
export const MAX_LOOKALIKE_COST = 4.2;

/** The frequent word that a rare one stands for, and on how many sides it has a usual neighbour of that word. */
export function meantByLookalike(
  word: string,
  [before, after]: Context,
  lexicon: Lexicon,
): { meant: string; sides: number } | undefined {
  const previous = /([a-z']+)\s+$/.exec(before.slice(-30).toLowerCase())?.[1];
  const next = /^\s+([a-z']+)/.exec(after.toLowerCase())?.[1];
  const near = [...lexicon.nearWords(word, MAX_LOOKALIKE_COST).costs.keys()];
  const supported = near
    .filter((each) => lexicon.classOf(each) & WordClass.HasLookalike)
    .map((meant) => ({
      meant,
      sides: [`${previous} ${meant}`, `${meant} ${next}`].filter((pair) => lexicon.isUsualPair(pair)).length,
    }));
  const [best] = supported.sort(
    (a, b) => b.sides - a.sides || lexicon.likelihood(b.meant) - lexicon.likelihood(a.meant),
  );
  return best;
}
