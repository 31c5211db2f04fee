// /test/commands/rename-names.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { corrected, renamed } from '../support/renames.js';

const PAIRS = { reshold: 'hreshold' };
const one = (name, ...rows) => ({ [name]: lines(...rows) });
const PYTHON = one('dock/crane.py', 'def load_treshold(crane):', '    return crane.limit');

describe('a name that the project defines is renamed', () => {
  it.each(
    Object.entries({
      'a Python parameter and its keyword': one(
        'a.py',
        'def lift(load_treshold=1):',
        '    return f"{load_treshold}"',
        'lift(load_treshold=2)',
      ),
      'a Python attribute': one(
        'a.py',
        'class Crane:',
        '    def __init__(self):',
        '        self.load_treshold = 1',
        'print(Crane().load_treshold)',
      ),
      'a Python module with its file': {
        'dock/load_treshold.py': 'LIMIT = 1\n',
        ...one('a.py', 'from dock import load_treshold', 'print(load_treshold.LIMIT)'),
      },
      'a name in __all__ and in a patch': {
        ...PYTHON,
        ...one('dock/__init__.py', 'from .crane import load_treshold', '__all__ = [', '    "load_treshold",', ']'),
        ...one('test_a.py', 'patch("dock.crane.load_treshold")'),
      },
      'an entry point': {
        ...PYTHON,
        ...one('pyproject.toml', '[project.scripts]', 'lift = "dock.crane:load_treshold"'),
      },
      "a test in a library's test class": one(
        'test_a.py',
        'import unittest',
        'class Crane(unittest.TestCase):',
        '    def test_load_treshold(self):',
        '        pass',
      ),
      "an override of the project's own method": {
        ...one('base.py', 'class Base:', '    def load_treshold(self):', '        pass'),
        ...one(
          'a.py',
          'from base import Base',
          'class Crane(Base):',
          '    def load_treshold(self):',
          '        return super().load_treshold()',
        ),
      },
      'a CommonJS export with its file': {
        ...one('loadTreshold.js', 'function loadTreshold() {}', 'module.exports = { loadTreshold };'),
        ...one('a.js', "const { loadTreshold } = require('./loadTreshold');", 'console.log(`${loadTreshold()}`);'),
      },
      'a TypeScript property that is set and read': one(
        'a.ts',
        'interface Crane { loadTreshold: number }',
        'const crane: Crane = { loadTreshold: 1 };',
        'console.log(crane.loadTreshold);',
      ),
      'a function that a component uses': {
        ...one('a.ts', 'export function loadTreshold() {}'),
        ...one('A.vue', '<script>', "import { loadTreshold } from './a';", '</script>'),
      },
      'a Go field in a literal': one(
        'a.go',
        'package dock',
        'type crane struct{ loadTreshold int }',
        'func limit() int { return crane{loadTreshold: 1}.loadTreshold }',
      ),
      'a Rust field and a captured name': one(
        'a.rs',
        'struct Crane { load_treshold: u8 }',
        'fn show(load_treshold: u8) -> Crane {',
        '    println!("{load_treshold}");',
        '    Crane { load_treshold }',
        '}',
      ),
      'a Rust module with its file': {
        ...one('src/lib.rs', 'mod load_treshold;', 'use crate::load_treshold::LIMIT;'),
        'src/load_treshold.rs': 'pub const LIMIT: u8 = 1;\n',
      },
      'a Java method that Kotlin calls': {
        ...one('Crane.java', 'class Crane { int loadTreshold() { return 1; } }'),
        ...one('a.kt', 'val limit = Crane().loadTreshold()'),
      },
      'a C# property in an initialiser': one(
        'A.cs',
        'class Crane {',
        '  public int LoadTreshold { get; set; }',
        '  int Limit() => new Crane { LoadTreshold = 1 }.LoadTreshold;',
        '}',
      ),
      'a C macro inside another': one('a.c', '#define LOAD_TRESHOLD 4', '#define LIMIT (LOAD_TRESHOLD + 1)'),
      'a C++ method outside its class': one(
        'a.cpp',
        'class Crane { int loadTreshold(); };',
        'int Crane::loadTreshold() { return 1; }',
      ),
      'a Ruby attribute': one(
        'a.rb',
        'class Crane',
        '  attr_reader :load_treshold',
        '  def initialize',
        '    @load_treshold = 1',
        '  end',
        'end',
      ),
      'a Ruby class with its file in snake case': {
        ...one('lib/load_treshold.rb', 'class LoadTreshold', 'end'),
        ...one('a.rb', "require 'load_treshold'", 'LoadTreshold.new'),
      },
      'a PHP property in a string': one(
        'a.php',
        '<?php',
        'class Crane {',
        '  private $loadTreshold = 1;',
        '  function show() { echo "Up to {$this->loadTreshold}"; }',
        '}',
      ),
      'a local shell variable': one('a.sh', 'lift() {', '  local load_treshold=1', '  echo "$load_treshold"', '}'),
      'a name after an escape': one('a.c', 'int load_treshold(void) { return puts("\\nload_treshold has failed"); }'),
      'a local name that another function has right': one(
        'a.py',
        'def lift():',
        '    load_treshold = 1',
        '    return load_treshold',
        'def drop():',
        '    load_threshold = 2',
      ),
      'a file with CRLF and other scripts': {
        'a.py': '# 起重机 😀\r\ndef lift():\r\n    load_treshold = "😀"; return load_treshold\r\n',
      },
    }),
  )('%s', async (_name, files) => {
    const expected = corrected(files, { treshold: 'threshold', Treshold: 'Threshold', TRESHOLD: 'THRESHOLD' });
    expect(expected).not.toEqual(files);
    expect((await renamed(files)).tree).toEqual(expected);
  });

  it('with both of its typos, and with the anchor of its heading', async () => {
    const files = {
      ...one('a.js', 'class MaxiumTreshold {}'),
      ...one('a.md', '## MaxiumTreshold', '', 'See [above](#maxiumtreshold).'),
    };
    expect((await renamed(files)).tree).toEqual(corrected(files, { axium: 'aximum', reshold: PAIRS.reshold }));
  });

  it("by a team's correction", async () => {
    const files = one('a.py', 'dock_blacklist = []', 'print(dock_blacklist)');
    const { tree } = await renamed(files, { spelling: { corrections: { blacklist: 'denylist' } } });
    expect(tree).toEqual(corrected(files, { black: 'deny' }));
  });

  it('but not in a change log', async () => {
    const log = one('CHANGES.md', '- Added `load_treshold`.');
    expect((await renamed({ ...PYTHON, ...log })).tree).toEqual({ ...corrected(PYTHON, PAIRS), ...log });
  });

  it.each([
    [PYTHON, true],
    [one('a.py', 'def _load_treshold(): pass'), false],
    [one('a.js', 'export const loadTreshold = 1;'), true],
    [one('a.js', 'const loadTreshold = 1;'), false],
    [one('a.go', 'package dock', 'func LoadTreshold() {}'), true],
    [one('a.go', 'package dock', 'func loadTreshold() {}'), false],
    [one('a.rs', 'pub fn load_treshold() {}'), true],
    [one('a.rs', 'pub(crate) fn load_treshold() {}'), false],
    [one('a.c', 'int load_treshold(void) { return 1; }'), true],
    [one('a.c', 'static int load_treshold(void) { return 1; }'), false],
    [one('A.java', 'public class A { public void loadTreshold() {} }'), true],
    [one('A.java', 'public class A { private void loadTreshold() {} }'), false],
  ])('and %j is listed as exported: %s', async (files, isExported) => {
    expect((await renamed(files)).said).toMatch(
      new RegExp(`^Renamed \\w+ to \\w+: 1 place in 1 file${isExported ? ', exported' : ''}$`),
    );
  });
});

