// /scripts/table.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';

/** The rows of a file of tab-separated values, by the names in its first line. */
export function readTable<Column extends string>(file: string): Record<Column, string>[] {
  const [names, ...rows] = readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t'));
  return rows.map(
    (cells) => Object.fromEntries(names.map((name, at) => [name, cells[at] ?? ''])) as Record<Column, string>,
  );
}
