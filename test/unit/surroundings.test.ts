// /test/unit/surroundings.test.ts
//
// See /LICENSE for Copyright information

import fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { CHECKS } from '../../checks/registry.js';
import { replaceFile } from '../../src/project/writing/replace.js';
import { painter } from '../../src/report/excerpt.js';
import { formatPretty } from '../../src/report/pretty.js';
import { formatSarif } from '../../src/report/sarif.js';
import { withKey } from '../../src/review/prompt.js';
import { drawScene } from '../../src/review/screen.js';
import { matchGlobs } from '../../src/settings/globs.js';
import { nearestName } from '../../src/text/distance.js';
import { Document } from '../../src/text/document.js';
import { findingsOf } from '../support/engine.js';
import { Folder } from '../support/folder.js';

it.each([
  ['app/(auth)', 'app/(auth)/a', true],
  ['app/(auth)', 'app/auth/a', false],
  ['build/', 'tools/build', false],
  ['c++', 'a/c++/b', true],
  ['[!a].c', 'b.c', true],
  ['*.@(c|h)', 'a.h', true],
  ['*.{c,h}', 'a.h', true],
])('the glob %s matches %s: %s', (glob, path, matches) => expect(matchGlobs([glob])(path)).toBe(matches));

it.each([
  ['file/speling', 'file/spelling_error'],
  ['trailing', 'file/trailing_whitespace'],
  ['file/wrongword', 'file/wrong_word'],
])('the check nearest to %s is %s', (wrong, right) => {
  expect(
    nearestName(
      wrong,
      CHECKS.map(({ name }) => name),
    ),
  ).toBe(right);
});

it('a rename that meets a reader is tried again', async () => {
  const folder = new Folder({ a: 'old' });
  const busy = Object.assign(new Error('busy'), { code: 'EBUSY', syscall: 'rename' });
  const rename = vi.spyOn(fs, 'rename').mockImplementationOnce((_from, _to, done) => done(busy));
  await replaceFile(folder.path('a'), Buffer.from('new'));
  expect([rename.mock.calls.length, folder.read('a'), fs.readdirSync(folder.root)]).toEqual([2, 'new', ['a']]);
  rename.mockRestore();
});

describe('output', () => {
  const text = `${'It is calm.\n'.repeat(5)}We measure the hieght of it.\n${'It is calm.\n'.repeat(5)}`;
  const [finding] = findingsOf({ 'a.md': text });
  const report = (findings) => [{ name: 'a.md', findings, read: () => text }];

  it('the word stays on a small terminal', () => {
    const scene = { title: 'a.md', document: new Document('a.md', text), prose: [], finding, width: 40, height: 6 };
    const rows = drawScene(scene, painter(false));
    expect([rows.length, rows[1], rows.some((row) => row.length > 40)]).toEqual([
      6,
      expect.stringContaining('hieght'),
      false,
    ]);
  });

  it('the review shows the name for a finding on a name', () => {
    const [onName] = findingsOf({ 'neccessary.md': 'It is calm.\n' });
    const document = new Document('neccessary.md', 'It is calm.\n');
    const rows = drawScene({ title: '', document, prose: [], finding: onName, width: 80, height: 20 }, painter(false));
    expect(rows.slice(2, 4)).toEqual(['neccessary.md', '^'.repeat(10)]);
  });

  it('pretty lines break between words', () => {
    const rows = [...formatPretty(report([finding]), 40, painter(false))].join('').split('\n');
    expect(rows.filter((row) => row.length > 40)).toEqual([]);
    expect(rows.join(' ').replace(/ +/g, ' ')).toContain('Misspelled word "hieght", perhaps you meant "height"');
  });

  it('SARIF has help for each rule, and no placeholder in a message', () => {
    const [run] = JSON.parse([...formatSarif(report([{ ...finding, message: '{0}' }]), CHECKS, '1', [])].join('')).runs;
    expect([run.results[0].message.text, run.tool.driver.rules.every(({ help }) => help.text)]).toEqual([
      '{{0}}',
      true,
    ]);
  });
});

it.each([
  [[{ name: 'left' }, { sequence: 'x' }], 'high tidxe'],
  [[{ name: 'w', ctrl: true }], 'high '],
  [[{ name: 'left' }, { name: 'u', ctrl: true }], 'e'],
  [[{ name: 'a', ctrl: true }, { name: 'delete' }], 'igh tide'],
])('the prompt edits as a shell does: %j', (keys, text) => {
  expect(
    keys
      .reduce(withKey, [[...'high tide'], []])
      .flat()
      .join(''),
  ).toBe(text);
});
