// /test/commands/safety.test.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
  utimesSync,
  watch,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixFiles } from '../../dist/index.js';
import { rewriteFile } from '../../src/project/writing/replace.js';
import { Folder, LINT, STYLE, scriptOf, settingsFile } from '../support/folder.js';

function inShell(folder, script) {
  return spawnSync('bash', ['-c', script, process.execPath, scriptOf(LINT)], {
    cwd: folder.root,
    env: folder.env,
    encoding: 'utf8',
  });
}

describe('writes', () => {
  it("keep each file's mode, and a named symbolic link", () => {
    const folder = new Folder({ 'a.py': 'a \n', 'b.py': 'b \n', '../target': 'c \n' });
    chmodSync(folder.path('a.py'), 0o775);
    chmodSync(folder.path('b.py'), 0o600);
    symlinkSync('../target', folder.path('link.py'));
    expect(folder.lint('--fix', '.', 'link.py').status).toBe(0);
    expect(['a.py', 'b.py'].map((name) => statSync(folder.path(name)).mode & 0o777)).toEqual([0o775, 0o600]);
    expect([lstatSync(folder.path('link.py')).isSymbolicLink(), folder.read('../target')]).toEqual([true, 'c\n']);
  });

  it('leave and name a read-only or hard-linked file, whose findings still count', () => {
    const folder = new Folder({ 'a.py': 'a \n', 'b.py': 'b \n', 'c.py': 'c \n' });
    chmodSync(folder.path('a.py'), 0o444);
    linkSync(folder.path('b.py'), folder.path('../twin'));
    const { status, stdout, stderr } = folder.lint('--fix');
    expect([status, stdout.match(/FIXED/g).length]).toEqual([1, 1]);
    expect(stderr).toMatch(/^a.py: .*read-only\nb.py: .*hard links.*\n$/);
    expect(['a.py', 'b.py', 'c.py'].map((name) => folder.read(name))).toEqual(['a \n', 'b \n', 'c\n']);
  });

  it('leave a file that was edited after it was read', async () => {
    const folder = new Folder({ 'a.txt': 'a \n' });
    const editor = { name: 'test/editor', inspect: () => (folder.write({ 'a.txt': 'edited \n' }) ? [] : []) };
    const { notices } = await fixFiles(['.'], { cwd: folder.root, checks: [editor] });
    expect(notices).toEqual(['a.txt: not fixed, because it changed after it was read']);
    const writing = rewriteFile(folder.path('a.txt'), Buffer.from('edited \n'), Buffer.from('edited\n'));
    folder.write({ 'a.txt': 'edited again\n' });
    await expect(writing).rejects.toThrow('changed after it was read');
    expect([readdirSync(folder.root), folder.read('a.txt')]).toEqual([['a.txt'], 'edited again\n']);
  });

  it('lose nothing when the disk fills up', () => {
    const folder = new Folder({ ...settingsFile({ header: { notice: 'So it goes. '.repeat(400) } }), 'a.py': 'a\n' });
    // A limit on the size of files cuts a write short, as a full disk does.
    const fill = () => inShell(folder, 'trap "" XFSZ; ulimit -f 2; "$0" "$1" --fix --no-cache');
    expect(fill()).toMatchObject({ status: 2, stderr: 'error: a.py: not fixed: file too large\n' });
    folder.write({ 'b.py': 'b \n'.repeat(2000) });
    expect(fill()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the undo record could not be written'),
    });
    expect([readdirSync(folder.root).length, folder.read('a.py'), folder.read('b.py').length]).toEqual([
      3,
      'a\n',
      6000,
    ]);
  });

  it('leave a file whose encoding cannot hold the fix', () => {
    const folder = new Folder({
      ...settingsFile({ header: { notice: '海' } }),
      'a.py': Buffer.from('a = "\xe9"\n', 'latin1'),
    });
    expect(folder.lint('--fix')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.py: not fixed, because its encoding'),
    });
  });
});

