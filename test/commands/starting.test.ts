// /test/commands/starting.test.ts
//
// Ways to start the linter and to find its settings, in projects and shells of any kind.
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Folder, LINT, settingsFile } from '../support/folder.js';

const TYPO = 'Measure the hieght of it.\n';
const WORDS = 'spelling:\n  words: [hieght]\n';

describe('settings', () => {
  it.each([
    ['pyproject.toml', '[tool.polysquare.spelling]\nwords = ["hieght"]\n'],
    ['pyproject.toml', '[tool]\npolysquare.exclude = ["/lib"]\n'],
    ['Cargo.toml', '[package.metadata.polysquare.spelling]\nwords = ["hieght"]\n'],
    ['Cargo.toml', '[workspace.metadata.polysquare]\nexclude = ["/lib"]\n'],
    ['.config/polysquarerc', WORDS],
    ['.config/polysquarerc.toml', 'exclude = ["/lib"]\n'],
  ])('are read from %s, at the root and in a subfolder', (name, text) => {
    const folder = new Folder({ [`part/${name}`]: text, 'part/lib/a.md': TYPO, 'b.md': TYPO });
    expect(folder.places()).toEqual(['b.md:1 hieght']);
    expect(folder.run(LINT, [], { cwd: 'part' })).toMatchObject({ status: 0, stderr: '' });
  });

  it('in .config name their files from the folder above', () => {
    const settings = 'extends: ./base.json\nspelling: { wordLists: [words.txt] }\n';
    const files = { '.config/polysquarerc.yaml': settings, 'base.json': '{}\n', 'words.txt': 'hieght\n' };
    expect(new Folder({ ...files, 'a.md': TYPO }).lint()).toMatchObject({ status: 0, stderr: '' });
  });

  it.each(['dependencies = ["polysquare-lint"]\n', '[dependencies]\npolysquare = "1"\n', 'polysquare [[ broken\n'])(
    'are not taken from a manifest with %j',
    (text) => {
      const folder = new Folder({ '.polysquarerc': WORDS, 'part/pyproject.toml': text, 'part/a.md': TYPO });
      expect(folder.run(LINT, ['a.md'], { cwd: 'part' })).toMatchObject({ status: 0, stderr: '' });
    },
  );

  it('that are broken in a manifest are named with their line', () => {
    const { status, stderr } = new Folder({ 'pyproject.toml': '[tool.polysquare]\nexclude = [\n' }).lint();
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: pyproject\.toml:\d/)]);
  });

  it.each(['', 'part/'])('in a second file of the folder %j are named', (base) => {
    const files = { [`${base}.polysquarerc.json`]: '{}\n', [`${base}pyproject.toml`]: '[tool.polysquare]\n' };
    expect(new Folder(files).lint().stderr).toBe(
      `${base}pyproject.toml: its settings are not read, because ${base}.polysquarerc.json comes first\n`,
    );
  });

  it('take a backslash before a name for a slash, and name one before a star', () => {
    const folder = new Folder({ ...settingsFile({ exclude: ['lib\\old', 'lib\\*.md'] }), 'lib/old/a.md': TYPO });
    expect(folder.lint()).toMatchObject({ status: 0, stderr: expect.stringContaining('lib\\*.md, the backslash') });
  });
});

