// /src/settings/disk/script-worker.ts
//
// The entry of the thread that runs a settings script, and stays to run the script's checks.
//
// See /LICENSE for Copyright information

import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type { CheckedFile, CustomCheck } from '../../../checks/own/custom.js';
import { messageOf } from '../../text/errors.js';
import type { Answer, Loaded, ScriptInput } from './script.js';

const { script, port, signal }: ScriptInput = workerData;

/** The files that have been read with `readFileSync`, which is also how `require` reads. */
function watchReads(): Set<string> {
  const files = new Set<string>();
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply(read, self, args: unknown[]): unknown {
      const [file] = args;
      if (typeof file === 'string' || file instanceof URL) files.add(String(file));
      return Reflect.apply(read, self, args);
    },
  });
  syncBuiltinESMExports();
  return files;
}

/** Node lists its ES modules only to a debugger. */
function loadedModules(): string[] {
  const urls = Object.keys(createRequire(script).cache);
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => params.url.startsWith('file:') && urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  return urls;
}

function answer(message: Answer): void {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function serve(checks: readonly CustomCheck[]): void {
  process.on('exit', () => answer({ error: 'a check has ended its process', hasEnded: true }));
  port.on('message', ([index, file]: [number, CheckedFile]) => {
    try {
      const found = checks[index].inspect(file);
      if (!found?.[Symbol.iterator])
        throw new Error('inspect must return a list or be a generator, and cannot be async');
      answer({ problems: JSON.parse(JSON.stringify([...found])) });
    } catch (error) {
      answer({ error: messageOf(error) });
    }
  });
}

async function load(): Promise<Loaded> {
  // Output that nobody reads would keep the whole process alive, and it has no place in a report.
  process.stdout.write = (): boolean => true;
  const read = watchReads();
  const settings = (await (await import(pathToFileURL(script).href)).default) ?? {};
  if (typeof settings !== 'object') throw new Error('its default export must be an object');
  const { checks } = settings;
  if (!Array.isArray(checks) || !checks.every((each) => typeof each?.inspect === 'function'))
    return { json: JSON.stringify(settings), checks: [], files: [] };
  serve(checks);
  return {
    json: JSON.stringify({ ...settings, checks: undefined }),
    checks: checks.map(({ name, description }: CustomCheck) => ({ name, description })),
    files: [...read, ...loadedModules()].map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name)),
  };
}

void load().then((loaded) => parentPort?.postMessage(loaded));
