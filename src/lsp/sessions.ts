// /src/lsp/sessions.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ancestorsOf, isFile, isInside, relativePath, throughLinks } from '../project/files/io.js';
import { Log } from '../project/files/log.js';
import { gitTopOf } from '../project/git/command.js';
import { findRoot, openProject, type ProjectOptions } from '../project/project.js';
import { Run, type RunOptions } from '../project/run.js';
import { isLayerName } from '../settings/disk/layers.js';
import { isManifest } from '../settings/disk/settings-places.js';
import type { Status } from './commands.js';
import { type Origin, originOf } from './origin.js';
import { isGitRulesName, Session, stateOf } from './session.js';

interface Entry {
  /** An error stands in for a session whose settings are wrong. */
  session: Session | Error;
  state: string;
}

/** The session for each project that the editor has a file of. */
export class Sessions {
  /** The path by which the editor has opened each of its folders. */
  private readonly openedAs = new Map<string, string>();
  private readonly byRoot = new Map<string, Entry>();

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
  async run(folder: string, options: Pick<RunOptions, 'paths' | 'isHook'>): Promise<Run> {
    const log = new Log(folder);
    const project = await openProject({ ...this.projectOptions, editorFolders: this.folders }, log);
    return Run.start(project, { ...this.runOptions, ...options, onlyReports: true, onProgress: undefined }, log);
  }

  async sessionFor(file: string): Promise<Session> {
    const root = this.rootOf(file);
    const entry = this.byRoot.get(root);
    const { session } = entry && !this.isStale(root, entry) ? entry : await this.open(root);
    if (session instanceof Error) throw session;
    return session;
  }

  status(): Status {
    for (const [root, { session }] of this.byRoot) {
      if (!(session instanceof Error)) continue;
      const file = path.resolve(root, /^(.*?)(?::\d+)?: /.exec(session.message)?.[1] ?? '');
      return { error: session.message, uri: isFile(file) ? this.uriOf(file) : undefined };
    }
    return {};
  }

  /** Any file may be the one that mends them, because settings that fail to load do not say what they extend. */
  dropBroken(): void {
    for (const [root, { session }] of this.byRoot) if (session instanceof Error) this.byRoot.delete(root);
  }

  /** Forgets the sessions whose settings or word lists have changed. Gives whether there were any. */
  dropStale(): boolean {
    const stale = [...this.byRoot].filter(([root, entry]) => this.isStale(root, entry));
    for (const [root] of stale) this.byRoot.delete(root);
    return stale.length > 0;
  }

  async reread(file: string): Promise<void> {
    this.dropBroken();
    // A folder may just have got settings or attributes of its own.
    if ((isLayerName(file) && !isManifest(file)) || isGitRulesName(file)) this.byRoot.clear();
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
    return state !== stateOf(root, session.loader.project) || session.hasChangedInput();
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
