// /src/spelling/score/policy.ts
//
// Turns a score into a decision. All thresholds for typos are here.
//
// See /LICENSE for Copyright information

import type { ExceptionName } from '../exceptions.js';
import { type Occurrence, Trait } from '../extract/occurrence.js';
import type { ProjectUsage } from '../usage/project-usage.js';
import { type Feature, type FeatureVector, featureIn } from './features.js';
import { editModel } from './model.js';
import type { Score } from './score.js';
import { copiesOf } from './usage-features.js';

/** Why a typo's first suggestion is not a safe fix. The first two leave no unsafe fix either. */
export type WordReason = 'lowConfidence' | 'noClearWord' | 'notEnglish' | 'spokenOf' | 'referenced' | 'weakEvidence';

export interface Decision {
  isReported: boolean;
  /** The model's, unless an exception has replaced it. */
  confidence: number;
  exception?: ExceptionName;
  /** The probability that the first suggestion is the word that was meant, if the word is a typo. */
  firstIsRight: number;
  unsafeReason?: WordReason;
}

/**
 * A report and a rename need a confidence that the word is a typo, and `spelling.minConfidence` replaces the first.
 * The fixes need a probability that their edit is right.
 */
export const THRESHOLDS = {
  report: 0.5,
  unsafeFix: 0.88,
  safeFix: 0.9,
  wrongWordFix: 0.93,
  rename: { typo: 0.6, suggestion: 0.88 },
} as const;
/** Far more of these findings than of English typos are doubtful, so they need more. */
const STRICTER_REPORTS = { wrongWord: 0.65, otherLanguage: 0.6 } as const;
const WRONG_ENDING_CONFIDENCE = 0.95;
/** The median cost of the replaced consonants that maintainers have corrected. */
const USUAL_COST = 6.1;
/** A common misspelling that is corrected this much more often than it is kept is no variant. */
const MIN_CORRECTIONS_PER_USE = 2;
/** So many public projects must have corrected a common misspelling, and so many for each one that still has it. */
const COMMON_MISSPELLING = { corrections: 10, share: 0.65, minLength: 5 };

/** A word with any of these may be a name, or be shown as it is on purpose. */
const SPOKEN_OF: readonly Feature[] = ['quoted', 'aboutSpelling', 'besideName', 'linkName', 'label'];
/** An English misspelling is often a right word of another language, or somebody's name. */
const NOT_ENGLISH: readonly Feature[] = ['foreignParagraph', 'foreignNeighbours', 'foreignInFile', 'languageInPath'];
const MAY_BE_NAME: readonly Feature[] = ['inCredits', 'credit', 'besideName', 'linkName'];

/** A user who has asked for more findings than the default gives gets them of every kind. */
export function minConfidenceFor(kind: keyof typeof STRICTER_REPORTS, minConfidence: number): number {
  return minConfidence < THRESHOLDS.report ? minConfidence : Math.max(minConfidence, STRICTER_REPORTS[kind]);
}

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

/** The exceptions that need the first suggestion, or the project. */
export function exceptionFor(occurrence: Occurrence, meant: string, project: ProjectUsage): ExceptionName | undefined {
  const { word, context, traits } = occurrence;
  if (traits & Trait.InTranslation && copiesOf(occurrence, project) > 1) return 'translatedCopy';
  const [before, after] = context;
  const name = `${/[\w-]*$/.exec(before)?.[0]}${word}${/^[\w-]*/.exec(after)?.[0]}`;
  if (project.isDependency(name)) return 'dependency';
  const correction = /^\W{0,2} ?(?:-+>|=>|→|to|with|should be) ?\W{0,2}([\w']+)/.exec(after)?.[1];
  return correction?.toLowerCase() === meant && /typo|spell|\b(?:fix|correct)/i.test(before) ? 'namedTypo' : undefined;
}

/** What the word's place says against changing it, however sure the edit is. */
function reasonOfPlace(features: FeatureVector): WordReason | undefined {
  const amount = (name: Feature): number => featureIn(features, name);
  if (amount('foreignParagraph') || (amount('foreignNeighbours') > amount('functionWords') && !breaksRule(features)))
    return 'notEnglish';
  // No name has an apostrophe, so code that lacks one says nothing.
  if ((amount('inCode') && !amount('lostApostrophe')) || hasAny(features, SPOKEN_OF)) return 'spokenOf';
  // A link may point at a heading by its words.
  return amount('heading') && amount('inLiterals') ? 'referenced' : undefined;
}

/** The confidence, with the exception that has replaced the model's. */
function confidenceOf({ features, confidence, exception }: Score): Pick<Decision, 'confidence' | 'exception'> {
  if (exception) return { confidence: 0, exception };
  if (confidence < WRONG_ENDING_CONFIDENCE && breaksRule(features))
    return { confidence: WRONG_ENDING_CONFIDENCE, exception: 'wrongEnding' };
  const isExcused = hasAny(features, [...NOT_ENGLISH, ...MAY_BE_NAME, 'aboutSpelling']);
  return confidence < THRESHOLDS.report && isCommonMisspelling(features) && !isExcused
    ? { confidence: THRESHOLDS.report, exception: 'commonMisspelling' }
    : { confidence };
}

function exceptionForFix(features: FeatureVector): ExceptionName | undefined {
  const isListedOnly = hasAny(features, ['listed']) && !hasAny(features, ['publicCorrections']);
  const isAccepted =
    !isCommonMisspelling(features) || featureIn(features, 'correctedShare') < Math.log(MIN_CORRECTIONS_PER_USE);
  const isPreferred = hasAny(features, ['freeVariation']) && hasAny(features, ['publicRegulars']);
  if (isListedOnly || (isAccepted && (isPreferred || hasAny(features, ['rare'])))) return 'variant';
  const isSlip = hasAny(features, [
    'publicCorrections',
    'swap',
    'otherVowels',
    'misplacedSpace',
    'wrongRule',
    'lostApostrophe',
  ]);
  const isReplacement = featureIn(features, 'lengthChange') === 0 && featureIn(features, 'edits') === 1;
  const isDoubtful = featureIn(features, 'editCost') > USUAL_COST && featureIn(features, 'fitOverOwn') <= 0;
  return isReplacement && isDoubtful && !isSlip ? 'replacedLetter' : undefined;
}

function unsafeReasonOf(features: FeatureVector, confidence: number, firstIsRight: number): WordReason | undefined {
  if (confidence < THRESHOLDS.unsafeFix) return 'lowConfidence';
  const editIsRight = confidence * firstIsRight;
  if (editIsRight < THRESHOLDS.unsafeFix) return 'noClearWord';
  return reasonOfPlace(features) ?? (editIsRight < THRESHOLDS.safeFix ? 'weakEvidence' : undefined);
}

export function decide(score: Score, minConfidence: number): Decision {
  const { features, candidates } = score;
  if (candidates.length === 0)
    return { isReported: false, confidence: score.confidence, firstIsRight: 0, unsafeReason: 'lowConfidence' };
  const { confidence, exception } = confidenceOf(score);
  const firstIsRight =
    confidence >= Math.min(minConfidence, THRESHOLDS.unsafeFix) ? editModel().probabilityOf(features) : 0;
  const reason = unsafeReasonOf(features, confidence, firstIsRight);
  const againstFix = reason ? undefined : exceptionForFix(features);
  return {
    isReported: confidence >= minConfidence && !score.exception,
    confidence,
    exception: exception ?? againstFix,
    firstIsRight,
    unsafeReason: againstFix ? 'weakEvidence' : reason,
  };
}
