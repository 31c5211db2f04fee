// /src/project/survey/threads.ts
//
// See /LICENSE for Copyright information

import type { Linter } from '../../engine/linter.js';
import type { Setup } from '../../engine/profile.js';
import { installedFile } from '../setup/installation.js';
import { examine, type Job, type Outcome, takeJobs } from './examine.js';

export interface WorkerInput {
  setup: Setup;
  jobs: readonly Job[];
  next: Int32Array;
}

/** A worker takes about as long to start and warm up as one thread takes to check this much. */
const BYTES_PER_THREAD = 8 * 2 ** 20;
const MAX_THREADS = 8;

export function threadsWorthStarting(bytes: number): number {
  if (bytes < 2 * BYTES_PER_THREAD) return 1;
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  return Math.min(cores, MAX_THREADS, Math.floor(bytes / BYTES_PER_THREAD));
}

function startWorker(workerData: WorkerInput, onResult: (result: [number, Outcome]) => void): Promise<unknown> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const worker = new Worker(installedFile('worker.cjs'), {
    workerData,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 16 },
  });
  // What a failed worker leaves undone is done again on the main thread, where the error can be named.
  return new Promise((resolve) =>
    worker
      .on('message', onResult)
      .on('error', () => undefined)
      .on('exit', resolve),
  );
}

/** Examines every job once, on this thread and on `threads - 1` workers. */
export async function examineAll(
  linter: Linter,
  jobs: readonly Job[],
  threads: number,
  onOutcome: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const done = new Set<number>();
  let wasStopped = false;
  const onResult = ([index, outcome]: [number, Outcome]): void => {
    done.add(index);
    wasStopped ||= 'error' in outcome && outcome.isTooSlow;
    onOutcome(index, outcome);
  };
  const workers = Array.from({ length: Math.min(threads, jobs.length) - 1 }, () =>
    startWorker({ setup: linter.setup, jobs, next }, onResult),
  );
  for (const result of takeJobs(linter, jobs, next)) onResult(result);
  await Promise.all(workers);
  for (const [index, job] of jobs.entries()) {
    if (!done.has(index) && !wasStopped) onResult([index, examine(linter, job)]);
  }
}
