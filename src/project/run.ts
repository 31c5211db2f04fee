// /src/project/run.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { hashOf } from '../cache/stamps/hash.js';
import { collapseWhitespaceFindings } from '../engine/collapse-whitespace.js';
import type { Finding, Selection } from '../engine/finding.js';
import { comparePositions } from '../text/document.js';
import { type Decoded, decode } from '../text/encoding.js';
import { compareText } from '../text/lines.js';
import { isInside, onDisk, relativePath } from './files/io.js';
import type { Log } from './files/log.js';
import { type Chosen, chooseTargets, type TargetOptions } from './loader/choose-targets.js';
import { loadTargets } from './loader/load-targets.js';
import { type LoaderOptions, ProjectLoader } from './loader/project-loader.js';
import { resolvePaths, type Target } from './loader/targets.js';
import type { Project } from './project.js';
import { baselineSelection, inTurn, projectSelections } from './scope/selections.js';
import { findUnusedWords } from './scope/unused-words.js';
import { interruptedRun } from './writing/undo-record.js';

export interface RunOptions extends LoaderOptions, TargetOptions {
  /** Files and folders, from the current folder. */
  paths: readonly string[];
  usesBaseline?: boolean;
  /** Loads the whole project even if no word needs it as evidence. */
  loadsAll?: boolean;
  /** Promises that only `findings` will be asked for, so that the stamps need not be read whole. */
  onlyReports?: boolean;
}

export interface FileFindings {
  file: string;
  findings: Finding[];
  /** The text that the findings which are left refer to. */
  read(): string | undefined;
}

/** How much a run has checked. */
export interface Coverage {
  checked: number;
  /** The files of the walk that are binary, too large, or not the project's own. */
  skipped: number;
  /** The findings that the baseline hides. */
  inBaseline: number;
  /** The paths of the files whose text no reader knows. */
  unread: readonly string[];
  /** The files in a language for which no dictionary is set. */
  inOtherLanguages: number;
}

/** A file as it was when its findings were drawn. */
export interface Snapshot extends Decoded {
  bytes: Uint8Array;
}

type Edited = ReadonlyMap<string, { source: string; fixed: Finding[] }>;

/** One pass of the linter over some paths, from which findings are read and fixes made. */
export class Run {
  private byPath: Map<string, Target> | undefined;
  private readonly snapshots = new Map<string, Snapshot | undefined>();

  private constructor(
    readonly loader: ProjectLoader,
    /** The files and folders that were asked for, as absolute paths. */
    readonly paths: readonly string[],
    readonly select: Selection,
    readonly changes: Chosen,
    /** How many findings the baseline hid in each file, when that was last asked. */
    private readonly hidden: ReadonlyMap<string, number>,
  ) {}

  /** By path. A run that only reports does without this map. */
  get targets(): ReadonlyMap<string, Target> {
    this.byPath ??= new Map(this.changes.targets.map((target) => [target.path, target]));
    return this.byPath;
  }

  static async start(opened: Project, options: RunOptions, log: Log): Promise<Run> {
    const paths = resolvePaths(opened, options.paths, log.cwd);
    const [project, changes] = await chooseTargets(opened, paths, options, log);
    if (interruptedRun(project.root))
      log.notices.push('the last fix was interrupted, and may be half done; --undo takes it back');
    const { reportsUnused } = project.linter.profileFor('');
    const readsWholeIndex = reportsUnused || !options.onlyReports;
    const loadsAll = reportsUnused || options.loadsAll;
    return ProjectLoader.use(project, { ...options, readsWholeIndex }, log, (loader) =>
      Run.load(loader, paths, changes, { ...options, loadsAll }),
    );
  }

