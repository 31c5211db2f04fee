// /test/unit/sure-fixes.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, lines, wordsIn, workspaceOf } from '../support/engine.js';

const found = (files) => findingsOf(files).map(({ word }) => word);

describe('a fix keeps', () => {
  it.each([
    ['an underline', 'a.py', lines('"""Moor.', '', 'Argments', '--------', '"""')],
    ['the columns of a table', 'a.rst', lines('==========  ==', 'The adress  12', '==========  ==')],
    ['usage text', 'a.sh', lines('# Usage:', '#   gauge recieve PORT')],
  ])('%s', (_name, path, text) => {
    expect(wordsIn(path, text)).toHaveLength(1);
    expect(fixed(path, text)).toBe(text);
  });

  it('a name of a style sheet under a locale', () => {
    const text = 'Give the color in border-color.\n';
    expect(fixed('a.md', text, { spelling: { locale: 'en-GB' } })).toBe('Give the colour in border-color.\n');
  });

  it('a cell that another program reads', () => {
    const notebook = (magic) =>
      `${JSON.stringify({ cells: [{ cell_type: 'code', source: [`${magic}\n`, '# We recieve it at noon.'] }] })}\n`;
    expect(['%%bash', '%%time'].map((magic) => fixed('a.ipynb', notebook(magic)).includes('receive'))).toEqual([
      false,
      true,
    ]);
  });

  it('the end of a file that a tool has exported', () => {
    expect(['{"schemaVersion": 2}', '{"height": 2}'].map((text) => fixed('a.json', text).endsWith('\n'))).toEqual([
      false,
      true,
    ]);
  });
});

it('a doubled word that may stand for another is left to the user, unless a line ends between the two', () => {
  const texts = ['Find the pipe that it is piped to to drain it.\n', 'The ship is moved to\nto the quay.\n'];
  expect(texts.map((text) => findingsOf({ 'a.md': text })[0].unsafeFix !== undefined)).toEqual([false, true]);
});

it('a file that may be vendored has an unsafe fix only if it is named', () => {
  const workspace = workspaceOf({});
  const hasFix = (isNamed) => {
    workspace.update('deps/a.c', '// We recieve it at noon.\n', { isNamed, reasons: [], denied: [] });
    return workspace.findingsIn('deps/a.c')[0].unsafeFix !== undefined;
  };
  expect([false, true].map(hasFix)).toEqual([false, true]);
});

it('a file of unknown kind without any line end keeps its bytes, also under unsafe fixes', () => {
  const hasFix = (text) => findingsOf({ 'keywords/first': text }).some(({ fix, unsafeFix }) => fix ?? unsafeFix);
  expect(['berth ', 'berth\nquay'].map(hasFix)).toEqual([false, true]);
});

it.each([
  ['Replace rmarkdown in the list of tools.\n', false],
  ['The ship must wait i nthe harbour for the tide.\n', true],
])('a space is moved only where that does not spoil a common neighbour: %j', (text, isFixed) => {
  expect(fixed('a.md', text) !== text).toBe(isFixed);
});

it('a long JSON file whose last line is not ended counts as exported', () => {
  const withRows = (length) =>
    JSON.stringify(
      Array.from({ length }, (_, at) => ({ berth: at })),
      null,
      2,
    );
  expect([3, 90].map((rows) => fixed('a.json', withRows(rows)).endsWith('\n'))).toEqual([true, false]);
});

it.each([
  ['a.js', '// We recieve it.\nrun();\n//# sourceMappingURL=a.js.map\n', false],
  ['a.css', '/* We recieve it. */\n/*# sourceMappingURL=a.css.map */', false],
  ['a.js', "// We recieve it.\nadd('\\n//# sourceMappingURL=a.js.map');\n", true],
])('a source map at the end shows that a program wrote %s: %j', (path, text, isFixed) => {
  expect(fixed(path, text).includes('receive')).toBe(isFixed);
});

