// /src/lsp/background.ts
//
// Runs the linter on another thread, because a run on a large project takes minutes.
//
// See /LICENSE for Copyright information

import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { Finding } from '../engine/finding.js';
import { installedFile } from '../project/files/installation.js';
import type { ProjectOptions } from '../project/project.js';
import type { RunOptions } from '../project/run.js';

export interface BackgroundRun {
  folder: string;
  projectOptions: ProjectOptions;
  runOptions: RunOptions;
}

export interface Checked {
  files: { file: string; findings: Finding[] }[];
  errors: string[];
  isLarge: boolean;
}

export type BackgroundResult = Checked | { failure: string };

/** A later run profits from the stamps of an earlier one. */
const inTurn = pLimit(1);

export function runInBackground({ runOptions, ...run }: BackgroundRun): Promise<Checked> {
  const workerData = { ...run, runOptions: { ...runOptions, onStart: undefined, onProgress: undefined } };
  return inTurn(async () => {
    const worker = new Worker(installedFile('background-worker.cjs'), { workerData, execArgv: [] });
    const result = await new Promise<BackgroundResult>((resolve, reject) => {
      worker.once('message', resolve).once('error', reject);
      worker.once('exit', () => reject(new Error('the check ended without a result')));
    }).finally(() => worker.terminate());
    if ('failure' in result) throw new Error(result.failure);
    return result;
  });
}
