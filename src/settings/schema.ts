// /src/settings/schema.ts
//
// See /LICENSE for Copyright information

import type { Schema } from '@cfworker/json-schema';
import { LOCALES } from '../spelling/dictionary/dialects.js';

const TEXT: Schema = { type: 'string', minLength: 1 };

function list(description: string, items: Schema = TEXT): Schema {
  return { description, type: 'array', items };
}

function record(description: string, properties: Record<string, Schema>, required?: string[]): Schema {
  return { description, type: 'object', properties, additionalProperties: false, ...(required && { required }) };
}

function table(description: string, values: Schema): Schema {
  return { description, type: 'object', propertyNames: { pattern: '\\S' }, additionalProperties: values };
}

function flag(description: string): Schema {
  return { description, type: 'boolean' };
}

const FILE_SETTINGS: Record<string, Schema> = {
  preset: { description: 'The settings to start from.', enum: ['recommended', 'polysquare'] },
  whitelist: list('Run only these checks. Globs such as headerblock/* work.'),
  blacklist: list('Do not run these checks. It wins over the whitelist.'),
  blockRegexps: list('No check reports inside a match of one of these expressions.'),
  ignoreBlocks: list(
    'No check reports from a match of open to the next match of close.',
    record('Two expressions.', { open: TEXT, close: TEXT }, ['open', 'close']),
  ),
  header: record('Switches the header checks on.', {
    layout: {
      description: 'plain: the notice, anywhere in the opening comments. path: the path first, and the notice last.',
      enum: ['plain', 'path'],
    },
    notice: {
      description: 'The lines that a header must have. {year} accepts any years, and {holder} any holder.',
      type: 'string',
      pattern: '\\S',
    },
    holder: { ...TEXT, description: 'What a fix writes for {holder}. Without it, a missing notice is only reported.' },
    style: {
      description: "The kind of comment for a new header. The default is that of the project's other files.",
      enum: ['line', 'block'],
    },
    updateYear: flag("Extend the years in files that changed this year, by git's history."),
  }),
  spelling: record('How spelling is checked.', {
    strict: flag('Report every unknown word, and not only likely typos.'),
    locale: { description: 'Report the spellings of other dialects.', enum: [...LOCALES] },
    words: list('Allowed words and symbols.'),
    wordLists: list('Files of allowed words, from the project root. A # starts a comment line.'),
    filters: list('A word that matches one of these expressions is not checked.'),
    ignoreRegexps: list('No word is checked inside a match of one of these expressions, which may span lines.'),
    dictionaries: list('Hunspell dictionaries: a package, or ./name for name.aff with name.dic.'),
    corrections: table('Words to replace, each with its replacement.', TEXT),
    skipCommentedCode: flag('Leave out comment lines that look like code.'),
    suggestions: { description: 'The most suggestions to give for a word.', type: 'integer', minimum: 0, maximum: 20 },
    minConfidence: {
      description: 'How sure a finding on a word must be to be reported. A higher value is quieter, and finds less.',
      type: 'number',
      minimum: 0,
      maximum: 1,
    },
  }),
  phrases: table('Phrases to avoid, each with its replacement, or with null for none.', { type: ['string', 'null'] }),
  rules: list(
    'Rules of your own. Each reports the matches of an expression.',
    record(
      'A rule.',
      {
        name: { ...TEXT, description: 'A group and a name, such as team/no_todo.' },
        match: { ...TEXT, description: 'A regular expression.' },
        in: {
          description: 'Where to look. The default is anywhere.',
          enum: ['comments', 'prose', 'strings', 'code', 'anywhere'],
        },
        message: { ...TEXT, description: 'What to tell the writer.' },
        replace: { description: 'The fix. $1, $<name> and $& stand for parts of the match.', type: 'string' },
      },
      ['name', 'match'],
    ),
  ),
  severity: table('The level of each check, by name or glob. A warning does not fail a run.', {
    enum: ['error', 'warning'],
  }),
};

const LANGUAGE = record('The comments and strings of a language.', {
  extensions: list('File extensions, without the dot.'),
  filenames: list('Whole file names.'),
  line: list('Marks that open a comment up to the line end.'),
  block: list('Pairs of marks around a comment.', { type: 'array', items: TEXT, minItems: 2, maxItems: 2 }),
  nested: flag('Whether block comments nest.'),
  strings: list(
    'Kinds of string.',
    record(
      'The marks of a string.',
      { open: TEXT, close: TEXT, escape: { ...TEXT, maxLength: 1 }, multiline: flag('Whether it may span lines.') },
      ['open'],
    ),
  ),
});

export const SETTINGS_SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  ...record('Settings for polysquare-lint.', {
    $schema: TEXT,
    extends: { ...list('Settings files or packages to start from, merged in order.'), type: ['array', 'string'] },
    ...FILE_SETTINGS,
    exclude: list('Globs of files that are never checked, even when named.'),
    languages: table('Languages of your own, by name.', LANGUAGE),
    overrides: list(
      'Settings for some files. Later entries win.',
      record('Globs, and the settings for the files that match.', { files: list('Globs.'), ...FILE_SETTINGS }, [
        'files',
      ]),
    ),
  }),
};
