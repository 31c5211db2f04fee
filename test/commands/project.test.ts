// /test/commands/project.test.ts
//
// See /LICENSE for Copyright information

import { cpSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder, LINT, settingsFile } from '../support/folder.js';

const DEBUG = { env: { JOBSTAMPS_DEBUG: '1' } };

describe('the walk', () => {
  it('honours .gitignore at every level, from a subfolder too', () => {
    const folder = new Folder({
      ...settingsFile({}),
      '.gitignore': '*.tmp\r\n/lib/out/\r\n',
      'lib/.gitignore': '!keep.tmp\n',
      ...Object.fromEntries(['lib/keep.tmp', 'lib/a.tmp', 'lib/out/a', 'lib/.b'].map((name) => [name, 'a \n'])),
    });
    expect(folder.places()).toEqual(['lib/.b:1', 'lib/keep.tmp:1']);
    expect(folder.run(LINT, [], { cwd: 'lib' }).stdout).toMatch(/^\.b:1:2 .*\nkeep\.tmp:1:2 .*\n$/);
    expect(folder.places('lib/out', 'lib/a.tmp')).toEqual(['lib/a.tmp:1', 'lib/out/a:1']);
  });

  it('skips what nobody edits, unless it is named', () => {
    const folder = new Folder({
      'a.js': '// @generated \n',
      'b.js': `${'a;'.repeat(2000)} `,
      'Cargo.lock': 'a ',
      'node_modules/c.js': 'a ',
      'd.bin': Buffer.from([0, 32]),
      'e.js': 'say("Generated. Do not edit."); \n',
    });
    symlinkSync('e.js', folder.path('link.js'));
    expect(folder.places()).toEqual(['e.js:1']);
    expect(folder.places('a.js')).toEqual(['a.js:1']);
    expect(folder.places()).toEqual(['e.js:1']);
    expect(folder.lint('d.bin').stderr).toContain('d.bin: skipped, because it is not a text file');
  });

  it('follows .editorconfig, as soon as it changes', () => {
    const folder = new Folder({ 'lib/a.txt': 'a ', 'b.txt': 'b\n' });
    expect(folder.places()).toHaveLength(2);
    folder.write({ '.editorconfig': '[lib/**]\ntrim_trailing_whitespace = false\n' });
    folder.lint('--fix');
    expect(folder.read('lib/a.txt')).toBe('a \n');
  });

  it('gives one file the findings that it has in the whole project', () => {
    const folder = new Folder({
      'a.md': 'The height of the sluciegate.\n',
      'lib/b.py': 'sluicegate = call(height)  # A sluicegate.\n',
    });
    expect(folder.places('a.md')).toEqual(['a.md:1 sluciegate']);
    expect(folder.places()).toEqual(['a.md:1 sluciegate']);
  });
});

