// /test/unit/plain-form.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/text/encoding.js';
import { plainFormOf, sourceDistance } from '../../src/text/plain-form.js';
import { findingsOf, fixed, lines, wordsIn } from '../support/engine.js';

const PLAIN = 'The café has the the naïve hieght, and it doesn’t recieve information.\n';
const SAVED = {
  'decomposed accents': PLAIN.normalize('NFD'),
  'no-break spaces': PLAIN.replaceAll(' ', '\xa0'),
  'narrow spaces': PLAIN.replaceAll(' ', '\u202f'),
  'soft hyphens': PLAIN.replace(/(?<=rec|infor|hieg)/g, '\xad'),
  entities: PLAIN.replace('é', '&eacute;').replace('ï', '&#xEF;').replace('’', '&#39;').replaceAll(' ', '&nbsp;'),
};

describe.each(['a.md', 'a.html', 'a.txt'])('%s', (path) => {
  it.each(Object.entries(SAVED))('with %s has the findings of its plain form, at its own columns', (_name, text) => {
    const findings = findingsOf({ [path]: text });
    expect(findings.map(({ word }) => word)).toEqual(['the the', 'hieght', 'recieve']);
    const marked = findings.map(({ column, endColumn }) => text.slice(column - 1, endColumn - 1));
    expect(marked.map((each) => plainFormOf(each, true)?.text ?? each)).toEqual(['the the', 'hieght', 'recieve']);
  });
});

it('a fix keeps what is invisible in the rest of its word, and is withheld where it cannot', () => {
  expect(fixed('a.md', 'The caf&eacute; will rec&shy;ieve it.\n')).toBe('The caf&eacute; will rec&shy;eive it.\n');
  expect(findingsOf({ 'a.md': 'We will reci\xadeve it.\n' })[0].noFixReason).toMatch(/invisible/);
});

it('leaves alone what would become markup, and all of it under the original preset', () => {
  expect(plainFormOf('#\xa0a\n\xa0\xa0b &lt;c&gt; &amp; &#10; &constructor;', true)).toBeUndefined();
  expect(wordsIn('a.txt', '请先设置enviroment变量。\n', { preset: 'polysquare' })).toEqual([]);
});

it('keeps the lines, and accounts for every unit', () => {
  const piece = fc.constantFrom(
    'a',
    'e',
    ' ',
    '\n',
    '\u0301',
    '\xad',
    '\xa0',
    '&shy;',
    '&eacute;',
    '&#x301;',
    'ﬁ',
    '\udce9',
    '😀',
  );
  const property = fc.property(fc.string({ unit: piece, maxLength: 12 }), (source) => {
    const { text, changes } = plainFormOf(source, true) ?? { text: source, changes: [] };
    const starts = (each) => [...each.matchAll(/\n/g)].map(({ index }) => index);
    expect(starts(text).map((at) => sourceDistance(changes, 0, at))).toEqual(starts(source));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

describe('a stray byte in UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('It is—definately 😀 so.\n'), Buffer.from('The café.\n', 'latin1')]);

  it('hides no typo, and makes none', () => {
    expect(wordsIn('a.md', decode(bytes).text)).toEqual(['definately']);
    expect(wordsIn('a.txt', decode(bytes).text, { preset: 'polysquare' })).toEqual(['definately']);
  });

  it('is written back as it was', () => {
    const property = fc.property(fc.uint8Array({ min: 128, maxLength: 8 }), (more) => {
      const all = Buffer.concat([bytes, more]);
      expect(Buffer.from(encode(decode(all)))).toEqual(all);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('scripts and loan words', () => {
  it.each(['请先设置enviroment变量。', 'この enviroment を使います。'])('English is checked in %s', (text) => {
    expect(wordsIn('zh/a.md', `${text}\n`)).toEqual(['enviroment']);
  });

  it('a lookalike letter is reported in prose, strings and names, and Russian is not', () => {
    const text = lines('# The s\u0435rver.', 'r\u0435ady = "n\u043ete"', 'x = "сор\\nа μs"');
    expect(findingsOf({ 'a.py': text }).map(({ check, suggestions }) => `${check} ${suggestions}`)).toEqual([
      'file/spelling_error server',
      'file/identifier_spelling ready',
      'file/string_spelling note',
    ]);
  });

  it('loan words leave a page English', () => {
    expect(wordsIn('a.md', 'A naïve café.\n\nHis résumé, a cliché.\n\nFiancé seperate décor.\n')).toEqual(['seperate']);
  });
});
