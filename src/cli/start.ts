// /src/cli/start.ts
//
// The entry that each command's script calls. It loads the bundle with the bytecode that the build made.
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from './main.js';
import type { CommandName } from './options.js';

const BUNDLE = `${import.meta.dirname}/cli.cjs`;
const BYTECODE = `${import.meta.dirname}/cli.bytecode`;

function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

/** V8 refuses bytecode from another version of Node, and then compiles the source as usual. */
function load(cachedData: Buffer | undefined): { script: Script; run: typeof main } {
  const source = `(function (module, require, __dirname, __filename) {${readFileSync(BUNDLE, 'latin1')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, import.meta.dirname, BUNDLE);
  return { script, run: bundle.exports.main };
}

export function start(command: CommandName): Promise<void> {
  return load(readBytecode()).run(command);
}

/** For the build. Functions are compiled when first called, so the bytecode is taken after a real run. */
export async function recordBytecode(command: CommandName): Promise<void> {
  const { script, run } = load(undefined);
  await run(command);
  writeFileSync(BYTECODE, script.createCachedData());
}
