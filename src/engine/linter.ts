// /src/engine/linter.ts
//
// See /LICENSE for Copyright information

import type { Check, SourceFile } from '../../checks/check.js';
import { type CustomCheck, customCheck } from '../../checks/own/custom.js';
import { type Rule, ruleCheck } from '../../checks/own/rule.js';
import { CHECKS } from '../../checks/registry.js';
import { Catalogue, PLAIN_TEXT } from '../languages/catalogue.js';
import type { Language } from '../languages/syntax.js';
import { isEditorFile } from '../ownership/editor-files.js';
import { reasonsForFile } from '../ownership/file-kinds.js';
import { isWordTable } from '../ownership/word-tables.js';
import { matchGlobs } from '../settings/globs.js';
import { type Layer, pathIn } from '../settings/layers.js';
import { rulesOf } from '../settings/original.js';
import type { Guard } from '../settings/patterns.js';
import { type Settings, withOverride } from '../settings/settings.js';
import { Lexicon } from '../spelling/dictionary/lexicon.js';
import { OtherScorer } from '../spelling/other-languages/scorer.js';
import { type Hunspell, Speller } from '../spelling/other-languages/speller.js';
import { Document } from '../text/document.js';
import { InputError } from '../text/errors.js';
import { analyseFile, type ClassifiedFile } from './analyse.js';
import { createProfile, type DictionaryFiles, type Profile, type Setup, type Shared } from './profile.js';
import { LazySourceFile } from './source-file.js';
import { WordReaders } from './word-readers.js';

export interface LinterOptions {
  /** Gives the compiled dictionary. It may be called often. */
  dictionary: () => Uint8Array;
  /** Opens one of the user's dictionaries. It should put off its work until the first lookup. */
  hunspell?: (name: string, files: DictionaryFiles) => Hunspell;
  /** Without one, a user's expression has no time limit. */
  guard?: Guard;
  /** The user's own checks, which run after the built-in ones. */
  checks?: readonly CustomCheck[];
  /** Records the failure of such a check in the analysis, and goes on with the others. */
  survivesChecks?: boolean;
  /** The line end that `.editorconfig` asks for. */
  lineEndFor?: Shared['lineEndFor'];
}

/** A layer's own settings, or one of its overrides. */
interface Scope {
  layer: Layer;
  settings: Settings;
  matches: (path: string) => boolean;
}

function matcherIn(layer: Layer, globs?: readonly string[]): (path: string) => boolean {
  const matches = globs && matchGlobs(globs);
  return (path) => {
    const inner = pathIn(layer, path);
    return inner !== undefined && (!matches || matches(inner));
  };
}

function scopesIn(layer: Layer): Scope[] {
  const overrides = layer.settings.overrides ?? [];
  return [
    { layer, settings: layer.settings, matches: matcherIn(layer) },
    ...overrides.map(({ files, ...settings }) => ({ layer, settings, matches: matcherIn(layer, files) })),
  ];
}

function openDictionaries(
  { dictionaries }: Setup,
  { dictionary, hunspell }: LinterOptions,
): Pick<Shared, 'lexicon' | 'wordReaders' | 'scorers'> {
  const lexicon = new Lexicon(dictionary);
  const scorers = new Map<string, OtherScorer>();
  for (const [name, files] of dictionaries) {
    if (hunspell) scorers.set(name, new OtherScorer(new Speller(name, hunspell(name, files), lexicon), lexicon));
  }
  return { lexicon, wordReaders: new WordReaders(lexicon), scorers };
}

/** Turns the text of a file into its analysis, under the settings that apply to its path. */
export class Linter {
  readonly checks: readonly Check[];
  /** The original's rule needs no sum of the project's words, and without one each stamp stands alone. */
  readonly sumsWords: boolean;
  /** False where no check reads words, such as in a run for white space or headers only. */
  private readonly readsWords: boolean;
  private readonly shared: Shared;
  readonly guard: Guard;
  private readonly scopes: readonly Scope[];
  private readonly exclusions: readonly ((path: string) => boolean)[];
  private readonly profiles = new Map<string, Profile & { catalogue: Catalogue }>();
  /** By the JSON of the user's own languages. */
  private readonly catalogues = new Map<string, Catalogue>();
  private readonly profilesByPath = new Map<string, Profile & { catalogue: Catalogue }>();
  /** Profiles share a rule, so that its expression is compiled once. */
  private readonly ruleChecks = new Map<Rule, Check>();

  /** Throws an `InputError` for an unknown check or a wrong expression, wherever the settings have it. */
  constructor(
    readonly setup: Setup,
    private readonly options: LinterOptions,
  ) {
    const { settings, layers: others = [] } = setup;
    const own = { settings, source: '', above: '', below: '' };
    const layers = [...others.filter(({ above }) => above), own, ...others.filter(({ below }) => below)];
    this.guard = options.guard ?? ((_pattern, work) => work());
    this.scopes = layers.flatMap(scopesIn);
    const ownChecks = this.scopes.flatMap((scope) => this.ownChecksIn(scope.settings));
    this.checks = [...CHECKS, ...new Map(ownChecks.map((check) => [check.name, check])).values()];
    const { lineEndFor = () => undefined } = options;
    const checkNames = this.checks.map(({ name }) => name);
    this.shared = { ...openDictionaries(setup, options), allChecks: this.checks, checkNames, lineEndFor };
    this.exclusions = layers.flatMap((layer) =>
      layer.settings.exclude?.length ? [matcherIn(layer, layer.settings.exclude)] : [],
    );
    const profiles = this.scopes.map((_, index) => this.profileWith([index]));
    // A scope can only switch on the checks that it would run by itself.
    this.readsWords =
      setup.logsTerms === true ||
      profiles.some(({ checks, reportsUnused }) => reportsUnused || checks.some(({ tags }) => tags?.includes('words')));
    this.sumsWords = rulesOf(setup).findsProject || profiles.some((each) => each.usesProject || each.reportsUnused);
  }

