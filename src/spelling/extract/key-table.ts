// /src/spelling/extract/key-table.ts
//
// See /LICENSE for Copyright information

/** A slot holds the two halves of a key, the round in which it was filled, and the key's index. */
const SLOT_SIZE = 4;
const MIN_SLOTS = 2 ** 12;

/** Steps for the two hashes that stand for a word, which spare making a string of it and comparing that. */
export function firstHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x1000193);
}

export function secondHash(hash: number, unit: number): number {
  return (Math.imul(hash, 0x1e35a7bd) + unit) ^ (hash >>> 17);
}

export function firstHashOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = firstHash(hash, word.charCodeAt(at));
  return hash;
}

/** Numbers keys in the order in which they first come. */
export class KeyTable {
  size = 0;
  private slots = new Int32Array(SLOT_SIZE * MIN_SLOTS);
  private round = 1;

  /** A new key gets the index `size`. */
  indexOf(first: number, second: number): number {
    const { slots, round } = this;
    const last = slots.length - SLOT_SIZE;
    let slot = (first ^ (first >> 15)) & last;
    for (; slots[slot + 2] === round; slot = (slot + SLOT_SIZE) & last)
      if (slots[slot] === first && slots[slot + 1] === second) return slots[slot + 3];
    slots[slot] = first;
    slots[slot + 1] = second;
    slots[slot + 2] = round;
    slots[slot + 3] = this.size++;
    if (this.size * 2 * SLOT_SIZE > slots.length) this.grow();
    return this.size - 1;
  }

  /** A small table stays in the processor's cache, so one that has grown shrinks again. */
  clear(): void {
    if (this.slots.length > SLOT_SIZE * MIN_SLOTS) this.slots = new Int32Array(SLOT_SIZE * MIN_SLOTS);
    this.round++;
    this.size = 0;
  }

  private grow(): void {
    const { slots: old, round } = this;
    const slots = new Int32Array(old.length * 2);
    const last = slots.length - SLOT_SIZE;
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + 2] !== round) continue;
      let slot = (old[from] ^ (old[from] >> 15)) & last;
      while (slots[slot + 2] !== 0) slot = (slot + SLOT_SIZE) & last;
      for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[from + field];
    }
    this.slots = slots;
  }
}
