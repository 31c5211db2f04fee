// /src/project/files/installation.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';

export interface Build {
  version: string;
  /** A hash of the code and the dictionary, so that no stamp outlives either. */
  id: string;
}

/** This module runs only as part of a bundle, and every bundle lies in `dist`, beside the dictionary. */
export function installedFile(name: string): string {
  return path.join(import.meta.dirname, name);
}

export function readBuild(): Build {
  return JSON.parse(readFileSync(installedFile('build.json'), 'utf8'));
}

let dictionary: Uint8Array | undefined;

export function readDictionary(): Uint8Array {
  if (dictionary) return dictionary;
  const { buffer, byteOffset, length } = readFileSync(installedFile('dictionary.bin'));
  dictionary = new Uint8Array(buffer, byteOffset, length);
  return dictionary;
}
