// /stamps/store.ts
//
// See /LICENSE for Copyright information

import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { encodeIndex, readIndex, type Stamp } from './index-file.js';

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
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * Remembers a value for each key and content, in one index file. An index is replaced whole, so processes
 * that save at once can lose each other's stamps, but never read half of one.
 */
export class StampStore {
  private readonly file: string;
  private readonly loadedAt: number;
  private readonly stored: Map<string, Stamp>;
  private readonly changed = new Map<string, Stamp>();
  private borrowed: Map<string, Stamp> | undefined;

  /** `fingerprint` stands for everything, besides key and content, that decides a value. */
  constructor(
    readonly folder: string,
    private readonly project: string,
    private readonly fingerprint: string,
  ) {
    this.file = path.join(folder, `${shortHash(fingerprint)}-${shortHash(project)}.stamps`);
    this.stored = readIndex(this.file, fingerprint);
    this.loadedAt = this.stored.size > 0 ? timeOf(this.file) : 0;
  }

  /** The caller must compare the stamp's signature or hash with the file's. */
  get(key: string): Stamp | undefined {
    if (this.stored.size > 0) return this.changed.get(key) ?? this.stored.get(key);
    this.borrowed ??= this.borrow();
    return this.changed.get(key) ?? this.borrowed.get(key);
  }

  set(key: string, stamp: Stamp): void {
    const old = this.stored.get(key);
    if (old?.value !== stamp.value || old.signature !== stamp.signature) this.changed.set(key, stamp);
  }

  /** Writes what changed, drops the keys that are gone, and removes old indexes. */
  async save(exists: (key: string) => boolean): Promise<void> {
    if (this.changed.size === 0) return;
    const { default: writeFileAtomic } = await import('write-file-atomic');
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const latest = timeOf(this.file) === this.loadedAt ? this.stored : readIndex(this.file, this.fingerprint);
    const kept = [...latest].filter(([key]) => !this.changed.has(key) && exists(key));
    writeFileAtomic.sync(this.file, encodeIndex(this.fingerprint, new Map([...kept, ...this.changed])), {
      fsync: false,
    });
    if (this.stored.size === 0) this.removeOldIndexes();
  }

  /** Newest first. */
  private listIndexes(): { name: string; time: number }[] {
    return readdirSync(this.folder)
      .filter((name) => INDEX_NAME.test(name))
      .map((name) => ({ name, time: timeOf(path.join(this.folder, name)) }))
      .sort((a, b) => b.time - a.time);
  }

  /** A project without an index may be another checkout of one that has. Only content can prove that. */
  private borrow(): Map<string, Stamp> {
    try {
      const sibling = this.listIndexes().find(({ name }) => name.startsWith(shortHash(this.fingerprint)));
      const stamps = sibling
        ? readIndex(path.join(this.folder, sibling.name), this.fingerprint)
        : new Map<string, Stamp>();
      for (const stamp of stamps.values()) stamp.signature = '';
      return stamps;
    } catch {
      return new Map();
    }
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
