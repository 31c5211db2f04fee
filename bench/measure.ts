// /bench/measure.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Contender {
  name: string;
  command: string[];
  cwd: string;
  /** Runs before each measurement, and is not timed. */
  prepare?: () => void;
  /** Fewer rounds, for a slow tool. */
  rounds?: number;
}

export interface Result {
  seconds: number;
  /** Absent without GNU time. */
  megabytes: number | undefined;
}

const GNU_TIME = '/usr/bin/time';

function runOnce({ name, command, cwd, prepare }: Contender, wrapper: string[] = []): number {
  prepare?.();
  // Extra certificates add to every start of Node, and have nothing to do with linting.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;
  const [program, ...args] = [...wrapper, ...command];
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, { cwd, env, maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (error || status === null || status === 2) throw new Error(`${name} failed: ${error?.message ?? stderr}`);
  return seconds;
}

function peakMegabytes(contender: Contender, scratch: string): number | undefined {
  const file = path.join(scratch, 'memory');
  runOnce(contender, existsSync(GNU_TIME) ? [GNU_TIME, '--quiet', '--format=%M', `--output=${file}`] : []);
  return existsSync(file) ? Number(readFileSync(file, 'utf8')) / 1024 : undefined;
}

/** Runs the contenders in turns, so that a busy moment hits all of them. Gives each one's median. */
export function measure(contenders: readonly Contender[], rounds: number, scratch: string): Result[] {
  // A first run fills the caches that each contender is meant to have.
  for (const contender of contenders) runOnce(contender);
  const megabytes = contenders.map((contender) => peakMegabytes(contender, scratch));
  const times: number[][] = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      if (round < (contender.rounds ?? rounds)) times[index].push(runOnce(contender));
    }
  }
  return times.map((all, index) => ({
    seconds: all.sort((a, b) => a - b)[all.length >> 1],
    megabytes: megabytes[index],
  }));
}
