// /src/lsp/config-watch.ts
//
// Tells when a file that configures a project has changed. Not every editor reports that, so the files are polled.
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import { setupOf } from '../engine/profile.js';
import { ancestorsOf, isFile, isInside } from '../project/files/io.js';
import { BASELINE_NAME } from '../project/files/skipped.js';
import { gitTopOf } from '../project/git/command.js';
import type { Project } from '../project/project.js';
import { stateOfRead, UNWATCHED } from '../settings/disk/script-reads.js';
import { folderOf } from '../settings/disk/settings-places.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { SETTINGS_NAMES } from '../text/settings-names.js';

const GIT_NAMES = ['.gitattributes', '.gitignore', '.gitmodules'];
const CONFIG_NAMES = [...SETTINGS_NAMES, '.editorconfig', ...GIT_NAMES];

/** Whether a file says, for a whole folder, what is ignored or whose it is. */
export function isGitRulesName(file: string): boolean {
  return GIT_NAMES.includes(path.basename(file));
}

export function stateOfFiles(folder: string, names: readonly string[]): string {
  const files = names.map((name) => path.resolve(folder, name)).filter(isFile);
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`).join();
}

function settingsStateOf(root: string, project?: Project): string {
  const { dictionaries, layers = [] } = project?.linter.setup ?? setupOf();
  return stateOfFiles(root, [
    ...CONFIG_NAMES,
    ...layers.flatMap(({ source }) => [source, path.join(folderOf(source), DICTIONARY_NAME)]),
    ...[...dictionaries.values()].flatMap(({ stem }) => [`${stem}.aff`, `${stem}.dic`]),
    ...(project?.inputs ?? []),
    '.git/info/attributes',
  ]);
}

function listsStateOf(root: string, project?: Project): string {
  return stateOfFiles(root, [DICTIONARY_NAME, BASELINE_NAME, ...(project?.linter.setup.wordLists.keys() ?? [])]);
}

/** A change to the `lists`, which are the allowed words and the baseline, leaves the evidence of the project valid. */
export type ConfigChange = 'settings' | 'lists';

export class ConfigWatch {
  private project: Project | undefined;
  private settings: string;
  private lists: string;
  /** The state of each folder above an open file. */
  private readonly folders = new Map<string, string>();
  private readonly readTimes = new Map<string, number>();

  /** Start it before the settings are read, so that a change during the reading shows. */
  constructor(private readonly root: string) {
    [this.settings, this.lists] = [settingsStateOf(root), listsStateOf(root)];
  }

  /** Adds the files that the settings have turned out to name. */
  watchProject(project: Project): void {
    const { root } = this;
    const [settings, lists] = [settingsStateOf(root, project), listsStateOf(root, project)];
    if (this.change() === undefined) [this.settings, this.lists] = [settings, lists];
    else this.expire();
    this.project = project;
  }

  watchFoldersAbove(file: string): void {
    const top = gitTopOf(this.root) ?? this.root;
    for (const folder of ancestorsOf(path.dirname(file)))
      if (isInside(folder, top) && folder !== this.root && !this.folders.has(folder))
        this.folders.set(folder, stateOfFolder(folder));
  }

  change(): ConfigChange | undefined {
    const { root, project } = this;
    if (this.settings !== settingsStateOf(root, project) || this.hasReadChanged()) return 'settings';
    if ([...this.folders].some(([folder, state]) => state !== stateOfFolder(folder))) return 'settings';
    return this.lists === listsStateOf(root, project) ? undefined : 'lists';
  }

  /** Call it before the lists are read again. */
  acceptLists(): void {
    this.lists = listsStateOf(this.root, this.project);
  }

  /** Takes all files as they now are, for settings that cannot be used until one changes again. */
  acceptAll(): void {
    this.acceptLists();
    this.settings = settingsStateOf(this.root, this.project);
    for (const folder of this.folders.keys()) this.folders.set(folder, stateOfFolder(folder));
    for (const file of this.project?.reads.keys() ?? []) this.readTimes.set(file, timeOf(file));
  }

  /** Has the settings count as changed. */
  expire(): void {
    this.settings = 'expired';
  }

  /** Whether a file has changed that a check has read. Only one whose time has changed is read again. */
  private hasReadChanged(): boolean {
    for (const [file, state] of this.project?.reads ?? []) {
      const time = timeOf(file);
      if (time !== this.readTimes.get(file) && path.basename(file) !== UNWATCHED && stateOfRead(file) !== state)
        return true;
      this.readTimes.set(file, time);
    }
    return false;
  }
}

function timeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

function stateOfFolder(folder: string): string {
  return stateOfFiles(folder, [...CONFIG_NAMES, DICTIONARY_NAME]);
}
