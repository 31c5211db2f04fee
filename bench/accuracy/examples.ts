// /bench/accuracy/examples.ts
//
// Labels and weighs the samples of one repository.
//
// See /LICENSE for Copyright information

import { stemOf } from '../../src/spelling/dictionary/lexicon.js';
import { Trait } from '../../src/spelling/extract/occurrence.js';
import { countsOf, groupBy } from '../../src/text/lines.js';
import type { Example } from './boosting.js';
import { type Label, labelKey } from './labels.js';
import type { Planting } from './planting.js';
import type { Sample } from './samples.js';

export interface LabelledExample extends Example {
  repository: string;
  /** The key of its label. */
  key: string;
  /** Set for what is measured: a word that the repository has, read with its project, or an error that a person made. */
  isStanding: boolean;
}

/** Errors that were put back would otherwise make typos seem more common than they are. */
const WEIGHT = { inPlace: 1, moved: 0.5, invented: 0.3, decoy: 1, alone: 0.5 };
const KNOWN_LABELS: Partial<Record<Planting['origin'], Label>> = { invented: 'typo', decoy: 'valid' };

/**
 * Every word that scored more than a little has a label, so one without is taken as meant, unless it was put back.
 * The occurrences of a word share one weight.
 */
export function examplesOf(
  repository: string,
  samples: readonly Sample[],
  labels: ReadonlyMap<string, Label>,
): LabelledExample[] {
  const keyOf = ({ occurrence: { word, traits } }: Sample): string =>
    labelKey(repository, stemOf(word), traits & Trait.InName ? 'name' : 'text');
  const groupOf = (sample: Sample): string => `${keyOf(sample)} ${sample.isAlone} ${sample.planting?.origin}`;
  const sizes = countsOf(samples.map(groupOf));
  const planted = new Set(samples.filter(({ planting }) => planting && planting.origin !== 'decoy').map(keyOf));
  return samples.flatMap((sample) => {
    const { planting, isAlone, score } = sample;
    const key = keyOf(sample);
    const label =
      (planting && KNOWN_LABELS[planting.origin]) ?? labels.get(key) ?? (planted.has(key) ? 'typo' : 'valid');
    const share = (planting ? WEIGHT[planting.origin] : 1) * (isAlone ? WEIGHT.alone : 1);
    const weight = share / (sizes.get(groupOf(sample)) ?? 1);
    const isStanding = !isAlone && !planting && !planted.has(key);
    return label === 'unsure'
      ? []
      : { repository, key, isStanding, vector: score.features, isTrue: label !== 'valid', weight };
  });
}

/** Errors that people made count for more than invented ones, whose edits come from our own costs. */
const EDIT_WEIGHT = { inPlace: 1, moved: 1, invented: 0.3, decoy: 0 };

/** The errors that were put in, each with whether the first suggestion takes it back. */
export function editExamplesOf(repository: string, samples: readonly Sample[]): LabelledExample[] {
  const planted = samples.filter(({ planting }) => planting && planting.origin !== 'decoy');
  return [...groupBy(planted, ({ planting }) => planting?.wrong.toLowerCase())].flatMap(([key = '', group]) =>
    group.map(({ planting, score: { features, candidates, respacing } }) => ({
      repository,
      key,
      isStanding: planting?.origin !== 'invented',
      vector: features,
      isTrue: stemOf(respacing?.meant ?? candidates[0].word) === stemOf(planting?.right ?? ''),
      weight: EDIT_WEIGHT[planting?.origin ?? 'decoy'] / group.length,
    })),
  );
}
