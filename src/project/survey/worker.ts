// The entry of a worker thread. It takes jobs until none is left.
import { parentPort, workerData } from 'node:worker_threads';
import { createLinter } from '../setup/project.js';
import { takeJobs } from './examine.js';
import type { WorkerInput } from './threads.js';

const { setup, jobs, next }: WorkerInput = workerData;
for (const result of takeJobs(createLinter(setup), jobs, next)) parentPort?.postMessage(result);
