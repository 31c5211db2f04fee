// /src/project/scope/baseline.ts
//
// See /LICENSE for Copyright information

import { hashOf } from '../../../stamps/hash.js';
import type { Finding, Selection } from '../../engine/finding.js';
import { Document } from '../../text/document.js';
import { InputError, messageOf } from '../../text/errors.js';
import { compareText, countsOf } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';

const VERSION = 1;

/** One accepted finding. It has no line number, so it survives edits around it. */
export interface BaselineEntry {
  path: string;
  check: string;
  word: string;
  /** A hash of the line's text. It tells an old occurrence of a word from a new one. */
  line: string;
}

function isEntry(value: unknown): value is BaselineEntry {
  const entry = value as Partial<BaselineEntry> | null;
  return [entry?.path, entry?.check, entry?.word, entry?.line].every((field) => typeof field === 'string');
}

export function readBaseline(file: string, name: string): BaselineEntry[] {
  const text = readTextIfAny(file);
  if (text === undefined) return [];
  let stored: { version?: unknown; findings?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${name}: it is not valid JSON (${messageOf(error).split('\n')[0]}); mend it, or delete it and run --update-baseline`,
    );
  }
  if (stored?.version !== VERSION) {
    throw new InputError(`${name}: it has version ${stored?.version}, and this release reads version ${VERSION}`);
  }
  if (!Array.isArray(stored.findings) || !stored.findings.every(isEntry)) {
    throw new InputError(`${name}: "findings" must list objects with a path, a check, a word and a line`);
  }
  return stored.findings;
}

/** One entry a line, sorted, so that branches which touch different files merge cleanly. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const rows = entries
    .map(({ path, check, word, line }) => `    ${JSON.stringify({ path, check, word, line })}`)
    .sort(compareText);
  return `{\n  "version": ${VERSION},\n  "findings": [${rows.length > 0 ? `\n${rows.join(',\n')}\n  ` : ''}]\n}\n`;
}

export function entriesFor(path: string, findings: readonly Finding[], source: string): BaselineEntry[] {
  const document = new Document(path, source);
  const hashes = new Map<number, string>();
  return findings.map(({ check, word = '', line }) => {
    if (!hashes.has(line)) hashes.set(line, hashOf(document.lineText(line).trim()).slice(0, 8));
    return { path, check, word, line: hashes.get(line) ?? '' };
  });
}

function takeOne(counts: Map<string, number>, key: string): boolean {
  const count = counts.get(key) ?? 0;
  if (count > 0) counts.set(key, count - 1);
  return count > 0;
}

/** Each entry hides one finding: on a line with the same text if there is one, else on an edited line. */
export function selectOutsideBaseline(entries: readonly BaselineEntry[]): Selection {
  const byPath = new Map<string, BaselineEntry[]>();
  for (const entry of entries) {
    if (!byPath.has(entry.path)) byPath.set(entry.path, []);
    byPath.get(entry.path)?.push(entry);
  }
  const looseKey = ({ check, word }: BaselineEntry): string => `${check} ${word}`;
  const exactKey = (entry: BaselineEntry): string => `${entry.line} ${looseKey(entry)}`;
  return (path, findings, read) => {
    const accepted = byPath.get(path);
    if (!accepted || findings.length === 0) return findings;
    const [exact, loose] = [exactKey, looseKey].map((keyOf) => countsOf(accepted.map(keyOf)));
    const found = entriesFor(path, findings, read() ?? '');
    const isOld = found.map((entry) => takeOne(exact, exactKey(entry)) && takeOne(loose, looseKey(entry)));
    return findings.filter((_, at) => !isOld[at] && !takeOne(loose, looseKey(found[at])));
  };
}
