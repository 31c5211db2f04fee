// /src/spelling/extract/word-reader.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import { type Passage, passageOf } from '../../text/passage.js';
import { type Range, rangeAt } from '../../text/range.js';
import { fold, type Lexicon, stemOf, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { WordClass } from '../grammar/classes.js';
import { rolesOf } from '../grammar/pairs.js';
import type { Tokens, WrittenWord } from '../grammar/terms.js';
import {
  CASELESS_LETTERS,
  type Foreign,
  foreignAmong,
  opensAsTranslation,
  Sign,
  signOf,
  signsAtGlance,
  type Tally,
  totalOf,
} from './english.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { type Counted, WordPool } from './pool.js';
import { mayBeTypo } from './screen.js';
import { forEachToken, type TokenKind } from './tokens.js';

interface ProseEntry extends Counted, WrittenWord {
  stem: string;
  isPlain: boolean;
  sign: number;
  /** The rules for pairs that it may open and close, as bits. */
  opens: number;
  closes: number;
  isLookalike: boolean;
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
  paths: Range[];
  /** One for each passage. */
  tokens: Tokens[];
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
  shares: FileShares;
}

/** Whether a file is a translation is asked after this much of its prose, then twice as much, up to the end of its opening. */
const FIRST_LOOK = 400;
const OPENING_LENGTH = 6400;
const PARAGRAPH_GAP = /\n[ \t]*\n/g;

/** Reads the prose of many files, and looks each distinct word up once. What it remembers changes no result. */
export class WordReader {
  private readonly prose = new WordPool((word) => this.describeWord(word));
  private readonly screened = new Map<string, boolean>();
  private passage: Passage = passageOf(0, '');
  private unusual: Token[] = [];
  private echoing = new Set<Passage>();
  private pairs: Pair[] = [];
  private paths: Range[] = [];
  private tokens: Tokens[] = [];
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
   * set, the other words in the foreign paragraphs of a translation count for nothing. With `maySkim`, they are not
   * even read.
   */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly alwaysUnusual: { has(folded: string): boolean },
    private readonly readsForeign: boolean,
    private readonly maySkim: boolean,
  ) {}

  readProse(passages: readonly Passage[], path: string): Prose {
    this.unusual = [];
    this.unusualEntries = [];
    this.paragraphs = [];
    this.pairs = [];
    this.paths = [];
    this.tokens = [];
    this.lookalikes = [];
    this.echoing = new Set();
    this.isSkimming = false;
    [this.lengthRead, this.nextLook] = [0, FIRST_LOOK];
    for (const passage of passages) this.readPassage(passage, path);
    const foreign = foreignAmong(this.paragraphs, path);
    const unusual = this.readsForeign || !foreign.isTranslation ? this.unusual : this.unusualOutside(foreign.ranges);
    const [plain, english, unknown, foreignWords] = totalOf(this.paragraphs);
    const [found, counts] = this.prose.takeCounted();
    return {
      stems: found.map((entry) => entry.stem),
      counts,
      unusual,
      echoing: this.echoing,
      foreign,
      shares: sharesOf(unknown + foreignWords, foreignWords, plain + english + unknown + foreignWords),
      pairs: this.pairs,
      paths: this.paths,
      tokens: this.tokens,
      lookalikes: this.lookalikes,
    };
  }

  /** For a word of prose. */
  mayBeTypo(word: string): boolean {
    let answer = this.screened.get(word);
    if (answer === undefined) {
      answer = mayBeTypo(stemOf(word), this.lexicon) && !this.lexicon.isEnglish(fold(word));
      this.screened.set(word, answer);
    }
    return answer;
  }

  private readPassage(passage: Passage, path: string): void {
    const { text, start: base } = passage;
    const hasCaseless = matchAt(CASELESS_LETTERS, text, 0) !== null;
    this.passage = passage;
    this.tokens.push({ text, bounds: [], words: [] });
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
    const { passage, previous } = this;
    const tokens = this.tokens[this.tokens.length - 1];
    tokens.bounds.push(start, end);
    if (kind === 'path') {
      tokens.words.push(undefined);
      this.paths.push({ start: passage.start + start, end: passage.start + end });
      return;
    }
    const entry = this.prose.entryOf(passage.text.slice(start, end));
    tokens.words.push(kind === 'ordinary' ? entry : undefined);
    this.prose.count(entry);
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

  /** No list of ours has a word with accents or in another script, so none is asked. */
  private describeNonEnglish(word: string, folded: string, stem: string): ProseEntry {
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
      term: undefined,
    };
  }

  private describeWord(word: string): ProseEntry {
    const { lexicon } = this;
    const folded = fold(word);
    const stem = withoutClitic(folded);
    if (!lexicon.readsAccents && /[^\0-\x7f]/.test(folded)) return this.describeNonEnglish(word, folded, stem);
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
      term: undefined,
    };
  }
}
