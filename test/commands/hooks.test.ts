// /test/commands/hooks.test.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folder, LINT, ROOT, scriptOf } from '../support/folder.js';

const TYPO = '# Measure the hieght of it.\n';
const FIXED = '# Measure the height of it.\n';
const COMMAND = `"${process.execPath}" "${scriptOf(LINT)}"`;
const SKIPPED = {
  'vendor/b.py': TYPO,
  'test/fixtures/c.txt': 'no line end',
  'd.py': `# @generated\n${TYPO}`,
  'node_modules/e.py': TYPO,
  'f.lock': 'a \n',
  'g.bin': Buffer.from([0, 1]),
};

describe('--hook', () => {
  it.each([[[]], [['--staged']]])('reports and says just what a walk does, with %j', (flags) => {
    const folder = new Folder({ 'a.py': TYPO, 'h.reef': 'a \n', ...SKIPPED });
    symlinkSync('a.py', folder.path('link.py'));
    folder.git('init');
    folder.git('add', '.');
    const walked = folder.lint();
    expect(walked.stdout).toMatch(/^a\.py:.*\nh\.reef:.*\n$/);
    expect(folder.lint('--hook', ...flags, ...folder.git('ls-files').trim().split('\n'))).toEqual(walked);
  });

  it('checks a commit message, which no walk reaches, and names a file that is missing', () => {
    const folder = new Folder({ 'a.py': FIXED }).commit().write({ '.git/COMMIT_EDITMSG': TYPO.slice(2) });
    expect(folder.lint('--hook', '.git/COMMIT_EDITMSG').stdout).toContain('hieght');
    expect(folder.lint('--hook', '--', 'gone.py')).toMatchObject({ status: 2 });
  });
});

it.each([[['a.py']], [['--include', 'a.py']], [['--all']]])(
  'git commit %j with a fixing hook leaves the fix in the commit and the index',
  (args) => {
    const folder = new Folder({ 'a.py': 'a = 1\n', 'b.py': 'b = 1\n' }).commit();
    folder.write({
      '.git/hooks/pre-commit': `#!/bin/sh\n${COMMAND} --staged --fix\n`,
      'a.py': TYPO,
      'b.py': 'b = 2\n',
    });
    chmodSync(folder.path('.git/hooks/pre-commit'), 0o755);
    folder.git('add', 'b.py');
    folder.git('commit', '--message=More', ...args);
    expect(['HEAD:a.py', ':a.py', ':b.py'].map((name) => folder.git('show', name))).toEqual([FIXED, FIXED, 'b = 2\n']);
  },
);

describe('filters', () => {
  const withFilter = (folder, clean) => {
    for (const [key, value] of Object.entries({ clean, smudge: 'false', required: 'true' }))
      folder.git('config', `filter.big.${key}`, value);
    return folder;
  };

  it.each(['--since=HEAD', '--staged'])('are not run by %s for a binary file or a clean one', (flag) => {
    const folder = new Folder({ '.gitattributes': '*.dat filter=big\n', 'a.dat': '\0a', 'b.dat': 'a\n' }).commit();
    withFilter(folder, 'cat').write({ 'a.dat': '\0ab', 'b.dat': 'ab\n', 'c.py': TYPO }).git('add', '.');
    expect(folder.places(flag)).toEqual(['c.py:1 hieght']);
  });

  it('name the file for which they fail, and the others are checked', () => {
    const folder = new Folder({ '.gitattributes': 'a.py filter=big\n', 'a.py': FIXED }).commit();
    expect(
      withFilter(folder, 'cat')
        .write({ 'a.py': `${TYPO}a = 1\n`, 'c.py': TYPO })
        .lint('--since=HEAD'),
    ).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/^c\.py:.*\n$/),
      stderr: expect.stringMatching(/^error: a\.py: git: .*\n$/),
    });
  });

  it('of Git LFS are never run: an old version comes from its storage, or gets a notice', () => {
    const id = createHash('sha256').update(TYPO).digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize ${TYPO.length}\n`;
    const folder = new Folder({ '.gitattributes': '*.py filter=big\n', 'a.py': pointer }).commit();
    withFilter(folder, 'cat').write({ 'a.py': `${TYPO}a = 1 \n` });
    expect(folder.lint('--since=HEAD')).toMatchObject({ status: 0, stderr: expect.stringContaining('Git LFS') });
    folder.write({ [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: TYPO });
    expect(folder.places('--since=HEAD')).toEqual(['a.py:2']);
  });
});

it.each(['text', 'pretty', 'json'])('neither a name nor a line is a command to a CI runner in %s', (format) => {
  const names = ['::warning::a.py', ' ::error::b.py', 'c ##[group]c.py', '##vso[task.complete]d.py'];
  const folder = new Folder({
    ...Object.fromEntries(names.map((name) => [name, '::endgroup:: \n'])),
    '::debug::e': '\0',
  });
  const { stdout, stderr } = folder.lint('--format', format, '.', '::debug::e');
  expect(stdout.match(/Trailing whitespace/g)).toHaveLength(names.length);
  expect(stderr).toContain('not a text file');
  expect(stdout + stderr).not.toMatch(/^\s*::|##(?:vso)?\[/m);
});

it('JSON keeps a name that looks like a command', () => {
  expect(new Folder({ '##[a].py': 'a \n' }).places()).toEqual(['##[a].py:1']);
});

describe.skipIf(spawnSync('pre-commit', ['--version']).status !== 0)('under pre-commit', () => {
  /** The published hooks, with the built command in place of an installation. */
  function adopt(files, hooks) {
    const manifest = readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8')
      .replaceAll('language: node', 'language: system')
      .replace(/entry: polysquare-lint(.*)/g, (_, args) => `entry: ${JSON.stringify(COMMAND + args)}`);
    const source = new Folder({ '.pre-commit-hooks.yaml': manifest }).commit();
    const repos = [{ repo: source.root, rev: source.git('rev-parse', 'HEAD').trim(), hooks }];
    const folder = new Folder({ ...files, '.pre-commit-config.yaml': `${JSON.stringify({ repos })}\n` }).commit();
    const preCommit = (...args) =>
      spawnSync('pre-commit', args, { cwd: folder.root, env: folder.env, encoding: 'utf8' });
    preCommit('install', '--hook-type=pre-commit', '--hook-type=commit-msg');
    return { folder, preCommit };
  }
  const FILE_HOOK = { id: 'polysquare-lint', args: ['--fix'] };

  it('the file hook fixes files, passes once a walk does, and leaves the commit message', () => {
    const { folder, preCommit } = adopt({ 'a.py': TYPO, ...SKIPPED }, [FILE_HOOK]);
    expect([preCommit('run', '--all-files').status, folder.read('a.py')]).toEqual([1, FIXED]);
    expect([folder.lint().status, preCommit('run', '--all-files').status]).toEqual([0, 0]);
    folder.git('commit', '--all', '--message', TYPO.slice(2));
    expect(folder.git('log', '-1', '--format=%s')).toBe(TYPO.slice(2));
  });

  it('the message hook refuses a typo, and lets a sound message pass', () => {
    const { folder } = adopt({ 'a.py': FIXED }, [FILE_HOOK, { id: 'polysquare-lint-commit-msg' }]);
    expect(() => folder.git('commit', '--allow-empty', '--message', TYPO.slice(2))).toThrow(/COMMIT_EDITMSG:1.*hieght/);
    folder.git('commit', '--allow-empty', '--message', FIXED.slice(2));
    expect(folder.git('log', '-1', '--format=%s')).toBe(FIXED.slice(2));
  });
});
