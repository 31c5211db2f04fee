// /src/languages/catalogue.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../text/lines.js';
import { scan } from './scan.js';
import { blockComment, type Language, lineComment, type Rule, rule } from './syntax.js';
import { BRACE_LANGUAGES } from './table/braces.js';
import { DATA_LANGUAGES, DOCUMENT_LANGUAGES, GUESSED_LANGUAGES } from './table/data.js';
import { FUNCTIONAL_LANGUAGES } from './table/functional.js';
import { DOCUMENT_FORMATS } from './table/recommended/documents.js';
import { RECOMMENDED_PROGRAMS } from './table/recommended/programs.js';
import { SCRIPT_LANGUAGES } from './table/scripts.js';
import { SHARED_EXTENSIONS, UNSURE } from './table/shared-extensions.js';
import { WEB_LANGUAGES } from './table/web.js';
import { asTemplate, templateIn, templateNamed } from './templates.js';

/** A language as users describe it in their settings. */
export interface LanguageSettings {
  extensions?: string[];
  filenames?: string[];
  line?: string[];
  block?: [open: string, close: string][];
  nested?: boolean;
  strings?: { open: string; close?: string; escape?: string; multiline?: boolean }[];
}

export const PLAIN_TEXT: Language = { name: 'Text', prose: 'text' };
const UNKNOWN: Language = { name: 'Unknown', data: true, isGuess: true };
const INTERPRETER = /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:(?:-\S*|\w+=\S*)[ \t]+)*)?([a-z-]+)/i;
/** The name of a template or a backup ends in one of these, after the extension that counts. */
const WRAPPER = /\.(?:in|dist|example|sample)$/i;

const BUILT_IN: readonly Language[] = [
  ...BRACE_LANGUAGES,
  ...WEB_LANGUAGES,
  ...SCRIPT_LANGUAGES,
  ...FUNCTIONAL_LANGUAGES,
  ...DATA_LANGUAGES,
  ...DOCUMENT_LANGUAGES,
];