describe('a name stays, with a reason that names the place', () => {
  it.each([
    ['uses it at a.js:1, and does not define it', one('a.js', 'crane.loadTreshold();')],
    ['uses it at a.c:1, and does not define it', one('a.c', 'int load_treshold(void);')],
    [
      'uses it at a.c:1, and does not define it',
      one('a.c', '#ifndef LOAD_TRESHOLD', '#define LOAD_TRESHOLD 4', '#endif'),
    ],
    [
      'and does not define it',
      one('a.py', 'class Crane:', '    def __init__(self, reply):', '        self.load_treshold = reply.load_treshold'),
    ],
    ['imported from hoist at a.py:1', { ...PYTHON, ...one('a.py', 'from hoist import load_treshold') }],
    ['taken from hoist at a.py:2', { ...PYTHON, ...one('a.py', 'import hoist', 'hoist.load_treshold()') }],
    [
      'taken from hoist at a.js:4',
      one(
        'a.js',
        "import { open } from 'hoist';",
        'class Crane { loadTreshold() {} }',
        'const winch = open();',
        'winch.loadTreshold();',
      ),
    ],
    [
      "a.rb:3 may go to a library's method",
      one('a.rb', 'class Crane', '  def load_treshold', '    @winch.load_treshold', '  end', 'end'),
    ],
    ['does not define the member at a.js:1', one('a.js', 'const loadTreshold = reply.loadTreshold;')],
    [
      'names an argument of open at a.py:3',
      one('a.py', 'import hoist', 'def lift(load_treshold):', '    hoist.open(load_treshold=load_treshold)'),
    ],
    ['handed to fetch as a key at a.js:1', one('a.js', 'function lift(loadTreshold) { fetch({ loadTreshold }); }')],
    ['key or a value of data at a.rb:2', one('a.rb', 'def lift(load_treshold)', '  params[:load_treshold]', 'end')],
    [
      "overrides a library's method at A.java:1",
      one('A.java', 'class A extends Hoist { @Override void loadTreshold() {} }'),
    ],
    ["overrides a library's method at a.rs:1", one('a.rs', 'impl Hoist for Crane { fn load_treshold(&self) {} }')],
    [
      'may override a method of Hoist at a.py:5',
      one(
        'a.py',
        'from hoist import Hoist',
        'class Base(Hoist):',
        '    pass',
        'class Crane(Base):',
        '    def load_treshold(self):',
        '        pass',
      ),
    ],
    ["may satisfy a library's interface at a.go:2", one('a.go', 'package dock', 'func (c Crane) LoadTreshold() {}')],
    [
      'Model may read its name at a.py:3',
      one(
        'a.py',
        'from store import Model',
        'class Crane(Model):',
        '    load_treshold = 1',
        'print(Crane.load_treshold)',
      ),
    ],
    [
      'framework may read its name at a.rs:2',
      one('a.rs', '#[derive(Serialize)]', 'struct Crane { load_treshold: u8 }'),
    ],
    [
      'framework may read its name at a.py:2',
      one('a.py', '@app.get("/")', 'def lift(load_treshold):', '    return load_treshold'),
    ],
    ['framework may read its name at a.py:2', one('a.py', '@cli.command()', 'def load_treshold():', '    pass')],
    ["library's fixture at test_a.py:1", one('test_a.py', 'def test_lift(load_treshold):', '    assert load_treshold')],
    [
      'a.go:3 may be a key of data',
      one('a.go', 'package dock', 'import "encoding/json"', 'type Crane struct{ LoadTreshold int }'),
    ],
    [
      'a.ts:1 is set or read only outside',
      one(
        'a.ts',
        'interface Reply { loadTreshold: number }',
        'export const limit = (reply: Reply) => reply.loadTreshold;',
      ),
    ],
    ['A.java:1 binds it to code outside', one('A.java', 'class A { native void loadTreshold(); }')],
    ['environment variable at a.sh:1', one('a.sh', 'export LOAD_TRESHOLD=1')],
    ["a.c:1 may be meant for a library's header", one('a.c', '#define LOAD_TRESHOLD 1', '#include <hoist.h>')],
    [
      'key or a value at a.py:2',
      { ...PYTHON, ...one('a.py', 'def run(command):', '    return command == "load_treshold"') },
    ],
    ['key or a value at a.yml:1', { ...PYTHON, ...one('a.yml', 'load_treshold: 4') }],
    [
      'load-treshold at a.py:4 may be derived',
      one(
        'a.py',
        'class Crane:',
        '    def set(self, limit):',
        '        self.load_treshold = limit',
        'parser.add_argument("--load-treshold")',
      ),
    ],
    [
      'getLoadTreshold at A.java:2 may be derived',
      one('A.java', 'class A { private int loadTreshold;', '  int limit() { return getLoadTreshold(); } }'),
    ],
    [
      'load_threshold exists already, at a.py:1',
      { ...PYTHON, ...one('a.py', 'load_threshold = 1', 'from dock.crane import load_treshold') },
    ],
    ['load_threshold exists already, at a.py:1', one('a.py', 'def lift(load_threshold):', '    load_treshold = 1')],
    ['may reserve the name default', one('a.js', 'function lift(defualt) { return defualt; }')],
    ['no parser for the code at a.lua:1', one('a.lua', 'local load_treshold = 1')],
    ['a folder of load_treshold/a.txt has that name', { ...PYTHON, 'load_treshold/a.txt': '' }],
    [
      'third_party/a.py:1 has it, and the file is vendored',
      { ...PYTHON, ...one('third_party/a.py', '# Calls load_treshold.') },
    ],
    ['a.bin:1 has it, and it is not a text file', { ...PYTHON, 'a.bin': '\0\0load_treshold\0' }],
    [
      'a.py:2 has it, and a program writes this text',
      { ...PYTHON, ...one('a.py', '# BEGIN GENERATED CODE', 'load_treshold()', '# END GENERATED CODE') },
    ],
    [
      'allowed or silenced at a.py:1',
      { ...PYTHON, ...one('a.py', 'load_treshold()  # suppress(file/identifier_spelling)') },
    ],
    [
      'old/a.py:1 has it, and it is excluded',
      { ...PYTHON, ...one('old/a.py', 'load_treshold()'), ...one('.polysquarerc.yaml', 'exclude: [old]') },
    ],
  ])('%s', async (reason, files) => {
    const { tree, said } = await renamed(files);
    expect(said).toContain(reason);
    expect(tree).toEqual(files);
  });

  it('where two names would become one', async () => {
    const { tree, said } = await renamed(one('a.py', 'load_treshold = 1', 'load_threshhold = 2'));
    expect(said).toContain('it would meet the rename of');
    expect(new Set(tree['a.py'].match(/load_\w+/g)).size).toBe(2);
  });
});
