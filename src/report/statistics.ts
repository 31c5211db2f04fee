// /src/report/statistics.ts
//
// Counts findings by check, by word and by folder.
//
// See /LICENSE for Copyright information

import { fold } from '../spelling/dictionary/lexicon.js';
import { isOrdinary } from '../spelling/tokens/chunks.js';
import { rankedCountsOf } from '../text/lines.js';
import type { Paint } from './excerpt.js';
import { type FileReport, findingsLeft, printable, type Report } from './report.js';

export type Counts = [name: string, count: number][];
export type Statistics = Record<'check' | 'word' | 'folder', Counts>;

const MAX_ROWS = 20;
/** Folders are split into their subfolders while the rows still fit, or while there is only one row, down to this depth. */
const MAX_DEPTH = 4;

/** The spellings of an ordinary word are counted together, and a name keeps its capitals. */
export function countedForm(word: string): string {
  return word.split(' ').every(isOrdinary) ? fold(word) : word;
}

/** Gives the function that names the folder in which a file is counted. */
export function folderNamer(files: readonly FileReport[]): (name: string) => string {
  const at = (depth: number, name: string): string =>
    `${name.split('/').slice(0, -1).slice(0, depth).join('/') || '.'}/`;
  const rowsAt = (depth: number): number => new Set(files.map(({ name }) => at(depth, name))).size;
  let depth = 1;
  while (depth < MAX_DEPTH && (rowsAt(depth + 1) <= MAX_ROWS || rowsAt(depth) < 2)) depth++;
  return (name) => at(depth, name);
}

export function statisticsOf(files: readonly FileReport[]): Statistics {
  const all = files.flatMap(findingsLeft);
  const folderOf = folderNamer(files);
  return {
    check: rankedCountsOf(all.map(({ check }) => check)),
    word: rankedCountsOf(all.flatMap(({ word }) => (word === undefined ? [] : countedForm(word)))),
    folder: rankedCountsOf(files.flatMap((file) => findingsLeft(file).map(() => folderOf(file.name)))),
  };
}

export function* formatStatistics(statistics: Statistics, paint: Paint): Report {
  const width = String(statistics.check[0]?.[1] ?? 0).length + 2;
  for (const [kind, counts] of Object.entries(statistics)) {
    if (counts.length === 0) continue;
    yield `${paint('bold', `By ${kind}`)}\n`;
    for (const [name, count] of counts.slice(0, MAX_ROWS))
      yield `${paint('cyan', String(count).padStart(width))}  ${printable(name)}\n`;
    if (counts.length > MAX_ROWS)
      yield `${' '.repeat(width)}  ${paint('dim', `and ${counts.length - MAX_ROWS} more`)}\n`;
    yield '\n';
  }
}
