// /src/spelling/extract/counts.ts
//
// Turns what was read in a file into its share of the project's word counts.
//
// See /LICENSE for Copyright information

import { stemOf } from '../dictionary/lexicon.js';
import { listOf, type WordList, type WordLists } from '../usage/word-lists.js';
import { type Occurrence, restOfName, Trait } from './occurrence.js';
import type { Symbols } from './symbol-reader.js';
import { isCompoundName } from './symbols.js';
import type { Prose } from './word-reader.js';

export interface Readings {
  code: Symbols;
  literals: Symbols;
  inlineCode: Symbols;
  prose: Prose;
}

const CONTEXT_LETTERS = 4;
const CONTEXT_REACH = 20;
/** Files with more names than these hold tables of constants. Prose seldom names those, and they would be most of the index. */
const MAX_SYMBOLS = 5000;
const MAX_SYMBOLS_WITH_CAPITALS = 600;

export function isTable({ names }: Symbols): boolean {
  return names.size > MAX_SYMBOLS;
}

function partCountsOf(symbols: Symbols): number[] {
  return isTable(symbols) ? symbols.counts.map(() => 1) : symbols.counts;
}

/** Likely typos need only these among the symbols. */
function compoundNamesOf(symbols: Symbols): string[] {
  if (isTable(symbols)) return [];
  const { names, compounds } = symbols;
  const all = compounds.map((index) => names.at(index));
  return (names.size > MAX_SYMBOLS_WITH_CAPITALS ? all.filter((name) => /[a-z]/.test(name)) : all).filter(
    isCompoundName,
  );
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
  { code, literals, inlineCode, prose }: Readings,
  occurrences: readonly Occurrence[],
  hasAllSymbols: boolean,
): WordLists {
  const symbolsOf = (symbols: Symbols): WordList =>
    listOf(hasAllSymbols ? symbols.names.all() : compoundNamesOf(symbols));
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
    prose: listOf(prose.stems, prose.counts),
    mentions: listOf(inlineCode.names.all().map((name) => name.toLowerCase())),
  };
}
