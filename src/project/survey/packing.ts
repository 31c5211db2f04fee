// /src/project/survey/packing.ts
//
// The form in which a file's facts cross between threads, and lie in a stamp.
//
// See /LICENSE for Copyright information

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Facts, Observation, PlacedOccurrence } from '../../engine/facts.js';
import type { Proposal } from '../../engine/finding.js';

/** Most observations are occurrences, and a row without the names of their fields is half as long. */
type OccurrenceRow = [
  check: string,
  word: string,
  place: PlacedOccurrence['place'],
  traits: number,
  line: number,
  column: number,
  endLine: number,
  endColumn: number,
  context: PlacedOccurrence['context'],
  shares: PlacedOccurrence['shares'],
  doubts: PlacedOccurrence['doubts'] | 0,
];
type PackedFacts = Omit<Facts, 'observations'> & { observations: (Proposal | OccurrenceRow)[] };

/** No JSON starts with this byte. */
const DEFLATED = 0;
const LEAST_DEFLATED = 500;

function toRow(seen: Observation): Proposal | OccurrenceRow {
  if (!('traits' in seen)) return seen;
  const { check, word, place, traits, line, column, endLine, endColumn, context, shares, doubts = 0 } = seen;
  return [check, word, place, traits, line, column, endLine, endColumn, context, shares, doubts];
}

function fromRow(row: Proposal | OccurrenceRow): Observation {
  if (!Array.isArray(row)) return row;
  const [check, word, place, traits, line, column, endLine, endColumn, context, shares, doubts] = row;
  return { line, column, endLine, endColumn, check, word, place, traits, context, shares, doubts: doubts || undefined };
}

export function toBytes(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

export function fromBytes<Value>({ buffer, byteOffset, length }: Uint8Array): Value {
  return JSON.parse(Buffer.from(buffer, byteOffset, length).toString());
}

/** Deflating costs more time than it saves, unless memory is at stake. */
export function pack(facts: Facts, isTight: boolean): Uint8Array {
  const bytes = toBytes({ ...facts, observations: facts.observations.map(toRow) });
  const deflated = isTight && bytes.length > LEAST_DEFLATED ? deflateRawSync(bytes, { level: 2 }) : undefined;
  return deflated ? Buffer.concat([Uint8Array.of(DEFLATED), deflated]) : bytes;
}

export function unpack(packed: Uint8Array): Facts {
  const facts = fromBytes<PackedFacts>(packed[0] === DEFLATED ? inflateRawSync(packed.subarray(1)) : packed);
  return { ...facts, observations: facts.observations.map(fromRow) };
}
