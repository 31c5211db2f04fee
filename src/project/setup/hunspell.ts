// /src/project/setup/hunspell.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { hashOf } from '../../../stamps/hash.js';
import { IndexFile, unlessDamaged } from '../../../stamps/index-file.js';
import { InputError } from '../../text/errors.js';
import { ancestorsOf, causeOf, isFile } from '../files/io.js';
import type { Log } from '../files/log.js';
import { installedFile, readBuild } from './installation.js';

const MEMORY_LIMIT_MB = 1024;
const TIME_LIMIT_MS = 60_000;

/** Under Yarn's Plug'n'Play there is no `node_modules`, and only Node's resolver knows where a package is. */
function asResolved(name: string, root: string): string[] {
  const { resolve } = createRequire(path.join(root, 'package.json'));
  return [name, `${name}/index.aff`].flatMap((request) => {
    try {
      return path.join(path.dirname(resolve(request)), 'index');
    } catch {
      return [];
    }
  });
}

/** The files without their extensions. A package's own code is never run. */
function locate(name: string, root: string): string {
  const places = [
    path.resolve(root, name.replace(/\.(?:aff|dic)$/, '')),
    path.resolve(root, name, 'index'),
    ...asResolved(name, root),
    ...[...ancestorsOf(root), ...ancestorsOf(installedFile('.'))].map((folder) =>
      path.join(folder, 'node_modules', name, 'index'),
    ),
  ];
  const found = places.find((stem) => isFile(`${stem}.aff`) && isFile(`${stem}.dic`));
  if (found) return found;
  const expected = /^[./]/.test(name)
    ? `${name}.aff with ${name}.dic`
    : 'an installed package with index.aff and index.dic';
  throw new InputError(`the dictionary ${name} was not found: expected ${expected}`);
}

/** Some languages have more forms than memory holds, so a child process takes that risk. */
function expand(name: string, stem: string): Uint8Array {
  const args = [`--max-old-space-size=${MEMORY_LIMIT_MB}`, installedFile('expand-hunspell.cjs'), stem];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 30 });
  if (status === 0) return stdout;
  const tooLarge = `it has too many word forms to expand in ${MEMORY_LIMIT_MB} MB and ${TIME_LIMIT_MS / 1000} s`;
  throw new InputError(`the dictionary ${name} cannot be used: ${status === 1 ? stderr.toString().trim() : tooLarge}`);
}

/** Gives the word table of a Hunspell dictionary, from the cache if its files have not changed. */
export async function loadHunspell(name: string, root: string, cacheFolder: string, log: Log): Promise<Uint8Array> {
  const stem = locate(name, root);
  const hash = hashOf(Buffer.concat([readFileSync(`${stem}.aff`), readFileSync(`${stem}.dic`)]));
  const file = path.join(cacheFolder, `${hashOf(stem).replace(/\W/g, '').slice(0, 20)}.words`);
  const stored = new IndexFile(file, `${readBuild().id} ${hash}`);
  const cached = unlessDamaged(stored, () => stored.columns.byName.get('table')?.view());
  stored.close();
  if (cached) return cached;
  const value = new Uint8Array(expand(name, stem));
  try {
    mkdirSync(cacheFolder, { recursive: true });
    stored.columns.renew('table').append(value);
    await stored.save(file);
  } catch (error) {
    log.note(cacheFolder, `the dictionary cache was not saved: ${causeOf(error)}`);
  }
  return value;
}
