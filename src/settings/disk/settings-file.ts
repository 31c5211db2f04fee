// /src/settings/disk/settings-file.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Options, PublicExplorer } from 'cosmiconfig';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { isFile, readText } from '../../project/files/io.js';
import { firstLineOf, InputError, messageOf } from '../../text/errors.js';
import { withLineFeeds } from '../../text/lines.js';
import { noticesOn } from '../notices.js';
import type { Settings } from '../settings.js';
import type { ScriptGate } from './script-policy.js';
import type { Reads } from './script-reads.js';
import { ownPartOf, parseToml } from './settings-places.js';

const SCRIPT_NAME = /^polysquare\.config\.[cm]?js$/;
/** Node's own message names no line, and differs between its versions. */
function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  if (errors.length === 0) return JSON.parse(text);
  const [{ error, offset }] = errors;
  const found = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const cause =
    /,\s*$/.test(text.slice(0, offset)) && /[\]}]/.test(text[offset] ?? '')
      ? 'a comma before the closing bracket'
      : found;
  const line = { value: text.slice(0, offset).split('\n').length, enumerable: true };
  throw Object.defineProperties(new Error(`it is not valid JSON: ${cause}`), { line });
}

/** cosmiconfig ships this class without types. */
interface ExplorerModule {
  Explorer: new (options: Partial<Options> & { moduleName: string; metaConfigFilePath: null }) => PublicExplorer;
}

/** What reading a settings file needs, and leaves. */
export interface Reading {
  mayRun: ScriptGate;
  /** Gains each file that the settings depend on. */
  inputs: Set<string>;
  reads: Reads;
  /** Gains the settings of each file that another extends, innermost first. */
  bases: Map<string, Settings>;
  /** A file as error messages call it. */
  nameOf(file: string): string;
  note(file: string, text: string): void;
}

/** The entry of a package may be a script of any name. */
async function parseSettingsFile(file: string, reading: Reading, isPackage: boolean): Promise<unknown> {
  const { mayRun, inputs } = reading;
  // The public `cosmiconfig()` first runs `.config/config.js`, which belongs to whoever wrote it.
  const { Explorer } = (await import('cosmiconfig/dist/Explorer.js')) as unknown as ExplorerModule;
  const { loadYaml } = await import('cosmiconfig/dist/loaders.js');
  const asData =
    (read: (name: string, text: string) => unknown) =>
    (name: string): unknown => {
      inputs.add(name);
      return read(name, withLineFeeds(readText(name)));
    };
  // `$import` reaches the loaders too, so each one checks for itself what it may run.
  const asScript = async (name: string): Promise<unknown> => {
    inputs.add(name);
    if (SCRIPT_NAME.test(path.basename(name)) || (isPackage && name === file))
      return mayRun(name) ? (await import('./script.js')).runScript(name, reading) : {};
    throw new InputError(`${path.basename(name)} is not run: only a file named polysquare.config.* may hold code`);
  };
  const explorer = new Explorer({
    moduleName: 'polysquare',
    searchPlaces: [],
    searchStrategy: 'none',
    ignoreEmptySearchPlaces: false,
    cache: false,
    transform: (result) => result,
    metaConfigFilePath: null,
    mergeImportArrays: true,
    mergeSearchPlaces: false,
    loaders: {
      '.js': asScript,
      '.mjs': asScript,
      '.cjs': asScript,
      '.json': asData((_name, text) => parseJson(text)),
      '.yaml': asData(loadYaml),
      '.yml': asData(loadYaml),
      '.toml': asData((name, text) => ownPartOf(name, parseToml(text))),
      noExt: asData(loadYaml),
    },
  });
  return (await explorer.load(file))?.config;
}

/** Without what it extends. A script that may not run stands for empty settings. */
export async function readSettingsFile(file: string, reading: Reading, isPackage = false): Promise<Settings> {
  const name = reading.nameOf(file);
  if (!isFile(file)) throw new InputError(`${name}: no such settings file`);
  const { validateSettings } = await import('../validate.js');
  const value = await parseSettingsFile(file, reading, isPackage).catch((error: unknown) => {
    const cause = firstLineOf(messageOf(error));
    // Under Bun every error has a `line`, which is one of our bundle. Only a parser's is enumerable.
    const { line }: { line?: number } = { ...Object(error) };
    throw new InputError(`${name}${line ? `:${line}` : ''}: ${cause}`);
  });
  const settings = validateSettings(value, name);
  for (const notice of noticesOn(settings)) reading.note(file, notice);
  return settings;
}
