// /src/project/scope/baseline.ts
//
// See /LICENSE for Copyright information

import { hasTag } from '../../../checks/registry.js';
import { hashOf } from '../../cache/stamps/hash.js';
import type { Finding, Selection } from '../../engine/finding.js';
import { Document } from '../../text/document.js';
import { InputError, messageOf } from '../../text/errors.js';
import { compareText, groupBy } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import type { Moves } from '../git/moves.js';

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
  if (typeof stored?.version !== 'number')
    throw new InputError(
      `${name}: "version" must be the number ${VERSION}, and is ${JSON.stringify(stored?.version) ?? 'missing'}`,
    );
  if (stored.version !== VERSION) {
    throw new InputError(`${name}: it has version ${stored.version}, and this release reads version ${VERSION}`);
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

interface Matcher {
  keyOf(entry: BaselineEntry): string;
  agree?(word: string, other: string): boolean;
}

/** A later release may report a word through another spelling check, and the entry must still hide it. */
function familyOf({ check }: { check: string }): string {
  return hasTag(check, 'spelling') ? 'spelling' : check;
}

/** In order: the same word on the same line, a longer or shorter text there, and the same word on an edited line. */
const MATCHERS: readonly Matcher[] = [
  { keyOf: (entry) => `${familyOf(entry)} ${entry.line} ${entry.word}` },
  {
    keyOf: (entry) => `${familyOf(entry)} ${entry.line}`,
    agree: (word, other) => word.includes(other) || other.includes(word),
  },
  { keyOf: (entry) => `${familyOf(entry)} ${entry.word}` },
];

/** Each entry hides one finding. */
export function selectOutsideBaseline(entries: readonly BaselineEntry[], moves?: Moves): Selection {
  const byPath = groupBy(entries, ({ path }) => path);
  let gone: BaselineEntry[] | undefined;
  /** Git is asked only about the missing files that had one of these findings. */
  const movedTo = (path: string, findings: readonly Finding[]): BaselineEntry[] => {
    gone ??= [...byPath].flatMap(([old, all]) => (moves?.isGone(old) ? all : []));
    const keys = new Set(findings.map(({ check, word = '' }) => `${familyOf({ check })} ${word}`));
    const sources = new Set(
      gone.filter((entry) => keys.has(`${familyOf(entry)} ${entry.word}`)).map((entry) => entry.path),
    );
    return [...sources].flatMap((old) => (moves?.pathNow(old) === path && byPath.get(old)) || []);
  };
  return (path, findings, read) => {
    const unused = new Set(findings.length > 0 ? (byPath.get(path) ?? movedTo(path, findings)) : []);
    if (unused.size === 0) return findings;
    const found = entriesFor(path, findings, read() ?? '');
    const fresh = new Set(found);
    for (const { keyOf, agree = () => true } of MATCHERS) {
      const groups = groupBy(unused, keyOf);
      for (const entry of fresh) {
        const group = groups.get(keyOf(entry)) ?? [];
        const at = group.findLastIndex(({ word }) => agree(word, entry.word));
        if (at < 0) continue;
        unused.delete(group.splice(at, 1)[0]);
        fresh.delete(entry);
      }
    }
    return findings.filter((_, at) => fresh.has(found[at]));
  };
}
