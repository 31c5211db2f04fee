// /src/cache/stored-reads.ts
//
// Keeps with the stamps what the checks of settings scripts have read. Any stamp may depend on any of those files.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Reads } from '../settings/disk/script-reads.js';
import { stateOfRead } from '../settings/disk/script-reads.js';
import { appendText, type Columns, textsIn } from './stamps/column.js';

const COLUMN = 'reads';

/** The paths start at the root, because another checkout may borrow the stamps. */
function storedIn(columns: Columns, root: string): [file: string, state: string][] {
  const rows = columns.byName.has(COLUMN) ? textsIn(columns.get(COLUMN)) : [];
  return rows.map((row) => JSON.parse(row)).map(([name, state]) => [path.resolve(root, name) + endingOf(name), state]);
}

function endingOf(file: string): string {
  return file.endsWith(path.sep) ? path.sep : '';
}

export function haveReadsChanged(columns: Columns, root: string): boolean {
  return storedIn(columns, root).some(([file, state]) => stateOfRead(file) !== state);
}

export function storeReads(columns: Columns, root: string, reads: Reads): void {
  const stored = new Map(reads.size > 0 ? storedIn(columns, root) : []);
  for (const [file, state] of reads) {
    const name = (path.relative(root, file) || '.') + endingOf(file);
    if (stored.get(file) !== state) appendText(columns.get(COLUMN), JSON.stringify([name, state]));
  }
}
