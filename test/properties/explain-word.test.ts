// /test/properties/explain-word.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWord, placesIn } from '../../src/report/explain-word.js';
import { workspaceOf } from '../support/engine.js';
import { SEEDED } from './arbitraries.js';

const WORDS = ['hieght', 'recieve', 'fomr', 'chanel', 'nitems', 'height', 'tonage'];
const LINES = [
  (word) => `# We write the ${word} in the book.`,
  (word) => `# The "${word}" is quoted.`,
  (word) => `say("We write the ${word} in the book")`,
  (word) => `last_${word} = 1`,
  (word) => `# Thanks to Mariam ${word}.  cspell:disable-line`,
];
const lineOf = fc
  .tuple(fc.constantFrom(...LINES), fc.constantFrom(...WORDS))
  .map(([line, word]) => `${line(word)}\n\n`);

it('explains the decision that the run makes, in each place', () => {
  const minConfidence = fc.constantFrom(0.2, 0.6, 0.95);
  const property = fc.property(
    fc.array(lineOf, { maxLength: 6 }),
    fc.constantFrom(...WORDS),
    minConfidence,
    (rows, word, least) => {
      const workspace = workspaceOf({ 'a.py': rows.join('') }, { spelling: { minConfidence: least } });
      const [findings, evidence] = [workspace.findingsIn('a.py'), workspace.evidenceFor('a.py')];
      const text = describeWord(
        word,
        evidence,
        placesIn('a.py', word, workspace.files.get('a.py').analysis(), findings, evidence),
      );
      const explained = [...text.matchAll(/^a\.py:(\d+):(\d+): (\w+).*?Confidence (\d\.\d\d)/gms)].map(
        ([, line, column, verdict, confidence]) => ({
          place: `${line}:${column}`,
          verdict,
          confidence: Number(confidence),
        }),
      );
      const run = findings
        .filter((finding) => finding.word === word)
        .map(({ line, column, fix, confidence }) => ({
          place: `${line}:${column}`,
          verdict: fix ? 'rewrite' : 'report',
          confidence,
        }));
      expect(explained.filter(({ confidence }) => confidence >= least)).toEqual(run);
      expect(explained.filter(({ verdict }) => verdict !== 'accept')).toEqual(run);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});
