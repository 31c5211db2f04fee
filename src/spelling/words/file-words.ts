// /src/spelling/words/file-words.ts
//
// See /LICENSE for Copyright information

import type { Document } from '../../text/document.js';
import type { Passage } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt, subtractRanges } from '../../text/range.js';
import { fold, withoutClitic } from '../dictionary/lexicon.js';
import { type DoubtfulPart, findDoubtfulParts } from './names.js';
import { forEachToken } from './tokens.js';
import type { Pair, Prose, SymbolEntry, Token, WordReader } from './word-reader.js';

/** What a file adds to its project's vocabulary. In each list a space follows every item. */
export interface WordLists {
  /** The symbols of its code, and of its strings, data and examples. */
  codeSymbols: string;
  quotedSymbols: string;
  /** The parts of those that are no common words. Inline code counts as quoted. */
  codeParts: string;
  quotedParts: string;
  /** Each unknown word of its prose, then `:` and the letters around it. */
  phrases: string;
  /** Each part that looks like a slip, then `:` and a name that the file defines with it. */
  names: string;
  prose: string;
  /** The words of its inline code. */
  mentions: string;
  /** One for each word of `prose`. */
  proseCounts: number[];
  proseLength: number;
}

export interface Parts {
  passages: readonly Passage[];
  /** The passages in strings. */
  phrases: readonly Passage[];
  examples: readonly Range[];
  code: readonly Range[];
  literals: readonly Range[];
}

const PHRASE_REACH = 4;
/** Files with more names than these hold tables of constants. Prose seldom names those, and they would be most of the index. */
const MOST_SYMBOLS = 5000;
const MOST_WITH_CAPITALS = 600;

function listOf(items: readonly string[]): string {
  return items.length === 0 ? '' : `${items.join(' ')} `;
}

function partsOf(entries: readonly SymbolEntry[]): string {
  const parts = entries.map((entry) => entry.strangers).join('');
  return entries.length > MOST_SYMBOLS ? listOf([...new Set(parts.split(' '))].filter(Boolean)) : parts;
}

function slipsOf(entries: readonly SymbolEntry[]): Map<string, readonly string[]> {
  return new Map(entries.filter(({ slips }) => slips.length > 0).map(({ word, slips }) => [word, slips]));
}

function isQuote(text: string, offset: number, { start }: Passage): boolean {
  return offset > start && /["']/.test(text[offset]);
}

function phraseOf({ word, start, end, passage }: Token): string {
  const [from, to] = [start - passage.start, end - passage.start];
  const before = passage.text.slice(Math.max(0, from - 20), from).replace(/[^a-z]+/gi, '');
  const after = passage.text.slice(to, to + 20).replace(/[^a-z]+/gi, '');
  return `${withoutClitic(fold(word))}:${before.slice(-PHRASE_REACH)}${after.slice(0, PHRASE_REACH)}`;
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
  private readonly code: SymbolEntry[];
  private readonly literals: SymbolEntry[];
  private readonly prose: Prose;
  private readonly text: string;
  private inlineCode: Token[] | undefined;
  private questions = 0;
  private codeParts: Set<string> | undefined;
  private symbols: Set<string> | undefined;
  private foldedSymbols: Set<string> | undefined;

  constructor(
    { text, path }: Document,
    private readonly parts: Parts,
    private readonly reader: WordReader,
  ) {
    this.text = text;
    this.code = reader.readSymbols(text, parts.code);
    this.doubtfulParts = findDoubtfulParts(text, parts.code, slipsOf(this.code));
    this.prose = reader.readProse(parts.passages, path);
    this.strings = reader.readProse(parts.phrases, path);
    // A typo must not vouch for itself, so a word that is read as prose is no literal.
    const read = [...this.prose.unusual, ...this.strings.unusual].filter(
      ({ kind, passage, start }) =>
        passage.isAmongLiterals && kind === 'ordinary' && !isQuote(text, start - 1, passage),
    );
    this.literals = reader.readSymbols(text, subtractRanges(parts.literals, mergeRanges(read)));
    this.unusual = this.prose.unusual;
    this.unusualInStrings = this.strings.unusual;
    this.echoing = this.prose.echoing;
    this.pairs = this.prose.pairs;
    this.lookalikes = this.prose.lookalikes;
  }

  looksLikeSlip(part: string): boolean {
    return this.reader.looksLikeSlip(part.toLowerCase());
  }

  /** The doubtful parts of the names in its prose, its inline code and its examples. */
  mentionedParts(): DoubtfulPart[] {
    const { text, parts, reader } = this;
    const spans = parts.passages.flatMap((passage) => passage.spans);
    const words = [...this.unusual, ...this.unusualInStrings].filter(({ kind }) => kind !== 'technical');
    const names = this.unusual.filter(({ kind }) => kind === 'technical');
    const ranges = subtractRanges(mergeRanges([...spans, ...names, ...parts.examples]), mergeRanges(words));
    return findDoubtfulParts(text, ranges, slipsOf(reader.readSymbols(text, ranges)));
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
    // Most files are asked about a name or two, which is not worth a set.
    const isIt = (entry: SymbolEntry): boolean => entry.word === symbol;
    if (++this.questions < 8) return this.code.some(isIt) || this.literals.some(isIt);
    this.symbols ??= new Set(this.code.concat(this.literals).map(({ word }) => word));
    return this.symbols.has(symbol);
  }

  /** Whether a name in the code has this word, which must be folded and not common, as a part. */
  hasPartInCode(folded: string): boolean {
    this.codeParts ??= new Set(partsOf(this.code).split(' '));
    return this.codeParts.has(folded);
  }

  hasSymbolInAnyCase(folded: string): boolean {
    this.foldedSymbols ??= new Set(this.code.concat(this.literals).map(({ word }) => fold(word)));
    return this.foldedSymbols.has(folded);
  }

  /** Likely typos need only the compound names among the symbols. */
  lists(hasAllSymbols: boolean): WordLists {
    const { code, literals, prose, strings } = this;
    const words = [...this.unusual, ...this.unusualInStrings].filter(({ kind }) => kind !== 'technical');
    const counts = prose.counts.concat(strings.counts);
    const spans: Range[] = [];
    for (const passage of this.parts.passages) for (const span of passage.spans) spans.push(span);
    const mentions = this.reader.readSymbols(this.text, spans);
    const symbolsOf = (entries: SymbolEntry[]): string => {
      const listed = hasAllSymbols
        ? entries
        : entries.length > MOST_SYMBOLS
          ? []
          : entries.filter((entry) => entry.isCompound && !(entry.isCapitals && entries.length > MOST_WITH_CAPITALS));
      return listOf(listed.map((entry) => entry.word));
    };
    return {
      codeSymbols: symbolsOf(code),
      quotedSymbols: symbolsOf(literals),
      codeParts: partsOf(code),
      quotedParts: partsOf(literals) + partsOf(mentions),
      phrases: listOf([...new Set(words.map(phraseOf))]),
      names: listOf(
        this.doubtfulParts.flatMap(({ word, name, isDefined }) => (isDefined ? `${word.toLowerCase()}:${name}` : [])),
      ),
      prose: listOf(prose.stems) + listOf(strings.stems),
      mentions: listOf(mentions.map((entry) => entry.word)).toLowerCase(),
      proseLength: counts.reduce((sum, count) => sum + count, 0),
      proseCounts: counts,
    };
  }
}
