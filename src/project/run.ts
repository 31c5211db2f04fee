// /src/project/run.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unusedIgnore } from '../../checks/unused-ignore.js';
import { withCountedBlanks } from '../engine/counted.js';
import type { Finding, Selection } from '../engine/finding.js';
import { comparePositions } from '../text/document.js';
import { decode } from '../text/encoding.js';
import { compareText } from '../text/lines.js';
import { isFile, isOutside, relativePath } from './files/io.js';
import type { Log } from './files/log.js';
import { BASELINE_NAME } from './files/skipped.js';
import { readBaseline, selectOutsideBaseline } from './scope/baseline.js';
import type { Changes } from './scope/changes.js';
import { selectByEditorConfig } from './scope/editorconfig.js';
import { findUnusedWords } from './scope/unused-words.js';
import { isDeferred, type Project, withSettingsFor } from './setup/project.js';
import { Survey, type SurveyOptions } from './survey/survey.js';
import { findHookTargets, findTargets, resolvePaths, type Target, toTarget, withoutSkipped } from './survey/targets.js';

export interface RunOptions extends SurveyOptions {
  /** Files and folders, from the current folder. */
  paths: readonly string[];
  since?: string;
  staged?: boolean;
  /** Set where a hook's runner gave the paths. They are checked just as a walk would check them. */
  isHook?: boolean;
  /** Stands in for the content of the one path. */
  content?: Uint8Array;
  usesBaseline?: boolean;
  /** Loads the whole project even if no suspect needs it. */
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

/** The filters that hold for every front end: `.editorconfig`, then the baseline. */
export async function standingSelections(
  project: Project,
  paths: readonly string[],
  usesBaseline: boolean,
  log: Log,
): Promise<Selection[]> {
  const file = path.join(project.root, BASELINE_NAME);
  const baseline = usesBaseline ? readBaseline(file, log.nameOf(file)) : [];
  return [await selectByEditorConfig(project.root, paths, project.linter.checks), selectOutsideBaseline(baseline)];
}

export function inTurn(selections: readonly Selection[]): Selection {
  return (key, findings, read) => selections.reduce((left, select) => select(key, left, read), findings);
}

type Edited = ReadonlyMap<string, { source: string; fixed: Finding[] }>;
type Chosen = Partial<Changes> & { targets: Target[] };

async function chooseTargets(project: Project, paths: string[], options: RunOptions, log: Log): Promise<Chosen> {
  const { content, since, staged = false } = options;
  if (content) {
    const target = toTarget(project, paths[0], true);
    return { targets: target ? [{ ...target, bytes: content }] : [] };
  }
  const find = options.isHook ? findHookTargets : findTargets;
  if (since === undefined && !staged) return { targets: find(project, paths, log) };
  const changes = (await import('./scope/changes.js')).findChanges(project, paths, since, staged, log);
  if (!options.isHook) return changes;
  const walked = new Map(find(project, paths.filter(existsSync), log).map((target) => [target.path, target]));
  const targets = changes.targets.flatMap(({ path: key, bytes }) => {
    const target = walked.get(key);
    return target ? [{ ...target, bytes }] : [];
  });
  return { ...changes, targets };
}

/** Only the targets tell which folders' scripts may run, and those may exclude some of the targets in turn. */
async function withDeferredSettings(opened: Project, chosen: Chosen): Promise<[Project, Chosen]> {
  if (opened.deferred.length === 0) return [opened, chosen];
  const waiting = chosen.targets.filter((target) => isDeferred(opened, target.path));
  const checked = withoutSkipped(opened.root, waiting).map((target) => target.path);
  const project = await withSettingsFor(opened, checked);
  return [project, { ...chosen, targets: chosen.targets.filter((target) => !project.linter.isExcluded(target.path)) }];
}

/** One pass of the linter over some paths, from which findings are read and fixes made. */
export class Run {
  private byPath: Map<string, Target> | undefined;

  private constructor(
    readonly survey: Survey,
    /** The files and folders that were asked for, as absolute paths. */
    readonly paths: readonly string[],
    readonly select: Selection,
    readonly changes: Chosen,
  ) {}

  /** By path. A run that only reports does without this map. */
  get targets(): ReadonlyMap<string, Target> {
    this.byPath ??= new Map(this.changes.targets.map((target) => [target.path, target]));
    return this.byPath;
  }

  static async start(opened: Project, options: RunOptions, log: Log): Promise<Run> {
    const paths = resolvePaths(opened, options.paths, log.cwd);
    const [project, changes] = await withDeferredSettings(opened, await chooseTargets(opened, paths, options, log));
    const reportsUnused = project.linter.profileFor('').enabled.has(unusedIgnore.name);
    const readsAll = reportsUnused || !options.onlyReports;
    const loadsAll = reportsUnused || options.loadsAll;
    return Survey.use(project, { ...options, readsAll }, log, (survey) =>
      Run.over(survey, paths, changes, { ...options, loadsAll }),
    );
  }