it.each([
  ['a.md', 'The harbour has two registrys for its ships.\n', 'registries'],
  ['a.md', 'The river has two branchs near the sea.\n', 'branches'],
  ['src/it/dock/A.java', '// The ships are alredy in the harbour.\n', 'already'],
  ['a.py', '# The ships dont wait for the tide.\nDONT_WAIT = 1\n', "don't"],
  ['a.py', '# This is an improvment of the old harbour.\n', 'improvement'],
  ['a.py', '# The delay of the ship is noticable here.\n', 'noticeable'],
])('%s has a safe fix for %j', (path, text, right) => expect(fixed(path, text)).toContain(right));

describe('nothing is reported', () => {
  it.each([
    ['i18n/oc/a.php', "<?php return ['help' => 'Mostrar la documentacion'];\n"],
    ['locales/fr/a.json', '{ "one": "Un exemple de langage" }\n'],
    ['res/values-it/strings.xml', '<string name="one">Vai a indicare la lingua</string>\n'],
    ['a.xlf', '<xliff><source>An example</source><target>Un exemple du langage</target></xliff>\n'],
    ['a.js', "say('Torneu a intentar aquesta consulta');\n"],
    ['a.tex', 'It rises \\textcites[2]{recieve}[3]{seperate} daily.\n'],
    ['a.md', 'Correct the spelling: adress => address\n'],
  ])('in %s', (path, text) => expect(wordsIn(path, text)).toEqual([]));

  it.each([
    ['package.json', '{ "devDependencies": { "@dock/mesage-kit": "1" } }\n'],
    ['Cargo.toml', '[dependencies]\nmesage_kit = "1"\n'],
    ['requirements.txt', 'mesage-kit==1\n'],
    ['go.mod', 'require example.com/dock/mesage-kit v1.0.0\n'],
  ])('on a dependency in %s', (manifest, text) => {
    const code = { 'a.py': 'import mesage_kit\n' };
    expect([found(code), found({ ...code, [manifest]: text })]).toEqual([['mesage'], []]);
  });
});

it.each([
  ['a.py', '# Give the hieght/lenght of the ship.\n', ['hieght', 'lenght']],
  ['a.cs', 'var text = "Show the &adress of the ship";\n', ['adress']],
  ['a.cs', 'var text = "Show the ad&ress of the ship";\n', ['adress']],
  ['a.cs', 'var text = "Print it in black&white here";\n', []],
  ['a.py', 'fail("The ship does\'nt fit the berth")\n', ["does'nt"]],
  ['a.c', '// log("The ship has an unkown flag");\n', ['unkown']],
  ['a.cpp', '/// \\throws invalid_arguement if it is late\n', ['arguement']],
  ['a.py', '# Tickets are generated daily, so do not edit them.\n# We recieve them.\n', ['recieve']],
  ['hr/a.yml', 'title: The adress of the harbour\n', ['adress']],
])('%s is read: %j', (path, text, words) => expect(wordsIn(path, text)).toEqual(words));

it('a suggestion that does not fit between its neighbours is no fix', () => {
  const isFixed = (text) => findingsOf({ 'a.md': text })[0].fix !== undefined;
  expect(['Copy it fomr the list.\n', 'Fill in the fomr of the port.\n'].map(isFixed)).toEqual([false, true]);
});

it('a misspelled key that the translations copy is reported in the source language only', () => {
  const files = Object.fromEntries(
    ['en', 'de', 'fr'].map((name) => [`locales/${name}.json`, '{ "maxHieght": "Max" }\n']),
  );
  const workspace = workspaceOf(files);
  expect(Object.keys(files).map((path) => workspace.findingsIn(path).length)).toEqual([1, 0, 0]);
});

it('a letter after an unknown tag is no article, and one after a tag for prose is', () => {
  expect(['@key', '@return'].map((tag) => wordsIn('a.py', `# ${tag} a empty berth\n`))).toEqual([[], ['a']]);
});
