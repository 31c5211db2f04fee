// /src/settings/disk/script.ts
//
// Runs a settings script on a thread of its own. That loads it afresh each time, keeps what it prints out of our output,
// and lets us stop a check that never ends.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { CheckedFile, CustomCheck, Problem } from '../../../checks/own/custom.js';
import { hashOf } from '../../cache/stamps/hash.js';
import { installedFile } from '../../project/files/installation.js';
import { isFile, resolveModule } from '../../project/files/io.js';
import { TooSlowError } from '../../text/errors.js';

export interface ScriptInput {
  script: string;
  port: MessagePort;
  /** Set to 1 once an answer is on the port. */
  signal: Int32Array;
}

export interface Loaded {
  json: string;
  checks: Omit<CustomCheck, 'inspect'>[];
  /** What it has loaded or read, if it has checks. */
  files: string[];
}

export type Answer = { problems: Problem[] } | { error: string; hasEnded?: boolean };

const TIME_LIMIT_MS = 10_000;
/** A quoted path that starts with a dot, or that is given to something which reads files. */
const RELATIVE_PATH = /(?:["'`](?=\.\.?\/)|(?:URL\(|readFile\w*\(|dirname,)\s*["'`])([^"'`\n]{1,200})["'`]/g;
/** An editor's session drops its checks whenever the settings change. */
const ABANDONED = new FinalizationRegistry((worker: Worker) => void worker.terminate());

/** A check may load a file only when it runs, so the relative paths in the project's own code count too. */
function withNamedFiles(loaded: readonly string[]): string[] {
  const files = new Set(
    loaded
      .map((file) => path.resolve(file))
      .filter((file) => isFile(file) && file !== installedFile('script-worker.cjs')),
  );
  for (const file of files) {
    if (!/\.[cm]?[jt]s$/.test(file) || file.includes('node_modules')) continue;
    for (const [, request] of readFileSync(file, 'utf8').matchAll(RELATIVE_PATH))
      files.add(resolveModule(`./${request}`, file) ?? file);
  }
  return [...files].sort();
}

/** Calls the checks on the script's thread, and waits for each answer, because the engine is synchronous. */
class Caller {
  private failure: string | undefined;

  constructor(
    private readonly port: MessagePort,
    private readonly signal: Int32Array,
    private readonly worker: Worker,
  ) {}

  inspect(index: number, name: string, file: CheckedFile): Problem[] {
    const { port, signal } = this;
    if (this.failure) throw new Error(this.failure);
    Atomics.store(signal, 0, 0);
    port.postMessage([index, file]);
    if (Atomics.wait(signal, 0, 0, TIME_LIMIT_MS) === 'timed-out') {
      this.failure = `the check ${name} took more than ${TIME_LIMIT_MS / 1000} s`;
      void this.worker.terminate();
      throw new TooSlowError(this.failure);
    }
    const answer: Answer = receiveMessageOnPort(port)?.message;
    if ('problems' in answer) return answer.problems;
    if (answer.hasEnded) this.failure = answer.error;
    throw new Error(answer.error);
  }
}

/** Gives the script's settings. The files on which its checks depend are added to `inputs`. */
export async function runScript(script: string, inputs: Set<string>): Promise<unknown> {
  const { port1: own, port2: port } = new MessageChannel();
  const input: ScriptInput = { script, port, signal: new Int32Array(new SharedArrayBuffer(4)) };
  const worker = new Worker(installedFile('script-worker.cjs'), {
    workerData: input,
    transferList: [port],
    stdout: true,
    execArgv: [],
  });
  const { json, checks, files } = await new Promise<Loaded>((resolve, reject) => {
    worker
      .once('message', resolve)
      .on('error', reject)
      .on('exit', () => reject(new Error('it exits while it loads')));
  });
  if (checks.length === 0) return worker.terminate().then(() => JSON.parse(json));
  worker.unref();
  const all = withNamedFiles([script, ...files]);
  for (const file of all) inputs.add(file);
  // The settings are part of every stamp's key, so this makes the stamps follow the code.
  const version = hashOf(all.map((file) => hashOf(readFileSync(file))).join());
  const caller = new Caller(own, input.signal, worker);
  ABANDONED.register(caller, worker);
  const inspectors = checks.map((check, index) => ({
    ...check,
    version,
    inspect: (file: CheckedFile): Problem[] => caller.inspect(index, check.name, file),
  }));
  return { ...JSON.parse(json), checks: inspectors };
}
