// /src/settings/disk/migration/data-file.ts
//
// See /LICENSE for Copyright information

import { loadYaml } from 'cosmiconfig/dist/loaders.js';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { readText } from '../../../project/files/io.js';
import { withLineFeeds } from '../../../text/lines.js';
import { parseToml } from '../settings-places.js';

export function readWithLineFeeds(file: string): string {
  return withLineFeeds(readText(file));
}

/** Reads TOML, YAML, or JSON that may have comments and trailing commas. */
export function readDataFile(file: string): unknown {
  if (/\.[cm]?[jt]s$/.test(file)) throw new Error("it is a script, and another tool's scripts are never run");
  const text = readWithLineFeeds(file);
  if (file.endsWith('.toml')) return parseToml(text);
  if (/\.ya?ml$/.test(file)) return loadYaml(file, text);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new Error(`it is not valid JSON: ${printParseErrorCode(errors[0].error)}`);
  return value;
}
