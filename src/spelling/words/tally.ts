/** Counts the distinct words of one text. It works on offsets, so that it makes no string for a repeat. */
export class Tally {
  readonly counts: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly hashes: number[] = [];
  /** An open-addressed table of ids, each plus one. */
  private slots: Int32Array;

  constructor(private readonly text: string) {
    this.slots = new Int32Array(2 ** Math.min(12, Math.max(4, 28 - Math.clz32(text.length))));
  }

  /** Gives the word's id. Ids count up from 0. */
  add(start: number, end: number, count = 1): number {
    const { text, slots, hashes } = this;
    const hash = hashOf(text, start, end);
    const slot = this.slotOf(hash, text, start, end);
    const id = slots[slot] - 1;
    if (id >= 0) {
      this.counts[id] += count;
      return id;
    }
    this.counts.push(count);
    this.starts.push(start);
    this.ends.push(end);
    slots[slot] = hashes.push(hash);
    if (hashes.length * 2 > slots.length) this.grow();
    return hashes.length - 1;
  }

  countOf(word: string): number {
    const id = this.slots[this.slotOf(hashOf(word, 0, word.length), word, 0, word.length)] - 1;
    return id < 0 ? 0 : this.counts[id];
  }

  wordOf(id: number): string {
    return this.text.slice(this.starts[id], this.ends[id]);
  }

  startOf(id: number): number {
    return this.starts[id];
  }

  words(): string[] {
    return this.starts.map((start, id) => this.text.slice(start, this.ends[id]));
  }

  private slotOf(hash: number, source: string, start: number, end: number): number {
    const { slots, hashes, starts, ends, text } = this;
    const last = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & last; ; slot = (slot + 1) & last) {
      const id = slots[slot] - 1;
      if (id < 0) return slot;
      if (hashes[id] !== hash || ends[id] - starts[id] !== end - start) continue;
      const shift = starts[id] - start;
      let at = start;
      while (at < end && source.charCodeAt(at) === text.charCodeAt(at + shift)) at++;
      if (at === end) return slot;
    }
  }

  private grow(): void {
    const slots = new Int32Array(this.slots.length * 4);
    const last = slots.length - 1;
    this.hashes.forEach((hash, id) => {
      let slot = (hash ^ (hash >>> 15)) & last;
      while (slots[slot] !== 0) slot = (slot + 1) & last;
      slots[slot] = id + 1;
    });
    this.slots = slots;
  }
}

/** FNV-1a, cut to the range of small integers. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x1c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash >>> 2;
}
