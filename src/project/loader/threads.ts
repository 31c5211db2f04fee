// /src/project/loader/threads.ts
//
// See /LICENSE for Copyright information

import type { MessagePort } from 'node:worker_threads';
import type { Linter } from '../../engine/linter.js';
import type { Setup } from '../../engine/profile.js';
import { installedFile } from '../files/installation.js';
import { type Job, type Outcome, runJob, takeJobs } from './read-file.js';

export interface WorkerInput {
  setup: Setup;
  jobs: readonly Job[];
  next: Int32Array;
  /** Whether to deflate what it packs. */
  isTight: boolean;
  port: MessagePort;
}

/** A worker takes about as long to start and warm up as one thread takes to check this much. */
const BYTES_PER_THREAD = 8 * 2 ** 20;
const MAX_THREADS = 8;

export function threadsWorthStarting(bytes: number): number {
  if (bytes < 2 * BYTES_PER_THREAD) return 1;
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  return Math.min(cores, MAX_THREADS, Math.floor(bytes / BYTES_PER_THREAD));
}

interface Helper {
  /** Hands on the results that have arrived, without waiting for the event loop. */
  drain(): void;
  exit: Promise<unknown>;
}

function startWorker(input: Omit<WorkerInput, 'port'>, onResult: (result: [number, Outcome]) => void): Helper {
  const { Worker, MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { port1: own, port2: port } = new MessageChannel();
  const worker = new Worker(installedFile('worker.cjs'), {
    workerData: { ...input, port },
    transferList: [port],
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  const drain = (): void => {
    for (let next = receiveMessageOnPort(own); next; next = receiveMessageOnPort(own)) onResult(next.message);
  };
  // What a failed worker leaves undone is done again on the main thread, where the error can be named.
  return { drain, exit: new Promise((resolve) => worker.on('error', () => undefined).on('exit', resolve)) };
}

/** Examines every job once, on this thread and on `threads - 1` workers. */
export async function runJobs(
  linter: Linter,
  jobs: readonly Job[],
  { threads, isTight }: { threads: number; isTight: boolean },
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
    startWorker({ setup: linter.setup, jobs, next, isTight }, onResult),
  );
  for (const result of takeJobs(linter, jobs, next)) {
    onResult(result);
    for (const worker of workers) worker.drain();
  }
  await Promise.all(workers.map(({ exit, drain }) => exit.then(drain)));
  for (const [index, job] of jobs.entries()) {
    if (!done.has(index) && !wasStopped) onResult([index, runJob(linter, job)]);
  }
}
