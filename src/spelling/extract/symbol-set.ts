// /src/spelling/extract/symbol-set.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { firstHashOf, type KeyTable } from './key-table.js';
import { collectSymbols } from './symbols.js';

/** Up to this many comparisons, searching the list is cheaper than making a set of it. */
const MAX_COMPARISONS = 500_000;

/** The distinct identifiers in some ranges of a text. They are kept as offsets, because few are needed as strings. */
export class SymbolSet {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly hashes: number[] = [];
  private comparisons = 0;
  private set: Set<string> | undefined;

  /** `scratch` is used only until this returns. */
  constructor(
    readonly text: string,
    ranges: readonly Range[],
    private readonly scratch: KeyTable,
  ) {
    scratch.clear();
    for (let index = 0; index < ranges.length; index++) collectSymbols(text, ranges[index], this);
  }

  get size(): number {
    return this.starts.length;
  }

  add(_text: string, start: number, end: number, first: number, second: number): void {
    if (this.scratch.indexOf(first, second) < this.starts.length) return;
    this.starts.push(start);
    this.ends.push(end);
    this.hashes.push(first);
  }

  at(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  all(): string[] {
    return this.starts.map((_, index) => this.at(index));
  }

  has(symbol: string): boolean {
    const { hashes } = this;
    this.comparisons += hashes.length;
    if (this.comparisons > MAX_COMPARISONS) {
      this.set ??= new Set(this.all());
      return this.set.has(symbol);
    }
    const hash = firstHashOf(symbol);
    for (let index = hashes.indexOf(hash); index >= 0; index = hashes.indexOf(hash, index + 1))
      if (this.at(index) === symbol) return true;
    return false;
  }
}
