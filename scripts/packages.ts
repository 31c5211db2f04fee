// /scripts/packages.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

export const ROOT = path.dirname(import.meta.dirname);

export function packagePath(...parts: string[]): string {
  return path.join(ROOT, 'node_modules', ...parts);
}

/** Reads a file of an installed package, and unpacks it if it is compressed. */
export function readPackageFile(file: string): string {
  const bytes = readFileSync(packagePath(file));
  return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('utf8');
}
