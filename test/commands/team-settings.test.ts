// /test/commands/team-settings.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { openInEditor } from '../support/editor.js';
import { Folder, settingsFile } from '../support/folder.js';

const TYPO = '# We measure the hieght of it.\n';

describe('severity', () => {
  const files = {
    ...settingsFile({ severity: { 'file/trailing_whitespace': 'error', 'file/*': 'warning' } }),
    'a.py': TYPO,
  };

  it.each([
    ['text', '] warning: Misspelled'],
    ['pretty', 'Warning: Misspelled'],
    ['json', '"severity":"warning"'],
    ['github', '::warning '],
    ['sarif', '"level": "warning"'],
    ['gitlab', '"severity":"minor"'],
    ['junit', 'failures="0"'],
    ['html', '"isWarning":true'],
  ])('a warning shows in %s, and fails no run', (format, text) => {
    expect(new Folder(files).lint('--format', format)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(text),
    });
  });

  it("a check's own name wins over a glob, in the command and the editor", async () => {
    const folder = new Folder({ ...files, 'b.py': 'x = 1 \n' });
    expect(folder.lint('--quiet')).toEqual({ status: 1, stdout: expect.stringMatching(/^b\.py.*\n$/), stderr: '' });
    const editor = await openInEditor(folder, `${TYPO}x = 1 \n`);
    await editor.shows('hieght', 'Trailing');
    expect(editor.diagnostics.map(({ severity }) => severity)).toEqual([2, 1]);
  });
});

describe('extends', () => {
  it('merges files and packages in order, each with its own word lists', () => {
    const folder = new Folder({
      ...settingsFile({ extends: ['sea-settings', './tools/base.yaml'], spelling: { words: ['ours'] } }),
      'node_modules/sea-settings/.polysquarerc.json': '{ "spelling": { "locale": "en-US", "words": ["theirs"] } }',
      'tools/base.yaml': 'spelling: { locale: en-GB, wordLists: [words.txt] }\n',
      'tools/words.txt': 'hieght\n',
      'a.py': TYPO,
    });
    expect(JSON.parse(folder.lint('--print-config').stdout).spelling).toMatchObject({
      locale: 'en-GB',
      words: ['theirs', 'ours'],
    });
    expect(folder.places('a.py')).toEqual([]);
  });

  it.each([
    ['./a.json', 'makes a cycle: .polysquarerc.json -> a.json -> .polysquarerc.json'],
    ['nowhere', 'names nowhere, which is no file'],
  ])('%s is an error', (name, message) => {
    const folder = new Folder({
      ...settingsFile({ extends: name }),
      'a.json': '{ "extends": "./.polysquarerc.json" }',
    });
    expect(folder.lint()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('line ends', () => {
  const files = { '.editorconfig': '[*.py]\nend_of_line = lf\n', 'a.py': 'x = 1\r\ny = 2\r\n' };

  it('follow .editorconfig, also when only that has changed', () => {
    const folder = new Folder({ 'a.py': files['a.py'] });
    expect(folder.places()).toEqual([]);
    expect([folder.write(files).places('--fix'), folder.read('a.py')]).toEqual([['a.py:1'], 'x = 1\ny = 2\n']);
  });

  it('are left to git where it converts them', () => {
    const folder = new Folder({ ...files, 'a.py': 'x = 1\ny = 2\n' }).commit();
    folder.git('clone', '--config', 'core.autocrlf=true', '.', '../windows');
    expect(folder.read('../windows/a.py')).toBe(files['a.py']);
    expect(folder.run('polysquare-lint', [], { cwd: '../windows' })).toMatchObject({ status: 0, stdout: '' });
  });
});

describe('flags', () => {
  const files = { 'a.py': TYPO, 'old/b.py': TYPO, 'c.md': TYPO };

  it('--exclude takes one glob each time, and adds to the settings', () => {
    const folder = new Folder({ ...files, ...settingsFile({ exclude: ['*.md'] }) });
    expect([folder.places('--exclude', 'old', '.'), folder.places('--exclude=old', '--exclude=a.*')]).toEqual([
      ['a.py:1 hieght'],
      [],
    ]);
  });

  it('--exit-zero hides findings from the status, and no error', () => {
    const folder = new Folder(files);
    expect([folder.lint('--exit-zero').status, folder.lint('--exit-zero', 'missing').status]).toEqual([0, 2]);
  });

  it.each([
    [['--color'], true],
    [['--color', 'always', '--format', 'pretty'], true],
    [['--color=never', '--format', 'pretty'], false],
    [['--color', '--format', 'json'], false],
  ])('%j gives colour: %s', (args, hasColour) =>
    expect(new Folder(files).lint(...args).stdout.includes('\x1b[')).toBe(hasColour),
  );

  it('--list-files says why each file is skipped', () => {
    const folder = new Folder({ ...files, '.gitignore': 'c.md\n', 'd.bin': '\0', 'vendor/e.py': TYPO });
    expect(folder.lint('--list-files', '--exclude', 'old').stdout.split('\n')).toEqual([
      'checked  .gitignore',
      'checked  a.py',
      'skipped  c.md, because git ignores it',
      'skipped  d.bin, because it is not a text file',
      'skipped  old/b.py, because it is excluded',
      'skipped  vendor/e.py, because the file is vendored',
      '',
    ]);
  });
});

it.each([
  [{ words: [] }, [], 'it belongs under "spelling"'],
  [{ spelling: { exclude: [] } }, [], 'it belongs at the top level'],
  [{ speling: {} }, [], 'the nearest is "spelling"'],
  [{ harbour: 1 }, [], 'the choices are'],
  [{}, ['--format', 'spreadsheet'], 'the choices are pretty, text'],
  [{}, ['--verbose'], 'unknown option --verbose; --help'],
])('the mistake in %j %j is answered with: %s', (settings, args, message) => {
  expect(new Folder(settingsFile(settings)).lint(...args).stderr).toContain(message);
});
