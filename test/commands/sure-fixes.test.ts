// /test/commands/sure-fixes.test.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { Folder, LINT, ROOT, STYLE } from '../support/folder.js';

function committed(folder) {
  folder.git('init');
  folder.git('add', '.');
  folder.git('commit', '-m', 'Start');
  return folder;
}

it('a link that git has checked out as a file is left', () => {
  const folder = new Folder({ 'b.md': 'Tides.\n' });
  symlinkSync('b.md', folder.path('a.md'));
  committed(folder).git('config', 'core.symlinks', 'false');
  rmSync(folder.path('a.md'));
  folder.git('checkout', '--', 'a.md');
  expect([folder.lint('--fix').status, folder.read('a.md')]).toEqual([0, 'b.md']);
});

it('--explain-word names the exception that decides, and no feature that the word lacks', () => {
  const folder = new Folder({
    'a.py': 'get("https://example.com/recieve")\n',
    'b.md': 'Fix the typo recieve -> receive here.\n',
  });
  const { stdout } = folder.lint('--explain-word', 'recieve');
  expect(stdout).toContain('a.py:1:26: accept\n  The exception nonWord decides');
  expect(stdout).toContain('The exception namedTypo decides');
  expect(stdout).not.toMatch(/: 0$/m);
});

it('the clone script fetches the named commits, and names those that it cannot', () => {
  const origin = committed(new Folder({ 'a.md': 'Tides.\n' }));
  const [owner, commit] = [
    path.basename(origin.home),
    spawnSync('git', ['rev-parse', 'HEAD'], { cwd: origin.root }).stdout,
  ];
  const folder = new Folder({ 'a.tsv': `repository\tcommit\n${owner}/project\t${commit}${owner}/none\t${commit}` });
  const args = [folder.path('clones'), '--from', path.dirname(origin.home), '--table', folder.path('a.tsv')];
  const { status, stderr } = spawnSync('npx', ['tsx', 'scripts/clone.ts', ...args], { cwd: ROOT, encoding: 'utf8' });
  expect([status, existsSync(folder.path(`clones/${owner}+project/objects`))]).toEqual([1, true]);
  expect(stderr.match(/\w+(?= \w+ could not be cloned)/g)).toEqual(['none']);
});

it('--undo takes back the newer of a fix from a subfolder and one of the whole project', () => {
  const folder = new Folder({ '.polysquarerc.json': '{}\n', 'a.py': 'a = 1 \n', 'dock/b.py': 'b = 1 \n' });
  folder.run(STYLE, ['b.py', '--fix-what-you-can', '--whitelist', 'file/trailing_whitespace'], { cwd: 'dock' });
  folder.lint('--fix');
  folder.run(LINT, ['--undo'], { cwd: 'dock' });
  expect([folder.read('a.py'), folder.read('dock/b.py')]).toEqual(['a = 1 \n', 'b = 1\n']);
});