  private static async load(
    loader: ProjectLoader,
    paths: string[],
    changes: Chosen,
    options: RunOptions,
  ): Promise<Run> {
    const { project, workspace, log } = loader;
    await loadTargets(loader, paths, changes, options);
    // Only a file with a finding can need `.editorconfig`, and a fix brings in no new white space.
    const keys = changes.targets
      .map((target) => target.path)
      .filter((key) => loader.recordOf(key)?.summary.hasResults && workspace.diagnosticsIn(key).length > 0);
    // A finding on a folder's name needs the diagnostics of other files, which can be read only now.
    for (const key of keys)
      if (workspace.diagnosticsIn(key).some(({ reasons }) => reasons?.includes('folderName')))
        workspace.findingsIn(key);
    await loader.saveStamps(changes.targets.every(({ bytes }) => !bytes));
    const hidden = new Map<string, number>();
    const baseline = baselineSelection(project, options.usesBaseline ?? true, log, hidden);
    const selections = [...(await projectSelections(project, keys)), baseline];
    const select = inTurn(changes.selectionFor ? [...selections, changes.selectionFor(keys)] : selections);
    return new Run(loader, paths, select, changes, hidden);
  }

  coverage(): Coverage {
    const { loader } = this;
    const checked = this.changes.targets.map((target) => target.path).filter((key) => loader.recordOf(key));
    return {
      checked: checked.length,
      skipped: this.changes.targets.length - checked.length,
      inBaseline: [...this.hidden.values()].reduce((sum, count) => sum + count, 0),
      unread: checked.filter((key) => loader.recordOf(key)?.summary.isUnread),
      inOtherLanguages: checked.filter((key) => loader.recordOf(key)?.summary.isPassedOver).length,
    };
  }

  covers(file: string): boolean {
    return this.paths.some((given) => isInside(file, given));
  }

  /** Gives nothing if the file can no longer be read. */
  bytesOf(file: string): Uint8Array | undefined {
    try {
      return this.targets.get(relativePath(this.loader.project.root, file))?.bytes ?? readFileSync(onDisk(file));
    } catch {
      return undefined;
    }
  }

  textOf(file: string): string | undefined {
    const bytes = this.bytesOf(file);
    return bytes && decode(bytes)?.text;
  }

  /** Reads a target again, once. Gives nothing, and names the file, if its findings no longer fit its content. */
  snapshotOf(key: string): Snapshot | undefined {
    const target = this.targets.get(key);
    if (!target || this.snapshots.has(key)) return this.snapshots.get(key);
    const bytes = this.bytesOf(target.file);
    const decoded = bytes && hashOf(bytes) === this.loader.hashOf(key) ? decode(bytes) : undefined;
    if (!decoded) this.loader.log.note(target.file, 'not fixed, because it changed after it was read');
    this.snapshots.set(key, bytes && decoded && { ...decoded, bytes });
    return this.snapshots.get(key);
  }

  /** What is reported: `everyFinding`, with one finding for a file's many blanks that have no fix. */
  findings(edited?: Edited, select?: Selection): FileFindings[] {
    const { root, linter } = this.loader.project;
    return this.everyFinding(edited, select).map((each) => ({
      ...each,
      findings: collapseWhitespaceFindings(each.findings, linter.profileFor(relativePath(root, each.file))),
    }));
  }

  /** Sorted by path. `edited` holds the new text and the fixed findings of files that were fixed. */
  everyFinding(edited: Edited = new Map(), select: Selection = this.select): FileFindings[] {
    const { workspace, project, log } = this.loader;
    const reportsUnused = project.linter.profileFor('').reportsUnused && log.errors.length === 0;
    const unusedWords = reportsUnused ? findUnusedWords(project, workspace.vocabulary.usage()) : undefined;
    const files: (FileFindings & { name: string })[] = [];
    for (const { file, path: key } of this.changes.targets) {
      const repair = edited.get(key);
      const found = this.loader.recordOf(key)?.summary.hasResults ? workspace.findingsIn(key) : [];
      const unused = unusedWords?.get(file);
      if (found.length === 0 && !unused && !repair) continue;
      const read = (): string | undefined => repair?.source ?? this.textOf(file);
      const findings = (repair?.fixed ?? [])
        .concat(select(key, found.concat(unused ?? []), read))
        .sort(comparePositions);
      if (findings.length > 0) files.push({ file, name: log.nameOf(file), findings, read });
    }
    return files.sort((a, b) => compareText(a.name, b.name));
  }
}
