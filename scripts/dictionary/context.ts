// /scripts/dictionary/context.ts
//
// The files in which `npm run fit:grammar` leaves the context model.
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ContextData } from '../../src/spelling/grammar/context-data.js';
import { wordsOf } from '../../src/text/lines.js';
import { ROOT } from '../packages.js';
import { readTable, writeTable } from '../table.js';

const [WEIGHTS, WORDS, KINDS] = ['context-weights.bin', 'context-words.txt', 'wrong-word-kinds.tsv'].map((name) =>
  path.join(ROOT, 'data', name),
);

export function readContextData(): ContextData {
  return {
    weights: new Int8Array(readFileSync(WEIGHTS)),
    vocabulary: wordsOf(readFileSync(WORDS, 'utf8')),
    rates: Object.fromEntries(readTable<'kind' | 'rate'>(KINDS).map(({ kind, rate }) => [kind, Number(rate)])),
  };
}

export function writeContextData(
  weights: Int8Array,
  vocabulary: readonly string[],
  kinds: readonly { kind: string; rate: number }[],
): void {
  writeFileSync(WEIGHTS, weights);
  writeFileSync(WORDS, `${vocabulary.join('\n')}\n`);
  writeTable(KINDS, kinds);
}
