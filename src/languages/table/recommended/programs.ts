// /src/languages/table/recommended/programs.ts
//
// Languages that the original never read. They hold in the recommended preset only.
//
// See /LICENSE for Copyright information

import { blockComment, type Language, lineComment, long, raw, rule } from '../../syntax.js';
import { CHARACTER, DASHES, DOUBLED_QUOTES, PRIME, SLASHES, STARS } from '../common.js';
import { ASSEMBLY } from './assembly.js';
import { COBOL } from './cobol.js';
import { FORTRAN } from './fortran.js';
import { VIM_SCRIPT } from './vim.js';

const PASCAL = {
  name: 'Pascal',
  rules: [
    rule('code', ['{(', /\{[$%][^}]{0,1000}\}|\(\*\$.{0,1000}?\*\)/]),
    blockComment('{', '}'),
    blockComment('(*', '*)'),
    SLASHES,
    raw(["'", /(?<!')'(?:''){1,4}(?=[ \t]*\n)/], (opening) => opening[0]),
    ...DOUBLED_QUOTES,
  ],
  header: ['(*', '  ', '*)'],
} as const;

/** After a name, an apostrophe selects an attribute. */
const ADA_LITERALS = [
  rule('code', ["'", /(?<=[\w)])'/]),
  rule('string', ["'", /'.'/u]),
  rule('string', '"', { close: '"', escape: '"' }),
];

const ADA = [
  // SPARK's annotations are code.
  rule('code', ['-', /--# .*/]),
  DASHES,
  ...ADA_LITERALS,
];

const VHDL = [
  rule('code', [
    '-',
    /--[ \t]*(?:(?:pragma|synopsys|synthesis|rtl_synthesis|altera|xilinx) \w+_\w+|psl |vunit:|vsg_).*/i,
  ]),
  lineComment(['-', /--!?/]),
  STARS,
  ...ADA_LITERALS,
];

const LEAN = [
  blockComment(['/', /\/-[-!]?/], '-/', '/-'),
  DASHES,
  rule('code', ['«', /«[^»\n]{0,200}»/]),
  raw(['"#', /(?<=\br)(#{0,255})"/], (opening) => `"${opening[1]}`),
  rule('string', ['"', /(?<=\b[smf]!|\bthrowError )"/], { close: '"', escape: '\\', multiline: true, holes: ['{'] }),
  long('"'),
  PRIME,
  CHARACTER,
];

/** Of several rows for one extension, the first whose signature fits decides. */
export const RECOMMENDED_PROGRAMS: readonly Language[] = [
  ...FORTRAN,
  ...COBOL,
  { ...PASCAL, extensions: 'pas dpr dpk lpr' },
  // Puppet and many others have these extensions too.
  {
    ...PASCAL,
    extensions: 'pp inc p',
    signature: /^[ \t]*(?:\{[$%][a-z]|(?:unit|program) [\w.]+;|(?:procedure|constructor) [\w.]+(?:\(.*\))?;)/im,
  },
  { name: 'Ada', extensions: 'ads adb ada', rules: ADA, header: '--' },
  { name: 'Ada', extensions: 'gpr', signature: /\bproject [\w.]+\s+(?:is|extends)\b/i, rules: ADA, header: '--' },
  { name: 'VHDL', extensions: 'vhd vhdl vho vht', rules: VHDL, header: '--' },
  ...ASSEMBLY,
  ...VIM_SCRIPT,
  { name: 'Lean', extensions: 'lean', rules: LEAN, header: ['/-', '', '-/'], comparesComment: /\s*#guard_msgs/y },
];
