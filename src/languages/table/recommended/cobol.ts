// /src/languages/table/recommended/cobol.ts
//
// See /LICENSE for Copyright information

import { type Language, lineComment, rule } from '../../syntax.js';
import { DOUBLED_QUOTES } from '../common.js';

const FREE_FORM = [lineComment('*>'), ...DOUBLED_QUOTES];

/** Column 7 marks a comment. A sequence number before it counts as part of the mark, so that the lines make one passage. */
const FIXED_FORM = [
  lineComment(['*/', /(?<=^[^\t\n]{6})[*/]>?/m]),
  lineComment(['0123456789', /^\d[^\t\n]{5}[*/]>?/m]),
  lineComment(['*', /\*(?<=^[ \t]{0,5}\*)>?(?=[\s*]|$)/m]),
  // Old compilers take the rest of these paragraphs as free text, apostrophes and all.
  rule('text', ['.', /\.(?<=^.{7} {0,4}(?:author|installation|date-written|security|notices)\.).*/im]),
  ...FREE_FORM,
];

/** The directive, or a line whose column 7 holds no indicator. */
const IS_FREE = /(?:>>|\$set) *source *(?:format)?(?: is)?[ ("']*free|^(?![ \t]{0,5}[#*](?!>))[^\t\n]{6}[^\s*/d$>-]/im;

const COMMON = { name: 'COBOL', extensions: 'cob cbl cpy cobol ccp', header: '      *>' };

export const COBOL: readonly Language[] = [
  { ...COMMON, signature: IS_FREE, rules: FREE_FORM },
  { ...COMMON, rules: FIXED_FORM },
];
