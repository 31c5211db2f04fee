// /src/engine/vocabulary/count-table.ts
//
// See /LICENSE for Copyright information

import { firstHash, secondHash } from '../../text/hash.js';
import type { IntList, Storage } from '../storage.js';

const Field = { First: 0, Second: 1, Count: 2 } as const;
const ENTRY_SIZE = 3;
const MIN_SLOTS = 2 ** 10;
const MAX_LOAD = 0.7;

/** A 64-bit hash of a word and its list. */
export class Key {
  first = 0;
  second = 0;

  of(list: number, text: string, start = 0, end = text.length): this {
    let first = Math.imul(list + 1, 0x9e3779b1);
    let second = list ^ (end - start);
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      first = firstHash(first, unit);
      second = secondHash(second, unit);
    }
    this.first = first ^ (first >>> 16);
    this.second = second | 1;
    return this;
  }

  /** Makes it the key of a child of an entry. Only such a key is even, so it can name its parent. */
  below(parent: number): this {
    this.second = parent * 2;
    return this;
  }
}

/** A hash table of counts, with linear probing. An entry keeps its id for good, also with a count of zero. No entry has the id 0, and its count is zero. */
export class CountTable {
  private readonly entries: IntList;
  /**
   * The id of an entry, or 0, at about the place that its key points to. The bits that no id needs repeat those of the
   * key, so that a search need not fetch the entries of other keys.
   */
  private slots: IntList;

  constructor(private readonly storage: Storage) {
    this.entries = storage.ints('counts');
    if (this.entries.length === 0) this.entries.extend(ENTRY_SIZE);
    this.slots = storage.ints('slots');
    if (this.slots.length === 0) this.slots.extend(MIN_SLOTS);
  }

  get size(): number {
    return this.entries.length / ENTRY_SIZE;
  }

  /** Gives 0 for a key without an entry. */
  find(key: Key): number {
    return this.slots.get(this.slotOf(key)) & this.lastSlot;
  }

  /** Makes an entry if there is none. */
  idOf(key: Key): number {
    const slot = this.slotOf(key);
    return this.slots.get(slot) & this.lastSlot || this.create(key, slot);
  }

  countOf(id: number): number {
    return this.entries.get(id * ENTRY_SIZE + Field.Count);
  }

  setCount(id: number, count: number): void {
    this.entries.set(id * ENTRY_SIZE + Field.Count, count);
  }

  /** The first half of its key. */
  hashOf(id: number): number {
    return this.entries.get(id * ENTRY_SIZE + Field.First);
  }

  /** Gives 0 for an entry without a parent. */
  parentOf(id: number): number {
    const second = this.entries.get(id * ENTRY_SIZE + Field.Second);
    return second & 1 ? 0 : second >> 1;
  }

  private get lastSlot(): number {
    return this.slots.length - 1;
  }

  private slotOf({ first, second }: Key): number {
    const { slots, entries, lastSlot: last } = this;
    for (let slot = first & last; ; slot = (slot + 1) & last) {
      const content = slots.get(slot);
      if (content === 0) return slot;
      if (((content ^ first) & ~last) !== 0) continue;
      const start = (content & last) * ENTRY_SIZE;
      if (entries.get(start + Field.First) === first && entries.get(start + Field.Second) === second) return slot;
    }
  }

  private create({ first, second }: Key, slot: number): number {
    const { entries, size: id } = this;
    entries.extend(ENTRY_SIZE);
    entries.set(id * ENTRY_SIZE + Field.First, first);
    entries.set(id * ENTRY_SIZE + Field.Second, second);
    this.slots.set(slot, (first & ~this.lastSlot) | id);
    if (id > this.slots.length * MAX_LOAD) this.grow();
    return id;
  }

  private grow(): void {
    const entries = this.entries.all();
    this.slots = this.storage.replaceInts('slots', this.slots.length * 2);
    const { slots, lastSlot: last } = this;
    for (let id = 1; id * ENTRY_SIZE < entries.length; id++) {
      const first = entries[id * ENTRY_SIZE + Field.First];
      let slot = first & last;
      while (slots.get(slot) !== 0) slot = (slot + 1) & last;
      slots.set(slot, (first & ~last) | id);
    }
  }
}
