// /src/spelling/words/word-reader.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import type { Passage } from '../../text/passage.js';
import { type Range, rangeAt } from '../../text/range.js';
import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { WordClass } from '../grammar/classes.js';
import { rolesOf } from '../grammar/pairs.js';
import { meantByNamePart } from '../judge/name-slips.js';
import {
  CASELESS_LETTERS,
  type Foreign,
  foreignAmong,
  opensAsTranslation,
  Sign,
  signOf,
  signsAtGlance,
  type Tally,
} from './english.js';
import { WordPool } from './pool.js';
import { collectSymbols, isCompoundName, partsOf } from './symbols.js';
import { forEachToken, type TokenKind } from './tokens.js';

export interface SymbolEntry {
  word: string;
  /** Its parts that are no common words, in lower case, each followed by a space. */
  strangers: string;
  isCompound: boolean;
  isCapitals: boolean;
  /** Those of them that look like slips. */
  slips: readonly string[];
}

interface ProseEntry {
  word: string;
  stem: string;
  isPlain: boolean;
  sign: number;
  /** The rules for pairs that it may open and close, as bits. */
  opens: number;
  closes: number;
  isLookalike: boolean;
  /** Its occurrences in the current reading. */
  count: number;
}

/** A word of prose or inline code. Its offsets are into the file. */
export interface Token extends Range {
  word: string;
  kind: TokenKind;
  passage: Passage;
  isInlineCode: boolean;
}

/** Two neighbours that a rule may object to. */
export interface Pair extends Range {
  passage: Passage;
}

export interface Prose {
  pairs: Pair[];
  /** The rare words that are easily typed for frequent ones. */
  lookalikes: Token[];
  /** Folded, and without what an apostrophe adds. One stem may be listed for several spellings. */
  stems: string[];
  counts: number[];
  /** The technical words, and the ordinary ones that are not plain English. */
  unusual: Token[];
  /** The passages in which a word may repeat the one before it. */
  echoing: ReadonlySet<Passage>;
  foreign: Foreign;
}

/** Whether a file is a translation is asked after this much of its prose, then twice as much, up to the end of its opening. */
const FIRST_LOOK = 400;
const OPENING_LENGTH = 6400;
const NO_SLIPS: readonly string[] = [];
const PARAGRAPH_GAP = /\n[ \t]*\n/g;

/** Reads the words of many files, and looks each distinct word up once. What it remembers changes no result. */
export class WordReader {
  private readonly symbols = new WordPool((word) => this.describeSymbol(word));
  private readonly prose = new WordPool((word) => this.describeWord(word));
  private readonly strangeParts = new Map<string, string>();
  private passage: Passage = { start: 0, text: '', spans: [] };
  private unusual: Token[] = [];
  private echoing = new Set<Passage>();
  private readonly slips = new Map<string, boolean>();
  private pairs: Pair[] = [];
  private lookalikes: Token[] = [];
  private previous = { stem: '', opens: 0, start: 0 };
  private paragraph: Tally = { start: 0, end: 0, signs: [0, 0, 0, 0] };
  private paragraphs: Tally[] = [];
  private unusualEntries: ProseEntry[] = [];
  private lengthRead = 0;
  private nextLook = 0;
  private isSkimming = false;

