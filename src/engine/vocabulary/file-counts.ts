// /src/engine/vocabulary/file-counts.ts
//
// What one file added to the vocabulary, so that it can be taken out again without the file's words.
//
// See /LICENSE for Copyright information

/** An entry's id and its count are sorted as one number, which has this much room for the count. */
const COUNT_RANGE = 2 ** 25;
const MAX_BYTES_PER_ENTRY = 10;

/** Collects the ids of a file's entries with their counts. */
export class FileCounts {
  private readonly entries: number[] = [];

  add(id: number, count: number): void {
    this.entries.push(id * COUNT_RANGE + Math.min(count, COUNT_RANGE - 1));
    if (count >= COUNT_RANGE) this.add(id, count - COUNT_RANGE + 1);
  }

  /** The ids are sorted, and each is written as a varint of the step from the one before. That takes about two bytes. */
  encode(): Uint8Array {
    const bytes = new Uint8Array(this.entries.length * MAX_BYTES_PER_ENTRY);
    let [end, previous] = [0, 0];
    for (const entry of new Float64Array(this.entries).sort()) {
      const id = Math.floor(entry / COUNT_RANGE);
      const count = entry - id * COUNT_RANGE;
      // The lowest bit tells whether a count follows. Most counts are 1.
      end = writeVarint(bytes, end, (id - previous) * 2 + Number(count !== 1));
      if (count !== 1) end = writeVarint(bytes, end, count);
      previous = id;
    }
    return bytes.subarray(0, end);
  }
}

/** Seven bits a byte, lowest first. Gives the offset after them. */
function writeVarint(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let left = value;
  for (; left > 127; left >>>= 7) bytes[at++] = left | 128;
  bytes[at] = left;
  return at + 1;
}

export function readFileCounts(fileCounts: Uint8Array, visit: (id: number, count: number) => void): void {
  let at = 0;
  const readVarint = (): number => {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = fileCounts[at++];
      value |= (byte & 127) << shift;
    }
    return value;
  };
  for (let id = 0; at < fileCounts.length; ) {
    const step = readVarint();
    id += step >>> 1;
    visit(id, step & 1 ? readVarint() : 1);
  }
}
