// /src/project/loader/project-loader.ts
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import { AnalysisCache, type FileStamp, hashIn, StampedRecord, type StampHeader } from '../../cache/analysis-cache.js';
import { pack } from '../../cache/packing.js';
import { DamagedIndex } from '../../cache/stamps/index-file.js';
import { type Signature, signatureOf } from '../../cache/stamps/table.js';
import { type FileAttributes, reasonToSkip } from '../../engine/fixes/applicability.js';
import type { FileRecord, Workspace } from '../../engine/workspace.js';
import { attributesReaderFor } from '../../ownership/disk/file-attributes.js';
import { reasonFromPath } from '../../ownership/file-kinds.js';
import { InputError } from '../../text/errors.js';
import { causeOf, onDisk } from '../files/io.js';
import { Log } from '../files/log.js';
import { userFolder } from '../files/user-folder.js';
import type { Project } from '../project.js';
import { type FileResult, type Job, type Outcome, startsAsBinary } from './read-file.js';
import { findTargets, type Target } from './targets.js';
import { runJobs, threadsWorthStarting } from './threads.js';

export const DEFAULT_MAX_FILE_SIZE = 32 * 2 ** 20;

export interface LoaderOptions {
  /** Where stamps are kept, or false for no stamps. */
  stampFolder?: string | false;
  jobs?: number;
  maxFileSize?: number;
  unsafeFixes?: boolean;
  /** Names in the log each file that a stamp stood in for. */
  namesSkipped?: boolean;
  /** Called before files are read, with their total size. */
  onStart?: (bytes: number) => void;
  onProgress?: (done: number, total: number) => void;
}

interface Pending {
  job: Job;
  signature: Signature | undefined;
  size: number;
  stamp: FileStamp | undefined;
}

const NOT_TEXT = 'it is not a text file';
/** From so many bytes of input on, each analysis is kept only in packed form. From the second it is deflated too. */
const PACKED_FROM = 2 ** 24;
const TIGHT_FROM = 2 ** 28;

export function stampFolderOf({ stampFolder }: LoaderOptions, cwd: string): string | undefined {
  if (stampFolder === undefined) return path.join(userFolder('cache'), 'stamps');
  return stampFolder ? path.resolve(cwd, stampFolder) : undefined;
}

/** Fills a workspace with the analysis of files: from stamps where they hold, else by reading the files. */
export class ProjectLoader {
  readonly workspace: Workspace;
  /** The files that this loader has read, or found unchanged. The workspace may hold others. */
  readonly seen = new Set<string>();
  /** The files that it has met and left out, each with the reason. */
  readonly skipped = new Map<string, string>();
  private readonly cache: AnalysisCache;
  private readonly folder: string | undefined;
  private bytes = 0;
  private stop: InputError | undefined;
  /** Whether the workspace holds all files as they are on disk. */
  private isWhole = false;

  /** With `isNew`, the stored stamps are not read. */
  private constructor(
    public project: Project,
    private readonly options: LoaderOptions,
    readonly log: Log,
    isNew = false,
  ) {
    this.folder = stampFolderOf(options, log.cwd);
    this.cache = new AnalysisCache(this.folder, project, { unsafeFixes: options.unsafeFixes, isNew });
    this.workspace = this.cache.workspace;
    if (!this.workspace.isDetached) return;
    // The other files are not looked at, so each counts as lying under the licence of the root.
    const [atRoot] = attributesReaderFor(project).of([{ file: path.join(project.root, 'any'), isNamed: false }]);
    for (const record of this.workspace.files.values()) record.attributes = atRoot;
  }

