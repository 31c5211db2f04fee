// /test/commands/recipes.test.ts
//
// Runs the manual's recipes for hooks and CI, and the script of the GitHub Action.
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { loadYaml } from 'cosmiconfig/dist/loaders.js';
import { describe, expect, it } from 'vitest';
import { Folder, LINT, ROOT, scriptOf } from '../support/folder.js';

const TYPO = '# We measure the hieght of it.\n';
const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const recipe = (page, start) => new RegExp(`\`\`\`yaml\\n(${start}.*?)\`\`\``, 's').exec(read(`docs/${page}.md`))[1];
const lacks = (program) => spawnSync(program, ['--version']).status !== 0;

function withLinter(files) {
  const folder = new Folder({ '.gitignore': 'node_modules\n', ...files }).commit();
  mkdirSync(folder.path('node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, folder.path('node_modules/polysquare-lint'));
  symlinkSync(scriptOf(LINT), folder.path(`node_modules/.bin/${LINT}`));
  return folder;
}

function shell(folder, script, env = {}) {
  return spawnSync('bash', ['-ec', script], { cwd: folder.root, env: { ...folder.env, ...env }, encoding: 'utf8' });
}

describe('the GitHub Action', () => {
  const step = loadYaml('action.yml', read('action.yml')).runs.steps.find(({ run }) => run);

  function runAction(folder, inputs = {}) {
    const filled = Object.entries(step.env).map(([name, value]) => [
      name,
      inputs[/inputs\.([\w-]+)/.exec(value)[1]] ?? '',
    ]);
    const runner = { CI: 'true', GITHUB_ACTION_PATH: ROOT, GITHUB_WORKSPACE: folder.root, RUNNER_TEMP: folder.home };
    return shell(folder, step.run, { ...runner, ...Object.fromEntries(filled) });
  }

  it('annotates the whole project on a push, and the changed lines in a pull request', () => {
    const folder = withLinter({ 'a.py': TYPO });
    const base = folder.git('rev-parse', 'HEAD').trim();
    folder.write({ 'b.py': TYPO }).commit();
    const [push, pull] = [runAction(folder), runAction(folder, { since: base })];
    expect([push.status, push.stdout.match(/^::error file=[\w.]+/gm)]).toEqual([
      1,
      ['::error file=a.py', '::error file=b.py'],
    ]);
    expect(pull.stdout).toMatch(/^::error file=b\.py,.*\n$/);
    expect(readdirSync(folder.path('../polysquare-lint/stamps'))).not.toEqual([]);
  });

  it('keeps its inputs as text', () => {
    const name = '-a $(touch ran) *.py';
    const folder = withLinter({ [name]: TYPO, 'b.py': TYPO });
    const { status, stdout } = runAction(folder, {
      paths: `${name}\r\n\n`,
      args: '--exit-zero\n--block-regexps\n`touch ran`',
    });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^::error file=-a \$\(touch ran\) \*\.py,.*\n$/)]);
    expect(runAction(folder, { since: '"; touch ran; "' }).status).toBe(2);
    expect([existsSync(folder.path('ran')), step.run.includes('${{')]).toEqual([false, false]);
  });

  it('installs its own linter once, for a project that has none', () => {
    const folder = new Folder({
      'a.py': TYPO,
      '../bin/npm': `#!/bin/sh\necho >> ../installs\nmkdir -p "$3/node_modules" && ln -s "${ROOT}" "$3/node_modules/${LINT}"\n`,
    });
    chmodSync(folder.path('../bin/npm'), 0o755);
    folder.env.PATH = folder.path('../bin') + path.delimiter + folder.env.PATH;
    expect([runAction(folder).status, runAction(folder).status, folder.read('../installs')]).toEqual([1, 1, '\n']);
  });
});

it.skipIf(lacks('actionlint'))("our workflow and the manual's pass actionlint", () => {
  const folder = new Folder({
    'action.yml': read('action.yml'),
    '.github/workflows/a.yml': read('.github/workflows/ci.yml'),
    '.github/workflows/b.yml': recipe('guide', 'name'),
    '.github/workflows/c.yml': recipe('integrations', 'name').replace('OWNER/REPOSITORY@TAG', './'),
  }).commit();
  expect(shell(folder, 'actionlint')).toMatchObject({ status: 0, stdout: '' });
});

it("GitLab's job fails on a typo, and leaves its report", () => {
  const job = loadYaml('job', recipe('integrations', 'spelling')).spelling;
  const folder = withLinter({ 'a.py': TYPO });
  expect([shell(folder, job.script.at(-1)).status, shell(folder, job.after_script.join('\n')).status]).toEqual([1, 0]);
  expect(JSON.parse(folder.read(job.artifacts.reports.codequality))).toMatchObject([{ location: { path: 'a.py' } }]);
});

it.skipIf(lacks('pre-commit'))('the local hooks fix files, and refuse a message with a typo', () => {
  const folder = withLinter({ '.pre-commit-config.yaml': recipe('integrations', 'repos:\n  - repo: local') });
  shell(folder, 'pre-commit install --hook-type pre-commit --hook-type commit-msg');
  folder.write({ 'a.py': TYPO }).git('add', '.');
  expect(() => folder.git('commit', '--message=Measure it')).toThrow('FIXED');
  expect(() => folder.git('commit', '--all', '--message=Measure the hieght of it')).toThrow('hieght');
  folder.git('commit', '--all', '--message=Measure it');
  expect(folder.git('show', 'HEAD:a.py')).toContain('height');
});
