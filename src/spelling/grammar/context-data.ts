// /src/spelling/grammar/context-data.ts
//
// The form in which the context model lies in the compiled dictionary.
//
// See /LICENSE for Copyright information

import { FIRST_OUTPUT_ROW, OUTPUT_ROWS, WIDTH } from './network.js';

export interface ContextData {
  weights: Int8Array;
  /** The words that the network knows, commonest first. */
  vocabulary: readonly string[];
  /** For each kind of error, the log of how often it was fixed for each place where it could be made. */
  rates: Readonly<Record<string, number>>;
}

const WEIGHT_BYTES = (FIRST_OUTPUT_ROW + OUTPUT_ROWS) * WIDTH;

/** The weights, then the rest as JSON. Blanks fill it to a multiple of four bytes. */
export function packContextData({ weights, ...rest }: ContextData): Uint8Array[] {
  const json = JSON.stringify(rest);
  const text = new TextEncoder().encode(json.padEnd(Math.ceil(json.length / 4) * 4));
  return [new Uint8Array(Int32Array.of(WEIGHT_BYTES + text.length).buffer), new Uint8Array(weights), text];
}

export function unpackContextData(bytes: Uint8Array): ContextData {
  const rest: Omit<ContextData, 'weights'> = JSON.parse(new TextDecoder().decode(bytes.subarray(WEIGHT_BYTES)));
  return { ...rest, weights: new Int8Array(bytes.buffer, bytes.byteOffset, WEIGHT_BYTES) };
}
