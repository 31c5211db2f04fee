// /scripts/dictionary/context.ts
//
// The files in which `npm run fit:grammar` leaves the context model.
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { type ContextData, KnownWords } from '../../src/spelling/grammar/context-data.js';
import { wordsOf } from '../../src/text/lines.js';
import { ROOT } from '../packages.js';
import { readTable, writeTable } from '../table.js';
import { knownWordsOf } from './rivals.js';

const [WEIGHTS, WORDS, KINDS] = ['context-weights.bin', 'context-words.txt', 'wrong-word-kinds.tsv'].map((name) =>
  path.join(ROOT, 'data', name),
);

/** The words' classes and rivals come from the lexicon. Without one, the data has no words. */
export function readContextData(lexicon?: Lexicon): ContextData {
  const rates = Object.fromEntries(readTable<'kind' | 'rate'>(KINDS).map(({ kind, rate }) => [kind, Number(rate)]));
  const vocabulary = wordsOf(readFileSync(WORDS, 'utf8'));
  const words = lexicon ? knownWordsOf(vocabulary, new Set(Object.keys(rates)), lexicon) : new KnownWords([], []);
  return { weights: new Int8Array(readFileSync(WEIGHTS)), rates, words };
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
