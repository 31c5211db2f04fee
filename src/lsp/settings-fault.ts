// /src/lsp/settings-fault.ts
//
// Finds the place in a settings file that an error speaks of.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { isFile, readTextIfAny } from '../project/files/io.js';
import { allMatches, lineStartAt } from '../text/lines.js';

export interface SettingsFault {
  error: string;
  /** Set if the error names a file. */
  file?: string;
  line: number;
  /** The error without its place. */
  cause: string;
}

/** An error names a setting in quotes, as in "spelling.words", and else a wrong value or a wrong name. */
const SUBJECTS = [
  /"extends" names ([^,]+),/,
  /\bexpression (.+) is not valid/,
  /"([^"]+)"/,
  /\b(?:named|dictionary) ([^\s;]+)/,
  /([^\\/]+)(?:: no such file| is not defined)/,
];
/** What starts an item of a list on a line of its own: in TOML, in YAML, and in JSON or a script. */
const ITEM = /^(?:\[\[.*\]\]| *- |[ \t]+\{)/gm;

function indentAt(text: string, at: number): number {
  return text.slice(lineStartAt(text, at)).search(/\S|$/);
}

function offsetOf(key: string, text: string, from: number): number {
  if (/^\d+$/.test(key)) {
    const items = allMatches(ITEM, text).filter(({ index, 0: mark }) => index + mark.length > from);
    return items.filter(([mark]) => mark === items[0][0])[Number(key)]?.index ?? from;
  }
  const escaped = key.replace(/[^\w\s]/g, '\\$&');
  // A comment may speak of the key too.
  const pattern = new RegExp(`(?<![\\w/-])${escaped}(?![\\w/-])(?<!^\\s*(?:#|//).*)`, 'gm');
  const found = allMatches(pattern, text).flatMap(({ index }) => (index >= from ? index : []));
  // A key of the top level may have a namesake further in.
  if (from === 0) found.sort((a, b) => indentAt(text, a) - indentAt(text, b));
  return found[0] ?? Math.max(from, text.indexOf(key, from));
}

/** The parsers of the four formats keep no places, so each key of the setting's path is sought after the one before. */
function lineOf(cause: string, text: string): number {
  const ofYaml = / \((\d+):\d+\)$/.exec(cause);
  if (ofYaml) return Number(ofYaml[1]);
  const subject = SUBJECTS.map((pattern) => pattern.exec(cause)?.[1]).find(Boolean) ?? '';
  const written = [subject, JSON.stringify(subject).slice(1, -1)].find((each) => text.includes(each));
  const keys = written === undefined ? subject.split('.') : [written];
  const table = /^\[[\w.]*polysquare|"polysquare"\s*:\s*\{/m.exec(text)?.index ?? 0;
  const offset = keys.reduce((from, key) => offsetOf(key, text, from), table);
  return text.slice(0, offset).split('\n').length;
}

export function faultOf(error: string, root: string): SettingsFault {
  const [, name = '', line, cause = error] = /^(.*?)(?::(\d+))?: (.*)/s.exec(error) ?? [];
  const file = path.resolve(root, name);
  if (!isFile(file)) return { error, line: 1, cause };
  try {
    return { error, file, line: line ? Number(line) : lineOf(cause, readTextIfAny(file) ?? ''), cause };
  } catch {
    return { error, file, line: 1, cause };
  }
}
