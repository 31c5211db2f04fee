// /src/cli/launch.ts
//
// Loads the bundle of the commands with a compile cache, which saves a quarter of a run on unchanged files.
//
// See /LICENSE for Copyright information

import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import nodeModule from 'node:module';
import path from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { userFolder } from '../project/files/user-folder.js';

/** Node has these from 22.1 and 22.10 on. */
interface CompileCache {
  enableCompileCache?: () => unknown;
  flushCompileCache?: () => void;
}

const CHECKSUM_BYTES = 4;

/**
 * V8 runs damaged code without a check. It also accepts the code of another build of Node 20, and then crashes. So the
 * file starts with a checksum of the Node program, the bundle and the code.
 */
function checksumOf(source: Buffer, code: Buffer): number {
  const { size, mtimeMs } = statSync(process.execPath);
  return crc32(code, crc32(source, crc32(`${process.version} ${process.execPath} ${size} ${mtimeMs}`)));
}

function readCode(file: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const code = stored.subarray(CHECKSUM_BYTES);
    return stored.readUInt32LE() === checksumOf(source, code) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** The folder is there once stamps have been saved in it. A user who keeps them elsewhere gets nothing written. */
function saveCode(file: string, source: Buffer, script: Script): void {
  try {
    statSync(path.dirname(file));
    const code = script.createCachedData();
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(checksumOf(source, code));
    writeFileSync(`${file}.${process.pid}`, Buffer.concat([checksum, code]), { mode: 0o600 });
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // The cache only saves time.
  }
}

/** Does for one file what `module.enableCompileCache` does from Node 22.1 on. */
function loadWithOwnCache(bundle: string): unknown {
  const file = path.join(userFolder('cache'), 'compiled-code');
  const source = readFileSync(bundle);
  const cachedData = readCode(file, source);
  const wrapped = `(function (require, module, __filename, __dirname) {${source}\n})`;
  const script = new Script(wrapped, { filename: bundle, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    const tag = cachedDataVersionTag();
    // A large run sets V8's flags, and the next start would reject code that was compiled with those.
    process.on('exit', () => tag === cachedDataVersionTag() && saveCode(file, source, script));
  }
  const loaded = { exports: {} };
  script.runInThisContext()(nodeModule.createRequire(bundle), loaded, bundle, path.dirname(bundle));
  return loaded.exports;
}

export function loadBundle(bundle: string): unknown {
  const { enableCompileCache, flushCompileCache } = nodeModule as CompileCache;
  if (!enableCompileCache && !process.env.NODE_DISABLE_COMPILE_CACHE) return loadWithOwnCache(bundle);
  enableCompileCache?.();
  // Node would write it after our signal handlers are gone, and a limit on file sizes would then kill the process.
  process.on('exit', () => flushCompileCache?.());
  return nodeModule.createRequire(bundle)(bundle);
}
