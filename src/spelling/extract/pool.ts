// /src/spelling/extract/pool.ts
//
// See /LICENSE for Copyright information

import { KeyTable } from './key-table.js';

/** A large project has millions of words. Past this many, the pool starts anew. */
const MAX_ENTRIES = 250_000;

export interface Counted {
  /** Its occurrences in the current reading. */
  count: number;
}

/** A slice would keep the whole text of its file alive. Slicing a new string does not. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** Keeps one entry for each distinct word, so that a word is looked up once, and counts the words of one reading. */
export class WordPool<Entry extends Counted> {
  private entries: Entry[] = [];
  private found: Entry[] = [];
  private readonly table = new KeyTable();

  /** Gives nothing for a new word, whose entry must then be added. */
  find(first: number, second: number): Entry | undefined {
    const index = this.table.indexOf(first, second);
    return index < this.entries.length ? this.entries[index] : undefined;
  }

  add(entry: Entry): Entry {
    this.entries.push(entry);
    return entry;
  }

  count(entry: Entry): void {
    if (entry.count++ === 0) this.found.push(entry);
  }

  /** Ends a reading. Gives the entries whose count is above zero, and their counts. */
  takeCounted(): [entries: Entry[], counts: number[]] {
    const entries: Entry[] = [];
    const counts: number[] = [];
    for (const entry of this.found) {
      if (entry.count === 0) continue;
      entries.push(entry);
      counts.push(entry.count);
      entry.count = 0;
    }
    this.found = [];
    if (this.entries.length > MAX_ENTRIES) {
      this.entries = [];
      this.table.clear();
    }
    return [entries, counts];
  }
}
