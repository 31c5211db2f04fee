// /src/spelling/extract/prose-reader.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import { hideAll, type Passage, paragraphsOf } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt } from '../../text/range.js';
import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import type { OtherLanguages } from '../other-languages/detect.js';
import { isOrdinary, type TokenKind } from '../tokens/chunks.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import { WordCounter, type WordFacts } from '../tokens/word-pool.js';
import {
  CASELESS_LETTERS,
  type Foreign,
  foreignAmong,
  IDEOGRAPHS,
  opensAsTranslation,
  Sign,
  signOf,
  signsAtGlance,
  type Tally,
  totalOf,
} from './english.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { mayBeTypo } from './screen.js';

/** What depends only on a word of prose, as it is written. */
export interface ProseWord {
  text: string;
  /** Folded, and without what an apostrophe adds. */
  stem: string;
  /** Whether it is plain English, and no setting asks for another spelling. */
  isUsual: boolean;
  mayBeTypo: boolean;
  /** The language that the word is a sign of, if any. */
  sign: number;
}

/** A word of prose or inline code. Its offsets are into the file. */
export interface Token extends Range {
  word: string;
  kind: TokenKind;
  passage: Passage;
  isInlineCode: boolean;
  /** Set for a word of prose that passes the screen. */
  mayBeTypo: boolean;
}

/** A passage with its rows in the stream. Their offsets are into `text`, in which ideographs may be masked too. */
export interface ReadPassage {
  passage: Passage;
  text: string;
  rows: Rows;
}

export interface PassageOffset {
  passage: Passage;
  offset: number;
}

export interface Prose {
  passages: ReadPassage[];
  paths: Range[];
  /** The ordinary words that the same word follows. */
  repeated: PassageOffset[];
  /** One stem may be listed for several spellings. */
  stems: string[];
  counts: number[];
  /** The technical words, and the ordinary ones that are not plain English. */
  unusual: Token[];
  foreign: Foreign;
  shares: FileShares;
}

export interface ProseOptions {
  /** Whether a folded word counts as unusual although it is English. */
  isRespelled(folded: string): boolean;
  /** Whether the words in the foreign paragraphs of a translation are read and counted too. */
  readsForeign: boolean;
  /** Allows such paragraphs to go unread. */
  maySkim: boolean;
  /** English has no accents, so without one of the user's dictionaries a word that has one is passed over. */
  readsAccents: boolean;
  /** Reads the English words among Chinese and Japanese. */
  splitsIdeographs: boolean;
}

/** The state of reading one file. */
interface Reading {
  other: OtherLanguages;
  paragraphs: Tally[];
  paths: Range[];
  repeated: PassageOffset[];
  unusual: Token[];
}

/** Whether a file is a translation is asked after this much of its prose, then twice as much, up to the end of its opening. */
const FIRST_LOOK = 400;
const OPENING_LENGTH = 6400;

/** Counts the words of a file's prose, finds its unusual ones, and tells which of its paragraphs are not English. */
export class ProseReader {
  readonly words: WordFacts<ProseWord>;
  private readonly counter = new WordCounter();

  constructor(
    private readonly stream: TokenStream,
    private readonly lexicon: Lexicon,
    private readonly options: ProseOptions,
  ) {
    this.words = stream.pool.factsBy((word) => this.describe(word));
  }

