// /test/commands/library.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it, vi } from 'vitest';
import * as library from '../../dist/index.js';
import * as spelling from '../../dist/spelling.js';
import { Folder } from '../support/folder.js';

const { fixFiles, fixText, lintFiles, lintText } = library;
const { Dictionary, spellcheckableAndShadowContents, spellcheckRegion, technicalWordsFromShadowContents } = spelling;

const noShouting = {
  name: 'team/no_shouting',
  *inspect({ prose }) {
    for (const { start, text } of prose) {
      for (const { index } of text.matchAll(/!/g)) {
        const range = { start: start + index, end: start + index + 1 };
        yield { ...range, message: 'No shouting', fix: { ...range, text: '.' } };
      }
    }
  },
};

it('exports these names and no others', () => {
  expect(Object.keys(library).sort()).toEqual(['fixFiles', 'fixText', 'lintFiles', 'lintText']);
  expect(Object.keys(spelling).sort()).toEqual([
    'Dictionary',
    'spellcheckRegion',
    'spellcheckableAndShadowContents',
    'technicalWordsFromShadowContents',
  ]);
});

describe('text', () => {
  it('is fixed with its byte-order mark and line ends kept', () => {
    expect(fixText('\uFEFF# The hieght.\r\na', { path: 'a.py' })).toMatchObject({
      text: '\uFEFF# The height.\r\na\r\n',
      findings: [
        { column: 7, fixed: true },
        { line: 2, fixed: true },
      ],
    });
  });

  it("takes the user's checks, under the same ignores and lists", () => {
    const options = { path: 'a.js', checks: [noShouting] };
    expect(fixText('!a; // Go!\n// Now! suppress(team/no_shouting)\n', options).text).toBe(
      '!a; // Go.\n// Now! suppress(team/no_shouting)\n',
    );
    expect(lintText('// Go!\n', { ...options, settings: { blacklist: ['team/*'] } })).toEqual([]);
  });

  it.each([
    [{ settings: { speling: {} } }, 'the nearest is "spelling"'],
    [{ settings: { spelling: { wordLists: ['a'] } } }, 'not read for text'],
    [{ checks: [{ ...noShouting, name: 'file/phrase' }] }, 'already'],
    [{ checks: [{ name: 'team/far', inspect: () => [{ start: 0, end: 99, message: '' }] }] }, 'outside the text'],
  ])('refuses %j', (options, message) => expect(() => lintText('a\n', options)).toThrow(message));
});

it('checks and fixes files, and lists those that it cannot read', async () => {
  const folder = new Folder({ 'a.md': 'The hieght, kelpish!\n', DICTIONARY: 'kelpish\n' });
  for (const name of ['XDG_CACHE_HOME', 'XDG_STATE_HOME']) vi.stubEnv(name, folder.home);
  expect(
    await lintFiles(['a.md', 'gone'], { cwd: folder.root, settings: { spelling: { strict: true } } }),
  ).toMatchObject({
    findings: [{ path: 'a.md', word: 'hieght' }],
    errors: ['gone: no such file or directory'],
  });
  await fixFiles(['.'], { cwd: folder.root, checks: [noShouting] });
  expect(folder.read('a.md')).toBe('The height, kelpish.\n');
});

describe("the original's interface", () => {
  it('corrects from a list of words, or from English', () => {
    const own = new Dictionary(['ebb', 'TideTable']);
    expect(['Ebb', 'TideTabel', 'the'].map((word) => own.corrections(word))).toEqual([
      { valid: true, suggestions: [] },
      { valid: false, suggestions: ['TideTable'] },
      { valid: false, suggestions: [] },
    ]);
    expect(Dictionary.english().corrections('Hieght').suggestions[0]).toBe('Height');
  });

  it('splits a file, and checks its prose against its symbols', () => {
    const contents = [
      '# The hieght of\n',
      '# `sea_level`, tide_level and kelpish. SKIP:weedz\n',
      'tide_level = "ebb"\n',
    ];
    const [chunks, shadow] = spellcheckableAndShadowContents(contents, [/SKIP:\w+/]);
    const symbols = technicalWordsFromShadowContents(shadow);
    expect([...symbols]).toEqual(['tide_level', 'ebb']);
    expect(chunks).toMatchObject([{ line: 0, column: 0 }]);
    expect(spellcheckRegion(chunks[0].data, Dictionary.english(), new Dictionary(symbols), ['Kelpish'])).toMatchObject([
      { word: 'hieght', lineOffset: 0, columnOffset: 6, errorType: 'InvalidWord' },
      { word: 'sea_level', lineOffset: 1, columnOffset: 3, errorType: 'TechnicalWord' },
    ]);
  });
});

it('lintFiles takes one path by itself, and refuses what is none', async () => {
  const options = { cwd: new Folder({ 'a.md': 'The hieght of it.\n' }).root, cache: false };
  expect((await library.lintFiles('a.md', options)).findings).toMatchObject([{ word: 'hieght' }]);
  await expect(library.lintFiles([1], options)).rejects.toThrow('expected a path');
});
