// /src/settings/disk/dictionary-files.ts
//
// Finds and reads the two files of a Hunspell dictionary.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { DictionaryFiles } from '../../engine/profile.js';
import { installedFile } from '../../project/files/installation.js';
import { ancestorsOf, causeOf, isFile, resolveModule } from '../../project/files/io.js';
import { decode } from '../../text/encoding.js';
import { InputError } from '../../text/errors.js';
import { withLineFeeds } from '../../text/lines.js';

/** What a failed download, or a checkout without Git LFS, leaves in place of a dictionary. */
const NO_DICTIONARY = /^\s*(?:<[!?h]|[{[]|version https:|\d{3}: Not Found)/i;
const AFFIX_HEADER = /^([PS]FX[ \t]+\S+)[ \t]+[YN][ \t]+(\d+)/;

/** Under Yarn's Plug'n'Play there is no `node_modules`, and only Node's resolver knows where a package is. */
function asResolved(name: string, root: string): string[] {
  return [name, `${name}/index.aff`]
    .flatMap((request) => resolveModule(request, path.join(root, 'package.json')) ?? [])
    .map((file) => path.join(path.dirname(file), 'index'));
}

/** The files without their extensions. A package's own code is never run. */
function locate(name: string, root: string): string {
  const places = [
    path.resolve(root, name.replace(/\.(?:aff|dic)$/, '')),
    path.resolve(root, name, 'index'),
    ...asResolved(name, root),
    ...[...ancestorsOf(root), ...ancestorsOf(installedFile('.'))].map((folder) =>
      path.join(folder, 'node_modules', name, 'index'),
    ),
  ];
  const found = places.find((stem) => isFile(`${stem}.aff`) && isFile(`${stem}.dic`));
  if (found) return found;
  const expected = /^[./]/.test(name)
    ? `${name}.aff with ${name}.dic`
    : 'an installed package with index.aff and index.dic';
  throw new InputError(`the dictionary ${name} was not found: expected ${expected}`);
}

interface Text {
  text: string;
  encoding: string;
}

function isLegacy(encoding: string): boolean {
  return encoding === 'legacy' || encoding === 'mixed';
}

/** What is not Unicode is in the encoding that the affix file declares. */
function read(file: string, declared = ''): Text {
  const bytes = readFileSync(file);
  const decoded = decode(bytes);
  if (!decoded || NO_DICTIONARY.test(decoded.text)) throw new Error(`${path.basename(file)} is not a Hunspell file`);
  const label = declared.replace(/^ISO8859/i, 'iso-8859').replace(/^microsoft-/i, '');
  const encoding = decoded.encoding.name;
  const text = isLegacy(encoding) && /^(?!utf)./i.test(label) ? new TextDecoder(label).decode(bytes) : decoded.text;
  return { text: withLineFeeds(text), encoding };
}

/** At a table that is cut short Hunspell stops reading, and would then take most words of the language for typos. */
function assertWholeTables(affixes: string, name: string): void {
  const rows = affixes.split('\n');
  for (let at = 0; at < rows.length; at++) {
    const [, start, count] = AFFIX_HEADER.exec(rows[at]) ?? [];
    if (!start) continue;
    const rules = rows.slice(at + 1, at + 1 + Number(count)).filter((row) => /^\s*(?:[PS]FX|#)/.test(row));
    if (rules.length < Number(count))
      throw new Error(`${name}:${at + 1} announces ${count} rules for ${start}, and ${rules.length} follow`);
    at += rules.length;
  }
}

/**
 * Without a `FLAG` line a flag is one byte, whatever the encoding of the words. Files in UTF-8 may so hold bytes that are
 * no text, and these must reach the engine as they are.
 */
function hasRawFlags(declared: string | undefined, affixes: Text, words: Text): boolean {
  const encodings = [affixes.encoding, words.encoding];
  return /^utf-?8$/i.test(declared ?? '') && words.encoding !== 'legacy' && encodings.some(isLegacy);
}

/** Gives both files with their words in UTF-8, which is all that the engine takes. */
export function readDictionaryFiles(name: string, root: string): DictionaryFiles {
  const stem = locate(name, root);
  const [aff, dic] = [`${stem}.aff`, `${stem}.dic`];
  try {
    const declared = /^SET\s+(\S+)/m.exec(read(aff).text)?.[1];
    const [affixes, words] = [read(aff, declared), read(dic, declared)];
    assertWholeTables(affixes.text, path.basename(aff));
    const isRaw = hasRawFlags(declared, affixes, words);
    const [rules, rows] = isRaw
      ? [aff, dic].map((file) => withLineFeeds(readFileSync(file, 'latin1').replace(/^\xef\xbb\xbf/, '')))
      : [affixes.text, words.text];
    // A flag of one byte may have become two.
    const flags = !isRaw && isLegacy(affixes.encoding) && !/^FLAG\s/m.test(rules) ? 'FLAG UTF-8\n' : '';
    return {
      stem,
      affixes: `SET UTF-8\n${flags}${rules.replace(/^SET\s.*/m, '')}\n`,
      words: rows.replace(/^\s*\d+\b.*\n?/, ''),
      isRaw,
    };
  } catch (error) {
    throw new InputError(`the dictionary ${name} cannot be used: ${causeOf(error)}`);
  }
}
