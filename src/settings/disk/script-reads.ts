// /src/settings/disk/script-reads.ts
//
// Keeps track of what the checks of a settings script have read, because their findings hold only while that stays the same.
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../cache/stamps/hash.js';

/** By its path, the state that each file had when it was first read. The path of a folder that was listed ends in a separator. */
export type Reads = Map<string, string>;

/** Stands for what cannot be watched, such as the output of another program. It is never in the same state again. */
export const UNWATCHED = '*';

export function stateOfRead(file: string): string {
  if (path.basename(file) === UNWATCHED) return String(Math.random());
  try {
    if (file.endsWith(path.sep)) return hashOf(readdirSync(file).sort().join('/'));
    return statSync(file).isFile() ? hashOf(readFileSync(file)) : 'no regular file';
  } catch {
    return 'missing';
  }
}
