// /test/executable/executable.test.ts
//
// Runs this system's executable and wheel, which `npm run package:executable` has written, and the package beside them.
//
// See /LICENSE for Copyright information

import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { programName, systemNamed } from '../../scripts/packaging/systems.js';
import { openInEditor } from '../support/editor.js';
import { Folder, LINT, ROOT, SPELL, STYLE, scriptOf, settingsFile } from '../support/folder.js';

const SYSTEM = systemNamed();
const RELEASE = path.join(ROOT, 'release');
const EXECUTABLE = path.join(RELEASE, programName(`${LINT}-${SYSTEM.name}`, SYSTEM));
const TYPO = 'Measure the hieght of it.\n';

/** Windows needs more of its environment than the others do. */
function optionsIn({ root, home, env }, more) {
  return { cwd: root, env: { ...process.env, ...env, XDG_CACHE_HOME: home, XDG_STATE_HOME: home, ...more } };
}

function run(folder, [program, ...args], { env } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, { ...optionsIn(folder, env), encoding: 'utf8' });
  return { status, stdout, stderr };
}

describe.each([
  ['the executable', [EXECUTABLE]],
  ['the package', [process.execPath, scriptOf(LINT)]],
])('%s', (_name, command) => {
  const lint = (folder, ...args) => run(folder, [...command, ...args]);

  it('checks on several threads, and then from its stamps', () => {
    const folder = new Folder(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`lib/a${at}.md`, TYPO])));
    const first = lint(folder, '--jobs=2', path.join('lib', '*.md'));
    expect([first.status, first.stdout.match(/^lib\/a\d+\.md:1:13 /gm).length]).toEqual([1, 300]);
    const second = run(folder, [...command, folder.path('lib')], { env: { JOBSTAMPS_DEBUG: '1' } });
    expect([second.stdout, second.stderr.match(/stamp is up to date/g).length]).toEqual([first.stdout, 300]);
  });

  it('fixes, renames and undoes', () => {
    const files = { 'a.md': TYPO, 'b.py': 'def read_treshold():\r\n    return 1\r\n\r\nread_treshold()\r\n' };
    const folder = new Folder(files);
    lint(folder, '--fix', '--unsafe-fixes');
    expect([folder.read('a.md'), folder.read('b.py')]).toEqual([
      'Measure the height of it.\n',
      files['b.py'].replaceAll('treshold', 'threshold'),
    ]);
    expect([lint(folder, '--undo').status, folder.read('a.md'), folder.read('b.py')]).toEqual([
      0,
      ...Object.values(files),
    ]);
  });

  it('reads TOML, YAML, .editorconfig and a Hunspell dictionary', () => {
    const folder = new Folder({
      'pyproject.toml': '[tool.polysquare]\nextends = "./base.yaml"\n',
      'base.yaml': 'spelling: { dictionaries: [./team] }\n',
      '.editorconfig': 'root = true\n[*.md]\ntrim_trailing_whitespace = false\n',
      'team.aff': 'SET UTF-8\n',
      'team.dic': '1\nhieght\n',
      'a.md': `${TYPO}End \n`,
    });
    expect(lint(folder, 'a.md')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('runs a settings script with a package, and sees what its check reads', () => {
    const folder = new Folder({
      'polysquare.config.mjs': `import { readFileSync } from 'node:fs';
import message from 'team';
console.log('unseen');
const inspect = ({ text }) => (text.includes(readFileSync('ban', 'utf8')) ? [{ start: 0, end: 1, message }] : []);
export default { checks: [{ name: 'team/ban', inspect }] };`,
      'node_modules/team/package.json': '{ "exports": "./main.mjs" }',
      'node_modules/team/main.mjs': 'export default "No";',
      ban: 'anchor',
      'a.md': 'The rope is long.\n',
    });
    expect(lint(folder, 'a.md')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(lint(folder.write({ ban: 'rope' }), 'a.md').stdout).toBe('a.md:1:1 [team/ban] No\n');
    folder.write({ 'node_modules/team/main.mjs': 'export default "Never";' });
    expect(lint(folder, 'a.md').stdout).toBe('a.md:1:1 [team/ban] Never\n');
  });

  it('runs no code that the runtime would find in a project, and reads no .env', () => {
    const trap = 'require("node:fs").writeFileSync("ran", "");\n';
    const folder = new Folder({
      'bunfig.toml': 'preload = ["./trap.cjs"]\n',
      '.env': 'JOBSTAMPS_DEBUG=1\nBUN_OPTIONS=--preload=./trap.cjs\n',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "*": ["./trap.cjs"] } } }\n',
      'package.json': '{ "main": "trap.cjs", "imports": { "#a": "./trap.cjs" } }\n',
      'node_modules/smol-toml/index.js': trap,
      '.polysquarerc.toml': 'exclude = []\n',
      'trap.cjs': trap,
    });
    lint(folder, '--jobs=2');
    expect([lint(folder), existsSync(folder.path('ran'))]).toEqual([{ status: 0, stdout: '', stderr: '' }, false]);
  });

  it('names an expression that backtracks without end', () => {
    const folder = new Folder({
      ...settingsFile({ rules: [{ name: 'a/b', match: '(a+)+;' }] }),
      'a.md': 'a'.repeat(60),
    });
    expect(lint(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('(a+)+;') });
  });

  it.each([
    ['polysquare.config.mjs', 'throw new Error("No");', /^error: polysquare\.config\.mjs: No\n/],
    ['polysquare.config.mjs', 'export default { a b };', /^error: polysquare\.config\.mjs: .*["']b["']/],
    ['.polysquarerc', '$import: gone.json', /^error: \.polysquarerc: /],
    ['.polysquarerc.json', '{\n"exclude": [],\n}', /^error: \.polysquarerc\.json:3: /],
    ['.polysquarerc.toml', '\nexclude = =', /^error: \.polysquarerc\.toml:2: /],
  ])('names the fault and no wrong line in %s with %j', (name, text, error) => {
    expect(lint(new Folder({ [name]: text })).stderr).toMatch(error);
  });

  it("takes the system's separator in --exclude", () => {
    const folder = new Folder({ 'lib/a.md': TYPO, 'b.md': 'Fine.\n' });
    expect(lint(folder, '--exclude', path.join('lib', '*.md'))).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('serves an editor', async () => {
    const folder = new Folder({ 'a.md': '' });
    const start = (args) => ({ child: spawn(command[0], [...command.slice(1), ...args], optionsIn(folder)) });
    const editor = await openInEditor(folder, TYPO, { name: 'a.md', start });
    await editor.shows('hieght');
    await editor.run('DICTIONARY');
    await editor.shows();
  });

  it('has its help and its report', () => {
    const folder = new Folder({ 'a.md': TYPO });
    expect([lint(folder, '--help').stdout, lint(folder, '--format=html').stdout]).toEqual([
      expect.stringContaining('--file-list'),
      expect.stringContaining('Clear filters'),
    ]);
  });
});

it('the executable carries the terms of its runtime and of Hunspell', () => {
  expect(run(new Folder(), [EXECUTABLE, '--licenses']).stdout).toMatch(
    /hunspell-wasm [\s\S]*Mozilla Public[\s\S]*JavaScriptCore/,
  );
});

it('the wheel gives all four commands, without Node', () => {
  const folder = new Folder({ 'a.md': TYPO, 'a.py': 'x = 1\n' });
  const isWindows = process.platform === 'win32';
  const scripts = path.join(folder.home, 'env', isWindows ? 'Scripts' : 'bin');
  const wheel = readdirSync(RELEASE).find((name) => name.endsWith(`${SYSTEM.wheelTag}.whl`));
  run(folder, [isWindows ? 'python' : 'python3', '-m', 'venv', path.dirname(scripts)], {
    env: { HOME: process.env.HOME },
  });
  const alone = (name, ...args) => run(folder, [path.join(scripts, name), ...args], { env: { PATH: scripts } });
  expect(alone('pip', 'install', '--no-index', path.join(RELEASE, wheel)).status).toBe(0);
  for (const [name, ...args] of [[LINT], [SPELL, 'a.md'], [STYLE, 'a.py'], [`${STYLE}-populate-cache`]])
    expect(alone(name, ...args)).toEqual(run(folder, [process.execPath, scriptOf(name), ...args]));
});
