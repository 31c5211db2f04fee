// /test/unit/vocabulary-changes.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { Vocabulary } from '../../src/engine/vocabulary/vocabulary.js';
import { listOf, NO_WORDS } from '../../src/spelling/usage/word-lists.js';

it('a score is renewed though its count changes after more others than the log of changes holds', () => {
  const vocabulary = new Vocabulary();
  const add = (names) => vocabulary.add({ ...NO_WORDS, codeSymbols: listOf(names) });
  const readKeys = new Set();
  expect(vocabulary.usage(readKeys).hasSymbol('last')).toBe(false);
  vocabulary.takeChanges();
  add(Array.from({ length: 100_100 }, (_, at) => `a${at}`));
  add(['last']);
  const changes = vocabulary.takeChanges();
  expect(changes === undefined || [...readKeys].some((key) => changes.has(key))).toBe(true);
});
