// /src/report/explain-word.ts
//
// The text of `--explain-word`.
//
// See /LICENSE for Copyright information

import type { Evidence, SourceFile } from '../../checks/check.js';
import { type FileAnalysis, isOccurrence } from '../engine/analysis.js';
import type { Finding } from '../engine/finding.js';
import { type Lexicon, stemOf, WordKind } from '../spelling/dictionary/lexicon.js';
import { EXCEPTIONS, type ExceptionName } from '../spelling/exceptions.js';
import { Trait } from '../spelling/extract/occurrence.js';
import { mayBeTypo } from '../spelling/extract/screen.js';
import { FEATURES, type Feature, featureIn } from '../spelling/score/features.js';
import { fittedModel } from '../spelling/score/model.js';
import { decide, THRESHOLDS } from '../spelling/score/policy.js';
import type { Score } from '../spelling/score/score.js';
import { comparePositions } from '../text/document.js';
import { printable } from './report.js';

/** A place that has the word, with what the run made of it. */
export interface ExplainedPlace {
  name: string;
  /** Absent where the check does not use the model. */
  score?: Score;
  /** Set where an exception has kept the word from the model. */
  setAsideBy?: ExceptionName;
  minConfidence: number;
  finding?: Finding;
}

const MAX_PLACES = 20;
const MAX_SUGGESTIONS = 5;
/** Features that move the odds by less are summed in one line. */
const MIN_SHOWN_WEIGHT = 0.25;

function decisionOn({ finding }: Pick<ExplainedPlace, 'finding'>): string {
  if (!finding) return 'accept';
  return finding.fix ? 'rewrite' : `report as ${finding.check}; no fix, because ${finding.noFixReason}`;
}

function exceptionLines(exception: ExceptionName | undefined): string[] {
  return exception ? [`  The exception ${exception} decides: ${EXCEPTIONS[exception]}.`] : [];
}

function scoreLines({ score, minConfidence, setAsideBy }: ExplainedPlace): string[] {
  if (!score) return exceptionLines(setAsideBy);
  if (score.confidence === 0) return ['  It is near no word that it could stand for.'];
  const signed = (weight: number): string => `${weight < 0 ? '' : '+'}${weight.toFixed(1)}`.padStart(8);
  const { base, byFeature } = fittedModel().contributionsTo(score.features);
  const amountOf = (feature: Feature): number => Number(featureIn(score.features, feature).toFixed(2));
  const isShown = ([feature, weight]: [Feature, number]): boolean =>
    Math.abs(weight) >= MIN_SHOWN_WEIGHT && amountOf(feature) !== 0;
  const shown = [...byFeature].filter(isShown).sort((a, b) => b[1] - a[1]);
  const rest = [...byFeature].reduce((sum, each) => sum + (isShown(each) ? 0 : each[1]), 0);
  const { confidence, exception, firstIsRight } = decide(score, minConfidence);
  const rounded = (value: number): string => (Math.floor(value * 100) / 100).toFixed(2);
  const { unsafeFix, safeFix } = THRESHOLDS;
  const ofEdit = `  Its edit is right with ${rounded(confidence * firstIsRight)}. An unsafe fix needs ${unsafeFix}, and a safe fix ${safeFix}.`;
  return [
    `${signed(base)}  the log odds that any unknown word is a typo`,
    ...shown.map(([feature, weight]) => `${signed(weight)}  ${FEATURES[feature][0]}: ${amountOf(feature)}`),
    `${signed(rest)}  all other features, and those that it lacks`,
    ...exceptionLines(exception),
    `  Confidence ${rounded(confidence)}. A report needs ${minConfidence}.`,
    ...(firstIsRight > 0 ? [ofEdit] : []),
  ];
}

