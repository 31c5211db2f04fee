// /scripts/clone.ts
//
// Clones the repositories that the fits and the benchmarks name, each with its history. Usage: npm run clone -- CLONES
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { tableFile } from '../bench/accuracy/rows.js';
import { findClone, PINNED_FILE } from '../bench/checkouts.js';
import { REPOSITORIES_FILE } from './public/tables.js';
import { readTable } from './table.js';

const { values, positionals } = parseArgs({
  options: { from: { type: 'string', default: 'https://github.com' }, table: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const clones = path.resolve(positionals[0] ?? '.');
const tables = values.table ?? [tableFile('repositories'), tableFile('benchmark'), REPOSITORIES_FILE, PINNED_FILE];
const rows = tables.flatMap((file) => readTable<'repository' | 'commit'>(file));

function git(...args: string[]): boolean {
  return spawnSync('git', args, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

/** A commit that has left all branches may still be fetched by its name. */
function obtain(repository: string, commit: string): boolean {
  const address = `${values.from}/${repository}`;
  const known = findClone(clones, repository);
  const clone = known ?? path.join(clones, repository.replace('/', '+'));
  if (!known && !git('clone', '--quiet', '--bare', '--', address, clone)) return false;
  const hasCommit = (): boolean => git('-C', clone, 'rev-parse', '--quiet', '--verify', `${commit}^{commit}`);
  return hasCommit() || (git('-C', clone, 'fetch', '--quiet', '--', address, commit) && hasCommit());
}

const wanted = new Map(rows.map((row) => [`${row.repository} ${row.commit}`, row]));
const missing = [...wanted].filter(([, { repository, commit }]) => !obtain(repository, commit));
for (const [name] of missing) console.error(`${name} could not be cloned`);
console.log(`${wanted.size - missing.length} of ${wanted.size} commits are in ${clones}.`);
process.exitCode = Number(missing.length > 0);
