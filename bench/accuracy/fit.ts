// /bench/accuracy/fit.ts
//
// Fits the model, and writes its weights. It first prints how fits that leave out a fifth of the repositories do on
// those, unless `--quick` is given. Usage: npm run fit -- CLONES [--quick]
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../../scripts/packages.js';
import { cloneOf } from '../checkouts.js';
import { fitEditWeights, fitWeights } from './boosting.js';
import { crossValidate, describeFit } from './cross-validation.js';
import { editExamplesOf, examplesOf } from './examples.js';
import { featureFingerprint } from './fingerprint.js';
import { readLabels } from './labels.js';
import { repositoriesFor } from './rows.js';
import { samplesOf } from './samples.js';

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const labels = readLabels();
const examples = repositoriesFor('fit').map(({ repository, commit }) => {
  const samples = samplesOf(cloneOf(positionals[0] ?? '.', repository), commit);
  return { typos: examplesOf(repository, samples, labels), edits: editExamplesOf(repository, samples) };
});
for (const [name, all, fit] of [
  ['weights.json', examples.flatMap(({ typos }) => typos), fitWeights],
  ['edit-weights.json', examples.flatMap(({ edits }) => edits), fitEditWeights],
] as const) {
  if (!values.quick) console.log(`${name}\n${describeFit(all, crossValidate(all, fit))}`);
  writeFileSync(
    path.join(ROOT, 'data', name),
    `${JSON.stringify({ features: featureFingerprint(), ...fit(all) }, undefined, 2)}\n`,
  );
}
