// /src/settings/disk/migration/typos.ts
//
// Takes over the settings of typos.
//
// See /LICENSE for Copyright information

import { LOCALES, localeNamed } from '../../../spelling/dictionary/dialects.js';
import { escapeRegExp } from '../../../text/lines.js';
import { at, isRecord, textsIn } from '../../records.js';
import { type Handler, type Handlers, needless, type Scope } from './migration.js';
import { forWholeNames, fromRustOrPython, globsOfKind, withOwnAnchors } from './patterns.js';

/** A word that stands for itself is allowed, and one that stands for nothing is forbidden. */
const takeWords: Handler = (table, scope) => {
  for (const [word, right] of Object.entries(isRecord(table) ? table : {})) {
    if (right === word) scope.add({ spelling: { words: [word] } });
    else scope.forbid(word, String(right));
  }
};

/** An identifier matches whole and in its own letter case, which a correction does not. A rule does. */
const takeIdentifiers: Handler = (table, scope) => {
  for (const [name, right] of Object.entries(isRecord(table) ? table : {})) {
    const rule = { name: `typos/${name.replace(/\W/g, '_')}`, match: `\\b${escapeRegExp(name)}\\b` };
    if (right === name && /^\p{L}(?:\p{Ll}*|\p{Lu}*)$/u.test(name))
      scope.differs('an allowed identifier that is one plain word now passes in any letter case, and inside names');
    if (right === name) scope.add({ spelling: { words: [name] } });
    else if (right === '') scope.add({ rules: [{ ...rule, message: `Avoid ${name}` }] });
    else
      scope.add({
        rules: [{ ...rule, message: `Write ${right} for ${name}`, replace: String(right).replaceAll('$', '$$$$') }],
      });
  }
};

function expressions(setting: 'ignoreRegexps' | 'filters', translate: (source: string) => string): Handler {
  return (list, scope, key) => {
    for (const source of textsIn(list))
      scope.attempt(`one of ${key}`, () => scope.add({ spelling: { [setting]: [translate(source)] } }));
  };
}

function onlyIf(usual: boolean, otherwise: string): Handler {
  return (value) => {
    if (value !== usual) throw new Error(otherwise);
  };
}

export const takeLocale: Handler = (name, scope) => {
  const locale = localeNamed(String(name));
  if (locale) scope.add({ spelling: { locale } });
  else if (name !== 'en') throw new Error(`we know ${LOCALES.join(', ')}, and not ${name}`);
};

const ENGINE: Handlers = {
  'extend-words': takeWords,
  'extend-identifiers': takeIdentifiers,
  'extend-ignore-re': expressions('ignoreRegexps', fromRustOrPython),
  'extend-ignore-identifiers-re': expressions('ignoreRegexps', forWholeNames),
  'extend-ignore-words-re': expressions('filters', withOwnAnchors),
  locale: takeLocale,
  'check-file': (isChecked, scope) => isChecked || scope.skipWords(),
  'check-filename': onlyIf(true, 'the names of files are checked with other names'),
  binary: onlyIf(false, 'binary files are never read'),
  'ignore-hex': onlyIf(true, 'hexadecimal numbers are never read'),
  ...needless('unicode identifier-leading-digits extend-glob'),
};

const FILES: Handlers = {
  'extend-exclude': (globs, scope) => scope.exclude(textsIn(globs)),
  'ignore-hidden': (isIgnored, scope) => isIgnored && scope.exclude(['.*']),
  'ignore-dot': onlyIf(false, '.ignore files are not read; use exclude'),
  ...Object.fromEntries(
    ['files', 'vcs', 'global', 'parent'].map((kind) => [`ignore-${kind}`, onlyIf(true, 'what git ignores is skipped')]),
  ),
};

const TOP: Handlers = {
  default: (settings, scope, key) => scope.takeOver(settings, ENGINE, `${key}.`),
  files: (settings, scope, key) => scope.takeOver(settings, FILES, `${key}.`),
  type(types, scope, key): void {
    for (const [name, settings] of Object.entries(isRecord(types) ? types : {})) {
      const globs = [...globsOfKind(name), ...textsIn(at(settings, 'extend-glob'))];
      if (globs.length > 0) scope.forFiles(globs).takeOver(settings, ENGINE, `${key}.${name}.`);
      else scope.leave(`${key}.${name}`, 'we do not know which files have this type; add an override for them');
    }
  },
};

export function takeOverTypos(settings: unknown, scope: Scope): void {
  scope.takeOver(settings, TOP);
}
