// /test/unit/directive-names.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines, placesIn, workspaceOf } from '../support/engine.js';

const FAULTS = '# Measure the hieght of it. ';
const [TYPO, BLANK] = ['spelling_error', 'trailing_whitespace'];

function outcomeOf(...comments) {
  const text = lines(...comments.map((comment) => `# ${comment}`), FAULTS);
  const { notices = [] } = workspaceOf({ 'a.py': text }).files.get('a.py').summary;
  return {
    left: placesIn('a.py', text).map((place) => place.split(' ')[1]),
    notices: notices.map(({ line, message }) => `${line} ${message}`),
  };
}

describe('a short name', () => {
  it.each([
    'polysquare:disable trailing_whitespace',
    'polysquare:disable=Trailing-Whitespace',
    'polysquare:disable [trailing_whitespace] for the table below',
    'polysquare:disable file/phrase, trailing_whitespace -- a table',
    'suppress(E501,trailing_whitespace)',
  ])('in %s silences its own check only, with a notice', (comment) => {
    expect(outcomeOf(comment)).toEqual({
      left: [TYPO],
      notices: [expect.stringMatching(/^1 .* is taken for file\/trailing_whitespace/)],
    });
  });
});

describe('an unknown name', () => {
  it.each([
    ['polysquare:disable spelling', 'spelling; the nearest is file/spelling_error'],
    ['polysquare:disable trailing blanks', 'trailing; the nearest is file/trailing_whitespace'],
    ['polysquare:disable W291', 'W291'],
    ['polysquare:disable no_such_rule for now', 'no_such_rule'],
    ['polysquare:disable file/frase', 'file/frase; the nearest is file/phrase'],
    ['suppress(headerblock/nothing)', 'headerblock/nothing'],
    ['suppress(files/spelling_error)', 'files/spelling_error; the nearest is file/spelling_error'],
  ])('in %s silences nothing, with a notice', (comment, notice) => {
    expect(outcomeOf(comment)).toEqual({
      left: [TYPO, BLANK],
      notices: [expect.stringContaining(`1 there is no check named ${notice}`)],
    });
  });

  it('of any length is cut short in its notice', () => {
    const [notice] = outcomeOf(`polysquare:disable ${'x*'.repeat(40_000)}`).notices;
    expect(notice).toMatch(/^1 there is no check named (?:x\*){50};/);
  });

  it('leaves the known names beside it in effect', () => {
    expect(outcomeOf('polysquare:disable file/spelling_error, blanks').left).toEqual([BLANK]);
  });

  it('after enable still ends the region', () => {
    expect(outcomeOf('polysquare:disable', 'polysquare:enable file/frase')).toEqual({
      left: [TYPO, BLANK],
      notices: [expect.stringContaining('2 there is no check named file/frase')],
    });
  });
});

it.each(['polysquare:disable-next-line', 'polysquare:hush', 'See below. polysquare: ignore', 'polysquare: Disable'])(
  'the unknown verb of %s silences nothing, with a notice',
  (comment) => {
    expect(outcomeOf(comment)).toEqual({
      left: [TYPO, BLANK],
      notices: [expect.stringContaining('1 there is no directive named polysquare:')],
    });
  },
);

it.each([
  ['polysquare:disable', []],
  ['polysquare:disable all', []],
  ['polysquare:disable file/*', []],
  ['polysquare:disable -- legacy', []],
  ['polysquare:disable (legacy)', []],
  ['polysquare:disable until old_table is gone', []],
  ['polysquare:disable file/spelling_error wrong on purpose', [BLANK]],
  ['polysquare:disable headerblock/copyright', [TYPO, BLANK]],
  ['suppress(build/include,trailing-whitespace,filename)', [TYPO, BLANK]],
  ['polysquare: a linter', [TYPO, BLANK]],
  ['Pull the image polysquare:latest first.', [TYPO, BLANK]],
])('%s gets no notice', (comment, left) => expect(outcomeOf(comment)).toEqual({ left, notices: [] }));
