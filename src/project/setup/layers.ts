// /src/project/setup/layers.ts
//
// Finds the settings files and DICTIONARY files that hold beside those of the root.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { ownerByPath } from '../../engine/grant/ownership.js';
import { type Layer, pathIn } from '../../settings/layers.js';
import { matchGlobs } from '../../settings/patterns.js';
import type { FileSettings, Settings } from '../../settings/settings.js';
import { ancestorsOf, relativePath } from '../files/io.js';
import type { Log } from '../files/log.js';
import { gitTopOf } from '../git/command.js';
import { findSettingsFile, loadSettingsFile, SETTINGS_NAMES } from './settings-file.js';
import { DICTIONARY_NAME, readAllowedWords } from './word-lists.js';

const NAMES = new Set([...SETTINGS_NAMES, DICTIONARY_NAME]);

export function isLayerName(file: string): boolean {
  return NAMES.has(file.slice(file.lastIndexOf(path.sep) + 1));
}

/** A settings file names its word lists and dictionaries from its own folder. */
function fromRoot<Scope extends FileSettings>(scope: Scope, folder: string, root: string): Scope {
  const moved = (name: string): string => relativePath(root, path.resolve(folder, name));
  const { spelling } = scope;
  const dictionaries = spelling?.dictionaries?.map((name) => (name.startsWith('.') ? `./${moved(name)}` : name));
  return { ...scope, spelling: { ...spelling, wordLists: spelling?.wordLists?.map(moved), dictionaries } };
}

async function readLayer(folder: string, root: string, readsSettings: boolean, log: Log): Promise<Layer | undefined> {
  const file = readsSettings ? findSettingsFile([folder]) : undefined;
  const words = readAllowedWords(folder);
  if (!file && words.length === 0) return undefined;
  const stored: Settings = file ? await loadSettingsFile(file, log.nameOf(file)) : {};
  const settings = {
    ...fromRoot(stored, folder, root),
    overrides: stored.overrides?.map((each) => fromRoot(each, folder, root)),
  };
  const isAbove = ancestorsOf(root).includes(folder);
  return {
    settings: { ...settings, spelling: { ...settings.spelling, words: [...(stored.spelling?.words ?? []), ...words] } },
    source: relativePath(root, file ?? path.join(folder, DICTIONARY_NAME)),
    above: isAbove ? `${relativePath(folder, root)}/` : '',
    below: isAbove ? '' : `${relativePath(root, folder)}/`,
  };
}

/** The folders above the root count up to the top of the repository. Without one, they count up to the highest settings file. */
function foldersAbove(root: string): string[] {
  const above = ancestorsOf(root).slice(1);
  const top = gitTopOf(root) ?? above.findLast((folder) => findSettingsFile([folder]));
  return above.slice(0, above.indexOf(top ?? '') + 1).reverse();
}

/** The folder is given from the root, and ends in a slash. */
function excludes(layer: Omit<Layer, 'source'>, folder: string): boolean {
  const inner = pathIn(layer, folder + DICTIONARY_NAME);
  return inner !== undefined && matchGlobs(layer.settings.exclude ?? [])(inner);
}

/** Outermost first. `files` are those of a walk from the root. What is excluded, or not the project's, has no say. */
export async function findLayers(
  root: string,
  own: Settings,
  files: readonly string[],
  readsSettings: boolean,
  log: Log,
): Promise<Layer[]> {
  let layers: Layer[] = [];
  for (const folder of foldersAbove(root)) {
    const layer = await readLayer(folder, root, readsSettings, log);
    // A folder that the project around it excludes is a project of its own.
    if (layer) layers = excludes(layer, '') ? [] : [...layers, layer];
  }
  const below = new Set(files.filter(isLayerName).map((file) => path.dirname(file)));
  below.delete(root);
  for (const folder of [...below].sort()) {
    const name = `${relativePath(root, folder)}/`;
    const isLeftOut =
      ownerByPath(name) || [{ settings: own, above: '', below: '' }, ...layers].some((layer) => excludes(layer, name));
    const layer = isLeftOut ? undefined : await readLayer(folder, root, readsSettings, log);
    if (layer) layers.push(layer);
  }
  return layers;
}
