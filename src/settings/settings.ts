// /src/settings/settings.ts
//
// See /LICENSE for Copyright information

import type { CustomCheck } from '../../checks/own/custom.js';
import type { Rule } from '../../checks/own/rule.js';
import type { LanguageSettings } from '../languages/catalogue.js';
import { THRESHOLDS } from '../spelling/score/policy.js';
import { matchesName } from './globs.js';

export interface SpellingSettings {
  strict?: boolean;
  locale?: 'en-US' | 'en-GB' | 'en-GB-oxendict' | 'en-CA' | 'en-AU';
  words?: string[];
  wordLists?: string[];
  filters?: string[];
  ignoreRegexps?: string[];
  dictionaries?: string[];
  corrections?: Record<string, string>;
  skipCommentedCode?: boolean;
  suggestions?: number;
  minConfidence?: number;
}

export type Severity = 'error' | 'warning';

/** The settings that may differ from file to file. */
export interface FileSettings {
  preset?: 'recommended' | 'polysquare';
  whitelist?: string[];
  blacklist?: string[];
  blockRegexps?: string[];
  ignoreBlocks?: { open: string; close: string }[];
  header?: {
    notice?: string;
    holder?: string;
    layout?: 'plain' | 'path';
    style?: 'line' | 'block';
    updateYear?: boolean;
  };
  spelling?: SpellingSettings;
  phrases?: Record<string, string | null>;
  rules?: Rule[];
  severity?: Record<string, Severity>;
}

export interface Settings extends FileSettings {
  extends?: string | string[];
  checks?: readonly CustomCheck[];
  exclude?: string[];
  languages?: Record<string, LanguageSettings>;
  overrides?: (FileSettings & { files: string[] })[];
}

export interface Flags {
  whitelist?: string[];
  blacklist?: string[];
  blockRegexps?: string[];
  strict?: boolean;
  exclude?: string[];
}

export type CompleteSettings = Required<Omit<Settings, 'header' | 'spelling' | 'extends' | 'checks'>> &
  Pick<Settings, 'header'> & {
    spelling: Required<Omit<SpellingSettings, 'locale'>> & Pick<SpellingSettings, 'locale'>;
  };

/** Fills in what the preset decides. */
export function complete(settings: Settings): CompleteSettings {
  const { preset = 'recommended', spelling = {} } = settings;
  const strict = spelling.strict ?? preset === 'polysquare';
  return {
    preset,
    whitelist: settings.whitelist ?? [],
    blacklist: settings.blacklist ?? [],
    exclude: settings.exclude ?? [],
    blockRegexps: settings.blockRegexps ?? [],
    ignoreBlocks: settings.ignoreBlocks ?? [],
    header: settings.header,
    spelling: {
      strict,
      locale: spelling.locale,
      words: spelling.words ?? [],
      wordLists: spelling.wordLists ?? [],
      filters: spelling.filters ?? [],
      ignoreRegexps: spelling.ignoreRegexps ?? [],
      dictionaries: spelling.dictionaries ?? [],
      corrections: spelling.corrections ?? {},
      skipCommentedCode: spelling.skipCommentedCode ?? preset === 'recommended',
      suggestions: spelling.suggestions ?? 5,
      minConfidence: spelling.minConfidence ?? THRESHOLDS.report,
    },
    phrases: settings.phrases ?? {},
    rules: settings.rules ?? [],
    severity: settings.severity ?? {},
    languages: settings.languages ?? {},
    overrides: settings.overrides ?? [],
  };
}

function joined<Item>(base: Item[] = [], more: Item[] = []): Item[] {
  return [...base, ...more];
}

/** An item replaces an earlier one of its name. */
function joinedByName<Item extends { name: string }>(base: readonly Item[] = [], more: readonly Item[] = []): Item[] {
  return [...base.filter(({ name }) => !more.some((other) => other.name === name)), ...more];
}

function joinedSeverity(base: Settings['severity'] = {}, more: Settings['severity'] = {}): Settings['severity'] {
  const kept = Object.entries(base).filter(([name]) => !Object.keys(more).some((glob) => matchesName(glob, name)));
  return { ...Object.fromEntries(kept), ...more };
}

/** A check's own name wins over a glob, and a later glob over an earlier one. Gives nothing where no severity is set. */
export function severityOf(check: string, severity: Readonly<Record<string, Severity>>): Severity | undefined {
  const entries = Object.entries(severity);
  const entry = entries.find(([name]) => name === check) ?? entries.findLast(([glob]) => matchesName(glob, check));
  return entry?.[1] ?? (entries.length > 0 ? 'error' : undefined);
}

/** An override adds to lists and tables, and replaces the whitelist and single values. */
export function withOverride(base: Settings, override: Settings): Settings {
  const [spelling = {}, more = {}] = [base.spelling, override.spelling];
  return {
    ...base,
    ...override,
    // An empty `header` goes back to the defaults.
    ...(Object.keys(override.header ?? {}).length > 0 && { header: { ...base.header, ...override.header } }),
    blacklist: joined(base.blacklist, override.blacklist),
    blockRegexps: joined(base.blockRegexps, override.blockRegexps),
    ignoreBlocks: joined(base.ignoreBlocks, override.ignoreBlocks),
    exclude: joined(base.exclude, override.exclude),
    languages: { ...base.languages, ...override.languages },
    rules: joinedByName(base.rules, override.rules),
    checks: joinedByName(base.checks, override.checks),
    severity: joinedSeverity(base.severity, override.severity),
    phrases: { ...base.phrases, ...override.phrases },
    spelling: {
      ...spelling,
      ...more,
      words: joined(spelling.words, more.words),
      wordLists: joined(spelling.wordLists, more.wordLists),
      filters: joined(spelling.filters, more.filters),
      ignoreRegexps: joined(spelling.ignoreRegexps, more.ignoreRegexps),
      dictionaries: joined(spelling.dictionaries, more.dictionaries),
      corrections: { ...spelling.corrections, ...more.corrections },
    },
  };
}

/** A flag replaces the setting of its name. `--whitelist` and `--strict` win over overrides too. */
export function withFlags(settings: Settings, flags: Flags): Settings {
  const whitelist = flags.whitelist?.length ? flags.whitelist : undefined;
  const overruled = <Scope extends FileSettings>(scope: Scope): Scope => ({
    ...scope,
    ...(whitelist && { whitelist }),
    ...(flags.strict !== undefined && { spelling: { ...scope.spelling, strict: flags.strict } }),
  });
  return {
    ...overruled(settings),
    blacklist: flags.blacklist ?? settings.blacklist?.filter((name) => !whitelist?.includes(name)),
    blockRegexps: flags.blockRegexps ?? settings.blockRegexps,
    overrides: settings.overrides?.map(overruled),
  };
}

/** The top level and each override, of the settings and of any layers. */
export function scopesOf(settings: Settings, layers: readonly { settings: Settings }[] = []): Settings[] {
  return [settings, ...layers.map((layer) => layer.settings)].flatMap((each) => [each, ...(each.overrides ?? [])]);
}
