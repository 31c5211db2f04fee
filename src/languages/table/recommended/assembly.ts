// /src/languages/table/recommended/assembly.ts
//
// Assemblers disagree on their comment marks, and one's mark is another's operator. A mark counts where it can only be one.
//
// See /LICENSE for Copyright information

import { blockComment, type Language, lineComment, raw, rule } from '../../syntax.js';
import { SLASHES, STAR_HEADER, STARS } from '../common.js';

const PREPROCESSOR = String.raw`[ \t]*(?:include\s*["<]|(?:define|undef|ifn?def|pragma|error|warning|line|import|else|endif)\b|(?:el)?if[ \t]*(?:[(!\d_A-Z]|defined))`;
/** The start of a line, or the gap before a column of comments. */
const SET_OFF = String.raw`(?<=^ ?|\t| {2})`;

const COMMON = [
  lineComment(['#', new RegExp(String.raw`#(?<=^[ \t]{0,80}#)(?!${PREPROCESSOR})(?=[\s#*=-]|\w+ \w+ \w|$)`, 'm')]),
  // After a comma or a mnemonic, `#` opens a number.
  lineComment(['#', /(?<=\S[ \t]{1,80})(?<!(?:,|^\s{0,80}ld[axy]|^#.{0,200})[ \t]{1,80})#(?=#* +[A-Za-z])/m]),
  lineComment(['@', /(?<!\S)@+(?!\S)/]),
  lineComment(['!|', new RegExp(`${SET_OFF}[!|](?= +[A-Za-z]+ [a-z])`, 'm')]),
  lineComment(['*', /^\*(?![ \t]*=)/m]),
  raw(['"', /"""(?=\n)/], '"""'),
  rule('string', ['"', /"(?:[^"\\\n]|\\.){0,1000}"|"[^"\n]{0,1000}"/]),
  rule('string', ["'", /(?<!\w)'[^'\n]{0,1000}'/]),
];

/** NASM, MASM, and the assemblers of most small processors. */
const WITH_SEMICOLONS = [
  lineComment(';'),
  lineComment(['/', new RegExp(`${SET_OFF}//`, 'm')]),
  blockComment(['/', /(?<!\S)\/\*/], '*/'),
  blockComment(['cC', /comment(?<=^[ \t]{0,80}comment)[ \t]+([^\w\s=:])/im], (opening) => opening[1]),
  ...COMMON,
];

/** For GNU's assembler a semicolon mostly separates statements, and those have no three plain words in a row. */
const GNU = [
  STARS,
  SLASHES,
  lineComment([';', /(?<!\S);(?= ?[A-Za-z]+ [a-z]+ [a-z])/]),
  lineComment(['#', /(?<=[^\s,][ \t]{1,80})(?<!^#.{0,200})#(?=[A-Za-z]+ [a-z]+ [a-z])/m]),
  ...COMMON,
];

const OTHERS = 'asm nasm yasm masm a51 a65 a86 z80 s43 s79 s90';

/** A file gets a header only where it shows which mark its assembler takes. */
export const ASSEMBLY: readonly Language[] = [
  { extensions: `s ${OTHERS}`, signature: /^[ \t]*;.*[A-Za-z]/m, rules: WITH_SEMICOLONS, header: ';' },
  { extensions: `s sx ${OTHERS}`, signature: /^\/\*/m, rules: GNU, header: STAR_HEADER },
  // Programs in S, the forerunner of R, have this extension too.
  { extensions: 's sx', signature: /^(?![\s\S]*<- ?function)/, rules: GNU },
  { extensions: OTHERS, signature: /^[ \t]*\.(?:globl|type|p2align)\b/m, rules: GNU },
  { extensions: OTHERS, rules: WITH_SEMICOLONS },
  {
    extensions: 'inc',
    signature: /^;[\s\S]*^[ \t]*(?:%(?:define|macro|ifn?def)|\.(?:macro|equ|def)|\w+:?[ \t]+(?:equ|macro))\b/im,
    rules: WITH_SEMICOLONS,
    header: ';',
  },
].map((row) => ({ name: 'Assembly', ...row }));
