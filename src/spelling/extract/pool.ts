// /src/spelling/extract/pool.ts
//
// See /LICENSE for Copyright information

/** A large project has millions of words. Past this many, the pool starts anew. */
const MAX_ENTRIES = 250_000;

export interface Counted {
  word: string;
  /** Its occurrences in the text that is being read. */
  count: number;
}

/** Keeps one entry for each distinct word, so that a word is looked up once, and counts the words of one text. */
export class WordPool<Entry extends Counted> {
  private readonly entries = new Map<string, Entry>();
  private found: Entry[] = [];

  constructor(private readonly describe: (word: string) => Entry) {}

  entryOf(word: string): Entry {
    return this.entries.get(word) ?? this.addEntry(word);
  }

  count(entry: Entry): void {
    if (entry.count++ === 0) this.found.push(entry);
  }

  /** Ends a text. Gives the entries whose count is above zero, and their counts. */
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
    if (this.entries.size > MAX_ENTRIES) this.entries.clear();
    return [entries, counts];
  }

  private addEntry(word: string): Entry {
    // A slice would keep the whole text of its file alive. A slice of a new string does not.
    const entry = this.describe(` ${word}`.slice(1));
    this.entries.set(entry.word, entry);
    return entry;
  }
}
