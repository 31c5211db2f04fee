// /src/spelling/extract/name-reader.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { isCompoundName, partsOf } from '../tokens/names.js';
import { type Rows, TokenStream } from '../tokens/stream.js';
import { WordCounter, type WordFacts, WordPool } from '../tokens/word-pool.js';
import { hasRandomParts } from './non-words.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { mayBeTypo, mayBeTypoInCode } from './screen.js';

/** What depends only on a part of a name, in lower case. */
interface Part {
  kind: 'common' | 'corrected' | 'term' | 'foreign' | 'unknown';
  /** The screen takes a search, so it is asked only when a name needs it. */
  mayBeTypo: boolean | undefined;
  /** Whether the user or many public projects correct it. It is set with the screen. */
  isCorrected: boolean;
}

/** What depends only on a name. */
interface Name {
  /** The numbers of its parts that are no common words. */
  uncommon: readonly number[];
  /** Prose writes `readFile` as "readfile". This is the number of that word, or -1. */
  joined: number;
  /** Its parts that may be typos, in lower case. */
  typos: readonly string[];
  /** Set for one unknown word that may be a typo only if it stands in running text. */
  isTypoInText: boolean;
  isCompound: boolean;
}

/** A name with parts that may be typos. */
export interface SuspectName {
  name: string;
  typos: readonly string[];
  uses: Range[];
}

/** The names in some ranges of a file. */
export interface Names {
  /** The number of each distinct name. */
  words: readonly number[];
  /** Those that prose could mention, as they are written. */
  compounds: string[];
  /** The parts that are no common words, in lower case, and for each the number of names that have it. */
  unknownParts: string[];
  counts: number[];
  suspects: SuspectName[];
  shares: FileShares;
}

const MIN_PART_LENGTH = 3;
/** So many names show the scorer that a part is meant. A table of registers has it in thousands more, which are not scored. */
const MAX_NAMES_PER_PART = 32;
const MIN_CORRECTIONS = 5;
const JOINED_LENGTH = { min: 6, max: 17 };
/** Where more of the words are unknown, as a percentage, the text is no English. */
const MAX_UNKNOWN_IN_TEXT = 10;
const NONE: readonly never[] = [];
const NO_NAMES: Names = { words: [], compounds: [], unknownParts: [], counts: [], suspects: [], shares: [0, 0] };

/** Counts the parts of the names in code, strings and data, and finds the names that may have a typo. */
export class NameReader {
  /** Most names are met once. They have a pool of their own, so that they do not crowd out the words that recur. */
  private readonly stream = new TokenStream();
  private readonly partPool = new WordPool();
  private readonly parts: WordFacts<Part>;
  private readonly names: WordFacts<Name>;
  private readonly counter = new WordCounter();

  /** `corrections` holds folded words that the user wants reported, whatever the dictionary says. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly corrections: { has(folded: string): boolean },
  ) {
    this.parts = this.partPool.factsBy((part) => ({
      kind: this.kindOf(part),
      mayBeTypo: undefined,
      isCorrected: false,
    }));
    this.names = this.stream.pool.factsBy((name) => this.describe(name));
  }

  /** The pool that the numbers in `Names.words` are from. */
  get pool(): WordPool {
    return this.stream.pool;
  }

  startFile(): void {
    this.stream.startFile();
    if (this.partPool.trim()) this.names.forget();
  }

