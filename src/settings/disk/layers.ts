// /src/settings/disk/layers.ts
//
// Finds the settings files and DICTIONARY files that hold beside those of the root.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { reasonFromPath } from '../../ownership/file-kinds.js';
import { ancestorsOf, relativePath } from '../../project/files/io.js';
import type { Log } from '../../project/files/log.js';
import { gitTopOf } from '../../project/git/command.js';
import { SETTINGS_NAMES } from '../../text/settings-names.js';
import { matchGlobs } from '../globs.js';
import { type Layer, pathIn } from '../layers.js';
import type { Settings } from '../settings.js';
import { loadSettingsFile, withPathsMoved } from './extends.js';
import type { ScriptGate, ScriptPolicy } from './script-policy.js';
import type { Reading } from './settings-file.js';
import { findSettingsFile, folderOf, settingsFilesIn } from './settings-places.js';
import { DICTIONARY_NAME, readAllowedWords } from './word-lists.js';

const NAMES = new Set([...SETTINGS_NAMES.map((name) => path.basename(name)), DICTIONARY_NAME]);

export interface LayerContext extends Pick<Reading, 'inputs' | 'reads' | 'bases'> {
  root: string;
  /** Otherwise only the allowed words of a folder are read. */
  readsSettings: boolean;
  scripts: ScriptPolicy;
  log: Log;
}

export function isLayerName(file: string): boolean {
  return NAMES.has(file.slice(file.lastIndexOf(path.sep) + 1));
}

export function readingWith(mayRun: ScriptGate, { inputs, reads, bases, log }: LayerContext): Reading {
  return {
    mayRun,
    inputs,
    reads,
    bases,
    nameOf: (file) => log.nameOf(file),
    note: (file, text) => log.note(file, text),
  };
}

/** Gives the settings file of a folder, and names those that it takes the place of. */
export function chooseSettingsFile(folder: string, log: Log): string | undefined {
  const [file, ...others] = settingsFilesIn(folder);
  for (const other of others) log.note(other, `its settings are not read, because ${log.nameOf(file)} comes first`);
  return file;
}

async function readLayer(
  folder: string,
  context: LayerContext,
  gateFor: (file: string) => ScriptGate,
): Promise<Layer | undefined> {
  const { root, readsSettings, log } = context;
  const file = readsSettings ? chooseSettingsFile(folder, log) : undefined;
  const words = readAllowedWords(folder);
  if (!file && words.length === 0) return undefined;
  const stored: Settings = file ? await loadSettingsFile(file, readingWith(gateFor(file), context)) : {};
  const settings = withPathsMoved(stored, (name) => relativePath(root, path.resolve(folder, name)));
  const isAbove = ancestorsOf(root).includes(folder);
  return {
    settings: { ...settings, spelling: { ...settings.spelling, words: [...(stored.spelling?.words ?? []), ...words] } },
    dictionary: words,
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

function exclusionsOf(layer: Omit<Layer, 'source'>): (path: string) => boolean {
  const matches = matchGlobs(layer.settings.exclude ?? []);
  return (file) => {
    const inner = pathIn(layer, file);
    return inner !== undefined && matches(inner);
  };
}

/** The folder is given from the root, and ends in a slash. */
function excludes(layer: Omit<Layer, 'source'>, folder: string): boolean {
  return folder.startsWith(layer.below) && exclusionsOf(layer)(folder + DICTIONARY_NAME);
}

/** Outermost first. */
export async function readOuterLayers(context: LayerContext): Promise<Layer[]> {
  let layers: Layer[] = [];
  for (const folder of foldersAbove(context.root)) {
    const layer = await readLayer(folder, context, (file) => context.scripts.forFound(file));
    // A folder that the project around it excludes is a project of its own.
    if (layer) layers = excludes(layer, '') ? [] : [...layers, layer];
  }
  return layers;
}

/** The folders below the root that may have a layer, from the root and outermost first. `files` are those of a walk. */
export function nestedFoldersOf(root: string, files: readonly string[]): string[] {
  const folders = new Set(files.filter(isLayerName).map(folderOf));
  folders.delete(root);
  return [...folders].sort().map((folder) => `${relativePath(root, folder)}/`);
}

export interface NestedLayers {
  layers: Layer[];
  /** The folders in which a file is checked. */
  inUse: Set<string>;
  /** The other folders whose settings are broken, or need a script. */
  deferred: string[];
}

/**
 * What is excluded, or not the project's, has no say. A folder without any of the `checked` paths gives only evidence,
 * so it runs no script and raises no error.
 */
export async function readNestedLayers(
  folders: readonly string[],
  outer: readonly Omit<Layer, 'source'>[],
  checked: readonly string[],
  context: LayerContext,
): Promise<NestedLayers> {
  const nested: NestedLayers = { layers: [], inUse: new Set(), deferred: [] };
  let left = checked;
  for (const name of folders) {
    if (reasonFromPath(name) || [...outer, ...nested.layers].some((layer) => excludes(layer, name))) continue;
    const folder = path.resolve(context.root, name);
    const defer = (): false => {
      nested.deferred.push(name);
      return false;
    };
    if (left.some((file) => file.startsWith(name))) nested.inUse.add(name);
    const layer = nested.inUse.has(name)
      ? await readLayer(folder, context, (file) => context.scripts.forFound(file))
      : await readLayer(folder, context, () => defer).catch(defer);
    if (!layer) continue;
    nested.layers.push(layer);
    const isExcluded = exclusionsOf(layer);
    if (layer.settings.exclude?.length) left = left.filter((file) => !isExcluded(file));
  }
  return nested;
}
