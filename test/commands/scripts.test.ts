// /test/commands/scripts.test.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../dist/index.js';
import { openInEditor } from '../support/editor.js';
import { Folder, LINT, POPULATE, STYLE, settingsFile } from '../support/folder.js';

const TYPO = '# Measure the hieght of it.\n';
const NAME = 'polysquare.config.cjs';
const ALLOWS = { spelling: { words: ['hieght'] } };

/** A script that leaves a line in a file beside the project each time that it runs. */
function withScript(folder, place, settings = ALLOWS) {
  const record = `require('node:fs').appendFileSync(${JSON.stringify(folder.path('../runs'))}, '${place}\\n');`;
  return folder.write({ [`${place}/${NAME}`]: `${record}\nmodule.exports = ${JSON.stringify(settings)};\n` });
}

const runsIn = (folder) => (existsSync(folder.path('../runs')) ? folder.read('../runs').trim().split('\n') : []);
const twoFolders = () => withScript(new Folder({ 'a.py': TYPO, 'app/src/b.py': TYPO }), 'app');

describe('a script in a subfolder', () => {
  it.each([[['a.py']], [['--hook', 'a.py']], [['--languages']], [['--print-config']], [['--print-config', 'a.py']]])(
    'is not run by %j',
    (args) => {
      const folder = twoFolders();
      expect([folder.lint(...args).stderr, runsIn(folder)]).toEqual(['', []]);
    },
  );

  it('runs once for a file in its folder, which has the same findings alone as among all', () => {
    const folder = twoFolders();
    expect([folder.places('app/src/b.py'), runsIn(folder)]).toEqual([[], ['app']]);
    expect([folder.places(), folder.places('a.py')]).toEqual([['a.py:1 hieght'], ['a.py:1 hieght']]);
    expect(folder.lint('--print-config', 'app/c.py').stdout).toContain('hieght');
  });

  it.each(['--staged', '--since=HEAD'])('runs with %s only if a file in its folder has changed', (flag) => {
    const folder = twoFolders().commit();
    folder.write({ 'a.py': `${TYPO}x = 1\n` }).git('add', '.');
    expect([folder.lint(flag).stderr, runsIn(folder)]).toEqual(['', []]);
    folder.write({ 'app/c.py': TYPO }).git('add', '.');
    expect(folder.places(flag)).not.toContain('app/c.py:1 hieght');
    expect(runsIn(folder)).toEqual(['app']);
  });

  it('can exclude files, and with them a script further down', () => {
    const folder = withScript(new Folder({ 'app/old/b.py': TYPO }), 'app', { exclude: ['old'] });
    withScript(folder, 'app/old', {});
    expect([folder.places('app/old/b.py'), runsIn(folder)]).toEqual([[], ['app']]);
  });

  it('is not run through an import either', () => {
    const folder = twoFolders().write({ 'web/.polysquarerc': `$import: ../app/${NAME}\n`, 'web/c.py': TYPO });
    expect([folder.places('a.py'), runsIn(folder)]).toEqual([['a.py:1 hieght'], []]);
    expect([folder.places('web/c.py'), runsIn(folder)]).toEqual([[], ['app']]);
  });

  it('is never run in vendored code, and is named if a file there is', () => {
    const folder = twoFolders().write({ '.gitattributes': 'app/** linguist-vendored\n' }).commit();
    expect(folder.lint().stderr).toBe('');
    expect(folder.lint('app/src/b.py').stderr).toContain(`app/${NAME}: not run, because the file is vendored`);
    expect(runsIn(folder)).toEqual([]);
  });

  it('is run in another repository only by a run that starts there', () => {
    const folder = twoFolders();
    folder.git('init', 'app');
    expect([folder.lint().stderr, runsIn(folder)]).toEqual([expect.stringContaining('another repository'), []]);
    expect([folder.run(LINT, [], { cwd: 'app' }).status, runsIn(folder)]).toEqual([0, ['app']]);
  });
});

it.each([
  ['.polysquarerc.json', '{'],
  ['.polysquarerc', 'colour: red\n'],
  ['.polysquarerc', 'blacklist: [nothing]\n'],
  ['.polysquarerc', 'spelling: { wordLists: [gone.txt] }\n'],
  ['.polysquarerc', 'spelling: { dictionaries: [./gone] }\n'],
  [NAME, 'throw new Error("No.");\n'],
])('a broken %s with %j stops only a run that checks its folder', (name, text) => {
  const folder = new Folder({ 'a.py': TYPO, [`app/${name}`]: text, 'app/b.py': TYPO });
  expect(folder.lint('--languages')).toMatchObject({ status: 0, stderr: '' });
  expect(folder.lint('a.py')).toMatchObject({ status: 1, stderr: '' });
  expect(folder.lint('app/b.py')).toMatchObject({ status: 2, stderr: expect.stringContaining(`error: app/${name}`) });
});

describe('--no-scripts', () => {
  it('names each script that would have run, and keeps the other settings', () => {
    const folder = withScript(withScript(twoFolders(), '.'), 'web').write({ 'app/src/DICTIONARY': 'hieght\n' });
    const { stdout, stderr } = folder.lint('--no-scripts', 'a.py', 'app');
    expect(stdout).toMatch(/^a\.py:1:.*\n$/);
    expect(stderr.match(/^\S+(?=: not run, because scripts are switched off)/gm)).toEqual([`app/${NAME}`, NAME]);
    expect(runsIn(folder)).toEqual([]);
  });

  it.each([
    [LINT, ['--config', `app/${NAME}`, 'a.py'], 1],
    [LINT, ['a.py'], 1],
    [STYLE, ['a.py', '--whitelist', 'file/newline_last_char'], 0],
    [POPULATE, ['../cache'], 0],
  ])('holds for %s %j, and for an import', (command, args, status) => {
    const folder = twoFolders().write(settingsFile({ $import: `./app/${NAME}` }));
    expect(folder.run(command, ['--no-scripts', ...args])).toMatchObject({
      status,
      stderr: expect.stringMatching(/^app\/polysquare\.config\.cjs: not run.*\n$/),
    });
    expect(runsIn(folder)).toEqual([]);
  });

  it('is an option of the library', async () => {
    const folder = twoFolders();
    const { notices } = await lintFiles('.', { cwd: folder.root, scripts: false, cache: false });
    expect([notices, runsIn(folder)]).toEqual([[expect.stringContaining('not run')], []]);
  });
});

describe('the language server', () => {
  it("runs a subfolder's script only for a document in that folder", async () => {
    const folder = twoFolders().commit();
    await (await openInEditor(folder, TYPO, { name: 'a.py' })).shows('hieght');
    expect(runsIn(folder)).toEqual([]);
    await (await openInEditor(folder, TYPO, { name: 'app/src/b.py' })).shows();
    expect(runsIn(folder)).toEqual(['app']);
  });

  it.each([
    ['.', ['--no-scripts'], 'switched off'],
    ['vendor/reef', [], 'vendored'],
    ['node_modules/reef', [], 'vendored'],
    ['clone', [], 'another repository'],
    ['../elsewhere', [], "outside the editor's folders"],
  ])('names the script in %s and does not run it, given %j', async (place, args, reason) => {
    const folder = withScript(new Folder(), place);
    folder.git('init');
    folder.git('init', 'clone');
    const editor = await openInEditor(folder, TYPO, { name: `${place}/b.py`, args });
    await editor.shows('hieght');
    expect([editor.messages, runsIn(folder)]).toEqual([[expect.stringContaining(reason)], []]);
  });
});
