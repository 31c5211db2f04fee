// /src/cache/column-storage.ts
//
// Keeps the engine's lists in the columns of the stamp index.
//
// See /LICENSE for Copyright information

import type { IntList, Storage, TextList } from '../engine/storage.js';
import { appendText, type Column, type Columns, textsIn } from './stamps/column.js';

const INT_BYTES = 4;

class IntColumn implements IntList {
  constructor(private readonly column: Column) {}

  get length(): number {
    return this.column.length >>> 2;
  }

  get(index: number): number {
    return this.column.int(index);
  }

  set(index: number, value: number): void {
    this.column.setInt(index, value);
  }

  extend(count: number): number {
    return this.column.extend(count * INT_BYTES) / INT_BYTES;
  }

  all(): Int32Array {
    return this.column.allInts();
  }
}

export class ColumnStorage implements Storage {
  constructor(private readonly columns: Columns) {}

  ints(name: string): IntList {
    return new IntColumn(this.columns.get(name));
  }

  replaceInts(name: string, length: number): IntList {
    return new IntColumn(this.columns.renew(name, length * INT_BYTES));
  }

  texts(name: string): TextList {
    const { columns } = this;
    return {
      add: (text) => appendText(columns.get(name), text),
      all: () => (columns.byName.has(name) ? textsIn(columns.get(name)) : []),
    };
  }
}
