// /bench/accuracy/rows.ts
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readTable } from '../../scripts/table.js';
import { checkOut, cloneOf } from '../checkouts.js';

/** An error that a maintainer fixed, and where the right word stands in a later commit. */
export type Row = Record<
  'repository' | 'commit' | 'path' | 'line' | 'column' | 'wrong' | 'right' | 'fixed_in' | 'set',
  string
>;

export function tableFile(name: 'benchmark' | 'labels' | 'repositories'): string {
  return path.join(import.meta.dirname, `${name}.tsv`);
}

/** `held-out` repositories are in neither the fit nor the tables of public words. */
export function repositoriesFor(use: 'fit' | 'held-out'): { repository: string; commit: string }[] {
  return readTable<'repository' | 'commit' | 'use'>(tableFile('repositories')).filter((row) => row.use === use);
}

/** The context model is not trained on every fourth repository of the fit. Those show how far it can be trusted. */
export function grammarRepositories(use: 'network' | 'weights'): { repository: string; commit: string }[] {
  return repositoriesFor('fit').filter((_, at) => (at % 4 === 3) === (use === 'weights'));
}

/** The rows of one set, for each repository. */
export function rowsOf(set: string): Row[][] {
  const rows = readTable<keyof Row>(tableFile('benchmark')).filter((row) => row.set === set);
  return [...new Set(rows.map(({ repository }) => repository))].map((name) =>
    rows.filter((row) => row.repository === name),
  );
}

/** Puts errors back into the text of their file. */
export function withErrors(source: string, rows: readonly Row[]): string {
  const lines = source.split('\n');
  for (const { repository, path: name, line, column, wrong, right } of rows) {
    const [text, at] = [lines[Number(line) - 1], Number(column) - 1];
    if (!text.startsWith(right, at)) throw new Error(`${repository} ${name}:${line} lacks "${right}"`);
    lines[Number(line) - 1] = text.slice(0, at) + wrong + text.slice(at + right.length);
  }
  return lines.join('\n');
}

/** Checks out the repository of some rows, with their errors put back. */
export function plantedTree(clones: string, rows: readonly Row[]): string {
  const [{ repository, commit, set }] = rows;
  const tree = path.join(os.tmpdir(), 'polysquare-accuracy', `${set}-${rows.length}-${repository.replace('/', '+')}`);
  checkOut(cloneOf(clones, repository), commit, tree, () => {
    for (const row of rows) {
      const file = path.join(tree, row.path);
      writeFileSync(file, withErrors(readFileSync(file, 'utf8'), [row]));
    }
  });
  return tree;
}

export function isAt(row: Row, name: string, line: number, word = ''): boolean {
  return row.path === name && Number(row.line) === line && word.toLowerCase().includes(row.wrong.toLowerCase());
}