/** Of a template whose name does not tell what it puts out, only the template's own comments are read. */
const UNKNOWN_HOST: Language = { name: 'Unknown', data: true };
const OTHER_NAMES = new Map(
  Object.entries({
    plaintext: 'txt',
    shellscript: 'sh',
    javascriptreact: 'jsx',
    typescriptreact: 'tsx',
    csharp: 'cs',
    fsharp: 'fs',
    latex: 'tex',
    makefile: 'mk',
    'git-commit': 'commit message',
    gitcommit: 'commit message',
    python3: 'py',
    'objective-cpp': 'mm',
    vim: 'vim script',
    lean4: 'lean',
  }),
);
const SHEBANG = /^#!.*\s*/;
/** The first line of a header in the original's style. */
const PATH_COMMENT = /^(?:#|\/\/|\/\*|rem) \/\S+$/i;
const SAMPLE_LENGTH = 8000;

function guessed(language: Language = UNKNOWN): Language {
  return { ...language, isGuess: true, hasUnsureComments: true };
}

function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** A program's help, which is kept as a file so that the program can print it or a test compare it. */
const HELP_TEXT = /^usage: \S[\s\S]*^ +(?:-\w, )?--?\w/im;

/** `.txt` is also the name of tables, word lists, logs and keys. Running text is mostly words between single spaces. */
function isRunningText(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (HELP_TEXT.test(sample)) return false;
  const lines = sample.split('\n').filter((line) => /[^\s=*#_~-]/.test(line) && line[0] !== '#');
  const sentences = lines.filter((line) =>
    /(?:[A-Za-z\xc0-\uffff][a-z\xc0-\uffff]{1,20}[,.]? ){2}[A-Za-z\xc0-\uffff]/.test(line),
  );
  return sentences.length * 3 >= lines.length || (lines.length < 4 && !/[^\p{L}\s.,!?']/u.test(text));
}

/** What only the recommended preset reads. */
const RECOMMENDED: readonly Language[] = [...DOCUMENT_FORMATS, ...RECOMMENDED_PROGRAMS];

/** By file name, and by extension with its dot. */
const RECOMMENDED_BY_NAME = new Map<string, Language[]>();
for (const row of RECOMMENDED) {
  const extensions = wordsOf(row.extensions ?? '').map((extension) => `.${extension}`);
  for (const key of [...extensions, ...wordsOf(row.filenames ?? '')])
    RECOMMENDED_BY_NAME.set(key, [...(RECOMMENDED_BY_NAME.get(key) ?? []), row]);
}

function recommendedFor(name: string, text: string): Language | undefined {
  const rows = RECOMMENDED_BY_NAME.get(name) ?? RECOMMENDED_BY_NAME.get(`.${extensionOf(name)}`);
  const row = rows?.find(({ signature }) => !signature || signature.test(text.slice(0, SAMPLE_LENGTH)));
  return row?.rules && /^<\?(?:xml|php)\s/.test(text) ? undefined : row;
}

function fromSettings(name: string, settings: LanguageSettings): Language {
  const { line = [], block = [], strings = [] } = settings;
  const rules: [opening: string, rule: Rule][] = [];
  for (const mark of line) rules.push([mark, lineComment(mark)]);
  for (const [open, close] of block) {
    rules.push([open, blockComment(open, close, settings.nested ? open : undefined)]);
  }
  for (const { open, close = open, multiline = true, escape: escapeMark } of strings) {
    rules.push([open, rule('string', open, { close, escape: escapeMark, multiline })]);
  }
  return {
    name,
    extensions: settings.extensions?.map((extension) => extension.replace(/^\./, '')).join(' '),
    filenames: settings.filenames?.join(' '),
    // The longer opening goes first, so that `--[[` is not read as `--`.
    rules: rules.sort(([a], [b]) => b.length - a.length).map(([, each]) => each),
    header: line[0] ?? (block[0] && [block[0][0], ' '.repeat(block[0][0].length), block[0][1]]),
  };
}

/** The built-in languages and the user's, which win. */
export class Catalogue {
  readonly languages: readonly Language[];
  private readonly byExtension = new Map<string, Language>();
  private readonly byFilename = new Map<string, Language>();
  private readonly byInterpreter = new Map<string, Language>();

  constructor(custom: Readonly<Record<string, LanguageSettings>> = {}) {
    const own = Object.entries(custom).map(([name, settings]) => fromSettings(name, settings));
    this.languages = [...RECOMMENDED, ...BUILT_IN, ...own];
    for (const language of [...BUILT_IN, ...own]) {
      for (const key of wordsOf(language.extensions ?? '')) this.byExtension.set(key.toLowerCase(), language);
      for (const key of wordsOf(language.filenames ?? '')) this.byFilename.set(key, language);
      for (const key of wordsOf(language.interpreters ?? '')) this.byInterpreter.set(key, language);
    }
  }

  /** The file name decides where the content agrees, then the shebang, then the comment mark on the first line. */
  detect(path: string, text: string, readsAll = true): Language {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const named = this.byName(name) ?? this.byName(name.replace(WRAPPER, ''));
    if (named && !BUILT_IN.includes(named)) return named;
    const format = readsAll ? recommendedFor(name.replace(WRAPPER, ''), text) : undefined;
    if (format) return path.includes('{{') ? guessed(format) : format;
    const template = templateNamed(extensionOf(name), text);
    if (template)
      return asTemplate(this.byName(name.replace(/\.\w+$/, '')) ?? this.byCommentMark(text) ?? UNKNOWN_HOST, template);
    const language = named ? this.agreeingWith(text, named, extensionOf(name)) : this.byContent(text);
    const hidden = templateIn(path, text, language);
    return hidden ? asTemplate(language, hidden) : language;
  }

  /** The original knows no names. It reads a file by the comment mark that opens it, so a header in other marks decides. */
  detectAsOriginal(path: string, text: string): Language {
    const language = this.detect(path, text, false);
    const [line] = text.slice(0, SAMPLE_LENGTH).replace(SHEBANG, '').split('\n', 1);
    const isHeader = PATH_COMMENT.test(line) || (language.prose === 'text' && /^(?:#|\/\/|\/\*)/.test(line));
    if (!isHeader || scan(`${line} */`, { rules: language.rules }).regions[0]?.kind === 'comment') return language;
    const { keepsBlanks, exact, isSnapshot } = language;
    const marked = this.byCommentMark(line);
    return marked ? { ...marked, keepsBlanks, exact, isSnapshot } : language;
  }

  /** Takes our name for a language, an editor's or a notebook's, or an extension. */
  named(given: string, readsAll = true): Language | undefined {
    const name = OTHER_NAMES.get(given.toLowerCase()) ?? given.toLowerCase();
    const isIt = (language: Language): boolean => language.name.toLowerCase() === name;
    const found = DOCUMENT_FORMATS.find(isIt) ?? this.languages.findLast(isIt) ?? this.byExtension.get(name);
    return found && !readsAll && RECOMMENDED_PROGRAMS.includes(found) ? undefined : found;
  }

  private agreeingWith(text: string, named: Language, extension: string): Language {
    // Many tools keep XML under an extension of their own choice.
    if (text.startsWith('<?xml ') && !named.prose && !named.preamble && !named.isSnapshot) return this.byContent(text);
    if (named.prose === 'text' && !isRunningText(text)) return guessed(named);
    if (named.prose === 'html' && !/[<{]/.test(text)) return guessed(named);
    const start = Object.hasOwn(SHARED_EXTENSIONS, extension) ? text.slice(0, SAMPLE_LENGTH) : undefined;
    const alternative =
      start === undefined ? undefined : SHARED_EXTENSIONS[extension].find(([signature]) => signature.test(start));
    if (!alternative) return named;
    return alternative[1] === UNSURE ? guessed(named) : (this.named(alternative[1] ?? '') ?? UNKNOWN);
  }

  private byContent(text: string): Language {
    const start = text.slice(0, 400);
    return (
      this.byInterpreter.get(INTERPRETER.exec(start)?.[1] ?? '') ??
      (start.startsWith('<?php') ? this.byExtension.get('php') : undefined) ??
      (start.startsWith('<?xml') ? this.byExtension.get('xml') : undefined) ??
      this.byCommentMark(start) ??
      (start.startsWith('#!') ? guessed(this.byCommentMark('#')) : UNKNOWN)
    );
  }

  private byCommentMark(text: string): Language | undefined {
    const start = text.replace(SHEBANG, '');
    const batch = /^@?(?:rem|echo off)(?!\S)/i.test(start) ? this.byExtension.get('bat') : undefined;
    return batch ? { ...batch, isGuess: true } : GUESSED_LANGUAGES.find(([mark]) => mark.test(start))?.[1];
  }

  private byName(name: string): Language | undefined {
    const parts = name.toLowerCase().split('.');
    // `requirements-dev.txt` is no prose, while `Dockerfile.md` is.
    const family = /^(requirements|constraints)\b.*\.txt$/.exec(name);
    return (
      this.byFilename.get(family ? `${family[1]}.txt` : name) ??
      (parts.length > 2 ? this.byExtension.get(parts.slice(-2).join('.')) : undefined) ??
      (parts.length > 1 ? this.byExtension.get(parts[parts.length - 1]) : undefined) ??
      this.byFilename.get(name.split('.')[0])
    );
  }
}
