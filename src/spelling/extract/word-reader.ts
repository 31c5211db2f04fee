// /src/spelling/extract/word-reader.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import { hideAll, type Passage, paragraphsOf, passageOf } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt } from '../../text/range.js';
import { fold, type Lexicon, stemOf, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { WordClass } from '../grammar/classes.js';
import { rolesOf } from '../grammar/pairs.js';
import type { Tokens, WrittenWord } from '../grammar/terms.js';
import { NO_OTHER_LANGUAGES, type OtherLanguages } from '../other-languages/detect.js';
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
import { type Counted, WordPool } from './pool.js';
import { mayBeTypo } from './screen.js';
import { forEachToken, type TokenKind } from './tokens.js';

interface ProseEntry extends Counted, WrittenWord {
  stem: string;
  isUsual: boolean;
  /** The language that the word is a sign of, if any. */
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

export interface ProseOptions {
  /** Folded words that count as unusual although they are English. */
  alwaysUnusual: { has(folded: string): boolean };
  /** Whether the words in the foreign paragraphs of a translation are read and counted too. */
  readsForeign: boolean;
  /** Allows such paragraphs to go unread. */
  maySkim: boolean;
  /** English has no accents, so without one of the user's dictionaries a word that has one is passed over. */
  readsAccents: boolean;
  /** Reads the English words among Chinese and Japanese. */
  splitsIdeographs: boolean;
}

/** Whether a file is a translation is asked after this much of its prose, then twice as much, up to the end of its opening. */
const FIRST_LOOK = 400;
const OPENING_LENGTH = 6400;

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
  private other = NO_OTHER_LANGUAGES;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly options: ProseOptions,
  ) {}

  readProse(passages: readonly Passage[], path: string, other: OtherLanguages = NO_OTHER_LANGUAGES): Prose {
    this.other = other;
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
    const dropsForeign = foreign.isTranslation && !this.options.readsForeign;
    const unusual = this.unusualOutside(dropsForeign ? foreign.ranges : []);
    if (other.paragraphs.length > 0) foreign.ranges = mergeRanges([...foreign.ranges, ...other.paragraphs]);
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
    const { start: base } = passage;
    const { splitsIdeographs, maySkim } = this.options;
    const hasCaseless = matchAt(CASELESS_LETTERS, passage.text, 0) !== null;
    const text = hasCaseless && splitsIdeographs ? hideAll(passage.text, IDEOGRAPHS) : passage.text;
    this.passage = passage;
    this.tokens.push({ text, bounds: [], words: [] });
    this.previous.opens = 0;
    for (const { start, end } of paragraphsOf(text)) {
      const glanced = this.isSkimming ? signsAtGlance(text.slice(start, end)) : undefined;
      this.paragraph = { start: base + start, end: base + end, signs: glanced ?? [0, 0, 0, 0] };
      this.paragraphs.push(this.paragraph);
      if (!glanced) forEachToken(text, this.addToken, start, end);
      if (!glanced && hasCaseless)
        this.paragraph.signs[Sign.Foreign] += text.slice(start, end).match(CASELESS_LETTERS)?.length ?? 0;
      this.lengthRead += end - start;
      if (this.lengthRead > this.nextLook && this.nextLook <= OPENING_LENGTH) {
        this.isSkimming ||= maySkim && this.other.paragraphs.length === 0 && opensAsTranslation(this.paragraphs, path);
        this.nextLook *= 2;
      }
    }
  }

  /** The words of a paragraph with a dictionary are checked against that, but still count as the project's. */
  private unusualOutside(foreign: readonly Range[]): Token[] {
    const { paragraphs } = this.other;
    if (foreign.length + paragraphs.length === 0) return this.unusual;
    return this.unusual.filter(({ start, word, kind }, at) => {
      if (this.options.alwaysUnusual.has(fold(word))) return true;
      if (rangeAt(paragraphs, start)) return kind === 'technical';
      if (!rangeAt(foreign, start)) return true;
      this.unusualEntries[at].count--;
      return false;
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
    const isListed =
      !entry.isUsual && this.other.listed.has(entry.word) && !this.options.alwaysUnusual.has(fold(entry.word));
    if (kind === 'ordinary') this.paragraph.signs[isListed ? Sign.None : entry.sign]++;
    if (entry.stem === previous.stem) this.echoing.add(passage);
    if (previous.opens & entry.closes)
      this.pairs.push({ start: passage.start + previous.start, end: passage.start + end, passage });
    previous.stem = entry.stem;
    previous.opens = entry.opens;
    previous.start = start;
    const isUnusual = !(entry.isUsual || isListed) || kind === 'technical';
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
    const sign = word === folded && word.length > 1 && !this.lexicon.isLoanWord(folded) ? Sign.Foreign : Sign.None;
    return {
      opens: 0,
      closes: 0,
      isLookalike: false,
      word,
      stem,
      isUsual: !this.options.alwaysUnusual.has(folded),
      sign,
      count: 0,
      term: undefined,
    };
  }

  private describeWord(word: string): ProseEntry {
    const { lexicon } = this;
    const folded = fold(word);
    const stem = withoutClitic(folded);
    if (!this.options.readsAccents && /[^\0-\x7f]/.test(folded)) return this.describeNonEnglish(word, folded, stem);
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
      isUsual: isEnglish && !this.options.alwaysUnusual.has(folded),
      sign: signOf(word, folded, lexicon),
      count: 0,
      term: undefined,
    };
  }
}
