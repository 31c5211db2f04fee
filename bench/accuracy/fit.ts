// /bench/accuracy/fit.ts
//
// Fits the model, and writes its weights. It first prints how fits that leave out a fifth of the repositories do on
// those. Usage: npm run fit -- CLONES
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/packages.js';
import { cloneOf } from '../checkouts.js';
import { fitWeights } from './boosting.js';
import { crossValidate, describeFit } from './cross-validation.js';
import { examplesOf } from './examples.js';
import { readLabels } from './labels.js';
import { repositoriesFor } from './rows.js';
import { samplesOf } from './samples.js';

const labels = readLabels();
const examples = repositoriesFor('fit').flatMap(({ repository, commit }) =>
  examplesOf(repository, samplesOf(cloneOf(process.argv[2] ?? '.', repository), commit), labels),
);
console.log(describeFit(examples, crossValidate(examples)));
writeFileSync(path.join(ROOT, 'data/weights.json'), `${JSON.stringify(fitWeights(examples), undefined, 2)}\n`);
