// /src/spelling/tokens/stream.ts
//
// The one tokeniser. It turns prose and code into rows of word numbers, which all that follows reads in place of text.
//
// See /LICENSE for Copyright information

import { firstHash, secondHash } from '../../text/hash.js';
import { LINE_FEED, SPACE } from '../../text/lines.js';
import { GLUE } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { MAX_CHUNK_LENGTH, splitChunk, type TokenKind } from './chunks.js';
import { MAX_NAME_LENGTH } from './names.js';
import { grown, WordPool } from './word-pool.js';

const Field = { Start: 0, End: 1, Word: 2, Kind: 3 } as const;
const ROW_SIZE = 4;
const KINDS: readonly TokenKind[] = ['ordinary', 'technical', 'option', 'path'];
const TECHNICAL = KINDS.indexOf('technical');
const GLUE_UNIT = GLUE.charCodeAt(0);
const BACKSLASH = 92;
const MAX_GAP_LENGTH = 24;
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

/** Steps through some rows. Its fields are those of the current token, and its offsets are into the text that was read. */
export class TokenCursor implements Range {
  start = 0;
  end = 0;
  word = 0;
  kind: TokenKind = 'ordinary';
  private at: number;

  constructor(
    private readonly cells: Int32Array,
    private readonly rows: Rows,
  ) {
    this.at = rows.first * ROW_SIZE;
  }

  next(): boolean {
    const { cells, at } = this;
    if (at >= this.rows.end * ROW_SIZE) return false;
    this.start = cells[at + Field.Start];
    this.end = cells[at + Field.End];
    this.word = cells[at + Field.Word];
    this.kind = KINDS[cells[at + Field.Kind]];
    this.at = at + ROW_SIZE;
    return true;
  }
}

/** Holds the tokens of one file at a time, in an array that the next file uses again. */
export class TokenStream {
  readonly pool = new WordPool();
  /** The number of rows so far. */
  length = 0;
  private cells = new Int32Array(2 ** 16);
  /** The rows that each chunk of prose gives, with offsets from its start. So a chunk is split only once. */
  private readonly chunks = this.pool.factsBy((chunk) => {
    const cells: number[] = [];
    splitChunk(chunk, (start, end, kind) =>
      cells.push(start, end, this.pool.numberOf(chunk, start, end), KINDS.indexOf(kind)),
    );
    return cells;
  });

  /** Voids the rows and the word numbers of the last file. */
  startFile(): void {
    this.length = 0;
    this.pool.trim();
  }

  cursor(rows: Rows): TokenCursor {
    return new TokenCursor(this.cells, rows);
  }

  /** Reads masked prose, one chunk between spaces at a time. */
  readProse(text: string, from = 0, to = text.length): Rows {
    const { pool, chunks, length: firstRow } = this;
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
      const cells = chunks.of(pool.numberByHash(first, second, text, start, at));
      for (let row = 0; row < cells.length; row += ROW_SIZE)
        this.add(
          start + cells[row + Field.Start],
          start + cells[row + Field.End],
          cells[row + Field.Word],
          cells[row + Field.Kind],
        );
    }
    return { first: firstRow, end: this.length };
  }

  /** Reads the names in code, strings or data. */
  readNames(text: string, ranges: readonly Range[]): Rows {
    const first = this.length;
    for (let at = 0; at < ranges.length; at++) this.readNamesIn(text, ranges[at].start, ranges[at].end);
    return { first, end: this.length };
  }

  /** The number of what lies between two tokens, in which a run of blanks or of masks counts as one. It is -1 for much text. */
  gapBetween(text: string, start: number, end: number): number {
    let first = 0;
    let second = 0;
    for (let at = start, previous = -1, length = 0; at < end; at++) {
      const unit = text.charCodeAt(at);
      if (unit === previous && unit <= SPACE && unit !== LINE_FEED) continue;
      if (++length > MAX_GAP_LENGTH) return -1;
      first = firstHash(first, unit);
      second = secondHash(second, unit);
      previous = unit;
    }
    return this.pool.numberByHash(first, second, text, start, end);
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

  private add(start: number, end: number, word: number, kind: number): void {
    const at = this.length++ * ROW_SIZE;
    if (at === this.cells.length) this.cells = grown(this.cells, at * 2);
    const { cells } = this;
    cells[at + Field.Start] = start;
    cells[at + Field.End] = end;
    cells[at + Field.Word] = word;
    cells[at + Field.Kind] = kind;
  }
}