  private static async over(survey: Survey, paths: string[], changes: Chosen, options: RunOptions): Promise<Run> {
    const { project, workspace, log } = survey;
    const { targets } = changes;
    await survey.load(targets);
    const isEmpty = paths.length > 0 && !changes.repository && !targets.some((each) => survey.recordOf(each.path));
    // Named files that are excluded or binary are a hook's daily fare, and those have their own notices.
    if (isEmpty && log.errors.length === 0 && !paths.every(isFile) && !options.content) {
      log.notices.push("no files were checked: all are ignored, excluded, binary, or not the project's own");
    }
    const hasAll = !changes.repository && !options.content && paths.includes(project.root);
    // In a linked worktree, a commit message lies outside the project that it speaks of.
    const needsAll = ({ path: key }: Target): boolean =>
      (!isOutside(key) || key.includes('/.git/')) && survey.seen.has(key) && workspace.needsProject(key);
    if (!hasAll && (options.loadsAll || targets.some(needsAll))) await survey.loadRest();
    else if (hasAll || targets.some((target) => workspace.needsProject(target.path))) survey.dropUnread();
    // Only a file with a finding can need `.editorconfig`, and a fix brings in no new white space.
    const keys: string[] = [];
    for (const { file, path: key, isNamed } of targets) {
      const summary = survey.recordOf(key)?.summary;
      if (summary?.hasObservations && workspace.proposalsIn(key).length > 0) keys.push(key);
      if (isNamed && summary?.isUnread && project.linter.profileFor(key).readsAll) {
        log.note(file, 'there is no reader for its kind, so its words were checked as plain text, without fixes');
      }
      if (summary?.remarks) for (const { line, message } of summary.remarks) log.note(`${file}:${line}`, message);
    }
    await survey.saveStamps();
    const selections = await standingSelections(project, keys, options.usesBaseline ?? true, log);
    const select = inTurn(changes.selectionFor ? [...selections, changes.selectionFor(keys)] : selections);
    return new Run(survey, paths, select, changes);
  }

  /** How many targets were checked, and those of them whose text no reader knows. */
  coverage(): { checked: number; unread: string[] } {
    const { survey } = this;
    const checked = this.changes.targets.map((target) => target.path).filter((key) => survey.recordOf(key));
    return { checked: checked.length, unread: checked.filter((key) => survey.recordOf(key)?.summary.isUnread) };
  }

  covers(file: string): boolean {
    return this.paths.some((given) => !isOutside(relativePath(given, file)));
  }

  /** Gives nothing if the file can no longer be read. */
  bytesOf(file: string): Uint8Array | undefined {
    try {
      return this.targets.get(relativePath(this.survey.project.root, file))?.bytes ?? readFileSync(file);
    } catch {
      return undefined;
    }
  }

  textOf(file: string): string | undefined {
    const bytes = this.bytesOf(file);
    return bytes && decode(bytes)?.text;
  }

  /** What is reported: `everyFinding`, with one finding for a file's many blanks that have no fix. */
  findings(edited?: Edited): FileFindings[] {
    const { root, linter } = this.survey.project;
    return this.everyFinding(edited).map((each) => ({
      ...each,
      findings: withCountedBlanks(each.findings, linter.profileFor(relativePath(root, each.file))),
    }));
  }

  /** Sorted by path. `edited` holds the new text and the fixed findings of files that were fixed. */
  everyFinding(edited: Edited = new Map()): FileFindings[] {
    const { workspace, project, log } = this.survey;
    const reportsUnused = project.linter.profileFor('').enabled.has(unusedIgnore.name) && log.errors.length === 0;
    const idleWords = reportsUnused ? findUnusedWords(project, workspace.vocabulary) : undefined;
    const files: (FileFindings & { name: string })[] = [];
    for (const { file, path: key } of this.changes.targets) {
      const repair = edited.get(key);
      const found = this.survey.recordOf(key)?.summary.hasObservations ? workspace.findingsIn(key) : [];
      const idle = idleWords?.get(file);
      if (found.length === 0 && !idle && !repair) continue;
      const read = (): string | undefined => repair?.source ?? this.textOf(file);
      const findings = (repair?.fixed ?? [])
        .concat(this.select(key, found.concat(idle ?? []), read))
        .sort(comparePositions);
      if (findings.length > 0) files.push({ file, name: log.nameOf(file), findings, read });
    }
    return files.sort((a, b) => compareText(a.name, b.name));
  }
}
