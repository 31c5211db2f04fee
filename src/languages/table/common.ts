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
export const ESCAPED = rule('code', ['\\', /\\./]);

/** One character in quotes. Any other apostrophe is code: a lifetime, a prime or a digit separator. */
export const CHARACTER = rule('string', ["'", /'(?:[^'\\\n]|\\.[^'\n]{0,9})'/u]);

export const C_RULES: readonly Rule[] = [SLASHES, STARS, DOUBLE, CHARACTER];
export const STAR_HEADER = ['/*', ' *', ' */'] as const;
export const MARKUP_HEADER = ['<!--', '    ', '-->'] as const;
