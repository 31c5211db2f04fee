// /src/spelling/extract/file-words.ts
//
// See /LICENSE for Copyright information

import type { Document } from '../../text/document.js';
import { allMatches } from '../../text/lines.js';
import { hideAll, type Passage, passageOf } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt, rangeOf, subtractRanges } from '../../text/range.js';
import { fold, type Lexicon, stemOf } from '../dictionary/lexicon.js';
import { findMisplacedSpace } from '../dictionary/spaces.js';
import type { Tokens } from '../grammar/terms.js';
import { findOtherLanguages, type OtherLanguages } from '../other-languages/detect.js';
import type { Speller } from '../other-languages/speller.js';
import { unknownWordsIn } from '../other-languages/unknown-words.js';
import type { WordLists } from '../usage/word-lists.js';
import { countWords, isTable, type Readings } from './counts.js';
import { hasOptionalEnding, isFragment, isNamedByLink } from './fragments.js';
import { type MixedWord, mixedWordsIn } from './mixed-scripts.js';
import { contextIn, contextOf, NO_SHARES, type Occurrence, Trait, type WordPlace } from './occurrence.js';
import { isTranslatedValue, listsMisspellings, traitsOfPath } from './paths.js';
import { MIN_TYPO_LENGTH } from './screen.js';
import { isEchoed, isRunningText, symbolOccurrences } from './symbol-occurrences.js';
import type { SymbolReader } from './symbol-reader.js';
import { SYMBOL_PART } from './symbols.js';
import { forEachToken } from './tokens.js';
import type { Pair, Token, WordReader } from './word-reader.js';

/** The parts of a file, as its reader labels them. */
export interface Regions {
  passages: readonly Passage[];
  code: readonly Range[];
  /** Strings, data and examples. Those that are neither of the next two are data. */
  literals: readonly Range[];
  strings: readonly Range[];
  examples: readonly Range[];
  headings: readonly Range[];
  /** Set where no reader could make sense of the text. */
  isUnread: boolean;
}

export interface FileKind {
  isDocument: boolean;
  isTest: boolean;
  /** Whether the words of its strings and data are checked. */
  hasOwnLiterals: boolean;
}

export interface Readers {
  lexicon: Lexicon;
  wordReader: WordReader;
  symbolReader: SymbolReader;
  spellers: readonly Speller[];
  strict: boolean;
}

