// /test/unit/spelling.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { findingsOf, fixed, lines, only, STRICT, wordsIn } from '../support/engine.js';

describe('likely typos', () => {
  it.each([
    ['Measure the hieght first.', 'Measure the height first.'],
    ['Neccessary. It is GUARANTED.', 'Necessary. It is GUARANTEED.'],
    ['The page is noticably slower.', 'The page is noticeably slower.'],
    ['We recieve the mesage and chekc its lenght.', 'We receive the message and check its length.'],
    ['It wouldnt block.', "It wouldn't block."],
    ['Read the compilre’s output.', 'Read the compiler’s output.'],
    ['It is a well-knwon problem.', 'It is a well-known problem.'],
    ['It is a **prolbem** for the crew.', 'It is a **problem** for the crew.'],
    ['It is a problem (ceratinly).', 'It is a problem (certainly).'],
    ['The value is overrided here.', 'The value is overridden here.'],
    ['Use the defaul tvalue here.', 'Use the default value here.'],
    ['See [the hieght](https://example.org/hieght).', 'See [the height](https://example.org/hieght).'],
  ])('fixes %j', (before, after) => expect(fixed('a.md', `${before}\n`)).toBe(`${after}\n`));

  it.each([
    'The rerouted jobs are unbatched by the dispatchers.',
    'We favour the tokenised catalogue.',
    'Written by Mariam Hieght and Tomas Reciever.',
    'Het bestand wordt niet gelezen als de optie ontbreekt.',
    'See hieght.json, @hieght, #hieght, {hieght} and $hieght.',
    'Commit 4adde9f took 12ms on the 3rd run of v2.1.',
    'We grep’d it, and the recon-\nciliation ran.',
    'Built on [Gaugge](https://github.com/tides/gaugge).',
    'Это обычный текст, 这是文本.',
  ])('is quiet on %j', (text) => expect(wordsIn('a.md', `${text}\n`)).toEqual([]));

  it.each([
    'The plug-in uses interspection to list the methods.',
    "These rows werent' sorted.",
    'The level of separase is high in the cell.',
    'The result is cachable until the cancelation of the request.',
  ])('does not rewrite %j', (text) => expect(fixed('a.md', `${text}\n`)).toBe(`${text}\n`));

  it('gives each finding a confidence, and reports only from `minConfidence`', () => {
    const files = { 'a.md': 'It is neccessary to dredge the upto date chanel.\n\nThe moorings are sheltred.\n' };
    const all = findingsOf(files, { spelling: { minConfidence: 0 } });
    const least = Math.min(...all.map(({ confidence }) => confidence));
    const surer = findingsOf(files, { spelling: { minConfidence: least + 0.01 } });
    expect(surer).toEqual(all.filter(({ confidence }) => confidence > least));
    expect(surer.map(({ word }) => word)).toContain('neccessary');
  });

  it('reports a word with two likely meanings, and leaves it', () => {
    const [finding] = findingsOf({ 'a.md': 'Copy it fomr the list.\n' });
    expect(finding.suggestions.slice(0, 3)).toEqual(expect.arrayContaining(['form', 'for']));
    expect(finding.fix).toBeUndefined();
  });

  it.each([
    ['a.md', 'The [neccessary] step.\n\n[neccessary]: https://example.org\n'],
    ['a.md', '# The neccessary step\n\nSee [above](#the-neccessary-step).\n'],
    ['a.rst', 'The neccessary step\n===================\n'],
    ['test/fixtures/a.py', '# The neccessary step.\n'],
    ['a.py', "def f():\n    'It wouldnt block.'\n"],
  ])('does not rewrite what other text depends on: %s %j', (path, text) => {
    expect(wordsIn(path, text)).not.toEqual([]);
    expect(fixed(path, text)).toBe(text);
  });

  it('accepts a word that the code of another file uses, and learns its spelling', () => {
    const code = { 'b.py': 'def of(sluicegate):\n    return headrace_of(sluicegate)  # The sluicegate.\n' };
    expect(findingsOf({ 'a.md': 'The headrace of the sluciegate is fine.\n', ...code })).toMatchObject([
      { word: 'sluciegate', suggestions: ['sluicegate'] },
    ]);
  });

  it('discounts a pasted line, and takes a word in many sentences for meant', () => {
    const pasted = Array.from({ length: 50 }, (_, at) => `# Step ${at} is neccessary.\n`).join('');
    const nouns = ['sea', 'tide', 'wave', 'pier', 'dock', 'mast', 'dune'];
    const varied = nouns.flatMap((noun) => nouns.map((other) => `# The ${noun} hieght ${other}.\n\n`)).join('');
    expect(wordsIn('a.py', pasted)).toHaveLength(50);
    expect(wordsIn('a.py', varied)).toEqual([]);
  });

  it('skips commented-out code unless told not to', () => {
    const text = '// total = neccessary + 1;\n';
    expect(wordsIn('a.js', text)).toEqual([]);
    expect(wordsIn('a.py', lines('# for hieght in rows:', '#     yield hieght', '# It is neccessary.'))).toEqual([
      'neccessary',
    ]);
    expect(wordsIn('a.js', text, { spelling: { skipCommentedCode: false } })).toEqual(['neccessary']);
  });

  it("applies the user's corrections, in the writer's case", () => {
    const settings = { spelling: { corrections: { colour: 'color', github: 'GitHub' } } };
    expect(fixed('a.md', 'Colour on github, `colour` in code.\n', settings)).toBe(
      'Color on GitHub, `colour` in code.\n',
    );
  });

  it('gives as many suggestions as the settings say', () => {
    expect(
      findingsOf({ 'a.md': 'Copy it fomr the list.\n' }, { spelling: { suggestions: 1 } })[0].suggestions,
    ).toHaveLength(1);
  });
});

