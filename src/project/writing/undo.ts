// /src/project/writing/undo.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../cache/stamps/hash.js';
import { causeOf, isFile, namesIn } from '../files/io.js';
import type { Log } from '../files/log.js';
import { LeftAlone, moveFile, reasonNotToReplace, rewriteFile } from './replace.js';
import {
  type ContentEntry,
  completeRecord,
  type Entry,
  isPending,
  type MoveEntry,
  readRecord,
  recordsOf,
  writeRecord,
} from './undo-record.js';

/** `file` is where the entry's file lies now. */
function reasonToLeave({ before, after, created }: ContentEntry, file: string): string | undefined {
  if (!isFile(file)) return created ? undefined : 'it is gone';
  const current = readFileSync(file);
  if (current.equals(Buffer.from(before, 'base64'))) return undefined;
  return hashOf(current) === after ? reasonNotToReplace(realpathSync(file)) : 'it was edited after the fix';
}

async function restore(entry: ContentEntry): Promise<void> {
  const { file, before, created } = entry;
  const reason = reasonToLeave(entry, file);
  if (reason) throw new LeftAlone(reason);
  if (created) rmSync(file, { force: true });
  else await rewriteFile(file, readFileSync(file), Buffer.from(before, 'base64'));
}

function moveBack({ file, movedTo }: MoveEntry): void {
  if (existsSync(movedTo)) moveFile({ from: movedTo, to: file });
}

/** A killed run may leave the temporary file of a write, which is empty or holds the new content. */
function removeTemporaryFiles({ file, after }: ContentEntry): void {
  const [folder, start] = [path.dirname(file), `${path.basename(file)}.`];
  for (const name of namesIn(folder).filter(
    (each) => each.startsWith(start) && /^\d{5,}$/.test(each.slice(start.length)),
  )) {
    const bytes = isFile(path.join(folder, name)) ? readFileSync(path.join(folder, name)) : undefined;
    if (bytes && (bytes.length === 0 || hashOf(bytes) === after)) rmSync(path.join(folder, name));
  }
}

/** For each group of renames that cannot be taken back whole, the file that stands in the way and the reason. */
function obstaclesIn(entries: readonly Entry[]): Map<number | undefined, [file: string, reason: string]> {
  const moved = new Map(
    entries.flatMap((entry) => ('movedTo' in entry && existsSync(entry.movedTo) ? [[entry.file, entry.movedTo]] : [])),
  );
  const obstacles = new Map<number | undefined, [string, string]>();
  for (const entry of entries) {
    if (entry.group === undefined || 'movedTo' in entry) continue;
    const file = moved.get(entry.file) ?? entry.file;
    const reason =
      file !== entry.file && existsSync(entry.file) ? 'another file has its old name' : reasonToLeave(entry, file);
    if (reason) obstacles.set(entry.group, [file, reason]);
  }
  return obstacles;
}

/** Undoes the newest fix run of any of the roots. What is left stays in the record, for another try. */
export async function undoLastFix(
  roots: readonly string[],
  log: Log,
): Promise<{ restored: number; left: number } | undefined> {
  const [record] = recordsOf(roots);
  if (!record) return undefined;
  const { root, entries } = readRecord(record);
  // An interrupted rename is in pieces anyway, so as much of it as possible is taken back.
  const obstacles = obstaclesIn(isPending(record) ? [] : entries);
  const left: Entry[] = [];
  for (const entry of entries) {
    try {
      const [file, reason] = obstacles.get(entry.group) ?? [];
      if (file)
        throw new LeftAlone(
          file === entry.file ? reason : `it shares a rename with ${log.nameOf(file)}, and ${reason}`,
        );
      if ('movedTo' in entry) moveBack(entry);
      else {
        if (isPending(record)) removeTemporaryFiles(entry);
        await restore(entry);
      }
    } catch (error) {
      const isNamed = left.some(({ file }) => file === entry.file);
      left.push(entry);
      if (!(error instanceof LeftAlone)) log.fail(entry.file, `not restored: ${causeOf(error)}`);
      else if (!isNamed) log.note(entry.file, `not restored, because ${error.message}`);
    }
  }
  if (left.length > 0) await writeRecord(record, { root, entries: left });
  else rmSync(record, { force: true });
  if (isPending(record) && log.errors.length === 0) completeRecord(record);
  const [all, kept] = [entries, left].map((list) => new Set(list.map(({ file }) => file)).size);
  return { restored: all - kept, left: kept };
}
