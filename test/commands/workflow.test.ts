// /test/commands/workflow.test.ts
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { Validator } from '@cfworker/json-schema';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder, LINT, settingsFile } from '../support/folder.js';

const OLD = '# Measure the hieght.';
const NEW = '# It is neccessary.';
const BASELINE = '.polysquare-baseline.json';

describe('the baseline', () => {
  it('survives moved and edited lines, and reports one more occurrence at its own line', () => {
    const folder = new Folder({ 'a.py': lines(OLD, NEW) });
    expect(folder.lint('--update-baseline').status).toBe(0);
    folder.write({ 'a.py': lines('# The hieght is new.', '', `${NEW} Truly.`, OLD) });
    expect(folder.places()).toEqual(['a.py:1 hieght']);
    expect(folder.places('--no-baseline')).toHaveLength(3);
    folder.lint('--fix');
    expect(folder.read('a.py')).toBe(lines('# The height is new.', '', `${NEW} Truly.`, OLD));
  });

  it('drops what is gone, and keeps the files and checks outside the run', () => {
    const folder = new Folder({ 'lib/a.py': `${OLD} \n`, 'lib/b.py': lines(NEW), 'c.py': 'c \n' });
    folder.lint('--update-baseline');
    rmSync(folder.path('lib/b.py'));
    folder
      .write({ 'lib/a.py': 'a\n', 'c.py': 'c\n' })
      .lint('lib', '--update-baseline', '--whitelist', 'file/spelling_error');
    expect(JSON.parse(folder.read(BASELINE)).findings.map(({ path, check }) => `${path} ${check}`)).toEqual([
      'c.py file/trailing_whitespace',
      'lib/a.py file/trailing_whitespace',
    ]);
  });

  it('opens a stored file of version 1', () => {
    const entry = '{"path":"a.py","check":"file/spelling_error","word":"hieght","line":"AAAAAAAA"}';
    expect(
      new Folder({ 'a.py': lines(OLD), [BASELINE]: `\uFEFF{"version":1,"findings":[${entry}]}` }).places(),
    ).toEqual([]);
  });

  it('still hides a word that is now reported by another spelling check, or as part of a name', () => {
    const folder = new Folder({ 'a.py': lines('say("The hieght is wrong")', 'max_recieved = 1') });
    folder.lint('--update-baseline');
    const stored = folder
      .read(BASELINE)
      .replace('string_spelling', 'spelling_error')
      .replace('recieved', 'max_recieved');
    expect(folder.write({ [BASELINE]: stored }).places()).toEqual([]);
    expect(folder.places('--no-baseline')).toEqual(['a.py:1 hieght', 'a.py:2 recieved']);
  });

  it.each(['<<<<<<< HEAD', '{"version":2,"findings":[]}', '{"version":1,"findings":[1]}'])(
    'refuses and keeps %s',
    (content) => {
      const folder = new Folder({ [BASELINE]: content });
      expect(folder.lint('--update-baseline')).toMatchObject({ status: 2, stderr: expect.stringContaining(BASELINE) });
      expect(folder.read(BASELINE)).toBe(content);
    },
  );
});

describe('--since', () => {
  it('starts from the merge base, follows renames, and works in a subfolder', () => {
    const filler = lines(...'abcdefgh'.split('').map((name) => `${name} = 1`));
    const folder = new Folder({ 'lib/a.py': lines(OLD) + filler, 'b.py': 'b \n' }).commit();
    folder.git('checkout', '-b', 'work');
    folder.git('checkout', 'main');
    folder.write({ 'b.py': 'b\n' }).commit().git('checkout', 'work');
    folder.git('mv', 'lib/a.py', 'lib/"é" [1].py');
    folder.write({ 'lib/"é" [1].py': lines(OLD) + filler + lines(NEW), 'c.py': 'c \n' });
    expect(folder.places('--since', 'main')).toEqual(['c.py:1', 'lib/"é" [1].py:10 neccessary']);
    folder.run(LINT, ['--since', 'main', '--fix'], { cwd: 'lib' });
    expect([folder.read('lib/"é" [1].py'), folder.read('c.py')]).toEqual([
      lines(OLD) + filler + lines('# It is necessary.'),
      'c \n',
    ]);
  });

  it('takes everything for new before the first commit, and names a wrong ref or folder', () => {
    const folder = new Folder({ 'a.py': 'a \n' });
    expect(folder.lint('--since', 'HEAD')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a git repository'),
    });
    folder.git('init');
    expect(folder.places('--since', 'HEAD')).toEqual(['a.py:1']);
    expect(folder.commit().lint('--since=--output=x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no commit named --output=x'),
    });
  });
});