  read(all: readonly Passage[], path: string, other: OtherLanguages): Prose {
    const { stream, options } = this;
    const reading: Reading = { other, paragraphs: [], paths: [], repeated: [], unusual: [] };
    const { paragraphs, paths, repeated } = reading;
    const passages: ReadPassage[] = [];
    let lengthRead = 0;
    let nextLook = options.maySkim && other.paragraphs.length === 0 ? FIRST_LOOK : Number.POSITIVE_INFINITY;
    let isSkimming = false;
    for (const passage of all) {
      const hasCaseless = matchAt(CASELESS_LETTERS, passage.text, 0) !== null;
      const text = hasCaseless && options.splitsIdeographs ? hideAll(passage.text, IDEOGRAPHS) : passage.text;
      const first = stream.length;
      for (const { start, end } of paragraphsOf(text)) {
        const glanced = isSkimming ? signsAtGlance(text.slice(start, end)) : undefined;
        const signs = glanced ?? this.readRows(stream.readProse(text, start, end), passage, reading);
        if (!glanced && hasCaseless) signs[Sign.Foreign] += text.slice(start, end).match(CASELESS_LETTERS)?.length ?? 0;
        paragraphs.push({ start: passage.start + start, end: passage.start + end, signs });
        lengthRead += end - start;
        if (lengthRead <= nextLook || nextLook > OPENING_LENGTH) continue;
        isSkimming ||= opensAsTranslation(paragraphs, path);
        nextLook *= 2;
      }
      passages.push({ passage, text, rows: { first, end: stream.length } });
    }
    const foreign = foreignAmong(paragraphs, path);
    const unusual = this.unusualOutside(foreign.isTranslation && !options.readsForeign ? foreign.ranges : [], reading);
    if (other.paragraphs.length > 0) foreign.ranges = mergeRanges([...foreign.ranges, ...other.paragraphs]);
    const [plain, english, unknown, foreignWords] = totalOf(paragraphs);
    const shares = sharesOf(unknown + foreignWords, foreignWords, plain + english + unknown + foreignWords);
    const [words, counts] = this.counter.take();
    const stems = words.map((word) => this.words.of(word).stem);
    return { passages, paths, repeated, stems, counts, unusual, foreign, shares };
  }

  /** Gives the signs of language among the rows. */
  private readRows({ first, end }: Rows, passage: Passage, reading: Reading): Tally['signs'] {
    const { stream, counter, words } = this;
    const { other, paths, repeated, unusual } = reading;
    const signs: Tally['signs'] = [0, 0, 0, 0];
    for (let row = first, previous = ''; row < end; row++) {
      const kind = stream.kindAt(row);
      if (kind === 'path') {
        paths.push({ start: passage.start + stream.startAt(row), end: passage.start + stream.endAt(row) });
        previous = '';
        continue;
      }
      const { text, stem, isUsual, mayBeTypo, sign } = words.of(stream.wordAt(row));
      counter.add(stream.wordAt(row));
      const isListed = !isUsual && other.listed.has(text) && !this.options.isRespelled(fold(text));
      if (kind === 'ordinary') signs[isListed ? Sign.None : sign]++;
      if (kind === 'ordinary' && stem === previous) repeated.push({ passage, offset: stream.startAt(row - 1) });
      previous = kind === 'ordinary' ? stem : '';
      if (kind !== 'technical' && (isUsual || isListed)) continue;
      const start = passage.start + stream.startAt(row);
      unusual.push({ start, end: start + text.length, word: text, kind, passage, isInlineCode: false, mayBeTypo });
    }
    return signs;
  }

  /** The words of a paragraph with a dictionary are checked against that, but still count as the project's. */
  private unusualOutside(foreign: readonly Range[], { other: { paragraphs }, unusual }: Reading): Token[] {
    if (foreign.length + paragraphs.length === 0) return unusual;
    return unusual.filter(({ start, word, kind }) => {
      if (this.options.isRespelled(fold(word))) return true;
      if (rangeAt(paragraphs, start)) return kind === 'technical';
      if (!rangeAt(foreign, start)) return true;
      this.counter.add(this.stream.pool.numberOf(word), -1);
      return false;
    });
  }

  private describe(text: string): ProseWord {
    const { lexicon, options } = this;
    const folded = fold(text);
    const stem = withoutClitic(folded);
    const accepted = folded === text ? WordKind.Common : WordKind.Common | WordKind.Proper;
    const isEnglish =
      text.length === 1 || lexicon.is(folded, accepted) || (stem !== folded && lexicon.is(stem, accepted));
    const isPassedOver = !options.readsAccents && /[^\0-\x7f]/.test(folded);
    const isUsual = (isEnglish || isPassedOver) && !options.isRespelled(folded);
    const isScreened = !isUsual && isOrdinary(text) && mayBeTypo(stem, lexicon) && !lexicon.isEnglish(folded);
    return { text, stem, isUsual, mayBeTypo: isScreened, sign: signOf(text, folded, lexicon) };
  }
}
