// /src/project/git/lfs.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';

const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\n(?:ext-.*\n)*oid sha256:([\da-f]{64})\nsize \d+\n/;
const MAX_POINTER_BYTES = 1024;

/** Where Git LFS keeps the content that a blob points to, from its storage folder. Gives nothing for any other blob. */
export function lfsObjectOf(blob: Buffer): string | undefined {
  const id = POINTER.exec(blob.toString('latin1', 0, MAX_POINTER_BYTES))?.[1];
  return id && path.join('objects', id.slice(0, 2), id.slice(2, 4), id);
}
