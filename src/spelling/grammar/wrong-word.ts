// /src/spelling/grammar/wrong-word.ts
//
// See /LICENSE for Copyright information

import WEIGHTS from '../../../data/wrong-word-weights.json' with { type: 'json' };
import { logisticOf, type NamedFeatures } from '../score/logistic.js';

/** A real word that may stand in another's place. */
export interface WrongWord {
  start: number;
  /** As it is written. */
  word: string;
  meant: string;
  /** What has found it, the kind of error, and the evidence. Each kind has a weight of its own. */
  features: NamedFeatures;
  isInMessage?: boolean;
}

/** The probability that the word is wrong. */
export function confidenceIn(features: NamedFeatures): number {
  return logisticOf(features, WEIGHTS.isWrong);
}

/** The probability that the word is wrong, and that the suggestion is what was meant. */
export function editIsRight(features: NamedFeatures): number {
  return confidenceIn(features) * logisticOf(features, WEIGHTS.isMeant);
}
