// /test/unit/code-words.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, lines, only, wordsIn } from '../support/engine.js';

const found = (files, settings) => findingsOf(files, settings).map(({ check, word }) => `${check.slice(5)} ${word}`);

describe('strings', () => {
  it.each([
    ['a.py', 'fail("The hieght of %s is not known\\n")'],
    ['a.js', 'fail(`The hieght of ${name} is not known`);'],
    ['a.test.js', "it('hieght', () => {});"],
    ['a.yml', 'description: Gives the hieght of the water'],
    ['a.yml', 'help: |\n  Gives the hieght of the water'],
    ['locales/en.json', '{\n  "tide": "Gives the hieght of the water"\n}'],
    ['a.md', '```js\nfail("The hieght is not known");\n```'],
  ])('a phrase is read in %s: %j', (path, text) => {
    expect(found({ [path]: `${text}\n` })).toEqual(['string_spelling hieght']);
    expect(fixed(path, `${text}\n`)).toBe(`${text}\n`);
  });

  it.each([
    ['a.py', 'get("hieght"); load("./hieght/of the/sea")'],
    ['a.py', 'run("SELECT the hieght of it FROM tides")'],
    ['a.py', 'fail("There is no column \'hieght\' in the table")'],
    ['a.py', 'say("Questa pagina spiega come si usa il programma per la prima volta")'],
    ['a.yml', 'command: print the hieght of it'],
    ['a.js', 'match(/the hieght of it/);'],
  ])('is quiet in %s on %s', (path, text) => expect(wordsIn(path, `${text}\n`)).toEqual([]));

  it('are not read by the original preset', () => {
    const settings = { preset: 'polysquare', blacklist: ['headerblock/*'] };
    expect(found({ 'a.py': 'hieght_at = fail("The hieght is a error")\n' }, settings)).toEqual([]);
  });
});

describe('names', () => {
  it.each([
    ['a.py', 'def read_hieght(): pass'],
    ['a.py', 'def read(at, hieght): pass'],
    ['a.c', 'static int *max_hieght = 0;'],
    ['a.go', 'max_hieght := 0'],
    ['max_hieght.py', 'x = 1'],
    ['a.md', 'Call `read_hieght` first.'],
    ['a.md', '```\nread_hieght()\n```'],
  ])('a plain slip is found in %s: %j', (path, text) => {
    expect(found({ [path]: `${text}\n` })).toEqual(['identifier_spelling hieght']);
  });

  it.each([
    ['a.c', 'int nitems, isopen, closefd, sendq, strats, contxt;'],
    ['a.c', 'call(their_hieght);'],
    ['a.c', '#ifndef THEIR_HIEGHT\n#define THEIR_HIEGHT 1\n#endif'],
    ['a.md', 'Renamed `read_hieght`.'],
  ])('is quiet in %s on %j', (path, text) => expect(wordsIn(path, `${text}\n`)).toEqual([]));

  it('a name that is only used counts if the code has it rightly too, or if the check is asked for', () => {
    const use = { 'a.py': 'print(maxHieght)\n' };
    expect(found({ ...use, 'b.py': 'maxHeight = 1\n' })).toEqual(['identifier_spelling Hieght']);
    expect(found(use, only('file/identifier_spelling'))).toEqual(['identifier_spelling Hieght']);
  });

  it('vouch for a word in proportion to their number', () => {
    const comment = { 'a.py': '# Gives the hieght of the water.\n' };
    const names = (count) => ({ 'b.py': lines(...Array.from({ length: count }, (_, at) => `hieght_${at} = 1`)) });
    expect(findingsOf({ ...comment, ...names(1) })).toMatchObject([
      { word: 'hieght', noFixReason: expect.any(String) },
    ]);
    expect(found({ ...comment, ...names(150) })).toEqual([]);
    expect(found({ ...comment, 'b.py': 'call(their_hieght)\n' })).toEqual([]);
  });
});
