// /scripts/debian-manuals.ts
//
// Reads the manuals that Debian's packages have installed.
//
// See /LICENSE for Copyright information

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

/** Each package, with its folder under /usr/share, its files, and the extension of their format. */
export const MANUALS: readonly (readonly [name: string, folder: string, files: RegExp, format: string])[] = [
  ['python3.11-doc', 'doc/python3.11/html/_sources', /\.rst\.txt$/, 'rst'],
  ['linux-doc-6.1', 'doc/linux-doc-6.1/Documentation', /^(?!translations).*\.rst\.gz$/, 'rst'],
  ['perl-doc', 'perl/5.36/pod', /\.pod$/, 'pod'],
  ['git-doc', 'doc/git-doc', /\.txt$/, 'adoc'],
  ['postgresql-doc-15', 'doc/postgresql-doc-15/html', /\.html$/, 'html'],
  ['python-django-doc', 'doc/python-django-doc/html', /^(?!_).*\.html$/, 'html'],
];

export function* textsOf([name, folder, files, format]: (typeof MANUALS)[number]): Generator<[string, string]> {
  const root = path.join('/usr/share', folder);
  if (!existsSync(root)) throw new Error(`${root} is missing: install ${name}`);
  for (const file of readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()) {
    const bytes = files.test(file) ? readFileSync(path.join(root, file)) : undefined;
    if (bytes) yield [`a.${format}`, (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString()];
  }
}
