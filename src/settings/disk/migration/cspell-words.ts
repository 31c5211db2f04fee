// /src/settings/disk/migration/cspell-words.ts
//
// Takes over cspell's words and dictionaries.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { wordsOf } from '../../../text/lines.js';
import { at, textsIn } from '../../records.js';
import { readWithLineFeeds } from './data-file.js';
import { type Handler, type Handlers, needless, type Scope } from './migration.js';

/** What cspell's lists may have and ours may not: forbidden words, marks for compounds and case, and late comments. */
const SPECIAL_LINE = /^\s*[!~*+]|[*+]\s*$|^\s*[^#\s].*#|->/m;

function forbid(entry: string, scope: Scope): void {
  const [word, suggestions = ''] = entry.split(/->|:/).map((part) => part.trim());
  scope.forbid(word, suggestions.includes(',') ? undefined : suggestions);
}

const takeWords: Handler = (list, scope) => {
  const entries = textsIn(list);
  for (const entry of entries) if (entry.startsWith('!')) forbid(entry.slice(1), scope);
  // What follows an arrow is a suggestion for a word that is not allowed.
  const allowed = entries.filter((entry) => !entry.startsWith('!') && !entry.includes('->'));
  scope.add({ spelling: { words: allowed.flatMap((entry) => wordsOf(entry.replace(/^[~*+]+|(?<!\+)[*+]$/g, ''))) } });
};

export const WORDS: Handlers = {
  words: takeWords,
  userWords: takeWords,
  ignoreWords: takeWords,
  flagWords(list, scope): void {
    for (const entry of textsIn(list)) if (!entry.startsWith('!')) forbid(entry, scope);
  },
};

/** `source` is the settings file that has the definition. */
export function takeDictionary(definition: unknown, source: string, scope: Scope): void {
  const takeList: Handler = (name, _scope, key) => {
    if (/^\w\w+:\/\/|\.(?:gz|b?trie)$/.test(String(name))) throw new Error(`${name} is no plain list in the project`);
    const file = scope.resolve(String(name), path.dirname(source));
    const text = readWithLineFeeds(file);
    if (!SPECIAL_LINE.test(text)) return scope.addWordList(file);
    const entries = text.split('\n').map((line) => line.replace(/#.*/, '').trim());
    takeWords(entries, scope, key);
  };
  const handlers = { ...WORDS, path: takeList, ...needless('name description addWords scope noSuggest type') };
  scope.takeOver(definition, handlers, `dictionaryDefinitions.${at(definition, 'name') ?? '*'}.`);
}
