// /stamps/index-file.ts
//
// See /LICENSE for Copyright information

import { hash } from 'node:crypto';
import { closeSync, openSync, readFileSync, writevSync } from 'node:fs';
import { crc32 } from 'node:zlib';

export interface Stamp<Note = unknown, State = unknown> {
  /** The file's size, times and inode, or nothing if they cannot be trusted. */
  signature: string;
  hash: string;
  /** The small part of the value, which every run reads. */
  note?: Note;
  /** Holds only together with the shared parts of the same index. */
  state?: State;
  value: Uint8Array;
}

export interface Index<Note = unknown, State = unknown> {
  stamps: Map<string, Stamp<Note, State>>;
  /** What belongs to all stamps together. Each part starts at a multiple of four bytes. */
  shared: Uint8Array[];
}

type Row<Note, State> = [
  key: string,
  signature: string,
  hash: string,
  length: number,
  note?: Note | null,
  state?: State | null,
];

/** The zero byte makes every tool take the file for binary data. */
const MAGIC = 'stamps 2\0\0\0\0';
const CHECKSUM_END = MAGIC.length + 4;

export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content, 'base64');
}

function paddingAfter(length: number): number {
  return -length & 3;
}

/** Neighbours in one buffer become one piece. Most values of an index that was read are still such. */
function joined(pieces: readonly Uint8Array[]): Uint8Array[] {
  const runs: [ArrayBufferLike, number, number][] = [];
  for (const { buffer, byteOffset, length } of pieces) {
    const last = runs.at(-1);
    if (last?.[0] === buffer && last[1] + last[2] === byteOffset) last[2] += length;
    else if (length > 0) runs.push([buffer, byteOffset, length]);
  }
  return runs.map(([buffer, byteOffset, length]) => new Uint8Array(buffer, byteOffset, length));
}

/**
 * An index is the magic text, a checksum of the rest, a line of JSON with the keys, the shared parts and the values.
 * It is replaced whole. Each shared part is given in pieces, so that nothing large is copied.
 */
export async function writeIndex(
  file: string,
  fingerprint: string,
  stamps: ReadonlyMap<string, Stamp>,
  shared: readonly (readonly Uint8Array[])[] = [],
): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  const rows = [...stamps].map(
    ([key, stamp]): Row<unknown, unknown> => [
      key,
      stamp.signature,
      stamp.hash,
      stamp.value.length,
      stamp.note,
      stamp.state,
    ],
  );
  const lengths = shared.map((pieces) => pieces.reduce((sum, { length }) => sum + length, 0));
  const line = Buffer.from(`${JSON.stringify([fingerprint, lengths, rows])}\n`);
  const padded = (pieces: readonly Uint8Array[], length: number): Uint8Array[] => [
    ...pieces,
    new Uint8Array(paddingAfter(length)),
  ];
  const body = joined([
    ...padded([line], line.length),
    ...shared.flatMap((pieces, at) => padded(pieces, lengths[at])),
    ...[...stamps.values()].map(({ value }) => value),
  ]);
  const head = Buffer.from(MAGIC.padEnd(CHECKSUM_END));
  head.writeUInt32LE(
    body.reduce((sum, piece) => crc32(piece, sum), 0),
    MAGIC.length,
  );
  const tmpfileCreated = (temporary: string): void => {
    const descriptor = openSync(temporary, 'w');
    try {
      writevSync(descriptor, [head, ...body]);
    } finally {
      closeSync(descriptor);
    }
  };
  writeFileAtomic.sync(file, Buffer.alloc(0), { fsync: false, tmpfileCreated });
}

/** A missing, damaged or foreign index reads as an empty one. */
export function readIndex<Note, State>(file: string, fingerprint: string): Index<Note, State> {
  const index: Index<Note, State> = { stamps: new Map(), shared: [] };
  try {
    const bytes = readFileSync(file);
    const isWhole =
      bytes.toString('latin1', 0, MAGIC.length) === MAGIC &&
      bytes.readUInt32LE(MAGIC.length) === crc32(bytes.subarray(CHECKSUM_END));
    let at = bytes.indexOf('\n', CHECKSUM_END) + 1;
    const [writtenFor, lengths, rows]: [string, number[], Row<Note, State>[]] = isWhole
      ? JSON.parse(bytes.toString('utf8', CHECKSUM_END, at))
      : [];
    if (writtenFor !== fingerprint) return index;
    const take = (length: number): Uint8Array => {
      at += length;
      return new Uint8Array(bytes.buffer, bytes.byteOffset + at - length, length);
    };
    for (const length of lengths) {
      at += paddingAfter(at);
      index.shared.push(take(length));
    }
    at += paddingAfter(at);
    for (const [key, signature, contentHash, length, note, state] of rows) {
      index.stamps.set(key, {
        signature,
        hash: contentHash,
        note: note ?? undefined,
        state: state ?? undefined,
        value: take(length),
      });
    }
    return index;
  } catch {
    return { stamps: new Map(), shared: [] };
  }
}
