// /test/commands/original.test.ts
//
// See /LICENSE for Copyright information

import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lines, NOTICE } from '../support/engine.js';
import { Folder, LINT, POPULATE, SPELL, STYLE } from '../support/folder.js';

const SPELLING = '--whitelist=file/spelling_error';

describe('polysquare-generic-file-linter', () => {
  it("prints the original's lines, and exits with their count", () => {
    const folder = new Folder({ 'lib/a.py': lines('# /lib/a.py', '# A kelpish tide_level. ', `# ${NOTICE}`) });
    const { status, stdout } = folder.run(STYLE, [folder.path('lib/a.py')]);
    expect(stdout.replace(/, perhaps.*/, '')).toBe(
      lines(
        'lib/a.py:2 [headerblock/desc_space] The second line must be an empty comment',
        'lib/a.py:2 [file/spelling_error] Misspelled word kelpish',
        'lib/a.py:2 [file/spelling_error] Technical word tide_level not used in surrounding body',
        'lib/a.py:2 [file/trailing_whitespace] Trailing whitespace',
        'lib/a.py:3 [headerblock/space_copyright] The second last line must be an empty comment',
      ),
    );
    expect(status).toBe(5);
  });

  it('caps the status, and never gives 0 for a missing file', () => {
    const folder = new Folder({ 'a.txt': 'a \n'.repeat(256) });
    expect(folder.run(STYLE, ['a.txt']).status).toBe(125);
    expect(folder.run(STYLE, ['gone.py'])).toMatchObject({
      status: 2,
      stderr: 'error: gone.py: no such file or directory\n',
    });
    expect(folder.run(STYLE, [])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('marks what it fixed, which does not count, and takes a shortened flag', () => {
    const folder = new Folder({ 'a.py': '# The hieght.\n' });
    const { status, stdout } = folder.run(STYLE, ['a.py', '--fix-what']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^a\.py:1 \[file\/spelling_error\] Misspelled word hieght, perhaps you meant height .*\.\.\. FIXED$/m,
    );
    expect(folder.read('a.py')).toBe(lines('# /a.py', '#', '# The height.', '#', `# ${NOTICE}`));
  });

  it('logs the union of the old log, the symbols and DICTIONARY, from stamps too', () => {
    const folder = new Folder({
      'a.py': 'tide = "sea\\nlevel"  # Not here.\n',
      DICTIONARY: '\uFEFF# Ours\r\nKelpish weedz\r\n',
    });
    const run = () =>
      folder.run(STYLE, [SPELLING, 'a.py', '--log-technical-terms-to', 'out/terms'], { env: { JOBSTAMPS_DEBUG: '1' } });
    run();
    folder.write({ 'out/terms': 'older\r\n' });
    expect(run().stderr).toContain('a.py: skipped');
    expect(folder.read('out/terms')).toBe(lines('Kelpish', 'level', 'nlevel', 'older', 'sea', 'tide', 'weedz'));
  });
});

describe('spellcheck-linter', () => {
  it('reads whole files, and checks terms only against a list', () => {
    const folder = new Folder({ 'a.py': 'The hieght of tide_level and sea_level.\n', terms: 'tide_level\n' });
    expect(folder.run(SPELL, ['a.py']).status).toBe(1);
    const { status, stdout } = folder.run(SPELL, [
      '--technical-terms=terms',
      'a.py',
      '--technical-terms-dependencies',
      'x',
      'y',
    ]);
    expect(status).toBe(2);
    expect(stdout).toContain(
      `${folder.path('a.py')}:1 [file/spelling_error] Misspelled word hieght, perhaps you meant: height, `,
    );
    expect(stdout).toContain('Technical term sea_level not used in any scanned code file');
  });

  it('names a missing terms file', () => {
    expect(new Folder().run(SPELL, ['--technical-terms', 'gone'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('gone'),
    });
  });
});

it('populate-cache expands the Hunspell dictionaries into its folder', () => {
  const folder = new Folder({
    '.polysquarerc': 'spelling: { dictionaries: [./sea] }\n',
    'sea.aff': '',
    'sea.dic': '1\nweedz\n',
  });
  expect(folder.run(POPULATE, ['cache/words']).status).toBe(0);
  expect(readdirSync(folder.path('cache/words'))).toEqual([]);
  expect(folder.run(POPULATE, []).status).toBe(2);
});

describe('arguments', () => {
  it.each([LINT, STYLE, SPELL, POPULATE])('%s has --help and --version', (command) => {
    const folder = new Folder();
    expect(folder.run(command, ['--help']).stdout).toMatch(new RegExp(`^Usage: ${command} [\\s\\S]*--config +FILE`));
    expect(folder.run(command, ['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  it('ends a list at the next flag, at "--", or after an equals sign', () => {
    const folder = new Folder({ '-a.py': 'a \n', '1.10': 'a \n', 'b.py': '# "hieght" \n' });
    expect(folder.places('--whitelist', 'file/trailing_whitespace', '--', '-a.py', '1.10')).toEqual([
      '-a.py:1',
      '1.10:1',
    ]);
    expect(folder.places('--strict', '--block-regexps="\\w+" ', 'b.py')).toEqual([]);
  });

  it.each([
    [['--whitelst'], 'the nearest is --whitelist'],
    [['--format', 'jsn'], 'the nearest is json'],
    [['--since'], '--since needs a value'],
    [['--fix=no'], 'takes no value'],
    [['--jobs', '0'], '--jobs needs a whole number'],
    [['--max-file-size', 'big'], '--max-file-size needs a size'],
    [['--fix', '--diff'], 'cannot be used together'],
    [['--explain', 'phrase'], 'the nearest is file/phrase'],
  ])('refuses %j', (args, message) => {
    expect(new Folder().lint(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it.each([
    [['--no-cache'], {}],
    [[], { JOBSTAMPS_DISABLED: '1' }],
  ])('writes no stamps with %j %j', (args, env) => {
    const folder = new Folder({ 'a.py': 'a\n' });
    folder.run(LINT, ['--stamp-file-path', '../stamps', ...args], { env });
    expect(existsSync(folder.path('../stamps'))).toBe(false);
  });
});
