// /src/settings/disk/migration/cspell.ts
//
// Takes over the settings of cspell.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { isFile, resolveModule } from '../../../project/files/io.js';
import { localeNamed } from '../../../spelling/dictionary/dialects.js';
import { at, itemsIn, textsIn } from '../../records.js';
import { takeDictionary, WORDS } from './cspell-words.js';
import { readDataFile } from './data-file.js';
import { type Handler, type Handlers, needless, type Scope } from './migration.js';
import { checked, globsOfKind, withScriptNames } from './patterns.js';

/** The patterns that cspell has by name, for text that we never read as words. */
const NEVER_READ =
  /^(?:Urls|Email|Hex\w+|Base64\w*|CommitHash\w*|CStyleHexValue|CSSHexValue|EscapeCharacters|HashStrings|PublicKey|RsaCert|SshRsa|SHA|UnicodeRef|UUID|SpellChecker\w+)$/i;

function globsIn(value: unknown): string[] {
  return itemsIn(value).flatMap((each) => {
    const [root] = textsIn(at(each, 'root'));
    const rooted = (glob: string): string => (root ? `${root}/${glob.includes('/') ? '' : '**/'}${glob}` : glob);
    return textsIn(at(each, 'glob') ?? each).map((glob) =>
      rooted(glob)
        .replace(/^(!?)\$\{(?:cwd|workspace\w+)\}/, '$1')
        .replace(/\/(?:\.?\/)+/g, '/'),
    );
  });
}

function commaSeparated(value: unknown): string[] {
  return textsIn(value).flatMap((text) => text.split(/[,\s]+/));
}

/** Text without slashes around it is an expression that ignores case. */
function toExpression(text: string): string {
  const [, source = text, flags = 'i'] = /^\s*\/(.*)\/([gimsuxy]*)\s*$/s.exec(text) ?? [];
  if (source.includes('\\u{')) throw new Error(`\\u{ in ${text} is not supported`);
  return checked(flags.replace(/[^isx]/g, '').replace(/.+/, '(?$&)') + withScriptNames(source));
}

const takeLanguage: Handler = (value, scope) => {
  const locales = new Set(commaSeparated(value).map((name) => name.toLowerCase().replace('_', '-')));
  const locale = localeNamed([...locales].join());
  if (locale) scope.add({ spelling: { locale } });
  const others = [...locales].filter((name) => !/^(?:en\b|lorem|$)/.test(name));
  if (others.length > 0)
    throw new Error(`for ${others.join(', ')}, add a Hunspell dictionary to spelling.dictionaries`);
};

/** Settings that cspell keeps in these folders are those of the folder above. */
export function projectFolderOf(file: string): string {
  return path.dirname(file).replace(/[\\/]\.(?:vscode|config)$/, '');
}

function findImport(name: string, from: string): string {
  const local = path.resolve(path.dirname(from), name);
  if (isFile(local)) return local;
  const installed = resolveModule(`${name}/cspell-ext.json`, from) ?? resolveModule(name, from);
  if (installed) return installed;
  throw new Error('it is no file here, and no installed package');
}

/** One settings file with all that it imports. They share their named dictionaries and patterns. */
class CspellSettings {
  private readonly definitions = new Map<unknown, { definition: unknown; scope: Scope; isUsed?: boolean }>();
  private readonly patterns = new Map<unknown, string[]>();
  /** Imports come before the file that has them, which therefore wins. */
  private readonly files: [settings: unknown, scope: Scope][] = [];
  private readonly seen = new Set<string>();

  load(settings: unknown, scope: Scope): void {
    this.seen.add(scope.file);
    for (const name of textsIn(at(settings, 'import'))) {
      scope.attempt(`the import of ${name}`, () => {
        const file = findImport(name, scope.file);
        if (/[\\/]@cspell[\\/]/.test(file)) throw new Error("it is one of cspell's own dictionaries");
        if (!this.seen.has(file)) this.load(readDataFile(file), scope.inFile(file, projectFolderOf(file)));
      });
    }
    for (const part of [
      settings,
      ...itemsIn(at(settings, 'overrides')),
      ...itemsIn(at(settings, 'languageSettings')),
    ]) {
      for (const definition of itemsIn(at(part, 'dictionaryDefinitions')))
        this.definitions.set(at(definition, 'name') ?? definition, { definition, scope });
      for (const each of itemsIn(at(part, 'patterns')))
        this.patterns.set(at(each, 'name'), textsIn(at(each, 'pattern')));
    }
    this.files.push([settings, scope]);
  }