describe('paths', () => {
  const FILES = { 'a.md': TYPO, 'lib/b.md': TYPO, 'lib/c.txt': TYPO, 'lib/[d].md': TYPO, 'vendor/e.md': TYPO };
  const filesOf = (places) => places.map((place) => place.split(':')[0]);

  it.each([
    ['*.md', ['a.md']],
    ['**/?.md', ['a.md', 'lib/b.md']],
    ['./lib/*.{txt,rst}', ['lib/c.txt']],
    ['l*', ['lib/[d].md', 'lib/b.md', 'lib/c.txt']],
    ['lib/[d].md', ['lib/[d].md']],
    ['[al]*/', ['lib/[d].md', 'lib/b.md', 'lib/c.txt']],
    ['lib/@(b|c).*', ['lib/b.md', 'lib/c.txt']],
    ['vendor/*.md', ['vendor/e.md']],
  ])('%s stands for %j', (glob, files) => expect(filesOf(new Folder(FILES).places(glob))).toEqual(files));

  it.each(['app (x86)/(auth)/*.md', '*/(auth)/*.md', 'app (x86)/**'])('%s has parentheses in a name', (glob) => {
    const folder = new Folder({ 'app (x86)/(auth)/a.md': TYPO, 'app x86/auth/a.md': TYPO });
    expect(filesOf(folder.places(glob))).toEqual(['app (x86)/(auth)/a.md']);
  });

  it.each(['!lib/**', '!lib'])('%s is refused before any file is fixed', (glob) => {
    const folder = new Folder(FILES);
    const { status, stderr } = folder.lint('--fix', '**/*.md', glob);
    expect([status, stderr, folder.read('lib/b.md')]).toEqual([2, expect.stringContaining('--exclude'), TYPO]);
  });

  it('--explain-word takes a glob', () => {
    const { status, stdout } = new Folder(FILES).lint('--explain-word', 'hieght', 'lib/*.txt');
    expect([status, stdout]).toEqual([0, expect.stringContaining('lib/c.txt:1')]);
  });

  it('a glob without a match is an error', () => {
    expect(new Folder(FILES).lint('lib/*.py')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('lib/*.py'),
    });
  });

  it.each(['a.md\r\nlib/c.txt\r\n', 'a.md\0lib/c.txt\0', Buffer.from('\ufeffa.md\r\nlib/c.txt', 'utf16le')])(
    '--file-list reads %j, from a file and from standard input',
    (list) => {
      const folder = new Folder({ ...FILES, '../list': list });
      expect(filesOf(folder.places('--file-list', '../list'))).toEqual(['a.md', 'lib/c.txt']);
      expect(folder.run(LINT, ['--file-list', '-'], { input: list })).toEqual(folder.lint('--file-list', '../list'));
    },
  );

  it('a folder in the place of a list is named', () => {
    expect(new Folder(FILES).lint('--file-list', 'lib').stderr).toMatch(/^error: lib: /);
  });

  it('an empty list checks nothing, and a missing one is an error', () => {
    const folder = new Folder(FILES);
    expect(folder.run(LINT, ['--file-list', '-'], { input: '' })).toMatchObject({ status: 0, stdout: '' });
    expect(folder.lint('--file-list', 'gone')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: gone: /),
    });
  });

  it.skipIf(process.platform !== 'linux')('a name in Latin-1 is checked, and not written', () => {
    const folder = new Folder();
    const file = Buffer.concat([Buffer.from(`${folder.root}/`), Buffer.from('caf\xe9.md', 'latin1')]);
    writeFileSync(file, TYPO);
    expect(folder.places()).toEqual(['caf\ufffd.md:1 hieght']);
    expect(folder.lint('--fix')).toMatchObject({ status: 1, stderr: expect.stringContaining('not valid UTF-8') });
    expect(readFileSync(file, 'utf8')).toBe(TYPO);
  });
});

it.each([
  ['en-CA', ['organise', 'color', 'analyse']],
  ['en-AU', ['organize', 'color', 'analyze']],
  ['en-GB-oxendict', ['organise', 'color', 'analyze']],
])('the locale %s reports %j', (locale, words) => {
  const text = 'We organize and organise boats by color and colour, and analyze and analyse them.\n';
  const places = new Folder({ ...settingsFile({ spelling: { locale } }), 'a.md': text }).places();
  expect(places).toEqual(words.map((word) => `a.md:1 ${word}`));
});

it('a dictionary in UTF-8 may have flags that are raw bytes', () => {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const folder = new Folder({
    ...settingsFile({ exclude: ['t.*'], spelling: { strict: true, dictionaries: ['./t'] } }),
    't.aff': bytes('SET UTF-8\nSFX ', [0xe9], ' Y 1\nSFX ', [0xe9], ' 0 ból .\n'),
    't.dic': bytes('1\nhajó/', [0xe9], '\n'),
    'a.md': 'The hajóból and the hajóbál.\n',
  });
  expect(folder.places()).toEqual(['a.md:1 hajóbál']);
});

it('--format github writes a job summary, in which names stay text', () => {
  const folder = new Folder({ 'a|`b.md': TYPO.repeat(11), '../summary': 'Before\n' });
  const { stdout } = folder.run(LINT, ['--format=github'], { env: { GITHUB_STEP_SUMMARY: folder.path('../summary') } });
  expect(stdout.split('\n')[10]).toContain('::a|`b.md:11:13: Misspelled');
  expect(folder.read('../summary')).toMatch(/^Before\n\n### .*11 findings\n\n.*only the first 10 /);
  expect(folder.read('../summary')).toContain('| `` a\\|`b.md:11:13 `` | ` file/spelling_error ` |');
});

it('a check that saves no stamps loads no package', () => {
  const spy = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));\n";
  const folder = new Folder({ 'spy.cjs': spy });
  const { stderr } = folder.run(LINT, ['--no-cache'], { env: { NODE_OPTIONS: '--require ./spy.cjs' } });
  expect(stderr).toContain('launch.cjs');
  expect(stderr).not.toContain('node_modules');
});

it('--licenses prints the terms of the word data', () => {
  expect(new Folder().lint('--licenses').stdout).toContain('dictionary-en ');
});
