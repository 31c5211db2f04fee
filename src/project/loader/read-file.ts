// /src/project/loader/read-file.ts
//
// See /LICENSE for Copyright information

import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import type { StampHeader } from '../../cache/analysis-cache.js';
import { hashOf } from '../../cache/stamps/hash.js';
import { type FileAnalysis, summaryOf } from '../../engine/analysis.js';
import { type FileAttributes, reasonToSkip } from '../../engine/fixes/applicability.js';
import type { Linter } from '../../engine/linter.js';
import type { WordLists } from '../../spelling/usage/word-lists.js';
import { decode, SAMPLE_BYTES } from '../../text/encoding.js';
import { TooSlowError } from '../../text/errors.js';
import { causeOf, onDisk } from '../files/io.js';

export interface FileResult {
  note: StampHeader;
  /** From a worker, the analysis comes packed. */
  content?: { analysis: FileAnalysis | Uint8Array; words: WordLists };
}

export interface Job {
  file: string;
  path: string;
  isNamed: boolean;
  attributes: FileAttributes;
  /** The hash in the file's stamp. If the content still has it, there is nothing more to do. */
  knownHash?: string;
  /** Stands in for the file's content. */
  bytes?: Uint8Array;
}

export type Outcome = { hash: string; result?: FileResult } | { error: string; isTooSlow: boolean };

function analyseText(linter: Linter, { path, attributes }: Job, text: string | undefined): FileResult {
  if (text === undefined) return { note: {} };
  const classified = linter.classify(path, text);
  const { reasons } = classified;
  if (reasonToSkip(reasons, attributes)) return { note: { reasons } };
  const content = linter.inspect(classified);
  return { note: { reasons, summary: summaryOf(content.analysis) }, content };
}

/** Whether the start of a file shows that it is no text. */
export function startsAsBinary(file: string): boolean {
  const descriptor = openSync(onDisk(file), 'r');
  try {
    const start = Buffer.alloc(SAMPLE_BYTES);
    return decode(start.subarray(0, readSync(descriptor, start))) === undefined;
  } finally {
    closeSync(descriptor);
  }
}

export function runJob(linter: Linter, job: Job): Outcome {
  try {
    const bytes = job.bytes ?? readFileSync(onDisk(job.file));
    const hash = hashOf(bytes);
    return hash === job.knownHash ? { hash } : { hash, result: analyseText(linter, job, decode(bytes)?.text) };
  } catch (error) {
    return { error: causeOf(error), isTooSlow: error instanceof TooSlowError };
  }
}

/** Threads share the jobs through one counter, so that each takes the next one when it is free. */
export function* takeJobs(linter: Linter, jobs: readonly Job[], next: Int32Array): Generator<[number, Outcome]> {
  for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
    const outcome = runJob(linter, jobs[index]);
    // The same expression would cost as long again on every other file.
    if ('error' in outcome && outcome.isTooSlow) Atomics.store(next, 0, jobs.length);
    yield [index, outcome];
  }
}
