// /src/settings/disk/config-resolver.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { CustomCheck } from '../../../checks/own/custom.js';
import { RULE_NAME } from '../../../checks/own/rule.js';
import { CHECKS } from '../../../checks/registry.js';
import { hashOf, shortHashOf } from '../../cache/stamps/hash.js';
import { Linter } from '../../engine/linter.js';
import type { Setup } from '../../engine/profile.js';
import { readBuild, readDictionary } from '../../project/files/installation.js';
import { readText } from '../../project/files/io.js';
import { fold } from '../../spelling/dictionary/lexicon.js';
import { InputError, messageOf } from '../../text/errors.js';
import { wordsOf } from '../../text/lines.js';
import type { Layer } from '../layers.js';
import { rulesOf } from '../original.js';
import { type Flags, type Settings, scopesOf, withFlags } from '../settings.js';
import { guardWithTimeLimit } from './guard.js';
import { type LayerContext, readNestedLayers } from './layers.js';
import { lineEndFinder } from './line-ends.js';
import { parseWordList, readAllowedWords } from './word-lists.js';

export interface LinterSetupOptions {
  flags?: Flags;
  /** See `rulesOf`. */
  isOriginal?: boolean;
  /** For `spellcheck-linter`, with the file of technical terms if it has one. */
  wholeFile?: { termsFile: string | undefined };
  reportUnused?: boolean;
  logsTerms?: boolean;
  checks?: readonly CustomCheck[];
}

export interface ResolvedConfig {
  linter: Linter;
  /** Stands for everything, besides a file's path and content and the allowed words, that decides its analysis. */
  fingerprint: string;
  /** Stands for the allowed words. They change what is reported in a file, but not the evidence that it gives. */
  wordsKey: string;
  /** The folders whose settings wait until a file there is checked, because they are broken or need a script. */
  deferred: readonly string[];
}

/** What does not depend on the files that are checked. */
interface Sources {
  settingsFile: string | undefined;
  settings: Settings;
  outer: readonly Layer[];
  nestedFolders: readonly string[];
  editorConfigs: Setup['editorConfigs'];
}

export async function createLinter(setup: Setup, checks?: readonly CustomCheck[]): Promise<Linter> {
  const hunspell = setup.dictionaries.size > 0 ? await (await import('./hunspell.js')).startHunspell() : undefined;
  return new Linter(setup, {
    dictionary: readDictionary,
    hunspell,
    guard: guardWithTimeLimit,
    checks,
    survivesChecks: true,
    lineEndFor: lineEndFinder(setup.editorConfigs ?? []),
  });
}

function keysOf({ wordLists, dictionaries, ...plain }: Setup): Pick<ResolvedConfig, 'fingerprint' | 'wordsKey'> {
  const hashes = [...dictionaries.values()].flatMap(({ affixes, words }) => [hashOf(affixes), hashOf(words)]);
  const corrections = scopesOf(plain.settings, plain.layers).map(({ spelling }) => spelling?.corrections ?? {});
  const corrected = new Set(corrections.flatMap(Object.keys).map(fold));
  const allowed: unknown[] = [...wordLists];
  const withoutWords = (key: string, value: unknown): unknown => {
    if (!Array.isArray(value) || (key !== 'words' && key !== 'dictionary')) return value;
    allowed.push(value);
    // An allowed word cancels its correction, and corrections decide which words are extracted.
    return value.filter((word) => corrected.has(fold(word)));
  };
  const fingerprint = hashOf(JSON.stringify([readBuild().id, plain, hashes], withoutWords));
  return { fingerprint, wordsKey: shortHashOf(JSON.stringify(allowed)) };
}

/**
 * One settings file may name a check that another defines. So a file that is tried alone gets this layer, which declares
 * all such names and applies to no path.
 */
function standInsFor(scopes: readonly Settings[]): Layer {
  const names = scopes.flatMap(({ rules = [], checks = [] }) => [...rules, ...checks].map(({ name }) => name));
  const valid = [...new Set(names)].filter(
    (name) => RULE_NAME.test(name) && !CHECKS.some((check) => check.name === name),
  );
  return { settings: { rules: valid.map((name) => ({ name, match: name })) }, source: '', above: '', below: '/' };
}

