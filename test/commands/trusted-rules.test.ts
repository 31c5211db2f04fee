// /test/commands/trusted-rules.test.ts
//
// A team's own rules, scripts, headers and baseline on the inputs beside their usual examples.
//
// See /LICENSE for Copyright information

import { renameSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../dist/index.js';
import { Folder, settingsFile } from '../support/folder.js';

const TYPO = 'Measure the hieght of it.\n';
const rules = (...all) => settingsFile({ rules: all.map((rule, at) => ({ name: `team/r${at}`, ...rule })) });

describe('rules', () => {
  it.each([
    [
      [
        ['port', 'dock dock'],
        ['dock', 'port port'],
      ],
      'team/r1 and team/r0',
    ],
    [
      [
        ['port', 'dock'],
        ['dock', 'port'],
      ],
      'team/r1 and team/r0',
    ],
    [
      [
        ['port', 'dock '.repeat(200)],
        ['dock', 'port '.repeat(200)],
      ],
      'team/r',
    ],
  ])('whose fixes feed each other are named, and the other fixes are made', (pairs, names) => {
    const all = pairs.map(([match, replace]) => ({ match, replace, in: 'prose' }));
    const folder = new Folder({ ...rules(...all), 'a.md': `The port is open.\n\n${TYPO}` });
    expect(folder.lint('--fix').stderr).toContain(`a.md: the fixes of ${names}`);
    expect(folder.read('a.md')).toBe('The port is open.\n\nMeasure the height of it.\n');
  });

  it.each([
    [{ match: '\bFIXME' }, 'has a backspace'],
    [{ match: '^(?=(a|b))\\b$' }, 'can match only between characters'],
    [{ match: '(a)', replace: '\\1' }, 'writes its backslash'],
    [{ match: '(a)', replace: '$1$2' }, 'has $2 in replace'],
    [{ match: '(?<b>a)', replace: '$<b>$$3$<c>' }, 'has $<c> in replace'],
    [{ match: '\\h\\u{61}' }, 'has a syntax in which'],
  ])('%j gets a notice', (rule, notice) => {
    expect(new Folder(rules(rule)).lint().stderr).toContain(`.polysquarerc.json: the rule team/r0 ${notice}`);
  });

  it('one that takes too long among many is the one named', () => {
    const folder = new Folder({ ...rules({ match: 'x' }, { match: '(a+)+;' }), 'a.md': `${'a'.repeat(60)}\n` });
    expect(folder.lint()).toMatchObject({ status: 2, stderr: expect.stringContaining('the expression (a+)+; took') });
  });

  it('a fault in an extended file is blamed on that file', () => {
    const files = { ...settingsFile({ extends: './base.json' }), 'base.json': '{ "blockRegexps": ["("] }\n' };
    expect(new Folder(files).lint().stderr).toMatch(/^error: base\.json: the expression \( is not valid/);
  });
});

describe('scripts', () => {
  const scriptWith = (top, banned) => ({
    'polysquare.config.mjs': `import fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
const name = ['li', 'st'].join('') + '/banned.json';
${top}
export default { checks: [{ name: 'team/ban', inspect({ path, text }) {
  return path === 'a.md' && text.includes(${banned}) ? [{ start: 0, end: 1, message: 'No' }] : [];
} }] };
`,
    'a.md': 'The rope is long.\n',
    'list/banned.json': '"anchor"\n',
  });

  it.each([
    ['', 'JSON.parse(fs.readFileSync(name))'],
    ['const word = JSON.parse(await readFile(name));', 'word'],
    ['let word = ""; for await (const part of fs.createReadStream(name)) word += part;', 'JSON.parse(word)'],
    ['', 'JSON.parse(fs.readFileSync(fs.openSync(name)))'],
    ['', 'createRequire(import.meta.url)("./" + name)'],
    ['', 'fs.readdirSync("list").length > 1 ? "rope" : "none"'],
    ['', 'fs.existsSync("list/more") ? "rope" : "none"'],
    ['let word = "none"; try { createRequire(import.meta.url)("./list/more"); word = "rope"; } catch {}', 'word'],
    ['try { process.loadEnvFile("list/more"); process.env.WORD = "rope"; } catch {}', 'process.env.WORD'],
    ['', 'JSON.parse(execFileSync("cat", [name]))'],
  ])('no stamp is stale after %s %s', (top, banned) => {
    const folder = new Folder(scriptWith(top, banned));
    expect(folder.places('a.md')).toEqual([]);
    expect(folder.write({ 'list/banned.json': '"rope"\n', 'list/more': '' }).places('a.md')).toEqual(['a.md:1']);
  });

  it('a stamp holds while the files that were read do', () => {
    const folder = new Folder(scriptWith('', '(console.error("asked"), fs.readFileSync(name, "utf8"))'));
    expect([folder.lint('a.md').stderr, folder.lint('a.md').stderr]).toEqual(['asked\n', '']);
  });

  it.each([
    ['mjs', 'export const checks = [];\n', true],
    ['cjs', 'const settings = {};\n', true],
    ['cjs', 'module.exports = {};\n', false],
  ])('a .%s with %j is named for having no default export: %s', (extension, text, isNamed) => {
    expect(new Folder({ [`polysquare.config.${extension}`]: text }).lint().stderr.includes('no default')).toBe(isNamed);
  });

  it('one that waits for a program without end ends the run', () => {
    const script = `require('node:child_process').execFileSync(process.execPath, ['-e', 'setTimeout(() => {}, 50000)']);\n`;
    const start = Date.now();
    expect(new Folder({ 'polysquare.config.cjs': script }).lint().stderr).toContain('took more than 10 s');
    expect(Date.now() - start).toBeLessThan(40_000);
  });

  it('one that never finishes loading ends the run', () => {
    const { status, stderr } = new Folder({ 'polysquare.config.mjs': 'for (;;);\n' }).lint();
    expect([status, stderr]).toEqual([2, 'error: polysquare.config.mjs: loading it took more than 10 s\n']);
  });
});

describe('the baseline', () => {
  const accepted = () => {
    const folder = new Folder({ 'a.md': TYPO });
    folder.lint('--update-baseline');
    return folder.commit();
  };

  it('follows a file through committed and staged moves, also when it is updated elsewhere', () => {
    const folder = accepted();
    folder.git('mv', 'a.md', 'b.md');
    expect(folder.places()).toEqual([]);
    folder.commit().write({ 'e.md': 'Fine.\n' }).commit().git('mv', 'b.md', 'c.md');
    expect([folder.places(), folder.commit().places()]).toEqual([[], []]);
    folder.lint('--update-baseline', 'e.md');
    expect(folder.read('.polysquare-baseline.json')).toContain('"path":"c.md"');
  });

  it('hides no copy, and no move that git does not show', () => {
    const folder = accepted().write({ 'b.md': TYPO });
    expect(folder.commit().places()).toEqual(['b.md:1 hieght']);
    renameSync(folder.path('a.md'), folder.path('c.md'));
    expect(folder.places()).toHaveLength(2);
    expect(folder.write({ 'd.md': TYPO }).commit().places()).toHaveLength(2);
  });

  it('with a version in quotes says so', () => {
    const folder = new Folder({ '.polysquare-baseline.json': '{ "version": "1", "findings": [] }' });
    expect(folder.lint().stderr).toContain('"version" must be the number 1, and is "1"');
  });
});

it("a word in a folder's DICTIONARY wins over a correction there", () => {
  const text = 'The sea is grey.\n';
  const files = { ...settingsFile({ spelling: { corrections: { grey: 'gray' } } }), 'a.md': text, 'uk/b.md': text };
  const folder = new Folder({ ...files, 'uk/DICTIONARY': 'grey\n' });
  expect([folder.places(), folder.write({ DICTIONARY: 'grey\n' }).places()]).toEqual([['a.md:1 grey'], []]);
});

it.each([
  ['_typos.toml', '[default.extend-words]\nwhitelist = "allowlist"\n'],
  ['pyproject.toml', '[tool.typos.default.extend-words]\nwhitelist = "allowlist"\n'],
])('the correction in %s does not stand in the way of its own rename', (name, text) => {
  const code =
    'def count(ports):\n    whitelist = ports\n    print("The whitelist is read")\n    return len(whitelist)\n';
  const folder = new Folder({ [name]: text, 'a.py': code }).commit();
  folder.lint('--init');
  folder.lint('--fix', '--unsafe-fixes');
  expect([folder.read('a.py'), folder.read(name)]).toEqual([code.replaceAll('whitelist', 'allowlist'), text]);
  expect(folder.places()).toEqual([]);
});

describe('--init', () => {
  const hooks = (...rows) => ({ '.pre-commit-config.yaml': `${rows.join('\n')}\n` });
  function afterInit(settings, files) {
    const folder = new Folder({ ...settings, ...files });
    const { stderr } = folder.lint('--init');
    return { folder, stderr, places: folder.places(...Object.keys(files)) };
  }

  it("keeps the case of typos' identifiers", () => {
    const settings = { '_typos.toml': '[default.extend-identifiers]\nGithub = "GitHub"\n' };
    const { folder } = afterInit(settings, { 'a.md': 'Ask Github, or github.\n' });
    folder.lint('--fix', 'a.md');
    expect([folder.read('a.md'), folder.places()]).toEqual(['Ask GitHub, or github.\n', []]);
  });

  it('names the kinds of files that the other tool checked and we skip', () => {
    const { stderr } = new Folder({ '.codespellrc': '[codespell]\nskip = old\n' }).lint('--init');
    expect(stderr).toContain('test data, and generated or vendored files are skipped');
  });

  it('leaves out a cspell dictionary that is switched off', () => {
    const cspell = { dictionaryDefinitions: [{ name: 'old', words: ['hieght'] }], dictionaries: ['old', '!old'] };
    expect(afterInit({ 'cspell.json': JSON.stringify(cspell) }, { 'a.md': TYPO }).places).toEqual(['a.md:1 hieght']);
  });

  it('translates the name of a script', () => {
    const settings = { '_typos.toml': "[default]\nextend-ignore-re = ['\\p{Han}\\-?.*']\n" };
    expect(afterInit(settings, { 'a.md': `潮 ${TYPO}` }).places).toEqual([]);
  });

  it("names pre-commit's choice of files", () => {
    const settings = hooks('files: ^src/', 'repos: [{ hooks: [{ id: typos }] }]');
    expect(afterInit(settings, {}).stderr).toContain('the top-level files was not taken over');
  });

  it('takes over the excludes of the hooks that it replaces, each for its own checks', () => {
    const settings = hooks(
      'exclude: ^old/',
      'repos:',
      '- hooks:',
      '  - { id: trailing-whitespace, exclude: "\\\\.(txt|rst)$" }',
      '  - { id: codespell, exclude: ^lib/ }',
    );
    const text = `${TYPO}End \n`;
    const { places } = afterInit(settings, { 'a.txt': text, 'lib/b.md': text, 'old/c.md': text });
    expect(places).toEqual(['a.txt:1 hieght', 'lib/b.md:2']);
  });
});

it('lintFiles checks changed lines, and names an option that it does not know', async () => {
  const folder = new Folder({ 'a.md': TYPO }).commit().write({ 'a.md': `${TYPO}\n${TYPO}` });
  const { findings, notices } = await lintFiles('.', { cwd: folder.root, cache: false, since: 'HEAD', stage: true });
  expect([findings.map(({ line }) => line), notices]).toEqual([[3], [expect.stringMatching(/stage;.*staged/)]]);
});
