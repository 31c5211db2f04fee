// /test/commands/dictionaries.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { startHunspell } from '../../src/settings/disk/hunspell.js';
import { lines } from '../support/engine.js';
import { Folder, settingsFile } from '../support/folder.js';

const GERMAN = 'Wir schicken die Nachricht an den Server und warten, bis das Programm nicht mehr antwortet.';
const FRENCH = "Le programme écrit dans le fichier avec une commande, et l'utilisateur est informé par exemple.";
const RUSSIAN = 'Сохраните изменения и запустите программу снова, если она не отвечает.';
const HEBREW = 'התוכנית שומרת את ההגדרות בקובץ חדש אחרי כל שינוי';
const wordsOf = (text) => [
  ...new Set(text.match(/\p{L}+/gu).map((word, at) => (at === 0 ? word.toLowerCase() : word))),
];
const dictionary = (name, words, affixes = '') => ({
  [`${name}.aff`]: affixes,
  [`${name}.dic`]: lines(words.length, ...words),
});

function project(texts, files, spelling = {}) {
  const dictionaries = texts.map((_, at) => `./d${at}`);
  const pairs = Object.assign({}, ...texts.map((text, at) => dictionary(`d${at}`, wordsOf(text))));
  return new Folder({ ...settingsFile({ spelling: { dictionaries, ...spelling } }), ...pairs, ...files });
}

describe('a paragraph in the language of a dictionary', () => {
  it.each([
    [GERMAN, 'Nachricht', 'Nachrihct'],
    [FRENCH, 'utilisateur', 'utilsiateur'],
    [RUSSIAN, 'изменения', 'изменнеия'],
    [HEBREW, 'ההגדרות', 'ההגרדות'],
  ])('is checked against it: %s', (text, right, wrong) => {
    const folder = project([GERMAN, FRENCH, RUSSIAN, HEBREW], { 'a.md': lines(text, '', text.replace(right, wrong)) });
    expect(folder.places('a.md')).toEqual([`a.md:3 ${wrong}`]);
    expect(folder.places('a.md', '--jobs=2', '--no-cache', 'd0.aff')).toEqual([`a.md:3 ${wrong}`]);
    expect(JSON.parse(folder.lint('a.md', '--format=json').stdout).suggestions).toEqual([right]);
  });

  it('gets no English rule, while its English neighbour does', () => {
    const english = 'This is a error in the exemple that you can see.';
    const folder = project([GERMAN, FRENCH], { 'a.md': lines(GERMAN, '', FRENCH, '', english) });
    expect(folder.places('a.md')).toEqual(['a.md:5 a', 'a.md:5 exemple']);
  });

  it('is fixed only for a plain edit with one candidate', () => {
    const text = (word) => lines(GERMAN, '', GERMAN.replace('schicken', word));
    const fixed = (word, more = '') => {
      const folder = project([GERMAN + more], { 'a.md': text(word) });
      folder.lint('--fix', 'a.md');
      return folder.read('a.md');
    };
    expect(fixed('schikcen')).toBe(text('schicken'));
    expect(fixed('schikcen', ' schiken')).toBe(text('schikcen'));
    expect(fixed('"schikcen"')).toBe(text('"schikcen"'));
    expect(fixed('SCHIKCEN')).toBe(text('SCHIKCEN'));
    expect(fixed('schickn')).toBe(text('schickn'));
  });

  it('is not taken for a related language', () => {
    const dutch =
      'Wij sturen het bericht naar de server en wachten tot het programma niet meer antwoordt, nicht die den.';
    expect(project([GERMAN], { 'a.md': lines(dutch) }).places('a.md')).toEqual([]);
  });
});

it('the summary counts the files that were passed over, until their dictionary is set', () => {
  const files = { 'a.md': lines(RUSSIAN), 'b.md': lines('All is well.') };
  expect(new Folder(files).lint('--format=pretty').stdout).toMatch(
    /Passed over 1 file in another[\s\S]*spelling\.dictionaries/,
  );
  expect(project([RUSSIAN], files).lint('--format=pretty', 'a.md').stdout).not.toContain('Passed over');
});

it('a list of terms adds to English, in prose and in names', () => {
  const files = { 'a.py': lines('# We recieve the Zorblatter from the zorblattre now.', 'recieve_all = 1') };
  expect(project(['the zorblatter recieve'], files).places('a.py')).toEqual(['a.py:1 zorblattre']);
});

it.each([
  ['compounds', 'COMPOUNDFLAG C', ['kelp/C', 'zorb/C'], 'kelpzorb'],
  ['numbered flags', 'AF 1\nAF S\nSFX S Y 1\nSFX S 0 en .', ['zorb/1'], 'zorben'],
  ['homonyms', 'ONLYINCOMPOUND o', ['zorb', 'zorb/o'], 'zorb'],
  ['fields after a tab', '', ['zorb\tpo:noun'], 'zorb'],
])('Hunspell: %s', (_name, affixes, words, valid) => {
  const settings = settingsFile({ spelling: { strict: true, dictionaries: ['./t'] } });
  const folder = new Folder({
    ...settings,
    ...dictionary('t', words, affixes),
    'a.md': `The ${valid} and the qqzx.\n`,
  });
  expect(folder.places('a.md')).toEqual(['a.md:1 qqzx']);
});

it.each([
  [{ 't.aff': 'SFX A Y 3\nSFX A 0 s .\n' }, /t\.aff:1 announces 3 rules for SFX A, and 1 follow/],
  [{ 't.dic': '<!DOCTYPE html>\n' }, /t\.dic is not a Hunspell file/],
  [{ 't.dic': Buffer.alloc(99) }, /t\.dic is not a Hunspell file/],
  [{ 't.aff': 'SET ISCII\n', 't.dic': Buffer.from([0xe9, 10]) }, /cannot be used: .*ISCII/i],
])('a broken dictionary is named %#', (files, message) => {
  const folder = new Folder({
    ...settingsFile({ spelling: { dictionaries: ['./t'] } }),
    ...dictionary('t', ['zorb']),
    ...files,
  });
  expect(folder.lint()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

it('a dictionary that has used up its time is stopped', async () => {
  const words = Array.from({ length: 200_000 }, (_, at) => `word${at}`).join('\n');
  const hunspell = (await startHunspell(1))('slow', { stem: '', affixes: '', words });
  expect(() => hunspell.test(['word'])).toThrow('the dictionary slow is too slow');
});
