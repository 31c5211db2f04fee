// /src/languages/prose/example-syntax.ts
//
// See /LICENSE for Copyright information

import { blockComment, lineComment, type Rule, rule } from '../syntax.js';

/**
 * An example seldom says what its language is, and is often a fragment. These are the marks that mean the same in
 * nearly all, where a word follows them.
 */
export const EXAMPLE_RULES: readonly Rule[] = [
  lineComment(['/', /(?<!\S)\/\/[/!]?(?= ?[A-Za-z`])/]),
  lineComment(['#', /(?<![^\s#])#(?= +[A-Za-z`][^\n]{0,80} )/]),
  lineComment(['-;%', /(?<=^[ \t]{0,80}| {2})(?:--|;;?|%%?)(?= +[A-Za-z|])/m]),
  blockComment(['/', /(?<!\S)\/\*(?=[\s*!])/], '*/'),
  blockComment('<!--', '-->'),
  rule('docstring', ['"', /(?<=:\n[ \t]{1,80})"""/], { close: '"""', multiline: true }),
  rule('string', ['"\'', /(?<!\w\w)(["'])(?=(?:[^"'\n]|(?!\1)["']){0,500}\1(?!\w))/], {
    close: (opening) => opening[0],
    escape: '\\',
  }),
];
