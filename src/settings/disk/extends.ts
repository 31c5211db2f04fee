// /src/settings/disk/extends.ts
//
// Merges a settings file with the files and packages that it extends.
//
// See /LICENSE for Copyright information

import { realpathSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, isFile, resolveModule } from '../../project/files/io.js';
import { InputError } from '../../text/errors.js';
import { type FileSettings, type Settings, withOverride } from '../settings.js';
import { type Reading, readSettingsFile } from './settings-file.js';
import { findSettingsFile, folderOf } from './settings-places.js';

/** A settings file names its word lists and dictionaries from its own folder. `moved` gives each path its new form. */
export function withPathsMoved(settings: Settings, moved: (name: string) => string): Settings {
  const inScope = <Scope extends FileSettings>(scope: Scope): Scope => {
    const { spelling } = scope;
    const dictionaries = spelling?.dictionaries?.map((name) =>
      name.startsWith('.') ? moved(name).replace(/^(?![./]|\w:)/, './') : name,
    );
    return { ...scope, spelling: { ...spelling, wordLists: spelling?.wordLists?.map(moved), dictionaries } };
  };
  return { ...inScope(settings), overrides: settings.overrides?.map(inScope) };
}

/** A package has its settings in its entry, or else in a settings file at its top. */
function inPackage(name: string, folder: string): string | undefined {
  return (
    resolveModule(name, path.join(folder, 'package.json')) ??
    findSettingsFile(ancestorsOf(folder).map((each) => path.join(each, 'node_modules', name)))
  );
}

/** `chain` has the files that lead here, the last of which holds the settings. */
export async function withExtended(
  { extends: bases = [], ...own }: Settings,
  chain: readonly string[],
  reading: Reading,
): Promise<Settings> {
  const from = chain[chain.length - 1];
  const all: Settings[] = [];
  for (const name of [bases].flat()) {
    const local = path.resolve(folderOf(from), name);
    const found = isFile(local)
      ? local
      : name.startsWith('.')
        ? findSettingsFile([local])
        : inPackage(name, folderOf(from));
    if (!found || !isFile(found))
      throw new InputError(
        `${reading.nameOf(from)}: "extends" names ${name}, which is no file and no installed package with settings`,
      );
    const file = realpathSync.native(found);
    if (chain.includes(file))
      throw new InputError(
        `${reading.nameOf(from)}: "extends" makes a cycle: ${[...chain, file].map(reading.nameOf).join(' -> ')}`,
      );
    const isPackage = !name.startsWith('.') && found !== local;
    const base = await withExtended(await readSettingsFile(file, reading, isPackage), [...chain, file], reading);
    const moved = withPathsMoved(base, (inner) => path.resolve(folderOf(file), inner));
    reading.bases.set(file, moved);
    all.push(moved);
  }
  return [...all, own].reduce((base, more) => ({
    ...withOverride(base, more),
    overrides: [...(base.overrides ?? []), ...(more.overrides ?? [])],
  }));
}

export async function loadSettingsFile(file: string, reading: Reading): Promise<Settings> {
  return withExtended(await readSettingsFile(file, reading), [file], reading);
}
