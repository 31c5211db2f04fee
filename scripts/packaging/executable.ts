// /scripts/packaging/executable.ts
//
// Writes the executable and its wheel into `release`, for this system or for those that are named.
// Usage: npm run package:executable [-- all | SYSTEM...]
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { LINT } from '../../src/cli/options.js';
import { ROOT, readPackageFile } from '../packages.js';
import { NOTICES, writeStandalone } from './standalone.js';
import { installRuntime, programName, SYSTEMS, systemNamed } from './systems.js';
import { writeWheel } from './wheel.js';

const RELEASE = path.join(ROOT, 'release');
/**
 * By default the runtime obeys the `bunfig.toml` and `.env` of the current folder, which can run any code, and installs
 * missing packages. It needs the project's `package.json` files only to find what `extends` or a script names.
 */
const RUNTIME_FLAGS = [
  '--no-compile-autoload-bunfig',
  '--no-compile-autoload-dotenv',
  '--no-compile-autoload-tsconfig',
  '--compile-autoload-package-json',
  '--compile-exec-argv=--no-install',
];

function runtimeNotice(): string {
  const terms = readPackageFile('bun-types/docs/project/license.mdx').replace(/^---\n[\s\S]*?\n---\n/, '');
  return `The executable holds the runtime Bun (MIT), whose source is at https://github.com/oven-sh/bun.\n${terms}`;
}

const names = process.argv.slice(2);
const host = systemNamed();
const systems = names.includes('all') ? SYSTEMS : names.length > 0 ? names.map(systemNamed) : [host];
const work = mkdtempSync(path.join(os.tmpdir(), 'polysquare-executable-'));
try {
  const folder = path.join(work, 'files');
  const assets = await writeStandalone(folder, {
    location: "require('node:path').dirname(Bun.main)",
    notices: [runtimeNotice()],
  });
  const bun = installRuntime(host, path.join(work, host.name));
  mkdirSync(RELEASE, { recursive: true });
  for (const system of systems) {
    const executable = path.join(RELEASE, programName(`${LINT}-${system.name}`, system));
    const runtime = system === host ? bun : installRuntime(system, path.join(work, system.name));
    const args = [
      ...['build', '--compile', '--bytecode', '--entry-naming=[name].cjs', ...RUNTIME_FLAGS],
      ...[`--target=${system.runtime}`, `--compile-executable-path=${runtime}`, `--outfile=${executable}`],
      ...assets.map((name) => `--asset=${name}`),
      ...[LINT, 'worker', 'background-worker', 'script-worker'].map((name) => `./${name}.cjs`),
    ];
    execFileSync(bun, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
    const wheel = await writeWheel(RELEASE, executable, readFileSync(path.join(folder, NOTICES), 'utf8'), system);
    console.log(`Wrote ${[executable, wheel].map((file) => path.relative(ROOT, file)).join(' and ')}.`);
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
