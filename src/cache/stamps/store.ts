// /src/cache/stamps/store.ts
//
// See /LICENSE for Copyright information

import { mkdirSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Columns, textsIn } from './column.js';
import { shortHashOf } from './hash.js';
import { IndexFile, patchOf, removeIndex, unlessDamaged } from './index-file.js';
import { type Stamp, StampTable } from './table.js';

const MAX_INDEXES_PER_PROJECT = 8;
const MAX_INDEXES = 100;
const MAX_AGE_MS = 30 * 24 * 3600 * 1000;
/** A name that ends in a number is what a killed writer left behind. */
const INDEX_NAME = /^[\da-f]{16}(?:-[\da-f]{16}\.stamps(?:(?:\.patch)?\.\d+)?|\.survey(?:\.\d+)?)$/;
/** How many indexes of other projects are looked at, and how many keys of each. */
const MAX_SIBLINGS = 3;
const SAMPLED_KEYS = 20;

export interface StoreOptions {
  folder: string;
  project: string;
  /** Stands for everything, besides key and content, that decides a value. */
  fingerprint: string;
  /** The kinds of value that a stamp has. */
  kinds: readonly string[];
  /** Whether the project has a file for a key. */
  exists: (key: string) => boolean;
}

export function indexFileOf(folder: string, project: string, fingerprint: string): string {
  return path.join(folder, `${shortHashOf(fingerprint)}-${shortHashOf(project)}.stamps`);
}

/** When the index was last written, or 0 if there is none. */
export function timeOf(file: string): number {
  try {
    return Math.max(...[file, patchOf(file)].map((each) => statSync(each, { throwIfNoEntry: false })?.mtimeMs ?? 0));
  } catch {
    return 0;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/**
 * The index of one project, in a folder of such. Processes that save at once can lose each other's stamps, but never
 * read half of one. Until it is closed or read whole, any read of its columns may throw `DamagedIndex`.
 */
export class StampStore<Note> {
  readonly table: StampTable<Note>;
  private readonly index: IndexFile;
  private readonly file: string;
  /** The time of the index that it has read or written. */
  loadedAt: number;

  /** With `isNew`, what is stored is not read. */
  constructor(
    private readonly options: StoreOptions,
    isNew = false,
  ) {
    const { folder, project, fingerprint, kinds } = options;
    this.file = indexFileOf(folder, project, fingerprint);
    this.loadedAt = timeOf(this.file);
    const borrowed = this.loadedAt === 0 && !isNew ? this.borrow() : undefined;
    const index = borrowed ?? new IndexFile(isNew ? undefined : this.file, fingerprint);
    const table = unlessDamaged(index, () => new StampTable<Note>(index.columns, kinds));
    this.index = table ? index : new IndexFile(undefined, fingerprint);
    this.table = table ?? new StampTable(this.index.columns, kinds);
    if (borrowed) for (const stamp of this.table.stamps.values()) stamp.sign(undefined);
  }

  /** Those of the stamps, and whatever else the caller keeps with them. */
  get columns(): Columns {
    return this.index.columns;
  }

  readAll(): void {
    this.index.readAll();
    this.close();
  }

  close(): void {
    this.index.close();
  }

  /** Has the next run start anew. */
  remove(): void {
    removeIndex(this.file);
  }

  /** Adds the stamps that another process has saved meanwhile, where `standsAlone`. Removes old indexes. */
  async save(standsAlone: (stamp: Stamp<Note>) => boolean): Promise<void> {
    const { file, table } = this;
    mkdirSync(this.options.folder, { recursive: true, mode: 0o700 });
    if (timeOf(file) !== this.loadedAt) this.adopt(new IndexFile(file, this.options.fingerprint), standsAlone);
    table.pack();
    await this.index.save(file);
    if (this.loadedAt === 0) this.removeOldIndexes();
    this.loadedAt = timeOf(file);
  }

  private adopt(other: IndexFile, standsAlone: (stamp: Stamp<Note>) => boolean): void {
    const {
      table,
      options: { kinds, exists },
    } = this;
    const wanted = unlessDamaged(other, () => {
      const stamps = [...new StampTable<Note>(other.columns, kinds).stamps];
      const unknown = stamps.filter(([key, stamp]) => !table.stamps.has(key) && standsAlone(stamp) && exists(key));
      for (const [, stamp] of unknown) for (const kind of kinds.keys()) stamp.value(kind);
      return unknown;
    });
    other.close();
    for (const [key, stamp] of wanted ?? []) table.put(key, stamp.note).copy(stamp);
  }

  /** Newest first. */
  private listIndexes(): { name: string; file: string; time: number }[] {
    const { folder } = this.options;
    return namesIn(folder)
      .filter((name) => INDEX_NAME.test(name))
      .map((name) => ({ name, file: path.join(folder, name), time: timeOf(path.join(folder, name)) }))
      .sort((a, b) => b.time - a.time);
  }

  /** A project without an index may be another checkout of one that has. Only content can prove that. */
  private borrow(): IndexFile | undefined {
    const { fingerprint, exists } = this.options;
    const siblings = this.listIndexes().filter(({ name }) => name.startsWith(shortHashOf(fingerprint)));
    for (const { file } of siblings.slice(0, MAX_SIBLINGS)) {
      const index = new IndexFile(file, fingerprint);
      const keys = unlessDamaged(index, () => textsIn(index.columns.get('keys'))) ?? [];
      const sample = keys.filter((_, at) => at % Math.ceil(keys.length / SAMPLED_KEYS) === 0);
      if (sample.filter(exists).length * 2 > sample.length) return index;
      index.close();
    }
    return undefined;
  }

  private removeOldIndexes(): void {
    const ownName = `-${shortHashOf(this.options.project)}.stamps`;
    let own = 0;
    for (const [rank, { name, file, time }] of this.listIndexes().entries()) {
      if (name.endsWith(ownName)) own++;
      const isSurplus = rank >= MAX_INDEXES || (name.endsWith(ownName) && own > MAX_INDEXES_PER_PROJECT);
      if (isSurplus || time < Date.now() - MAX_AGE_MS) removeIndex(file);
    }
  }
}
