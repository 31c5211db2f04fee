// /stamps/store.ts
//
// See /LICENSE for Copyright information

import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { type Index, readIndex, type Stamp, writeIndex } from './index-file.js';

/** A file may change again within the tick of its time, and the coarsest file systems tick this slowly. */
const SETTLING_MS = 2000;
const MAX_INDEXES_PER_PROJECT = 8;
const MAX_INDEXES = 100;
const MAX_AGE_MS = 30 * 24 * 3600 * 1000;
/** A name that ends in a number is what a killed writer left behind. */
const INDEX_NAME = /^[\da-f]{16}-[\da-f]{16}\.stamps(?:\.\d+)?$/;

/** Take the stats before reading the file, so that a change during the read shows next time. */
export function signatureOf({ size, mtimeMs, ctimeMs, ino }: Stats, now: number): string {
  return Math.max(mtimeMs, ctimeMs) < now - SETTLING_MS ? `${size} ${mtimeMs} ${ctimeMs} ${ino}` : '';
}

function shortHash(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 16);
}

function timeOf(file: string): number {
  try {
    return statSync(file).mtimeMs;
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
 * Remembers a value for each key and content, in one index file. An index is replaced whole, so processes
 * that save at once can lose each other's stamps, but never read half of one.
 */
export class StampStore<Note, State> {
  /** The caller must compare a stamp's signature or hash with the file's. */
  readonly stamps: Map<string, Stamp<Note, State>>;
  readonly shared: readonly Uint8Array[];
  isChanged = false;
  private readonly file: string;
  private loadedAt: number;

  /** `fingerprint` stands for everything, besides key and content, that decides a value. */
  constructor(
    readonly folder: string,
    private readonly project: string,
    private readonly fingerprint: string,
  ) {
    this.file = path.join(folder, `${shortHash(fingerprint)}-${shortHash(project)}.stamps`);
    const time = timeOf(this.file);
    const own = readIndex<Note, State>(this.file, fingerprint);
    this.loadedAt = own.stamps.size > 0 ? time : 0;
    ({ stamps: this.stamps, shared: this.shared } = own.stamps.size > 0 ? own : this.borrow());
  }

  set(key: string, stamp: Stamp<Note, State>): void {
    this.stamps.set(key, stamp);
    this.isChanged = true;
  }

  /** Keeps the stamps of keys that only another process has seen, without their state, and removes old indexes. */
  async save(shared: readonly (readonly Uint8Array[])[], exists: (key: string) => boolean): Promise<void> {
    const { file, fingerprint, stamps } = this;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    for (const [key, stamp] of timeOf(file) === this.loadedAt ? [] : readIndex<Note, State>(file, fingerprint).stamps) {
      if (!stamps.has(key) && exists(key)) stamps.set(key, { ...stamp, state: undefined });
    }
    await writeIndex(file, fingerprint, stamps, shared);
    if (this.loadedAt === 0) this.removeOldIndexes();
    this.loadedAt = timeOf(file);
    this.isChanged = false;
  }

  /** Newest first. */
  private listIndexes(): { name: string; time: number }[] {
    return namesIn(this.folder)
      .filter((name) => INDEX_NAME.test(name))
      .map((name) => ({ name, time: timeOf(path.join(this.folder, name)) }))
      .sort((a, b) => b.time - a.time);
  }

  /** A project without an index may be another checkout of one that has. Only content can prove that. */
  private borrow(): Index<Note, State> {
    const sibling = this.listIndexes().find(({ name }) => name.startsWith(shortHash(this.fingerprint)));
    const index = readIndex<Note, State>(path.join(this.folder, sibling?.name ?? ''), this.fingerprint);
    for (const stamp of index.stamps.values()) stamp.signature = '';
    return index;
  }

  private removeOldIndexes(): void {
    const ownName = `-${shortHash(this.project)}.stamps`;
    let own = 0;
    for (const [rank, { name, time }] of this.listIndexes().entries()) {
      if (name.endsWith(ownName)) own++;
      const isSurplus = rank >= MAX_INDEXES || (name.endsWith(ownName) && own > MAX_INDEXES_PER_PROJECT);
      if (isSurplus || time < Date.now() - MAX_AGE_MS) rmSync(path.join(this.folder, name), { force: true });
    }
  }
}
