// /scripts/packaging/wheel.ts
//
// Wraps an executable in a Python wheel, which is a zip file that pip unpacks into its folders.
//
// See /LICENSE for Copyright information

import { createHash } from 'node:crypto';
import { createWriteStream, readFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { LINT } from '../../src/cli/options.js';
import { readManifest } from '../bundles.js';
import { ROOT } from '../packages.js';
import { NOTICES } from './standalone.js';
import type { System } from './systems.js';
import { programName } from './systems.js';

const MODULE = 'polysquare_lint';
/** A fixed time makes the same input give the same file. */
const TIME = new Date(2020, 0, 1);

/** The other three commands are small launchers, because a wheel can hold no links. */
function filesOf(executable: string, notices: string, system: System): Map<string, Buffer | string> {
  const { version, description, bin } = readManifest();
  const info = `${MODULE}-${version}.dist-info`;
  const launchers = Object.keys(bin).flatMap((name) => (name === LINT ? [] : `${name} = ${MODULE}:main\n`));
  return new Map<string, Buffer | string>([
    [`${MODULE}-${version}.data/scripts/${programName(LINT, system)}`, readFileSync(executable)],
    [`${MODULE}.py`, readFileSync(path.join(ROOT, 'packaging', `${MODULE}.py`))],
    [
      `${info}/METADATA`,
      `Metadata-Version: 2.1\nName: ${LINT}\nVersion: ${version}\nSummary: ${description}\nLicense: MIT\nRequires-Python: >=3.7\n`,
    ],
    [
      `${info}/WHEEL`,
      `Wheel-Version: 1.0\nGenerator: ${LINT}\nRoot-Is-Purelib: false\nTag: py3-none-${system.wheelTag}\n`,
    ],
    [`${info}/entry_points.txt`, `[console_scripts]\n${launchers.join('')}`],
    [`${info}/LICENSE`, readFileSync(path.join(ROOT, 'LICENSE'))],
    [`${info}/${NOTICES}`, notices],
  ]);
}

/** Gives the path of the wheel, which it writes into `folder`. */
export async function writeWheel(folder: string, executable: string, notices: string, system: System): Promise<string> {
  const stem = `${MODULE}-${readManifest().version}`;
  const files = filesOf(executable, notices, system);
  const record = `${stem}.dist-info/RECORD`;
  const rows = [...files].map(
    ([name, content]) =>
      `${name},sha256=${createHash('sha256').update(content).digest('base64url')},${Buffer.byteLength(content)}\n`,
  );
  files.set(record, `${rows.join('')}${record},,\n`);
  const zip = new ZipFile();
  for (const [name, content] of files)
    zip.addBuffer(Buffer.from(content), name, { mtime: TIME, mode: name.includes('/scripts/') ? 0o100755 : 0o100644 });
  zip.end();
  const wheel = path.join(folder, `${stem}-py3-none-${system.wheelTag}.whl`);
  await pipeline(zip.outputStream, createWriteStream(wheel));
  return wheel;
}