describe('--undo', () => {
  it('restores the last run that wrote, but no file edited since', () => {
    const folder = new Folder({ 'lib/a.txt': 'a \n', 'lib/b.txt': 'b \n' }).commit();
    folder.run(STYLE, ['a.txt', 'b.txt', '--fix'], { cwd: 'lib' });
    folder.write({ 'lib/b.txt': 'edited\n' }).lint('--fix');
    expect(folder.run(LINT, ['--undo'], { cwd: 'lib' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('b.txt: not restored'),
    });
    expect([folder.read('lib/a.txt'), folder.read('lib/b.txt')]).toEqual(['a \n', 'edited\n']);
  });

  it('keeps the record of a file that it could not restore, and then drops it', () => {
    const folder = new Folder({ 'a.py': 'a \n' });
    folder.lint('--fix');
    expect(folder.write({ 'a.py': 'b\n' }).lint('--undo').status).toBe(1);
    expect([folder.write({ 'a.py': 'a\n' }).lint('--undo').status, folder.read('a.py')]).toEqual([0, 'a \n']);
    expect(folder.lint('--undo').stderr).toBe('There is no fix run to undo.\n');
  });

  it('says when there is nothing to undo, and refuses a damaged record', () => {
    const folder = new Folder({ 'a.py': 'a \n' });
    expect(folder.lint('--undo')).toMatchObject({ status: 0, stderr: 'There is no fix run to undo.\n' });
    folder.lint('--fix');
    const records = '../.local/state/polysquare-lint/undo';
    folder.write({ [`${records}/${readdirSync(folder.path(records))[0]}`]: '{"version":1}\n{"file' });
    expect(folder.lint('--undo')).toMatchObject({ status: 2, stderr: expect.stringContaining('damaged') });
  });

  it('works without a writable home', () => {
    const folder = new Folder({ 'a.py': 'a \n', '../.local': '' });
    expect([folder.lint('--fix').status, folder.read('a.py')]).toEqual([0, 'a\n']);
    expect([folder.lint('--undo').status, folder.read('a.py')]).toEqual([0, 'a \n']);
  });
});

describe('limits and failures', () => {
  it('refuses a named file past the size limit, and notes a walked one', () => {
    const folder = new Folder({ a: 'a\n'.repeat(600) });
    expect(folder.lint('a', '--max-file-size', '1k')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--max-file-size'),
    });
    expect(folder.lint('--max-file-size', '1k')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('a: skipped'),
    });
  });

  it.each([
    { blockRegexps: ['(a+)+b'] },
    { spelling: { filters: ['(a+)+b'] } },
    { ignoreBlocks: [{ open: '(a+)+b', close: 'c' }] },
  ])('stops and names the endless expression in %j', (settings) => {
    const folder = new Folder({ ...settingsFile(settings), 'a.txt': `${'a'.repeat(45)}\n` });
    expect(folder.lint()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a\.txt: the expression \(a\+\)\+b/),
    });
  });

  it('checks the other files beside one that cannot be read, and when stamps cannot be written', () => {
    const folder = new Folder({ a: 'a \n', taken: '' });
    expect(folder.lint('gone', '/dev/null', 'a', '--stamp-file-path', 'taken/stamps')).toEqual({
      status: 2,
      stdout: 'a:1:2 [file/trailing_whitespace] Trailing whitespace\n',
      stderr: expect.stringMatching(/stamps were not saved[\s\S]*null: it is not a regular file[\s\S]*gone: no such/),
    });
  });

  it('keeps its status when the reader closes the pipe, and fails when the output is full', () => {
    const folder = new Folder({ 'a.c': 'a \n'.repeat(20_000) });
    expect(inShell(folder, 'set -o pipefail; "$0" "$1" | head -n 1')).toMatchObject({ status: 1, stderr: '' });
    expect(inShell(folder, 'trap "" XFSZ; ulimit -f 1; "$0" "$1" --no-cache > ../out').status).toBe(2);
  });
});

describe('many processes', () => {
  it('lose no term, though a killed one left its lock', async () => {
    const names = Array.from({ length: 12 }, (_, at) => `term_${at}`);
    const folder = new Folder({
      ...Object.fromEntries(names.map((name) => [`${name}.py`, `${name} = 1  # A weedz.\n`])),
      '.polysquarerc': 'spelling: { dictionaries: [./sea] }\n',
      'sea.aff': '',
      'sea.dic': '1\nweedz\n',
    });
    mkdirSync(folder.path('terms.lock'));
    utimesSync(folder.path('terms.lock'), 1e9, 1e9);
    const shared = [
      '--whitelist=file/spelling_error',
      '--log-technical-terms-to=terms',
      '--stamp-file-path=stamps',
      '--spellcheck-cache=words',
    ];
    const statuses = await Promise.all(names.map((name) => folder.start(STYLE, [...shared, `${name}.py`]).status));
    expect(statuses).toEqual(names.map(() => 0));
    expect(folder.read('terms')).toBe(`${names.sort().join('\n')}\n`);
  });

  it.each([
    ['SIGKILL', 1],
    ['SIGKILL', 70],
    ['SIGKILL', 310],
    ['SIGINT', 130],
  ])(
    'a fix run that gets %s at file event %i leaves each file old or new, and can be undone',
    async (signal, moment) => {
      const [before, after] = ['a \n', 'a\n'].map((line) => line.repeat(10));
      const names = Array.from({ length: 400 }, (_, at) => `${at}.py`);
      const folder = new Folder(Object.fromEntries(names.map((name) => [name, before])));
      const { child, status } = folder.start(LINT, ['--fix']);
      let events = 0;
      const watcher = watch(folder.root, () => ++events === moment && child.kill(signal));
      expect(await status).not.toBe(0);
      watcher.close();
      expect(names.filter((name) => ![before, after].includes(folder.read(name)))).toEqual([]);
      expect(folder.lint('--undo').status).toBe(0);
      expect(names.filter((name) => folder.read(name) !== before)).toEqual([]);
    },
  );
});
