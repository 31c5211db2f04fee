// /src/spelling/extract/symbol-reader.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { UnitBuffer } from '../../text/units.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { firstHash, KeyTable, secondHash } from './key-table.js';
import { hasRandomParts } from './non-words.js';
import { type FileShares, sharesOf } from './occurrence.js';
import { type Counted, detached, WordPool } from './pool.js';
import { mayBeTypo, mayBeTypoInCode } from './screen.js';
import { SymbolSet } from './symbol-set.js';
import { CODE_UNITS, endOfPart } from './symbols.js';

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
  word: string;
  /** Each is looked up when it is first needed. */
  kind: 'common' | 'corrected' | 'term' | 'foreign' | 'unknown' | undefined;
  mayBeTypo: boolean | undefined;
}

const MIN_PART_LENGTH = 3;
/** Where more of the words are unknown, as a percentage, the text is no English. */
const MAX_UNKNOWN_IN_TEXT = 10;

function hasLowerCase(units: Uint16Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (units[at] >= 97 && units[at] <= 122) return true;
  return false;
}

/** Reads the names of many files, and looks each distinct part up once. What it remembers changes no result. */
export class SymbolReader {
  private readonly scratch = new KeyTable();
  private readonly wordUnits = new UnitBuffer();
  private readonly parts = new WordPool<Part>();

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
    const units = CODE_UNITS.of(text);
    for (let index = 0; index < names.size; index++)
      if (this.readName(names, units, index, possibleTypos) > 1) compounds.push(index);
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
    return this.screen(this.partAt(word, this.wordUnits.of(word), 0, word.length));
  }

  /** Gives the number of its parts. */
  private readName(
    names: SymbolSet,
    units: Uint16Array,
    index: number,
    possibleTypos: Symbols['possibleTypos'],
  ): number {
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
      const partEnd = endOfPart(units, at, end);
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
      const part = this.partAt(text, units, lastStart, lastEnd);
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
    if (count === 2 && end - start > 5 && end - start < 18 && hasLowerCase(units, start, end))
      this.parts.count(this.partAt(text, units, firstStart, lastEnd, firstEnd, lastStart));
    return count;
  }

  /** The entry for a stretch of a text, in lower case and without what lies in the gap. */
  private partAt(text: string, units: Uint16Array, start: number, end: number, gapStart = end, gapEnd = end): Part {
    let first = 0;
    let second = 0;
    for (let at = start; at < end; at++) {
      if (at === gapStart) at = gapEnd;
      const unit = units[at];
      const lower = unit < 128 ? unit | 32 : unit;
      first = firstHash(first, lower);
      second = secondHash(second, lower);
    }
    const known = this.parts.find(first, second);
    if (known) return known;
    const word = detached((text.slice(start, gapStart) + text.slice(gapEnd, end)).toLowerCase());
    return this.parts.add({ word, kind: undefined, mayBeTypo: undefined, count: 0 });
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
