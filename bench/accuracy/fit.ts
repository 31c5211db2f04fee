// /bench/accuracy/fit.ts
//
// Fits the models, and writes their weights. It prints how fits that leave out a fifth of the repositories do on those.
// Usage: npm run fit -- CLONES
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/packages.js';
import type { Weights } from '../../src/spelling/score/model.js';
import { cloneOf } from '../checkouts.js';
import { fitEditWeights, fitWeights } from './boosting.js';
import { calibrate } from './calibration.js';
import { crossValidate, describeFit } from './cross-validation.js';
import { editExamplesOf, examplesOf } from './examples.js';
import { featureFingerprint } from './fingerprint.js';
import { readLabels } from './labels.js';
import { repositoriesFor } from './rows.js';
import { samplesOf } from './samples.js';

function write(name: string, weights: Weights): void {
  const content = JSON.stringify({ features: featureFingerprint(), ...weights }, undefined, 2);
  writeFileSync(path.join(ROOT, 'data', name), `${content}\n`);
}

const labels = readLabels();
const examples = repositoriesFor('fit').map(({ repository, commit }) => {
  const samples = samplesOf(cloneOf(process.argv[2] ?? '.', repository), commit);
  return { typos: examplesOf(repository, samples, labels), edits: editExamplesOf(repository, samples) };
});

const typos = examples.flatMap((each) => each.typos);
const { tree, calibrated } = calibrate(typos, crossValidate(typos, fitWeights));
console.log(`Typos\n${describeFit(typos, calibrated)}`);
const weights = fitWeights(typos);
write('weights.json', { ...weights, trees: [...weights.trees, JSON.stringify(tree)] });

const edits = examples.flatMap((each) => each.edits);
console.log(`Suggestions\n${describeFit(edits, crossValidate(edits, fitEditWeights))}`);
write('edit-weights.json', fitEditWeights(edits));
