// /src/ownership/disk/reuse.ts
//
// Reads the files in which the REUSE convention declares the licences of other files.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { readTextIfAny, relativePath } from '../../project/files/io.js';
import { parseToml } from '../../settings/disk/settings-places.js';
import { at } from '../../settings/records.js';
import { InputError, messageOf } from '../../text/errors.js';
import { escapeRegExp, wordsOf } from '../../text/lines.js';

/** A licence and its holders, declared for some files. */
export interface Annotation {
  covers(file: string): boolean;
  /** Set where it covers all files, as a default for those without a header. */
  isDefault: boolean;
  /** The lines that a header would have in its place. */
  notice: string;
}

/** In `REUSE.toml` only a double star crosses folders. In `dep5` any star does, and `?` is a wildcard too. */
const WILDCARDS: Readonly<Record<'toml' | 'dep5', Readonly<Record<string, string>>>> = {
  toml: { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' },
  dep5: { '**/': '.*/', '**': '.*', '*': '.*', '?': '.' },
};

function annotationOf(
  folder: string,
  format: keyof typeof WILDCARDS,
  globs: readonly string[],
  holders: readonly string[],
  licences: readonly string[],
): Annotation {
  const sources = globs.map((glob) =>
    glob
      .replace(/^\.\//, '')
      .replace(/\*{3,}/g, '**')
      .replace(/\\(.)|\*\*\/?|./g, (mark, escaped) => WILDCARDS[format][mark] ?? escapeRegExp(escaped ?? mark)),
  );
  const pattern = new RegExp(`^(?:${sources.join('|')})$`);
  const lines = [
    ...holders.map((holder) => `Copyright ${holder}`),
    ...licences.map((licence) => `SPDX-License-Identifier: ${licence}`),
  ];
  return {
    covers: (file) => pattern.test(relativePath(folder, file)),
    isDefault: pattern.test('any') && pattern.test('any/where'),
    notice: lines.join('\n'),
  };
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

function readToml(folder: string): Annotation[] {
  const file = path.join(folder, 'REUSE.toml');
  const text = readTextIfAny(file) ?? '';
  let tables: unknown;
  try {
    tables = at(parseToml(text), 'annotations') ?? [];
  } catch (error) {
    const place = error instanceof Error && 'line' in error ? `${file}:${error.line}` : file;
    throw new InputError(`${place}: ${messageOf(error).split('\n')[0]}`);
  }
  return [tables].flat().map((each) => {
    const table: Record<string, unknown> = Object(each);
    const globs = stringsIn(table.path);
    if (globs.length === 0) throw new InputError(`${file}: each of its annotations needs a path`);
    const [holders, licences] = [table['SPDX-FileCopyrightText'], table['SPDX-License-Identifier']].map(stringsIn);
    return annotationOf(folder, 'toml', globs, holders, licences);
  });
}

function readDep5(folder: string): Annotation[] {
  const text = readTextIfAny(path.join(folder, '.reuse', 'dep5')) ?? '';
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n\s*\n/)
    .flatMap((paragraph) => {
      const field = (name: string): string =>
        new RegExp(`^${name}:(.*(?:\n[ \t].*)*)`, 'im').exec(paragraph)?.[1] ?? '';
      const globs = wordsOf(field('Files'));
      const [licence] = field('License').split('\n');
      return globs.length > 0 ? annotationOf(folder, 'dep5', globs, field('Copyright').split('\n'), [licence]) : [];
    });
}

/** `names` are those of the folder's entries. Of the annotations that cover a file, the last one applies. */
export function annotationsIn(folder: string, names: readonly string[]): Annotation[] {
  return [
    ...(names.includes('.reuse') ? readDep5(folder) : []),
    ...(names.includes('REUSE.toml') ? readToml(folder) : []),
  ];
}
