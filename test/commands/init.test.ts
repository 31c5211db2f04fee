// /test/commands/init.test.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromFnmatch } from '../../src/settings/disk/migration/patterns.js';
import { matchGlobs } from '../../src/settings/globs.js';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const TYPO = '# We measure the hieght of it.\n';
const SOURCES = { 'a.py': TYPO, 'lib/b.py': TYPO, 'lib/c.md': TYPO };
const hook = (id, ...more) => lines('repos:', '- hooks:', `  - id: ${id}`, ...more.map((row) => `    ${row}`));

/** The sources that are still reported afterwards, and the notices. */
function afterInit(files, sources = SOURCES) {
  const folder = new Folder({ ...files, ...sources });
  const { status, stderr } = folder.lint('--init');
  expect(status).toBe(0);
  const reported = folder.places('--hook', ...Object.keys(sources));
  return {
    folder,
    reported,
    files: reported.map((place) => place.split(':')[0]),
    notices: stderr.split('\n').filter((line) => !/^(?:Wrote |Licence texts|$)/.test(line)),
  };
}

it.each([
  [{ '_typos.toml': '[type.py.extend-words]\nhieght = "hieght"' }, ['lib/c.md']],
  [{ '_typos.toml': '[type.ours]\nextend-glob = ["b.*"]\ncheck-file = false' }, ['a.py', 'lib/c.md']],
  [{ 'lib/typos.toml': '[default]\nextend-ignore-words-re = ["^h[[:lower:]]+t$"]' }, ['a.py']],
  [{ 'Cargo.toml': '[package.metadata.typos.default]\nextend-ignore-re = ["(?Rm)^.*of it.$"]' }, []],
  [{ 'cspell.json': '{ "import": "./x/a.yml" }', 'x/a.yml': 'import: ../cspell.json\nwords: [hieght]' }, []],
  [{ 'cspell.json': '{ "overrides": [{ "filename": "lib/**", "ignoreWords": ["hieght"] }] }' }, ['a.py']],
  [{ 'cspell.json': '{ "languageSettings": [{ "languageId": "markdown", "enabled": false }] }' }, ['a.py', 'lib/b.py']],
  [{ 'cspell.json': '{ "files": ["*.md"] }' }, ['lib/c.md']],
  [{ 'cspell.yaml': 'patterns: [{ name: ours, pattern: "/THE \\\\w+/i" }]\nignoreRegExpList: [ours, Urls]' }, []],
  [{ 'lib/cspell.json': '{ "ignorePaths": ["*.py"] }' }, ['a.py', 'lib/c.md']],
  [{ 'cspell.json': '{ "ignorePaths": [{ "glob": "*.py", "root": "lib" }, "${cwd}/lib/c.md"] }' }, ['a.py']],
  [{ 'typos.toml': "default.extend-ignore-re = ['\\pL+ght']" }, []],
  [
    { 'typos.toml': 'default.extend-words.hieght = "height"\ntype.md.extend-words.hieght = "hieght"' },
    ['a.py', 'lib/b.py'],
  ],
  [{ '.codespellrc': '[codespell]\nSkip = a.py,\n\n  b.py\n' }, ['lib/c.md']],
  [{ '.pre-commit-config.yaml': hook('spelling', 'entry: codespell -L hieght') }, []],
  [{ '.vscode/settings.json': '{ "cSpell.ignoreWords": ["hieght"] }' }, []],
  [{ '.codespellrc': '[codespell]\r\nignore-regex = the \\w+\r\ncount =\r\n' }, []],
  [{ 'setup.cfg': '[codespell]\nexclude-file = lines.txt', 'lines.txt': TYPO }, []],
  [{ '.codespellrc': '[codespell]\nskip = old lib,a.py' }, ['lib/b.py', 'lib/c.md']],
  [{ '.pre-commit-config.yaml': hook('codespell', 'args: [-w, "-Lebb,hieght"]') }, []],
  [
    {
      '.pre-commit-config.yaml': hook('typos', 'args: [--config, x/t.toml]'),
      'x/t.toml': 'files.extend-exclude = ["/lib"]',
    },
    ['a.py'],
  ],
  [
    {
      '.github/workflows/a.yml':
        'jobs: { a: { steps: [{ uses: a/actions-codespell@v2, with: { ignore_words_list: hieght } }] } }',
    },
    [],
  ],
])('after %j, the typo is reported in %j', (files, left) =>
  expect(afterInit(files)).toMatchObject({ files: left, notices: [] }),
);

