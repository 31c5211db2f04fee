// /src/settings/disk/migration/codespell.ts
//
// Takes over the settings of codespell.
//
// See /LICENSE for Copyright information

import { readText } from '../../../project/files/io.js';
import { escapeRegExp } from '../../../text/lines.js';
import { textsIn } from '../../records.js';
import { type Handler, type Handlers, needless, type Scope } from './migration.js';
import { fromFnmatch, fromRustOrPython, withOwnAnchors } from './patterns.js';

/** Each line of `exclude-file` becomes an expression, and each expression costs a pass over every file. */
const MAX_EXCLUDED_LINES = 200;
const TO_AMERICAN = 'en-GB_to_en-US';

/** Only a comma or a line end separates items, so a path may have spaces. */
function listed(value: unknown): string[] {
  return textsIn(value)
    .flatMap((text) => text.split(/[,\n]/))
    .map((item) => item.trim())
    .filter(Boolean);
}

function linesOf(file: string): string[] {
  return readText(file)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .filter(Boolean);
}

function forEachFile(take: (file: string, scope: Scope) => void): Handler {
  return (names, scope, key) => {
    // A dash stands for codespell's own dictionary.
    for (const name of listed(names)) if (name !== '-') scope.attempt(key, () => take(scope.resolve(name), scope));
  };
}

function ignoring(translate: (source: string) => string): Handler {
  return (sources, scope) => scope.add({ spelling: { ignoreRegexps: textsIn(sources).map(translate) } });
}

export const CODESPELL: Handlers = {
  'ignore-words-list': (words, scope) => scope.add({ spelling: { words: listed(words) } }),
  'ignore-words': forEachFile((file, scope) => scope.addWordList(file)),
  skip: (globs, scope) => scope.exclude(listed(globs).map(fromFnmatch)),
  'ignore-regex': ignoring(withOwnAnchors),
  'ignore-multiline-regex': ignoring((source) => fromRustOrPython(`(?s)${source}`)),
  'exclude-file': forEachFile((file, scope) => {
    const lines = linesOf(file);
    if (lines.length > MAX_EXCLUDED_LINES) throw new Error(`it has ${lines.length} lines; use --update-baseline`);
    scope.add({ spelling: { ignoreRegexps: lines.map((line) => `^${escapeRegExp(line)}[ \\t]*$`) } });
  }),
  dictionary: forEachFile((file, scope) => {
    for (const [word, right] of linesOf(file).map((line) => line.split('->'))) {
      // A comma marks a choice or a reason, which codespell does not apply either.
      if (right !== undefined) scope.forbid(word.trim(), right.includes(',') ? undefined : right.trim());
    }
  }),
  builtin(names, scope): void {
    if (listed(names).includes(TO_AMERICAN)) scope.add({ spelling: { locale: 'en-US' } });
    const others = listed(names).filter((name) => !['clear', 'rare', 'code', TO_AMERICAN].includes(name));
    if (listed(names).includes('code'))
      scope.differs(
        'builtin has code, but programming words such as uint pass here; forbid them in spelling.corrections',
      );
    if (others.length > 0) throw new Error(`we have no list like ${others.join(' or ')}`);
  },
  ...needless(`check-filenames check-hidden uri-ignore-words-list uri-regex hard-encoding-detection count summary
    quiet-level disable-colors enable-colors context before-context after-context interactive write-changes`),
};

/** The `[codespell]` section of an INI file. */
export function codespellSection(text: string): Record<string, string> {
  const section = text.split(/^(?=\[)/m).find((part) => part.startsWith('[codespell]')) ?? '';
  const entries = section
    .replace(/^[ \t]*[#;].*\n?/gm, '')
    .matchAll(/^([\w-]+)[ \t]*[=:](.*(?:\n(?:[ \t]*\n)*[ \t]+\S.*)*)/gm);
  return Object.fromEntries([...entries].map(([, key, value]) => [key.toLowerCase(), value.trim()]));
}
