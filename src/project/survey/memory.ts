// /src/project/survey/memory.ts
//
// Keeps a workspace between runs.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Doubt } from '../../../checks/doubts.js';
import type { Stamp } from '../../../stamps/index-file.js';
import { StampStore } from '../../../stamps/store.js';
import type { Summary } from '../../engine/facts.js';
import type { Proposal } from '../../engine/finding.js';
import { type FileRecord, type StoredIndex, Workspace } from '../../engine/workspace.js';
import type { Project } from '../setup/project.js';
import { PackedRecord, pack } from './packing.js';

/** Of a binary file nothing is known. One that is not the project's has doubts and no facts, until it is named. */
export interface Note {
  doubts?: Doubt[];
  summary?: Summary;
}

/** A file whose words are in the index has a state: its proposals, or `true` while it has none that hold. */
type State = Proposal[] | true;

export type FileStamp = Stamp<Note, State>;

function numbersIn({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length / 4);
}

function bytesIn({ buffer, byteOffset, byteLength }: Int32Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function indexIn([slots, questions, suspects, rest]: readonly Uint8Array[]): StoredIndex {
  const vocabulary = { slots: numbersIn(slots), rest: JSON.parse(new TextDecoder().decode(rest)) };
  return { vocabulary, questions: numbersIn(questions), suspects: numbersIn(suspects) };
}

export class Memory {
  readonly workspace: Workspace;
  readonly store: StampStore<Note, State>;
  /** The record that each stamp stands for. Any other record comes from a text that no file has. */
  private readonly stamped = new Map<string, FileRecord>();

  constructor(
    folder: string,
    private readonly project: Project,
    unsafeFixes: boolean | undefined,
  ) {
    this.store = new StampStore(folder, project.root, project.fingerprint);
    const { stamps, shared } = this.store;
    for (const [key, { note, state, value }] of stamps) {
      if (note?.summary && state)
        this.stamped.set(key, new PackedRecord(note.summary, value, state === true ? undefined : state));
    }
    this.workspace = new Workspace(
      project.linter,
      unsafeFixes,
      shared.length > 0 ? indexIn(shared) : undefined,
      new Map(this.stamped),
    );
  }

  /** The record of a stamp that still holds. It is the workspace's own, if that has not been replaced. */
  recordOf(key: string, { note, value }: FileStamp): FileRecord | undefined {
    const known = this.stamped.get(key);
    const record =
      known && known === this.workspace.files.get(key) ? known : note?.summary && new PackedRecord(note.summary, value);
    if (record) this.stamped.set(key, record);
    return record;
  }

  remember(key: string, stamp: FileStamp, record: FileRecord | undefined): void {
    this.store.set(key, stamp);
    if (record) this.stamped.set(key, record);
    else this.stamped.delete(key);
  }

  /** `isSeen` tells the files that are known to exist. */
  async save(isSeen: (key: string) => boolean): Promise<void> {
    const { workspace, store } = this;
    const exists = (key: string): boolean => isSeen(key) || existsSync(path.resolve(this.project.root, key));
    if (!store.isChanged && [...store.stamps].every(([key, { state }]) => state === this.stateOf(key))) return;
    for (const key of [...store.stamps.keys()].filter((each) => !exists(each))) {
      workspace.delete(key);
      store.stamps.delete(key);
    }
    workspace.settle();
    for (const [key, record] of workspace.files) {
      if (this.stamped.get(key) !== record)
        this.remember(
          key,
          {
            signature: '',
            hash: '',
            note: { doubts: record.summary.doubts, summary: record.summary },
            value: pack(record, false),
          },
          record,
        );
    }
    for (const [key, stamp] of store.stamps) stamp.state = this.stateOf(key);
    const { slots, rest } = workspace.vocabulary.stored;
    const numbers = [[slots], workspace.questions.stored(), workspace.suspects.stored()];
    await store.save([...numbers.map((pieces) => pieces.map(bytesIn)), [Buffer.from(JSON.stringify(rest))]], exists);
  }

  private stateOf(key: string): State | undefined {
    const record = this.workspace.files.get(key);
    return record && (record.proposals ?? true);
  }
}
