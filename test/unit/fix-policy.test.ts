// /test/unit/fix-policy.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { REASONS } from '../../checks/reasons.js';
import { NAMED, reasonToLeave, reasonToSkip, toFinding } from '../../src/engine/fixes/applicability.js';
import { isContrasted } from '../../src/engine/fixes/word-lines.js';
import { findingsOf, fixed, lines } from '../support/engine.js';

const WALKED = { ...NAMED, isNamed: false };
const UNSAFE = { fixesWhatIsNamed: false, unsafeFixes: true };
const EDIT = { text: '' };
const findingFor = (editKind, reasons, policy = UNSAFE) => toFinding({ edit: EDIT, editKind }, reasons, NAMED, policy);

describe('--unsafe-fixes', () => {
  it.each([
    ['word', 'conflict', undefined],
    ['word', 'otherHolder', undefined],
    ['blank', 'inString', undefined],
    ['blank', 'mayBeTestData', undefined],
    ['word', 'mayBeTestData', EDIT],
  ])('overrules no final reason: %s, %s', (kind, reason, fix) => expect(findingFor(kind, [reason]).fix).toBe(fix));

  it("takes white space out of a string in the original's commands", () => {
    expect(findingFor('blank', ['inString'], { ...UNSAFE, fixesWhatIsNamed: true }).fix).toBe(EDIT);
  });

  it('is not offered for an edit with a final reason', () => {
    const finding = findingFor('word', ['mayBeVendored', 'otherHolder'], { ...UNSAFE, unsafeFixes: false });
    expect(finding).toEqual({ noFixReason: REASONS.otherHolder.text });
  });
});

it.each([
  [[], WALKED, false, false],
  [['vendored'], WALKED, true, true],
  [['vendored'], NAMED, false, true],
  [['vendored'], { ...WALKED, denied: ['vendored'] }, false, false],
  [['mayBeVendored'], { ...WALKED, reasons: ['generated'] }, true, true],
  [[], { ...NAMED, reasons: ['binary'] }, true, true],
  [[], { ...WALKED, reasons: ['blanksAllowed'] }, false, false],
  [['mayBeVendored'], WALKED, false, true],
  [['conflict'], NAMED, false, true],
  [['mayBeTestData'], WALKED, false, false],
])('a file with %j and %j is skipped: %s, and closed to renames: %s', (reasons, attributes, ...expected) => {
  expect([reasonToSkip, reasonToLeave].map((reasonOf) => reasonOf(reasons, attributes) !== undefined)).toEqual(
    expected,
  );
});

describe('a place', () => {
  it.each([
    ['boxed', 'a.cob', lines(`${'      * We measure the heigth of the water.'.padEnd(72)}TID00010`)],
    ['content', 'test/a.py', 'check(1)  # It has trailing spaces. \n'],
  ])('withholds a fix as %s: %s %j', (reason, path, text) => {
    expect(findingsOf({ [path]: text }).map(({ noFixReason }) => noFixReason)).toEqual([REASONS[reason].text]);
  });

  it.each([
    ['src/a.py', 'check(1)  # It has trailing spaces. \n'],
    ['src/a.go', '// No newline at the end.\npackage a'],
    ['test/a.go', 'package a'],
  ])('is fixed where no test speaks of its white space: %s %j', (path, text) => {
    expect(fixed(path, text)).toBe(`${text.trimEnd()}\n`);
  });

  it('takes no text that would end the string of a notebook', () => {
    const text = lines(
      JSON.stringify({ cells: [{ cell_type: 'markdown', source: ['The gate is red now.'] }] }, null, 1),
    );
    const fixedWith = (phrase) => fixed('a.ipynb', text, { phrases: { 'is red': phrase } });
    expect([fixedWith('is tan'), fixedWith('is "tan"')]).toEqual([text.replace('red', 'tan'), text]);
  });
});

it.each([
  ['eheight -> height', true],
  ['heigth -> height', true],
  ['wensday -> wednesday', true],
  ['hieght -> hieghts', false],
  ['hieght -> harbor', false],
  ['hieght was renamed.\nThe height', false],
])('the first word of %j is set against another spelling: %s', (text, expected) => {
  expect(isContrasted(text, { start: 0, end: text.indexOf(' ') })).toBe(expected);
});
