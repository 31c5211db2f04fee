// /src/spelling/words/file-words.ts
//
// See /LICENSE for Copyright information

import type { Document } from '../../text/document.js';
import type { Passage } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt, subtractRanges } from '../../text/range.js';
import { fold, stemOf } from '../dictionary/lexicon.js';
import { LEAST_TYPO_LENGTH } from '../judge/gauge.js';
import { type DoubtfulPart, findDoubtfulParts, type Slips } from './names.js';
import type { SymbolReader, Symbols } from './symbol-reader.js';
import { isCompoundName } from './symbols.js';
import { forEachToken } from './tokens.js';
import type { Pair, Prose, Token, WordReader } from './word-reader.js';

export interface WordList {
  /** A space follows every item. */
  text: string;
  /** One for each item. Without them, each counts once. */
  counts?: number[];
}

/** What a file adds to its project's vocabulary. */
export interface WordLists {
  /** The symbols of its code, and of its strings, data and examples. */
  codeSymbols: WordList;
  quotedSymbols: WordList;
  /** The parts of those that are no common words. Inline code counts as quoted. */
  codeParts: WordList;
  quotedParts: WordList;
  /** Each unknown word of its prose, then `:` and the letters around it. */
  phrases: WordList;
  /** Each part that looks like a slip, then `:` and a name that the file defines with it. */
  names: WordList;
  prose: WordList;
  /** The words of its inline code. */
  mentions: WordList;
}

export interface Parts {
  passages: readonly Passage[];
  /** The passages in strings. */
  phrases: readonly Passage[];
  examples: readonly Range[];
  code: readonly Range[];
  literals: readonly Range[];
}

const PHRASE_LETTERS = 4;
const PHRASE_REACH = 20;
/** Files with more names than these hold tables of constants. Prose seldom names those, and they would be most of the index. */
const MOST_SYMBOLS = 5000;
const MOST_WITH_CAPITALS = 600;

function listOf(items: readonly string[], counts?: number[]): WordList {
  return { text: items.length === 0 ? '' : `${items.join(' ')} `, counts };
}

function partCountsOf({ names, counts }: Symbols): number[] {
  return names.size > MOST_SYMBOLS ? counts.map(() => 1) : counts;
}

/** Likely typos need only these among the symbols. */
function compoundNamesOf({ names, compounds }: Symbols): string[] {
  if (names.size > MOST_SYMBOLS) return [];
  const all = compounds.map((index) => names.at(index));
  return (names.size > MOST_WITH_CAPITALS ? all.filter((name) => /[a-z]/.test(name)) : all).filter(isCompoundName);
}