  /** A function cannot be sent to another thread. */
  get hasCustomChecks(): boolean {
    return Boolean(this.options.checks?.length) || this.scopes.some(({ settings }) => settings.checks?.length);
  }

  isExcluded(path: string): boolean {
    return this.exclusions.some((matches) => matches(path));
  }

  profileFor(path: string): Profile & { catalogue: Catalogue } {
    const profile = this.profilesByPath.get(path) ?? this.profileWith(this.scopesFor(path));
    this.profilesByPath.set(path, profile);
    return profile;
  }

  settingsFor(path: string): Settings {
    return { ...this.settingsWith(this.scopesFor(path)), overrides: [] };
  }

  /** `named` is an editor's name for the language. It counts where ours would be a guess. */
  languageOf({ path, text }: Document, named = ''): Language {
    const { readsAll, catalogue } = this.profileFor(path);
    const { wholeFile } = this.setup;
    const found =
      wholeFile || readsAll ? catalogue.detect(path, text, readsAll) : catalogue.detectAsOriginal(path, text);
    const language = (named && found.isGuess && !found.prose && catalogue.named(named, readsAll)) || found;
    const isDocument = language.prose !== undefined && language.prose !== 'component';
    return wholeFile && !isDocument ? PLAIN_TEXT : language;
  }

  classify(path: string, source: string, languageName?: string): ClassifiedFile {
    const document = new Document(path, source);
    const language = this.languageOf(document, languageName);
    const reasons = reasonsForFile(path, document.text, language);
    if (this.profileFor(path).readsAll) {
      if (isEditorFile(path, document.text)) reasons.push('editorFile');
      else if (isWordTable(document.text, language)) reasons.push('wordTable');
    }
    return { document, language, reasons };
  }

  inspect(classified: ClassifiedFile): ReturnType<typeof analyseFile> {
    const { guard, readsWords, options } = this;
    const profile = this.profileFor(classified.document.path);
    return analyseFile(classified, profile, { guard, readsWords, survivesChecks: options.survivesChecks });
  }

  /** The file as the checks see it, for a caller that wants more than its analysis. */
  open(path: string, source: string): SourceFile {
    const { document, language } = this.classify(path, source);
    return new LazySourceFile(document, language, this.profileFor(path), true);
  }

  private ownChecksIn({ rules = [], checks = [] }: Settings): Check[] {
    for (const rule of rules) if (!this.ruleChecks.has(rule)) this.ruleChecks.set(rule, ruleCheck(rule, this.guard));
    const own = [
      ...rules.flatMap((rule) => this.ruleChecks.get(rule) ?? []),
      ...[...checks, ...(this.options.checks ?? [])].map(customCheck),
    ];
    const names = [...CHECKS, ...own].map(({ name }) => name);
    const repeated = names.find((name, at) => names.indexOf(name) < at);
    if (repeated) throw new InputError(`there is a check named ${repeated} already`);
    return own;
  }

  private scopesFor(path: string): number[] {
    const indexes: number[] = [];
    for (let at = 0; at < this.scopes.length; at++) if (this.scopes[at].matches(path)) indexes.push(at);
    return indexes;
  }

  private settingsWith(indexes: readonly number[]): Settings {
    return indexes.map((at): Settings => this.scopes[at].settings).reduce(withOverride);
  }

  private profileWith(indexes: readonly number[]): Profile & { catalogue: Catalogue } {
    const key = indexes.join();
    const known = this.profiles.get(key);
    if (known) return known;
    const settings = this.settingsWith(indexes);
    // The path in a header starts at the folder whose settings ask for it, wherever the run starts.
    const asking = indexes
      .map((at) => this.scopes[at])
      .findLast((scope) => scope.settings.header ?? scope.settings.preset === 'polysquare');
    const headerPathOf = (path: string): string => (asking && pathIn(asking.layer, path)) ?? path;
    const dictionary = indexes.flatMap((at) => this.scopes[at].layer.dictionary ?? []);
    const profile = createProfile(settings, this.setup, this.shared, this.ownChecksIn(settings), {
      headerPathOf,
      dictionary,
    });
    const languages = JSON.stringify(settings.languages ?? {});
    const catalogue = this.catalogues.get(languages) ?? new Catalogue(settings.languages);
    this.catalogues.set(languages, catalogue);
    const withCatalogue = Object.assign(profile, { catalogue });
    this.profiles.set(key, withCatalogue);
    return withCatalogue;
  }
}
