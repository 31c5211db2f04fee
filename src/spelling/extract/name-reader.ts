// /src/spelling/extract/name-reader.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { isCompoundName, partsOf } from '../tokens/names.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import { WordCounter, type WordFacts } from '../tokens/word-pool.js';
import { hasRandomParts } from './non-words.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { mayBeTypo, mayBeTypoInCode } from './screen.js';

/** What depends only on a part of a name, in lower case. */
interface Part {
  kind: 'common' | 'corrected' | 'term' | 'foreign' | 'unknown';
  /** The screen takes a search, so it is asked only when a name needs it. */
  mayBeTypo: boolean | undefined;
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
const JOINED_LENGTH = { min: 6, max: 17 };
/** Where more of the words are unknown, as a percentage, the text is no English. */
const MAX_UNKNOWN_IN_TEXT = 10;
const NONE: readonly never[] = [];
const NO_NAMES: Names = { words: [], compounds: [], unknownParts: [], counts: [], suspects: [], shares: [0, 0] };

/** Counts the parts of the names in code, strings and data, and finds the names that may have a typo. */
export class NameReader {
  private readonly parts: WordFacts<Part>;
  private readonly names: WordFacts<Name>;
  private readonly counter = new WordCounter();

  /** `corrections` holds folded words that the user wants reported, whatever the dictionary says. */
  constructor(
    private readonly stream: TokenStream,
    private readonly lexicon: Lexicon,
    private readonly corrections: { has(folded: string): boolean },
  ) {
    this.parts = stream.pool.factsBy((part) => ({ kind: this.kindOf(part), mayBeTypo: undefined }));
    this.names = stream.pool.factsBy((name) => this.describe(name));
  }

  /** A word for whose first use `isText` holds is screened as one of prose is, which lets more through. */
  read(text: string, ranges: readonly Range[], isText?: (text: string, word: Range) => boolean): Names {
    if (ranges.length === 0) return NO_NAMES;
    const { stream, counter } = this;
    const { pool } = stream;
    const rows = stream.readNames(text, ranges);
    for (const token = stream.cursor(rows); token.next(); ) counter.add(token.word);
    const [words] = counter.take();
    const compounds: string[] = [];
    const doubtful: number[] = [];
    let [unknown, foreign] = [0, 0];
    for (const word of words) {
      const { uncommon, joined, typos, isTypoInText, isCompound } = this.names.of(word);
      for (let at = 0; at < uncommon.length; at++) {
        const kind = counter.add(uncommon[at]) === 1 ? this.parts.of(uncommon[at]).kind : undefined;
        if (kind === 'unknown') unknown++;
        if (kind === 'foreign') foreign++;
      }
      if (joined >= 0) counter.add(joined);
      if (isCompound) compounds.push(pool.textOf(word));
      if (typos.length > 0 || isTypoInText) doubtful.push(word);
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
    return { words, compounds, unknownParts: parts.map((part) => pool.textOf(part)), counts, suspects, shares };
  }

  /** For a part of a name, in any case. */
  mayBeTypo(part: string): boolean {
    return this.screen(this.stream.pool.numberOf(part.toLowerCase()));
  }

  private usesOf(words: readonly number[], rows: Rows): Map<number, Range[]> {
    const uses = new Map(words.map((word): [number, Range[]] => [word, []]));
    if (words.length === 0) return uses;
    for (const word of words) this.counter.add(word);
    for (const token = this.stream.cursor(rows); token.next(); )
      if (this.counter.has(token.word)) uses.get(token.word)?.push({ start: token.start, end: token.end });
    this.counter.take();
    return uses;
  }

  private describe(name: string): Name {
    const { pool } = this.stream;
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
    part.mayBeTypo ??=
      part.kind === 'corrected' ||
      (part.kind !== 'common' && mayBeTypoInCode(this.stream.pool.textOf(word), this.lexicon));
    return part.mayBeTypo;
  }
}
