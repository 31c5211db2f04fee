// /src/spelling/tokens/stream.ts
//
// The one tokeniser. It turns prose and code into rows of word numbers, which all that follows reads in place of text.
//
// See /LICENSE for Copyright information

import { firstHash, secondHash } from '../../text/hash.js';
import { SPACE } from '../../text/lines.js';
import { GLUE } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { MAX_CHUNK_LENGTH, splitChunk, type TokenKind } from './chunks.js';
import { MAX_NAME_LENGTH } from './names.js';
import { grown, Numbering, WordPool } from './word-pool.js';

const KINDS: readonly TokenKind[] = ['ordinary', 'technical', 'option', 'path'];
const TECHNICAL = KINDS.indexOf('technical');
const GLUE_UNIT = GLUE.charCodeAt(0);
const BACKSLASH = 92;
const MIN_ROWS = 2 ** 14;
const Unit = { Other: 0, Letter: 1, Digit: 2 } as const;
/** What each character is to a name. Latin, Greek and Cyrillic letters end with this table. */
const UNITS = new Uint8Array(0x530)
  .fill(Unit.Digit, 48, 58)
  .fill(Unit.Letter, 65, 91)
  .fill(Unit.Letter, 95, 96)
  .fill(Unit.Letter, 97, 123)
  .fill(Unit.Letter, 0xc0);

/** Some rows of the stream. */
export interface Rows {
  first: number;
  end: number;
}

/** Tokens in rows of four numbers: the start, the end, the word and the kind. */
class TokenTable {
  /** The number of rows so far. */
  length = 0;
  private cells = new Int32Array(MIN_ROWS * 4);

  startAt(row: number): number {
    return this.cells[row * 4];
  }

  endAt(row: number): number {
    return this.cells[row * 4 + 1];
  }

  wordAt(row: number): number {
    return this.cells[row * 4 + 2];
  }

  kindAt(row: number): TokenKind {
    return KINDS[this.cells[row * 4 + 3]];
  }

  add(start: number, end: number, word: number, kind: number): void {
    const at = this.length++ * 4;
    if (at === this.cells.length) this.cells = grown(this.cells, at * 2);
    const { cells } = this;
    cells[at] = start;
    cells[at + 1] = end;
    cells[at + 2] = word;
    cells[at + 3] = kind;
  }

  /** Adds a row of another table, moved by an offset. */
  copy({ cells }: TokenTable, row: number, offset: number): void {
    this.add(cells[row * 4] + offset, cells[row * 4 + 1] + offset, cells[row * 4 + 2], cells[row * 4 + 3]);
  }
}

/** Holds the tokens of one file at a time. Their offsets are into the text that was read. */
export class TokenStream extends TokenTable {
  readonly pool = new WordPool();
  /** Each distinct chunk of prose is split only once. Its rows lie in `ofChunks`, from its own first row to the next one's. */
  private readonly chunks = new Numbering();
  private readonly ofChunks = new TokenTable();
  private firstRows = [0];

  /** Voids the rows and the word numbers of the last file. */
  startFile(): void {
    this.length = 0;
    if (!this.pool.trim() && !this.chunks.isFull) return;
    this.chunks.clear();
    this.ofChunks.length = 0;
    this.firstRows = [0];
  }

  textAt(row: number): string {
    return this.pool.textOf(this.wordAt(row));
  }

  /** Reads masked prose, one chunk between spaces at a time. */
  readProse(text: string, from = 0, to = text.length): Rows {
    const { chunks, ofChunks, firstRows, length: firstRow } = this;
    for (let at = from; at < to; at++) {
      let unit = text.charCodeAt(at);
      if (unit <= SPACE && unit !== GLUE_UNIT) continue;
      const start = at;
      let first = 0;
      let second = 0;
      let mayHaveLetter = false;
      do {
        first = firstHash(first, unit);
        second = secondHash(second, unit);
        mayHaveLetter ||= unit >= 65;
        unit = ++at < to ? text.charCodeAt(at) : 0;
      } while (unit > SPACE || unit === GLUE_UNIT);
      if (!mayHaveLetter || at - start > MAX_CHUNK_LENGTH) continue;
      const chunk = chunks.numberOf(first, second);
      if (chunk + 1 === firstRows.length) this.split(text.slice(start, at));
      for (let row = firstRows[chunk]; row < firstRows[chunk + 1]; row++) this.copy(ofChunks, row, start);
    }
    return { first: firstRow, end: this.length };
  }

  /** Reads the names in code, strings or data. */
  readNames(text: string, ranges: readonly Range[]): Rows {
    const first = this.length;
    for (let at = 0; at < ranges.length; at++) this.readNamesIn(text, ranges[at].start, ranges[at].end);
    return { first, end: this.length };
  }

  private split(chunk: string): void {
    const { ofChunks, pool } = this;
    splitChunk(chunk, (start, end, kind) =>
      ofChunks.add(start, end, pool.numberOf(chunk, start, end), KINDS.indexOf(kind)),
    );
    this.firstRows.push(ofChunks.length);
  }

  private readNamesIn(text: string, from: number, to: number): void {
    const { pool } = this;
    const units = UNITS;
    for (let at = from; at < to; at++) {
      let unit = text.charCodeAt(at);
      if (unit >= 0x530 || units[unit] === 0) continue;
      const start = at;
      const initial = unit;
      let first = 0;
      let second = 0;
      do {
        first = firstHash(first, unit);
        second = secondHash(second, unit);
        unit = ++at < to ? text.charCodeAt(at) : 0;
      } while (unit < 0x530 && units[unit] !== 0);
      if (units[initial] === Unit.Digit || at - start > MAX_NAME_LENGTH) continue;
      this.add(start, at, pool.numberByHash(first, second, text, start, at), TECHNICAL);
      // In `\nname`, the name may start after the escape.
      const mayBeEscape = (initial === 110 || initial === 114 || initial === 116) && start > from && at - start > 2;
      if (mayBeEscape && text.charCodeAt(start - 1) === BACKSLASH) at = start;
    }
  }
}
