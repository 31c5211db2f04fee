// /test/commands/outside.test.ts
//
// See /LICENSE for Copyright information

import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../dist/index.js';
import { optionsOf } from '../../src/cli/options.js';
import { lines, NOTICE } from '../support/engine.js';
import { Folder, LINT, ROOT, scriptOf, settingsFile } from '../support/folder.js';

const TYPO = '# Measure the hieght of it.\n';
const FINE = '# Fine.\n';

describe('a folder with settings of its own', () => {
  const placesFrom = async (folder, cwd) =>
    (await lintFiles('.', { cwd: folder.path(cwd), cache: false })).findings.map(
      ({ path: name, word }) => `${name} ${word}`,
    );

  it("adds to the root's, wherever the run starts", async () => {
    const text = '# The hieght of the neccessary beautifull sea.\n';
    const folder = new Folder({
      ...settingsFile({ exclude: ['old'] }),
      DICTIONARY: 'hieght\n',
      'a/.polysquarerc.yaml': 'exclude: [/made]\nspelling: { wordLists: [our.list] }\n',
      'a/our.list': 'neccessary\n',
      'a/b/DICTIONARY': 'beautifull\n',
      'a/b/c.py': text,
      'a/c.py': text.replace('the', 'a'),
      'a/made/c.py': text,
      'a/old/c.py': text,
      'made/c.py': '# It is neccessary to wait.\n',
    });
    expect(await placesFrom(folder, '.')).toEqual(['a/c.py beautifull', 'made/c.py neccessary']);
    expect(await placesFrom(folder, 'a')).toEqual(['c.py beautifull']);
  });

  it('is where the paths in its headers start', async () => {
    const folder = new Folder({
      'a/.polysquarerc': '{ header: {}, exclude: [.polysquarerc] }\n',
      'a/b.py': lines('# /b.py', '#', `# ${NOTICE}`),
    });
    expect([await placesFrom(folder, '.'), await placesFrom(folder, 'a')]).toEqual([[], []]);
  });

  it('is named in an error, and has no say in test data', async () => {
    await expect(placesFrom(new Folder({ 'a/.polysquarerc': 'blacklist: [nothing]\n' }), '.')).rejects.toThrow(
      /^a\/\.polysquarerc: .*no check/,
    );
    expect(await placesFrom(new Folder({ 'fixtures/.polysquarerc': '{' }), '.')).toEqual([]);
  });
});

