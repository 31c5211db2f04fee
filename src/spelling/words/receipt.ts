// /src/spelling/words/receipt.ts
//
// See /LICENSE for Copyright information

/** An id and a count share one number, so that they sort together. No file has a word this often. */
const COUNT_RANGE = 2 ** 25;
const MOST_BYTES_PER_ITEM = 10;

/**
 * Writes down what a file added to the counts, so that it can be taken away without its words. The ids are sorted, and
 * each is written as the step from the one before, which takes about two bytes.
 */
export class ReceiptWriter {
  private items = new Float64Array(2 ** 10);
  private length = 0;

  add(id: number, count: number): void {
    if (this.length === this.items.length) {
      const old = this.items;
      this.items = new Float64Array(old.length * 2);
      this.items.set(old);
    }
    this.items[this.length++] = id * COUNT_RANGE + count;
  }

  /** Gives the receipt, and starts the next. */
  finish(): Uint8Array {
    const items = this.items.subarray(0, this.length).sort();
    const bytes = new Uint8Array(items.length * MOST_BYTES_PER_ITEM);
    let end = 0;
    let previous = 0;
    for (let at = 0; at < items.length; at++) {
      const id = Math.floor(items[at] / COUNT_RANGE);
      const count = items[at] - id * COUNT_RANGE;
      // The lowest bit tells whether a count follows. Most counts are 1.
      end = writeNumber(bytes, end, (id - previous) * 2 + Number(count !== 1));
      if (count !== 1) end = writeNumber(bytes, end, count);
      previous = id;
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

export function readReceipt(receipt: Uint8Array, visit: (id: number, count: number) => void): void {
  let at = 0;
  const readNumber = (): number => {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = receipt[at++];
      value |= (byte & 127) << shift;
    }
    return value;
  };
  for (let id = 0; at < receipt.length; ) {
    const step = readNumber();
    id += step >>> 1;
    visit(id, step & 1 ? readNumber() : 1);
  }
}
