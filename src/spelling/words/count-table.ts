// /src/spelling/words/count-table.ts
//
// See /LICENSE for Copyright information

/** A slot holds the two halves of a key, and a count. */
const SLOT_SIZE = 3;
const MOST_LOAD = 0.85;

/** 64 bits that stand for a word in one of the lists. */
export class Key {
  first = 0;
  /** Never zero, which marks a free slot. */
  second = 0;

  of(list: number, text: string, start = 0, end = text.length): this {
    let first = Math.imul(list + 1, 0x9e3779b1);
    let second = list ^ (end - start);
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      first = Math.imul(first ^ unit, 0x1000193);
      second = (Math.imul(second, 0x5bd1e995) + unit) ^ (second >>> 15);
    }
    this.first = first ^ (first >>> 16);
    this.second = second | 1;
    return this;
  }
}

/** Counts by key, in a buffer that is stored and used as it is. */
export class CountTable {
  constructor(
    public slots: Int32Array = new Int32Array(SLOT_SIZE * 2 ** 8),
    public used = 0,
  ) {}

  get(first: number, second: number): number {
    return this.slots[this.find(first, second) + 2];
  }

  /** Gives the count before. */
  add(first: number, second: number, change: number): number {
    const { slots } = this;
    const slot = this.find(first, second);
    const before = slots[slot + 2];
    slots[slot + 2] = before + change;
    if (slots[slot + 1] !== 0) return before;
    slots[slot] = first;
    slots[slot + 1] = second;
    if (++this.used * SLOT_SIZE > slots.length * MOST_LOAD) this.grow();
    return before;
  }

  private find(first: number, second: number): number {
    const { slots } = this;
    const last = slots.length / SLOT_SIZE - 1;
    for (let index = first & last; ; index = (index + 1) & last) {
      const slot = index * SLOT_SIZE;
      if (slots[slot + 1] === 0 || (slots[slot] === first && slots[slot + 1] === second)) return slot;
    }
  }

  /** Keys whose count has gone back to zero are dropped here. */
  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.used = 0;
    for (let slot = 0; slot < old.length; slot += SLOT_SIZE)
      if (old[slot + 2] !== 0) this.add(old[slot], old[slot + 1], old[slot + 2]);
  }
}
