// /src/engine/vocabulary/count-table.ts
//
// See /LICENSE for Copyright information

import type { Column, Columns } from '../../../stamps/column.js';

const Field = { First: 0, Second: 1, Count: 2 } as const;
const ENTRY_SIZE = 3;
const FEWEST_SLOTS = 2 ** 10;
const MOST_LOAD = 0.7;

/** 64 bits that stand for a word in one of the lists. */
export class Key {
  first = 0;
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

  /** Makes it the key of a child of an entry. Only such a key is even, so it can name its parent. */
  below(parent: number): this {
    this.second = parent * 2;
    return this;
  }
}

/** Counts by key. An entry keeps its id for good, also with a count of zero. No entry has the id 0, and its count is zero. */
export class CountTable {
  private readonly entries: Column;
  /**
   * The id of an entry, or 0, at about the place that its key points to. The bits that no id needs repeat those of the
   * key, so that a search need not fetch the entries of other keys.
   */
  private slots: Column;

  constructor(private readonly columns: Columns) {
    this.entries = columns.get('counts');
    if (this.entries.length === 0) this.entries.extend(ENTRY_SIZE * 4);
    this.slots = columns.byName.get('slots') ?? columns.renew('slots', FEWEST_SLOTS * 4);
  }

  get size(): number {
    return this.entries.length / (ENTRY_SIZE * 4);
  }

  /** Gives 0 for a key without an entry. */
  find(key: Key): number {
    return this.slots.int(this.slotOf(key)) & this.lastSlot;
  }

  /** Makes an entry if there is none. */
  idOf(key: Key): number {
    const slot = this.slotOf(key);
    return this.slots.int(slot) & this.lastSlot || this.create(key, slot);
  }

  countOf(id: number): number {
    return this.entries.int(id * ENTRY_SIZE + Field.Count);
  }

  setCount(id: number, count: number): void {
    this.entries.setInt(id * ENTRY_SIZE + Field.Count, count);
  }

  /** The first half of its key. */
  hashOf(id: number): number {
    return this.entries.int(id * ENTRY_SIZE + Field.First);
  }

  /** Gives 0 for an entry without a parent. */
  parentOf(id: number): number {
    const second = this.entries.int(id * ENTRY_SIZE + Field.Second);
    return second & 1 ? 0 : second >> 1;
  }

  private get lastSlot(): number {
    return (this.slots.length >>> 2) - 1;
  }

  private slotOf({ first, second }: Key): number {
    const { slots, entries, lastSlot: last } = this;
    for (let slot = first & last; ; slot = (slot + 1) & last) {
      const content = slots.int(slot);
      if (content === 0) return slot;
      if (((content ^ first) & ~last) !== 0) continue;
      const start = (content & last) * ENTRY_SIZE;
      if (entries.int(start + Field.First) === first && entries.int(start + Field.Second) === second) return slot;
    }
  }

  private create({ first, second }: Key, slot: number): number {
    const { entries, size: id } = this;
    entries.extend(ENTRY_SIZE * 4);
    entries.setInt(id * ENTRY_SIZE + Field.First, first);
    entries.setInt(id * ENTRY_SIZE + Field.Second, second);
    this.slots.setInt(slot, (first & ~this.lastSlot) | id);
    if (id * 4 > this.slots.length * MOST_LOAD) this.grow();
    return id;
  }

  private grow(): void {
    const entries = this.entries.allInts();
    this.slots = this.columns.renew('slots', this.slots.length * 2);
    const { slots, lastSlot: last } = this;
    for (let id = 1; id * ENTRY_SIZE < entries.length; id++) {
      const first = entries[id * ENTRY_SIZE + Field.First];
      let slot = first & last;
      while (slots.int(slot) !== 0) slot = (slot + 1) & last;
      slots.setInt(slot, (first & ~last) | id);
    }
  }
}
