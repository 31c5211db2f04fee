// /src/project/writing/undo-record.ts
//
// Where undo records are kept, and their format. A record has a name of its own until its run is complete.
//
// See /LICENSE for Copyright information

import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hashOf } from '../../cache/stamps/hash.js';
import { InputError } from '../../text/errors.js';
import { causeOf, codeOf, isFile } from '../files/io.js';
import { userFolder } from '../files/user-folder.js';
import type { Rewrite } from './replace.js';

/** Version 2 adds moves. A record without any keeps version 1, so that an older release can undo it too. */
const VERSIONS = [1, 2];
const PENDING = '.pending';

export interface ContentEntry {
  file: string;
  /** The old content, in base64. */
  before: string;
  /** The hash of the new content. */
  after: string;
  /** Set if the run created the file. */
  created?: true;
}

export interface MoveEntry {
  file: string;
  movedTo: string;
}

/** The entries of one group belong to the same renames. */
export type Entry = (ContentEntry | MoveEntry) & { group?: number };

/** It is stored as JSON lines: `{ version, root, pid }`, then the entries in the order in which they are undone. */
export interface UndoRecord {
  root: string;
  /** The process that wrote it. */
  pid?: number;
  entries: Entry[];
}

export function entryFor({ file, before, after, isNew }: Rewrite): ContentEntry {
  return { file, before: Buffer.from(before).toString('base64'), after: hashOf(after), created: isNew || undefined };
}

/** The second place is for a user without a writable home, as in many containers. */
function recordFiles(root: string): string[] {
  const name = `${Buffer.from(hashOf(root), 'base64').toString('hex', 0, 12)}.jsonl`;
  const fallback = path.join(os.tmpdir(), `polysquare-lint-undo-${process.getuid?.() ?? ''}`);
  return [path.join(userFolder('state'), 'undo', name), path.join(fallback, name)];
}

/** Whoever can write a record can have us write any file. */
function isInOwnFolder(record: string): boolean {
  const { uid } = lstatSync(path.dirname(record));
  return uid === (process.getuid?.() ?? uid);
}

export function isPending(record: string): boolean {
  return record.endsWith(PENDING);
}

/** The records of some roots, the newest first. */
export function recordsOf(roots: readonly string[]): string[] {
  return [...new Set(roots)]
    .flatMap(recordFiles)
    .flatMap((file) => [file + PENDING, file])
    .filter((file) => isFile(file) && isInOwnFolder(file))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
}

export async function writeRecord(record: string, { root, pid, entries }: UndoRecord): Promise<void> {
  mkdirSync(path.dirname(record), { recursive: true, mode: 0o700 });
  if (!isInOwnFolder(record)) throw new Error('its folder belongs to another user');
  const version = entries.some((entry) => 'movedTo' in entry) ? 2 : 1;
  const lines = [{ version, root, pid }, ...entries].map((row) => Buffer.from(`${JSON.stringify(row)}\n`));
  // A run that only checks needs this module too, and should not load the library that writes.
  await (await import('./replace.js')).replaceFile(record, Buffer.concat(lines), 0o600);
}

export function readRecord(record: string): UndoRecord {
  const bytes = readFileSync(record);
  const rows: Partial<ContentEntry & MoveEntry & UndoRecord & { version: number }>[] = [];
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf('\n', start) + 1 || bytes.length;
      rows.push({ ...JSON.parse(bytes.toString('utf8', start, end)) });
    }
  } catch {
    throw new InputError(`${record}: the undo record is damaged`);
  }
  const [{ version = 0, root = '', pid } = {}, ...entries] = rows;
  if (!VERSIONS.includes(version))
    throw new InputError(
      `${record}: the undo record has version ${version}, and this release reads versions ${VERSIONS.join(' and ')}`,
    );
  const isWhole = (row: (typeof rows)[number]): row is Entry =>
    ('movedTo' in row ? [row.file, row.movedTo] : [row.file, row.before, row.after]).every(
      (field) => typeof field === 'string',
    );
  if (!entries.every(isWhole)) throw new InputError(`${record}: the undo record is damaged`);
  return { root, pid, entries };
}

function isAnotherProcess(pid: number | undefined): boolean {
  try {
    return pid !== undefined && pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The record of a fix run that has ended without finishing. */
export function interruptedRun(root: string): (UndoRecord & { file: string }) | undefined {
  try {
    const file = recordsOf([root]).find(isPending);
    const record = file === undefined ? undefined : { ...readRecord(file), file };
    return isAnotherProcess(record?.pid) ? undefined : record;
  } catch {
    // Its run has just finished, or it is damaged, which `--undo` says.
    return undefined;
  }
}

/** Gives the record's file. It takes over what an interrupted run has left, so that one undo serves for both. */
export async function startRecord(root: string, own: readonly Entry[]): Promise<string> {
  const interrupted = interruptedRun(root);
  const entries = [...own, ...(interrupted?.entries.map((entry) => ({ ...entry, group: undefined })) ?? [])];
  const [usual, fallback] = recordFiles(root);
  const write = (file: string): Promise<string> =>
    writeRecord(file + PENDING, { root, pid: process.pid, entries }).then(() => file + PENDING);
  const record = await write(usual).catch((error: unknown) =>
    write(fallback).catch(() => {
      throw new InputError(
        `${usual}: no file was changed, because the undo record could not be written: ${causeOf(error)}`,
      );
    }),
  );
  if (interrupted && interrupted.file !== record) rmSync(interrupted.file, { force: true });
  return record;
}

export function completeRecord(record: string): void {
  try {
    renameSync(record, record.slice(0, -PENDING.length));
  } catch (error) {
    // Another run in the same project has replaced the record and completed it.
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
