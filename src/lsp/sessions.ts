// /src/lsp/sessions.ts
//
// See /LICENSE for Copyright information

import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestorsOf, throughLinks } from '../project/files/io.js';
import { gitTopOf } from '../project/git/command.js';
import type { RunOptions } from '../project/run.js';
import { isLayerName } from '../project/setup/layers.js';
import { findRoot, type ProjectOptions } from '../project/setup/project.js';
import { isGitRulesName, Session, stateOf } from './session.js';

interface Entry {
  /** An error stands in for a session whose settings are wrong. */
  session: Session | Error;
  state: string;
}

/** The session for each project that the editor has a file of. */
export class Sessions {
  /** The editor's folders. One of them is the root of a project that has no settings and no git. */
  private folders: string[] = [];
  private readonly byRoot = new Map<string, Entry>();

  constructor(
    private readonly projectOptions: ProjectOptions,
    private readonly runOptions: RunOptions,
  ) {}

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    const [more, fewer] = [added, removed].map((uris) =>
      uris.filter((uri) => uri.startsWith('file:')).map((uri) => throughLinks(path.resolve(fileURLToPath(uri)))),
    );
    this.folders = [...this.folders.filter((folder) => !fewer.includes(folder)), ...more.filter(existsSync)];
    // The folders decide which scripts may run.
    this.byRoot.clear();
  }

  /** The path of a document. One that was never saved counts as a file of the first folder. */
  fileOf(uri: string): string {
    if (!uri.startsWith('file:'))
      return path.join(this.folders[0] ?? process.cwd(), path.basename(uri.replace(':', '/')));
    const file = fileURLToPath(uri);
    const folder = ancestorsOf(path.dirname(file)).find(existsSync) ?? path.dirname(file);
    return path.join(realpathSync.native(folder), path.relative(folder, file));
  }

  async sessionFor(file: string): Promise<Session> {
    const root = this.rootOf(file);
    const entry = this.byRoot.get(root);
    const { session } = entry && !this.isStale(root, entry) ? entry : await this.open(root);
    if (session instanceof Error) throw session;
    return session;
  }

  hasBroken(): boolean {
    return [...this.byRoot.values()].some(({ session }) => session instanceof Error);
  }

  /** Forgets the sessions whose settings or word lists have changed. Gives whether there were any. */
  dropStale(): boolean {
    const stale = [...this.byRoot].filter(([root, entry]) => this.isStale(root, entry));
    for (const [root] of stale) this.byRoot.delete(root);
    return stale.length > 0;
  }

  async reread(file: string): Promise<void> {
    // A folder may just have got settings or attributes of its own.
    if ((isLayerName(file) && !file.endsWith('package.json')) || isGitRulesName(file)) this.byRoot.clear();
    for (const { session } of this.byRoot.values()) if (session instanceof Session) await session.reread(file);
  }

  private rootOf(file: string): string {
    const above = ancestorsOf(path.dirname(file));
    const folder = above.find(existsSync) ?? above[0];
    const { root, settingsFile } = findRoot(folder, this.projectOptions);
    return settingsFile || gitTopOf(folder) ? root : (above.find((each) => this.folders.includes(each)) ?? root);
  }

  private isStale(root: string, { session, state }: Entry): boolean {
    if (session instanceof Error) return state !== stateOf(root, undefined);
    return state !== stateOf(root, session.loader.project) || session.hasChangedFolder();
  }

  private async open(root: string): Promise<Entry> {
    const before = stateOf(root, undefined);
    const editorFolders = this.folders.length > 0 ? this.folders : [gitTopOf(root) ?? root];
    const options = { ...this.projectOptions, editorFolders };
    const session = await Session.open(root, options, this.runOptions).catch((error: Error) => error);
    const project = session instanceof Session ? session.loader.project : undefined;
    // A file that changed while the session opened must make it stale at once.
    const entry = { session, state: before === stateOf(root, undefined) ? stateOf(root, project) : '' };
    this.byRoot.set(root, entry);
    return entry;
  }
}
