// /test/properties/shortcuts.test.ts
//
// Each quick way gives what the plain one would.
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FileCounts, readFileCounts } from '../../src/engine/vocabulary/file-counts.js';
import { walk } from '../../src/project/files/walk.js';
import { toBytes } from '../../src/spelling/dictionary/bucket.js';
import { EditCounter } from '../../src/spelling/dictionary/edit-counter.js';
import { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { WordTable } from '../../src/spelling/dictionary/word-table.js';
import { forEachToken, isOrdinary } from '../../src/spelling/tokens/chunks.js';
import { TokenStream } from '../../src/spelling/tokens/stream.js';
import { editDistance } from '../../src/text/distance.js';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';
import { SEEDED } from './arbitraries.js';

const textsOf = (pieces, minLength, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((some) => some.join(''));

it('the stream has the tokens that splitting each chunk by itself gives', () => {
  const stream = new TokenStream();
  const property = fc.property(textsOf([...'aAsé_1 \n./-(\0\x01'], 0, 30), (text) => {
    const [plain, streamed] = [[], []];
    forEachToken(text, (start, end, kind) => plain.push([start, text.slice(start, end), kind]));
    stream.startFile();
    for (let { first: row, end } = stream.readProse(text); row < end; row++)
      streamed.push([stream.startAt(row), stream.textAt(row), stream.kindAt(row)]);
    expect(streamed).toEqual(plain);
  });
  fc.assert(property, SEEDED);
});

it('the short way through a plain word agrees with the definition of an ordinary one', () => {
  const property = fc.property(textsOf([...'aAsS_'], 1, 6), fc.constantFrom('', ',', '.'), (word, mark) => {
    const kinds = [];
    forEachToken(word + mark, (start, end, kind) => kinds.push([start, end, kind]));
    expect(kinds).toEqual(/[a-z]/i.test(word) ? [[0, word.length, isOrdinary(word) ? 'ordinary' : 'technical']] : []);
  });
  fc.assert(property, SEEDED);
});

it('counting edits by bits agrees with the table', () => {
  const pairs = fc
    .constantFrom(6, 40)
    .chain((most) => fc.tuple(textsOf([...'abc'], 1, most), textsOf([...'abc'], 0, most)));
  const property = fc.property(pairs, ([typed, word]) => {
    expect(new EditCounter(toBytes(typed)).count(toBytes(`x${word}x`), 1, word.length + 1)).toBe(
      editDistance(typed, word),
    );
  });
  fc.assert(property, SEEDED);
});

it('a search finds a word that has more bytes than a number has bits', () => {
  const word = 'достопримечательность';
  const lexicon = new Lexicon(() => WordTable.pack([{ word, flags: 1, frequency: 100 }]));
  expect([...lexicon.nearWords(word.replace('пр', 'ппр'), 15).costs.keys()]).toEqual([word]);
});

it('the counts of a file give back their ids in order, each with its count', () => {
  const item = fc.tuple(fc.integer({ min: 1, max: 2 ** 28 - 1 }), fc.oneof(fc.constant(1), fc.nat(2 ** 25 - 1)));
  const property = fc.property(fc.array(item, { maxLength: 1200, size: 'max' }), (items) => {
    const writer = new FileCounts();
    for (const [id, count] of items) writer.add(id, count);
    const read = [];
    readFileCounts(writer.encode(), (id, count) => read.push([id, count]));
    expect(read).toEqual(items.toSorted(([a, first], [b, second]) => a - b || first - second));
  });
  fc.assert(property, { ...SEEDED, numRuns: 40 });
});

it('outside a repository, a walk ignores what git would', () => {
  const names = ['a', 'ab', 'a.b', 'b.a', '#a#', 'a b', 'd/a', 'd/ab', 'd/b/a.b', 'b/a', 'b/d/b'];
  const files = Object.fromEntries(names.map((name) => [name, '']));
  const [plain, repository] = [new Folder(files), new Folder(files)];
  repository.git('init');
  const part = textsOf(['a', 'a', 'b', 'd', '.', '*', '?', '[ab]', '\\#', '\\ '], 1, 3).filter(
    (each) => !each.includes('**'),
  );
  const rule = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.constantFrom('', '', '/', '**/', 'd/', '*/'),
      part,
      fc.constantFrom('', '', '/', '/**', ' '),
    )
    .map((pieces) => pieces.join(''));
  const rules = fc.array(rule, { maxLength: 5 }).map((some) => lines(...some));
  const property = fc.property(rules, rules, (outer, inner) => {
    for (const folder of [plain, repository]) folder.write({ '.gitignore': outer, 'd/.gitignore': inner });
    const walked = walk(plain.root, plain.root, expect.unreachable).map((file) => file.slice(plain.root.length + 1));
    const listed = repository.git('ls-files', '-z', '--others', '--exclude-standard').split('\0').slice(0, -1);
    expect(walked.sort()).toEqual(listed.sort());
  });
  fc.assert(property, { ...SEEDED, numRuns: 200 });
});

it('the search finds every word that differs in its first letter', () => {
  const property = fc.property(textsOf([...'abzé'], 2, 6), fc.constantFrom(...'amz'), (tail, first) => {
    const lexicon = new Lexicon(() => WordTable.pack([{ word: first + tail, flags: 1, frequency: 100 }]));
    for (const typed of [tail, `q${tail}`])
      expect([...lexicon.nearWords(typed, 30).costs.keys()]).toEqual([first + tail]);
  });
  fc.assert(property, SEEDED);
});