describe('strict spelling', () => {
  it.each([
    ['# A colour, a kelpish `weedz`.', ['colour', 'kelpish', 'weedz']],
    ['# The catalogue of the imposter, a cypher; URLs.', []],
    ['# Calls tide.level(at_noon) as utf16.\ntide = level = "utf16"', ['at_noon']],
    ['# Kelpish and TideTable.\nkelpish = tidetable = 1', ['TideTable']],
    ['a = """kelpish"""', ['kelpish']],
    ['# Café, naïve, nai\u0308ve.', []],
  ])('%j', (text, words) => expect(wordsIn('a.py', `${text}\n`, STRICT)).toEqual(words));

  it('takes symbols from the file alone', () => {
    expect(findingsOf({ 'a.py': '# See at_noon.\n', 'b.py': 'at_noon = 1\n' }, STRICT)).toMatchObject([
      { message: 'Technical word at_noon not used in surrounding body' },
    ]);
  });

  it('reports only likely typos in the text of a link, which the original does not read', () => {
    expect(wordsIn('a.md', '[Kelpish](https://a.org) [TideBadge](a/b) [neccessary](a/b)\n', STRICT)).toEqual([
      'neccessary',
    ]);
  });

  it('allows ordinary words in any case, and symbols exactly', () => {
    const settings = { ...STRICT, spelling: { strict: true, words: ['Kelpish', 'at_noon', 'sea-weedz'] } };
    expect(wordsIn('a.md', 'KELPISH, kelpish’s, at_noon, At_Noon, sea-weedz.\n', settings)).toEqual(['At_Noon']);
  });

  it('never rewrites inline code or a far guess', () => {
    const text = '# Use `neccessary` on xqzvk.\n';
    expect(fixed('a.py', text, STRICT)).toBe(text);
  });
});

describe('phrases', () => {
  it.each([
    ['We wait for the\nthe\nthe tide to turn.', ['the the']],
    ['It is in the  the  the harbour.', ['the the']],
    ['The the the tide is high.', []],
  ])('finds no second pair in a word that stands three times: %j', (text, words) =>
    expect(wordsIn('a.md', `${text}\n`)).toEqual(words),
  );

  it('removes a doubled word, over a line end too', () => {
    expect(fixed('a.py', lines('# Wait at the', '# the gate for for the tide.'))).toBe(
      lines('# Wait at the', '# gate for the tide.'),
    );
  });

  it.each([
    'Attach it the the berth.',
    'Then Should should fail.',
    'Ask if noone wants the berth.',
    'neccessary: a flag',
  ])('leaves what may be meant otherwise: %s', (text) => expect(fixed('a.md', lines(text))).toBe(lines(text)));

  it.each([
    'He knew that that was so.',
    'Turn it on. On we go.',
    'Go to\n\nto see.',
    'Use the `a` the way it is.',
    'Plan A a little later.',
    'Sign in in order to see the chart.',
  ])('is quiet on %j', (text) => expect(wordsIn('a.md', `${text}\n`)).toEqual([]));

  it('reports without a fix where English may repeat the word', () => {
    expect(findingsOf({ 'a.md': 'The cargo is loaded loaded at noon.\n' })).toEqual([
      expect.not.objectContaining({ fix: expect.anything() }),
    ]);
  });

  it("replaces the user's phrases, unless a comment mark is inside or the result has the phrase", () => {
    const settings = { phrases: { 'in order to': 'to', tide: 'high tide' } };
    const rest = lines('# Run in order', '# to see the tide.');
    expect(fixed('a.py', `# In order to run.\n${rest}`, settings)).toBe(`# To run.\n${rest}`);
    expect(wordsIn('a.py', rest, settings)).toEqual(['in order to', 'tide']);
  });
});

describe('stale references', () => {
  const code = {
    'b.js': 'function readGaugesAtPier(gaugeList, execFile) { return "readGaugeAtDock"; }\nlet readGaugesAtDock;\n',
  };
  const found = (path, text) =>
    findingsOf({ [path]: text, ...code }, only('file/stale_reference')).map(({ suggestions }) => suggestions[0]);

  it.each(['readGaugeAtPier', 'readGuagesAtPier()', 'readGaugesatPier', '`readGaugesAtPeir`'])(
    'names the close symbol for %s',
    (name) => {
      expect(found('a.md', `Call ${name} first.\n`)).toEqual(['readGaugesAtPier']);
    },
  );

  it.each(['readGaugesAtTier', 'gaugeLists', 'execvFile', 'readGaugeAtDock', 'somethingElse'])(
    'is quiet on %s',
    (name) => {
      expect(found('a.md', `Call ${name} first.\n`)).toEqual([]);
    },
  );

  it('is quiet in a changelog', () => expect(found('docs/release-notes.md', 'Renamed readGaugeAtPier.\n')).toEqual([]));
});

describe('identifier spelling', () => {
  const text = 'const tideHieght = tideHieght + fmtCtx;\n';

  it('reports a name once, at the wrong part', () => {
    expect(findingsOf({ 'a.js': text }, only('file/identifier_spelling'))).toMatchObject([
      { word: 'Hieght', column: 11 },
    ]);
  });

  it('is on by default', () => expect(wordsIn('a.js', text)).toEqual(['Hieght']));
});

it('strict spelling suggests the American form of a British word, in a British text too', () => {
  const [{ suggestions }] = findingsOf({ 'a.md': 'The colour of the sea.\n' }, STRICT);
  expect([suggestions[0], suggestions.includes('colour')]).toEqual(['color', false]);
});
