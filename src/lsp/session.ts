// /src/lsp/session.ts
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import type { Tag } from '../../checks/check.js';
import { hasTag } from '../../checks/registry.js';
import type { LineNotice } from '../engine/analysis.js';
import { collapseWhitespaceFindings } from '../engine/collapse-whitespace.js';
import { DirectiveWriter } from '../engine/directive-edits.js';
import type { Finding, Selection } from '../engine/finding.js';
import { fixUntilStable } from '../engine/fixes/fix-loop.js';
import { type Profile, setupOf } from '../engine/profile.js';
import { marksOf } from '../engine/renames/marks.js';
import type { Plan } from '../engine/renames/plan.js';
import { SearchedFile } from '../engine/renames/searched-file.js';
import { mayNeedRename, type Origin, type Subject, subjectsOf } from '../engine/renames/subjects.js';
import { attributesReaderFor } from '../ownership/disk/file-attributes.js';
import { ancestorsOf, isFile, isOutside, relativePath } from '../project/files/io.js';
import { Log } from '../project/files/log.js';
import { BASELINE_NAME } from '../project/files/skipped.js';
import { gitTopOf } from '../project/git/command.js';
import { DEFAULT_MAX_FILE_SIZE, ProjectLoader } from '../project/loader/project-loader.js';
import { toTarget } from '../project/loader/targets.js';
import { openProject, type Project, type ProjectOptions } from '../project/project.js';
import { planInProject } from '../project/renames/planner.js';
import type { RunOptions } from '../project/run.js';
import { entriesFor } from '../project/scope/baseline.js';
import { inTurn, projectSelections } from '../project/scope/selections.js';
import { withFindingsAccepted } from '../project/writing/baseline.js';
import type { Rewrite } from '../project/writing/replace.js';
import { stateOfRead, UNWATCHED } from '../settings/disk/script-reads.js';
import { folderOf, SETTINGS_NAMES } from '../settings/disk/settings-places.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { comparePositions, Document } from '../text/document.js';
import type { OpenText } from './origin.js';
import { withoutPersonalWords } from './personal-words.js';

const GIT_NAMES = ['.gitattributes', '.gitignore', '.gitmodules'];
const STANDING_NAMES = [...SETTINGS_NAMES, DICTIONARY_NAME, BASELINE_NAME, '.editorconfig', ...GIT_NAMES];

/** Whether a file says, for a whole folder, what is ignored or whose it is. */
export function isGitRulesName(file: string): boolean {
  return GIT_NAMES.includes(path.basename(file));
}

