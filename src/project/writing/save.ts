// /src/project/writing/save.ts
//
// See /LICENSE for Copyright information

import { rmSync } from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import { type Move, pathsOf, type Rename } from '../../engine/renames/rename.js';
import { causeOf } from '../files/io.js';
import type { Log } from '../files/log.js';
import { applyRewrite, assertApplicable, assertMovable, LeftAlone, moveFile, type Rewrite } from './replace.js';
import { completeRecord, entryFor, interruptedRun, startRecord } from './undo-record.js';

const MAX_OPEN_FILES = 8;

/** Renames that share a file stand and fall together. Gives each of their files the number of its group. */
function groupsOf(renames: readonly (readonly string[])[]): Map<string, number> {
  const groups = new Map<string, number>();
  for (const [number, files] of renames.entries()) {
    const joined = new Set(files.map((file) => groups.get(file)));
    for (const [file, group] of groups) if (joined.has(group)) groups.set(file, number);
    for (const file of files) groups.set(file, number);
  }
  return groups;
}

/**
 * The one way in which users' files change: record first, then write every file, then move. `rewrites` hold the edits of
 * the renames. Gives the files that were written, by their old names; the log names the rest.
 */
export async function saveRewrites(
  root: string,
  rewrites: readonly Rewrite[],
  log: Log,
  renames: readonly Rename[] = [],
): Promise<Set<string>> {
  const fileOf = (key: string): string => path.resolve(root, key);
  const groups = groupsOf(renames.map((rename) => pathsOf(rename).map(fileOf)));
  const planned = new Set(rewrites.map(({ file }) => file));
  const failed = new Set([...groups.keys()].filter((file) => !planned.has(file)));
  const attempt = async (file: string, step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      failed.add(file);
      if (error instanceof LeftAlone) log.note(file, `not fixed, because ${error.message}`);
      else log.fail(file, `not fixed: ${causeOf(error)}`);
    }
  };
  const isPossible = (file: string): boolean =>
    !failed.has(file) && !(groups.has(file) && [...failed].some((other) => groups.get(other) === groups.get(file)));
  const allMoves = renames.flatMap(({ moves }) =>
    moves.map(({ from, to }): Move => ({ from: fileOf(from), to: fileOf(to) })),
  );
  // A run that can write nothing must not replace the record of the last one that did.
  for (const rewrite of rewrites) await attempt(rewrite.file, () => assertApplicable(rewrite));
  for (const move of allMoves) await attempt(move.from, () => assertMovable(move));
  const [possible, moves] = [
    rewrites.filter(({ file }) => isPossible(file)),
    allMoves.filter(({ from }) => isPossible(from)),
  ];
  if (possible.length === 0) return new Set();
  const wasInterrupted = interruptedRun(root) !== undefined;
  const record = await startRecord(root, [
    ...moves.map(({ from, to }) => ({ file: from, movedTo: to, group: groups.get(from) })),
    ...possible.map((rewrite) => ({ ...entryFor(rewrite), group: groups.get(rewrite.file) })),
  ]);
  await pLimit(MAX_OPEN_FILES).map(possible, (rewrite) => attempt(rewrite.file, () => applyRewrite(rewrite)));
  for (const move of moves) if (isPossible(move.from)) await attempt(move.from, () => moveFile(move));
  if (possible.every(({ file }) => failed.has(file)) && !wasInterrupted) rmSync(record, { force: true });
  else if (possible.some(({ file }) => groups.has(file) && failed.has(file)))
    log.errors.push('a rename is half done; --undo takes the whole run back');
  else await attempt(record, () => completeRecord(record));
  return new Set(possible.map(({ file }) => file).filter((file) => !failed.has(file)));
}
