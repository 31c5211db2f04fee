// /src/engine/linter.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';
import { CHECKS } from '../../checks/registry.js';
import { Catalogue, PLAIN_TEXT } from '../languages/catalogue.js';
import type { Language } from '../languages/syntax.js';
import { type Guard, matchGlobs } from '../settings/patterns.js';
import { type FileSettings, type Settings, withOverride } from '../settings/settings.js';
import { Document } from '../text/document.js';
import { gatherFacts, type Subject } from './facts.js';
import { doubtsAboutFile } from './grant/ownership.js';
import { createProfile, type Profile, type Setup } from './profile.js';

export interface LinterOptions {
  /** Gives the compiled dictionary. It may be called often. */
  dictionary: () => Uint8Array;
  /** Without one, a user's expression has no time limit. */
  guard?: Guard;
  /** The user's own checks, which run after the built-in ones. */
  checks?: readonly Check[];
}

/** Turns the text of a file into its facts, under the settings that apply to its path. */
export class Linter {
  readonly checks: readonly Check[];
  readonly catalogue: Catalogue;
  readonly isExcluded: (path: string) => boolean;
  private readonly overrides: { matches: (path: string) => boolean; settings: FileSettings }[];
  private readonly profiles = new Map<string, Profile>();

  /** Throws an `InputError` for an unknown check or a wrong expression, wherever the settings have it. */
  constructor(
    readonly setup: Setup,
    private readonly options: LinterOptions,
  ) {
    const { languages, exclude = [], overrides = [] } = setup.settings;
    this.checks = [...CHECKS, ...(options.checks ?? [])];
    this.catalogue = new Catalogue(languages);
    this.isExcluded = matchGlobs(exclude);
    this.overrides = overrides.map(({ files, ...settings }) => ({ matches: matchGlobs(files), settings }));
    this.profileWith([]);
    for (const index of overrides.keys()) this.profileWith([index]);
  }

  profileFor(path: string): Profile {
    return this.profileWith(this.overridesFor(path));
  }

  settingsFor(path: string): Settings {
    return { ...this.settingsWith(this.overridesFor(path)), overrides: [] };
  }

  languageOf({ path, text }: Document): Language {
    const { readsAll } = this.profileFor(path);
    const isByMarks = !this.setup.wholeFile && !readsAll;
    const language = isByMarks
      ? this.catalogue.detectAsOriginal(path, text)
      : this.catalogue.detect(path, text, readsAll);
    const isDocument = language.prose !== undefined && language.prose !== 'component';
    return this.setup.wholeFile && !isDocument ? PLAIN_TEXT : language;
  }

  subjectOf(path: string, source: string): Subject {
    const document = new Document(path, source);
    const language = this.languageOf(document);
    return { document, language, doubts: doubtsAboutFile(path, document.text, language) };
  }

  inspect(subject: Subject): ReturnType<typeof gatherFacts> {
    const guard: Guard = this.options.guard ?? ((_pattern, work) => work());
    return gatherFacts(subject, this.profileFor(subject.document.path), guard);
  }

  private overridesFor(path: string): number[] {
    return this.overrides.flatMap(({ matches }, index) => (matches(path) ? [index] : []));
  }

  private settingsWith(indexes: readonly number[]): Settings {
    return indexes.reduce((base, at) => withOverride(base, this.overrides[at].settings), this.setup.settings);
  }

  private profileWith(indexes: readonly number[]): Profile {
    const key = indexes.join();
    let profile = this.profiles.get(key);
    if (!profile) {
      profile = createProfile(this.settingsWith(indexes), this.setup, this.options.dictionary, this.checks);
      this.profiles.set(key, profile);
    }
    return profile;
  }
}
