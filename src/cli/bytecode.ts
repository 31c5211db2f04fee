// /src/cli/bytecode.ts
//
// Spares each run of a command the time to compile it.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/**
 * V8 takes the bytecode of a near version, of another text of the same length, and damaged bytecode, and then crashes.
 * So the file starts with a seal that names all three.
 */
function sealOf(source: Uint8Array, bytecode: Uint8Array): string {
  const { versions, platform, arch } = process;
  return JSON.stringify([versions, platform, arch, crc32(source), crc32(bytecode)]);
}

function compile(file: string, source: Buffer, cachedData?: Buffer): Script {
  return new Script(`(function(require,module,__filename,__dirname){${source}\n})`, { filename: file, cachedData });
}

export function bytecodeFileOf(bundle: string): string {
  return `${bundle}.bytecode`;
}

/** The content of the bundle's bytecode file. It has every function, so none is compiled on its first call. */
export function recordBytecode(bundle: string): Buffer {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  const source = readFileSync(bundle);
  setFlagsFromString('--no-lazy');
  const script = compile(bundle, source);
  // Bytecode serves only a process that has the flags under which it was written out.
  setFlagsFromString('--lazy');
  const bytecode = script.createCachedData();
  return Buffer.concat([Buffer.from(`${sealOf(source, bytecode)}\n`), bytecode]);
}

/** Gives nothing unless there is bytecode that was made for this very bundle by this very version of Node. */
export function compileFromBytecode(bundle: string): Script | undefined {
  try {
    const [source, stored] = [readFileSync(bundle), readFileSync(bytecodeFileOf(bundle))];
    const end = stored.indexOf('\n');
    const bytecode = stored.subarray(end + 1);
    return stored.toString('utf8', 0, end) === sealOf(source, bytecode) ? compile(bundle, source, bytecode) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the exports of a CommonJS bundle. */
export function loadBundle(bundle: string): unknown {
  const [script, require] = [compileFromBytecode(bundle), createRequire(bundle)];
  if (!script) return require(bundle);
  const module = { exports: {} };
  script.runInThisContext()(require, module, bundle, path.dirname(bundle));
  return module.exports;
}
