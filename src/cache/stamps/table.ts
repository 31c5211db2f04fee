// /src/cache/stamps/table.ts
//
// See /LICENSE for Copyright information

import type { Stats } from 'node:fs';
import { appendText, type Column, type Columns, textsIn } from './column.js';

/** A file may change again within the tick of its time, and the coarsest file systems tick this slowly. */
const SETTLING_MS = 2000;
/** The fields of a row. Each value adds two: where it starts in its own column, and its length. */
const Field = { Size: 0, Modified: 1, Changed: 2, Inode: 3, Note: 4, Values: 5 } as const;
const NONE = -1;
/** Past this share of dead rows and values, the table is packed. */
const MAX_WASTE = 1 / 4;

export type Signature = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>;

/** Take the stats before reading the file, so that a change during the read shows next time. */
export function signatureOf({ size, mtimeMs, ctimeMs, ino }: Stats, now: number): Signature | undefined {
  return Math.max(mtimeMs, ctimeMs) < now - SETTLING_MS ? { size, mtimeMs, ctimeMs, ino } : undefined;
}

/** The columns that stamps lie in. */
interface Storage {
  keys: Column;
  rows: Column;
  values: Column[];
  width: number;
}

/** What is remembered of one file: a small note, which every run reads, and values, which are read on demand. */
export class Stamp<Note> {
  constructor(
    readonly note: Note,
    private storage: Storage,
    private start: number,
  ) {}

  /** Whether the file has not been touched since it was signed. */
  fits({ size, mtimeMs, ctimeMs, ino }: Signature): boolean {
    const {
      storage: { rows },
      start,
    } = this;
    return (
      rows.double(start + Field.Changed) === ctimeMs &&
      rows.double(start + Field.Modified) === mtimeMs &&
      rows.double(start + Field.Size) === size &&
      rows.double(start + Field.Inode) === ino
    );
  }

  sign(signature: Signature | undefined): void {
    this.set(Field.Size, signature?.size ?? NONE);
    this.set(Field.Modified, signature?.mtimeMs ?? 0);
    this.set(Field.Changed, signature?.ctimeMs ?? 0);
    this.set(Field.Inode, signature?.ino ?? 0);
  }

  /** Gives nothing for a value that is not set. */
  lengthOf(kind: number): number | undefined {
    const length = this.get(Field.Values + kind * 2 + 1);
    return length === NONE ? undefined : length;
  }

  value(kind: number): Uint8Array | undefined {
    const [start, length] = [this.get(Field.Values + kind * 2), this.lengthOf(kind)];
    return length === undefined ? undefined : this.storage.values[kind].view(start, start + length);
  }

  setValue(kind: number, bytes: Uint8Array | undefined): void {
    const old = this.lengthOf(kind) === bytes?.length ? this.value(kind) : undefined;
    if (bytes && old && Buffer.compare(bytes, old) === 0) return;
    this.set(Field.Values + kind * 2, bytes ? this.storage.values[kind].append(bytes) : 0);
    this.set(Field.Values + kind * 2 + 1, bytes?.length ?? NONE);
  }

  /** Its values can still be read afterwards. */
  retire(): void {
    this.set(Field.Note, NONE);
  }

  /** Takes over the signature and the values of another stamp. */
  copy(other: Stamp<Note>): void {
    for (let field = 0; field < Field.Note; field++) this.set(field, other.get(field));
    for (const kind of this.storage.values.keys()) this.setValue(kind, other.value(kind));
  }

  /** Points this object at the row of its copy, so that callers who hold it keep a valid stamp after the table is packed. */
  moveTo({ storage, start }: Stamp<Note>): void {
    [this.storage, this.start] = [storage, start];
  }

  private get(field: number): number {
    return this.storage.rows.double(this.start + field);
  }

  private set(field: number, value: number): void {
    if (this.get(field) !== value) this.storage.rows.setDouble(this.start + field, value);
  }
}

/** Stamps by key. Rows and values are only ever appended, so a change touches few pages. */
export class StampTable<Note> {
  readonly stamps = new Map<string, Stamp<Note>>();
  private storage: Storage;
  /** Most files share their note with many others, so each is stored once. */
  private readonly noteIds = new Map<string, number>();

  /** Each stamp has one value of each kind. */
  constructor(
    private readonly columns: Columns,
    private readonly kinds: readonly string[],
  ) {
    this.storage = this.storageOf((name) => columns.get(name));
    const { keys, rows, width } = this.storage;
    const texts = textsIn(columns.get('notes'));
    const notes: Note[] = JSON.parse(`[${texts.join()}]`);
    for (const [id, text] of texts.entries()) this.noteIds.set(text, id);
    rows.view();
    textsIn(keys).forEach((key, row) => {
      const id = rows.double(row * width + Field.Note);
      if (id !== NONE) this.stamps.set(key, new Stamp(notes[id], this.storage, row * width));
    });
  }

  /** The new stamp has no signature and no values. */
  put(key: string, note: Note): Stamp<Note> {
    this.stamps.get(key)?.retire();
    const stamp = this.addRow(key, note);
    this.stamps.set(key, stamp);
    return stamp;
  }

  delete(key: string): void {
    this.stamps.get(key)?.retire();
    this.stamps.delete(key);
  }

  /** Drops the dead rows and values, if they are many. */
  pack(): void {
    const { rows, values, width } = this.storage;
    let live = this.stamps.size * width * 8;
    for (const stamp of this.stamps.values())
      for (let kind = 0; kind < values.length; kind++) live += stamp.lengthOf(kind) ?? 0;
    if (live >= values.reduce((sum, { length }) => sum + length, rows.length) * (1 - MAX_WASTE)) return;
    for (const column of values) column.view();
    this.storage = this.storageOf((name) => this.columns.renew(name));
    this.columns.renew('notes');
    this.noteIds.clear();
    for (const [key, stamp] of this.stamps) {
      const copy = this.addRow(key, stamp.note);
      copy.copy(stamp);
      stamp.moveTo(copy);
    }
  }

  private storageOf(columnOf: (name: string) => Column): Storage {
    const width = Field.Values + this.kinds.length * 2;
    return { keys: columnOf('keys'), rows: columnOf('rows'), values: this.kinds.map(columnOf), width };
  }

  private addRow(key: string, note: Note): Stamp<Note> {
    const { storage, noteIds } = this;
    const text = JSON.stringify(note);
    if (!noteIds.has(text)) appendText(this.columns.get('notes'), text);
    const id = noteIds.get(text) ?? noteIds.size;
    noteIds.set(text, id);
    appendText(storage.keys, key);
    const start = storage.rows.extend(storage.width * 8) / 8;
    for (let field = 0; field < storage.width; field++) storage.rows.setDouble(start + field, NONE);
    storage.rows.setDouble(start + Field.Note, id);
    return new Stamp(note, storage, start);
  }
}
