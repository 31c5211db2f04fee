// /bench/measure.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

export interface Contender {
  name: string;
  command: string[];
  /** The exit statuses of a run that has not failed. */
  statuses?: number[];
  /** Runs before each measurement, and is not timed. */
  prepare?: () => void;
}

export interface Result {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

/** Extra certificates add to every start of Node, and have nothing to do with linting. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function runOnce({ name, command, prepare, statuses = [0, 1] }: Contender, cwd: string, scratch: string): Result {
  prepare?.();
  const file = path.join(scratch, 'usage');
  const start = performance.now();
  const args = ['--quiet', '--format=%U %S %M', `--output=${file}`, ...command];
  const { status, error, stderr } = spawnSync('/usr/bin/time', args, { cwd, env: ENVIRONMENT, maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (error || status === null || !statuses.includes(status))
    throw new Error(`${name} failed: ${error?.message ?? stderr}`);
  const [user, system, kilobytes] = readFileSync(file, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
}

/** Runs the contenders in turns, so that a busy moment hits all of them. Gives each one's medians. */
export function measure(contenders: readonly Contender[], rounds: number, cwd: string, scratch: string): Result[] {
  const all = Array.from({ length: rounds }, () => contenders.map((contender) => runOnce(contender, cwd, scratch)));
  const medianOf = (index: number, figure: keyof Result): number => median(all.map((round) => round[index][figure]));
  return contenders.map((_, index) => ({
    seconds: medianOf(index, 'seconds'),
    cpuSeconds: medianOf(index, 'cpuSeconds'),
    megabytes: medianOf(index, 'megabytes'),
  }));
}
