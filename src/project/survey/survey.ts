// /src/project/survey/survey.ts
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../../stamps/index-file.js';
import { signatureOf } from '../../../stamps/store.js';
import { reasonToSkip, type Standing } from '../../engine/grant/grant.js';
import { ownerByPath } from '../../engine/grant/ownership.js';
import { type FileRecord, Workspace } from '../../engine/workspace.js';
import type { WordLists } from '../../spelling/words/file-words.js';
import { decode } from '../../text/encoding.js';
import { InputError } from '../../text/errors.js';
import { causeOf, userFolder } from '../files/io.js';
import { Log } from '../files/log.js';
import type { Project } from '../setup/project.js';
import { type Examination, examineText, type Job, type Outcome, startsAsBinary } from './examine.js';
import { type FileStamp, Memory } from './memory.js';
import { PackedRecord, pack } from './packing.js';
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
  signature: string;
  size: number;
  stamp: FileStamp | undefined;
}

/** From so many bytes of input on, records are kept packed, and then deflated too. */
const PACKED_FROM = 2 ** 24;
const TIGHT_FROM = 2 ** 28;

/** Fills a workspace with the facts of files: from stamps where they hold, else by reading the files. */
export class Survey {
  readonly workspace: Workspace;
  /** The hash of the content of each file that this survey has read, or found unchanged. The workspace may hold others. */
  readonly hashes = new Map<string, string>();
  private readonly memory: Memory | undefined;
  private bytes = 0;
  private stop: InputError | undefined;

  constructor(
    readonly project: Project,
    private readonly options: SurveyOptions,
    readonly log: Log,
  ) {
    const { stampFolder = path.join(userFolder('cache'), 'stamps'), unsafeFixes } = options;
    this.memory = stampFolder ? new Memory(path.resolve(log.cwd, stampFolder), project, unsafeFixes) : undefined;
    this.workspace = this.memory?.workspace ?? new Workspace(project.linter, unsafeFixes);
  }

  recordOf(key: string): FileRecord | undefined {
    return this.hashes.has(key) ? this.workspace.files.get(key) : undefined;
  }

  /** Throws if an expression takes too long, because no verdict may be drawn from a survey that was cut short. */
  async load(targets: readonly Target[], log: Log = this.log): Promise<void> {
    const now = Date.now();
    const pending: Pending[] = [];
    const standings = standingsIn(this.project).of(targets);
    for (const [at, target] of targets.entries()) {
      try {
        const work = this.plan(target, standings[at], now, log);
        if (work) pending.push(work);
      } catch (error) {
        log.fail(target.file, error);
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
      all.filter((target) => !this.hashes.has(target.path)),
      quiet,
    );
    this.dropUnread();
    return all.map((target) => target.path);
  }

  /** Takes out of the evidence what only an earlier run has seen. */
  dropUnread(): void {
    for (const key of this.workspace.files.keys()) if (!this.hashes.has(key)) this.workspace.delete(key);
  }

  async saveStamps(): Promise<void> {
    try {
      await this.memory?.save((key) => this.hashes.has(key));
    } catch (error) {
      this.log.note(this.memory?.store.folder ?? '', `the stamps were not saved: ${causeOf(error)}`);
    }
  }

  /** Settles a file that needs no reading. Gives the work for any other. */
  private plan(
    { file, path: key, isNamed, bytes }: Target,
    standing: Standing,
    now: number,
    log: Log,
  ): Pending | undefined {
    const job: Job = { file, path: key, isNamed, standing };
    const owner = ownerByPath(key);
    const reason = reasonToSkip(owner ? [owner] : [], standing);
    if (reason && isNamed) log.note(file, `skipped, because ${reason}`);
    if (reason) return undefined;
    const stats = bytes ? undefined : statSync(file);
    const size = bytes?.length ?? stats?.size ?? 0;
    const limit = this.options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE;
    if (size > limit && !bytes && startsAsBinary(file)) return this.accept(job, '', { note: {} });
    if (size > limit) {
      const cause = `its ${size} bytes are over the limit of ${limit}; raise that with --max-file-size`;
      if (isNamed) throw new InputError(cause);
      log.note(file, `skipped: ${cause}`);
      return undefined;
    }
    if (!stats)
      return bytes && this.accept(job, hashOf(bytes), examineText(this.project.linter, job, decode(bytes)?.text));
    const signature = signatureOf(stats, now);
    const found = this.memory?.store.stamps.get(key);
    // A stamp has no facts for a file that was skipped when it was made.
    const lacksFacts = found?.note?.doubts && !found.note.summary && !reasonToSkip(found.note.doubts, standing);
    const stamp = lacksFacts ? undefined : found;
    job.knownHash = stamp?.hash;
    const work = { job, signature, size, stamp };
    return signature === '' || stamp?.signature !== signature ? work : this.record(work, { hash: stamp.hash }, log);
  }

  private record({ job, signature, stamp }: Pending, outcome: Outcome, log: Log): undefined {
    if ('error' in outcome) {
      if (outcome.isTooSlow)
        this.stop ??= new InputError(`${log.nameOf(job.file)}: ${outcome.error}, so the run was stopped`);
      else log.fail(job.file, outcome.error);
    } else if (outcome.examination) {
      const {
        hash,
        examination: { note, record },
      } = outcome;
      const isKeptPacked = !record || this.bytes >= PACKED_FROM;
      const value =
        outcome.packed ??
        (record && (isKeptPacked || this.memory) ? pack(record, this.bytes >= TIGHT_FROM) : new Uint8Array());
      const kept = isKeptPacked ? note.summary && new PackedRecord(note.summary, value) : record;
      this.memory?.remember(job.path, { signature, hash, note, value }, kept);
      this.accept(job, hash, { note, record: kept }, record?.words());
    } else if (stamp) {
      if (this.options.namesSkipped) log.note(job.file, 'skipped, because its stamp is up to date');
      if (stamp.signature !== signature) this.memory?.store.set(job.path, { ...stamp, signature });
      this.accept(job, stamp.hash, { note: stamp.note ?? {}, record: this.memory?.recordOf(job.path, stamp) });
    }
  }

  private accept(
    { file, path: key, isNamed, standing }: Job,
    hash: string,
    { note, record }: Examination,
    words?: WordLists,
  ): undefined {
    const { workspace } = this;
    if (!note.doubts && isNamed) this.log.note(file, 'skipped, because it is not a text file');
    if (!record || reasonToSkip(record.summary.doubts, standing)) {
      workspace.delete(key);
      return;
    }
    workspace.setStanding(key, standing);
    if (workspace.files.get(key) !== record) workspace.set(key, record, words);
    this.hashes.set(key, hash);
  }
}