/** Why no place has been scored. */
function reasonToAccept(word: string, { lexicon, settings }: Pick<Evidence, 'lexicon' | 'settings'>): string {
  if (settings.allowed.hasOrdinary(word)) return 'you allow it';
  if (lexicon.isEnglish(stemOf(word))) return 'it is in the dictionary';
  if (lexicon.isTerm(stemOf(word))) return 'many public projects use it';
  return 'no checked text has it as a possible typo';
}

function publicUseOf(word: string, { publicWords }: Lexicon): string {
  const correction = publicWords.correctionOf(word);
  const corrected = correction ? `${correction.projects}, mostly to ${correction.right}` : 'none';
  return `used in about ${publicWords.useOf(word).projects} projects, and corrected in ${corrected}`;
}

/** The decision is that of the run, at the place where it goes furthest. */
export function describeWord(
  word: string,
  evidence: Omit<Evidence, 'ownSymbols'>,
  places: readonly ExplainedPlace[],
): string {
  const { lexicon, project, scorer } = evidence;
  const stem = stemOf(word);
  const kinds = Object.entries(WordKind).filter(([, flag]) => lexicon.kindOf(stem) & flag && flag < WordKind.American);
  const { code, quoted, prose } = project.usageOf(stem);
  const suggestions = scorer.suggest(word, project).slice(0, MAX_SUGGESTIONS);
  const strongest = places.find(({ finding }) => finding?.fix) ?? places.find(({ finding }) => finding) ?? places.at(0);
  const lines = [
    `Word:        ${word}`,
    `Word lists:  ${kinds.map(([name]) => name.toLowerCase()).join(', ') || 'none'}`,
    `Public:      ${publicUseOf(stem, lexicon)}`,
    `Project:     ${code} in code, ${quoted} in strings and examples, ${prose} in prose`,
    `Suggestions: ${suggestions.map((each) => each.word).join(', ') || 'none'}`,
    `Verdict:     ${strongest ? decisionOn(strongest) : `accept, because ${reasonToAccept(word, evidence)}`}`,
    ...places
      .slice(0, MAX_PLACES)
      .flatMap((place) => ['', `${place.name}: ${decisionOn(place)}`, ...scoreLines(place)]),
    ...(places.length > MAX_PLACES ? ['', `And ${places.length - MAX_PLACES} more places.`] : []),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

/** The places of one file at which an exception has kept the word from the model. */
export function placesSetAside(
  name: string,
  word: string,
  { words, document, settings }: SourceFile,
): ExplainedPlace[] {
  return words.occurrences.setAside
    .filter(([occurrence]) => stemOf(occurrence.word) === stemOf(word))
    .map(([occurrence, setAsideBy]) => {
      const { line, column } = document.placeOf(occurrence);
      return { name: `${name}:${line}:${column}`, setAsideBy, minConfidence: settings.minConfidence };
    });
}

/** The places of one file that have the word, in order. `findings` are those that the run reports there. */
export function placesIn(
  name: string,
  word: string,
  { results }: FileAnalysis,
  findings: readonly Finding[],
  evidence: Evidence,
): ExplainedPlace[] {
  const isIt = (each: { word?: string }): boolean => stemOf(each.word ?? '') === stemOf(word);
  const places = new Map<string, ExplainedPlace>();
  for (const result of results.filter(isIt).sort(comparePositions)) {
    const position = `${name}:${result.line}:${result.column}`;
    const finding = findings.find(
      (each) =>
        each.word !== undefined &&
        each.line === result.line &&
        each.column <= result.column &&
        ('end' in result ? result.column + result.end - result.start : result.endColumn) <= each.endColumn,
    );
    const isScored =
      isOccurrence(result) &&
      !result.dictionary &&
      !(result.traits & Trait.Technical) &&
      mayBeTypo(stemOf(word), evidence.lexicon);
    const score = isScored ? evidence.scorer.score(result, evidence.project) : places.get(position)?.score;
    places.set(position, { name: position, score, minConfidence: evidence.settings.minConfidence, finding });
  }
  return [...places.values()];
}
