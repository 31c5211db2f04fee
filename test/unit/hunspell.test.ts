// /test/unit/hunspell.test.ts
//
// See /LICENSE for Copyright information

import { Hunspell } from 'hunspell-wasm';
import { expect, it, vi } from 'vitest';
import { startHunspell } from '../../src/settings/disk/hunspell.js';

it('keeps one engine for a dictionary, and frees it when the dictionary changes', async () => {
  const [lookups, disposals] = ['testSpelling', 'dispose'].map((name) => vi.spyOn(Hunspell.prototype, name));
  const knows = async (words) =>
    (await startHunspell())('team', { stem: 'team', affixes: 'SET UTF-8\n', words }).test(['ebbe']);
  expect([await knows('ebbe'), await knows('ebbe'), await knows('flut')]).toEqual([[true], [true], [false]]);
  const [first, second, third] = lookups.mock.contexts;
  expect([second === first, third === first, disposals.mock.contexts.map((each) => each === first)]).toEqual([
    true,
    false,
    [true],
  ]);
});
