// /src/cache/stamps/page-file.ts
//
// See /LICENSE for Copyright information

import { closeSync, fstatSync, openSync, readSync, writevSync } from 'node:fs';
import { crc32 } from 'node:zlib';

/** The zero byte makes every tool take the file for binary data. */
const MAGIC = 'stamps 3\0\0\0\0';
/** The magic text, the checksum of the head, and the lengths of the head's two parts. */
const PREFIX_BYTES = MAGIC.length + 12;

export interface Head {
  fingerprint: string;
  /** Names the base that the pages belong to. */
  base: string;
  columns: [name: string, length: number][];
  /** For each page of each column: its offset and its checksum. In a patch, the offset of one of its own pages is inverted. */
  pages: Int32Array;
}

/** A head, and the pages that follow it. The head has a checksum, and holds those of the pages. */
export class PageFile {
  private constructor(
    private readonly descriptor: number,
    readonly head: Head,
    private readonly bodyStart: number,
  ) {}

  /** Gives nothing for a file that is missing, foreign, or damaged in its head. */
  static open(file: string, fingerprint: string): PageFile | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(file, 'r');
      const [head, length] = readHead(descriptor);
      if (head.fingerprint === fingerprint) return new PageFile(descriptor, head, length);
    } catch {
      // Whatever the cause, it is a miss.
    }
    if (descriptor !== undefined) closeSync(descriptor);
    return undefined;
  }

  /** What cannot be read stays as it is, and fails its checksum. */
  read(bytes: Uint8Array, offset: number): void {
    try {
      readSync(this.descriptor, bytes, 0, bytes.length, this.bodyStart + offset);
    } catch {
      bytes.fill(0);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

function readHead(descriptor: number): [head: Head, length: number] {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  readSync(descriptor, prefix, 0, PREFIX_BYTES, 0);
  const [checksum, pagesLength, textLength] = [0, 4, 8].map((at) => prefix.readUInt32LE(MAGIC.length + at));
  const length = PREFIX_BYTES + pagesLength + textLength;
  if (prefix.toString('latin1', 0, MAGIC.length) !== MAGIC || length > fstatSync(descriptor).size)
    throw new Error('it is no index');
  const bytes = Buffer.alloc(pagesLength + textLength);
  readSync(descriptor, bytes, 0, bytes.length, PREFIX_BYTES);
  if (crc32(bytes) !== checksum) throw new Error('its head is damaged');
  const pages = new Int32Array(bytes.buffer, 0, pagesLength / 4);
  return [{ ...JSON.parse(bytes.toString('utf8', pagesLength)), pages }, length];
}

/** Replaces the file whole. The body comes in pieces, so that nothing large is copied. */
export async function writePageFile(
  file: string,
  { pages, ...rest }: Head,
  body: readonly Uint8Array[],
): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  const text = Buffer.from(JSON.stringify(rest));
  const head = Buffer.concat([new Uint8Array(pages.buffer, pages.byteOffset, pages.byteLength), text]);
  const prefix = Buffer.from(MAGIC.padEnd(PREFIX_BYTES));
  for (const [at, value] of [crc32(head), pages.byteLength, text.length].entries())
    prefix.writeUInt32LE(value, MAGIC.length + at * 4);
  const pieces = [prefix, head, ...body];
  const tmpfileCreated = (temporary: string): void => {
    const descriptor = openSync(temporary, 'w');
    try {
      if (writevSync(descriptor, pieces) < pieces.reduce((sum, { length }) => sum + length, 0))
        throw new Error('they could not be written whole');
    } finally {
      closeSync(descriptor);
    }
  };
  writeFileAtomic.sync(file, Buffer.alloc(0), { fsync: false, tmpfileCreated });
}
