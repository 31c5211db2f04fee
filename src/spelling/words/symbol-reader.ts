// /src/spelling/words/symbol-reader.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { UnitBuffer } from '../../text/units.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import { meantByNamePart } from '../judge/name-slips.js';
import { firstHash, KeyTable, secondHash } from './key-table.js';
import type { Slips } from './names.js';
import { type Counted, detached, WordPool } from './pool.js';
import { SymbolSet } from './symbol-set.js';
import { CODE_UNITS, endOfPart } from './symbols.js';

export interface Symbols {
  names: SymbolSet;
  /** The parts of the names that are no common words, in lower case, and for each the number of names that have it. */
  strangers: string[];
  counts: number[];
  /** The indexes of the names that have several parts. */
  compounds: number[];
}

interface Part extends Counted {
  word: string;
  /** Each is looked up when it is first needed. */
  isCommon: boolean | undefined;
  isSlip: boolean | undefined;
}

const LEAST_PART_LENGTH = 3;

function hasLowerCase(units: Uint16Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (units[at] >= 97 && units[at] <= 122) return true;
  return false;
}

function noteSlip(slips: Slips, name: string, start: number, part: string): void {
  slips.set(name, { start, parts: [...(slips.get(name)?.parts ?? []), part] });
}

/** Reads the names of many files, and looks each distinct part up once. What it remembers changes no result. */
export class SymbolReader {
  private readonly scratch = new KeyTable();
  private readonly wordUnits = new UnitBuffer();
  private readonly parts = new WordPool<Part>();

  constructor(private readonly lexicon: Lexicon) {}

  /** Only with `slips` to fill does it look for those, which takes a search for each new part. */
  read(text: string, ranges: readonly Range[], slips?: Slips): Symbols {
    const names = new SymbolSet(text, ranges, this.scratch);
    const compounds: number[] = [];
    const units = CODE_UNITS.of(text);
    for (let index = 0; index < names.size; index++)
      if (this.readName(names, units, index, slips) > 1) compounds.push(index);
    const [parts, counts] = this.parts.takeCounted();
    return { names, strangers: parts.map(({ word }) => word), counts, compounds };
  }

  /** For a part of a name. */
  looksLikeSlip(word: string): boolean {
    return /^[a-z]+$/i.test(word) && this.isSlip(this.partAt(word, this.wordUnits.of(word), 0, word.length));
  }

  /** Gives the number of its parts. */
  private readName(names: SymbolSet, units: Uint16Array, index: number, slips: Slips | undefined): number {
    const { text } = names;
    const start = names.starts[index];
    const end = names.ends[index];
    let count = 0;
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
      if (lastEnd - lastStart < LEAST_PART_LENGTH) continue;
      const part = this.partAt(text, units, lastStart, lastEnd);
      part.isCommon ??= this.lexicon.isCommon(part.word);
      if (part.isCommon) continue;
      this.parts.count(part);
      if (slips && this.isSlip(part)) noteSlip(slips, names.at(index), start, part.word);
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
    return this.parts.add({ word, isCommon: undefined, isSlip: undefined, count: 0 });
  }

  private isSlip(part: Part): boolean {
    part.isSlip ??= meantByNamePart(part.word, this.lexicon) !== undefined;
    return part.isSlip;
  }
}