describe('--staged', () => {
  it('fixes and stages a file, but leaves one with unstaged work', () => {
    const folder = new Folder({ 'old.py': 'a \n' }).commit().write({ 'a.py': lines(OLD), 'b.py': lines(NEW) });
    folder.git('add', '.');
    folder.write({ 'b.py': 'b = 1\n' });
    expect(folder.places('--staged')).toEqual(['a.py:1 hieght', 'b.py:1 neccessary']);
    expect(folder.lint('--staged', '--fix')).toMatchObject({
      status: 1,
      stderr: 'b.py: not fixed, because it has unstaged changes\n',
    });
    expect([folder.git('show', ':a.py'), folder.git('show', ':b.py'), folder.read('b.py')]).toEqual([
      '# Measure the height.\n',
      lines(NEW),
      'b = 1\n',
    ]);
  });

  it('checks only the staged lines together with --since', () => {
    const folder = new Folder({ 'a.py': lines(OLD) }).commit().write({ 'a.py': lines(OLD, NEW) });
    folder.git('add', '.');
    expect(folder.places('--staged', '--since', 'HEAD')).toEqual(['a.py:2 neccessary']);
  });
});

it('--diff prints a patch that gives the same bytes as --fix', () => {
  const files = {
    'a b.py': Buffer.from('# Caf\xe9 \r\nx', 'latin1'),
    'é"\t.py': lines(OLD),
    'long.txt': 'a \n'.repeat(2000),
  };
  const [patched, fixed] = [new Folder(files), new Folder(files)];
  const { status, stdout } = patched.run(LINT, ['--diff'], { encoding: 'buffer' });
  expect([status, patched.read('long.txt')]).toEqual([1, files['long.txt']]);
  execFileSync('git', ['apply'], { cwd: patched.root, input: stdout, stdio: 'pipe' });
  fixed.lint('--fix');
  for (const name of Object.keys(files))
    expect(readFileSync(patched.path(name))).toEqual(readFileSync(fixed.path(name)));
});

it('--stdin-filename checks and fixes its input, and never the file', () => {
  const folder = new Folder({ 'a.py': 'a \n', '.polysquarerc': 'exclude: [b.py]\n' });
  const run = (...args) => folder.run(LINT, ['--stdin-filename', ...args], { input: lines(OLD) });
  expect(run('a.py')).toMatchObject({ status: 1, stdout: expect.stringMatching(/^a\.py:1:15 .*hieght.*\n$/) });
  expect(run('a.py', '--fix')).toMatchObject({ status: 0, stdout: '# Measure the height.\n' });
  expect(run('b.py', '--fix').stdout).toBe(lines(OLD));
  expect(folder.read('a.py')).toBe('a \n');
});

describe('formats', () => {
  const odd = 'a,:%\n\u001b.py';

  it('json has the places, the suggestions and the fix', () => {
    const place = { line: 1, column: 15, endLine: 1, endColumn: 21 };
    expect(JSON.parse(new Folder({ [odd]: lines(OLD) }).lint('--format', 'json', '--fix').stdout)).toEqual({
      path: odd,
      ...place,
      check: 'file/spelling_error',
      message: expect.stringContaining('hieght'),
      word: 'hieght',
      suggestions: expect.arrayContaining(['height']),
      confidence: expect.toSatisfy((value) => value >= 0.9 && value <= 1),
      fix: { ...place, text: 'height' },
      fixed: true,
    });
  });

  it.each([
    ['text', 'a,:%\\u000a\\u001b.py:1:2 [file/trailing_whitespace] Trailing whitespace\n'],
    [
      'github',
      '::error file=a%2C%3A%25%0A\\u001b.py,line=1,endLine=1,col=2,endColumn=3,title=file/trailing_whitespace::a,:%25%0A\\u001b.py:1:2: Trailing whitespace\n',
    ],
  ])('%s keeps a name as text', (format, output) => {
    expect(new Folder({ [odd]: 'a \n' }).lint('--format', format).stdout).toBe(output);
  });

  it('sarif is valid by its schema', () => {
    const log = JSON.parse(new Folder({ [odd]: `${OLD} `, 'b.py': '# Is is so?\n' }).lint('--format', 'sarif').stdout);
    const validator = new Validator(sarifSchema, '4');
    expect(log.runs[0].results).toHaveLength(4);
    expect(validator.validate(log).errors).toEqual([]);
    expect(validator.validate({ ...log, runs: [{}] }).valid).toBe(false);
  });

  it('pretty groups by file, underlines by width, clips long lines and sums up', () => {
    const folder = new Folder({
      'a.py': lines(
        '#\t海 Copy it fomr the list.',
        `# ${'so on and '.repeat(30)}hieght ${'and so on '.repeat(30)}end.`,
      ),
    });
    const rows = folder.lint('--format', 'pretty').stdout.split('\n');
    expect(rows.slice(2, 4)).toEqual(['      #    海 Copy it fomr the list.', '                      ^^^^']);
    expect(rows[5]).toMatch(/^ {6}….{70,92}…$/);
    expect(rows[6].indexOf('^^^^^^')).toBe(rows[5].indexOf('hieght'));
    expect(rows.at(-3)).toBe('2 findings in 1 file. 1 can be fixed with --fix. Review the words with --interactive.');
  });
});

