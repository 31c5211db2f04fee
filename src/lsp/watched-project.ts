// /src/lsp/watched-project.ts
//
// Keeps the session of one project in step with its settings, and with the disk if it is large.
//
// See /LICENSE for Copyright information

import { isRecent, readSurvey } from '../cache/survey.js';
import { configFilesAbove } from '../project/listing.js';
import { stampFolderOf } from '../project/loader/project-loader.js';
import type { ProjectOptions } from '../project/project.js';
import type { RunOptions } from '../project/run.js';
import { runInBackground } from './background.js';
import { ConfigWatch } from './config-watch.js';
import { Session } from './session.js';

/** A build may write files all the time, and a survey looks at every file. */
const SURVEY_PAUSE_MS = 60_000;

export class WatchedProject {
  /** Why the settings cannot be used. The session then has the last ones that could. */
  error: Error | undefined;
  private session: Session | undefined;
  private watch: ConfigWatch;
  /** The files that the editor has asked about. */
  private readonly files = new Set<string>();
  private isSurveying = false;
  /** The fingerprint of the session for which a survey has just ended. */
  private surveyed: string | undefined;
  private surveyTime = 0;
  private hasChangedOnDisk = false;

  constructor(
    private readonly root: string,
    private readonly projectOptions: ProjectOptions,
    private readonly runOptions: RunOptions,
  ) {
    this.watch = new ConfigWatch(root);
    this.watch.expire();
  }

  get isLoading(): boolean {
    return this.session?.isWaiting === true;
  }

  get isStale(): boolean {
    return this.watch.change() !== undefined;
  }

  /** Has the settings read again at the next use. */
  expire(): void {
    this.watch.expire();
  }

  /** Throws if there have never been settings that work. */
  async sessionFor(file: string): Promise<Session> {
    if (this.files.size < this.files.add(file).size && this.hasUnsurveyedConfig(file)) this.expire();
    await this.update();
    if (!this.session) throw this.error;
    this.watch.watchFoldersAbove(file);
    return this.session;
  }

  async update(): Promise<void> {
    const change = this.watch.change();
    if (!change) return;
    const watch = new ConfigWatch(this.root);
    this.watch.acceptAll();
    // A fault in a list shows again when the session is opened.
    const followLists = (): Promise<boolean> | undefined => this.session?.rereadLists().catch(() => false);
    if (change === 'lists' && !this.error && (await followLists())) return;
    try {
      const known = { files: [...this.files], wasSurveyed: this.surveyed };
      this.session = await Session.open(this.root, this.projectOptions, this.runOptions, known);
    } catch (error) {
      this.error = error as Error;
      // The last good settings follow the lists too.
      await followLists();
      return;
    }
    const { project } = this.session.loader;
    watch.watchProject(project);
    [this.watch, this.error, this.surveyed] = [watch, undefined, undefined];
    const { survey } = project.listing;
    this.surveyTime = survey && isRecent(survey, this.root) ? survey.time : 0;
    this.hasChangedOnDisk ||= this.surveyTime === 0;
    this.surveyIfDue();
  }

  async reread(file: string): Promise<void> {
    this.hasChangedOnDisk = true;
    await this.session?.reread(file);
  }

  surveyIfDue(): void {
    const { session } = this;
    if (!session || this.isSurveying || this.error || this.surveyed !== undefined) return;
    const isOutdated = this.hasChangedOnDisk && Date.now() - this.surveyTime > SURVEY_PAUSE_MS;
    if (session.isWaiting || (session.loader.workspace.isDetached && isOutdated)) void this.survey(session);
  }

  private hasUnsurveyedConfig(file: string): boolean {
    const { survey, configFiles = [] } = this.session?.loader.project.listing ?? {};
    return survey !== undefined && configFilesAbove([file], this.root).some((each) => !configFiles.includes(each));
  }

  private async survey({ loader: { project }, isWaiting }: Session): Promise<void> {
    const { root, projectOptions, runOptions } = this;
    [this.isSurveying, this.hasChangedOnDisk] = [true, false];
    // After a failure the session loads the project itself, and so names the cause.
    await runInBackground({
      folder: root,
      projectOptions,
      runOptions: { ...runOptions, paths: [], loadsAll: true },
    }).catch(() => undefined);
    [this.isSurveying, this.surveyTime] = [false, Date.now()];
    const survey = readSurvey(stampFolderOf(runOptions, root) ?? '', root);
    if (!isWaiting && survey?.indexTime === project.listing.survey?.indexTime) return;
    this.surveyed = project.fingerprint;
    this.expire();
  }
}
