// /src/lsp/session.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Tag } from '../../checks/check.js';
import { hasTag } from '../../checks/registry.js';
import type { LineNotice } from '../engine/analysis.js';
import { collapseWhitespaceFindings } from '../engine/collapse-whitespace.js';
import { DirectiveWriter } from '../engine/directive-edits.js';
import type { Finding, Selection } from '../engine/finding.js';
import { fixUntilStable } from '../engine/fixes/fix-loop.js';
import type { Profile } from '../engine/profile.js';
import { marksOf } from '../engine/renames/marks.js';
import type { Plan } from '../engine/renames/plan.js';
import { SearchedFile } from '../engine/renames/searched-file.js';
import { mayNeedRename, type Origin, type Subject, subjectsOf } from '../engine/renames/subjects.js';
import { attributesReaderFor } from '../ownership/disk/file-attributes.js';
import { isFile, isOutside, relativePath } from '../project/files/io.js';
import { Log } from '../project/files/log.js';
import { DEFAULT_MAX_FILE_SIZE, ProjectLoader, stampFolderOf } from '../project/loader/project-loader.js';
import { toTarget } from '../project/loader/targets.js';
import { openProject, type ProjectOptions } from '../project/project.js';
import { planInProject } from '../project/renames/planner.js';
import type { RunOptions } from '../project/run.js';
import { entriesFor } from '../project/scope/baseline.js';
import { baselineSelection, inTurn, projectSelections } from '../project/scope/selections.js';
import { withFindingsAccepted } from '../project/writing/baseline.js';
import type { Rewrite } from '../project/writing/replace.js';
import { comparePositions, Document } from '../text/document.js';
import type { OpenText } from './origin.js';
import { withoutPersonalWords } from './personal-words.js';

/** From so many files on, loading the project is worth an early answer without it. */
const SLOW_TO_LOAD = 200;

/**
 * One project, with the editor's texts standing in for the files that it has open. A small project is loaded here. A large
 * one is loaded on another thread, and its session rests on the survey which that leaves.
 */
export class Session {
  /** The paths of the last walk, while that still holds. */
  private walked: Set<string> | undefined;
  private readonly opened = new Set<string>();
  /** The open files that git was asked about. That is done after a change on disk, and not at every keystroke. */
  private readonly placed = new Set<string>();
  private baseline: Selection | undefined;

  /** A session that `isWaiting` for a survey gives only the findings that need no other file. */
  private constructor(
    readonly loader: ProjectLoader,
    private readonly options: RunOptions,
    readonly isWaiting: boolean,
  ) {}

  /** `files` are open. `wasSurveyed` is the fingerprint for which a survey has just ended, so that it is no use to wait. */
  static async open(
    root: string,
    projectOptions: ProjectOptions,
    options: RunOptions,
    { files, wasSurveyed }: { files: readonly string[]; wasSurveyed: string | undefined },
  ): Promise<Session> {
    const log = new Log(root);
    const folder = stampFolderOf(options, root);
    const project = await openProject(
      projectOptions,
      log,
      folder ? { folder, files: wasSurveyed ? [] : files, acceptsOld: true } : undefined,
    );
    const loaderOptions = { ...options, onProgress: undefined, readsWholeIndex: true };
    const loader = await ProjectLoader.use(project, loaderOptions, log, (opened) => opened);
    const needsSurvey = folder !== undefined && project.listing.isLarge && !loader.workspace.isDetached;
    const session = new Session(loader, options, needsSurvey && wasSurveyed !== project.fingerprint);
    // A broken baseline is an error of the settings.
    session.outsideBaseline();
    return session;
  }

  /** Whether the next findings will have to wait until the project is loaded. */
  get isAboutToLoad(): boolean {
    const { project, workspace } = this.loader;
    return !this.isWaiting && !workspace.isDetached && (project.walk?.files.length ?? 0) >= SLOW_TO_LOAD;
  }

  /** Follows a change to the allowed words or the baseline. Gives false if that takes a new session. */
  async rereadLists(): Promise<boolean> {
    const { project, log } = this.loader;
    const config = await project.resolver.resolve([]);
    if (config.fingerprint !== project.fingerprint) return false;
    this.baseline = baselineSelection(project, this.usesBaseline, log);
    this.loader.useWordsOf({ ...project, ...config });
    return true;
  }

  /** Of the text that was last checked. */
  remarksOn(open: OpenText): LineNotice[] {
    const { notices = [], errors = [] } = this.loader.recordOf(this.keyOf(open))?.summary ?? {};
    return [...errors.map((message) => ({ line: 1, message })), ...notices];
  }

  /** With `isAlone`, it gives only the findings that need no other file. */
  async findingsIn(open: OpenText, isAlone = false): Promise<Finding[]> {
    return [...this.marksIn(open, await this.everyFinding(open, isAlone)).keys()];
  }

  /** The names, messages and documents that some of the findings of `findingsIn` lie in. */
  async subjectsAt(open: OpenText, chosen: readonly Finding[]): Promise<Subject[]> {
    if (this.isWaiting || open.saved !== open.file || !chosen.some(mayNeedRename)) return [];
    const findings = await this.findingsIn(open);
    const document = new Document(this.keyOf(open), open.text);
    const language = this.loader.project.linter.languageOf(document, open.languageName);
    const isChosen = ({ finding }: Origin): boolean => chosen.some((each) => comparePositions(each, finding) === 0);
    return subjectsOf([{ document, language, findings }], () => true).flatMap((subject) => {
      const origins = subject.origins.filter(isChosen);
      return origins.length > 0 ? { ...subject, origins } : [];
    });
  }

