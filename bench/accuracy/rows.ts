// /bench/accuracy/rows.ts
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readTable } from '../../scripts/table.js';
import { checkOut, cloneOf } from '../checkouts.js';

export const COLUMNS = ['repository', 'commit', 'path', 'line', 'column', 'wrong', 'right', 'fixed_in', 'set'] as const;

/** An error that a maintainer fixed, and where the right word stands in a later commit. */
export type Row = Record<(typeof COLUMNS)[number], string>;

/** `benchmark` is for scores. `mined` holds the rows of other repositories, for the fit. */
export type TableName = 'benchmark' | 'mined';

export function tableFile(name: TableName | 'unfixed'): string {
  return path.join(import.meta.dirname, `${name}.tsv`);
}

/** The rows of one set, for each repository. */
export function rowsOf(table: TableName, set: string): Row[][] {
  const rows = readTable<keyof Row>(tableFile(table)).filter((row) => row.set === set);
  return [...new Set(rows.map(({ repository }) => repository))].map((name) =>
    rows.filter((row) => row.repository === name),
  );
}

/** The model-labelled typos that a repository still has. Outside the benchmark, the right word is our first suggestion. */
export function unfixedIn(repository: string): Map<string, string> {
  const rows = readTable<'repository' | 'wrong' | 'right'>(tableFile('unfixed'));
  return new Map(rows.filter((row) => row.repository === repository).map(({ wrong, right }) => [wrong, right]));
}

/** Checks out the repository of some rows, with their errors put back. */
export function plantedTree(clones: string, rows: readonly Row[]): string {
  const [{ repository, commit, set }] = rows;
  const tree = path.join(os.tmpdir(), 'polysquare-accuracy', `${set}-${rows.length}-${repository.replace('/', '+')}`);
  checkOut(cloneOf(clones, repository), commit, tree, () => {
    for (const { path: name, line, column, wrong, right } of rows) {
      const lines = readFileSync(path.join(tree, name), 'utf8').split('\n');
      const [text, at] = [lines[Number(line) - 1], Number(column) - 1];
      if (!text.startsWith(right, at)) throw new Error(`${repository} ${name}:${line} lacks "${right}"`);
      lines[Number(line) - 1] = text.slice(0, at) + wrong + text.slice(at + right.length);
      writeFileSync(path.join(tree, name), lines.join('\n'));
    }
  });
  return tree;
}

export function isAt(row: Row, name: string, line: number, word = ''): boolean {
  return row.path === name && Number(row.line) === line && word.toLowerCase().includes(row.wrong.toLowerCase());
}

/** The kinds of file in which the remaining typos were labelled. */
export const LABELLED =
  /\.(?:py|[cm]?[jt]sx?|c|h|cc|cpp|hpp|go|rs|java|rb|sh|bash|hs|lhs|lua|cmake|md|markdown|rst|rdoc|txt)$/i;
