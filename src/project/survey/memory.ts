// /src/project/survey/memory.ts
//
// Keeps a workspace between runs.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Doubt } from '../../../checks/doubts.js';
import { Columns } from '../../../stamps/column.js';
import { StampStore } from '../../../stamps/store.js';
import { type Signature, type Stamp, StampTable } from '../../../stamps/table.js';
import type { Facts, Summary } from '../../engine/facts.js';
import type { Proposal } from '../../engine/finding.js';
import type { Standing } from '../../engine/grant/grant.js';
import { type FileRecord, Workspace } from '../../engine/workspace.js';
import type { Project } from '../setup/project.js';
import { fromBytes, pack, toBytes, unpack } from './packing.js';

/** Of a binary file nothing is known. One that is not the project's has doubts and no facts, until it is named. */
export interface Note {
  doubts?: Doubt[];
  summary?: Summary;
}

export type FileStamp = Stamp<Note>;

const Value = { hashes: 0, facts: 1, receipts: 2, proposals: 3 } as const;
const KINDS = Object.keys(Value);
const EMPTY = new Uint8Array();

export function hashIn(stamp: FileStamp): string {
  return Buffer.from(stamp.value(Value.hashes) ?? EMPTY).toString('base64');
}

/** A record that lies in its stamp. It keeps no facts that it unpacks, so that no run holds those of all files at once. */
export class StampedRecord implements FileRecord {
  standing: Standing | undefined = undefined;
  private drawn: Proposal[] | undefined = undefined;

  /** `fresh` spares unpacking what this run has packed. */
  constructor(
    readonly summary: Summary,
    readonly stamp: FileStamp,
    private readonly fresh?: Facts,
  ) {}

  facts(): Facts {
    return this.fresh ?? unpack(this.stamp.value(Value.facts) ?? EMPTY);
  }

  get receipt(): Uint8Array | undefined {
    return this.stamp.value(Value.receipts);
  }

  set receipt(receipt: Uint8Array | undefined) {
    this.stamp.setValue(Value.receipts, receipt);
  }

  get proposals(): Proposal[] | undefined {
    const length = this.drawn ? undefined : this.stamp.lengthOf(Value.proposals);
    if (length === 0) return [];
    if (length !== undefined) this.drawn = fromBytes(this.stamp.value(Value.proposals) ?? EMPTY);
    return this.drawn;
  }

  set proposals(proposals: Proposal[] | undefined) {
    this.drawn = proposals;
    this.stamp.setValue(Value.proposals, proposals && (proposals.length > 0 ? toBytes(proposals) : EMPTY));
  }
}

/** Keeps a workspace in stamps, and those between runs. A saved stamp has facts just if its words are in the sum. */
export class Memory {
  readonly workspace: Workspace;
  readonly store: StampStore<Note> | undefined;
  private readonly table: StampTable<Note>;
  private readonly columns: Columns;

  /** Without a folder, nothing outlives the run. With `isNew`, nothing of an earlier run is read. */
  constructor(
    folder: string | undefined,
    private readonly project: Project,
    { unsafeFixes, isNew }: { unsafeFixes?: boolean; isNew?: boolean },
  ) {
    const { root, fingerprint, linter } = project;
    const exists = (key: string): boolean => this.exists(key);
    this.store = folder
      ? new StampStore({ folder, project: root, fingerprint, kinds: KINDS, exists }, isNew)
      : undefined;
    this.columns = this.store?.columns ?? new Columns();
    this.table = this.store?.table ?? new StampTable(this.columns, KINDS);
    const files = new Map<string, FileRecord>();
    this.table.stamps.forEach((stamp, key) => {
      if (stamp.note.summary) files.set(key, new StampedRecord(stamp.note.summary, stamp));
    });
    try {
      this.workspace = new Workspace(linter, unsafeFixes, this.columns, files);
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

  put(key: string, note: Note, hash: string, signature: Signature | undefined, facts?: Uint8Array): FileStamp {
    const stamp = this.table.put(key, note);
    stamp.sign(signature);
    stamp.setValue(Value.hashes, Buffer.from(hash, 'base64'));
    stamp.setValue(Value.facts, facts);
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
    workspace.files.forEach((record, key) => {
      if (!(record instanceof StampedRecord)) this.putUnsaved(key, record);
    });
    if (workspace.vocabulary.isWornOut) store.remove();
    else await store.save((stamp) => stamp.lengthOf(Value.receipts) === undefined);
  }

  /** A text that no file has, such as an editor's, needs a stamp too, because its words are in the sum. */
  private putUnsaved(key: string, record: FileRecord): void {
    const { summary, receipt } = record;
    const stamp = this.put(key, { doubts: summary.doubts, summary }, '', undefined, pack(record.facts(), false));
    stamp.setValue(Value.receipts, receipt);
  }

  private exists(key: string): boolean {
    return existsSync(path.resolve(this.project.root, key));
  }
}