  /** `unsaved` gives the editor's text of a file, if it has the file open. */
  async planRenames(subjects: readonly Subject[], unsaved: (file: string) => string | undefined): Promise<Plan[]> {
    if (subjects.length === 0) return [];
    const { loader } = this;
    await this.loadRest();
    return planInProject(subjects, {
      loader,
      select: inTurn([...(await projectSelections(loader.project, [])), this.outsideBaseline()]),
      reasonOutside: () => undefined,
      unsaved: (key) => unsaved(path.resolve(loader.project.root, key)),
    });
  }

  async fixedText(open: OpenText): Promise<string> {
    const { workspace } = this.loader;
    const key = await this.load(open, this.isWaiting);
    if (key === undefined || (this.isWaiting && workspace.needsProject(key))) return open.text;
    const repair = fixUntilStable(workspace, [key], () => open.text, await this.selectionFor(key, open)).get(key);
    if (repair) workspace.update(key, open.text);
    return repair?.source ?? open.text;
  }

  directiveWriterFor(open: OpenText): DirectiveWriter {
    const document = new Document(this.keyOf(open), open.text);
    const language = this.loader.project.linter.languageOf(document, open.languageName);
    return new DirectiveWriter(document, language, this.profileOf(open));
  }

  canAccept(open: OpenText): boolean {
    return this.usesBaseline && open.saved === open.file && !isOutside(this.keyOf(open));
  }

  /** Plans adding a finding to the baseline. One that stands for many lines takes them all along. */
  async accepting(open: OpenText, isChosen: (finding: Finding) => boolean): Promise<Rewrite> {
    const all = await this.everyFinding(open);
    const shown = collapseWhitespaceFindings(all, this.profileOf(open));
    const [, chosen] = [...this.marksIn(open, all)].find(([mark]) => isChosen(mark)) ?? [];
    if (!chosen || !this.canAccept(open)) throw new Error('that finding is gone');
    const accepted = all.includes(chosen) ? [chosen] : all.filter((finding) => !shown.includes(finding));
    return withFindingsAccepted(this.loader.project.root, entriesFor(this.keyOf(open), accepted, open.text));
  }

  /** Goes back to what the disk has, for a file that was closed, changed or deleted. */
  async reread(file: string): Promise<void> {
    const { project, seen } = this.loader;
    // Any file may say whose another one is, as a licence does.
    this.placed.clear();
    // The baseline follows a file that has moved.
    if (!isFile(file)) this.baseline = undefined;
    const target = toTarget(project, file, false);
    if (!target) return;
    const wasOpen = this.opened.delete(target.path);
    seen.delete(target.path);
    const isKnown = this.walked?.has(target.path) ?? (wasOpen && this.loader.workspace.isDetached);
    if (isKnown && isFile(file)) await this.loader.load([target], new Log(project.root), true);
    if (seen.has(target.path) || (isOutside(target.path) && !wasOpen)) return;
    // Only a walk can tell whether a new file is ignored, and what a folder held.
    this.walked = undefined;
    project.walk = undefined;
    for (const key of seen) if (!this.opened.has(key)) seen.delete(key);
  }

  private get usesBaseline(): boolean {
    return this.options.usesBaseline ?? true;
  }

  private outsideBaseline(): Selection {
    this.baseline ??= baselineSelection(this.loader.project, this.usesBaseline, this.loader.log);
    return this.baseline;
  }

  private keyOf({ file }: OpenText): string {
    return relativePath(this.loader.project.root, file);
  }

  private profileOf(open: OpenText): Profile {
    return this.loader.project.linter.profileFor(this.keyOf(open));
  }

  private marksIn(open: OpenText, findings: Finding[]): Map<Finding, Finding> {
    const read = (): SearchedFile =>
      new SearchedFile(this.keyOf(open), open.text, this.loader.project.linter, () => undefined);
    return marksOf(collapseWhitespaceFindings(findings, this.profileOf(open)), read);
  }

  private async loadRest(): Promise<void> {
    if (this.walked) return;
    this.walked = new Set(await this.loader.loadRest());
    await this.loader.saveStamps(false);
  }

  private async everyFinding(open: OpenText, isAlone = false): Promise<Finding[]> {
    const { workspace } = this.loader;
    const key = await this.load(open, isAlone || this.isWaiting);
    if (key === undefined) return [];
    const isPartial = (isAlone || this.isWaiting) && workspace.needsProject(key);
    const findings = isPartial ? workspace.ownFindingsIn(key) : workspace.findingsIn(key);
    return (await this.selectionFor(key, open))(key, findings, () => open.text);
  }

  /** Editors convert line ends as they open a file, and only a whole file needs a header or a final newline. */
  private async selectionFor(key: string, { file, saved }: OpenText): Promise<Selection> {
    const unfit: Tag[] = saved === file ? ['lineEnds'] : ['lineEnds', 'wholeFile', 'header'];
    return inTurn([
      (_key, all) => all.filter(({ check }) => !unfit.some((tag) => hasTag(check, tag))),
      ...(await projectSelections(this.loader.project, [key])),
      this.outsideBaseline(),
      (_key, all) => withoutPersonalWords(all),
    ]);
  }

  private async load(
    { file, saved = file, text, languageName }: OpenText,
    isAlone: boolean,
  ): Promise<string | undefined> {
    const { project, workspace } = this.loader;
    const target = toTarget(project, saved, true) && toTarget(project, file, true);
    if (!target || text.length > (this.options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE)) return undefined;
    workspace.languageNames.set(target.path, languageName);
    workspace.update(
      target.path,
      text,
      this.placed.has(target.path) ? undefined : attributesReaderFor(project).of([target])[0],
    );
    this.placed.add(target.path);
    this.opened.add(target.path);
    this.loader.seen.add(target.path);
    if (!isAlone && !workspace.isDetached && workspace.needsProject(target.path)) await this.loadRest();
    return target.path;
  }
}
