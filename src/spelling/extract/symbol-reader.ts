// /src/spelling/extract/symbol-reader.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { KeyTable } from './key-table.js';
import { hasRandomParts } from './non-words.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { type Counted, WordPool } from './pool.js';
import { mayBeTypo, mayBeTypoInCode } from './screen.js';
import { SymbolSet } from './symbol-set.js';
import { endOfPart } from './symbols.js';

export interface Symbols {
  names: SymbolSet;
  /** The parts of the names that are no common words, in lower case, and for each the number of names that have it. */
  unknownParts: string[];
  counts: number[];
  /** The indexes of the names that have several parts. */
  compounds: number[];
  /** The names with parts that may be typos, each with those parts in lower case. */
  possibleTypos: Map<string, string[]>;
  shares: FileShares;
}

interface Part extends Counted {
  /** Each is looked up when it is first needed. */
  kind: 'common' | 'corrected' | 'term' | 'foreign' | 'unknown' | undefined;
  mayBeTypo: boolean | undefined;
}

const MIN_PART_LENGTH = 3;
/** Where more of the words are unknown, as a percentage, the text is no English. */
const MAX_UNKNOWN_IN_TEXT = 10;

function hasLowerCase(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) >= 97 && text.charCodeAt(at) <= 122) return true;
  return false;
}

/** Reads the names of many files, and looks each distinct part up once. What it remembers changes no result. */
export class SymbolReader {
  private readonly scratch = new KeyTable();
  private readonly parts = new WordPool<Part>((word) => ({ word, kind: undefined, mayBeTypo: undefined, count: 0 }));

  /** The parts of the current name that may need a search. */
  private readonly unknown: Part[] = [];
  /** The indexes of the current reading's names that are one unknown word, and that the screen has set aside. */
  private screenedOut: number[] = [];
  /** The distinct parts of the current reading that are no English. */
  private tally = { unknown: 0, foreign: 0 };

  /** `corrections` holds folded words that the user wants reported, whatever the dictionary says. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly corrections: { has(folded: string): boolean },
  ) {}

  /** A word for which `isText` holds is screened as one of prose is, which lets more through. */
  read(text: string, ranges: readonly Range[], isText?: (text: string, word: Range) => boolean): Symbols {
    const names = new SymbolSet(text, ranges, this.scratch);
    const compounds: number[] = [];
    const possibleTypos = new Map<string, string[]>();
    this.tally = { unknown: 0, foreign: 0 };
    this.screenedOut = [];
    for (let index = 0; index < names.size; index++)
      if (this.readName(names, index, possibleTypos) > 1) compounds.push(index);
    const [parts, counts] = this.parts.takeCounted();
    const shares = sharesOf(this.tally.unknown + this.tally.foreign, this.tally.foreign, names.size);
    for (const index of isText && shares[0] <= MAX_UNKNOWN_IN_TEXT ? this.screenedOut : []) {
      const word = names.at(index).toLowerCase();
      if (isText?.(text, { start: names.starts[index], end: names.ends[index] }) && mayBeTypo(word, this.lexicon))
        possibleTypos.set(names.at(index), [word]);
    }
    return { names, unknownParts: parts.map(({ word }) => word), counts, compounds, possibleTypos, shares };
  }

  /** For a part of a name. */
  mayBeTypo(word: string): boolean {
    return this.screen(this.parts.entryOf(word.toLowerCase()));
  }

  /** Gives the number of its parts. */
  private readName(names: SymbolSet, index: number, possibleTypos: Symbols['possibleTypos']): number {
    const { text } = names;
    const { unknown } = this;
    const start = names.starts[index];
    const end = names.ends[index];
    let count = 0;
    let letters = 0;
    let firstStart = start;
    let firstEnd = start;
    let lastStart = start;
    let lastEnd = start;
    for (let at = start; at < end; ) {
      const partEnd = endOfPart(text, at, end);
      if (partEnd === at) {
        at++;
        continue;
      }
      firstStart = lastStart;
      firstEnd = lastEnd;
      lastStart = at;
      lastEnd = at = partEnd;
      count++;
      letters += lastEnd - lastStart;
      if (lastEnd - lastStart < MIN_PART_LENGTH) continue;
      const part = this.parts.entryOf(text.slice(lastStart, lastEnd).toLowerCase());
      const kind = this.kindOf(part);
      if (kind === 'common') continue;
      if (part.count === 0 && (kind === 'unknown' || kind === 'foreign')) this.tally[kind]++;
      this.parts.count(part);
      if (kind === 'unknown' && lastEnd - lastStart === end - start && !this.screen(part)) this.screenedOut.push(index);
      if (part.mayBeTypo !== false) unknown.push(part);
    }
    if (unknown.length > 0) {
      const found = hasRandomParts(count, letters) ? [] : unknown.filter((part) => this.screen(part));
      if (found.length > 0)
        possibleTypos.set(
          names.at(index),
          found.map(({ word }) => word),
        );
      unknown.length = 0;
    }
    // Prose writes `readFile` as "readfile".
    if (count === 2 && end - start > 5 && end - start < 18 && hasLowerCase(text, start, end))
      this.parts.count(
        this.parts.entryOf((text.slice(firstStart, firstEnd) + text.slice(lastStart, lastEnd)).toLowerCase()),
      );
    return count;
  }

  private kindOf(part: Part): Part['kind'] {
    part.kind ??= this.lookUp(part.word);
    return part.kind;
  }

  private lookUp(word: string): Part['kind'] {
    const { lexicon } = this;
    if (this.corrections.has(word)) return 'corrected';
    if (lexicon.isCommon(word)) return 'common';
    if (/[^\0-\x7f]/.test(word) || (word.length > MIN_PART_LENGTH && lexicon.kindOf(word) & WordKind.Foreign))
      return 'foreign';
    return lexicon.isTerm(word) ? 'term' : 'unknown';
  }

  private screen(part: Part): boolean {
    part.mayBeTypo ??= this.kindOf(part) === 'corrected' || mayBeTypoInCode(part.word, this.lexicon);
    return part.mayBeTypo;
  }
}
