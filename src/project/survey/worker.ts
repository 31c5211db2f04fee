// /src/project/survey/worker.ts
//
// The entry of a worker thread. It takes jobs until none is left.
//
// See /LICENSE for Copyright information

import { parentPort, workerData } from 'node:worker_threads';
import { createLinter } from '../setup/project.js';
import { takeJobs } from './examine.js';
import { pack } from './packing.js';
import type { WorkerInput } from './threads.js';

const { setup, jobs, next }: WorkerInput = workerData;
for (const [index, outcome] of takeJobs(createLinter(setup), jobs, next)) {
  // JSON crosses to the main thread faster than objects do, and a stamp needs it anyway.
  const packed =
    'examination' in outcome && outcome.examination ? new Uint8Array(pack(outcome.examination)) : undefined;
  parentPort?.postMessage(
    [index, packed ? { ...outcome, examination: undefined, packed } : outcome],
    packed && [packed.buffer],
  );
}
