// /src/project/loader/worker.ts
//
// The entry of a worker thread. It takes jobs until none is left.
//
// See /LICENSE for Copyright information

import { workerData } from 'node:worker_threads';
import { pack } from '../../cache/packing.js';
import { createLinter } from '../../settings/disk/config-resolver.js';
import { takeJobs } from './read-file.js';
import type { WorkerInput } from './threads.js';

async function work({ setup, jobs, next, isTight, port }: WorkerInput): Promise<void> {
  for (const [index, outcome] of takeJobs(await createLinter(setup), jobs, next)) {
    const content = 'result' in outcome ? outcome.result?.content : undefined;
    // JSON crosses to the main thread faster than objects do, and a stamp needs it anyway.
    // A copy is sent, because a small buffer would take its whole pool along.
    if (content && !(content.analysis instanceof Uint8Array))
      content.analysis = new Uint8Array(pack(content.analysis, isTight));
    port.postMessage([index, outcome]);
  }
}

void work(workerData);
