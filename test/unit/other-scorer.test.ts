// /test/unit/other-scorer.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Vocabulary } from '../../src/engine/vocabulary/vocabulary.js';
import { OtherScorer } from '../../src/spelling/other-languages/scorer.js';
import { Speller } from '../../src/spelling/other-languages/speller.js';
import { workspaceOf } from '../support/engine.js';

const { lexicon } = workspaceOf({}).linter.profileFor('');
const STEMS = 'wir schicken die nachricht an den server und warten bis das programm nicht mehr antwortet'.split(' ');

/** The suggestions for a word, and what speaks against its fix. */
function judge(word, { more = [], confidence = 0.99 } = {}) {
  const hunspell = { stems: () => STEMS, test: (words) => words.map((each) => [...STEMS, ...more].includes(each)) };
  const scorer = new OtherScorer(new Speller('de', hunspell, lexicon), lexicon);
  const project = new Vocabulary().usage();
  const score = scorer.score({ word, context: ['wir ', ' die'] }, project);
  return [score.corrections.map((each) => each.word), scorer.unsafeReasonOf(word, { ...score, confidence }, project)];
}

describe('a fix in another language', () => {
  it.each(['schikcen', 'schickken'])('is safe for a swap or a doubling with one candidate: %s', (word) => {
    expect(judge(word)).toEqual([['schicken'], undefined]);
  });

  it('is unsafe for another kind of edit', () => expect(judge('schickn')).toEqual([['schicken'], 'weakEvidence']));

  it('is unsafe if the score is not high', () => {
    expect(judge('schikcen', { confidence: 0.85 })).toEqual([['schicken'], 'weakEvidence']);
  });

  it('is unsafe if only a thorough search finds a second candidate', () => {
    expect(judge('schikcen', { more: ['schikcer'] })).toEqual([['schicken'], 'weakEvidence']);
  });
});
