// /test/unit/baseline.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { BASELINE_NAME } from '../../src/project/files/skipped.js';
import { entriesFor, formatBaseline, readBaseline, selectOutsideBaseline } from '../../src/project/scope/baseline.js';
import { withFindingsAccepted } from '../../src/project/writing/baseline.js';
import { InputError } from '../../src/text/errors.js';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const TYPO = 'file/spelling_error';
const ENTRY = { path: 'a.md', check: TYPO, word: 'hieght', line: 'abcdefgh' };

/** One finding for each word that a row has between stars. */
const findingsIn = (rows, check = TYPO) =>
  rows.flatMap((row, at) => [...row.matchAll(/\*(\w+)\*/g)].map(([, word]) => ({ check, word, line: at + 1 })));
const sourceOf = (rows) => lines(...rows).replaceAll('*', '');

/** What is still reported of `rows`, once the findings of `accepted` are in the baseline. */
function reported(accepted, rows, { path = 'a.md', check = TYPO } = {}) {
  const select = selectOutsideBaseline(entriesFor('a.md', findingsIn(accepted), sourceOf(accepted)));
  return select(path, findingsIn(rows, check), () => sourceOf(rows)).map(({ line, word }) => `${line} ${word}`);
}

describe('an entry of the baseline', () => {
  it.each([
    ['its line has moved', ['the *hieght*'], ['new', 'the *hieght*'], []],
    ['its line was edited', ['the *hieght*'], ['a *hieght*'], []],
    ['a longer text is reported there', ['max_*hieght*'], ['*max_hieght*'], []],
    ['a shorter text is reported there', ['*max_hieght*'], ['max_*hieght*'], []],
    ['the word is new above it', ['the *hieght*'], ['a *hieght*', '  the *hieght*'], ['1 hieght']],
    ['the word is new below it', ['the *hieght*'], ['the *hieght*', 'a *hieght*'], ['2 hieght']],
    ['its line was copied', ['the *hieght*'], ['the *hieght*', 'the *hieght*'], ['2 hieght']],
    ['its line has a longer text too', ['hieghts *hieght*'], ['*hieghts* *hieght*'], ['1 hieghts']],
    ['a longer text is reported, and the word is new', ['a_*hieght*'], ['*hieght*', '*a_hieght*'], ['1 hieght']],
    ['it has a twin', ['*hieght*', '*hieght*'], ['*hieght*', '*hieght*', 'a *hieght*'], ['3 hieght']],
    ['its neighbour is reported longer', ['*aaa* x_*bbb*'], ['aaa *x_bbb*', '*aaa*', '*bbb*'], ['3 bbb']],
  ])('hides its own finding and no other when %s', (_name, accepted, rows, expected) => {
    expect(reported(accepted, rows)).toEqual(expected);
  });

  it.each([
    ['another word on its line', ['hieght *widht*'], {}, '1 widht'],
    ['a longer text on another line', ['*hieghts*'], {}, '1 hieghts'],
    ['another file', ['*hieght* widht'], { path: 'b.md' }, '1 hieght'],
    ['another check', ['*hieght* widht'], { check: 'file/trailing_whitespace' }, '1 hieght'],
  ])('does not hide %s', (_name, rows, options, expected) => {
    expect(reported(['*hieght* widht'], rows, options)).toEqual([expected]);
  });

  it('tells apart the checks that have no word', () => {
    const [blanks, end] = ['file/trailing_whitespace', 'file/newline_last_char'].map((check) => ({ check, line: 1 }));
    const select = selectOutsideBaseline(entriesFor('a.md', [blanks], 'ebb '));
    expect(select('a.md', [end, blanks], () => 'ebb ')).toEqual([end]);
  });

  it('serves again when the same file is selected again', () => {
    const findings = findingsIn(['*hieght*']);
    const select = selectOutsideBaseline(entriesFor('a.md', findings, 'hieght\n'));
    expect([1, 2].map(() => select('a.md', findings, () => 'hieght\n'))).toEqual([[], []]);
  });

  it('has the hash that stored baselines have for its line', () => {
    expect(entriesFor('a.md', [{ check: TYPO, line: 2 }], 'first\r\n  abc \r\n')).toEqual([
      { path: 'a.md', check: TYPO, word: '', line: 'ungWv48B' },
    ]);
  });
});

describe('the file of the baseline', () => {
  const read = (text) => readBaseline(new Folder({ baseline: text }).path('baseline'), 'baseline');
  const stored = (...findings) => JSON.stringify({ version: 1, findings });

  it('has one entry a line, in an order that does not depend on the run', () => {
    const entries = [{ ...ENTRY, path: 'b.md' }, ENTRY, ENTRY];
    const text = formatBaseline(entries);
    expect(read(text)).toEqual(entries.toReversed());
    expect(text.split('\n').filter((row) => row.includes('hieght'))).toHaveLength(3);
  });

  it('may be empty or missing', () => {
    expect([read(formatBaseline([])), readBaseline(new Folder().path('none'), 'none')]).toEqual([[], []]);
  });

  it.each([
    '<<<<<<< HEAD',
    'null',
    '{"version":2,"findings":[]}',
    '{"version":1}',
    stored(ENTRY, null),
    ...Object.keys(ENTRY).map((field) => stored(ENTRY, { ...ENTRY, [field]: 1 })),
  ])('is refused, and not overwritten, if it is %s', (text) => {
    expect(() => withFindingsAccepted(new Folder({ [BASELINE_NAME]: text }).root, [ENTRY])).toThrow(InputError);
  });

  it('keeps its entries when more are accepted', () => {
    const more = { ...ENTRY, word: 'widht' };
    const { after } = withFindingsAccepted(new Folder({ [BASELINE_NAME]: stored(ENTRY) }).root, [more]);
    expect(read(after)).toEqual([ENTRY, more]);
  });
});