  /**
   * Gives `work` a loader, and does it again without the stored stamps if they prove damaged. After that, the workspace
   * can answer only what `work` has asked, unless `readsWholeIndex` is set.
   */
  static async use<Result>(
    project: Project,
    options: LoaderOptions & { readsWholeIndex: boolean },
    log: Log,
    work: (loader: ProjectLoader) => Result | Promise<Result>,
  ): Promise<Result> {
    const [errors, notices] = [log.errors.length, log.notices.length];
    let loader: ProjectLoader | undefined;
    try {
      loader = new ProjectLoader(project, options, log);
      if (options.readsWholeIndex) loader.cache.store?.readAll();
      return await work(loader);
    } catch (error) {
      if (!(error instanceof DamagedIndex)) throw error;
    } finally {
      loader?.cache.store?.close();
    }
    [log.errors.length, log.notices.length] = [errors, notices];
    return work(new ProjectLoader(project, options, log, true));
  }

  /** The hash of the content from which a file's findings were drawn. */
  hashOf(key: string): string | undefined {
    const stamp = this.cache.stampOf(key);
    return stamp && hashIn(stamp);
  }

  recordOf(key: string): FileRecord | undefined {
    return this.seen.has(key) ? this.workspace.files.get(key) : undefined;
  }

  /** For a project that differs in its allowed words alone. */
  useWordsOf(project: Project): void {
    this.project = project;
    this.workspace.useLinter(project.linter);
  }

  /** Throws if an expression takes too long, because no word may be scored on the evidence of half a project. */
  async load(targets: readonly Target[], log: Log = this.log, isEvidence = false): Promise<void> {
    const now = Date.now();
    const pending: Pending[] = [];
    const allAttributes = attributesReaderFor(this.project).of(targets);
    for (let at = 0; at < targets.length; at++) {
      try {
        const work = this.plan(targets[at], allAttributes[at], now, log, isEvidence);
        if (work) pending.push(work);
      } catch (error) {
        if (error instanceof DamagedIndex) throw error;
        log.fail(targets[at].file, error);
      }
    }
    this.bytes = pending.reduce((sum, { size }) => sum + size, 0);
    this.options.onStart?.(this.bytes);
    let done = 0;
    const jobs = pending.map(({ job }) => job);
    const manner = {
      threads: this.project.linter.hasCustomChecks ? 1 : (this.options.jobs ?? threadsWorthStarting(this.bytes)),
      isTight: this.bytes >= TIGHT_FROM,
    };
    await runJobs(this.project.linter, jobs, manner, (index, outcome) => {
      this.record(pending[index], outcome, log);
      this.options.onProgress?.(++done, jobs.length);
    });
    if (this.stop) throw this.stop;
  }

  /** Loads the rest of the project as evidence. A file that cannot be read is only no evidence. Gives the paths of the walk. */
  async loadRest(isEvidenceOnly = true): Promise<string[]> {
    const quiet = new Log(this.log.cwd);
    const all = findTargets(this.project, [this.project.root], quiet);
    await this.load(
      all.filter((target) => !this.seen.has(target.path)),
      quiet,
      isEvidenceOnly,
    );
    this.dropUnread(true);
    return all.map((target) => target.path);
  }

  /** Takes out of the evidence what only an earlier run has seen. */
  dropUnread(isWhole: boolean): void {
    this.isWhole = isWhole;
    for (const key of this.workspace.files.keys()) if (!this.seen.has(key)) this.workspace.delete(key);
  }

  /** `isOnDisk` promises that no text has stood in for a file. */
  async saveStamps(isOnDisk: boolean): Promise<void> {
    if (this.workspace.isDetached) return;
    try {
      await this.cache.save((key) => this.seen.has(key) || this.skipped.has(key));
      await this.cache.saveSurvey(this.isWhole && isOnDisk);
    } catch (error) {
      if (error instanceof DamagedIndex) throw error;
      this.log.note(this.folder ?? '', `the stamps were not saved: ${causeOf(error)}`);
    }
  }