  takeOver(): void {
    for (const [settings, scope] of this.files) scope.takeOver(settings, this.atTop);
    // The editor's extension and the command line can switch a dictionary on too.
    for (const [name, { definition, scope, isUsed }] of this.definitions)
      if (!isUsed && !this.isOff(name)) takeDictionary(definition, scope.file, scope);
  }

  /** Each `!` before a dictionary's name switches it the other way, and the entry with the most wins. */
  private isOff(name: unknown): boolean {
    const entries = this.files.flatMap(([settings]) => textsIn(at(settings, 'dictionaries')));
    const counts = entries.flatMap((entry) => (entry.replace(/^!+/, '') === name ? entry.search(/[^!]/) : []));
    return Math.max(0, ...counts) % 2 === 1;
  }

  private expressionsFor(text: string, chain: readonly string[] = []): string[] {
    const named = chain.includes(text) ? undefined : this.patterns.get(text);
    if (named) return named.flatMap((each) => this.expressionsFor(each, [...chain, text]));
    if (NEVER_READ.test(text)) return [];
    if (/^(?:string|href|CStyleComment|PhpHereDoc|Everything)$/i.test(text))
      throw new Error(`we lack the pattern ${text}`);
    return [toExpression(text)];
  }

  private readonly anywhere: Handlers = {
    ...WORDS,
    language: takeLanguage,
    enabled: (isEnabled, scope, key) => {
      if (!isEnabled) scope.skipWords();
      // Only a setting inside an override has a dot in its key.
      else if (key.includes('.'))
        throw new Error('an override cannot switch checks on again; take its files out with a leading !');
    },
    minWordLength: (length, scope) =>
      Number(length) > 1 && scope.add({ spelling: { filters: [checked(`^.{1,${Number(length) - 1}}$`)] } }),
    ignoreRegExpList: (list, scope, key) => {
      for (const text of textsIn(list))
        scope.attempt(`one of ${key}`, () => scope.add({ spelling: { ignoreRegexps: this.expressionsFor(text) } }));
    },
    dictionaries: (list, scope) => {
      const names = textsIn(list)
        .map((name) => name.replace(/^(?:!!)+/, ''))
        .filter((name) => !name.startsWith('!') && !this.isOff(name));
      for (const entry of names.flatMap((name) => this.definitions.get(name) ?? [])) {
        entry.isUsed = true;
        takeDictionary(entry.definition, entry.scope.file, scope);
      }
      const others = names.filter((name) => !this.definitions.has(name));
      if (others.length > 0) throw new Error(`we have our own programming words in place of ${others.join(', ')}`);
      const off = textsIn(list).filter(
        (name) => name[0] === '!' && this.definitions.has(name.slice(1)) && !this.isOff(name.slice(1)),
      );
      if (off.length > 0) throw new Error(`an override cannot switch a word list off, as ${off.join(' and ')} does`);
    },
    ...needless('name id description dictionaryDefinitions patterns'),
  };

  private readonly atTop: Handlers = {
    ...this.anywhere,
    ignorePaths: (globs, scope) => scope.exclude(globsIn(globs)),
    files: (value, scope) => {
      const globs = globsIn(value);
      if (globs.length === 0 || globs.some((glob) => /^\*\*(?:\/\*+)?$/.test(glob))) return;
      scope.forFiles(['*', ...globs.map((glob) => `!${glob}`.replace('!!', ''))]).skipWords();
    },
    overrides: this.forParts('filename', globsIn),
    languageSettings: this.forParts('languageId', (ids) =>
      commaSeparated(ids).flatMap((id) => (id === '*' ? id : globsOfKind(id))),
    ),
    ...needless(`$schema version import useGitignore gitignoreRoot enableGlobDot cache reporters failFast readonly
      validateDirectives showStatus numSuggestions suggestionsTimeout suggestionNumChanges maxNumberOfProblems
      maxDuplicateProblems`),
  };

  /** For a list of settings that each choose their files by one key. */
  private forParts(selector: string, globsFor: (value: unknown) => string[]): Handler {
    return (parts, scope, key) => {
      for (const [index, part] of itemsIn(parts).entries()) {
        const handlers = { ...this.anywhere, ...needless(selector) };
        const name = `${key}[${index}]`;
        scope.attempt(name, () => scope.forFiles(globsFor(at(part, selector))).takeOver(part, handlers, `${name}.`));
      }
    };
  }
}

export function takeOverCspell(settings: unknown, scope: Scope): void {
  const all = new CspellSettings();
  all.load(settings, scope);
  all.takeOver();
}
