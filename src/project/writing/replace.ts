// /src/project/writing/replace.ts
//
// See /LICENSE for Copyright information

import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import type { Move } from '../../engine/renames/rename.js';
import { onDisk } from '../files/io.js';

/** Windows refuses to replace a file while an editor or a virus scanner reads it. */
const RENAME_PAUSES_MS = [20, 60, 200, 600];

/** A file that we chose not to write. Unlike a failed write, that is no error. */
export class LeftAlone extends Error {}

async function replaceOnce(file: string, bytes: Uint8Array, mode?: number, lastCheck?: () => void): Promise<void> {
  // The library keeps the mode in the options that it is given, so each call gets its own.
  await writeFileAtomic(file, Buffer.alloc(0), {
    mode,
    fsync: false,
    // The library does not notice a short write, which is how a disk fills up. This call does.
    tmpfileCreated: (temporary) => {
      writeFileSync(temporary, bytes, { flush: true });
      lastCheck?.();
    },
  });
}

/** Replaces a file whole or not at all. `lastCheck` runs just before the rename, and may throw. */
export async function replaceFile(...args: Parameters<typeof replaceOnce>): Promise<void> {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return await replaceOnce(...args);
    } catch (error) {
      const { syscall, code = '' } = error as NodeJS.ErrnoException;
      if (syscall !== 'rename' || !['EPERM', 'EACCES', 'EBUSY'].includes(code)) throw error;
      await delay(pause);
    }
  }
  return replaceOnce(...args);
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function reasonNotToReplace(file: string): string | undefined {
  if (onDisk(file) !== file) return 'its name is not valid UTF-8';
  const { mode, nlink } = statSync(file);
  // The superuser may write anything, so the mode is read as well.
  if ((mode & 0o222) === 0 || !isWritable(file)) return 'it is read-only';
  return nlink > 1 ? 'it has other hard links, which an atomic write would split off' : undefined;
}

/** Throws `LeftAlone` unless the file may be replaced and still has the content that we read. */
function assertReplaceable(file: string, expected: Uint8Array): void {
  const reason = reasonNotToReplace(file);
  if (reason) throw new LeftAlone(reason);
  if (!readFileSync(file).equals(expected)) throw new LeftAlone('it changed after it was read');
}

/** Replaces a user's file. A symbolic link stays, and its target is written. */
export async function rewriteFile(file: string, before: Uint8Array, after: Uint8Array): Promise<void> {
  const real = realpathSync(file);
  if (readFileSync(real).equals(after)) return;
  assertReplaceable(real, before);
  await replaceFile(real, after, undefined, () => assertReplaceable(real, before));
}

export interface Rewrite {
  file: string;
  before: Uint8Array;
  after: Uint8Array;
  /** Set for a file that does not exist yet. */
  isNew?: boolean;
}

/** Plans new content for a file that may not exist yet. */
export function rewriteOf(file: string, change: (before: Uint8Array) => Uint8Array): Rewrite {
  const isNew = !existsSync(file);
  const before = isNew ? new Uint8Array() : readFileSync(file);
  return { file, before, after: change(before), isNew };
}

export function assertApplicable({ file, before, isNew }: Rewrite): void {
  if (!isNew) assertReplaceable(file, before);
  else if (existsSync(file)) throw new LeftAlone('it was created meanwhile');
}

export function assertMovable({ to }: Move): void {
  if (lstatSync(to, { throwIfNoEntry: false })) throw new LeftAlone(`${path.basename(to)} exists already`);
}

export function moveFile(move: Move): void {
  assertMovable(move);
  renameSync(move.from, move.to);
}

export function applyRewrite(rewrite: Rewrite): Promise<void> {
  const { file, before, after, isNew } = rewrite;
  return isNew
    ? replaceFile(file, after, undefined, () => assertApplicable(rewrite))
    : rewriteFile(file, before, after);
}
