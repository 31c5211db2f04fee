// /test/unit/code-words.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, lines, wordsIn, workspaceOf } from '../support/engine.js';

const found = (files, settings) => findingsOf(files, settings).map(({ check, word }) => `${check.slice(5)} ${word}`);

describe('a file with very many names that share a part', () => {
  const table = (part) => lines(...Array.from({ length: 60 }, (_, at) => `#define GAUGE_${part}_${at} ${at}`));

  it('has each name reported if maintainers commonly correct the part', () => {
    expect(wordsIn('a.h', table('RECIEVE'))).toHaveLength(60);
  });

  it('has each name reported if the user corrects the part', () => {
    expect(wordsIn('a.h', table('WHITELIST'), { spelling: { corrections: { whitelist: 'allowlist' } } })).toHaveLength(
      60,
    );
  });

  it('keeps only its first names for the scorer otherwise', () => {
    const { results } = workspaceOf({ 'a.h': table('BINNER') })
      .files.get('a.h')
      .analysis();
    expect(results).toHaveLength(32);
    expect(wordsIn('a.h', table('BINNER'))).toEqual([]);
  });
});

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
    ['a.py', 'raise ValueError("Unkown gauge: " + name)', 'Unkown'],
    ['a.sh', 'echo The gauge was not recieved', 'recieved'],
    ['a.json', '{ "notes": ["The gauge was not recieved"] }', 'recieved'],
    ['a.xml', '<note>The gauge was not recieved</note>', 'recieved'],
  ])('any value is read in %s: %j', (path, text, word) => {
    expect(found({ [path]: `${text}\n` })).toEqual([`string_spelling ${word}`]);
  });

  it.each([
    ['a.py', 'load("https://example.org/hieght"); say("first\\nother\\there")'],
    ['a.py', 'find(r"[Pp]ermission is granted auto(?:matically)? here")'],
    ['locales/fr.json', '{ "a": "Adresse du port", "b": "Exemple de connexion" }'],
    ['a.py', 'key = "4jAWrokM+s56naBkgtFyGaRlLv1Gh/Teh8recieveQ=="'],
    ['a.py', 'say("Questa pagina spiega come si usa il programma per la prima volta")'],
  ])('is quiet in %s on %s', (path, text) => expect(wordsIn(path, `${text}\n`)).toEqual([]));

  it("follow the user's corrections in text and in values, and one of the letter case in text only", () => {
    const settings = { spelling: { corrections: { grey: 'gray', github: 'GitHub' } } };
    const source = 'say("Ask Github why it is grey")\nopen("github")\n';
    expect(wordsIn('a.py', source, settings)).toEqual(['Github', 'grey']);
    expect(wordsIn('a.py', 'paint("grey")\n', settings)).toEqual(['grey']);
  });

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
    ['a.md', 'The table is in docs/tides/hieght.md now.'],
    ['a.c', 'call(their_hieght);'],
    ['a.yml', 'max_hieght: 4'],
  ])('a plain typo is found in %s: %j', (path, text) => {
    expect(found({ [path]: `${text}\n` })).toEqual(['identifier_spelling hieght']);
  });

  it('is quiet on abbreviations and words run together', () => {
    expect(wordsIn('a.c', 'int nitems, isopen, closefd, sendq, strats, contxt;\n')).toEqual([]);
  });

  it('count against a typo in prose, the more so the more they are', () => {
    const confidenceAmong = (count) => {
      const names = lines(...Array.from({ length: count }, (_, at) => `hieght_${at} = 1`));
      const files = { 'a.py': '# Gives the hieght of the water.\n', 'b.py': names };
      return findingsOf(files, { spelling: { minConfidence: 0 } })[0]?.confidence ?? 0;
    };
    expect(confidenceAmong(1)).toBeGreaterThan(0.6);
    expect(confidenceAmong(150)).toBeLessThan(confidenceAmong(1));
  });

  it('never excuse a misspelling that maintainers commonly correct', () => {
    const names = lines(...Array.from({ length: 150 }, (_, at) => `seperate_${at} = 1`));
    expect(found({ 'a.py': 'seperate(rows)\n', 'b.py': names })).toEqual(['identifier_spelling seperate']);
  });
});

describe('a file without a reader', () => {
  it('has its words checked, and is not rewritten', () => {
    const text = '%% The gauge is definately slow.\n';
    expect(found({ 'tide.reef': text })).toEqual(['spelling_error definately']);
    expect(fixed('tide.reef', text)).toBe(text);
  });
});
