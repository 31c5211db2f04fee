// /src/project/writing/terms-log.ts
//
// See /LICENSE for Copyright information

import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { lock } from 'proper-lockfile';
import { compareText } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import { replaceFile } from './replace.js';

/** A lock that nobody has touched for this long was left by a killed process. */
const STALE_MS = 4000;
const RETRIES = { retries: 2000, factor: 1.3, minTimeout: 5, maxTimeout: 60, randomize: true };
const MAX_ATTEMPTS = 20;

class LostRace extends Error {}

function merged(text: string | undefined, terms: ReadonlySet<string>): string {
  const lines = (text ?? '').split(/[\r\n]+/).map((line) => line.trim());
  return [...new Set([...lines, ...terms])]
    .filter(Boolean)
    .sort(compareText)
    .map((term) => `${term}\n`)
    .join('');
}

function acquire(file: string, suffix: string): Promise<() => Promise<void>> {
  const options = {
    lockfilePath: file + suffix,
    realpath: false,
    stale: STALE_MS,
    onCompromised: (): void => undefined,
  };
  // Only a held lock is worth waiting for. This first try fails at once where the folder is unwritable.
  return lock(file + suffix, options).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ELOCKED' ? lock(file + suffix, { ...options, retries: RETRIES }) : Promise.reject(error),
  );
}

async function mergeUnderLock(file: string, terms: ReadonlySet<string>): Promise<void> {
  // Two processes could both take over a stale lock, so only one at a time may try.
  const leaveQueue = await acquire(file, '.queue.lock');
  const release = await acquire(file, '.lock').finally(() => leaveQueue().catch(() => undefined));
  try {
    const before = readTextIfAny(file);
    await replaceFile(file, Buffer.from(merged(before, terms)), undefined, () => {
      if (readTextIfAny(file) !== before) throw new LostRace();
    });
  } catch (error) {
    if (!(error instanceof LostRace)) throw error;
  } finally {
    await release().catch(() => undefined);
  }
}

/**
 * Adds terms to the log. After a process was killed in the queue, two may still hold the lock, so the work is
 * done only when a later reading shows all the terms.
 */
export async function logTerms(file: string, terms: ReadonlySet<string>): Promise<void> {
  mkdirSync(path.dirname(file), { recursive: true });
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const text = readTextIfAny(file);
    if (text === merged(text, terms)) return;
    await mergeUnderLock(file, terms);
  }
  throw new Error('other processes keep replacing it');
}
