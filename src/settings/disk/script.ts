// /src/settings/disk/script.ts
//
// Runs a settings script on a thread of its own. That loads it afresh each time, keeps what it prints out of our output,
// and lets us stop a script that never ends.
//
// See /LICENSE for Copyright information

import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { CheckedFile, CustomCheck, Problem } from '../../../checks/own/custom.js';
import { installedFile } from '../../project/files/installation.js';
import { TooSlowError } from '../../text/errors.js';
import { type Reads, stateOfRead } from './script-reads.js';

export interface ScriptInput {
  script: string;
  port: MessagePort;
  /** Set to 1 once an answer is on the port. */
  signal: Int32Array;
  timeLimit: number;
}

export interface Loaded {
  json: string;
  checks: Omit<CustomCheck, 'inspect'>[];
  hasDefault: boolean;
}

export type Outcome = { value: unknown } | { error: string; hasEnded?: boolean };
/** `reads` are the paths that the thread has read since its last answer. */
export type Answer = Outcome & { reads: string[] };

const TIME_LIMIT_MS = 10_000;
/** After a second failure on one file, because an editor would else wait as long at each keystroke. */
const RETRY_PAUSE_MS = 60_000;
/** An editor's session drops its checks whenever the settings change. */
const ABANDONED = new FinalizationRegistry((worker: Worker) => void worker.terminate());

/** Waits for each answer, because the engine is synchronous. */
class ScriptThread {
  readonly loaded: Loaded;
  /** The paths that it has read. The caller takes them out. */
  readonly reads: string[] = [];
  hasEnded = false;
  private readonly signal = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: MessagePort;
  private readonly worker: Worker;

  constructor(script: string) {
    const { port1, port2: port } = new MessageChannel();
    const workerData: ScriptInput = { script, port, signal: this.signal, timeLimit: TIME_LIMIT_MS };
    this.port = port1;
    this.worker = new Worker(installedFile('script-worker.cjs'), {
      workerData,
      transferList: [port],
      stdout: true,
      execArgv: [],
    });
    this.worker.on('error', () => undefined).unref();
    ABANDONED.register(this, this.worker);
    try {
      this.loaded = this.receive('loading it') as Loaded;
    } catch (error) {
      this.end();
      throw error;
    }
  }

  inspect(index: number, file: CheckedFile): Problem[] {
    this.port.postMessage([index, file]);
    return this.receive(`the check ${this.loaded.checks[index].name}`) as Problem[];
  }

  end(): void {
    this.hasEnded = true;
    void this.worker.terminate();
  }

  private receive(work: string): unknown {
    // A thread that has ended between two files has left its last answer on the port.
    let answer: Answer | undefined = receiveMessageOnPort(this.port)?.message;
    const deadline = Date.now() + TIME_LIMIT_MS;
    while (!answer) {
      if (Atomics.wait(this.signal, 0, 0, deadline - Date.now()) === 'timed-out') {
        this.end();
        throw new TooSlowError(`${work} took more than ${TIME_LIMIT_MS / 1000} s`);
      }
      Atomics.store(this.signal, 0, 0);
      answer = receiveMessageOnPort(this.port)?.message;
    }
    for (const file of answer.reads) this.reads.push(file);
    if ('value' in answer) return answer.value;
    this.hasEnded ||= answer.hasEnded === true;
    throw new Error(answer.error);
  }
}

/** Gives the script's settings. What its checks read goes into `reads`, also later, when they run. */
export function runScript(
  script: string,
  { reads, note }: { reads: Reads; note(file: string, text: string): void },
): unknown {
  let thread = new ScriptThread(script);
  const { json, checks, hasDefault } = thread.loaded;
  if (!hasDefault) note(script, 'it has no default export, so it gives no settings');
  if (checks.length === 0) {
    thread.end();
    return JSON.parse(json);
  }
  const noteReads = (): void => {
    for (const file of [script, ...thread.reads.splice(0)]) if (!reads.has(file)) reads.set(file, stateOfRead(file));
  };
  noteReads();
  // The thread starts anew for the next file, and for a changed text of the same one.
  const failures = new Map<string, { error: unknown; text: string; until: number }>();
  const inspect = (index: number, file: CheckedFile): Problem[] => {
    const key = `${index} ${file.path}`;
    const failure = failures.get(key);
    if (failure && (failure.text === file.text || Date.now() < failure.until)) throw failure.error;
    failures.delete(key);
    if (thread.hasEnded) thread = new ScriptThread(script);
    try {
      return thread.inspect(index, file);
    } catch (error) {
      if (thread.hasEnded)
        failures.set(key, { error, text: file.text, until: failure ? Date.now() + RETRY_PAUSE_MS : 0 });
      throw error;
    } finally {
      noteReads();
    }
  };
  return {
    ...JSON.parse(json),
    checks: checks.map((check, index) => ({ ...check, inspect: inspect.bind(undefined, index) })),
  };
}
