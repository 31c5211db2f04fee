// /src/project/survey/survey.ts
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import { DamagedIndex } from '../../../stamps/index-file.js';
import { type Signature, signatureOf } from '../../../stamps/table.js';
import { reasonToSkip, type Standing } from '../../engine/grant/grant.js';
import { ownerByPath } from '../../engine/grant/ownership.js';
import type { FileRecord, Workspace } from '../../engine/workspace.js';
import { InputError } from '../../text/errors.js';
import { causeOf, userFolder } from '../files/io.js';
import { Log } from '../files/log.js';
import type { Project } from '../setup/project.js';
import { type Examination, type Job, type Outcome, startsAsBinary } from './examine.js';
import { type FileStamp, hashIn, Memory, type Note, StampedRecord } from './memory.js';
import { pack } from './packing.js';
import { standingsIn } from './standings.js';
import { findTargets, type Target } from './targets.js';
import { examineAll, threadsWorthStarting } from './threads.js';

export const DEFAULT_MAX_FILE_SIZE = 32 * 2 ** 20;

export interface SurveyOptions {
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

/** From so many bytes of input on, facts are kept only packed, and then deflated too. */
const PACKED_FROM = 2 ** 24;
const TIGHT_FROM = 2 ** 28;

/** Fills a workspace with the facts of files: from stamps where they hold, else by reading the files. */
export class Survey {
  readonly workspace: Workspace;
  /** The files that this survey has read, or found unchanged. The workspace may hold others. */
  readonly seen = new Set<string>();
  /** The files that it has met and left out. */
  private readonly passed = new Set<string>();
  private readonly memory: Memory;
  private readonly folder: string | undefined;
  private bytes = 0;
  private stop: InputError | undefined;

  /** With `isNew`, the stored stamps are not read. */
  private constructor(
    readonly project: Project,
    private readonly options: SurveyOptions,
    readonly log: Log,
    isNew = false,
  ) {
    const { stampFolder = path.join(userFolder('cache'), 'stamps'), unsafeFixes } = options;
    this.folder = stampFolder ? path.resolve(log.cwd, stampFolder) : undefined;
    this.memory = new Memory(this.folder, project, { unsafeFixes, isNew });
    this.workspace = this.memory.workspace;
  }

  /**
   * Gives `work` a survey, and does it again without the stored stamps if they prove damaged. After that, the workspace
   * can answer only what `work` has asked, unless `readsAll` is set.
   */
  static async use<Result>(
    project: Project,
    options: SurveyOptions & { readsAll: boolean },
    log: Log,
    work: (survey: Survey) => Result | Promise<Result>,
  ): Promise<Result> {
    const [errors, notices] = [log.errors.length, log.notices.length];
    let survey: Survey | undefined;
    try {
      survey = new Survey(project, options, log);
      if (options.readsAll) survey.memory.store?.readAll();
      return await work(survey);
    } catch (error) {
      if (!(error instanceof DamagedIndex)) throw error;
    } finally {
      survey?.memory.store?.close();
    }
    [log.errors.length, log.notices.length] = [errors, notices];
    return work(new Survey(project, options, log, true));
  }

  /** The hash of the content from which a file's findings were drawn. */
  hashOf(key: string): string | undefined {
    const stamp = this.memory.stampOf(key);
    return stamp && hashIn(stamp);
  }

  recordOf(key: string): FileRecord | undefined {
    return this.seen.has(key) ? this.workspace.files.get(key) : undefined;
  }

