// /scripts/table.ts
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';

/** The rows of a file of tab-separated values, by the names in its first line. */
export function readTable<Column extends string>(file: string): Record<Column, string>[] {
  const [names, ...rows] = readFileSync(file, 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((row) => row.split('\t'));
  return rows.map(
    (cells) => Object.fromEntries(names.map((name, at) => [name, cells[at] ?? ''])) as Record<Column, string>,
  );
}

/** The fields of the first row name the columns. */
export function writeTable(file: string, rows: readonly object[]): void {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
  writeFileSync(file, lines.map((cells) => `${cells.join('\t')}\n`).join(''));
}
