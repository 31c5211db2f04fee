// /src/engine/storage.ts
//
// The lists in which the engine keeps what must outlive a run. The cache provides lists that lie on disk.
//
// See /LICENSE for Copyright information

/** A list of 32-bit integers that can grow. */
export interface IntList {
  readonly length: number;
  get(index: number): number;
  set(index: number, value: number): void;
  /** Adds so many zeros, and gives the index of the first. */
  extend(count: number): number;
  /** For reading only. */
  all(): Int32Array;
}

/** A list of texts, none of which holds a zero. */
export interface TextList {
  add(text: string): void;
  all(): readonly string[];
}

/** Gives lists by name. One that was never stored is empty. */
export interface Storage {
  ints(name: string): IntList;
  /** Puts a list of zeros in the place of the old one. */
  replaceInts(name: string, length: number): IntList;
  texts(name: string): TextList;
}

class IntArray implements IntList {
  private items: Int32Array;

  constructor(public length = 0) {
    this.items = new Int32Array(length);
  }

  get(index: number): number {
    return this.items[index];
  }

  set(index: number, value: number): void {
    this.items[index] = value;
  }

  extend(count: number): number {
    const { items, length } = this;
    this.length += count;
    if (this.length > items.length) {
      this.items = new Int32Array(this.length * 2);
      this.items.set(items);
    }
    return length;
  }

  all(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** For a workspace that is not saved. */
export class MemoryStorage implements Storage {
  private readonly intLists = new Map<string, IntList>();
  private readonly textLists = new Map<string, string[]>();

  ints(name: string): IntList {
    return this.intLists.get(name) ?? this.replaceInts(name, 0);
  }

  replaceInts(name: string, length: number): IntList {
    const list = new IntArray(length);
    this.intLists.set(name, list);
    return list;
  }

  texts(name: string): TextList {
    const list = this.textLists.get(name) ?? [];
    this.textLists.set(name, list);
    return { add: (text) => list.push(text), all: () => list };
  }
}