describe('headers of a real project', () => {
  const source = (years) => `# Copyright ${years} Reef\n#\n# The terms are at\n#   reef.test\n\nx = 1\n`;

  it('--init proposes the notice that most files have', () => {
    const folder = new Folder({ 'a.py': source('2019'), 'b.py': `# Adds.\n${source('2020-2022')}`, 'c.py': 'x = 1\n' });
    folder.lint('--init');
    expect(JSON.parse(folder.read('.polysquarerc.json')).header).toEqual({
      layout: 'plain',
      notice: 'Copyright {year} Reef\n\nThe terms are at\n  reef.test',
    });
    expect(folder.places()).toEqual(['c.py:1']);
  });

  it('updateYear extends the years of the files that changed this year', () => {
    const header = { layout: 'plain', notice: 'Copyright {year} Reef', updateYear: true };
    const names = ['old.py', 'moved.py', 'committed.py', 'edited.py'];
    const folder = new Folder({
      ...settingsFile({ header }),
      ...Object.fromEntries(names.map((name) => [name, `${source('2019')}# ${name}\n`])),
    });
    folder.env.GIT_COMMITTER_DATE = '2019-06-01T12:00:00';
    folder.commit();
    delete folder.env.GIT_COMMITTER_DATE;
    folder.git('mv', 'moved.py', 'renamed.py');
    folder.write({ 'committed.py': source('2019') }).commit();
    folder.git('clone', '--depth=1', `file://${folder.root}`, '../shallow');
    expect(folder.run(LINT, [], { cwd: '../shallow' }).stdout).toBe('');
    folder.write({ 'edited.py': source('2019-2020') });
    expect(folder.places('--fix')).toEqual(['committed.py:1', 'edited.py:1']);
    expect(folder.read('edited.py')).toBe(source(`2019-${new Date().getFullYear()}`));
  });
});

describe('what was not read', () => {
  it('gets a notice if it is named', () => {
    const folder = new Folder({ 'a.reef': 'The hieght.\n', 'b.ipynb': '{ "cells": [\n' });
    expect(folder.lint().stderr).toBe('');
    expect(folder.lint('a.reef', 'b.ipynb').stderr).toMatch(/^a\.reef: .*no reader.*\nb\.ipynb: .*no reader/);
  });

  it('is counted in the summary, most frequent first', () => {
    const folder = new Folder({ 'a.reef': 'a\n', 'a.tide': 'a\n', 'b.tide': 'a\n', 'a.md': 'Fine.\n' });
    expect(folder.lint('--format=pretty').stdout).toContain('Read 4 files. Without a reader: .tide (2), .reef (1).');
  });
});

it('--explain-word gives the verdict of the run for each place', () => {
  const folder = new Folder({
    'a.py': lines('# Gives the neccessary water.', 'fail("It lacks the neccessary water")'),
  });
  expect(folder.lint('--explain-word', 'neccessary').stdout).toMatch(
    /Verdict: +rewrite\n\na\.py:1:13: rewrite\n[\s\S]*\na\.py:2:20: report as file\/string_spelling/,
  );
});

it.each([[[]], [['b.py', 'a', 'a.py']]])('--diff lists the files by path, given %j', (paths) => {
  const folder = new Folder({ 'a.py': 'x = 1 \n', 'a/c.py': 'x = 1 \n', 'b.py': 'x = 1 \n' });
  expect(folder.lint('--diff', ...paths).stdout.match(/(?<=^\+{3} b\/)\S+/gm)).toEqual(['a.py', 'a/c.py', 'b.py']);
});
