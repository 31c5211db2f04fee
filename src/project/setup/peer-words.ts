// /src/project/setup/peer-words.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { loadYaml } from 'cosmiconfig/dist/loaders.js';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { messageOf } from '../../text/errors.js';
import { compareText, wordsOf } from '../../text/lines.js';
import { isFile, readTextIfAny, relativePath } from '../files/io.js';
import type { Log } from '../files/log.js';

/** What a project already allows in its settings for cspell, codespell or typos. */
export interface PeerWords {
  words: string[];
  exclude: string[];
  wordLists: string[];
  corrections: Record<string, string>;
  /** The files that had some. */
  sources: string[];
}

/** Word lists are named relative to the settings file. */
type Found = { words?: string[]; exclude?: string[]; lists?: string[]; corrections?: [string, string][] };
type PeerReader = (text: string, name: string) => Found[];

function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);
}

function textsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** cspell's JSON may have comments and trailing commas. */
function parseLoosely(text: string, name: string): unknown {
  if (/\.ya?ml$/.test(name)) return loadYaml(name, text);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new Error(`it is not valid JSON: ${printParseErrorCode(errors[0].error)}`);
  return value;
}

function fromCspell(settings: unknown): Found {
  const definitions = [at(settings, 'dictionaryDefinitions') ?? []].flat();
  return {
    words: [...textsIn(at(settings, 'words')), ...textsIn(at(settings, 'ignoreWords'))].filter(
      (word) => word[0] !== '!',
    ),
    exclude: [at(settings, 'ignorePaths') ?? []].flat().flatMap((each) => textsIn(at(each, 'glob') ?? each)),
    lists: definitions
      .flatMap((definition) => textsIn(at(definition, 'path')))
      .filter((file) => !/\.(?:gz|trie)$/.test(file)),
  };
}

function fromCodespell(settings: unknown): Found {
  const items = (key: string): string[] =>
    textsIn(at(settings, key)).flatMap((text) => wordsOf(text.replaceAll(',', ' ')));
  return {
    words: items('ignore-words-list'),
    lists: items('ignore-words'),
    exclude: items('skip').map((glob) => glob.replace(/^\*\//, '**/').replace(/^\.\//, '/')),
  };
}

function fromTypos(settings: unknown): Found {
  const tables = ['extend-words', 'extend-identifiers'].map((key) => at(settings, 'default', key) ?? {});
  const pairs = tables
    .flatMap((table) => Object.entries(table))
    .filter((pair): pair is [string, string] => typeof pair[1] === 'string');
  return {
    words: pairs.filter(([word, right]) => word === right).map(([word]) => word),
    exclude: textsIn(at(settings, 'files', 'extend-exclude')),
    corrections: pairs.filter(([word, right]) => word !== right && right !== ''),
  };
}

function codespellSection(text: string): Record<string, string> {
  const section = text.split(/^(?=\[)/m).find((part) => part.startsWith('[codespell]')) ?? '';
  const entries = section.replace(/^[ \t]*[#;].*\n?/gm, '').matchAll(/^([\w-]+)[ \t]*[=:](.*(?:\n[ \t]+\S.*)*)/gm);
  return Object.fromEntries([...entries].map(([, key, value]) => [key, value]));
}

const READERS: readonly (readonly [names: string, read: PeerReader])[] = [
  [
    `cspell.json .cspell.json cSpell.json .cSpell.json cspell.jsonc .cspell.jsonc cspell.config.json cspell.config.jsonc
    cspell.yaml cspell.yml .cspell.yaml .cspell.yml cspell.config.yaml cspell.config.yml .vscode/cspell.json .config/cspell.json`,
    (text, name) => [fromCspell(parseLoosely(text, name))],
  ],
  ['package.json', (text) => [fromCspell(at(JSON.parse(text), 'cspell'))]],
  ['.vscode/settings.json', (text, name) => [{ words: textsIn(at(parseLoosely(text, name), 'cSpell.words')) }]],
  ['.codespellrc setup.cfg', (text) => [fromCodespell(codespellSection(text))]],
  ['typos.toml _typos.toml .typos.toml', (text) => [fromTypos(parseToml(text))]],
  [
    'pyproject.toml',
    (text) => [
      fromCodespell(at(parseToml(text), 'tool', 'codespell')),
      fromTypos(at(parseToml(text), 'tool', 'typos')),
    ],
  ],
  [
    'Cargo.toml',
    (text) => ['workspace', 'package'].map((key) => fromTypos(at(parseToml(text), key, 'metadata', 'typos'))),
  ],
];

export function findPeerWords(root: string, log: Log): PeerWords {
  const all: PeerWords = { words: [], exclude: [], wordLists: [], corrections: {}, sources: [] };
  for (const [name, read] of READERS.flatMap(([names, reader]) =>
    wordsOf(names).map((each) => [each, reader] as const),
  )) {
    const file = path.join(root, name);
    try {
      const text = readTextIfAny(file)?.replace(/\r\n?/g, '\n');
      for (const { words = [], exclude = [], lists = [], corrections = [] } of text ? read(text, name) : []) {
        const files = lists.map((list) => path.resolve(path.dirname(file), list)).filter(isFile);
        all.words = all.words.concat(words);
        all.exclude = [...new Set([...all.exclude, ...exclude])];
        all.wordLists.push(...files.map((list) => relativePath(root, list)));
        Object.assign(all.corrections, Object.fromEntries(corrections));
        if (words.length + exclude.length + files.length + corrections.length > 0) all.sources.push(name);
      }
    } catch (error) {
      log.note(
        file,
        `its words were not taken over: ${
          messageOf(error)
            .replace(/^\w+ Error in .*:\n/, '')
            .split('\n')[0]
        }`,
      );
    }
  }
  const distinct = (items: string[]): string[] => [...new Set(items)].filter(Boolean).sort(compareText);
  return { ...all, words: distinct(all.words), wordLists: distinct(all.wordLists), sources: distinct(all.sources) };
}
