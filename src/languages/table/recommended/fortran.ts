// /src/languages/table/recommended/fortran.ts
//
// See /LICENSE for Copyright information

import { readFixedFormString, readHollerith } from '../../readers/fortran.js';
import { blockComment, type Language, lineComment, rule, special } from '../../syntax.js';
import { DOUBLED_QUOTES } from '../common.js';

/** OpenMP, and the directives of compilers and of f2py, have the form of comments. */
const DIRECTIVE = String.raw`(?:\$(?:omp|acc|cuf|(?=[\s&]))|[a-z]{3,5}\$|f2py\b).*`;
/** LAPACK and its followers put all of their prose between these marks, which elsewhere enclose code. */
const VERBATIM_MARK = rule('text', ['!*', /[!*]> *\\(?:end)?verbatim[ \t]*$/m]);

/** The C preprocessor's lines: a shebang, a directive (`#` in column 6 continues a statement instead), and its comments. */
const PREPROCESSOR = [
  lineComment(['#', /#!(?<=^[ \t]{0,80}#!)/m]),
  rule('code', ['#', /#(?<=^(?! {5}#)[ \t]{0,80}#)(?:(?!\/\*| ! ).)*/m]),
  blockComment(['/', /\/\*(?<=^(?:[ \t]{0,80}|#.{0,200})\/\*)/m], '*/'),
];

const INLINE_COMMENTS = [rule('code', ['!', new RegExp(`!${DIRECTIVE}`, 'i')]), lineComment(['!', /![>|]?/])];

const FREE_FORM = [
  VERBATIM_MARK,
  ...PREPROCESSOR,
  ...INLINE_COMMENTS,
  // A string goes on after an ampersand at the end of its line, and comments may stand between its lines.
  rule('string', [
    '"\'',
    /(["'])(?:(?:\1\1|(?!\1).){0,300}&[ \t]*\n(?:[ \t]*(?:!.*)?\n){0,20}(?![ \t]*!)){1,255}(?:\1\1|(?!\1).){0,300}\1?/,
  ]),
  ...DOUBLED_QUOTES,
];

const FIXED_FORM = [
  VERBATIM_MARK,
  rule('code', ['cC*', new RegExp(`^[c*]${DIRECTIVE}`, 'im')]),
  lineComment(['cC*', /^[c*]>?/im]),
  // Any character in column 6 continues the statement.
  rule('code', ['!"\'', /(?<=^ {5})./m]),
  ...PREPROCESSOR,
  ...INLINE_COMMENTS,
  special(['"\'', /["']/], readFixedFormString),
  special(['Hh', /(?<=[,(/=*$&+ xX](\d{1,3}))[Hh]/], readHollerith),
];

const STATEMENT = String.raw`(?:subroutine|program|module|function|implicit|common|integer|real|character|double precision|parameter)\b`;
/** Forth and the file lists of simulators end in `.f` too. */
const IS_FORTRAN = String.raw`(?![\s\S]*^(?:: \S+ |\\ ))(?=[\s\S]*^(?:[c*!](?:[\s>*=-]|$)|[ \t]{0,80}${STATEMENT}))`;
/** Fixed form has no statement in its first five columns, and no ampersand at the end of a short line. */
const FREE_LINE = String.raw`^(?:(?: {1,4}|(?![cd]))(?:${STATEMENT}|end\b|use\b|call\b)|(?=[ \t]+[a-z])[^!'"\n]{1,69}&[ \t]*\n)`;

const OLD_EXTENSIONS = 'f for ftn f77 fpp';

/** The pattern is tried once, at the start of the file, although its `^` matches at every line. */
function signature(pattern: string): RegExp {
  return new RegExp(String.raw`^(?<![\s\S])${pattern}`, 'im');
}

export const FORTRAN: readonly Language[] = [
  { name: 'Fortran', extensions: 'f90 f95 f03 f08 f18 fypp', rules: FREE_FORM, header: '!' },
  {
    name: 'Fortran',
    extensions: OLD_EXTENSIONS,
    signature: signature(String.raw`${IS_FORTRAN}[\s\S]*${FREE_LINE}`),
    rules: FREE_FORM,
    header: '!',
  },
  { name: 'Fortran 77', extensions: OLD_EXTENSIONS, signature: signature(IS_FORTRAN), rules: FIXED_FORM, header: '!' },
];
