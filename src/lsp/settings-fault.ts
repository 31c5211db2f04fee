// /src/lsp/settings-fault.ts
//
// Finds the place in a settings file that an error speaks of.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { isFile, readTextIfAny } from '../project/files/io.js';

export interface SettingsFault {
  error: string;
  /** Set if the error names a file. */
  file?: string;
  line: number;
  /** The error without its place. */
  cause: string;
}

/** An error names a setting in quotes, as in "spelling.words", and else a wrong value or a wrong name. */
const SUBJECTS = [/"extends" names ([^,]+),/, /"([^"]+)"/, /\bnamed ([^\s;]+)/, /\bexpression (\S+)/];

function offsetOf(key: string, text: string, from: number): number {
  const escaped = key.replace(/[^\w\s]/g, '\\$&');
  // A comment may speak of the key too.
  const pattern = new RegExp(`(?<![\\w/-])${escaped}(?![\\w/-])(?<!^\\s*(?:#|//).*)`, 'gm');
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? from;
}

/** The parsers of the four formats keep no places, so each key of the setting's path is sought after the one before. */
function lineOf(cause: string, text: string): number {
  const subject = SUBJECTS.map((pattern) => pattern.exec(cause)?.[1]).find(Boolean) ?? '';
  const keys = text.includes(subject) ? [subject] : subject.split('.').filter((key) => !/^\d*$/.test(key));
  const table = /^\[[\w.]*polysquare|"polysquare"\s*:/m.exec(text)?.index ?? 0;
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