describe('settings files', () => {
  const value = '{ "exclude": ["a.py"] }';
  it.each([
    ['.polysquarerc', 'exclude: [a.py]\n'],
    ['.polysquarerc.json', Buffer.from(`\uFEFF${value}\r\n`, 'utf16le')],
    ['.polysquarerc.yml', 'exclude: [a.py]\n'],
    ['.polysquarerc.toml', 'exclude = ["a.py"]\n'],
    ['polysquare.config.mjs', `console.log('noise');\nexport default ${value};\n`],
    ['polysquare.config.cjs', `module.exports = ${value};\n`],
    ['package.json', `{ "polysquare": ${value} }\n`],
  ])('reads %s', (name, content) => {
    const folder = new Folder({ [name]: content, 'a.py': 'a \n' });
    expect(folder.places('a.py')).toEqual([]);
    expect(folder.places('--no-config')).toEqual(['a.py:1']);
  });

  it.each([
    [{ '.polysquarerc.json': '{ "exclude": ' }, /^error: \.polysquarerc\.json:1: .*JSON/],
    [{ '.polysquarerc': 'whitelist: [file/frase]\n' }, /\.polysquarerc: .*file\/phrase/],
    [{ 'polysquare.config.mjs': 'throw new Error("No.");\n' }, /polysquare\.config\.mjs: No\./],
    [settingsFile({ spelling: { wordLists: ['gone.txt'] } }), /gone\.txt: no such file/],
    [settingsFile({ spelling: { dictionaries: ['dictionary-xx'] } }), /dictionary-xx was not found/],
    [{ ...settingsFile({ $import: './other.cjs' }), 'other.cjs': 'process.exit(9);\n' }, /other\.cjs is not run/],
  ])('names fault %#', (files, message) => {
    expect(new Folder(files).lint()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  it("leaves other tools' files alone", () => {
    const folder = new Folder({
      ...settingsFile({}),
      '.config/config.json': '{\n',
      '.config/config.js': 'process.exit(9);\n',
      'lib/package.json': '{\n',
    });
    expect(folder.run(LINT, [], { cwd: 'lib' })).toMatchObject({ status: 0, stderr: '' });
  });

  it('prints settings that can be read back, with flags and overrides applied', () => {
    const folder = new Folder({ 'my.yaml': 'overrides: [{ files: [old], blacklist: [file/phrase] }]\n' });
    const { stdout } = folder.lint('--config', 'my.yaml', '--strict', '--print-config', 'old/a');
    expect(JSON.parse(stdout)).toMatchObject({
      blacklist: ['file/phrase'],
      spelling: { strict: true, suggestions: 5 },
    });
    expect(folder.write({ '.polysquarerc.json': stdout }).lint('--print-config').stdout).toBe(stdout);
  });

  it("lists the user's languages among ours", () => {
    const { stdout } = new Folder(settingsFile({ languages: { reef: { extensions: ['reef'] } } })).lint('--languages');
    expect(stdout).toMatch(/^Python +\.py [\s\S]*^reef +\.reef$/m);
  });

  it('reads a Hunspell package in a legacy encoding, and follows its changes', () => {
    const folder = new Folder({
      ...settingsFile({ spelling: { strict: true, dictionaries: ['sea-words'] } }),
      'node_modules/sea-words/index.aff': lines('SET ISO8859-2', 'SFX A Y 1', 'SFX A 0 mi .'),
      'node_modules/sea-words/index.dic': Buffer.from('1\n\xb3odzia/A\n', 'latin1'),
      'a.md': 'The łodziami and łodzimai.\n',
    });
    expect(folder.lint().stdout).toMatch(/^a\.md:1:18 .* łodzimai, perhaps you meant łodziami.*\n$/);
    expect(folder.write({ 'node_modules/sea-words/index.dic': '1\nweedz\n' }).places()).toHaveLength(2);
  });
});

describe('stamps', () => {
  it('notice a change that keeps the size and the time, also once the file has settled', async () => {
    const folder = new Folder({ 'a.py': '# The height.\n' });
    utimesSync(folder.path('a.py'), 1e9, 1e9);
    await delay(2100);
    folder.lint();
    expect(folder.run(LINT, [], DEBUG).stderr).toContain('a.py: skipped');
    utimesSync(folder.write({ 'a.py': '# The hieght.\n' }).path('a.py'), 1e9, 1e9);
    expect(folder.places()).toEqual(['a.py:1 hieght']);
  });

  it('serve another checkout, and are a miss when damaged', () => {
    const folder = new Folder({ 'a.py': '# The hieght.\n' });
    const args = ['--stamp-file-path', folder.path('../stamps')];
    const { stdout } = folder.lint(...args);
    cpSync(folder.root, folder.path('../copy'), { recursive: true });
    expect(folder.run(LINT, args, { ...DEBUG, cwd: '../copy' })).toMatchObject({
      stdout,
      stderr: expect.stringContaining('a.py: skipped'),
    });
    for (const name of readdirSync(args[1])) {
      writeFileSync(`${args[1]}/${name}`, folder.read(`../stamps/${name}`).replaceAll('hieght', 'height'));
    }
    expect(folder.run(LINT, args, DEBUG)).toMatchObject({ stdout, stderr: '' });
  });

  it('do not grow with old settings or deleted files', () => {
    const folder = new Folder({ 'old-name.py': 'a\n' });
    const args = ['--stamp-file-path', '../stamps'];
    folder.commit().lint(...args);
    folder.git('mv', 'old-name.py', 'b.py');
    folder.lint(...args);
    expect(folder.read(`../stamps/${readdirSync(folder.path('../stamps'))[0]}`)).not.toContain('old-name');
    for (let run = 0; run < 10; run++) folder.lint(...args, `--exclude=name${run}`);
    expect(readdirSync(folder.path('../stamps'))).toHaveLength(8);
  });

  it('and the number of jobs change no finding', () => {
    const body =
      '# The hieght of the the sluciegate. \nsluicegate = read_gauges_at_pier  # A sluicegate, read_gauge_at_pier.\n';
    const files = Array.from({ length: 300 }, (_, at) => [
      `lib/${at}.py`,
      (at === 7 ? body : 'a = 1 \n') + '# The level is fine.\n'.repeat(1000),
    ]);
    const folder = new Folder(Object.fromEntries(files));
    const expected = folder.lint('--format=json', '--no-cache', '--jobs=1');
    expect(expected.stdout).toMatch(/hieght[\s\S]*the the[\s\S]*sluciegate[\s\S]*read_gauge_at_pier/);
    for (const jobs of ['3', '1']) expect(folder.lint('--format=json', '--jobs', jobs)).toEqual(expected);
  });
});

describe('--init', () => {
  it('takes over the words of other spell checkers', () => {
    const folder = new Folder({
      'cspell.json':
        '{\n\t// Ours\n\t"words": ["kelpish", "a//b",],\n\t"dictionaryDefinitions": [{ "path": "./sea.txt" }]\n}\n',
      'sea.txt': 'neapish\n',
      '.codespellrc': '[codespell]\nignore-words-list = weedz,\n  hieght\n',
      'pyproject.toml': '[tool.typos.default.extend-words]\nebbz = "ebbz"\ncolour = "color"\n',
      'typos.toml': '[',
    });
    expect(folder.lint('--init')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('typos.toml: this file was not taken over'),
    });
    expect(JSON.parse(folder.lint('--print-config').stdout).spelling).toMatchObject({
      words: ['a//b', 'ebbz', 'hieght', 'kelpish', 'weedz'],
      wordLists: ['sea.txt'],
      corrections: { colour: 'color' },
    });
    expect(folder.lint('--init')).toMatchObject({ status: 2, stderr: expect.stringContaining('has settings already') });
  });
});

it('--report-unused names idle words where they are listed', () => {
  const folder = new Folder({
    '.polysquarerc.yaml': 'spelling:\n  words: [neapish, ebbz]\n  wordLists: [sea.list]\n',
    'sea.list': '# Ours\nweedz\n',
    DICTIONARY: 'Kelpish tide_level\n',
    'a.md': 'A kelpish, neapish `tide_level`.\n',
  });
  expect(folder.places('--report-unused')).toEqual(['.polysquarerc.yaml:2 ebbz', 'sea.list:2 weedz']);
});

it('--explain-word shows the evidence of the project', () => {
  const folder = new Folder({ 'a.md': 'The hieght.\n' });
  expect(folder.lint('--explain-word', 'hieght').stdout).toMatch(
    /1 in prose\nSuggestions: height[\s\S]*Verdict: +rewrite\n/,
  );
  folder.write({ 'b.py': 'call(max_hieght)\n' });
  expect(folder.lint('--explain-word', 'hieght').stdout).toMatch(
    /Project: +1 in code[\s\S]*a\.md:1:5: report[\s\S]*b\.py:1:10: report as file\/identifier_spelling/,
  );
});
