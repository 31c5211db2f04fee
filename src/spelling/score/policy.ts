// /src/spelling/score/policy.ts
//
// Turns a score into a decision. All thresholds for typos are here.
//
// See /LICENSE for Copyright information

import { type Feature, type FeatureVector, featureIn } from './features.js';
import { editModel } from './model.js';
import type { Score } from './score.js';

/** Why a typo's first suggestion is not a safe fix. The first two leave no unsafe fix either. */
export type WordReason = 'lowConfidence' | 'noClearWord' | 'notEnglish' | 'spokenOf' | 'referenced' | 'weakEvidence';

export interface Decision {
  isReported: boolean;
  /** The model's, raised for a common misspelling and for a wrong ending. */
  confidence: number;
  /** The probability that the first suggestion is the word that was meant, if the word is a typo. */
  firstIsRight: number;
  unsafeReason?: WordReason;
}

/** The confidence that each step needs. `spelling.minConfidence` replaces the first. */
export const THRESHOLDS = { report: 0.6, unsafeFix: 0.8, safeFix: 0.9, rename: 0.9 } as const;
/** How sure it must be that the first suggestion is the word that was meant. */
const MIN_LEAD = 0.97;
const MAX_SAFE_COST = 7.5;
const MAX_FIX_COST = 10;
const MAX_ACRONYM_LENGTH = 5;
/** An edit that so many public projects have made is a plain one, whatever its kind. */
const MIN_AGREEING = 4;
/** So many public projects must have corrected a common misspelling, and so many for each one that still has it. */
const COMMON_MISSPELLING = { corrections: 10, share: 0.65, minLength: 5 };

/** A word with any of these may be a name, or be shown as it is on purpose. */
const SPOKEN_OF: readonly Feature[] = ['quoted', 'aboutSpelling', 'besideName', 'linkName', 'label', 'inCode'];
/** Some writers mean a word that has one of these, and a project has many variants of its own terms. */
const MAY_BE_VALID: readonly Feature[] = ['listed', 'rare', 'freeVariation', 'projectWord'];
/** An English misspelling is often a right word of another language, or somebody's name. */
const NOT_ENGLISH: readonly Feature[] = ['foreignParagraph', 'foreignNeighbours', 'foreignInFile', 'languageInPath'];
const MAY_BE_NAME: readonly Feature[] = ['inCredits', 'credit', 'besideName', 'linkName'];

function hasAny(features: FeatureVector, names: readonly Feature[]): boolean {
  return names.some((name) => featureIn(features, name) > 0);
}

/** Whether maintainers commonly correct the word. It needs only the features of the word by itself. */
export function isCommonMisspelling(features: FeatureVector): boolean {
  const { corrections, share, minLength } = COMMON_MISSPELLING;
  return (
    featureIn(features, 'publicCorrections') > Math.log(corrections + 0.5) &&
    featureIn(features, 'correctedShare') >= Math.log(share) &&
    featureIn(features, 'length') >= minLength
  );
}

/** Whether the word breaks a rule of English endings, and no project is known to mean it. Few labels show the model that. */
function breaksRule(features: FeatureVector): boolean {
  const isExcused = hasAny(features, ['publicProjects', 'foreignParagraph', 'aboutSpelling', ...MAY_BE_NAME]);
  return hasAny(features, ['wrongRule']) && !isExcused;
}

function unsafeReasonOf({ features, candidates }: Score, confidence: number): WordReason | undefined {
  if (confidence < THRESHOLDS.unsafeFix) return 'lowConfidence';
  const amount = (name: Feature): number => featureIn(features, name);
  const [{ cost, agreeing = 0 }] = candidates;
  if ((amount('clearLead') < MIN_LEAD && !amount('wrongRule')) || cost > MAX_FIX_COST) return 'noClearWord';
  if (amount('foreignParagraph') || (amount('foreignNeighbours') > amount('functionWords') && !breaksRule(features)))
    return 'notEnglish';
  const mayBeAcronym = amount('capitals') > 0 && amount('length') <= MAX_ACRONYM_LENGTH;
  if (mayBeAcronym || hasAny(features, SPOKEN_OF)) return 'spokenOf';
  // A link may point at a heading by its words.
  if (amount('heading') && amount('inLiterals')) return 'referenced';
  // A term of a trade often differs from a word by one replaced letter, and an abbreviation by its end.
  const isFingerError =
    hasAny(features, ['swap', 'otherVowels']) || (amount('lengthChange') !== 0 && !amount('clipsMeant'));
  // A space slips once. A word that other sentences have too is a term that happens to fit its neighbour.
  const isMovedSpace = amount('misplacedSpace') > 0;
  if (isMovedSpace && amount('otherContexts') > 0) return 'weakEvidence';
  const isPlainEdit = (isFingerError && cost <= MAX_SAFE_COST) || agreeing >= MIN_AGREEING || isMovedSpace;
  const isSafe = confidence >= THRESHOLDS.safeFix && isPlainEdit && !hasAny(features, MAY_BE_VALID);
  return isSafe ? undefined : 'weakEvidence';
}

export function decide(score: Score, minConfidence: number): Decision {
  const { features, candidates } = score;
  const isExcused =
    hasAny(features, NOT_ENGLISH) || hasAny(features, MAY_BE_NAME) || hasAny(features, ['aboutSpelling']);
  const floor = breaksRule(features)
    ? THRESHOLDS.safeFix
    : isCommonMisspelling(features) && !isExcused
      ? THRESHOLDS.report
      : 0;
  const confidence = Math.max(score.confidence, floor);
  return {
    isReported: candidates.length > 0 && confidence >= minConfidence,
    confidence,
    firstIsRight: confidence >= minConfidence ? editModel().probabilityOf(features) : 0,
    unsafeReason: unsafeReasonOf(score, confidence),
  };
}
