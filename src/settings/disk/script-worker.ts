// /src/settings/disk/script-worker.ts
//
// The entry of the thread that runs a settings script, and stays to run the script's checks.
//
// See /LICENSE for Copyright information

import childProcess from 'node:child_process';
import { readFileSync, writeSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { workerData } from 'node:worker_threads';
import type { CheckedFile, CustomCheck } from '../../../checks/own/custom.js';
import { messageOf } from '../../text/errors.js';
import { isRecord } from '../records.js';
import type { Answer, Loaded, Outcome, ScriptInput } from './script.js';
import { watch, watchReads } from './watch-reads.js';

const { script, port, signal, timeLimit }: ScriptInput = workerData;
// A thread cannot be stopped while it waits for a program, and the run would wait with it.
watch(childProcess, /Sync$/, (args) => {
  const options = isRecord(args.at(-1)) || args.at(-1) === undefined ? args.pop() : undefined;
  args.push({ timeout: timeLimit + 1000, killSignal: 'SIGKILL', ...(options as object) });
});
const takeReads = watchReads(script);

function answer(outcome: Outcome): void {
  port.postMessage({ ...outcome, reads: takeReads() } satisfies Answer);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function serve(checks: readonly CustomCheck[]): void {
  port.on('message', ([index, file]: [number, CheckedFile]) => {
    try {
      const found = checks[index].inspect(file);
      if (!found?.[Symbol.iterator])
        throw new Error('inspect must return a list or be a generator, and cannot be async');
      answer({ value: JSON.parse(JSON.stringify([...found])) });
    } catch (error) {
      answer({ error: messageOf(error) });
    }
  });
}

let cause = 'it exits while it loads';

async function load(): Promise<Loaded> {
  const module = await import(pathToFileURL(script).href);
  const settings = (await module.default) ?? {};
  if (typeof settings !== 'object') throw new Error('its default export must be an object');
  cause = 'a check has ended its process';
  const { checks } = settings;
  // A CommonJS module has an empty default even if it exports nothing.
  const hasDefault =
    'default' in module && (Object.keys(settings).length > 0 || readFileSync(script, 'utf8').includes('export'));
  if (!Array.isArray(checks) || !checks.every((each) => typeof each?.inspect === 'function'))
    return { json: JSON.stringify(settings), checks: [], hasDefault };
  serve(checks);
  return {
    json: JSON.stringify({ ...settings, checks: undefined }),
    checks: checks.map(({ name, description }: CustomCheck) => ({ name, description })),
    hasDefault,
  };
}

// What a script prints has no place in a report, and output that nobody reads would keep the whole process alive.
process.stdout.write = (): boolean => true;
for (const method of ['log', 'info', 'debug', 'table', 'dir'] as const) console[method] = (): void => undefined;
// The main thread would pass these on only once it has stopped waiting for us, and may end before that.
for (const method of ['error', 'warn'] as const)
  console[method] = (...args): void => void writeSync(2, `${format(...args)}\n`);
process.on('uncaughtException', (error) => {
  cause = messageOf(error);
  process.exit(1);
});
process.on('exit', () => answer({ error: cause, hasEnded: true }));
load().then(
  (value) => answer({ value }),
  // For several syntax errors, Bun's own message only counts them.
  (error: unknown) => answer({ error: messageOf(error instanceof AggregateError ? error.errors[0] : error) }),
);