/** Builds the linter from the settings of all folders, and from the word lists and dictionaries that they name. */
export class ConfigResolver {
  constructor(
    private readonly sources: Sources,
    private readonly options: LinterSetupOptions,
    private readonly context: LayerContext,
  ) {}

  /** `checked` are the paths, from the root, of the files whose folders may run scripts and raise errors. */
  async resolve(checked: readonly string[]): Promise<ResolvedConfig> {
    const { settings, outer, nestedFolders } = this.sources;
    const around = [{ settings, above: '', below: '' }, ...outer];
    const { layers: nested, inUse, deferred } = await readNestedLayers(nestedFolders, around, checked, this.context);
    const layers = [...outer, ...nested].map((layer) => ({ ...layer, settings: this.flagged(layer.settings) }));
    const linter = await this.build(settings, layers).catch(async () => {
      const broken = await this.findBroken(layers, ({ below }) => below === '' || inUse.has(below));
      deferred.push(...broken.map(({ below }) => below));
      const sound = layers.filter((layer) => !broken.includes(layer));
      return this.build(settings, sound);
    });
    return { linter, ...keysOf(linter.setup), deferred };
  }

  private flagged(settings: Settings): Settings {
    return withFlags(settings, this.options.flags ?? {});
  }

  /** Tries each source alone. A fault in one that is needed is thrown, with the name of its file. */
  private async findBroken(layers: readonly Layer[], isNeeded: (layer: Layer) => boolean): Promise<Layer[]> {
    const { root, log } = this.context;
    const { settings, settingsFile } = this.sources;
    const standIns = standInsFor(scopesOf(settings, layers));
    const fail = async (named: string | undefined, error: unknown): Promise<never> => {
      const source = (await this.baseWith(messageOf(error), standIns)) ?? named;
      throw source ? new InputError(`${log.nameOf(path.resolve(root, source))}: ${messageOf(error)}`) : error;
    };
    // The fault lies in a file unless the flags alone have it too.
    await this.build(this.flagged({}), [standIns]);
    await this.build(settings, [standIns]).catch((error: unknown) => fail(settingsFile, error));
    const broken: Layer[] = [];
    for (const layer of layers) {
      await this.build(layer.settings, [standIns]).catch((error: unknown) =>
        isNeeded(layer) ? fail(layer.source, error) : broken.push(layer),
      );
    }
    return broken;
  }

  /** The extended file that has a fault by itself, if any does. */
  private async baseWith(fault: string, standIns: Layer): Promise<string | undefined> {
    for (const [file, settings] of this.context.bases)
      if ((await this.build(settings, [standIns]).catch(messageOf)) === fault) return file;
    return undefined;
  }

  private async build(settings: Settings, layers: Layer[]): Promise<Linter> {
    const { options } = this;
    const { root, log } = this.context;
    const spellings = scopesOf(settings, layers).map(({ spelling }) => spelling ?? {});
    const lists = spellings.flatMap(({ wordLists }) => wordLists ?? []);
    const termsFile = options.wholeFile?.termsFile;
    const setup: Setup = {
      settings,
      layers,
      words: readAllowedWords(root),
      wordLists: new Map(lists.map((name) => [name, parseWordList(readText(path.resolve(root, name)))])),
      dictionaries: await this.loadDictionaries(spellings.flatMap(({ dictionaries }) => dictionaries ?? [])),
      editorConfigs: this.sources.editorConfigs,
      year: new Date().getFullYear(),
      reportUnused: options.reportUnused ?? false,
      isOriginal: options.isOriginal,
      logsTerms: options.logsTerms || rulesOf(options).keepsSymbols,
      wholeFile: options.wholeFile && {
        terms: termsFile ? wordsOf(readText(path.resolve(log.cwd, termsFile))) : undefined,
      },
    };
    return createLinter(setup, options.checks);
  }

  private async loadDictionaries(names: readonly string[]): Promise<Setup['dictionaries']> {
    if (names.length === 0) return new Map();
    const { readDictionaryFiles } = await import('./dictionary-files.js');
    return new Map([...new Set(names)].map((name) => [name, readDictionaryFiles(name, this.context.root)]));
  }
}
