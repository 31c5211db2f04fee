// /src/project/survey/survey.ts
//
// See /LICENSE for Copyright information

import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { hashOf, type Stamp } from '../../../stamps/index-file.js';
import { StampStore, signatureOf } from '../../../stamps/store.js';
import { reasonToSkip, type Standing } from '../../engine/grant/grant.js';
import { ownerByPath } from '../../engine/grant/ownership.js';
import { Workspace } from '../../engine/workspace.js';
import { InputError } from '../../text/errors.js';
import { causeOf, userFolder } from '../files/io.js';
import { Log } from '../files/log.js';
import type { Project } from '../setup/project.js';
import { type Examination, examineBytes, type Job, type Outcome, startsAsBinary } from './examine.js';
import { pack, unpack } from './packing.js';
import { standingsIn } from './standings.js';
import { findTargets, type Target } from './targets.js';
import { examineAll, threadsWorthStarting } from './threads.js';
import { type Hashes, settleVerdicts, VERDICTS_KEY } from './verdicts.js';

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
  stamp: (Stamp & { examination: Examination }) | undefined;
}

/** Fills a workspace with the facts of files: from stamps where they hold, else by reading the files. */
export class Survey {
  readonly workspace: Workspace;
  /** For each file that has facts, the hashes that they come from. */
  readonly hashes = new Map<string, Hashes>();
  private readonly stamps: StampStore | undefined;

  constructor(
    readonly project: Project,
    private readonly options: SurveyOptions,
    readonly log: Log,
  ) {
    const { stampFolder = path.join(userFolder('cache'), 'stamps') } = options;
    this.workspace = new Workspace(project.linter, options.unsafeFixes);
    if (stampFolder)
      this.stamps = new StampStore(path.resolve(log.cwd, stampFolder), project.root, project.fingerprint);
  }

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
    const bytes = pending.reduce((sum, { size }) => sum + size, 0);
    this.options.onStart?.(bytes);
    let done = 0;
    const jobs = pending.map(({ job }) => job);
    await examineAll(this.project.linter, jobs, this.options.jobs ?? threadsWorthStarting(bytes), (index, outcome) => {
      this.record(pending[index], outcome, log);
      this.options.onProgress?.(++done, jobs.length);
    });
  }

  /** Loads the rest of the project as evidence. A file that cannot be read is only no evidence. */
  async loadRest(): Promise<void> {
    const quiet = new Log(this.log.cwd);
    const all = findTargets(this.project, [this.project.root], quiet);
    await this.load(
      all.filter((target) => !this.workspace.factsOf(target.path)),
      quiet,
    );
  }

  /** Call it once all files are loaded, and before any is edited. */
  settleVerdicts(paths: readonly string[]): void {
    const { workspace, hashes, stamps } = this;
    if (stamps && paths.some((key) => workspace.needsProject(key))) settleVerdicts(workspace, paths, hashes, stamps);
  }

  async saveStamps(): Promise<void> {
    const { stamps, project } = this;
    try {
      await stamps?.save(
        (key) => key === VERDICTS_KEY || this.hashes.has(key) || existsSync(path.resolve(project.root, key)),
      );
    } catch (error) {
      this.log.note(stamps?.folder ?? '', `the stamps were not saved: ${causeOf(error)}`);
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
    if (size > limit && !bytes && startsAsBinary(file)) {
      this.accept(job, '', {});
      return undefined;
    }
    if (size > limit) {
      const cause = `its ${size} bytes are over the limit of ${limit}; raise that with --max-file-size`;
      if (isNamed) throw new InputError(cause);
      log.note(file, `skipped: ${cause}`);
      return undefined;
    }
    if (bytes) this.accept(job, hashOf(bytes), examineBytes(this.project.linter, job, bytes));
    if (!stats) return undefined;
    const signature = signatureOf(stats, now);
    const found = this.stamps?.get(key);
    const stamped = found && unpack(found.value);
    // A stamp has no facts for a file that was skipped when it was made.
    const lacksFacts = stamped?.doubts && !stamped.facts && !reasonToSkip(stamped.doubts, standing);
    const stamp = found && stamped && !lacksFacts ? { ...found, examination: stamped } : undefined;
    const work = { job: { ...job, knownHash: stamp?.hash }, signature, size, stamp };
    if (signature === '' || stamp?.signature !== signature) return work;
    this.record(work, { hash: stamp.hash }, log);
    return undefined;
  }

  private record({ job, signature, stamp }: Pending, outcome: Outcome, log: Log): void {
    if ('error' in outcome) {
      // Verdicts must not be drawn from a survey that was cut short.
      if (outcome.isTooSlow) this.log.fail(job.file, `${outcome.error}, so the run was stopped`);
      else log.fail(job.file, outcome.error);
      return;
    }
    const { hash, packed, examination = packed && unpack(packed) } = outcome;
    if (examination) {
      this.stamps?.set(job.path, { signature, hash, value: packed ?? pack(examination) });
      this.accept(job, hash, examination);
    } else if (stamp) {
      if (this.options.namesSkipped) log.note(job.file, 'skipped, because its stamp is up to date');
      this.stamps?.set(job.path, { signature, hash, value: stamp.value });
      this.accept(job, hash, stamp.examination);
    }
  }

  private accept(job: Job, content: string, { facts, wordHashes, doubts }: Examination): void {
    if (!doubts && job.isNamed) this.log.note(job.file, 'skipped, because it is not a text file');
    if (!facts || !wordHashes || reasonToSkip(facts.doubts, job.standing)) return;
    this.workspace.setStanding(job.path, job.standing);
    this.workspace.set(job.path, facts);
    this.hashes.set(job.path, { content, names: wordHashes.names, prose: wordHashes.prose });
  }
}