describe('git', () => {
  it('a hook works from a subfolder of a linked worktree', () => {
    const folder = new Folder({ 'a/b.py': FINE }).commit();
    folder.git('worktree', 'add', '../linked');
    folder.write({
      '.git/hooks/pre-commit': `#!/bin/sh\ncd a && "${process.execPath}" "${scriptOf(LINT)}" --staged --fix\n`,
      '../linked/a/b.py': TYPO,
    });
    chmodSync(folder.path('.git/hooks/pre-commit'), 0o755);
    folder.git('-C', '../linked', 'commit', '--all', '--message=More');
    expect(folder.git('-C', '../linked', 'show', 'HEAD:a/b.py')).toContain('height');
  });

  it('--staged and --since see files that git takes as unchanged, and names through a link', () => {
    const folder = new Folder({ 'a/b.py': FINE, 'c.py': FINE }).commit().write({ 'a/b.py': TYPO });
    folder.git('add', '--all');
    folder.git('update-index', '--assume-unchanged', 'a/b.py', 'c.py');
    folder.write({ 'a/b.py': FINE, 'c.py': TYPO });
    symlinkSync('a', folder.path('link'));
    expect([folder.places('--staged', 'link/b.py'), folder.places('--since=HEAD')]).toEqual([
      ['a/b.py:1 hieght'],
      ['c.py:1 hieght'],
    ]);
  });

  it('--since compares through a filter', () => {
    const folder = new Folder({ '.gitattributes': '*.py filter=turn\n', 'a.py': TYPO });
    folder.git('init');
    for (const way of ['clean', 'smudge']) folder.git('config', `filter.turn.${way}`, 'tr a-z n-za-m');
    folder.commit().write({ 'a.py': `${TYPO}x = 1 \n` });
    expect(folder.places('--since=HEAD')).toEqual(['a.py:2']);
  });

  it('the baseline keeps what a sparse checkout lacks', () => {
    const folder = new Folder({ 'a/a.py': TYPO, 'b/b.py': TYPO });
    folder.lint('--update-baseline');
    folder.commit().git('sparse-checkout', 'set', '--cone', 'a');
    folder.lint('--update-baseline');
    expect(folder.read('.polysquare-baseline.json')).toContain('b/b.py');
  });

  it("is never run from the project's folder", () => {
    const folder = new Folder({ 'a.py': FINE }).commit().write({ git: '#!/bin/sh\nexit 1\n' });
    chmodSync(folder.path('git'), 0o755);
    expect(folder.run(LINT, ['--staged'], { env: { PATH: `.:${process.env.PATH}` } })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  it('annotations and SARIF name files from the top', () => {
    const folder = new Folder({ 'a/b.py': TYPO }).commit();
    const [github, sarif] = ['github', 'sarif'].map(
      (format) => folder.run(LINT, ['--format', format], { cwd: 'a' }).stdout,
    );
    expect([github, sarif]).toEqual([
      expect.stringContaining('file=a/b.py,'),
      expect.stringContaining('"uri": "a/b.py"'),
    ]);
  });
});

it("the pre-commit hook touches only the files that it is given, whatever the user's arguments end in", () => {
  const [, ...entry] = /entry: (.*)/
    .exec(readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'))[1]
    .split(' ');
  const folder = new Folder({ '-a.py': TYPO, 'b.py': TYPO });
  folder.lint(...entry, '--fix', '--block-regexps', 'b.py', '-a.py');
  folder.lint(...entry, '--fix');
  expect(['-a.py', 'b.py'].map((name) => folder.read(name))).toEqual([TYPO.replace('hieght', 'height'), TYPO]);
});

it('--init takes over the paths that the peers exclude', () => {
  const folder = new Folder({
    'cspell.json': '{ "ignorePaths": ["a", { "glob": "b" }] }',
    '.codespellrc': '[codespell]\nskip = ./c,*.d\n',
    'typos.toml': '[files]\nextend-exclude = ["e"]\n',
  });
  folder.lint('--init');
  expect(JSON.parse(folder.read('.polysquarerc.json')).exclude).toEqual(['a', 'b', '/c', '*.d', 'e']);
});

it('--help fits 80 columns with whole words, and needs no require of an ES module', () => {
  const { stdout } = new Folder().run(LINT, ['--help'], { env: { NODE_OPTIONS: '--no-experimental-require-module' } });
  expect(stdout.split('\n').filter((row) => row.length > 80)).toEqual([]);
  expect(stdout.replace(/\s+/g, ' ')).toContain('Include the fixes that are not sure to be safe, and rename names');
});

it.each([
  ['{\n  "exclude": [],\n}', ':3: it is not valid JSON: a comma before the closing bracket'],
  ['{\n  "exclude": []\n  "phrases": {}\n}', ':3: it is not valid JSON: comma expected'],
])('the error in %j has a line and a cause', async (text, message) => {
  await expect(lintFiles('.', { cwd: new Folder({ '.polysquarerc.json': text }).root })).rejects.toThrow(message);
});

it('--completion gives a script that offers options, and leaves file names to the shell', () => {
  const folder = new Folder();
  expect(folder.lint('--completion').stdout).toContain('polysquare-lint --get-yargs-completions');
  expect(folder.lint('--get-yargs-completions', LINT, '--sta').stdout).toContain('--staged\n');
  expect(folder.lint('--get-yargs-completions', LINT, 'sr')).toMatchObject({ status: 0, stdout: '' });
});

it('--help lists every option under a heading', () => {
  const { stdout } = new Folder().lint('--help');
  expect(optionsOf(LINT).filter(([name]) => !stdout.includes(`--${name}`))).toEqual([]);
  expect(stdout).toMatch(/^Fixing:$.*^Examples:$/ms);
});
