// /test/commands/rename-messages.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';
import { corrected, renamed } from '../support/renames.js';

const one = (name, ...rows) => ({ [name]: lines(...rows) });
const PAIRS = { reshold: 'hreshold' };
const MESSAGE = one('a.py', 'raise ValueError("The load treshold was passed by " + name)');

describe('a message is corrected', () => {
  it.each(
    Object.entries({
      'with a pattern for a part of it': one('a.test.js', 'expect(lift).toThrow(/Treshold was/i);'),
      'with a test that has it as bytes': one('test_a.py', 'assert output() == b"treshold was passed by Ann"'),
      'with a test for its one word': one('test_a.py', 'assert "treshold" in str(error)'),
      'with the document that quotes it': one('a.md', 'It prints:', '', '    The load treshold was passed by Ann'),
      'with the key of its translation': one(
        'de.json',
        '{ "The load treshold was passed by ": "Die Last ist zu hoch" }',
      ),
      'in the titles of tests and the messages of assertions': one(
        'a.test.js',
        "it('keeps to the given treshold always', () => assert.ok(lift(), 'over its treshold again'));",
      ),
    }),
  )('%s', async (_name, others) => {
    const files = { ...MESSAGE, ...others };
    expect((await renamed(files)).tree).toEqual(corrected(files, PAIRS));
  });

  it('beside another message with the same word, and an option, which stay', async () => {
    const others = { ...one('vendor/a.py', 'print("No such treshold here")'), ...one('b.py', 'add("--treshold")') };
    expect((await renamed({ ...MESSAGE, ...others })).tree).toEqual({ ...corrected(MESSAGE, PAIRS), ...others });
  });
});

describe('a message stays with all its copies', () => {
  it.each([
    [
      'only compares or feeds this text, at a.py:1',
      one('a.py', 'if reply == "The load treshold was passed":', '    pass'),
    ],
    [
      'only compares or feeds this text, at test_a.py:1',
      one('test_a.py', 'assert digest("The load treshold was passed") == 7'),
    ],
    [
      'testdata/a.txt:1 has it, and the file is test data',
      {
        ...MESSAGE,
        ...one('testdata/a.txt', 'The load treshold was passed by Ann'),
        ...one('a.md', 'It says that the load treshold was passed.'),
      },
    ],
    ['a key or a value at b.py:1', { ...MESSAGE, ...one('b.py', 'limit = reply["treshold"]') }],
    ['a pattern at test_a.py:1', { ...MESSAGE, ...one('test_a.py', 'assert search("[Tt]reshold", text)') }],
    ['a key or a value at a.py:1', one('a.py', 'limit = row["Load Treshold"]')],
    [
      'a column at a.csv:1',
      { ...one('a.py', 'read(columns=["Load Treshold"])'), ...one('a.csv', 'Load Treshold,Name') },
    ],
    ['something that a program reads', one('a.py', 'print(open("Load Treshold Table.csv"))')],
    ['something that a program reads', one('a.py', 'print(digest(b"the load treshold key"))')],
    [
      'only compares or feeds this text, at a.py:1',
      one('a.py', 'BUSY = "The load treshold was passed"', 'wait(reply == BUSY)'),
    ],
    ['a copy at test_a.py:1', { ...MESSAGE, ...one('test_a.py', 'assert address() == "/e?why=load%20treshold"') }],
    ['may read a copy of it at b.py:1', { ...MESSAGE, ...one('b.py', 'wait_for(b"treshold was passed")') }],
    ['a.c:1 counts its characters', one('a.c', 'void f() { write(2, "The treshold is passed", 22); }')],
    ['apostrophe would end the string at a.py:1', one('a.py', "print('The crane doesnt lift this load')")],
    ['something that a program reads', one('a.py', 'run("SELECT name FROM cranes WHERE the treshold is null")')],
  ])('%s', async (reason, files) => {
    const { tree, said } = await renamed(files);
    expect(said).toContain(reason);
    expect(tree).toEqual(files);
  });
});

describe('a document', () => {
  const PAGE = one('docs/load-treshold.md', '# Limits');

  it('moves with its translation and all the links to it, also those of a change log', async () => {
    const files = {
      ...PAGE,
      'docs/de/load-treshold.md': '# Grenzen\n',
      ...one(
        'README.md',
        'See [limits](docs/load-treshold.md#limits) or https://example.org/blob/main/docs/load-treshold.md.',
      ),
      ...one('CHANGELOG.md', '- Added [limits](docs/load-treshold.md).'),
      ...one('mkdocs.yml', 'nav:', '  - load-treshold.md'),
    };
    expect((await renamed(files)).tree).toEqual(corrected(files, PAIRS));
  });

  it.each([
    ['a.md:1 leads outside the project', one('a.md', 'See https://example.org/load-treshold/ first.')],
    ['may not stand for the file at a.js:1', one('a.js', "route('/load-treshold');")],
    ['a.md:1 has a part of the name', one('a.md', 'See [limits](/treshold).')],
    ['docs/load-threshold.md exists already', { 'docs/load-threshold.md': '' }],
  ])('stays where %s', async (reason, others) => {
    const { tree, said } = await renamed({ ...PAGE, ...others });
    expect(said).toContain(reason);
    expect(tree).toEqual({ ...PAGE, ...others });
  });
});

it('a misspelled folder is reported once, also in a run on one file, and never moved', async () => {
  const files = { 'dock/enviroments/a.py': 'x = 1\n', 'dock/enviroments/b.py': 'x = 2\n' };
  const folder = new Folder(files);
  expect(folder.places()).toEqual(['dock/enviroments/a.py:1 enviroments']);
  expect(folder.places('dock/enviroments/b.py')).toEqual([]);
  expect((await renamed(files)).tree).toEqual(files);
});