  /**
   * `alwaysUnusual` holds folded words that count as unusual although they are English. Unless `readsForeign` is
   * set, the other words of a foreign paragraph count for nothing. With `maySkim`, those of a translation are
   * not even read.
   */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly alwaysUnusual: { has(folded: string): boolean },
    private readonly readsForeign: boolean,
    private readonly maySkim: boolean,
  ) {}

  /** The distinct identifiers in some ranges of a text. */
  readSymbols(text: string, ranges: readonly Range[]): SymbolEntry[] {
    this.symbols.startReading();
    for (let index = 0; index < ranges.length; index++) collectSymbols(text, ranges[index], this.symbols);
    return this.symbols.found;
  }

  readProse(passages: readonly Passage[], path: string): Prose {
    this.prose.startReading();
    this.unusual = [];
    this.unusualEntries = [];
    this.paragraphs = [];
    this.pairs = [];
    this.lookalikes = [];
    this.echoing = new Set();
    this.isSkimming = false;
    [this.lengthRead, this.nextLook] = [0, FIRST_LOOK];
    for (const passage of passages) this.readPassage(passage, path);
    const foreign = foreignAmong(this.paragraphs, path);
    const unusual =
      this.readsForeign || foreign.ranges.length === 0 ? this.unusual : this.unusualOutside(foreign.ranges);
    const found = this.prose.found.filter((entry) => entry.count > 0);
    const counts = found.map((entry) => entry.count);
    for (let index = 0; index < found.length; index++) found[index].count = 0;
    return {
      stems: found.map((entry) => entry.stem),
      counts,
      unusual,
      echoing: this.echoing,
      foreign,
      pairs: this.pairs,
      lookalikes: this.lookalikes,
    };
  }

  private readPassage(passage: Passage, path: string): void {
    const { text, start: base } = passage;
    const hasCaseless = matchAt(CASELESS_LETTERS, text, 0) !== null;
    this.passage = passage;
    this.previous.opens = 0;
    for (let start = 0; start < text.length; ) {
      const gap = matchAt(PARAGRAPH_GAP, text, start);
      const end = gap?.index ?? text.length;
      const glanced = this.isSkimming ? signsAtGlance(text.slice(start, end)) : undefined;
      this.paragraph = { start: base + start, end: base + end, signs: glanced ?? [0, 0, 0, 0] };
      this.paragraphs.push(this.paragraph);
      if (!glanced) forEachToken(text, this.addToken, start, end);
      if (!glanced && hasCaseless)
        this.paragraph.signs[Sign.Foreign] += text.slice(start, end).match(CASELESS_LETTERS)?.length ?? 0;
      this.lengthRead += end - start;
      if (this.lengthRead > this.nextLook && this.nextLook <= OPENING_LENGTH) {
        this.isSkimming ||= this.maySkim && opensAsTranslation(this.paragraphs, path);
        this.nextLook *= 2;
      }
      start = end + (gap?.[0].length ?? 0);
    }
  }

  private unusualOutside(foreign: readonly Range[]): Token[] {
    return this.unusual.filter(({ start, word }, at) => {
      const counts = !rangeAt(foreign, start) || this.alwaysUnusual.has(fold(word));
      if (!counts) this.unusualEntries[at].count--;
      return counts;
    });
  }

  /** One function for all files, which V8 then optimises once. */
  private readonly addToken = (start: number, end: number, kind: TokenKind): void => {
    const { passage, prose, previous } = this;
    const entry = prose.entryAt(prose.add(passage.text, start, end));
    entry.count++;
    if (kind === 'ordinary') this.paragraph.signs[entry.sign]++;
    if (entry.stem === previous.stem) this.echoing.add(passage);
    if (previous.opens & entry.closes)
      this.pairs.push({ start: passage.start + previous.start, end: passage.start + end, passage });
    previous.stem = entry.stem;
    previous.opens = entry.opens;
    previous.start = start;
    const isUnusual = !entry.isPlain || kind === 'technical';
    if (!isUnusual && !entry.isLookalike) return;
    const token = {
      start: passage.start + start,
      end: passage.start + end,
      word: entry.word,
      kind,
      passage,
      isInlineCode: false,
    };
    if (entry.isLookalike && kind === 'ordinary') this.lookalikes.push(token);
    if (!isUnusual) return;
    this.unusualEntries.push(entry);
    this.unusual.push(token);
  };

  /** For a part of a name, in lower case. */
  looksLikeSlip(part: string): boolean {
    const isSlip = this.slips.get(part) ?? meantByNamePart(part, this.lexicon) !== undefined;
    this.slips.set(part, isSlip);
    return isSlip;
  }

  private describeSymbol(word: string): SymbolEntry {
    const parts = partsOf(word);
    // Prose writes `readFile` as "readfile".
    const isCapitals = !/[a-z]/.test(word);
    let strangers =
      parts.length === 2 && word.length > 5 && word.length < 18 && !isCapitals
        ? `${(parts[0] + parts[1]).toLowerCase()} `
        : '';
    let slips = NO_SLIPS;
    for (let index = 0; index < parts.length; index++) {
      const stranger = this.ifStrange(parts[index]);
      strangers += stranger;
      if (stranger.length > 5 && this.looksLikeSlip(stranger.slice(0, -1))) slips = [...slips, stranger.slice(0, -1)];
    }
    return { word, strangers, isCompound: parts.length > 1 && isCompoundName(word), isCapitals, slips };
  }

  private ifStrange(part: string): string {
    let listed = this.strangeParts.get(part);
    if (listed === undefined) {
      const lower = part.toLowerCase();
      listed = lower.length < 3 || this.lexicon.isCommon(lower) ? '' : `${lower} `;
      this.strangeParts.set(part, listed);
    }
    return listed;
  }

  /** No list of ours has a word with accents or in another script, so none is asked. */
  private describeUnjudged(word: string, folded: string, stem: string): ProseEntry {
    const sign = word === folded && word.length > 1 ? Sign.Foreign : Sign.None;
    return {
      opens: 0,
      closes: 0,
      isLookalike: false,
      word,
      stem,
      isPlain: !this.alwaysUnusual.has(folded),
      sign,
      count: 0,
    };
  }

  private describeWord(word: string): ProseEntry {
    const { lexicon } = this;
    const folded = fold(word);
    const stem = folded.includes("'") ? withoutClitic(folded) : folded;
    if (!lexicon.readsAccents && /[^\0-\x7f]/.test(folded)) return this.describeUnjudged(word, folded, stem);
    const accepted = folded === word ? WordKind.Common : WordKind.Common | WordKind.Proper;
    const isEnglish =
      word.length === 1 || lexicon.is(folded, accepted) || (stem !== folded && lexicon.is(stem, accepted));
    const classes = lexicon.classOf(folded);
    const [opens, closes] = isEnglish ? rolesOf(folded, classes) : [0, 0];
    return {
      opens,
      closes,
      isLookalike: (classes & WordClass.Lookalike) !== 0,
      word,
      stem,
      isPlain: isEnglish && !this.alwaysUnusual.has(folded),
      sign: signOf(word, folded, lexicon),
      count: 0,
    };
  }
}
