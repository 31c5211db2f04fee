// /src/cache/stamps/index-file.ts
//
// See /LICENSE for Copyright information

import { rmSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { Column, Columns, PAGE_BYTES, pagesFor } from './column.js';
import { type Head, PageFile, writePageFile } from './page-file.js';

/** Every save writes the patch again, so past this share of all pages a new base is the better deal. */
const MAX_PATCHED = 1 / 16;

/** Thrown by whatever reads a column, as soon as it needs a page that fails its checksum. */
export class DamagedIndex extends Error {}

export function patchOf(file: string): string {
  return `${file}.patch`;
}

export function removeIndex(file: string): void {
  for (const each of [patchOf(file), file]) rmSync(each, { force: true });
}

function checksumOf(page: Uint8Array): number {
  return crc32(page) | 0;
}

/** The places of all pages, and the bytes of those that a file must hold itself. */
interface Layout {
  head: Pick<Head, 'columns' | 'pages'>;
  body: Uint8Array[];
}

/** `inBase` has the places of the pages that a patch leaves in its base. Without it, this is the layout of a base. */
function layOut({ byName }: Columns, inBase?: ReadonlyMap<Column, Int32Array>): Layout {
  const columns = [...byName].filter(([, { length }]) => length > 0);
  const pages = new Int32Array(columns.reduce((sum, [, { length }]) => sum + pagesFor(length) * 2, 0));
  const body: Uint8Array[] = [];
  let [start, offset] = [0, 0];
  for (const [, column] of columns) {
    const old = inBase?.get(column) ?? new Int32Array();
    pages.set(old, start);
    for (let page = 0; page * PAGE_BYTES < column.length; page++) {
      const isInBase = page * 2 < old.length && old[page * 2] >= 0;
      if (isInBase && !column.isTouched(page)) continue;
      const bytes = column.view(page * PAGE_BYTES, Math.min(column.length, (page + 1) * PAGE_BYTES));
      const checksum = checksumOf(bytes);
      // A page that was touched is often as it was: an edit adds most of the words that it takes away.
      if (isInBase && checksum === old[page * 2 + 1]) continue;
      pages.set([inBase ? ~offset : offset, checksum], start + page * 2);
      body.push(bytes);
      offset += bytes.length;
    }
    start += pagesFor(column.length) * 2;
  }
  return { head: { columns: columns.map(([name, { length }]) => [name, length]), pages }, body };
}

/**
 * Columns on disk: a base with all pages, and a patch with those that have changed since. Each is replaced whole, and
 * a base is sound without its patch, so processes need no lock.
 */
export class IndexFile {
  readonly columns = new Columns();
  /** The offset and the checksum of each page, for the columns as they were read. */
  private readonly places = new Map<Column, Int32Array>();
  private base: PageFile | undefined;
  private patch: PageFile | undefined;
  private readonly baseName: string | undefined;

  /** An index that is missing or foreign reads as an empty one. */
  constructor(
    private readonly file: string | undefined,
    private readonly fingerprint: string,
  ) {
    if (file === undefined) return;
    this.base = PageFile.open(file, fingerprint);
    this.patch = this.base && PageFile.open(patchOf(file), fingerprint);
    this.baseName = this.base?.head.base;
    const head = this.patch && this.patch.head.base === this.baseName ? this.patch.head : this.base?.head;
    if (!head) return;
    let at = 0;
    for (const [name, length] of head.columns) {
      const places = head.pages.subarray(at, at + pagesFor(length) * 2);
      const column = new Column(length, (bytes, first, end) =>
        this.load(bytes.subarray(0, length), places, first, end),
      );
      this.columns.byName.set(name, column);
      this.places.set(column, places);
      at += places.length;
    }
  }

  /** After this, the columns outlive `close`. */
  readAll(): void {
    for (const column of this.columns.byName.values()) column.view();
  }

  close(): void {
    for (const each of [this.base, this.patch]) each?.close();
    this.base = this.patch = undefined;
  }

  /** `file` may be another than the one that was read. This closes the index, because Windows replaces no open file. */
  async save(file: string): Promise<void> {
    const { fingerprint, columns, baseName } = this;
    const current = file === this.file ? PageFile.open(file, fingerprint) : undefined;
    current?.close();
    const patch = current && current.head.base === baseName ? layOut(columns, this.places) : undefined;
    if (patch && baseName && patch.body.length <= (patch.head.pages.length / 2) * MAX_PATCHED) {
      this.close();
      return writePageFile(patchOf(file), { fingerprint, base: baseName, ...patch.head }, patch.body);
    }
    this.readAll();
    this.close();
    const { head, body } = layOut(columns);
    await writePageFile(file, { fingerprint, base: `${process.pid} ${Date.now()} ${Math.random()}`, ...head }, body);
    rmSync(patchOf(file), { force: true });
  }

  private load(bytes: Uint8Array, places: Int32Array, first: number, end: number): void {
    for (let page = first; page < end; ) {
      const [start, offset] = [page, places[page * 2]];
      // Neighbours in the base are read at once.
      for (page++; page < end && offset >= 0 && places[page * 2] === offset + (page - start) * PAGE_BYTES; ) page++;
      const [source, place] = offset < 0 ? [this.patch, ~offset] : [this.base, offset];
      source?.read(bytes.subarray(start * PAGE_BYTES, page * PAGE_BYTES), place);
    }
    for (let page = first; page < end; page++) {
      if (checksumOf(bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES)) !== places[page * 2 + 1])
        throw new DamagedIndex(`${this.file}: it is damaged`);
    }
  }
}

/** Gives nothing, and closes the index, if the work meets a damaged page. */
export function unlessDamaged<Result>(index: IndexFile, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    index.close();
    if (error instanceof DamagedIndex) return undefined;
    throw error;
  }
}
