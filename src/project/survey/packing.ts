// /src/project/survey/packing.ts
//
// The form in which a file's facts and words cross between threads, and lie in a stamp.
//
// See /LICENSE for Copyright information

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Facts, Summary } from '../../engine/facts.js';
import type { FileRecord } from '../../engine/workspace.js';
import type { WordLists } from '../../spelling/words/file-words.js';

/** One byte tells whether the parts are deflated, and four hold the length of the first. */
const HEAD_LENGTH = 5;

/** Two pieces of JSON. Deflating costs more time than it saves, unless memory is at stake. */
export function pack(record: FileRecord, isTight: boolean): Uint8Array {
  const [facts, words] = [record.facts(), record.words()].map((part) => {
    const bytes = Buffer.from(JSON.stringify(part));
    return isTight ? deflateRawSync(bytes, { level: 4 }) : bytes;
  });
  const packed = new Uint8Array(HEAD_LENGTH + facts.length + words.length);
  packed[0] = Number(isTight);
  new DataView(packed.buffer).setUint32(1, facts.length);
  packed.set(facts, HEAD_LENGTH);
  packed.set(words, HEAD_LENGTH + facts.length);
  return packed;
}

/** It keeps nothing that it unpacks, so that no run holds the words of all files at once. */
export class PackedRecord implements FileRecord {
  constructor(
    readonly summary: Summary,
    readonly packed: Uint8Array,
    public proposals?: FileRecord['proposals'],
  ) {}

  facts(): Facts {
    return this.parse(true);
  }

  words(): WordLists {
    return this.parse(false);
  }

  private parse<Part>(isFirst: boolean): Part {
    const bytes = Buffer.from(this.packed.buffer, this.packed.byteOffset, this.packed.length);
    const cut = HEAD_LENGTH + bytes.readUInt32BE(1);
    const part = isFirst ? bytes.subarray(HEAD_LENGTH, cut) : bytes.subarray(cut);
    return JSON.parse((bytes[0] === 1 ? inflateRawSync(part) : part).toString());
  }
}
