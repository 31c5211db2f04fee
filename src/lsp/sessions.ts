// /src/lsp/sessions.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ancestorsOf, isInside, relativePath, throughLinks } from '../project/files/io.js';
import { gitTopOf } from '../project/git/command.js';
import { findRoot, type ProjectOptions } from '../project/project.js';
import type { RunOptions } from '../project/run.js';
import { isLayerName } from '../settings/disk/layers.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { manifestNameOf } from '../text/settings-names.js';
import type { Checked } from './background.js';
import { runInBackground } from './background.js';
import type { Status } from './commands.js';
import { isGitRulesName } from './config-watch.js';
import { type Origin, originOf } from './origin.js';
import type { Session } from './session.js';
import type { SettingsFault } from './settings-fault.js';
import { faultOf } from './settings-fault.js';
import { WatchedProject } from './watched-project.js';

/** The session for each project that the editor has a file of. */
export class Sessions {
  /** The path by which the editor has opened each of its folders. */
  private readonly openedAs = new Map<string, string>();
  private readonly byRoot = new Map<string, WatchedProject>();

  constructor(
    private readonly projectOptions: ProjectOptions,
    private readonly runOptions: RunOptions,
  ) {}

  /** The editor's folders. One of them is the root of a project that has no settings and no git. */
  get folders(): string[] {
    return [...this.openedAs.keys()];
  }

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    const [more, fewer] = [added, removed].map((uris) =>
      uris.filter((uri) => uri.startsWith('file:')).map((uri) => path.resolve(fileURLToPath(uri))),
    );
    for (const folder of fewer) this.openedAs.delete(throughLinks(folder));
    for (const folder of more.filter(existsSync)) this.openedAs.set(throughLinks(folder), folder);
    // The folders decide which scripts may run.
    this.byRoot.clear();
  }

  /** As the editor names the file, which differs if it has opened a folder through a link. */
  uriOf(file: string): string {
    const [real, opened] = [...this.openedAs].find(([folder]) => isInside(file, folder)) ?? [];
    return pathToFileURL(real && opened ? path.join(opened, relativePath(real, file)) : file).href;
  }

  originOf(uri: string): Origin {
    return originOf(uri, this.folders[0] ?? process.cwd());
  }

  /** Checks what is on disk, as the command would from `folder`. */
  run(folder: string, options: Pick<RunOptions, 'paths' | 'isHook'>): Promise<Checked> {
    const projectOptions = { ...this.projectOptions, editorFolders: this.folders };
    return runInBackground({ folder, projectOptions, runOptions: { ...this.runOptions, ...options } });
  }

  sessionFor(file: string): Promise<Session> {
    const root = this.rootOf(file);
    const editorFolders = this.folders.length > 0 ? this.folders : [gitTopOf(root) ?? root];
    const project =
      this.byRoot.get(root) ?? new WatchedProject(root, { ...this.projectOptions, editorFolders }, this.runOptions);
    this.byRoot.set(root, project);
    return project.sessionFor(file);
  }

  /** Why the settings of some projects cannot be used. Projects may share a settings file, and so its fault. */
  faults(): SettingsFault[] {
    const all = [...this.byRoot].flatMap(([root, { error }]) => (error ? faultOf(error.message, root) : []));
    return [...new Map(all.map((fault) => [`${fault.file} ${fault.cause}`, fault])).values()];
  }

  status(): Status {
    const [fault] = this.faults();
    if (fault) return { error: fault.error, uri: fault.file && this.uriOf(fault.file) };
    return [...this.byRoot.values()].some(({ isLoading }) => isLoading) ? { isLoading: true } : {};
  }

  /** Any file may be the one that mends them, because settings that fail to load do not say what they extend. */
  retryBroken(): void {
    for (const project of this.byRoot.values()) if (project.error) project.expire();
  }

  /** Follows the changes to settings and word lists. Gives whether there were any. */
  async update(): Promise<boolean> {
    for (const root of this.byRoot.keys()) if (!existsSync(root)) this.byRoot.delete(root);
    const stale = [...this.byRoot.values()].filter(({ isStale }) => isStale);
    for (const project of stale) await project.update();
    for (const project of this.byRoot.values()) project.surveyIfDue();
    return stale.length > 0;
  }

  async reread(file: string): Promise<void> {
    this.retryBroken();
    // A folder may just have got settings or attributes of its own.
    const configures = (isLayerName(file) && !manifestNameOf(file)) || isGitRulesName(file);
    for (const [root, project] of this.byRoot) {
      if (configures && file !== path.join(root, DICTIONARY_NAME)) project.expire();
      await project.reread(file);
    }
  }

  private rootOf(file: string): string {
    const above = ancestorsOf(path.dirname(file));
    const folder = above.find(existsSync) ?? above[0];
    const { root, settingsFile } = findRoot(folder, this.projectOptions);
    return settingsFile || gitTopOf(folder) ? root : (above.find((each) => this.folders.includes(each)) ?? root);
  }
}
