// /bench/grammar/weigh.ts
//
// Fits the weights that give a wrong word its confidence, and prints how well they are calibrated.
// Usage: npm run fit:wrong-words -- CLONES [--unlabelled]
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/packages.js';
import { readTable } from '../../scripts/table.js';
import { logisticOf } from '../../src/spelling/score/logistic.js';
import { THRESHOLDS } from '../../src/spelling/score/policy.js';
import { grammarRepositories } from '../accuracy/rows.js';
import { cloneOf } from '../checkouts.js';
import { fitLogistic } from '../logistic.js';
import { type Candidate, candidatesIn } from './candidates.js';

/** The label is `meant` if the suggestion mends the word, `other` if another word does, and `valid` if the word is right. */
type Example = Candidate & { repository: string; label: string | undefined };
type Weights = Record<'isWrong' | 'isMeant', Record<string, number>>;

const ROUNDS = 4000;
const FOLDS = 5;
/** The weight of a kind rests on few examples, so it is held nearer to zero than that of the evidence. */
const SHRINKAGE = { kind: 1e-3, evidence: 1e-4 };
const BANDS = [0.6, 0.7, 0.8, 0.9, 1];

function keyOf({ repository, path: name, line, word, meant }: Record<string, unknown>): string {
  return [repository, name, line, word, meant].join('\t');
}

function fit(examples: readonly Example[]): Weights {
  const weightsFor = (rows: readonly Example[], isTrue: (label?: string) => boolean): Record<string, number> =>
    fitLogistic(
      rows.map(({ features, label }) => ({ features, isTrue: isTrue(label), weight: 1 })),
      ROUNDS,
      (name) =>
        /^(?:network|article|rule|lookalike|odds|lead|rarity|lostApostrophe|[a-z]+Fit)$/.test(name)
          ? SHRINKAGE.evidence
          : SHRINKAGE.kind,
    );
  const isWrong = (label?: string): boolean => label !== 'valid';
  return {
    isWrong: weightsFor(examples, isWrong),
    isMeant: weightsFor(
      examples.filter(({ label }) => isWrong(label)),
      (label) => label === 'meant',
    ),
  };
}

/** Each example is judged by weights that were fitted without its repository. */
function printCalibration(examples: readonly Example[]): void {
  const names = [...new Set(examples.map(({ repository }) => repository))];
  const foldOf = ({ repository }: Example): number => names.indexOf(repository) % FOLDS;
  const fits = Array.from({ length: FOLDS }, (_, fold) => fit(examples.filter((each) => foldOf(each) !== fold)));
  const judged = examples.map((each) => {
    const { isWrong, isMeant } = fits[foldOf(each)];
    const confidence = logisticOf(each.features, isWrong);
    return { label: each.label, confidence, edit: confidence * logisticOf(each.features, isMeant) };
  });
  for (const [at, high] of BANDS.slice(1).entries()) {
    const band = judged.filter(({ confidence }) => confidence >= BANDS[at] && confidence < high);
    const wrong = band.filter(({ label }) => label !== 'valid');
    console.log(`Confidence from ${BANDS[at]} to ${high}: ${wrong.length} of ${band.length} words are wrong`);
  }
  const edits = judged.filter(({ edit }) => edit >= THRESHOLDS.wrongWordFix);
  console.log(`Edits: ${edits.filter(({ label }) => label === 'meant').length} of ${edits.length} are right\n`);
}

const labels = new Map(
  readTable<'label'>(path.join(import.meta.dirname, 'labels.tsv')).map((row) => [keyOf(row), row.label]),
);
const candidates = grammarRepositories('weights').flatMap(({ repository, commit }) =>
  candidatesIn(cloneOf(process.argv[2] ?? '.', repository), commit).map(
    (each): Example => ({ ...each, repository, label: labels.get(keyOf({ ...each, repository })) }),
  ),
);
const examples = candidates.filter(({ label }) => label);
const weights = fit(examples);
printCalibration(examples);
writeFileSync(path.join(ROOT, 'data/wrong-word-weights.json'), `${JSON.stringify(weights, undefined, 2)}\n`);
if (process.argv.includes('--unlabelled'))
  for (const each of candidates)
    if (!each.label && logisticOf(each.features, weights.isWrong) >= BANDS[0])
      console.log(`${keyOf({ ...each })}\t${each.excerpt}`);
