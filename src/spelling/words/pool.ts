/** Gives one entry for each distinct word. It takes offsets, so that a word seen before costs no string. */
export class WordPool<Entry extends { word: string }> {
  private readonly entries: Entry[] = [];
  /** An open-addressed table. Each slot is a hash and an index into `entries` plus one. */
  private slots = new Int32Array(2 ** 13);

  constructor(private readonly create: (word: string) => Entry) {}

  /** `hash` must be `extendHash` over the word's units, from 0. */
  entryAt(text: string, start: number, end: number, hash: number): Entry {
    const { slots, entries } = this;
    const last = slots.length - 2;
    let slot = (hash ^ (hash >>> 15)) & last;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & last) {
      if (slots[slot] !== hash) continue;
      const entry = entries[slots[slot + 1] - 1];
      if (entry.word.length === end - start && isAt(entry.word, text, start)) return entry;
    }
    return this.add(text.slice(start, end), hash, slot);
  }

  private add(word: string, hash: number, slot: number): Entry {
    // A slice would keep the whole text of its file alive. Slicing a new string does not.
    const entry = this.create(` ${word}`.slice(1));
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.entries.push(entry);
    if (this.entries.length * 4 > this.slots.length) this.grow();
    return entry;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const last = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] ^ (old[from] >>> 15)) & last;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & last;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

function isAt(word: string, text: string, start: number): boolean {
  for (let at = 0; at < word.length; at++) if (word.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** One step of FNV-1a, cut to the range of small integers. */
export function extendHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x1000193) & 0x3fffffff;
}
