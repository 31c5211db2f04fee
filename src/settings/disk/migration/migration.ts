// /src/settings/disk/migration/migration.ts
//
// Collects our settings from those of other spell checkers, and names each setting that has no counterpart.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { checksTagged } from '../../../../checks/registry.js';
import { isFile, isOutside, relativePath } from '../../../project/files/io.js';
import type { Log } from '../../../project/files/log.js';
import { firstLineOf, messageOf } from '../../../text/errors.js';
import { compareText } from '../../../text/lines.js';
import { isRecord } from '../../records.js';
import { type FileSettings, type Settings, withOverride } from '../../settings.js';

/** Takes over one setting. It throws to say why it cannot. */
export type Handler = (value: unknown, scope: Scope, key: string) => void;
export type Handlers = Readonly<Record<string, Handler>>;

/** For a setting that asks for what we do anyway, or that only shapes the other tool's output. */
export function needless(keys: string): Handlers {
  return Object.fromEntries(keys.split(/\s+/).map((key) => [key, (): void => undefined]));
}

/** Drops what is empty, so that the file which we write has only what matters. */
function pruned<Value extends object>(value: Value): Value {
  const entries = Object.entries(value).map(([key, inner]) => [key, isRecord(inner) ? pruned(inner) : inner]);
  const isEmpty = (inner: unknown): boolean =>
    inner === undefined || (inner !== null && typeof inner === 'object' && Object.keys(inner).length === 0);
  return Object.fromEntries(entries.filter(([, inner]) => !isEmpty(inner)));
}

function tidied(settings: Settings): Settings {
  const distinct = (items: string[] = []): string[] => [...new Set(items)].filter(Boolean);
  const { words, wordLists, filters, ignoreRegexps } = settings.spelling ?? {};
  return pruned({
    ...settings,
    exclude: distinct(settings.exclude),
    blacklist: distinct(settings.blacklist),
    spelling: {
      ...settings.spelling,
      words: distinct(words).sort(compareText),
      wordLists: distinct(wordLists),
      filters: distinct(filters),
      ignoreRegexps: distinct(ignoreRegexps),
    },
  });
}

export class Migration {
  /** The files that gave some setting. */
  readonly sources = new Set<string>();
  /** Those that gave paths to exclude. */
  readonly excluding = new Set<string>();
  private readonly differences = new Set<string>();
  /** By the globs of the files that they hold for, as JSON. No globs stand for all files. */
  private readonly byFiles = new Map<string, Settings>([['[]', {}]]);

  constructor(
    readonly root: string,
    readonly log: Log,
  ) {}

  add(source: string, files: readonly string[], more: Settings): void {
    if (Object.keys(tidied(more)).length === 0) return;
    const key = JSON.stringify(files);
    this.byFiles.set(key, withOverride(this.byFiles.get(key) ?? {}, more));
    this.sources.add(relativePath(this.root, source));
  }

  /** Names, once for a file, a way in which a setting that was taken over works differently here. */
  noteDifference(file: string, text: string): void {
    if (this.differences.size < this.differences.add(`${file} ${text}`).size) this.log.note(file, text);
  }

  settings(): Settings {
    const [[, forAll], ...others] = this.byFiles;
    const corrected = [...this.byFiles.values()].flatMap(({ spelling }) => Object.keys(spelling?.corrections ?? {}));
    const overrides = others.map(([files, settings]) => {
      // A correction wins over an allowed word, so only another correction can take it back.
      const kept = settings.spelling?.words?.filter((word) => corrected.includes(word)) ?? [];
      const corrections = Object.fromEntries(kept.map((word) => [word, word]));
      return { files: JSON.parse(files), ...tidied(withOverride(settings, { spelling: { corrections } })) };
    });
    return pruned({ ...tidied(forAll), overrides });
  }
}

/** A part of another tool's settings: the file that has it, and the files for which it holds. */
export class Scope {
  /** `folder` is where the file's globs start. It is given from the root, and ends in a slash unless it is empty. */
  constructor(
    private readonly migration: Migration,
    readonly file: string,
    private readonly folder: string,
    private readonly files: readonly string[] = folder ? [`/${folder}`] : [],
  ) {}

  /** Gives each setting to its handler. `prefix` leads to these settings in their file. */
  takeOver(settings: unknown, handlers: Handlers, prefix = ''): void {
    for (const [key, value] of Object.entries(isRecord(settings) ? settings : {})) {
      if (Object.hasOwn(handlers, key)) this.attempt(prefix + key, () => handlers[key](value, this, prefix + key));
      else this.leave(prefix + key, 'we have no such setting');
    }
  }

  attempt(key: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.leave(key, messageOf(error));
    }
  }

  leave(key: string, reason: string): void {
    this.migration.log.note(this.file, `${key} was not taken over: ${firstLineOf(reason)}`);
  }

  differs(text: string): void {
    this.migration.noteDifference(this.file, text);
  }

  add(settings: FileSettings): void {
    this.migration.add(this.file, this.files, settings);
  }

  /** A word without a replacement is reported and left. */
  forbid(word: string, replacement?: string): void {
    if (replacement && /^[\p{L}']+$/u.test(word)) this.add({ spelling: { corrections: { [word]: replacement } } });
    else {
      this.add({ phrases: { [word]: replacement || null } });
      this.differs('its forbidden words became phrases, which hold in prose only; a rule can cover names and strings');
    }
  }

  skipWords(): void {
    this.add({ blacklist: checksTagged('words') });
  }

  exclude(globs: readonly string[]): void {
    const folders = globs.find((glob) => /^!.*\*\/$/.test(glob));
    if (folders) throw new Error(`${folders} would bring back all that is in those folders`);
    this.migration.add(this.file, [], { exclude: this.fromRoot(globs) });
    if (globs.length > 0 && !this.folder) this.migration.excluding.add(this.file);
  }

  forFiles(globs: readonly string[]): Scope {
    if (globs.length === 0) throw new Error('it names no files');
    return new Scope(this.migration, this.file, this.folder, this.fromRoot(globs));
  }

  /** For a file that this one brings in. Its globs start at `folder`, if that is given. */
  inFile(file: string, folder?: string): Scope {
    const inner = folder === undefined ? undefined : relativePath(this.migration.root, folder);
    const start = inner === undefined || isOutside(inner) ? this.folder : inner && `${inner}/`;
    return new Scope(this.migration, file, start, this.files);
  }

  /** The path of a file that the settings name from the folder of their globs, or else from `base`. */
  resolve(name: string, base = path.join(this.migration.root, this.folder)): string {
    const file = path.resolve(
      base,
      name.replace(/^\$\{(?:cwd|workspace\w+)\}/, () => this.migration.root),
    );
    if (!isFile(file)) throw new Error(`${name} is no file here`);
    return file;
  }

  addWordList(file: string): void {
    this.add({ spelling: { wordLists: [relativePath(this.migration.root, file)] } });
  }

  private fromRoot(globs: readonly string[]): string[] {
    return globs.map((glob) => {
      const [, not, bare] = /^(!?)(.*)$/s.exec(glob) ?? [];
      if (!this.folder) return glob;
      return `${not}/${this.folder}${/\/./.test(bare) ? bare.replace(/^\.?\//, '') : `**/${bare}`}`;
    });
  }
}
