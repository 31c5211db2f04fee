// /src/settings/disk/settings-places.ts
//
// Tells which file of a folder holds its settings.
//
// See /LICENSE for Copyright information

import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, readTextIfAny } from '../../project/files/io.js';
import { at } from '../records.js';

const DATA_NAMES = ['', '.json', '.yaml', '.yml', '.toml'].map((extension) => `polysquarerc${extension}`);
/** The manifests of other tools, with the keys that may lead to our settings, and the sign of them in a broken one. */
const MANIFESTS: ReadonlyMap<string, { keys: string[]; sign: RegExp }> = new Map([
  ['package.json', { keys: ['polysquare'], sign: /"polysquare"\s*:\s*\{/ }],
  ['pyproject.toml', { keys: ['tool.polysquare'], sign: /^\s*\[+tool\.polysquare[.\]]/m }],
  [
    'Cargo.toml',
    { keys: ['package.metadata.polysquare', 'workspace.metadata.polysquare'], sign: /\.metadata\.polysquare[.\]]/ },
  ],
]);
/** Where a folder has several, the first counts. */
export const SETTINGS_NAMES = [
  ...DATA_NAMES.map((name) => `.${name}`),
  ...['js', 'mjs', 'cjs'].map((extension) => `polysquare.config.${extension}`),
  ...MANIFESTS.keys(),
  ...DATA_NAMES.map((name) => `.config/${name}`),
];

export function parseToml(text: string): unknown {
  const { parse }: typeof import('smol-toml') = createRequire(import.meta.url)('smol-toml');
  return parse(text);
}

export function isManifest(file: string): boolean {
  return MANIFESTS.has(path.basename(file));
}

/** Our part of what a file holds. That is all of it, unless it is another tool's manifest. */
export function ownPartOf(file: string, data: unknown): unknown {
  const keys = MANIFESTS.get(path.basename(file))?.keys;
  return keys ? keys.map((key) => at(data, ...key.split('.'))).find((part) => part !== undefined) : data;
}

/** A manifest without our key is no business of ours, even if it is broken. */
function holdsSettings(file: string): boolean {
  const sign = MANIFESTS.get(path.basename(file))?.sign;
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
