// /src/spelling/extract/counts.ts
//
// Turns what was read in a file into its share of the project's word counts.
//
// See /LICENSE for Copyright information

import { stemOf } from '../dictionary/lexicon.js';
import type { WordPool } from '../tokens/word-pool.js';
import { listOf, type WordList, type WordLists } from '../usage/word-lists.js';
import type { Names } from './name-reader.js';
import { type Occurrence, restOfName, Trait } from './occurrence.js';
import type { Readings } from './readings.js';

const CONTEXT_LETTERS = 4;
const CONTEXT_REACH = 20;
/** Files with more names than these hold tables of constants. Prose seldom names those, and they would be most of the index. */
const MAX_SYMBOLS = 5000;
const MAX_SYMBOLS_WITH_CAPITALS = 600;

export function isTable({ words }: Names): boolean {
  return words.length > MAX_SYMBOLS;
}

function partCountsOf(names: Names): number[] {
  return isTable(names) ? names.counts.map(() => 1) : names.counts;
}

/** Likely typos need only these among the symbols. */
function compoundNamesOf(names: Names): string[] {
  if (isTable(names)) return [];
  return names.words.length > MAX_SYMBOLS_WITH_CAPITALS
    ? names.compounds.filter((name) => /[a-z]/.test(name))
    : names.compounds;
}

/** The copies of a pasted line have the same letters around the word. */
function contextKeyOf({ word, context: [before, after] }: Occurrence): string {
  const [left, right] = [before.slice(-CONTEXT_REACH), after.slice(0, CONTEXT_REACH)].map((side) =>
    side.replace(/[^A-Za-z\xc0-\u1fff]+/g, ''),
  );
  return `${stemOf(word)}:${left.slice(-CONTEXT_LETTERS)}${right.slice(0, CONTEXT_LETTERS)}`;
}

/** What an occurrence shares with its copies: its word, then `:` and its whole name or the letters around it. */
export function copyKeyOf(occurrence: Occurrence): string {
  const { word, context, traits } = occurrence;
  return traits & Trait.InName ? `${stemOf(word)}:${restOfName(context).join(word)}` : contextKeyOf(occurrence);
}

export function countWords(
  { code, literals, inlineCode, prose, dependencies }: Readings,
  occurrences: readonly Occurrence[],
  pool: WordPool,
  hasAllSymbols: boolean,
): WordLists {
  const symbolsOf = (names: Names): WordList =>
    listOf(hasAllSymbols ? names.words.map((word) => pool.textOf(word)) : compoundNamesOf(names));
  const distinct = (items: string[]): WordList => listOf([...new Set(items)]);
  return {
    codeSymbols: symbolsOf(code),
    quotedSymbols: symbolsOf(literals),
    codeParts: listOf(code.unknownParts, partCountsOf(code)),
    quotedParts: listOf(
      literals.unknownParts.concat(inlineCode.unknownParts),
      partCountsOf(literals).concat(partCountsOf(inlineCode)),
    ),
    contexts: distinct(occurrences.filter(({ traits }) => !(traits & Trait.InName)).map(copyKeyOf)),
    names: distinct(occurrences.filter(({ traits }) => traits & Trait.InName).map(copyKeyOf)),
    dependencies: distinct(dependencies),
    prose: listOf(prose.stems, prose.counts),
    mentions: listOf(inlineCode.words.map((word) => pool.textOf(word).toLowerCase())),
  };
}
