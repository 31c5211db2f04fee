// /test/unit/policy.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { vectorOf, withFeatures } from '../../src/spelling/score/features.js';
import { decide, minConfidenceFor } from '../../src/spelling/score/policy.js';
import { workspaceOf } from '../support/engine.js';

const COMMONLY_CORRECTED = { publicCorrections: Math.log1p(10), correctedShare: 0 };
const workspace = workspaceOf({ 'a.md': 'We recieve the tide at noon.\n' });
const { scorer, project } = workspace.evidenceFor('a.md');
const SURE = scorer.score(workspace.files.get('a.md').analysis().results[0], project);
const UNKNOWN = { publicCorrections: 0, correctedShare: -9, publicProjects: 0, publicRegulars: 0, functionWords: 0 };
const PREFERRED = { freeVariation: true, publicRegulars: 1 };

/** The features are those of a plain typo, of whose suggestion the model is sure. */
function decisionOn(confidence, features = {}) {
  return decide({ ...SURE, confidence, features: withFeatures(SURE.features.slice(), [UNKNOWN, features]) }, 0.5);
}

describe('the confidence', () => {
  it.each([
    [0.49, false, 'lowConfidence'],
    [0.5, true, 'lowConfidence'],
    [0.87, true, 'lowConfidence'],
    [0.88, true, 'noClearWord'],
    [0.895, true, 'weakEvidence'],
    [0.96, true, undefined],
  ])('%d is reported: %s, with the reason %s against a fix', (confidence, isReported, unsafeReason) => {
    expect(decisionOn(confidence)).toMatchObject({ isReported, confidence, unsafeReason });
  });

  it('reports nothing without a suggestion', () => {
    expect(decide({ confidence: 0.1, features: vectorOf([]), candidates: [] }, 0).isReported).toBe(false);
  });
});

describe('a sure typo', () => {
  it.each([
    [{ clearLead: 0.5, scoreLead: 0, agreement: 0 }, 'noClearWord'],
    [{ foreignParagraph: true }, 'notEnglish'],
    [{ foreignNeighbours: 2, functionWords: 1 }, 'notEnglish'],
    [{ foreignNeighbours: 1, functionWords: 1 }, undefined],
    [{ heading: true, inLiterals: 1 }, 'referenced'],
    [{ heading: true }, undefined],
    [{ inLiterals: 1 }, undefined],
    [{ freeVariation: true }, undefined],
    [{ rare: true }, 'weakEvidence'],
    [PREFERRED, 'weakEvidence'],
    [{ ...PREFERRED, ...COMMONLY_CORRECTED }, 'weakEvidence'],
    [{ ...PREFERRED, correctedShare: 1 }, 'weakEvidence'],
    [{ ...PREFERRED, ...COMMONLY_CORRECTED, correctedShare: 1 }, undefined],
    [{ swap: false, otherVowels: false, editCost: 6.5, fitOverOwn: 0 }, 'weakEvidence'],
    [{ swap: false, otherVowels: false, editCost: 6.5, fitOverOwn: 1 }, undefined],
    [{ swap: false, otherVowels: false, editCost: 5, fitOverOwn: 0 }, undefined],
    [{ inCode: 1, lostApostrophe: true }, undefined],
    ...['quoted', 'aboutSpelling', 'besideName', 'linkName', 'label', 'inCode'].map((name) => [
      { [name]: 1 },
      'spokenOf',
    ]),
  ])('with %j has the reason %s against a fix', (features, reason) => {
    expect(decisionOn(0.99, features).unsafeReason).toBe(reason);
  });
});

describe('a wrong ending', () => {
  const WRONG_ENDING = { wrongRule: true, foreignNeighbours: 1 };

  it('is fixed whatever the model says', () => {
    expect(decisionOn(0.1, WRONG_ENDING)).toMatchObject({
      isReported: true,
      confidence: 0.95,
      unsafeReason: undefined,
    });
  });

  it.each(['publicProjects', 'foreignParagraph', 'aboutSpelling', 'besideName'])(
    'is left to the model with %s',
    (name) => {
      expect(decisionOn(0.1, { ...WRONG_ENDING, [name]: 1 }).isReported).toBe(false);
    },
  );
});

describe('a misspelling that maintainers commonly correct', () => {
  it('is reported whatever the model says, and not fixed', () => {
    expect(decisionOn(0.01, COMMONLY_CORRECTED)).toMatchObject({
      isReported: true,
      confidence: 0.5,
      unsafeReason: 'lowConfidence',
    });
  });

  it.each([
    { publicCorrections: Math.log1p(9) },
    { correctedShare: Math.log(0.6) },
    { length: 4 },
    ...['foreignParagraph', 'foreignNeighbours', 'foreignInFile', 'languageInPath'].map((name) => ({ [name]: 1 })),
    ...['inCredits', 'credit', 'besideName', 'linkName', 'aboutSpelling'].map((name) => ({ [name]: 1 })),
  ])('is left to the model with %j', (features) => {
    expect(decisionOn(0.01, { ...COMMONLY_CORRECTED, ...features }).isReported).toBe(false);
  });
});

it.each([
  [0.3, 0.3, 0.3],
  [0.5, 0.65, 0.6],
  [0.9, 0.9, 0.9],
])('with a minConfidence of %d, a wrong word needs %d and a word of another language %d', (setting, ...needed) => {
  expect([minConfidenceFor('wrongWord', setting), minConfidenceFor('otherLanguage', setting)]).toEqual(needed);
});
