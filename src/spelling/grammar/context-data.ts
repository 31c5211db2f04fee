// /src/spelling/grammar/context-data.ts
//
// The data of the context model, as the build packs it into the dictionary.
//
// See /LICENSE for Copyright information

import { FIRST_OUTPUT_ROW, OUTPUT_ROWS, type Term, WIDTH } from './network.js';

/** A word that is easily written in the place of another. */
export interface Rival extends Term {
  word: string;
  /** A pair of words such as `=then>than`, a pair of forms such as `plain>s`, `+be`, `+to` or `short`. */
  kind: string;
  /** The log of how much more common it is than the written word. */
  lead: number;
}

export interface KnownWord extends Term {
  rivals: Rival[];
}

export interface ContextData {
  weights: Int8Array;
  /** For each kind of error, the log of how often it was fixed for each place where it could be made. */
  rates: Readonly<Record<string, number>>;
  words: KnownWords;
}

const WEIGHT_BYTES = (FIRST_OUTPUT_ROW + OUTPUT_ROWS) * WIDTH;

/** The words that the network knows or that have a rival, commonest first. Each is unpacked when it is asked for. */
export class KnownWords {
  private readonly indexes = new Map<string, number>();

  constructor(
    readonly words: readonly string[],
    readonly rows: readonly string[],
  ) {
    for (let at = 0; at < words.length; at++) this.indexes.set(words[at], at);
  }

  static of(entries: ReadonlyMap<string, KnownWord>): KnownWords {
    const rowOf = ({ id, classId, rivals }: KnownWord): string =>
      JSON.stringify([id, classId, ...rivals.map((each) => [each.id, each.classId, each.word, each.kind, each.lead])]);
    return new KnownWords([...entries.keys()], [...entries.values()].map(rowOf));
  }

  commonest(count: number): readonly string[] {
    return this.words.slice(0, count);
  }

  find(word: string): KnownWord | undefined {
    const index = this.indexes.get(word);
    if (index === undefined) return undefined;
    const row: [number, number, ...[number, number, string, string, number][]] = JSON.parse(this.rows[index]);
    const rivals = (row.slice(2) as (typeof row)[2][]).map((each) => ({
      id: each[0],
      classId: each[1],
      word: each[2],
      kind: each[3],
      lead: each[4],
    }));
    return { id: row[0], classId: row[1], rivals };
  }
}

/** The weights, then lines of text: the rates, the words, and a row for each. Blanks fill it to a multiple of four bytes. */
export function packContextData({ weights, rates, words: { words, rows } }: ContextData): Uint8Array[] {
  const lines = [JSON.stringify(rates), words.join(' '), ...rows].join('\n');
  const text = new TextEncoder().encode(lines.padEnd(Math.ceil(lines.length / 4) * 4));
  return [new Uint8Array(Int32Array.of(WEIGHT_BYTES + text.length).buffer), new Uint8Array(weights), text];
}

export function unpackContextData(bytes: Uint8Array): ContextData {
  const lines = new TextDecoder().decode(bytes.subarray(WEIGHT_BYTES)).split('\n');
  const weights = new Int8Array(bytes.buffer, bytes.byteOffset, WEIGHT_BYTES);
  return { weights, rates: JSON.parse(lines[0]), words: new KnownWords(lines[1].split(' '), lines.slice(2)) };
}
