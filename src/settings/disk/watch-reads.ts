// /src/settings/disk/watch-reads.ts
//
// Records what the current thread reads, whichever function of Node it uses.
//
// See /LICENSE for Copyright information

import childProcess from 'node:child_process';
import fs from 'node:fs';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';
import { at } from '../records.js';
import { UNWATCHED } from './script-reads.js';

const READS_FILE = /^(?:readFile|open|openAsBlob|createReadStream|l?stat|exists|access|readlink|copyFile)(?:Sync)?$/;
const LISTS_FOLDER = /^(?:readdir|opendir)(?:Sync)?$/;

export function watch(module: object, names: RegExp, onCall: (args: unknown[], self?: object) => void): void {
  const functions = module as Record<string, object>;
  for (const name of Object.keys(module).filter((each) => names.test(each))) {
    functions[name] = new Proxy(functions[name] as () => unknown, {
      apply(target, self, args): unknown {
        onCall(args, self);
        return Reflect.apply(target, self, args);
      },
      construct(target, args, newTarget): object {
        onCall(args);
        return Reflect.construct(target, args, newTarget);
      },
    });
  }
}

function pathOf(name: unknown): string | undefined {
  if (name instanceof URL || String(name).startsWith('file:')) return fileURLToPath(String(name));
  return typeof name === 'string' || name instanceof Buffer ? path.resolve(String(name)) : undefined;
}

/** Node lists its ES modules only to a debugger. The executable's runtime has them in the cache of `require`. */
function listModules(onLoad: (url: string) => void): void {
  if (process.versions.bun) return;
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => params.url.startsWith('file:') && onLoad(params.url));
  session.post('Debugger.enable');
  session.disconnect();
}

/** Gives a function that returns the paths which are new since its last call. See `Reads` for their form. */
export function watchReads(script: string): () => string[] {
  const all = new Set<string>();
  const add = (name: unknown, ending = ''): unknown => {
    const file = pathOf(name);
    return file && all.add(file + ending);
  };
  for (const module of [fs, fs.promises]) {
    watch(module, READS_FILE, ([name]) => add(name));
    watch(module, LISTS_FOLDER, ([name, options]) => (at(options, 'recursive') ? add(UNWATCHED) : add(name, path.sep)));
    watch(module, /^glob/, () => add(UNWATCHED));
  }
  watch(childProcess, /^(?:exec|spawn|fork)/, () => add(UNWATCHED));
  watch(workerThreads, /^Worker$/, () => add(UNWATCHED));
  watch(process, /^loadEnvFile$/, ([name]) => add(name ?? '.env'));
  // Node looks for a module without the functions above, and one that is missing now may be there later.
  watch(Module.prototype, /^require$/, ([name], { path: folder }: { path?: string } = {}) => {
    if (folder && /^[./]/.test(String(name)))
      for (const ending of ['', '.js', '.json']) add(path.resolve(folder, String(name)) + ending);
  });
  syncBuiltinESMExports();
  const { cache } = createRequire(script);
  const own = new Set(Object.keys(cache));
  let given = 0;
  return () => {
    if (given === 0) listModules(add);
    for (const file of Object.keys(cache)) if (!own.has(file)) add(file);
    const fresh = all.size > given ? [...all].slice(given) : [];
    given = all.size;
    return fresh.filter((file) => !own.has(file));
  };
}
