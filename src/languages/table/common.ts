// /src/languages/table/common.ts
//
// See /LICENSE for Copyright information

import { blockComment, lineComment, quoted, type Rule, rule } from '../syntax.js';

export const HASH = lineComment('#');
/** A `#` inside a word, as in `a#b` or `$#`, opens no comment. */
export const HASH_AFTER_SPACE = lineComment(['#', /(?<!\S)#/]);
export const HASH_LINE = lineComment(['#', /#(?<=^[ \t]{0,200}#)/m]);
export const SLASHES = lineComment('//');
export const DASHES = lineComment('--');
export const STARS = blockComment('/*', '*/');
export const NESTED_STARS = blockComment('/*', '*/', '/*');
export const MARKUP_COMMENT = blockComment('<!--', '-->');
export const DOUBLE = quoted('"');
export const SINGLE = quoted("'");
/** Strings that end on their line, and in which a doubled quote stands for itself. */
export const DOUBLED_QUOTES: readonly Rule[] = [quoted("'", { escape: "'" }), quoted('"', { escape: '"' })];
/** In `a'` the apostrophe is part of the name. */
export const PRIME = rule('code', ["'", /(?<=\w)'+/]);
export const ESCAPED = rule('code', ['\\', /\\./]);

/** One character in quotes. Any other apostrophe is code: a lifetime, a prime or a digit separator. */
export const CHARACTER = rule('string', ["'", /'(?:[^'\\\n]|\\.[^'\n]{0,9})'/u]);

/** `$${` opens no interpolation. */
export const DOUBLED_DOLLAR = ['$', /\$\$/y] as const;
/** An interpolation that holds a long string. It is not read as code, because its format may have a `#` or a lone quote. */
export const TRIPLE_QUOTES_IN_BRACES = [
  '{',
  /\{\{|\{(?:[^{}"']|"(?!"")[^"\n]{0,80}"|'(?!'')[^'\n]{0,80}'){0,300}("""|''')(?:(?!\1)[\s\S]){0,20000}\1/y,
] as const;

export const C_RULES: readonly Rule[] = [SLASHES, STARS, DOUBLE, CHARACTER];
export const STAR_HEADER = ['/*', ' *', ' */'] as const;
export const MARKUP_HEADER = ['<!--', '    ', '-->'] as const;
