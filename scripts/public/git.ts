// /scripts/public/git.ts
//
// Reads a repository's files and history from its git folder, without a checkout.
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';

/** A line that a commit replaced with another. */
export interface ChangedLine {
  commit: string;
  path: string;
  before: string;
  after: string;
}

const MAX_FILE_SIZE = 500_000;
const MAX_OUTPUT = 2 ** 28;
const FILES_PER_BATCH = 400;
const COMMITS_PER_BATCH = 200;
const ABOUT_SPELLING = 'typo|spell|gramma|proofread';
const DIFF_PART = /^(?:([\da-f]{40})$|\+\+\+ b\/(.+)|@@ -.*\n((?:-.*\n)+)((?:\+.*\n)+))/gm;

function git(clone: string, args: readonly string[], input = ''): { stdout: Buffer; status: number | null } {
  return spawnSync('git', [`--git-dir=${clone}`, '-c', 'core.quotePath=false', ...args], {
    input,
    maxBuffer: MAX_OUTPUT,
  });
}

function linesOf(clone: string, args: readonly string[]): string[] {
  const { stdout, status } = git(clone, args);
  if (status !== 0) throw new Error(`${clone}: git ${args.join(' ')} failed`);
  return stdout.toString().split('\n').filter(Boolean);
}

/** The path and the bytes of each regular file. A partial clone lacks its largest files, and they are left out. */
export function* filesAt(
  clone: string,
  commit: string,
  isWanted: (path: string) => boolean,
): Generator<[string, Buffer]> {
  const entries = linesOf(clone, ['ls-tree', '-r', '--long', commit]).flatMap((row) => {
    const [, id, size, path] = /^100\d+ blob (\w+) +(\d+)\t(.*)$/.exec(row) ?? [];
    return id && Number(size) <= MAX_FILE_SIZE && isWanted(path) ? [{ id, path, size: Number(size) }] : [];
  });
  for (let first = 0; first < entries.length; first += FILES_PER_BATCH) {
    const batch = entries.slice(first, first + FILES_PER_BATCH);
    const { stdout } = git(clone, ['cat-file', '--batch'], batch.map(({ id }) => `${id}\n`).join(''));
    let end = 0;
    for (const { path, size } of batch) {
      const start = stdout.indexOf('\n', end) + 1;
      end = start + size + 1;
      yield [path, stdout.subarray(start, start + size)];
    }
  }
}

function* changedLinesIn(diff: string): Generator<ChangedLine> {
  let [commit, path] = ['', ''];
  for (const [, id, file, removed, added] of diff.matchAll(DIFF_PART)) {
    [commit, path] = [id ?? commit, file ?? path];
    const [before, after] = [removed, added].map((lines = '') => lines.split('\n').slice(0, -1));
    if (before.length !== after.length) continue;
    for (const [at, line] of before.entries()) yield { commit, path, before: line.slice(1), after: after[at].slice(1) };
  }
}

/** The lines that were replaced by commits whose message speaks of spelling, newest first. */
export function* spellingChanges(clone: string, commit: string): Generator<ChangedLine> {
  const log = ['log', '--no-merges', '--min-parents=1', '-i', '-E', `--grep=${ABOUT_SPELLING}`, '--format=%H', commit];
  const commits = linesOf(clone, log);
  for (let first = 0; first < commits.length; ) {
    const batch = commits.slice(first, first + COMMITS_PER_BATCH);
    const args = ['diff-tree', '--stdin', '--always', '-r', '-p', '-U0', '--diff-filter=M'];
    const { stdout, status } = git(clone, args, `${batch.join('\n')}\n`);
    const diff = stdout.toString().replaceAll('\r', '');
    yield* changedLinesIn(diff);
    // Git stops at a commit with a file that the clone lacks, so the next batch starts after that one.
    first += status === 0 ? batch.length : Math.max(1, diff.match(/^[\da-f]{40}$/gm)?.length ?? 0);
  }
}
