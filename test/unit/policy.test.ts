// /test/unit/policy.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { vectorOf } from '../../src/spelling/score/features.js';
import { decide } from '../../src/spelling/score/policy.js';

const PLAIN_SWAP = { clearLead: 1, swap: true, length: 6 };
const COMMONLY_CORRECTED = { publicCorrections: Math.log1p(10), correctedShare: 0 };

function decisionOn(confidence, features = {}, candidate = {}) {
  const candidates = [{ word: 'height', cost: 3, likelihood: -9, score: -12, ...candidate }];
  return decide({ confidence, features: vectorOf([PLAIN_SWAP, features]), candidates }, 0.6);
}

describe('the confidence', () => {
  it.each([
    [0.59, false, 'lowConfidence'],
    [0.6, true, 'lowConfidence'],
    [0.79, true, 'lowConfidence'],
    [0.8, true, 'weakEvidence'],
    [0.89, true, 'weakEvidence'],
    [0.9, true, undefined],
  ])('%d is reported: %s, with the reason %s against a fix', (confidence, isReported, unsafeReason) => {
    expect(decisionOn(confidence)).toMatchObject({ isReported, confidence, unsafeReason });
  });

  it('reports nothing without a suggestion', () => {
    expect(decide({ confidence: 0.1, features: vectorOf([]), candidates: [] }, 0).isReported).toBe(false);
  });
});

describe('a sure typo', () => {
  it.each([
    [{ clearLead: 0.96 }, {}, 'noClearWord'],
    [{ clearLead: 0.98 }, {}, undefined],
    [{ misplacedSpace: true, otherContexts: Math.log1p(1) }, {}, 'weakEvidence'],
    [{ clearLead: 0.6, wrongRule: true }, {}, undefined],
    [{}, { cost: 10.1, agreeing: 9 }, 'noClearWord'],
    [{}, { cost: 10, agreeing: 4 }, undefined],
    [{}, { cost: 7.6, agreeing: 3 }, 'weakEvidence'],
    [{}, { cost: 7.5 }, undefined],
    [{ swap: false }, {}, 'weakEvidence'],
    [{ swap: false, otherVowels: true }, {}, undefined],
    [{ swap: false, misplacedSpace: true }, {}, undefined],
    [{ swap: false, lengthChange: -1 }, {}, undefined],
    [{ swap: false, lengthChange: -1, clipsMeant: true }, {}, 'weakEvidence'],
    [{ foreignParagraph: true }, {}, 'notEnglish'],
    [{ foreignNeighbours: 2, functionWords: 1 }, {}, 'notEnglish'],
    [{ foreignNeighbours: 1, functionWords: 1 }, {}, undefined],
    [{ heading: true, inLiterals: 1 }, {}, 'referenced'],
    [{ heading: true }, {}, undefined],
    [{ capitals: true, length: 5 }, {}, 'spokenOf'],
    [{ capitals: true }, {}, undefined],
    [{ inLiterals: 1 }, {}, undefined],
    ...['quoted', 'aboutSpelling', 'besideName', 'linkName', 'label', 'inCode'].map((name) => [
      { [name]: 1 },
      {},
      'spokenOf',
    ]),
    ...['listed', 'rare', 'freeVariation', 'projectWord'].map((name) => [{ [name]: 1 }, {}, 'weakEvidence']),
  ])('with %j and the suggestion %j has the reason %s against a fix', (features, candidate, reason) => {
    expect(decisionOn(0.99, features, candidate).unsafeReason).toBe(reason);
  });
});

describe('a wrong ending', () => {
  const WRONG_ENDING = { wrongRule: true, foreignNeighbours: 1 };

  it('is fixed whatever the model says', () => {
    expect(decisionOn(0.1, WRONG_ENDING)).toMatchObject({ isReported: true, confidence: 0.9, unsafeReason: undefined });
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
      confidence: 0.6,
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
