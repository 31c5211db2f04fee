// /bench/accuracy/fingerprint.ts
//
// The fit stores a hash of the features of a small project with its weights. It changes with the features' code and data.
//
// See /LICENSE for Copyright information

import { createHash } from 'node:crypto';
import { isOccurrence } from '../../src/engine/analysis.js';
import { Workspace } from '../../src/engine/workspace.js';
import { FEATURE_NAMES } from '../../src/spelling/score/features.js';
import { linter, UNFITTED } from './samples.js';

// polysquare:words recieve hieght Adress lenght tiem mesage seperate Verison treshold wnat unkown Treshold caled
const PROJECT = {
  'README.md':
    '# The Adress\n\nWe recieve the hieght of the tide, which the pilot will wnat in tiem. See `read_treshold`.\n',
  'AUTHORS.md': 'Thanks to Ann Verison <ann@example.com>.\n',
  'gauge.py':
    'def read_treshold(max_lenght):\n    # It is "caled" at noon, on a seperate line.\n    raise ValueError("An unkown mesage came")\n',
  'test/gauge.test.js': "it('keeps the hieght', () => expect(readTreshold(LENGHT)).toBe(readThreshold()));\n",
  'de/gauge.yml': 'title: The mesage is late\n',
};

export function featureFingerprint(): string {
  const workspace = new Workspace(linter);
  for (const [path, text] of Object.entries(PROJECT)) workspace.update(path, text);
  const vectors = [...workspace.files].flatMap(([path, record]) => {
    const { scorer, project } = workspace.evidenceFor(path);
    const scores = record
      .analysis()
      .results.filter(isOccurrence)
      .map((each) => scorer.score(each, project, UNFITTED));
    // The last digits of a logarithm may differ between machines.
    return scores.map(({ features }) => [...features].map((value) => value.toFixed(2)));
  });
  return createHash('sha256')
    .update(JSON.stringify([FEATURE_NAMES, vectors]))
    .digest('hex')
    .slice(0, 16);
}
