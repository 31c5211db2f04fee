// /src/spelling/score/score.ts
//
// See /LICENSE for Copyright information

import type { Respacing } from '../dictionary/spaces.js';
import type { Candidate } from '../dictionary/suggester.js';
import type { ExceptionName } from '../exceptions.js';
import type { FeatureVector } from './features.js';

export interface Score {
  /** The probability that the occurrence is a typo. */
  confidence: number;
  features: FeatureVector;
  /** Best first, and folded. There are none if the model's first trees rule the word out. */
  candidates: readonly Candidate[];
  /** Set if the fault is a misplaced space between the word and its neighbour. */
  respacing?: Respacing;
  /** Set if an exception says that the word is no typo, whatever its confidence. */
  exception?: ExceptionName;
}
