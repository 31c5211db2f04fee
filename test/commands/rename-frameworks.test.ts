// /test/commands/rename-frameworks.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { corrected, renamed } from '../support/renames.js';

const one = (name, ...rows) => ({ [name]: lines(...rows) });
const CRANE = ['class Crane:', '    def __init__(self):', '        self.load_treshold = 1'];

describe('a name that is read at run time stays', () => {
  it.each([
    ['a.py:3 may be a key of data', one('a.py', ...CRANE, 'print(Crane().__dict__)')],
    [
      'a.ts:1 may be a key of data',
      { ...one('a.ts', 'export class Crane { loadTreshold = 1; }'), ...one('b.ts', 'JSON.stringify(new Crane());') },
    ],
    [
      'a.java:1 may be a value of data',
      one('a.java', 'enum Limit { LOAD_TRESHOLD }', 'class A { Limit of(String s) { return Limit.valueOf(s); } }'),
    ],
    [
      'a framework may read its name at a.py:2',
      one('a.py', 'from django.db import models', 'class LoadTreshold(models.Model):', '    pass'),
    ],
    ['a framework may read its name at a.py:2', one('a.py', 'import fastapi', 'def lift(load_treshold):', '    pass')],
    ['a framework may read its name at settings.py:1', one('settings.py', 'LOAD_TRESHOLD = 1')],
    ['a framework may read its name at a.rs:2', one('a.rs', '#[no_mangle]', 'pub static LOAD_TRESHOLD: u8 = 1;')],
    [
      'may find pages/loadTreshold.js by its name',
      one('pages/loadTreshold.js', 'export default function loadTreshold() {}'),
    ],
    ['an environment variable at a.sh:1', one('a.sh', 'load_treshold="${load_treshold:-1}"')],
    ['gets at run time, at a.sh:1', one('a.sh', 'load_treshold() { :; }', '"$@"')],
    [
      '--load-treshold at a.py:3 may be derived',
      one('a.py', 'def lift(load_treshold):', '    pass', 'add("--load-treshold")', 'lift(**options)'),
    ],
    [
      'it is built on loadTreshold, which stays',
      one(
        'A.java',
        '@Entity class A { private int loadTreshold;',
        '  int getLoadTreshold() { return loadTreshold; } }',
      ),
    ],
    [
      'it is taken from buoy at a.py:6',
      one('a.py', 'import buoy', ...CRANE, 'with buoy.connect() as link:', '    link.load_treshold'),
    ],
    [
      'does not define it',
      one('a.py', 'def read(self, reply):', '    limit = reply.load_treshold', '    self.load_treshold = limit'),
    ],
    [
      'the name of load_treshold.csv may be derived',
      { ...one('a.py', 'def load_treshold():', '    pass'), 'load_treshold.csv': '1\n' },
    ],
    [
      'the base of the class at a.js:1',
      one('a.js', 'class A extends Error { constructor() { super(); this.mesage = 1; } }'),
    ],
    [
      'threshold exists already, at a.c:1',
      one('a.c', '#define LIMIT (threshold + 1)', 'int f() { int treshold = 1; return LIMIT; }'),
    ],
  ])('%s', async (reason, files) => {
    const { tree, said } = await renamed(files);
    expect(said).toContain(reason);
    expect(tree).toEqual(files);
  });
});

describe('a name is renamed', () => {
  it.each(
    Object.entries({
      'beside the right name in an unrelated file': {
        ...one('a.py', ...CRANE),
        ...one('b.py', 'print(reply.load_threshold)'),
      },
      'where the importer has chosen it': one('a.js', "import loadTreshold from './b.js';", 'loadTreshold();'),
      'as the file that is imported': {
        'load-treshold.js': 'export default 1;\n',
        ...one('a.js', "import limit from './load-treshold.js';"),
      },
      'as the file of a test': { 'test_load_treshold.py': 'assert 1\n' },
    }),
  )('%s', async (_name, files) => {
    expect((await renamed(files)).tree).toEqual(corrected(files, { reshold: 'hreshold', thhreshold: 'threshold' }));
  });

  it('but not in the query of an address', async () => {
    const page = one('a.md', 'See https://example.com/a?load_treshold=1');
    const code = one('a.py', 'load_treshold = 1');
    expect((await renamed({ ...page, ...code })).tree).toEqual({ ...page, ...one('a.py', 'load_threshold = 1') });
  });
});

it('an unsafe fix leaves the white space of strings and of test data', async () => {
  const files = { ...one('a.go', 'var text = `one  ', 'two`'), 'tests/cases/a.json': '{}' };
  expect((await renamed(files)).tree).toEqual(files);
});
