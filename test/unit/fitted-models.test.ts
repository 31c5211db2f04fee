// /test/unit/fitted-models.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { calibrate } from '../../bench/accuracy/calibration.js';
import { featureFingerprint } from '../../bench/accuracy/fingerprint.js';
import { UNFITTED } from '../../bench/accuracy/samples.js';
import EDIT_WEIGHTS from '../../data/edit-weights.json' with { type: 'json' };
import WEIGHTS from '../../data/weights.json' with { type: 'json' };
import { featureIn, vectorOf } from '../../src/spelling/score/features.js';
import { Model } from '../../src/spelling/score/model.js';
import { fitOf } from '../../src/spelling/score/ranking.js';
import { workspaceOf } from '../support/engine.js';

it('the weights were fitted on the features as they are now; if not, run `npm run fit`', () => {
  const fingerprint = featureFingerprint();
  expect([WEIGHTS.features, EDIT_WEIGHTS.features]).toEqual([fingerprint, fingerprint]);
});

it('calibration brings the confidence to the share of typos among standing words, in each kind of place', () => {
  const examplesOf = (prose, typos, isStanding = true) =>
    Array.from({ length: 10 }, (_, at) => ({
      vector: vectorOf([{ prose }]),
      isTrue: at < typos,
      weight: 1,
      isStanding,
    }));
  const examples = [...examplesOf(true, 7), ...examplesOf(false, 4), ...examplesOf(false, 10, false)];
  const { tree, calibrated } = calibrate(examples, Array(30).fill(0.8));
  const trees = [JSON.stringify(tree)];
  const model = new Model({ base: Math.log(4), cascade: { trees: 0, floor: -99 }, trees });
  const shares = [expect.closeTo(0.7), expect.closeTo(0.4)];
  expect([calibrated[0], calibrated[10]]).toEqual(shares);
  expect([0, 10].map((at) => model.probabilityOf(examples[at].vector))).toEqual(shares);
});

it('a word fits a sentence in capitals as it does the same in lower case', () => {
  const { lexicon } = workspaceOf({}).evidenceFor('a.md');
  const inLowerCase = fitOf('guaranteed', ['it is not ', ' to be safe.'], lexicon);
  expect(inLowerCase).toBeGreaterThan(1);
  expect(fitOf('guaranteed', ['IT IS NOT ', ' TO BE SAFE.'], lexicon)).toBe(inLowerCase);
});

it.each([
  ['isREquired', 1],
  ['isEquired', 0],
])('in %s, a capital cuts the suggestion: %d', (name, amount) => {
  const workspace = workspaceOf({ 'a.js': `const ${name} = 1;\n` });
  const { scorer, project } = workspace.evidenceFor('a.js');
  const { features } = scorer.score(workspace.files.get('a.js').analysis().results[0], project, UNFITTED);
  expect(featureIn(features, 'cutsMeant')).toBe(amount);
});
