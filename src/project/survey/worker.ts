// /src/project/survey/worker.ts
//
// The entry of a worker thread. It takes jobs until none is left.
//
// See /LICENSE for Copyright information

import { workerData } from 'node:worker_threads';
import { createLinter } from '../setup/project.js';
import { takeJobs } from './examine.js';
import { pack } from './packing.js';
import type { WorkerInput } from './threads.js';

const { setup, jobs, next, isTight, port }: WorkerInput = workerData;
for (const [index, outcome] of takeJobs(createLinter(setup), jobs, next)) {
  const { note, record } = ('examination' in outcome && outcome.examination) || {};
  // JSON crosses to the main thread faster than objects do, and a stamp needs it anyway.
  const packed = record && pack(record, isTight);
  port.postMessage(
    [index, packed ? { ...outcome, examination: { note }, packed } : outcome],
    packed && [packed.buffer as ArrayBuffer],
  );
}
