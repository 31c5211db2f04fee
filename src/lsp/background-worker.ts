// /src/lsp/background-worker.ts
//
// The entry of a thread that checks what is on disk, as the command would, while the server goes on answering.
//
// See /LICENSE for Copyright information

import { parentPort, workerData } from 'node:worker_threads';
import { Log } from '../project/files/log.js';
import { openProject } from '../project/project.js';
import { Run } from '../project/run.js';
import { messageOf } from '../text/errors.js';
import type { BackgroundResult, BackgroundRun } from './background.js';

async function check({ folder, projectOptions, runOptions }: BackgroundRun): Promise<BackgroundResult> {
  const log = new Log(folder);
  const project = await openProject(projectOptions, log);
  const run = await Run.start(project, { ...runOptions, onlyReports: true }, log);
  const files = run.findings().map(({ file, findings }) => ({ file, findings }));
  return { files, errors: log.errors, isLarge: project.listing.isLarge };
}

void check(workerData)
  .catch((error: unknown): BackgroundResult => ({ failure: messageOf(error) }))
  .then((result) => parentPort?.postMessage(result));
