// /src/project/setup/project.ts
//
// See /LICENSE for Copyright information

import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Check } from '../../../checks/check.js';
import { hashOf } from '../../../stamps/hash.js';
import { Linter } from '../../engine/linter.js';
import type { Setup } from '../../engine/profile.js';
import type { Layer } from '../../settings/layers.js';
import { type Flags, type Settings, scopesOf, withFlags } from '../../settings/settings.js';
import { InputError, messageOf } from '../../text/errors.js';
import { wordsOf } from '../../text/lines.js';
import { ancestorsOf, readText, userFolder } from '../files/io.js';
import type { Log } from '../files/log.js';
import { type Walk, walkOnce } from '../files/walk.js';
import { gitTopOf } from '../git/command.js';
import { guardWithTimeLimit } from './guard.js';
import { readBuild, readDictionary } from './installation.js';
import { findLayers } from './layers.js';
import { findSettingsFile, loadSettingsFile } from './settings-file.js';
import { parseWordList, readAllowedWords } from './word-lists.js';

export interface ProjectOptions {
  /** A settings file, settings that are already validated, or false for none. Otherwise one is searched. */
  config?: string | Settings | false;
  flags?: Flags;
  /** As the original does: the current folder is the root, and `polysquare` the preset. */
  isOriginal?: boolean;
  /** For `spellcheck-linter`, with the file of technical terms if it has one. */
  wholeFile?: { termsFile: string | undefined };
  reportUnused?: boolean;
  logsTerms?: boolean;
  spellcheckCache?: string;
  checks?: readonly Check[];
}

export interface Project {
  root: string;
  settingsFile: string | undefined;
  linter: Linter;
  /** The walk from the root that found the layers. The first to need one takes it. */
  walk: Walk | undefined;
  /** Stands for everything, besides a file's path and content, that decides its facts. */
  fingerprint: string;
}

export function createLinter(setup: Setup, checks?: readonly Check[]): Linter {
  return new Linter(setup, { dictionary: readDictionary, guard: guardWithTimeLimit, checks });
}

export function findRoot(cwd: string, { config, isOriginal }: ProjectOptions): Pick<Project, 'root' | 'settingsFile'> {
  const nearest = config === false ? undefined : findSettingsFile(isOriginal ? [cwd] : ancestorsOf(cwd));
  const settingsFile = typeof config === 'string' ? path.resolve(cwd, config) : config ? undefined : nearest;
  // A named settings file marks the root only if it lies on the way up. It may be shared between projects.
  const marker = [settingsFile, nearest].find((file) => file && ancestorsOf(cwd).includes(path.dirname(file)));
  return { root: isOriginal ? cwd : marker ? path.dirname(marker) : (gitTopOf(cwd) ?? cwd), settingsFile };
}

async function loadDictionaries(
  names: readonly string[],
  root: string,
  options: ProjectOptions,
  log: Log,
): Promise<Map<string, Uint8Array>> {
  if (names.length === 0) return new Map();
  const { loadHunspell } = await import('./hunspell.js');
  const folder = path.resolve(log.cwd, options.spellcheckCache ?? path.join(userFolder('cache'), 'dictionaries'));
  const tables = new Map<string, Uint8Array>();
  for (const name of new Set(names)) tables.set(name, await loadHunspell(name, root, folder, log));
  return tables;
}

async function readSetup(
  settings: Settings,
  layers: Layer[],
  root: string,
  options: ProjectOptions,
  log: Log,
): Promise<Setup> {
  const spellings = scopesOf(settings, layers).map(({ spelling }) => spelling ?? {});
  const lists = spellings.flatMap(({ wordLists }) => wordLists ?? []);
  const termsFile = options.wholeFile?.termsFile;
  return {
    settings,
    layers,
    words: readAllowedWords(root),
    wordLists: new Map(lists.map((name) => [name, parseWordList(readText(path.resolve(root, name)))])),
    dictionaries: await loadDictionaries(
      spellings.flatMap(({ dictionaries }) => dictionaries ?? []),
      root,
      options,
      log,
    ),
    year: new Date().getFullYear(),
    reportUnused: options.reportUnused ?? false,
    isOriginal: options.isOriginal,
    logsTerms: options.logsTerms || options.isOriginal,
    wholeFile: options.wholeFile && {
      terms: termsFile ? wordsOf(readText(path.resolve(log.cwd, termsFile))) : undefined,
    },
  };
}

function fingerprintOf({ wordLists, dictionaries, ...plain }: Setup): string {
  return hashOf(JSON.stringify([readBuild().id, plain, [...wordLists], [...dictionaries.values()].map(hashOf)]));
}

/** Finds the root from the log's current folder, and loads the settings and all that they name. */
export async function openProject(options: ProjectOptions, log: Log): Promise<Project> {
  const { root, settingsFile } = findRoot(realpathSync.native(log.cwd), options);
  const given = typeof options.config === 'object' ? options.config : {};
  const stored = settingsFile ? await loadSettingsFile(settingsFile, log.nameOf(settingsFile)) : given;
  const settings = withFlags(options.isOriginal ? { ...stored, preset: 'polysquare' } : stored, options.flags ?? {});
  const walk = options.isOriginal ? undefined : walkOnce(root);
  const found = walk ? await findLayers(root, settings, walk.files, options.config === undefined, log) : [];
  const layers = found.map((layer) => ({ ...layer, settings: withFlags(layer.settings, options.flags ?? {}) }));
  const setup = await readSetup(settings, layers, root, options, log);
  const faultIn = (source: string | undefined, alone: Settings): void => {
    try {
      createLinter({ ...setup, settings: alone, layers: [] }, options.checks);
    } catch (error) {
      throw source ? new InputError(`${log.nameOf(path.resolve(root, source))}: ${messageOf(error)}`) : error;
    }
  };
  try {
    return { root, settingsFile, walk, linter: createLinter(setup, options.checks), fingerprint: fingerprintOf(setup) };
  } catch (error) {
    // The fault lies in a file unless the flags alone have it too.
    faultIn(undefined, withFlags({}, options.flags ?? {}));
    faultIn(settingsFile, settings);
    for (const layer of layers) faultIn(layer.source, layer.settings);
    throw error;
  }
}
