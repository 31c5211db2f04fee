// /scripts/packaging/systems.ts
//
// The systems for which there is an executable, and the runtime of each, which is Bun.
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../packages.js';

export interface System {
  /** As Node's `process.platform` and `process.arch` call it, joined by a hyphen. */
  name: string;
  /** As Bun calls it. */
  runtime: string;
  /** The platform tag of its wheel, which has the oldest version that the runtime supports. */
  wheelTag: string;
}

export const SYSTEMS: readonly System[] = [
  { name: 'linux-x64', runtime: 'bun-linux-x64', wheelTag: 'manylinux_2_17_x86_64' },
  { name: 'linux-arm64', runtime: 'bun-linux-aarch64', wheelTag: 'manylinux_2_17_aarch64' },
  { name: 'darwin-x64', runtime: 'bun-darwin-x64', wheelTag: 'macosx_13_0_x86_64' },
  { name: 'darwin-arm64', runtime: 'bun-darwin-aarch64', wheelTag: 'macosx_13_0_arm64' },
  { name: 'win32-x64', runtime: 'bun-windows-x64', wheelTag: 'win_amd64' },
];

export function systemNamed(name = `${process.platform}-${process.arch}`): System {
  const system = SYSTEMS.find((each) => each.name === name);
  if (system) return system;
  throw new Error(`There is no executable for ${name}, only for ${SYSTEMS.map((each) => each.name).join(', ')}`);
}

export function programName(name: string, system: System): string {
  return system.name.startsWith('win32') ? `${name}.exe` : name;
}

/** Installs a system's runtime from the lock file into a new folder, and gives the path of the program. */
export function installRuntime(system: System, folder: string): string {
  const [platform, cpu] = system.name.split('-');
  for (const name of ['package.json', 'package-lock.json'])
    cpSync(path.join(ROOT, 'packaging', name), path.join(folder, name));
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this script through npm');
  const flags = ['--ignore-scripts', '--no-audit', '--silent', `--os=${platform}`, `--cpu=${cpu}`, '--libc=glibc'];
  execFileSync(process.execPath, [npm, 'ci', '--prefix', folder, ...flags], { stdio: 'inherit' });
  return path.join(folder, 'node_modules/@oven', system.runtime, 'bin', programName('bun', system));
}
