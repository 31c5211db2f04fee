// /test/unit/wrong-words.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { PAIR_RULES } from '../../src/spelling/grammar/pairs.js';
import { findingsOf, fixed, only } from '../support/engine.js';

const WRONG_WORD = only('file/wrong_word');
const MARKED = /\{(.*)>(.*)\}/;

function expectAsMarked(example, others = {}) {
  const [, wrong, right] = MARKED.exec(example) ?? [];
  const findings = findingsOf({ 'a.md': `${example.replace(MARKED, '$1')}\n`, ...others }, WRONG_WORD);
  expect(findings.map(({ word, column, suggestions }) => [word, column, suggestions[0]])).toEqual(
    wrong ? [[wrong, example.indexOf('{') + 1, right]] : [],
  );
}

describe.each(PAIR_RULES)('$name', ({ examples }) => {
  it.each(examples)('%s', (example) => expectAsMarked(example));
});

it.each([
  'Drop {a>an} anchor.',
  '{An>A} unique berth is free.',
  'Wait for {a>an} hour.',
  'Send {a>an} HTTP request.',
  'Pass {an>a} `Command` to it.',
  'Each berth has {a>an} `owner` field.',
  'Ask for {an>a} non-empty berth.',
  'The buoy keeps a link to a inside the list.',
  'Read {an>a} JSON file or\nanother.',
  'An honest user sent a one-time code from a European port.',
  'Both a SQL view and an SQL view, or an URL, will do.',
  'If a is null, plan A exits, and a or b is returned.',
  'Pass a `Option` or an `u8`.',
])('articles go by sound: %j', (example) => expectAsMarked(example));

describe('the context model', () => {
  it.each([
    "Each berth has {it's>its} own light.",
    "We {cant>can't} use the crane today.",
    "It {wont>won't} work at low tide.",
    "The log tells the pilot {whats>what's} wrong with the engine.",
    'The gate can {opened>be opened} by the keeper.',
    'The pilot is able {use>to use} the crane.',
    'The boat is removed {form>from} the list.',
    'The pump stops when {tje>the} tank is full.',
    'How can checks that run twice be cheaper?',
    'The three lights form a line.',
    "Now {lets>let's} check the gauge.",
    'The flag lets check mode run.',
    'Stop if there is more {then>than} one.',
    'If it is more then stop.',
    'You may {loose>lose} the anchor.',
    'It leads to loose coupling.',
    'The fee is {base>based} on the length.',
    'Put the base on the quay.',
    'Then {your>you} can sail.',
    'It bends to the force of your will.',
    'Sort them by {there>their} names.',
    'From there users can sail.',
    'The list is: will would can cannot could should must may might is are was were.',
    'The word "form" the clerk wrote is smudged.',
  ])('%s', (example) => expectAsMarked(example));

  it('takes a short word for a name if the code of its file has it', () => {
    const comment = '# The pump stops when tje tank is full.\n';
    expect([comment, `${comment}tje = 1\n`].map((text) => findingsOf({ 'a.py': text }, WRONG_WORD).length)).toEqual([
      1, 0,
    ]);
  });

  it('gives an unsafe fix in prose, and none in a message or the title of a test', () => {
    const text = 'The tide is higher then the wall';
    const editsIn = (path, source) =>
      findingsOf({ [path]: `${source}\n` }, WRONG_WORD).map(({ word, fix, unsafeFix }) => [word, fix, unsafeFix?.text]);
    expect(editsIn('a.md', text)).toEqual([['then', undefined, 'than']]);
    expect(editsIn('a.py', `print("${text}")`)).toEqual([['then', undefined, undefined]]);
    expect(editsIn('a.test.js', `it('${text}', () => {});`)).toEqual([['then', undefined, undefined]]);
  });
});

describe('a rare word for a frequent one', () => {
  it.each([
    'Restart the {sever>server} now.',
    'It gives a {singe>single} value.',
    'Check {wether>whether} the tide is in.',
    'Flames singe hair.',
  ])('%s', (example) => expectAsMarked(example));

  it('is meant where the project has it often', () => {
    expectAsMarked('Fill the manger now.', { 'b.md': 'A manger holds hay. Each manger is wood.\n' });
  });
});

it('is not read in code, over a gap, or in another language, and is never fixed', () => {
  expectAsMarked('Use `a error` or a\n\nerror.');
  expectAsMarked('Vai a esempio della pagina che non puoi vedere dopo pochi minuti.');
  expect(fixed('a.md', 'It raises a error.\n')).toBe('It raises a error.\n');
});

it('is reported once where it is also an unknown word', () => {
  expect(findingsOf({ 'a.md': 'Check wether the tide is in.\n' }).map(({ word }) => word)).toEqual(['wether']);
});
