// /src/cli/output.ts
//
// See /LICENSE for Copyright information

import { fstatSync, writeSync } from 'node:fs';
import { causeOf, codeOf } from '../project/files/io.js';
import type { Log } from '../project/files/log.js';
import { printable, withoutCiCommands } from '../report/report.js';
import { InputError } from '../text/errors.js';

const STDOUT = 1;
const STDERR = 2;
const WRITE_SIZE = 2 ** 16;
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;

export function isTerminal(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
  } catch {
    return false;
  }
}

export function usesColour({ color = 'auto' }: { color?: string }): boolean {
  const { NO_COLOR, FORCE_COLOR = '0', TERM } = process.env;
  if (color !== 'auto') return color === 'always';
  return !NO_COLOR && (FORCE_COLOR !== '0' || (TERM !== 'dumb' && isTerminal(STDOUT)));
}

/** Writes at once, so that a failure is seen before the exit status is chosen. */
function write(descriptor: number, content: string | Uint8Array): void {
  if (isTerminal(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(content);
    return;
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      // A reader that has had enough, such as `head`, is no error, and nor is a broken standard error.
      if (codeOf(error) === 'EPIPE' || (descriptor === STDERR && codeOf(error) !== 'EAGAIN')) return;
      if (codeOf(error) !== 'EAGAIN') throw new InputError(`standard output: ${causeOf(error)}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function print(content: string | Uint8Array): void {
  write(STDOUT, content);
}

/** Writes a long text that comes in pieces, without ever holding all of it. */
export function printPieces(pieces: Iterable<string>, to: (content: string) => void = print): void {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < WRITE_SIZE) continue;
    to(pending);
    pending = '';
  }
  to(pending);
}

export function printAside(content: string): void {
  write(STDERR, content);
}

/** Says something on standard error, on one line. */
export function say(message: string): void {
  printAside(`${withoutCiCommands(printable(message))}\n`);
}

export function printLog({ notices, errors }: Log, isQuiet = false): void {
  for (const notice of isQuiet ? [] : new Set(notices.toSorted())) say(notice);
  for (const error of errors.toSorted()) say(`error: ${error}`);
}

/** One line on a terminal, shown only once a run has taken long enough to be noticed. */
export function progressLine(): (done: number, total: number) => void {
  let due = PROGRESS_AFTER_MS;
  let isShown = false;
  return (done, total) => {
    if (done === total && isShown) printAside('\r\x1b[K');
    isShown &&= done < total;
    if (done === total || process.uptime() * 1000 < due) return;
    isShown = isTerminal(STDERR) && process.env.TERM !== 'dumb';
    due = isShown ? process.uptime() * 1000 + PROGRESS_EVERY_MS : Number.POSITIVE_INFINITY;
    if (isShown) printAside(`\r\x1b[KChecked ${done} of ${total} files`);
  };
}
