// /test/unit/wrong-words.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { PAIR_RULES } from '../../src/spelling/grammar/pairs.js';
import { findingsOf, fixed, only } from '../support/engine.js';

const WRONG_WORD = only('file/wrong_word');
const MARKED = /\{(.*)>(.*)\}/;

function expectAsMarked(example, others = {}) {
  const [, wrong, right] = MARKED.exec(example) ?? [];
  const findings = findingsOf({ 'a.md': `${example.replace(MARKED, '$1')}\n`, ...others }, WRONG_WORD);
  expect(findings.map(({ word, column, suggestions }) => [word, column, suggestions[0]])).toEqual(
    wrong ? [[wrong, example.indexOf('{') + 1, right]] : [],
  );
}

describe.each(PAIR_RULES)('$name', ({ examples }) => {
  it.each(examples)('%s', (example) => expectAsMarked(example));
});

it.each([
  'Drop {a>an} anchor.',
  '{An>A} unique berth is free.',
  'Wait for {a>an} hour.',
  'Send {a>an} HTTP request.',
  'Pass {an>a} `Command` to it.',
  'Read {an>a} JSON file or\nanother.',
  'An honest user sent a one-time code from a European port.',
  'Both a SQL view and an SQL view, or an URL, will do.',
  'If a is null, plan A exits, and a or b is returned.',
  'Pass a `Option` or an `u8`.',
])('articles go by sound: %j', (example) => expectAsMarked(example));

describe('a rare word for a frequent one', () => {
  it.each([
    'Restart the {sever>server} now.',
    'It gives a {singe>single} value.',
    'Check {wether>whether} the tide is in.',
    'Flames singe hair.',
  ])('%s', (example) => expectAsMarked(example));

  it('is meant where the project has it often', () => {
    expectAsMarked('Fill the manger now.', { 'b.md': 'A manger holds hay. Each manger is wood.\n' });
  });
});

it('is not read in code, over a gap, or in another language, and is never fixed', () => {
  expectAsMarked('Use `a error` or a\n\nerror.');
  expectAsMarked('Vai a esempio della pagina che non puoi vedere dopo pochi minuti.');
  expect(fixed('a.md', 'It raises a error.\n')).toBe('It raises a error.\n');
});

it('is reported once where it is also an unknown word', () => {
  expect(findingsOf({ 'a.md': 'Check wether the tide is in.\n' }).map(({ word }) => word)).toEqual(['wether']);
});
