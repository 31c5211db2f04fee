// /test/unit/whitespace.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, only, placesIn } from '../support/engine.js';

const TRAILING = only('file/trailing_whitespace');
const NEWLINE = only('file/newline_last_char');

describe('trailing white space', () => {
  it('is placed exactly, in UTF-16 units', () => {
    expect(findingsOf({ 'a.py': 'a\r\n"😀" \t\r\n' }, TRAILING)).toMatchObject([
      { line: 2, column: 5, endLine: 2, endColumn: 7 },
    ]);
  });

  it.each([
    ['a.py', 'a = """b \n"""\n'],
    ['a.sh', 'cat <<E\nb \nE\n'],
    ['a.c', '// a \\ \nint b;\n'],
    ['a.yml', 'a: |\n  b \n'],
    ['a.tsv', 'a\tb\t\n'],
    ['a.csv', 'a, \n'],
    ['a.snap', 'a \n'],
    ['test/uploads/body', 'a \n'],
    ['lib/testdata/a.go', 'a \n'],
    ['a.properties', 'prompt = > \n'],
    ['Makefile', 'A = b \n'],
    ['a.bat', 'set A=b \n'],
    ['a.md', '```\nb \n```\n'],
    ['a.html', '<pre>b \n</pre>\n'],
    ['a.sh', 'echo "one\ntwo \nthree" "stray\n'],
  ])('is reported and left where it is data: %s %j', (path, text) => {
    expect(placesIn(path, text, TRAILING)).toHaveLength(1);
    expect(fixed(path, text, TRAILING)).toBe(text);
  });

  it.each([
    ['a.js', 'a = `${b \n}`; \n', 'a = `${b\n}`;\n'],
    ['a.md', 'One  \ntwo  \n\n# Three  \n', 'One  \ntwo\n\n# Three\n'],
    ['Makefile', '# A = b \na: \n', '# A = b\na:\n'],
    ['a.yml', 'a: |\n  b\nc: d \n', 'a: |\n  b\nc: d\n'],
    ['test/a.py', 'a \n', 'a\n'],
    ['a.txt', 'a\r \nb\n', 'a\r\r\nb\n'],
  ])('is removed in %s %j', (path, before, after) => expect(fixed(path, before, TRAILING)).toBe(after));

  it('is exempt in a patch', () => expect(placesIn('a.diff', ' \n-a ', {})).toEqual([]));
});

describe('the last line end', () => {
  it.each([
    ['a', 'a\n'],
    ['a\r\nb', 'a\r\nb\r\n'],
    ['a\rb', 'a\rb\r'],
    ['', ''],
  ])("is the file's own: %j", (before, after) => expect(fixed('a.py', before, NEWLINE)).toBe(after));

  it.each([
    ['a.sh', 'echo \\'],
    ['a.yml', 'a: |\n  b'],
  ])('is not added where it would change %s', (path, text) => {
    expect(placesIn(path, text, NEWLINE)).toHaveLength(1);
    expect(fixed(path, text, NEWLINE)).toBe(text);
  });
});
