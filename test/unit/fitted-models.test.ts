// /test/unit/fitted-models.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { featureFingerprint } from '../../bench/accuracy/fingerprint.js';
import EDIT_WEIGHTS from '../../data/edit-weights.json' with { type: 'json' };
import WEIGHTS from '../../data/weights.json' with { type: 'json' };

it('the weights were fitted on the features as they are now; if not, run `npm run fit`', () => {
  const fingerprint = featureFingerprint();
  expect([WEIGHTS.features, EDIT_WEIGHTS.features]).toEqual([fingerprint, fingerprint]);
});