const IN_PATH = Trait.InName | Trait.Defined | Trait.FileName;
const MIN_MESSAGE_LENGTH = 15;
const SENTENCE = /[a-z] [a-z']+ [a-z']+ [a-z]{2}/;
const QUOTES_AND_ESCAPES = /^\w{0,2}["'`]+|["'`]+$|\\[nt]/g;

/** Reads a file's words once, for all the checks that need them. */
export class FileWords {
  /** The technical words of its prose, and the ordinary ones that are not plain English. */
  readonly unusual: readonly Token[];
  /** The passages in which a word may repeat the one before it. */
  readonly echoing: ReadonlySet<Passage>;
  /** One for each passage, in their order. */
  readonly tokens: readonly Tokens[];
  readonly pairs: readonly Pair[];
  readonly lookalikes: readonly Token[];
  /** Every word that may be a typo, in every place. */
  readonly occurrences: readonly Occurrence[];
  /** The words of other languages that their dictionaries lack. They are among the occurrences. */
  readonly otherLanguageWords: readonly Occurrence[];
  private readonly text: string;
  private readonly other: OtherLanguages;
  private readonly readings: Readings;
  private mixed: (MixedWord & { place: WordPlace })[] | undefined;
  private pathTraits: number | undefined;
  private inlineCode: Token[] | undefined;
  private foldedSymbols: Set<string> | undefined;
  private labelled: { strings: Range[]; examples: Range[] } | undefined;

  constructor(
    private readonly document: Document,
    private readonly regions: Regions,
    private readonly kind: FileKind,
    private readonly readers: Readers,
  ) {
    const { text, path } = document;
    const { wordReader, symbolReader, spellers, lexicon, strict } = readers;
    this.text = text;
    this.other = findOtherLanguages(regions.passages, spellers, lexicon, strict);
    const prose = wordReader.readProse(regions.passages, path, this.other);
    this.unusual = prose.unusual;
    this.echoing = prose.echoing;
    this.tokens = prose.tokens;
    this.pairs = prose.pairs;
    this.lookalikes = prose.lookalikes;
    // A word that is read as prose is no literal too, or it would count as a second use.
    const asProse = mergeRanges(
      prose.unusual.filter((token) => token.passage.isAmongLiterals && token.kind === 'ordinary'),
    );
    const literals = subtractRanges(regions.literals, asProse);
    const spans = regions.passages.flatMap((passage) => passage.spans);
    this.readings = {
      prose,
      code: symbolReader.read(text, regions.code, isEchoed),
      literals: symbolReader.read(text, literals, isRunningText),
      inlineCode: symbolReader.read(text, spans),
    };
    const outsideProse = listsMisspellings(path) ? [] : this.readOutsideProse(literals, spans, asProse);
    for (const occurrence of outsideProse) occurrence.traits |= this.traitsAt(occurrence.start);
    this.otherLanguageWords = this.inOtherLanguages();
    this.occurrences = [
      ...this.unlisted(this.inPath()),
      ...this.inProse(),
      ...this.otherLanguageWords,
      ...this.unlisted(outsideProse.filter((each) => !isTranslatedValue(each))),
    ];
  }

  /** Any token of its prose, as the model takes it. */
  occurrenceOf(token: Token): Occurrence {
    const { start, end, word } = token;
    const traits = this.traitsAt(start) | (isNamedByLink(token, this.text) ? Trait.LinkName : 0);
    const place = this.kind.isDocument ? 'document' : 'comment';
    return { start, end, word, place, traits, context: contextOf(token), shares: this.readings.prose.shares };
  }

  isForeign(offset: number): boolean {
    return rangeAt(this.readings.prose.foreign.ranges, offset) !== undefined;
  }

  get isTranslation(): boolean {
    return this.readings.prose.foreign.isTranslation;
  }

  /** Whether it is in another language, for which no dictionary is set. */
  get isPassedOver(): boolean {
    return this.isTranslation && this.other.paragraphs.length === 0;
  }

  /** Whether a dictionary of the user's serves the paragraph at this offset. */
  hasDictionaryAt(offset: number): boolean {
    return rangeAt(this.other.paragraphs, offset) !== undefined;
  }

  /** Each stands in the one kind of place that is given with it. */
  mixedWords(): (MixedWord & { place: WordPlace })[] {
    const { text, regions } = this;
    this.mixed ??= mixedWordsIn(text, this.readers.lexicon).map((mixed) => {
      const isProse = regions.passages.some(
        ({ start, text: prose }) => start <= mixed.start && prose.startsWith(mixed.word, mixed.start - start),
      );
      const isCode = regions.code.some(({ start, end }) => start <= mixed.start && mixed.end <= end);
      return { ...mixed, place: isProse ? 'document' : isCode ? 'name' : 'string' };
    });
    return this.mixed;
  }

  /** The strings that read as sentences, such as messages and the titles of tests. */
  messages(): Passage[] {
    const strings = this.kind.hasOwnLiterals ? this.regions.strings : [];
    return strings.flatMap(({ start, end }) => {
      const text = end - start > MIN_MESSAGE_LENGTH ? this.text.slice(start, end) : '';
      return SENTENCE.test(text) ? passageOf(start, hideAll(text, QUOTES_AND_ESCAPES, ' ')) : [];
    });
  }

  inlineCodeTokens(): Token[] {
    if (this.inlineCode) return this.inlineCode;
    const tokens: Token[] = [];
    this.inlineCode = tokens;
    for (const passage of this.regions.passages) {
      for (const span of passage.spans) {
        forEachToken(this.text.slice(span.start, span.end), (from, to, kind) => {
          if (kind === 'path') return;
          const start = span.start + from;
          const end = span.start + to;
          tokens.push({ start, end, word: this.text.slice(start, end), kind, passage, isInlineCode: true });
        });
      }
    }
    return tokens;
  }

  hasSymbol(symbol: string): boolean {
    return this.readings.code.names.has(symbol) || this.readings.literals.names.has(symbol);
  }

  hasSymbolInAnyCase(folded: string): boolean {
    const { code, literals } = this.readings;
    this.foldedSymbols ??= new Set([...code.names.all(), ...literals.names.all()].map(fold));
    return this.foldedSymbols.has(folded);
  }

  /** Whether its code has so many names that the project learns none of them. */
  get isTable(): boolean {
    return isTable(this.readings.code);
  }

  lists(hasAllSymbols: boolean): WordLists {
    return countWords(this.readings, this.occurrences, hasAllSymbols);
  }

  private traitsAt(offset: number): number {
    this.pathTraits ??= traitsOfPath(this.document.path, this.kind.isTest);
    const heading = rangeAt(this.regions.headings, offset) ? Trait.Heading : 0;
    return this.pathTraits | heading | (this.isForeign(offset) ? Trait.Foreign : 0);
  }

  /** Outside prose a word has no language, so any dictionary may vouch for it. */
  private unlisted(occurrences: Occurrence[]): Occurrence[] {
    const { spellers } = this.readers;
    for (const speller of spellers) speller.lookUp(occurrences.map(({ word }) => word));
    return occurrences.filter(({ word }) => !spellers.some((speller) => speller.has(word)));
  }

  private inOtherLanguages(): Occurrence[] {
    const { spellers, lexicon } = this.readers;
    const isEnglish = (word: string): boolean => lexicon.isAmerican(stemOf(word)) || lexicon.isEnglish(stemOf(word));
    return unknownWordsIn(this.other, spellers, isEnglish).map(({ start, end, word, passage, speller }) => ({
      ...this.occurrenceOf({ start, end, word, passage, kind: 'ordinary', isInlineCode: false }),
      dictionary: speller.name,
    }));
  }

  private inProse(): Occurrence[] {
    const { lexicon, wordReader } = this.readers;
    const isPossibleTypo = (token: Token): boolean =>
      wordReader.mayBeTypo(token.word) ||
      // A word of two letters is no typo by itself, but it may be what a misplaced space has left.
      (stemOf(token.word).length < MIN_TYPO_LENGTH &&
        findMisplacedSpace(token.word, contextOf(token), lexicon) !== undefined);
    return this.unusual
      .filter(
        (token) =>
          token.kind === 'ordinary' &&
          isPossibleTypo(token) &&
          !this.hasDictionaryAt(token.start) &&
          !isFragment(token, this.text, lexicon),
      )
      .map((token) => this.occurrenceOf(token));
  }

  private inPath(): Occurrence[] {
    const names = this.document.path.replace(/\.\w+$/, '').split('/');
    // The folders above the project are not its own.
    const first = names[0] === '..' ? names.length - 1 : 0;
    return names.slice(first).flatMap((name, at, { length }) =>
      allMatches(SYMBOL_PART, name)
        .filter(([part]) => this.readers.symbolReader.mayBeTypo(part))
        .map((part) => ({
          start: 0,
          end: 0,
          word: part[0],
          place: 'name',
          traits: this.traitsAt(-1) | IN_PATH | (at < length - 1 ? Trait.FolderName : 0),
          context: contextIn(name, rangeOf(part), { start: 0, end: name.length }),
          shares: NO_SHARES,
        })),
    );
  }

  private readOutsideProse(
    literals: readonly Range[],
    spans: readonly Range[],
    asProse: readonly Range[],
  ): Occurrence[] {
    const { text, regions, readings } = this;
    // The names in prose, and the examples that no literal holds, such as those in comments.
    const shown = mergeRanges([
      ...spans,
      ...this.unusual.filter(
        (token) => token.kind !== 'ordinary' && !hasOptionalEnding(token, text, this.readers.lexicon),
      ),
      ...readings.prose.paths,
      ...regions.examples,
    ]);
    const inLiterals =
      this.kind.hasOwnLiterals && regions.examples.length + Number(this.kind.isDocument) > 0 ? regions.literals : [];
    const mentions = subtractRanges(shown, mergeRanges([...asProse, ...inLiterals]));
    return [
      ...symbolOccurrences(text, regions.code, readings.code, () => 'name'),
      ...symbolOccurrences(text, mentions, this.readers.symbolReader.read(text, mentions), (at) =>
        this.placeAt(at, 'example'),
      ),
      ...(this.kind.hasOwnLiterals
        ? symbolOccurrences(text, literals, readings.literals, (at) =>
            this.placeAt(at, regions.isUnread ? 'unknown' : 'data'),
          )
        : []),
    ];
  }

  private placeAt(offset: number, otherwise: WordPlace): WordPlace {
    this.labelled ??= { strings: mergeRanges(this.regions.strings), examples: mergeRanges(this.regions.examples) };
    if (rangeAt(this.labelled.strings, offset)) return 'string';
    return rangeAt(this.labelled.examples, offset) ? 'example' : otherwise;
  }
}