  /** A word for whose first use `isText` holds is screened as one of prose is, which lets more through. */
  read(text: string, ranges: readonly Range[], isText?: (text: string, word: Range) => boolean): Names {
    if (ranges.length === 0) return NO_NAMES;
    const { stream, counter } = this;
    const { pool } = stream;
    const rows = stream.readNames(text, ranges);
    for (let row = rows.first; row < rows.end; row++) counter.add(stream.wordAt(row));
    const [words] = counter.take();
    const compounds: string[] = [];
    const doubtful: number[] = [];
    let [unknown, foreign] = [0, 0];
    for (const word of words) {
      const { uncommon, joined, typos, isTypoInText, isCompound } = this.names.of(word);
      let isOpen = false;
      for (let at = 0; at < uncommon.length; at++) {
        const count = counter.add(uncommon[at]);
        const { kind, mayBeTypo, isCorrected } = this.parts.of(uncommon[at]);
        if (count === 1 && kind === 'unknown') unknown++;
        if (count === 1 && kind === 'foreign') foreign++;
        isOpen ||= mayBeTypo === true && (count <= MAX_NAMES_PER_PART || isCorrected);
      }
      if (joined >= 0) counter.add(joined);
      if (isCompound) compounds.push(pool.textOf(word));
      if ((typos.length > 0 && isOpen) || isTypoInText) doubtful.push(word);
    }
    const [parts, counts] = counter.take();
    const shares = sharesOf(unknown + foreign, foreign, words.length);
    const isEnglish = shares[0] <= MAX_UNKNOWN_IN_TEXT;
    const suspects = [...this.usesOf(doubtful, rows)].flatMap(([word, uses]) => {
      const name = pool.textOf(word);
      const { typos } = this.names.of(word);
      if (typos.length > 0) return { name, typos, uses };
      return isEnglish && isText?.(text, uses[0]) ? { name, typos: [name.toLowerCase()], uses } : [];
    });
    const unknownParts = parts.map((part) => this.partPool.textOf(part));
    return { words, compounds, unknownParts, counts, suspects, shares };
  }

  /** For a part of a name, in any case. */
  mayBeTypo(part: string): boolean {
    return this.screen(this.partPool.numberOf(part.toLowerCase()));
  }

  private usesOf(words: readonly number[], rows: Rows): Map<number, Range[]> {
    const uses = new Map(words.map((word): [number, Range[]] => [word, []]));
    if (words.length === 0) return uses;
    const { stream, counter } = this;
    for (const word of words) counter.add(word);
    for (let row = rows.first; row < rows.end; row++) {
      const word = stream.wordAt(row);
      if (counter.has(word)) uses.get(word)?.push({ start: stream.startAt(row), end: stream.endAt(row) });
    }
    counter.take();
    return uses;
  }

  private describe(name: string): Name {
    const pool = this.partPool;
    const parts = partsOf(name);
    const uncommon: number[] = [];
    let letters = 0;
    for (const part of parts) {
      letters += part.length;
      const word = part.length < MIN_PART_LENGTH ? -1 : pool.numberOf(part.toLowerCase());
      if (word >= 0 && this.parts.of(word).kind !== 'common') uncommon.push(word);
    }
    const isScreened = uncommon.length > 0 && !hasRandomParts(parts.length, letters);
    const typos = isScreened ? uncommon.filter((part) => this.screen(part)).map((part) => pool.textOf(part)) : NONE;
    const isUnknownWord = parts[0] === name && uncommon.length > 0 && this.parts.of(uncommon[0]).kind === 'unknown';
    const isPair =
      parts.length === 2 && name.length >= JOINED_LENGTH.min && name.length <= JOINED_LENGTH.max && /[a-z]/.test(name);
    return {
      uncommon: uncommon.length > 0 ? uncommon : NONE,
      joined: isPair ? pool.numberOf((parts[0] + parts[1]).toLowerCase()) : -1,
      typos: typos.length > 0 ? typos : NONE,
      isTypoInText: isUnknownWord && typos.length === 0 && mayBeTypo(name.toLowerCase(), this.lexicon),
      isCompound: parts.length > 1 && isCompoundName(name),
    };
  }

  private kindOf(word: string): Part['kind'] {
    const { lexicon } = this;
    if (this.corrections.has(word)) return 'corrected';
    if (lexicon.isCommon(word)) return 'common';
    if (/[^\0-\x7f]/.test(word) || (word.length > MIN_PART_LENGTH && lexicon.kindOf(word) & WordKind.Foreign))
      return 'foreign';
    return lexicon.isTerm(word) ? 'term' : 'unknown';
  }

  private screen(word: number): boolean {
    const part = this.parts.of(word);
    if (part.mayBeTypo !== undefined) return part.mayBeTypo;
    const text = this.partPool.textOf(word);
    part.mayBeTypo = part.kind === 'corrected' || (part.kind !== 'common' && mayBeTypoInCode(text, this.lexicon));
    const corrections = (part.mayBeTypo && this.lexicon.publicWords.correctionOf(text)?.projects) || 0;
    part.isCorrected = part.kind === 'corrected' || corrections >= MIN_CORRECTIONS;
    return part.mayBeTypo;
  }
}
