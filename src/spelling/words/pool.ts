// /src/spelling/words/pool.ts
//
// See /LICENSE for Copyright information

/** A slot holds two hashes, the last reading that met the word, and its place in `entries` plus one. */
const SLOT_SIZE = 4;
/** A large project has millions of names. Past this many, the pool starts anew. */
const MOST_ENTRIES = 250_000;

/**
 * Gives one entry for each distinct word. It works on offsets and hashes, so a word that was seen before
 * costs no string and no comparison. Two 30-bit hashes stand for a word.
 */
export class WordPool<Entry> {
  /** The distinct entries of the current reading. */
  found: Entry[] = [];
  private entries: Entry[] = [];
  private slots = new Int32Array(SLOT_SIZE * 2 ** 11);
  private reading = 0;

  constructor(private readonly create: (word: string) => Entry) {}

  startReading(): void {
    if (this.entries.length > MOST_ENTRIES) [this.entries, this.slots] = [[], new Int32Array(this.slots.length)];
    this.found = [];
    this.reading++;
  }

  /** Adds a word to the reading. Gives its index for `entryAt`. */
  add(text: string, start: number, end: number): number {
    let first = 0;
    let second = end - start;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      first = Math.imul(first ^ unit, 0x1000193) & 0x3fffffff;
      second = (Math.imul(second, 0x1e35a7bd) + unit + (second >> 17)) & 0x3fffffff;
    }
    const { slots } = this;
    const last = slots.length - SLOT_SIZE;
    let slot = (first ^ (first >> 15)) & last;
    while (slots[slot + 3] !== 0 && (slots[slot] !== first || slots[slot + 1] !== second))
      slot = (slot + SLOT_SIZE) & last;
    if (slots[slot + 2] === this.reading) return slots[slot + 3] - 1;
    slots[slot] = first;
    slots[slot + 1] = second;
    return this.meet(slot, text, start, end);
  }

  entryAt(index: number): Entry {
    return this.entries[index];
  }

  private meet(slot: number, text: string, start: number, end: number): number {
    const { slots, entries } = this;
    // A slice would keep the whole text of its file alive. Slicing a new string does not.
    if (slots[slot + 3] === 0) slots[slot + 3] = entries.push(this.create(` ${text.slice(start, end)}`.slice(1)));
    const index = slots[slot + 3] - 1;
    slots[slot + 2] = this.reading;
    this.found.push(entries[index]);
    if (entries.length * 2 * SLOT_SIZE > slots.length) this.slots = grown(slots);
    return index;
  }
}

function grown(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(old.length * 4);
  const last = slots.length - SLOT_SIZE;
  for (let from = 0; from < old.length; from += SLOT_SIZE) {
    if (old[from + 3] === 0) continue;
    let slot = (old[from] ^ (old[from] >> 15)) & last;
    while (slots[slot + 3] !== 0) slot = (slot + SLOT_SIZE) & last;
    for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[from + field];
  }
  return slots;
}
