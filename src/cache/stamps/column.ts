// /src/cache/stamps/column.ts
//
// It does no I/O, so that the engine can keep its tables in it.
//
// See /LICENSE for Copyright information

export const PAGE_BYTES = 4096;
const PAGE_SHIFT = Math.log2(PAGE_BYTES);
/** Room for what an edit adds, so that a column seldom has to move. Memory that is never touched costs nothing. */
const SPARE_PAGES = 16;

const Page = { Clean: 0, Missing: 1, Touched: 2 } as const;

/** Puts the stored pages from `first` up to `end` into their places. */
export type PageLoader = (bytes: Uint8Array, first: number, end: number) => void;

export function pagesFor(length: number): number {
  return Math.ceil(length / PAGE_BYTES);
}

/** An array that grows, of which a page is loaded only when it is needed, and saved only if it was touched. */
export class Column {
  private bytes = new Uint8Array();
  private ints = new Int32Array();
  private doubles = new Float64Array();
  private pages = new Uint8Array();

  /** `length` counts bytes. Without a loader they are zero. */
  constructor(
    public length = 0,
    private readonly loader?: PageLoader,
  ) {
    this.reserve(length);
    this.pages.fill(loader ? Page.Missing : Page.Touched, 0, pagesFor(length));
  }

  int(index: number): number {
    if (this.pages[index >>> (PAGE_SHIFT - 2)] === Page.Missing) this.load(index * 4, index * 4 + 4);
    return this.ints[index];
  }

  setInt(index: number, value: number): void {
    if (this.pages[index >>> (PAGE_SHIFT - 2)] !== Page.Touched) this.touch(index * 4, index * 4 + 4);
    this.ints[index] = value;
  }

  double(index: number): number {
    if (this.pages[index >>> (PAGE_SHIFT - 3)] === Page.Missing) this.load(index * 8, index * 8 + 8);
    return this.doubles[index];
  }

  setDouble(index: number, value: number): void {
    if (this.pages[index >>> (PAGE_SHIFT - 3)] !== Page.Touched) this.touch(index * 8, index * 8 + 8);
    this.doubles[index] = value;
  }

  /** For reading only. */
  view(start = 0, end = this.length): Uint8Array {
    this.load(start, end);
    return this.bytes.subarray(start, end);
  }

  /** For reading only. */
  allInts(): Int32Array {
    this.load(0, this.length);
    return this.ints.subarray(0, this.length / 4);
  }

  /** Adds so many zero bytes, and gives their offset. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.bytes.length) this.reserve((start + count) * 1.5);
    this.length += count;
    this.touch(start, this.length);
    return start;
  }

  /** Gives the offset of the new bytes. */
  append(bytes: Uint8Array): number {
    const start = this.extend(bytes.length);
    this.bytes.set(bytes, start);
    return start;
  }

  get isChanged(): boolean {
    return this.pages.includes(Page.Touched);
  }

  isTouched(page: number): boolean {
    return this.pages[page] === Page.Touched;
  }

  private load(start: number, end: number): void {
    const { pages } = this;
    for (let page = start >>> PAGE_SHIFT; page * PAGE_BYTES < end; page++) {
      const first = page;
      while (page * PAGE_BYTES < end && pages[page] === Page.Missing) page++;
      if (page === first) continue;
      this.loader?.(this.bytes, first, page);
      pages.fill(Page.Clean, first, page);
    }
  }

  private touch(start: number, end: number): void {
    for (let page = start >>> PAGE_SHIFT; start < end && page * PAGE_BYTES < end; page++) {
      if (this.pages[page] === Page.Missing) this.load(start, end);
      this.pages[page] = Page.Touched;
    }
  }

  private reserve(length: number): void {
    const { bytes, pages } = this;
    this.pages = new Uint8Array(pagesFor(length) + SPARE_PAGES);
    this.bytes = new Uint8Array(this.pages.length * PAGE_BYTES);
    this.ints = new Int32Array(this.bytes.buffer);
    this.doubles = new Float64Array(this.bytes.buffer);
    this.pages.set(pages);
    this.bytes.set(bytes.subarray(0, this.length));
  }
}

const ENCODER = new TextEncoder();
const SCRATCH = new Uint8Array(PAGE_BYTES);
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

/** A column as a list of texts, none of which holds a zero. */
export function textsIn(column: Column): string[] {
  return column.length === 0 ? [] : DECODER.decode(column.view(0, column.length - 1)).split('\0');
}

export function appendText(column: Column, text: string): void {
  const room = text.length * 3 < SCRATCH.length ? SCRATCH : new Uint8Array(text.length * 3 + 1);
  column.append(room.subarray(0, ENCODER.encodeInto(`${text}\0`, room).written));
}

/** The columns of one index, by name. */
export class Columns {
  constructor(readonly byName: Map<string, Column> = new Map()) {}

  get(name: string): Column {
    return this.byName.get(name) ?? this.renew(name);
  }

  /** Whether any page has been touched since the columns were read. */
  get isChanged(): boolean {
    return [...this.byName.values()].some((column) => column.isChanged);
  }

  /** Puts a column of zeros in the place of the old one. */
  renew(name: string, length = 0): Column {
    const column = new Column(length);
    this.byName.set(name, column);
    return column;
  }
}