  /** Settles a file that needs no reading. Gives the work for any other. */
  private plan(
    target: Target,
    attributes: FileAttributes,
    now: number,
    log: Log,
    isEvidence: boolean,
  ): Pending | undefined {
    const { file, path: key, isNamed, bytes } = target;
    const found = this.cache.stampOf(key);
    // The reasons of a stamp include those of its path, and most stamps have none.
    const reason = found?.note.reasons?.length === 0 ? undefined : reasonFromPath(key);
    const skipReason = reasonToSkip(reason ? [reason] : [], attributes);
    if (skipReason && isNamed) log.note(file, `skipped, because ${skipReason}`);
    if (skipReason) return void this.skipped.set(key, skipReason);
    const stats = bytes ? undefined : statSync(onDisk(file));
    const size = bytes?.length ?? stats?.size ?? 0;
    if (this.isTooLarge(target, size, log)) return undefined;
    // A stamp has no analysis for a file that was skipped when it was made.
    const lacksAnalysis = found?.note.reasons && !found.note.summary && !reasonToSkip(found.note.reasons, attributes);
    const hasOtherWords = !isEvidence && found?.note.summary && found.note.wordsKey !== this.project.wordsKey;
    const stamp = lacksAnalysis || hasOtherWords ? undefined : found;
    if (stats && stamp?.fits(stats)) return this.reuse(target, attributes, stamp, log);
    const job: Job = { file, path: key, isNamed, attributes, bytes, knownHash: stamp && hashIn(stamp) };
    return { job, signature: stats && signatureOf(stats, now), size, stamp };
  }

  private isTooLarge(target: Target, size: number, log: Log): boolean {
    const limit = this.options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE;
    if (size <= limit) return false;
    const cause = `its ${size} bytes are over the limit of ${limit}; raise that with --max-file-size`;
    if (!target.bytes && startsAsBinary(target.file)) this.accept(target, undefined, {});
    else if (target.isNamed) throw new InputError(cause);
    else {
      log.note(target.file, `skipped: ${cause}`);
      this.skipped.set(target.path, cause);
    }
    return true;
  }

  private record({ job, signature, stamp }: Pending, outcome: Outcome, log: Log): void {
    if ('error' in outcome) {
      if (outcome.isTooSlow)
        this.stop ??= new InputError(`${log.nameOf(job.file)}: ${outcome.error}, so the run was stopped`);
      else log.fail(job.file, outcome.error);
    } else if (outcome.result) {
      this.remember(job.path, outcome.hash, signature, outcome.result);
      this.accept(job, job.attributes, outcome.result.note);
    } else if (stamp) {
      if (!job.bytes) stamp.sign(signature);
      this.reuse(job, job.attributes, stamp, log);
    }
  }

  private remember(key: string, hash: string, signature: Signature | undefined, { note, content }: FileResult): void {
    if (!content || !note.summary) {
      this.cache.put(key, note, hash, signature);
      return;
    }
    const { analysis, words } = content;
    const isPacked = analysis instanceof Uint8Array;
    const stamp = this.cache.put(
      key,
      { ...note, wordsKey: this.project.wordsKey },
      hash,
      signature,
      isPacked ? analysis : pack(analysis, this.bytes >= TIGHT_FROM),
    );
    const fresh = isPacked || this.bytes >= PACKED_FROM ? undefined : analysis;
    this.workspace.set(key, new StampedRecord(note.summary, stamp, fresh), words);
  }

  private reuse(target: Target, attributes: FileAttributes, stamp: FileStamp, log: Log): undefined {
    if (this.options.namesSkipped) log.note(target.file, 'skipped, because its stamp is up to date');
    this.accept(target, attributes, stamp.note);
  }

  private accept(
    { file, path: key, isNamed }: Target,
    attributes: FileAttributes | undefined,
    { reasons, summary }: StampHeader,
  ): void {
    if (!reasons && isNamed) this.log.note(file, `skipped, because ${NOT_TEXT}`);
    const record = summary && attributes && !reasonToSkip(summary.reasons, attributes) && this.workspace.files.get(key);
    if (!record) {
      this.workspace.delete(key);
      this.skipped.set(key, (reasons && attributes && reasonToSkip(reasons, attributes)) ?? NOT_TEXT);
      return;
    }
    record.attributes = attributes;
    this.seen.add(key);
  }
}