export function stateOfFiles(folder: string, names: readonly string[]): string {
  const files = names.map((name) => path.resolve(folder, name)).filter(isFile);
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`).join();
}

/** Changes whenever one of the files that configure a project does. */
export function stateOf(root: string, project: Project | undefined): string {
  const { wordLists, dictionaries } = project?.linter.setup ?? setupOf();
  const hunspell = [...dictionaries.values()].flatMap(({ stem }) => [`${stem}.aff`, `${stem}.dic`]);
  const layers = project?.linter.setup.layers?.map(({ source }) => source) ?? [];
  const names = [
    ...STANDING_NAMES,
    ...layers,
    ...layers.map((source) => path.join(folderOf(source), DICTIONARY_NAME)),
    ...wordLists.keys(),
    ...hunspell,
    ...(project?.inputs ?? []),
    '.git/info/attributes',
  ];
  return stateOfFiles(root, names);
}

/** One project, with the editor's texts standing in for the files that it has open. */
export class Session {
  /** The paths of the last walk, while that still holds. */
  private walked: Set<string> | undefined;
  private readonly opened = new Set<string>();
  /** The open files that git was asked about. That is done after a change on disk, and not at every keystroke. */
  private readonly placed = new Set<string>();
  /** The state of each folder above an open file. */
  private readonly folderStates = new Map<string, string>();
  private readonly readTimes = new Map<string, number>();

  private constructor(
    readonly loader: ProjectLoader,
    private readonly limit: number,
    private readonly usesBaseline: boolean,
  ) {}

  static async open(root: string, projectOptions: ProjectOptions, options: RunOptions): Promise<Session> {
    const log = new Log(root);
    const project = await openProject(projectOptions, log);
    const loader = await ProjectLoader.use(
      project,
      { ...options, onProgress: undefined, readsWholeIndex: true },
      log,
      (opened) => opened,
    );
    return new Session(loader, options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE, options.usesBaseline ?? true);
  }

  /** Whether a file has changed that configures a folder above an open file, or that a check has read. */
  hasChangedInput(): boolean {
    for (const [file, state] of this.loader.project.reads) {
      // Only a file whose time has changed is read again.
      const time = statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
      if (time !== this.readTimes.get(file) && path.basename(file) !== UNWATCHED && stateOfRead(file) !== state)
        return true;
      this.readTimes.set(file, time);
    }
    return [...this.folderStates].some(([folder, state]) => state !== stateOfFiles(folder, STANDING_NAMES));
  }

  /** Of the text that was last checked. */
  remarksOn(open: OpenText): LineNotice[] {
    const { notices = [], errors = [] } = this.loader.recordOf(this.keyOf(open))?.summary ?? {};
    return [...errors.map((message) => ({ line: 1, message })), ...notices];
  }

  async findingsIn(open: OpenText): Promise<Finding[]> {
    return [...this.marksIn(open, await this.everyFinding(open)).keys()];
  }

  /** The names, messages and documents that some of the findings of `findingsIn` lie in. */
  async subjectsAt(open: OpenText, chosen: readonly Finding[]): Promise<Subject[]> {
    if (open.saved !== open.file || !chosen.some(mayNeedRename)) return [];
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
      select: inTurn(await projectSelections(loader.project, [], this.usesBaseline, loader.log)),
      reasonOutside: () => undefined,
      unsaved: (key) => unsaved(path.resolve(loader.project.root, key)),
    });
  }

  async fixedText(open: OpenText): Promise<string> {
    const { workspace } = this.loader;
    const key = await this.load(open);
    if (key === undefined) return open.text;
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
    const target = toTarget(project, file, false);
    if (!target) return;
    const wasOpen = this.opened.delete(target.path);
    seen.delete(target.path);
    if (this.walked?.has(target.path) && isFile(file)) await this.loader.load([target], new Log(project.root));
    if (seen.has(target.path) || (isOutside(target.path) && !wasOpen)) return;
    // Only a walk can tell whether a new file is ignored, and what a folder held.
    this.walked = undefined;
    project.walk = undefined;
    for (const key of seen) if (!this.opened.has(key)) seen.delete(key);
  }

  private watchFoldersAbove(file: string): void {
    const { root } = this.loader.project;
    const top = gitTopOf(root) ?? root;
    for (const folder of ancestorsOf(path.dirname(file))) {
      if (isOutside(relativePath(top, folder))) break;
      if (!this.folderStates.has(folder)) this.folderStates.set(folder, stateOfFiles(folder, STANDING_NAMES));
    }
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
    await this.loader.saveStamps();
  }

  private async everyFinding(open: OpenText): Promise<Finding[]> {
    const key = await this.load(open);
    if (key === undefined) return [];
    return (await this.selectionFor(key, open))(key, this.loader.workspace.findingsIn(key), () => open.text);
  }

  /** Editors convert line ends as they open a file, and only a whole file needs a header or a final newline. */
  private async selectionFor(key: string, { file, saved }: OpenText): Promise<Selection> {
    const unfit: Tag[] = saved === file ? ['lineEnds'] : ['lineEnds', 'wholeFile', 'header'];
    return inTurn([
      ...(await projectSelections(this.loader.project, [key], this.usesBaseline, this.loader.log)),
      (_key, all) => withoutPersonalWords(all.filter(({ check }) => !unfit.some((tag) => hasTag(check, tag)))),
    ]);
  }

  private async load({ file, saved = file, text, languageName }: OpenText): Promise<string | undefined> {
    const { project, workspace } = this.loader;
    const target = toTarget(project, saved, true) && toTarget(project, file, true);
    if (!target || text.length > this.limit) return undefined;
    workspace.languageNames.set(target.path, languageName);
    if (!this.opened.has(target.path)) this.watchFoldersAbove(file);
    workspace.update(
      target.path,
      text,
      this.placed.has(target.path) ? undefined : attributesReaderFor(project).of([target])[0],
    );
    this.placed.add(target.path);
    this.opened.add(target.path);
    this.loader.seen.add(target.path);
    if (workspace.needsProject(target.path)) await this.loadRest();
    return target.path;
  }
}
