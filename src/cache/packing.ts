// /src/cache/packing.ts
//
// The form in which a file's analysis crosses between threads, and lies in a stamp.
//
// See /LICENSE for Copyright information

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type CheckResult, type FileAnalysis, isOccurrence, type LocatedOccurrence } from '../engine/analysis.js';
import type { LocatedDiagnostic } from '../engine/finding.js';

/** Most results are occurrences, and a row without the names of their fields is half as long. */
type OccurrenceRow = [
  check: string,
  word: string,
  place: LocatedOccurrence['place'],
  traits: number,
  line: number,
  column: number,
  start: number,
  end: number,
  context: LocatedOccurrence['context'],
  shares: LocatedOccurrence['shares'],
  rare: Pick<LocatedOccurrence, 'reasons' | 'dictionary' | 'changes'> | 0,
];
type PackedAnalysis = Omit<FileAnalysis, 'results'> & { results: (LocatedDiagnostic | OccurrenceRow)[] };

/** No JSON starts with this byte. */
const DEFLATED = 0;
const MIN_DEFLATED = 500;

function toRow(result: CheckResult): LocatedDiagnostic | OccurrenceRow {
  if (!isOccurrence(result)) return result;
  const { check, word, place, traits, line, column, start, end, context, shares, reasons, dictionary, changes } =
    result;
  const rare = reasons || dictionary || changes ? { reasons, dictionary, changes } : 0;
  return [check, word, place, traits, line, column, start, end, context, shares, rare];
}

function fromRow(row: LocatedDiagnostic | OccurrenceRow): CheckResult {
  if (!Array.isArray(row)) return row;
  const [check, word, place, traits, line, column, start, end, context, shares, rare] = row;
  return { line, column, start, end, check, word, place, traits, context, shares, ...(rare || {}) };
}

export function toBytes(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

export function fromBytes<Value>({ buffer, byteOffset, length }: Uint8Array): Value {
  return JSON.parse(Buffer.from(buffer, byteOffset, length).toString());
}

/** Deflating costs more time than it saves, unless memory is at stake. */
export function pack(analysis: FileAnalysis, isTight: boolean): Uint8Array {
  const bytes = toBytes({ ...analysis, results: analysis.results.map(toRow) });
  const deflated = isTight && bytes.length > MIN_DEFLATED ? deflateRawSync(bytes, { level: 2 }) : undefined;
  return deflated ? Buffer.concat([Uint8Array.of(DEFLATED), deflated]) : bytes;
}

export function unpack(packed: Uint8Array): FileAnalysis {
  const analysis = fromBytes<PackedAnalysis>(packed[0] === DEFLATED ? inflateRawSync(packed.subarray(1)) : packed);
  return { ...analysis, results: analysis.results.map(fromRow) };
}
