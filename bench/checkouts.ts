// /bench/checkouts.ts
//
// See /LICENSE for Copyright information

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Finding } from '../src/engine/finding.js';
import { readDictionaryAt } from '../src/project/files/installation.js';

export const OWN_BUILD = path.join(import.meta.dirname, '../dist');

export const PINNED_FILE = path.join(import.meta.dirname, 'ecosystem/repositories.tsv');

export type FileFinding = Finding & { path: string };

/** The git folder of `owner/name`, which is cloned in `clones` as `owner+name`, or in `repo` below that. */
export function findClone(clones: string, repository: string): string | undefined {
  const base = path.resolve(clones, repository.replace('/', '+'));
  const places = ['.git', '.', 'repo/.git', 'repo'].map((tail) => path.join(base, tail));
  return places.find((place) => existsSync(path.join(place, 'objects')));
}

export function cloneOf(clones: string, repository: string): string {
  const found = findClone(clones, repository);
  if (!found) throw new Error(`${clones}: there is no clone of ${repository}; \`npm run clone\` makes one`);
  return found;
}

/** Checks a commit out in a repository of its own, once. `prepare` runs after a new checkout. */
export function checkOut(clone: string, commit: string, tree: string, prepare?: () => void): void {
  const ready = path.join(tree, '.git', `ready-${commit}`);
  if (existsSync(ready)) return;
  rmSync(tree, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  execFileSync('git', ['init', '--quiet'], { cwd: tree });
  writeFileSync(path.join(tree, '.git/objects/info/alternates'), `${path.join(clone, 'objects')}\n`);
  execFileSync('git', ['read-tree', commit], { cwd: tree });
  // A partial clone lacks its largest files, which is no reason to stop.
  spawnSync('git', ['checkout-index', '--all', '--index'], { cwd: tree });
  prepare?.();
  writeFileSync(ready, '');
}

/** Runs the build in a `dist` folder, without stamps or settings. */
export function findingsOf(build: string, tree: string, flags: readonly string[]): FileFinding[] {
  const args = [path.resolve(build, 'polysquare-lint.cjs'), '--format=json', '--no-cache', '--no-config', ...flags];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: tree,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  // Node too ends with 1 when a build cannot start.
  if (status !== 0 && (status !== 1 || stdout === '')) throw new Error(`${tree}: ${stderr.trim()}`);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((row) => JSON.parse(row));
}

let dictionary: Uint8Array | undefined;

export function readDictionary(): Uint8Array {
  dictionary ??= readDictionaryAt(path.join(OWN_BUILD, 'dictionary.js'));
  return dictionary;
}
