// /stamps/index-file.ts
//
// See /LICENSE for Copyright information

import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export interface Stamp {
  /** The file's size, times and inode, or nothing if they cannot be trusted. */
  signature: string;
  hash: string;
  value: Uint8Array;
}

type Row = [key: string, signature: string, hash: string, length: number];

/** The zero byte makes every tool take the file for binary data. */
const MAGIC = 'stamps 1\0';
const CHECKSUM_END = MAGIC.length + 44;

export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content, 'base64');
}

/** An index is the magic text, a checksum of the rest, a line of JSON with the keys, and the values. */
export function encodeIndex(fingerprint: string, stamps: ReadonlyMap<string, Stamp>): Buffer {
  const rows = [...stamps].map(([key, stamp]): Row => [key, stamp.signature, stamp.hash, stamp.value.length]);
  const head = Buffer.from(`${MAGIC.padEnd(CHECKSUM_END)}${JSON.stringify([fingerprint, rows])}\n`);
  const bytes = Buffer.concat([head, ...[...stamps.values()].map(({ value }) => value)]);
  bytes.write(hashOf(bytes.subarray(CHECKSUM_END)), MAGIC.length);
  return bytes;
}

/** A missing, damaged or foreign index reads as an empty one. */
export function readIndex(file: string, fingerprint: string): Map<string, Stamp> {
  const stamps = new Map<string, Stamp>();
  try {
    const bytes = readFileSync(file);
    if (bytes.toString('latin1', 0, CHECKSUM_END) !== MAGIC + hashOf(bytes.subarray(CHECKSUM_END))) return stamps;
    let at = bytes.indexOf('\n', CHECKSUM_END) + 1;
    const [writtenFor, rows]: [string, Row[]] = JSON.parse(bytes.toString('utf8', CHECKSUM_END, at));
    for (const [key, signature, contentHash, length] of writtenFor === fingerprint ? rows : []) {
      stamps.set(key, { signature, hash: contentHash, value: bytes.subarray(at, at + length) });
      at += length;
    }
  } catch {
    stamps.clear();
  }
  return stamps;
}