function isQuote(text: string, offset: number, { start }: Passage): boolean {
  return offset > start && /["']/.test(text[offset]);
}

/** The nearest few letters from an offset on, forwards or backwards. */
function lettersFrom(text: string, offset: number, step: 1 | -1): string {
  let letters = '';
  for (let at = offset, seen = 0; seen < PHRASE_REACH && at >= 0 && at < text.length; at += step, seen++) {
    const lower = text.charCodeAt(at) | 32;
    if (lower >= 97 && lower <= 122) letters += text[at];
    if (letters.length === PHRASE_LETTERS) break;
  }
  return letters;
}

function phraseOf({ word, start, end, passage: { text, start: base } }: Token): string {
  return `${stemOf(word)}:${lettersFrom(text, start - base - 1, -1)}${lettersFrom(text, end - base, 1)}`;
}

/** Reads a file's words once, for all the checks that need them. */
export class FileWords {
  /** The technical words of its prose, and the ordinary ones that are not plain English. */
  readonly unusual: readonly Token[];
  /** The passages in which a word may repeat the one before it. */
  readonly echoing: ReadonlySet<Passage>;
  readonly pairs: readonly Pair[];
  readonly lookalikes: readonly Token[];
  readonly unusualInStrings: readonly Token[];
  readonly doubtfulParts: readonly DoubtfulPart[];
  private readonly strings: Prose;
  private readonly code: Symbols;
  private readonly literals: Symbols;
  private readonly prose: Prose;
  private readonly text: string;
  private inlineCode: Token[] | undefined;
  private codeParts: Set<string> | undefined;
  private foldedSymbols: Set<string> | undefined;

  constructor(
    { text, path }: Document,
    private readonly parts: Parts,
    reader: WordReader,
    private readonly symbolReader: SymbolReader,
  ) {
    this.text = text;
    const slips: Slips = new Map();
    this.code = symbolReader.read(text, parts.code, slips);
    this.doubtfulParts = findDoubtfulParts(text, parts.code, slips);
    this.prose = reader.readProse(parts.passages, path);
    this.strings = reader.readProse(parts.phrases, path);
    // A typo must not vouch for itself, so a word that is read as prose is no literal.
    const read = [...this.prose.unusual, ...this.strings.unusual].filter(
      ({ kind, passage, start }) =>
        passage.isAmongLiterals && kind === 'ordinary' && !isQuote(text, start - 1, passage),
    );
    this.literals = symbolReader.read(text, subtractRanges(parts.literals, mergeRanges(read)));
    this.unusual = this.prose.unusual;
    this.unusualInStrings = this.strings.unusual;
    this.echoing = this.prose.echoing;
    this.pairs = this.prose.pairs;
    this.lookalikes = this.prose.lookalikes;
  }

  looksLikeSlip(part: string): boolean {
    return this.symbolReader.looksLikeSlip(part);
  }

  /** The doubtful parts of the names in its prose, its inline code and its examples. */
  mentionedParts(): DoubtfulPart[] {
    const { text, parts } = this;
    const spans = parts.passages.flatMap((passage) => passage.spans);
    const words = [...this.unusual, ...this.unusualInStrings].filter(({ kind }) => kind !== 'technical');
    const names = this.unusual.filter(({ kind }) => kind === 'technical');
    const ranges = subtractRanges(mergeRanges([...spans, ...names, ...parts.examples]), mergeRanges(words));
    const slips: Slips = new Map();
    this.symbolReader.read(text, ranges, slips);
    return findDoubtfulParts(text, ranges, slips);
  }

  isForeign(offset: number): boolean {
    return (rangeAt(this.prose.foreign.ranges, offset) ?? rangeAt(this.strings.foreign.ranges, offset)) !== undefined;
  }

  get isTranslation(): boolean {
    return this.prose.foreign.isTranslation;
  }

  inlineCodeTokens(): Token[] {
    if (this.inlineCode) return this.inlineCode;
    const tokens: Token[] = [];
    this.inlineCode = tokens;
    for (const passage of this.parts.passages) {
      for (const span of passage.spans) {
        forEachToken(this.text.slice(span.start, span.end), (from, to, kind) => {
          const start = span.start + from;
          const end = span.start + to;
          tokens.push({ start, end, word: this.text.slice(start, end), kind, passage, isInlineCode: true });
        });
      }
    }
    return tokens;
  }

  hasSymbol(symbol: string): boolean {
    return this.code.names.has(symbol) || this.literals.names.has(symbol);
  }

  /** Whether its code has so many names that the project learns none of them. */
  get isTable(): boolean {
    return this.code.names.size > MOST_SYMBOLS;
  }

  /**
   * Whether its own code clears a word, which must be folded and not common, for the whole project. A name can hold no
   * apostrophe, and a name with a slip proves nothing.
   */
  clears(folded: string): boolean {
    this.codeParts ??= new Set(this.code.strangers);
    return this.codeParts.has(folded) && !folded.endsWith('nt') && !this.looksLikeSlip(folded);
  }

  hasSymbolInAnyCase(folded: string): boolean {
    this.foldedSymbols ??= new Set([...this.code.names.all(), ...this.literals.names.all()].map(fold));
    return this.foldedSymbols.has(folded);
  }

  lists(hasAllSymbols: boolean): WordLists {
    const { code, literals, prose, strings } = this;
    // Only a word that may be a typo needs its phrases counted.
    const words = this.unusual
      .concat(this.unusualInStrings)
      .filter(({ kind, word }) => kind !== 'technical' && word.length >= LEAST_TYPO_LENGTH && !this.clears(fold(word)));
    const spans: Range[] = [];
    for (const passage of this.parts.passages) for (const span of passage.spans) spans.push(span);
    const mentions = this.symbolReader.read(this.text, spans);
    const symbolsOf = (symbols: Symbols): WordList =>
      listOf(hasAllSymbols ? symbols.names.all() : compoundNamesOf(symbols));
    return {
      codeSymbols: symbolsOf(code),
      quotedSymbols: symbolsOf(literals),
      codeParts: listOf(code.strangers, partCountsOf(code)),
      quotedParts: listOf(
        literals.strangers.concat(mentions.strangers),
        partCountsOf(literals).concat(partCountsOf(mentions)),
      ),
      phrases: listOf([...new Set(words.map(phraseOf))]),
      names: listOf(
        this.doubtfulParts.flatMap(({ word, name, isDefined }) => (isDefined ? `${word.toLowerCase()}:${name}` : [])),
      ),
      prose: listOf(prose.stems.concat(strings.stems), prose.counts.concat(strings.counts)),
      mentions: listOf(mentions.names.all().map((name) => name.toLowerCase())),
    };
  }
}
