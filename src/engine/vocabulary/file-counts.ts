// /src/engine/vocabulary/file-counts.ts
//
// See /LICENSE for Copyright information

const MAX_BYTES_PER_ITEM = 10;
const DIGIT_BITS = 8;
const DIGITS = 2 ** DIGIT_BITS;
const PLACES = new Int32Array(DIGITS);

/** One pass of a radix sort over pairs of an id and a count. The built-in sort takes several times as long. */
function sortByDigit(from: Int32Array, to: Int32Array, length: number, shift: number): void {
  const places = PLACES.fill(0);
  for (let at = 0; at < length; at += 2) places[(from[at] >> shift) & (DIGITS - 1)] += 2;
  for (let digit = 1; digit < DIGITS; digit++) places[digit] += places[digit - 1];
  for (let at = length - 2; at >= 0; at -= 2) {
    const digit = (from[at] >> shift) & (DIGITS - 1);
    places[digit] -= 2;
    to[places[digit]] = from[at];
    to[places[digit] + 1] = from[at + 1];
  }
}

/**
 * Writes down what a file added to the counts, so that it can be taken away without its words. The ids are sorted, and
 * each is written as the step from the one before, which takes about two bytes.
 */
export class FileCountsWriter {
  /** Each id, then its count. */
  private items = new Int32Array(2 ** 10);
  private spare = new Int32Array(2 ** 10);
  private length = 0;
  private idBits = 0;

  add(id: number, count: number): void {
    if (this.length === this.items.length) {
      const old = this.items;
      this.items = new Int32Array(old.length * 2);
      this.spare = new Int32Array(old.length * 2);
      this.items.set(old);
    }
    this.items[this.length++] = id;
    this.items[this.length++] = count;
    this.idBits |= id;
  }

  /** Gives the encoded counts, and starts those of the next file. */
  finish(): Uint8Array {
    let { items, spare } = this;
    for (let shift = 0; this.idBits >= 2 ** shift; shift += DIGIT_BITS) {
      sortByDigit(items, spare, this.length, shift);
      [items, spare] = [spare, items];
    }
    const bytes = new Uint8Array((this.length / 2) * MAX_BYTES_PER_ITEM);
    let end = 0;
    for (let at = 0; at < this.length; at += 2) {
      const count = items[at + 1];
      // The lowest bit tells whether a count follows. Most counts are 1.
      end = writeNumber(bytes, end, (at === 0 ? items[0] : items[at] - items[at - 2]) * 2 + Number(count !== 1));
      if (count !== 1) end = writeNumber(bytes, end, count);
    }
    this.length = 0;
    return bytes.subarray(0, end);
  }
}

/** Seven bits a byte, lowest first. Gives the offset after them. */
function writeNumber(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let left = value;
  for (; left > 127; left >>>= 7) bytes[at++] = left | 128;
  bytes[at] = left;
  return at + 1;
}

export function readFileCounts(fileCounts: Uint8Array, visit: (id: number, count: number) => void): void {
  let at = 0;
  const readNumber = (): number => {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = fileCounts[at++];
      value |= (byte & 127) << shift;
    }
    return value;
  };
  for (let id = 0; at < fileCounts.length; ) {
    const step = readNumber();
    id += step >>> 1;
    visit(id, step & 1 ? readNumber() : 1);
  }
}
