// /src/project/files/installation.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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

/** The file is a module for browsers too, so that the package holds the dictionary once. */
export function readDictionaryAt(file: string): Uint8Array {
  const text = readFileSync(file, 'latin1');
  const { buffer, byteOffset, length } = Buffer.from(
    text.slice(text.indexOf('"') + 1, text.lastIndexOf('"')),
    'base64',
  );
  return new Uint8Array(buffer, byteOffset, length);
}

let dictionary: Uint8Array | undefined;

export function readDictionary(): Uint8Array {
  dictionary ??= readDictionaryAt(installedFile('dictionary.js'));
  return dictionary;
}

/** The executable and the editor's extension have no packages, and keep such files beside the bundles. */
export function packageFile(request: string): string {
  const beside = installedFile(path.basename(request));
  return existsSync(beside) ? beside : createRequire(import.meta.url).resolve(request);
}
