// /src/project/writing/undo.ts
//
// See /LICENSE for Copyright information

import { lstatSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hashOf } from '../../../stamps/hash.js';
import { InputError } from '../../text/errors.js';
import { causeOf, isFile } from '../files/io.js';
import type { Log } from '../files/log.js';
import { userFolder } from '../files/user-folder.js';
import { LeftAlone, type Rewrite, replaceFile, rewriteFile } from './replace.js';

const VERSION = 1;

/** A record is JSON lines: `{ version, root }`, then one of these for each file. */
interface Entry {
  file: string;
  /** The old content, in base64. */
  before: string;
  /** The hash of the new content. */
  after: string;
  /** Set if the run created the file. */
  created?: true;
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

async function writeRecord(record: string, root: string, entries: readonly Entry[]): Promise<void> {
  mkdirSync(path.dirname(record), { recursive: true, mode: 0o700 });
  if (!isInOwnFolder(record)) throw new Error('its folder belongs to another user');
  const lines = [{ version: VERSION, root }, ...entries].map((row) => Buffer.from(`${JSON.stringify(row)}\n`));
  await replaceFile(record, Buffer.concat(lines), 0o600);
}

export async function recordForUndo(root: string, rewrites: readonly Rewrite[]): Promise<void> {
  const entries = rewrites.map(({ file, before, after, isNew }) => ({
    file,
    before: Buffer.from(before).toString('base64'),
    after: hashOf(after),
    created: isNew || undefined,
  }));
  const [usual, fallback] = recordFiles(root);
  await writeRecord(usual, root, entries).catch((error: unknown) =>
    writeRecord(fallback, root, entries).catch(() => {
      throw new InputError(
        `${usual}: no file was changed, because the undo record could not be written: ${causeOf(error)}`,
      );
    }),
  );
}

function readRecord(record: string): { root: string; entries: Entry[] } {
  const bytes = readFileSync(record);
  const rows: (Partial<Entry> & { version?: number; root?: string })[] = [];
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf('\n', start) + 1 || bytes.length;
      rows.push({ ...JSON.parse(bytes.toString('utf8', start, end)) });
    }
  } catch {
    throw new InputError(`${record}: the undo record is damaged`);
  }
  const [{ version, root = '' } = {}, ...entries] = rows;
  if (version !== VERSION)
    throw new InputError(
      `${record}: the undo record has version ${version}, and this release reads version ${VERSION}`,
    );
  const isWhole = (row: Partial<Entry>): row is Entry =>
    [row.file, row.before, row.after].every((field) => typeof field === 'string');
  if (!entries.every(isWhole)) throw new InputError(`${record}: the undo record is damaged`);
  return { root, entries };
}

async function restore({ file, before, after, created }: Entry): Promise<void> {
  if (created && !isFile(file)) return;
  if (!isFile(file)) throw new LeftAlone('it is gone');
  const [current, old] = [readFileSync(file), Buffer.from(before, 'base64')];
  if (!current.equals(old) && hashOf(current) !== after) throw new LeftAlone('it was edited after the fix');
  if (created) rmSync(file);
  else await rewriteFile(file, current, old);
}

/** Undoes the newest fix run of any of the roots. What is left stays in the record, for another try. */
export async function undoLastFix(
  roots: readonly string[],
  log: Log,
): Promise<{ restored: number; left: number } | undefined> {
  const records = [...new Set(roots)].flatMap(recordFiles).filter((file) => isFile(file) && isInOwnFolder(file));
  const [record] = records.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (!record) return undefined;
  const { root, entries } = readRecord(record);
  const left: Entry[] = [];
  for (const entry of entries) {
    await restore(entry).catch((error: unknown) => {
      left.push(entry);
      if (error instanceof LeftAlone) log.note(entry.file, `not restored, because ${error.message}`);
      else log.fail(entry.file, `not restored: ${causeOf(error)}`);
    });
  }
  if (left.length > 0) await writeRecord(record, root, left);
  else rmSync(record, { force: true });
  return { restored: entries.length - left.length, left: left.length };
}
