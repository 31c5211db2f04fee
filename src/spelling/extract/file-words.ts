// /src/spelling/extract/file-words.ts
//
// See /LICENSE for Copyright information

import type { Document } from '../../text/document.js';
import { hideAll, passageOf } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt, subtractRanges } from '../../text/range.js';
import { fold } from '../dictionary/lexicon.js';
import { findOtherLanguages, type OtherLanguages } from '../other-languages/detect.js';
import type { Rows } from '../tokens/stream.js';
import type { WordLists } from '../usage/word-lists.js';
import { countWords, isTable } from './counts.js';
import { dependenciesIn } from './dependencies.js';
import { isEnglishSentence } from './english.js';
import { type MixedWord, mixedWordsIn } from './mixed-scripts.js';
import { isEchoed, isRunningText } from './name-occurrences.js';
import type { WordPlace } from './occurrence.js';
import { Occurrences } from './occurrences.js';
import type { PassageOffset, ReadPassage, Token } from './prose-reader.js';
import type { FileKind, Readers, Readings, Regions } from './readings.js';

const MIN_MESSAGE_LENGTH = 15;
const SENTENCE = /[a-z] [a-z']+ [a-z']+ [a-z]{2}/;
const QUOTES_AND_ESCAPES = /^\w{0,2}["'`]+|["'`]+$|\\[nt]/g;

/** A file's words, read once for all the checks. It answers only until the next file is read, which reuses the stream. */
export class FileWords {
  /** The words that may be typos. */
  readonly occurrences: Occurrences;
  private readonly text: string;
  private readonly readings: Readings;
  private readonly other: OtherLanguages;
  /** Each of these is worked out when it is first asked for. */
  private readonly known: {
    mixed?: (MixedWord & { place: WordPlace })[];
    inlineCode?: Token[];
    names?: Set<number>;
    foldedNames?: Set<string>;
  } = {};

  constructor(
    document: Document,
    private readonly regions: Regions,
    private readonly kind: FileKind,
    private readonly readers: Readers,
  ) {
    const { text, path } = document;
    const { stream, proseReader, nameReader, spellers, lexicon, strict } = readers;
    stream.startFile();
    nameReader.startFile();
    this.text = text;
    this.other = findOtherLanguages(regions.passages, spellers, lexicon, strict);
    const prose = proseReader.read(regions.passages, path, this.other);
    // A word that is read as prose is no literal too, or it would count as a second use.
    const asProse = mergeRanges(
      prose.unusual.filter((token) => token.passage.isAmongLiterals && token.kind === 'ordinary'),
    );
    const spans: Range[] = [];
    for (const passage of regions.passages) for (const span of passage.spans) spans.push(span);
    this.readings = {
      prose,
      asProse,
      spans,
      other: this.other,
      dependencies: dependenciesIn(path, text),
      code: nameReader.read(text, regions.code, isEchoed),
      literals: nameReader.read(text, subtractRanges(regions.literals, asProse), isRunningText),
      inlineCode: nameReader.read(text, spans),
    };
    this.occurrences = new Occurrences(document, regions, kind, readers, this.readings);
  }

  /** The technical words of its prose, and the ordinary ones that are not plain English. */
  get unusual(): readonly Token[] {
    return this.readings.prose.unusual;
  }

  get passages(): readonly ReadPassage[] {
    return this.readings.prose.passages;
  }

  /** The ordinary words of its prose that the same word follows. */
  get repeated(): readonly PassageOffset[] {
    return this.readings.prose.repeated;
  }

  /** The strings that read as sentences, such as messages and the titles of tests. */
  messages(): ReadPassage[] {
    const messages: ReadPassage[] = [];
    for (const { start, end } of this.kind.hasOwnLiterals ? this.regions.strings : []) {
      const whole = end - start > MIN_MESSAGE_LENGTH ? this.text.slice(start, end) : '';
      const text = SENTENCE.test(whole) ? hideAll(whole, QUOTES_AND_ESCAPES, ' ') : undefined;
      if (text) messages.push({ passage: passageOf(start, text), text, rows: this.readers.stream.readProse(text) });
    }
    return messages;
  }

  /** A message has no paragraph around it, so its own words must show its language. */
  isEnglish({ first, end }: Rows): boolean {
    const { stream, proseReader } = this.readers;
    const signs: number[] = [];
    for (let row = first; row < end; row++) signs.push(proseReader.words.of(stream.wordAt(row)).sign);
    return isEnglishSentence(signs);
  }

  inlineCodeTokens(): Token[] {
    const { stream } = this.readers;
    if (this.known.inlineCode) return this.known.inlineCode;
    const tokens: Token[] = [];
    for (const passage of this.regions.passages) {
      for (const span of passage.spans) {
        for (let row = stream.readProse(this.text, span.start, span.end).first; row < stream.length; row++) {
          const [start, end, kind] = [stream.startAt(row), stream.endAt(row), stream.kindAt(row)];
          if (kind !== 'path')
            tokens.push({ start, end, word: stream.textAt(row), kind, passage, isInlineCode: true, mayBeTypo: false });
        }
      }
    }
    this.known.inlineCode = tokens;
    return tokens;
  }

  /** The words with a letter of another script. Each stands in the one kind of place that is given with it. */
  mixedWords(): (MixedWord & { place: WordPlace })[] {
    const { text, regions } = this;
    this.known.mixed ??= mixedWordsIn(text, this.readers.lexicon).map((mixed) => {
      const isProse = regions.passages.some(
        ({ start, text: prose }) => start <= mixed.start && prose.startsWith(mixed.word, mixed.start - start),
      );
      const isCode = regions.code.some(({ start, end }) => start <= mixed.start && mixed.end <= end);
      return { ...mixed, place: isProse ? 'document' : isCode ? 'name' : 'string' };
    });
    return this.known.mixed;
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

  /** Whether its code, strings or data have this name. */
  hasSymbol(name: string): boolean {
    return this.names.has(this.readers.nameReader.pool.numberOf(name));
  }

  hasSymbolInAnyCase(folded: string): boolean {
    this.known.foldedNames ??= new Set([...this.names].map((word) => fold(this.readers.nameReader.pool.textOf(word))));
    return this.known.foldedNames.has(folded);
  }

  /** Whether its code has so many names that the project learns none of them. */
  get isTable(): boolean {
    return isTable(this.readings.code);
  }

  /** What it adds to the project's vocabulary. */
  lists(hasAllSymbols: boolean): WordLists {
    return countWords(this.readings, this.occurrences.all, this.readers.nameReader.pool, hasAllSymbols);
  }

  private get names(): Set<number> {
    this.known.names ??= new Set(this.readings.code.words.concat(this.readings.literals.words));
    return this.known.names;
  }
}