it.each([
  [{ 'typos.toml': '[default]\nlocale = "en-nz"' }, 'default.locale'],
  [{ 'typos.toml': '[default]\nextend-ignore-re = ["(?i:a)b"]' }, 'one of default.extend-ignore-re'],
  [{ 'typos.toml': '[type.reef]\ncheck-file = false' }, 'type.reef'],
  [{ 'typos.toml': 'files.extend-exclude = ["*", "!*/"]' }, 'files.extend-exclude'],
  [{ 'cspell.json': '{ "overrides": [{ "filename": "a", "enabled": true }] }' }, 'overrides[0].enabled'],
  [{ 'cspell.json': '{ "allowCompoundWords": true }' }, 'allowCompoundWords'],
  [{ 'cspell.json': '{ "language": "en,de" }' }, 'language'],
  [{ 'cspell.json': '{ "import": ["gone"] }' }, 'the import of gone'],
  [
    { 'cspell.json': '{ "dictionaryDefinitions": [{ "name": "a", "path": "a.trie" }] }' },
    'dictionaryDefinitions.a.path',
  ],
  [{ '.codespellrc': '[codespell]\nignore-words = gone.txt' }, 'ignore-words'],
  [{ '.pre-commit-config.yaml': hook('codespell', 'exclude: ^(?!lib)') }, "the codespell hook's exclude ^(?!lib)"],
])('in %j, %s is named', (files, setting) => {
  expect(afterInit(files).notices).toEqual([
    expect.stringContaining(`${Object.keys(files)[0]}: ${setting} was not taken over: `),
  ]);
});

describe('--init', () => {
  it("runs none of another tool's scripts", () => {
    const { folder, notices } = afterInit({ 'cspell.config.cjs': "require('node:fs').writeFileSync('ran', '');" });
    expect([existsSync(folder.path('ran')), notices]).toEqual([false, [expect.stringContaining('it is a script')]]);
  });

  it('keeps a forbidden word forbidden', () => {
    const files = {
      'cspell.json': '{ "flagWords": ["berth->dock"], "dictionaryDefinitions": [{ "name": "a", "path": "a.txt" }] }',
      'a.txt': 'hieght # ours\n!quay\n',
    };
    expect(afterInit(files, { 'a.py': `${TYPO}# A berth on the quay.\n` }).reported).toEqual([
      'a.py:2 berth',
      'a.py:2 quay',
    ]);
  });

  it('applies a pattern for names to whole names only', () => {
    const files = { 'typos.toml': '[default]\nextend-ignore-identifiers-re = ["^sea_.*"]' };
    const { reported } = afterInit(files, { 'a.py': lines('sea_hieght = 1  # It is neccessary to wait.') });
    expect(reported).toEqual(['a.py:1 neccessary']);
  });

  it('takes the locale', () => {
    expect(afterInit({ 'cspell.json': '{ "language": "en-GB" }' }, { 'a.md': 'Its color.\n' }).reported).toEqual([
      'a.md:1 color',
    ]);
  });
});

it.each([
  ['./docs/*.md', 'docs/old/a.md', true],
  ['./docs/*.md', 'lib/docs/a.md', false],
  ['*/data/*', 'a/b/data/c', true],
  ['docs/*/a.md', 'docs/a.md', false],
  ['docs/v*.md', 'docs/v1/a.md', true],
  ['{a,b}.md', 'a.md', false],
])("codespell's %s matches %s: %s", (pattern, path, matches) =>
  expect(matchGlobs([fromFnmatch(pattern)])(path)).toBe(matches),
);

it.each([
  [{ 'cspell.json': '{ "flagWords": ["dummy", "foobar"] }' }, /hold in prose only/],
  [{ '_typos.toml': '[default.extend-identifiers]\nteh = "teh"\nget_teh = "get_teh"' }, /in any letter case/],
  [{ '.codespellrc': '[codespell]\nbuiltin = clear,code' }, /programming words/],
  [
    { '.codespellrc': '[codespell]\nskip = a', 'cspell.json': '{ "ignorePaths": ["b"] }' },
    /joined with those of cspell/,
  ],
])('names what works differently after %j', (files, notice) => {
  expect(afterInit(files).notices).toEqual([expect.stringMatching(notice)]);
});

it("reads codespell's settings where Super-Linter keeps them", () => {
  expect(afterInit({ '.github/linters/.codespellrc': '[codespell]\nskip = ./lib/*' }).files).toEqual(['a.py']);
});
