// /src/settings/disk/settings-places.ts
//
// Tells which file of a folder holds its settings.
//
// See /LICENSE for Copyright information

import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, readTextIfAny } from '../../project/files/io.js';
import { DATA_NAMES, type ManifestName, manifestNameOf, SETTINGS_NAMES } from '../../text/settings-names.js';
import { at } from '../records.js';

/** The keys that may lead to our settings in another tool's file, and the sign of them in a broken one. */
interface Manifest {
  keys: string[];
  sign: RegExp;
}

const MANIFESTS: Record<ManifestName, Manifest> = {
  'package.json': { keys: ['polysquare'], sign: /"polysquare"\s*:\s*\{/ },
  'pyproject.toml': { keys: ['tool.polysquare'], sign: /^\s*\[+tool\.polysquare[.\]]/m },
  'Cargo.toml': {
    keys: ['package.metadata.polysquare', 'workspace.metadata.polysquare'],
    sign: /\.metadata\.polysquare[.\]]/,
  },
};

export function parseToml(text: string): unknown {
  const { parse }: typeof import('smol-toml') = createRequire(import.meta.url)('smol-toml');
  return parse(text);
}

function manifestAt(file: string): Manifest | undefined {
  const name = manifestNameOf(file);
  return name && MANIFESTS[name];
}

/** Our part of what a file holds. That is all of it, unless it is another tool's manifest. */
export function ownPartOf(file: string, data: unknown): unknown {
  const keys = manifestAt(file)?.keys;
  return keys ? keys.map((key) => at(data, ...key.split('.'))).find((part) => part !== undefined) : data;
}

/** A manifest without our key is no business of ours, even if it is broken. */
function holdsSettings(file: string): boolean {
  const sign = manifestAt(file)?.sign;
  if (!sign) return isFile(file);
  const text = readTextIfAny(file) ?? '';
  try {
    if (file.endsWith('.json')) return sign.test(text) && ownPartOf(file, JSON.parse(text)) !== undefined;
    return /polysquare(?![\w-])/.test(text) && ownPartOf(file, parseToml(text)) !== undefined;
  } catch {
    return sign.test(text);
  }
}

/** The first is the one that counts. */
export function settingsFilesIn(folder: string): string[] {
  return SETTINGS_NAMES.map((name) => path.join(folder, name)).filter(holdsSettings);
}

export function findSettingsFile(folders: readonly string[]): string | undefined {
  return folders.flatMap((folder) => SETTINGS_NAMES.map((name) => path.join(folder, name))).find(holdsSettings);
}

/** The folder that a settings file holds for, and at which its paths start. */
export function folderOf(file: string): string {
  const folder = path.dirname(file);
  const isInConfig = path.basename(folder) === '.config' && DATA_NAMES.includes(path.basename(file));
  return isInConfig ? path.dirname(folder) : folder;
}
