// /bench/accuracy/cross-validation.ts
//
// See /LICENSE for Copyright information

import { Model } from '../../src/spelling/score/model.js';
import type { fitWeights } from './boosting.js';
import type { LabelledExample } from './examples.js';

const FOLDS = 5;
const SHOWN_CONFIDENCES = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** The confidence of each example, by a fit that has not seen its repository. */
export function crossValidate(examples: readonly LabelledExample[], fit: typeof fitWeights): number[] {
  const repositories = [...new Set(examples.map(({ repository }) => repository))];
  const foldOf = new Map(repositories.map((repository, index) => [repository, index % FOLDS]));
  const models = Array.from(
    { length: FOLDS },
    (_, fold) => new Model(fit(examples.filter(({ repository }) => foldOf.get(repository) !== fold))),
  );
  return examples.map(({ repository, vector }) => models[foldOf.get(repository) ?? 0].probabilityOf(vector));
}

/** A word counts once in a repository, with its highest confidence. */
export function describeFit(examples: readonly LabelledExample[], confidences: readonly number[]): string {
  const words = new Map<string, { isTrue: boolean; confidence: number }>();
  for (const [at, { key, isTrue, isStanding }] of examples.entries()) {
    if (isStanding) words.set(key, { isTrue, confidence: Math.max(confidences[at], words.get(key)?.confidence ?? 0) });
  }
  const typos = [...words.values()].filter(({ isTrue }) => isTrue).length;
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;
  const rows = SHOWN_CONFIDENCES.map((least) => {
    const reported = [...words.values()].filter(({ confidence }) => confidence >= least);
    const right = reported.filter(({ isTrue }) => isTrue).length;
    return `From ${least}: ${percent(right, reported.length)} right, ${percent(right, typos)} found`;
  });
  const bands = SHOWN_CONFIDENCES.map((least, at) => {
    const next = SHOWN_CONFIDENCES[at + 1] ?? Number.POSITIVE_INFINITY;
    const inBand = [...words.values()].filter(({ confidence }) => confidence >= least && confidence < next);
    return `In the band from ${least}: ${inBand.filter(({ isTrue }) => isTrue).length} of ${inBand.length} right`;
  });
  return [`${examples.length} examples. Of ${words.size} real words, ${typos} are true.`, ...rows, ...bands].join('\n');
}