  /** Throws if an expression takes too long, because no verdict may be drawn from a survey that was cut short. */
  async load(targets: readonly Target[], log: Log = this.log): Promise<void> {
    const now = Date.now();
    const pending: Pending[] = [];
    const standings = standingsIn(this.project).of(targets);
    for (let at = 0; at < targets.length; at++) {
      try {
        const work = this.plan(targets[at], standings[at], now, log);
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
      threads: this.options.jobs ?? threadsWorthStarting(this.bytes),
      isTight: this.bytes >= TIGHT_FROM,
    };
    await examineAll(this.project.linter, jobs, manner, (index, outcome) => {
      this.record(pending[index], outcome, log);
      this.options.onProgress?.(++done, jobs.length);
    });
    if (this.stop) throw this.stop;
  }

  /** Loads the rest of the project as evidence. A file that cannot be read is only no evidence. Gives the paths of the walk. */
  async loadRest(): Promise<string[]> {
    const quiet = new Log(this.log.cwd);
    const all = findTargets(this.project, [this.project.root], quiet);
    await this.load(
      all.filter((target) => !this.seen.has(target.path)),
      quiet,
    );
    this.dropUnread();
    return all.map((target) => target.path);
  }

  /** Takes out of the evidence what only an earlier run has seen. */
  dropUnread(): void {
    for (const key of this.workspace.files.keys()) if (!this.seen.has(key)) this.workspace.delete(key);
  }

  async saveStamps(): Promise<void> {
    try {
      await this.memory.save((key) => this.seen.has(key) || this.passed.has(key));
    } catch (error) {
      if (error instanceof DamagedIndex) throw error;
      this.log.note(this.folder ?? '', `the stamps were not saved: ${causeOf(error)}`);
    }
  }

  /** Settles a file that needs no reading. Gives the work for any other. */
  private plan(target: Target, standing: Standing, now: number, log: Log): Pending | undefined {
    const { file, path: key, isNamed, bytes } = target;
    const found = this.memory.stampOf(key);
    // The doubts of a stamp include those of its path, and most stamps have none.
    const owner = found?.note.doubts?.length === 0 ? undefined : ownerByPath(key);
    const reason = reasonToSkip(owner ? [owner] : [], standing);
    if (reason && isNamed) log.note(file, `skipped, because ${reason}`);
    if (reason) return undefined;
    const stats = bytes ? undefined : statSync(file);
    const size = bytes?.length ?? stats?.size ?? 0;
    if (this.isTooLarge(target, size, log)) return undefined;
    // A stamp has no facts for a file that was skipped when it was made.
    const lacksFacts = found?.note.doubts && !found.note.summary && !reasonToSkip(found.note.doubts, standing);
    const stamp = lacksFacts ? undefined : found;
    if (stats && stamp?.fits(stats)) return this.reuse(target, standing, stamp, log);
    const job: Job = { file, path: key, isNamed, standing, bytes, knownHash: stamp && hashIn(stamp) };
    return { job, signature: stats && signatureOf(stats, now), size, stamp };
  }

  private isTooLarge(target: Target, size: number, log: Log): boolean {
    const limit = this.options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE;
    if (size <= limit) return false;
    const cause = `its ${size} bytes are over the limit of ${limit}; raise that with --max-file-size`;
    if (!target.bytes && startsAsBinary(target.file)) this.accept(target, undefined, {});
    else if (target.isNamed) throw new InputError(cause);
    else log.note(target.file, `skipped: ${cause}`);
    return true;
  }

  private record({ job, signature, stamp }: Pending, outcome: Outcome, log: Log): void {
    if ('error' in outcome) {
      if (outcome.isTooSlow)
        this.stop ??= new InputError(`${log.nameOf(job.file)}: ${outcome.error}, so the run was stopped`);
      else log.fail(job.file, outcome.error);
    } else if (outcome.examination) {
      this.remember(job.path, outcome.hash, signature, outcome.examination);
      this.accept(job, job.standing, outcome.examination.note);
    } else if (stamp) {
      if (!job.bytes) stamp.sign(signature);
      this.reuse(job, job.standing, stamp, log);
    }
  }

  private remember(key: string, hash: string, signature: Signature | undefined, { note, content }: Examination): void {
    if (!content || !note.summary) {
      this.memory.put(key, note, hash, signature);
      return;
    }
    const { facts, words } = content;
    const isPacked = facts instanceof Uint8Array;
    const stamp = this.memory.put(key, note, hash, signature, isPacked ? facts : pack(facts, this.bytes >= TIGHT_FROM));
    const fresh = isPacked || this.bytes >= PACKED_FROM ? undefined : facts;
    this.workspace.set(key, new StampedRecord(note.summary, stamp, fresh), words);
  }

  private reuse(target: Target, standing: Standing, stamp: FileStamp, log: Log): undefined {
    if (this.options.namesSkipped) log.note(target.file, 'skipped, because its stamp is up to date');
    this.accept(target, standing, stamp.note);
  }

  private accept(
    { file, path: key, isNamed }: Target,
    standing: Standing | undefined,
    { doubts, summary }: Note,
  ): void {
    if (!doubts && isNamed) this.log.note(file, 'skipped, because it is not a text file');
    const record = summary && standing && !reasonToSkip(summary.doubts, standing) && this.workspace.files.get(key);
    if (!record) {
      this.workspace.delete(key);
      this.passed.add(key);
      return;
    }
    record.standing = standing;
    this.seen.add(key);
  }
}
