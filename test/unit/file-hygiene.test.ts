// /test/unit/file-hygiene.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, lines, only, placesIn } from '../support/engine.js';

const [OPEN, DIVIDE, CLOSE] = ['<', '=', '>'].map((mark) => mark.repeat(7));
const CONFLICT = [`${OPEN} HEAD`, 'x = 1', DIVIDE, 'x = 2', `${CLOSE} spring`];

describe('file/conflict_marker', () => {
  it.each([
    ['a.py', lines('y = 0', ...CONFLICT), ['2 conflict_marker']],
    ['a.py', CONFLICT.join('\r\n'), ['1 conflict_marker']],
    ['a.py', lines(CONFLICT[0], '||||||| base', 'x = 0', ...CONFLICT.slice(2)), ['1 conflict_marker']],
    ['a.rst', lines('Harbour', DIVIDE, '', 'Fine.'), []],
    ['a.py', lines(...CONFLICT.slice(0, 4)), []],
    ['a.py', lines('def a():', '    """', ...CONFLICT, '    """'), ['3 conflict_marker']],
    ['a.texi', lines('@example', ...CONFLICT, '@end example'), []],
    ['a.md', lines('```', ...CONFLICT, '```'), []],
    ['a.py', lines('shown = """', ...CONFLICT, '"""'), []],
  ])('in %s with %j gives %j', (path, text, places) => {
    expect(placesIn(path, text, only('file/conflict_marker'))).toEqual(places);
  });

  it.each([
    ['a.py', CONFLICT],
    ['a.md', ['```', ...CONFLICT, '```']],
  ])('keeps every fix out of %s', (path, rows) => {
    const text = lines('# The calculated hieght. ', ...rows);
    expect(fixed(path, text)).toBe(text);
  });
});

describe('file/line_endings', () => {
  it.each([
    ['a.py', 'x = 1\r\ny = 2\nz = 3\r\n', 'x = 1\r\ny = 2\r\nz = 3\r\n'],
    ['a.py', 'x = 1\r\ny = 2\nz = 3\nw = 4\r\nv = 5\n', 'x = 1\ny = 2\nz = 3\nw = 4\nv = 5\n'],
  ])('gives %s with %j its usual line end', (path, text, after) => expect(fixed(path, text)).toBe(after));

  it('reports a tie, and has no fix for it', () => {
    const text = 'x = 1\r\ny = 2\n';
    expect([placesIn('a.py', text, only('file/line_endings')), fixed('a.py', text)]).toEqual([
      ['2 line_endings'],
      text,
    ]);
  });

  it.each([
    ['a.bat', 'echo one\r\necho two\r\n'],
    ['a.patch', '--- a\n+++ b\n-x\r\n+y\r\n'],
    ['a.sh', 'printf "a\rb"\necho\n'],
  ])('is silent on %s with %j', (path, text) => expect(placesIn(path, text, only('file/line_endings'))).toEqual([]));

  it('leaves the CRLF of a batch file', () => {
    const text = 'cls\r\ncls\ncls\n';
    expect([placesIn('a.bat', text), fixed('a.bat', text)]).toEqual([['1 line_endings'], text]);
  });

  it('leaves a line end that is part of a string', () => {
    const text = 'x = 1\r\ny = """a\r\nb"""\nz = 3\nw = 4\n';
    expect([placesIn('a.py', text), fixed('a.py', text)]).toEqual([['1 line_endings'], text]);
  });
});

describe('file/invisible_character', () => {
  const messagesIn = (text) =>
    findingsOf({ 'a.js': `// ${text}\n` }, only('file/invisible_character')).map(({ message }) => message);

  it.each([
    ['high\u200bwater', /U\+200B/],
    ['a \ufeff b', /U\+FEFF/],
    ['a \u202e b', /U\+202E .* left open/],
    ['a \u2067 b \u202c c', /U\+2067 .* left open/],
  ])('reports %j', (text, message) => expect(messagesIn(text)).toEqual([expect.stringMatching(message)]));

  it.each([
    'a \u202e b \u202c c',
    'a \u2067 \u202b b \u2069',
    '\u{1f469}\u200d\u{1f52c}',
    '\u0645\u06cc\u200c\u0631\u0648\u0645',
    '\u0e19\u0e49\u0e33\u200b\u0e02\u0e36\u0e49\u0e19',
    '*\u200b/',
  ])('accepts %j', (text) => expect(messagesIn(text)).toEqual([]));
});

it('the polysquare preset has none of them', () => {
  const text = `${lines(...CONFLICT)}a\u200bb = 1\r\n`;
  expect(placesIn('a.py', text, { preset: 'polysquare', blacklist: ['headerblock/*'] })).toEqual([]);
});
