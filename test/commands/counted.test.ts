// /test/commands/counted.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { fixText, lintText } from '../../dist/text.js';
import { lines } from '../support/engine.js';
import { Folder, settingsFile } from '../support/folder.js';

const rows = (count: number, name = 'lamp'): string =>
  lines(...Array.from({ length: count }, (_, at) => `set(${name}, ${at}) `));
const COUNTED = 'Trailing whitespace on 6 lines, from here to line 6';

it('gives one finding for a file whose blanks have no fix, and says why', () => {
  const { stdout, status } = new Folder({ 'a.xyz': rows(6) }).lint('--format', 'json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ line: 1, message: COUNTED, noFixReason: "the file's syntax is a guess" });
  expect(JSON.parse(stdout)).not.toHaveProperty('unsafeFix');
});

it('counts in the library too', () => {
  expect(lintText(rows(6), { path: 'a.xyz' }).map(({ message }) => message)).toEqual([COUNTED]);
  expect(fixText(rows(6), { path: 'a.xyz' }).findings.map(({ message }) => message)).toEqual([COUNTED]);
});

it.each([
  ['a few lines', 'a.xyz', rows(3), 3],
  ['lines that have a fix', 'a.py', rows(20), 20],
  ['some lines of a string', 'a.py', `a = """\n${rows(10)}"""\n`, 10],
  ['many lines of a string beside one that has a fix', 'a.py', `a = """\n${rows(11)}""" \n`, 2],
])('%s in %s', (_, path, text, count) => expect(lintText(text, { path })).toHaveLength(count));

it('still makes every unsafe fix', () => {
  const folder = new Folder({ 'a.xyz': rows(6) });
  expect(folder.lint('--fix', '--unsafe-fixes').status).toBe(0);
  expect(folder.read('a.xyz')).toBe(rows(6).replaceAll(' \n', '\n'));
});

it("lists each line in the original's preset, and a baseline of those hides them in both", () => {
  const settings = settingsFile({ preset: 'polysquare', whitelist: ['file/trailing_whitespace'] });
  const folder = new Folder({ 'a.xyz': rows(6), ...settings });
  expect(folder.places()).toHaveLength(6);
  folder.lint('--update-baseline');
  expect(folder.write(settingsFile({})).places()).toEqual([]);
});

it('reports only the lines that a baseline lacks', () => {
  const folder = new Folder({ 'a.xyz': rows(6) });
  folder.lint('--update-baseline');
  expect(folder.places()).toEqual([]);
  expect(folder.write({ 'a.xyz': rows(6) + rows(1, 'wick') }).places()).toEqual(['a.xyz:7']);
});

it('counts only the changed lines with --since', () => {
  const folder = new Folder({ 'a.xyz': rows(6) }).commit();
  expect(folder.write({ 'a.xyz': rows(6) + rows(1, 'wick') }).places('--since', 'HEAD')).toEqual(['a.xyz:7']);
  expect(folder.write({ 'a.xyz': rows(6) + rows(5, 'wick') }).lint('--since', 'HEAD').stdout).toContain(
    'on 5 lines, from here to line 11',
  );
});
