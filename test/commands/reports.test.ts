// /test/commands/reports.test.ts
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { printPieces } from '../../src/cli/output.js';
import { readableMessage } from '../../src/report/message.js';
import { findingsOf } from '../support/engine.js';
import { Folder, LINT } from '../support/folder.js';

const TYPO = '# We measure the hieght of it.\n';

it("GitLab's fingerprints differ between findings, and outlive a moved line", () => {
  const folder = new Folder({ 'lib/a.py': TYPO + TYPO });
  const issues = () => JSON.parse(folder.lint('--format', 'gitlab').stdout);
  const [first, second] = issues();
  expect(first).toEqual({
    description: expect.stringContaining('hieght'),
    check_name: 'file/spelling_error',
    fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
    severity: 'major',
    location: { path: 'lib/a.py', lines: { begin: 1, end: 1 } },
  });
  expect(second.fingerprint).not.toBe(first.fingerprint);
  folder.write({ 'lib/a.py': `x = 1\n${TYPO}` });
  expect(issues().map(({ fingerprint }) => fingerprint)).toEqual([first.fingerprint]);
  folder.write({ 'lib/a.py': '' });
  expect(issues()).toEqual([]);
});

it('a JUnit report is XML whose counts agree, whatever a file is called', () => {
  const name = 'a<b>&"]]>\x01.py';
  const { stdout } = new Folder({ [name]: TYPO + TYPO }).lint('--format', 'junit', '.', 'missing');
  const script = `import json, sys, xml.etree.ElementTree as tree
top = tree.parse(sys.stdin).getroot()
print(json.dumps([top.attrib, [len(top.findall('.//' + tag)) for tag in ('testcase', 'failure', 'error')], top[1].get('name')]))`;
  expect(JSON.parse(execFileSync('python3', ['-c', script], { input: stdout, encoding: 'utf8' }))).toEqual([
    { name: 'polysquare-lint', tests: '3', failures: '2', errors: '1' },
    [3, 2, 1],
    name.replace('\x01', '\\u0001'),
  ]);
});

it("SARIF past GitHub's limit is whole, and gets a notice", () => {
  const { stdout, stderr } = new Folder({ 'a.py': 'x = 1 \n'.repeat(25_001) }).lint('--format', 'sarif');
  expect([JSON.parse(stdout).runs[0].results.length, stderr]).toEqual([
    25_001,
    expect.stringContaining('GitHub rejects'),
  ]);
});

it('a report is written while it is made', () => {
  const events = [];
  function* pieces() {
    for (const letter of 'ab') {
      events.push(`made ${letter}`);
      yield letter.repeat(2 ** 16);
    }
  }
  printPieces(pieces(), (text) => text && events.push(`wrote ${text[0]}`));
  expect(events).toEqual(['made a', 'wrote a', 'made b', 'wrote b']);
});

describe('an overview', () => {
  const files = { 'a.py': 'x = 1 \n', 'lib/b.py': `${TYPO}# Hieght is what we measure.\n`, 'vendor/c.py': TYPO };

  it('--statistics counts by check, word and folder', () => {
    const folder = new Folder(files);
    expect(folder.lint('--statistics', '--quiet')).toMatchObject({
      status: 1,
      stdout:
        'By check\n  2  file/spelling_error\n  1  file/trailing_whitespace\n\nBy word\n  2  hieght\n\nBy folder\n  2  lib/\n  1  ./\n\n',
    });
    expect(folder.lint('--statistics', '--format', 'json').stdout).toContain(
      '{"by":"word","name":"hieght","count":2}\n',
    );
    expect(folder.lint('--statistics', '--format', 'sarif').status).toBe(2);
  });

  it('the summary counts what is skipped, and what the baseline hides', () => {
    const folder = new Folder(files);
    folder.lint('--update-baseline');
    expect(folder.lint('--format', 'pretty').stdout).toMatch(
      /Read 2 files and skipped 1;.*The baseline hides 3 findings/,
    );
  });
});

it('suggestions that are far behind the first are kept only in the polysquare preset', () => {
  const suggestionsIn = (preset) => findingsOf({ 'a.md': 'We measure the hieght of it.\n' }, { preset })[0].suggestions;
  expect([suggestionsIn('recommended'), suggestionsIn('polysquare').length]).toEqual([['height'], 4]);
});

it.each([
  ['a.md', 'We measure the hieght of it.\n', {}, 'Misspelled word "hieght", perhaps you meant "height"'],
  ['a.py', 'max_hieght = 1\n', {}, 'Misspelled word "hieght" in a name, perhaps you meant "height"'],
  ['a.md', 'Wait for for the tide.\n', {}, 'Doubled word "for for"'],
  [
    'a.md',
    'One word.\n',
    { spelling: { corrections: { word: 'term' } } },
    'Misspelled word "word", perhaps you meant "term"',
  ],
  ['a.py', 'a = 1 \n', {}, 'Trailing whitespace'],
])('a person reads the finding in %s with %j with its words in quotes', (path, text, settings, readable) => {
  expect(findingsOf({ [path]: text }, settings).map(readableMessage)).toEqual([readable]);
});

it('a person reads several suggestions as a list', () => {
  const [finding] = findingsOf({ 'a.md': 'We measure the hieght of it.\n' }, { preset: 'polysquare' });
  expect(readableMessage(finding)).toMatch(/, perhaps you meant "height", "\w+", "\w+" or "\w+"$/);
});

it('shows the name, and no line of the file, for a finding on a name', () => {
  const folder = new Folder({ 'neccessary/a.md': 'Another matter.\n' }).commit();
  expect(folder.lint('--format', 'pretty').stdout).toMatch(/\n {6}neccessary\/a\.md\n {6}\^{10}\n/);
  expect(folder.run(LINT, ['--format', 'html'], { cwd: 'neccessary' }).stdout).toContain('["","neccessary",""]');
});
