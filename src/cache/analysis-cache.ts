// /src/cache/analysis-cache.ts
//
// Keeps a workspace between runs.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Reason } from '../../checks/reasons.js';
import type { FileAnalysis, Summary } from '../engine/analysis.js';
import type { LocatedDiagnostic } from '../engine/finding.js';
import type { FileAttributes } from '../engine/fixes/applicability.js';
import { type FileRecord, Workspace } from '../engine/workspace.js';
import type { Project } from '../project/project.js';
import { ColumnStorage } from './column-storage.js';
import { fromBytes, pack, toBytes, unpack } from './packing.js';
import { Columns } from './stamps/column.js';
import { DamagedIndex } from './stamps/index-file.js';
import { StampStore } from './stamps/store.js';
import { type Signature, type Stamp, StampTable } from './stamps/table.js';
import { haveReadsChanged, storeReads } from './stored-reads.js';
import { removeSurvey, writeSurvey } from './survey.js';

/** What a stamp holds in unpacked form. A binary file has neither field, and a skipped file has only its reasons. */
export interface StampHeader {
  reasons?: Reason[];
  summary?: Summary;
  /** The allowed words under which the file was analysed. Under others, the stamp holds only as evidence. */
  wordsKey?: string;
}

export type FileStamp = Stamp<StampHeader>;

const Value = { hashes: 0, analysis: 1, fileCounts: 2, diagnostics: 3 } as const;
const KINDS = Object.keys(Value);
const EMPTY = new Uint8Array();

export function hashIn(stamp: FileStamp): string {
  return Buffer.from(stamp.value(Value.hashes) ?? EMPTY).toString('base64');
}

/** A record that lies in its stamp. It keeps no analysis that it unpacks, so that no run holds those of all files at once. */
export class StampedRecord implements FileRecord {
  attributes: FileAttributes | undefined = undefined;
  private resolved: LocatedDiagnostic[] | undefined = undefined;

  /** `fresh` spares unpacking what this run has packed. */
  constructor(
    readonly summary: Summary,
    readonly stamp: FileStamp,
    private readonly fresh?: FileAnalysis,
  ) {}

  analysis(): FileAnalysis {
    return this.fresh ?? unpack(this.stamp.value(Value.analysis) ?? EMPTY);
  }

  get fileCounts(): Uint8Array | undefined {
    return this.stamp.value(Value.fileCounts);
  }

  set fileCounts(fileCounts: Uint8Array | undefined) {
    this.stamp.setValue(Value.fileCounts, fileCounts);
  }

  get diagnostics(): LocatedDiagnostic[] | undefined {
    const length = this.resolved ? undefined : this.stamp.lengthOf(Value.diagnostics);
    if (length === 0) return [];
    if (length !== undefined) this.resolved = fromBytes(this.stamp.value(Value.diagnostics) ?? EMPTY);
    return this.resolved;
  }

  set diagnostics(diagnostics: LocatedDiagnostic[] | undefined) {
    this.resolved = diagnostics;
    this.stamp.setValue(Value.diagnostics, diagnostics && (diagnostics.length > 0 ? toBytes(diagnostics) : EMPTY));
  }
}

/** Keeps a workspace in stamps, and those between runs. A saved stamp has an analysis only if its words are in the vocabulary. */
export class AnalysisCache {
  readonly workspace: Workspace;
  readonly store: StampStore<StampHeader> | undefined;
  private readonly table: StampTable<StampHeader>;
  private readonly columns: Columns;

  /** Without a folder, nothing outlives the run. With `isNew`, nothing of an earlier run is read. */
  constructor(
    private readonly folder: string | undefined,
    private readonly project: Pick<Project, 'root' | 'fingerprint' | 'linter' | 'reads' | 'listing'>,
    { unsafeFixes, isNew }: { unsafeFixes?: boolean; isNew?: boolean },
  ) {
    const { root, fingerprint, linter } = project;
    const exists = (key: string): boolean => this.exists(key);
    this.store = folder
      ? new StampStore({ folder, project: root, fingerprint, kinds: KINDS, exists }, isNew)
      : undefined;
    this.columns = this.store?.columns ?? new Columns();
    this.table = this.store?.table ?? new StampTable(this.columns, KINDS);
    const { survey } = project.listing;
    const isSurveyed = survey?.fingerprint === fingerprint && survey.indexTime === this.store?.loadedAt && !isNew;
    const files = new Map<string, FileRecord>();
    this.table.stamps.forEach((stamp, key) => {
      if (stamp.note.summary) files.set(key, new StampedRecord(stamp.note.summary, stamp));
    });
    try {
      if (haveReadsChanged(this.columns, root)) throw new DamagedIndex('a file that a check has read has changed');
      this.workspace = new Workspace(linter, unsafeFixes, new ColumnStorage(this.columns), files, isSurveyed);
    } catch (error) {
      this.store?.close();
      throw error;
    }
  }

  /** Gives nothing for a stamp whose words have left the workspace, because only reading the file brings them back. */
  stampOf(key: string): FileStamp | undefined {
    const record = this.workspace.files.get(key);
    if (record) return record instanceof StampedRecord ? record.stamp : undefined;
    const stamp = this.table.stamps.get(key);
    return stamp?.note.summary ? undefined : stamp;
  }

  put(
    key: string,
    note: StampHeader,
    hash: string,
    signature: Signature | undefined,
    analysis?: Uint8Array,
  ): FileStamp {
    const stamp = this.table.put(key, note);
    stamp.sign(signature);
    stamp.setValue(Value.hashes, Buffer.from(hash, 'base64'));
    stamp.setValue(Value.analysis, analysis);
    return stamp;
  }

  /** `isSeen` tells the files that are known to exist. */
  async save(isSeen: (key: string) => boolean): Promise<void> {
    const { workspace, store, table } = this;
    if (!store || !this.columns.isChanged) return;
    table.stamps.forEach(({ note }, key) => {
      if (!isSeen(key) && !this.exists(key)) workspace.delete(key);
      else if (!note.summary || workspace.files.has(key)) return;
      table.delete(key);
    });
    workspace.flush();
    const { root, reads } = this.project;
    storeReads(this.columns, root, reads);
    workspace.files.forEach((record, key) => {
      if (!(record instanceof StampedRecord)) this.putUnsaved(key, record);
    });
    if (workspace.vocabulary.isWornOut) store.remove();
    // What the checks of another process have read is not known here.
    else await store.save((stamp) => reads.size === 0 && stamp.lengthOf(Value.fileCounts) === undefined);
  }

  /** A survey that did not fit the settings is removed, so that the next run walks and writes a new one. */
  async saveSurvey(isWhole: boolean): Promise<void> {
    const { folder, store } = this;
    const { root, fingerprint, listing } = this.project;
    const { time, gitTime, configFiles } = listing;
    if (!folder || !store || !listing.isLarge) return;
    if (listing.survey) removeSurvey(folder, root);
    else if (isWhole)
      await writeSurvey(folder, root, { time, gitTime, configFiles, fingerprint, indexTime: store.loadedAt });
  }

  /** A text that no file has, such as an editor's, needs a stamp too, because its words are in the sum. */
  private putUnsaved(key: string, record: FileRecord): void {
    const { summary, fileCounts } = record;
    const stamp = this.put(key, { reasons: summary.reasons, summary }, '', undefined, pack(record.analysis(), false));
    stamp.setValue(Value.fileCounts, fileCounts);
  }

  private exists(key: string): boolean {
    return existsSync(path.resolve(this.project.root, key));
  }
}
