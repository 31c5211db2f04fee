// /src/languages/table/braces.ts
//
// See /LICENSE for Copyright information

import { readRegex } from '../readers/regex.js';
import { blockComment, type Language, lineComment, long, quoted, raw, rule, special } from '../syntax.js';
import {
  C_RULES,
  CHARACTER,
  DOUBLE,
  DOUBLED_DOLLAR,
  NESTED_STARS,
  SINGLE,
  SLASHES,
  STARS,
  TRIPLE_QUOTES_IN_BRACES,
} from './common.js';

const DOLLAR = ['${'];

const C_FAMILY = [
  rule('string', ['<', /<(?<=#[ \t]{0,9}(?:include|import)[ \t]{0,9}<)[^>\n]{0,300}>/]),
  raw(['"', /(?<=\b(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/], (opening) => `)${opening[1]}"`),
  rule('code', ["'", /'(?<=\b\d[\da-fx']{0,40}')(?=[\da-f])/i]),
  ...C_RULES,
  rule('string', ["'", /'(?:[^'\\\n]|\\.){2,8}'/]),
];

const CSHARP = [
  raw(['"', /(?<=(?<![$@])\$)"{3,20}/], (opening) => opening[0], { skips: TRIPLE_QUOTES_IN_BRACES }),
  raw(['"', /"{3,20}(?<!@"{1,40})/], (opening) => opening[0]),
  raw(['"', /(?<=\$@|@\$)"/], '"', { escape: '"', holes: ['{'] }),
  raw(['"', /(?<=@)"/], '"', { escape: '"' }),
  rule('string', ['"', /(?<=\$)"/], { close: '"', escape: '\\', holes: ['{'] }),
  rule('text', ['#', /#(?:region|endregion|error|warning)\b.*/]),
  ...C_RULES,
];

/** Kotlin and Scala end a raw string at the last quote of a run. */
const EXTRA_QUOTES = rule('code', ['"', /(?<=""")"{1,2}/]);
const BACKTICK_NAME = rule('code', ['`', /`[^`\n]{1,300}`/]);
const JVM_COMMENTS = [SLASHES, NESTED_STARS, EXTRA_QUOTES, BACKTICK_NAME, CHARACTER];

const SWIFT = [
  SLASHES,
  NESTED_STARS,
  raw(['#', /(#{1,9})("""|"|\/)/], (opening) => opening[2] + opening[1]),
  long('"""', ['\\(']),
  quoted('"', { holes: ['\\('] }),
];

const DART = [
  SLASHES,
  NESTED_STARS,
  raw(['"\'', /(?<=\br)(?:"""|''')/], (opening) => opening[0]),
  rule('string', ['"\'', /(?<=\br)["']/], { close: (opening) => opening[0] }),
  long('"""', DOLLAR),
  long("'''", DOLLAR),
  quoted('"', { holes: DOLLAR }),
  quoted("'", { holes: DOLLAR }),
];

const GROOVY = [
  SLASHES,
  STARS,
  long('"""', DOLLAR),
  long("'''"),
  raw('$/', '/$'),
  quoted('"', { holes: DOLLAR }),
  SINGLE,
  special('/', readRegex),
];

const RUST = [
  SLASHES,
  NESTED_STARS,
  raw(['"#', /(?<=\b[bc]?r)(#{0,255})"/], (opening) => `"${opening[1]}`),
  long('"'),
  CHARACTER,
];

const GO = [
  // The comment above `import "C"` is C source, and `go test` compares an example's output with its comment.
  rule('string', ['/', /\/\*(?:(?!\*\/)[\s\S]){0,20000}\*\/(?=\nimport "C")/]),
  rule('string', ['/', /\/\/ ?(?:Unordered o|O)utput:.*(?:\n[ \t]*\/\/.*){0,2000}(?=\s*\n\})/]),
  ...C_RULES,
  raw('`', '`'),
];

const ROWS: Language[] = [
  { name: 'C', extensions: 'c h', rules: C_FAMILY },
  { name: 'C++', extensions: 'cc cpp cxx c++ hh hpp hxx h++ ipp inl tpp cppm ixx ino', rules: C_FAMILY },
  { name: 'CUDA', extensions: 'cu cuh', rules: C_FAMILY },
  { name: 'Objective-C', extensions: 'm mm', rules: C_FAMILY },
  { name: 'Shader', extensions: 'glsl vert frag hlsl wgsl metal', rules: C_RULES },
  { name: 'C#', extensions: 'cs csx', rules: CSHARP },
  { name: 'Java', extensions: 'java', rules: [long('"""'), ...C_RULES] },
  {
    name: 'Kotlin',
    extensions: 'kt kts',
    rules: [...JVM_COMMENTS, raw('"""', '"""', { holes: DOLLAR }), quoted('"', { holes: DOLLAR })],
  },
  {
    name: 'Scala',
    extensions: 'scala sc sbt',
    interpreters: 'scala',
    rules: [
      ...JVM_COMMENTS,
      raw(['"', /(?<=\w)"""/], '"""', { holes: DOLLAR, skips: DOUBLED_DOLLAR }),
      raw('"""', '"""'),
      rule('string', ['"', /(?<=\w)"/], { close: '"', escape: '\\', holes: DOLLAR, skips: DOUBLED_DOLLAR }),
      DOUBLE,
    ],
  },
  { name: 'Groovy', extensions: 'groovy gradle', filenames: 'Jenkinsfile', interpreters: 'groovy', rules: GROOVY },
  { name: 'Swift', extensions: 'swift', interpreters: 'swift', rules: SWIFT },
  { name: 'Dart', extensions: 'dart', rules: DART },
  {
    name: 'Go',
    extensions: 'go',
    filenames: 'go.mod go.work',
    rules: GO,
    documented: /package\s/y,
  },
  { name: 'Rust', extensions: 'rs', rules: RUST },
  { name: 'Zig', extensions: 'zig zon', rules: [SLASHES, rule('string', ['\\', /\\\\.*\n?/]), DOUBLE, CHARACTER] },
  {
    name: 'D',
    extensions: 'd di',
    rules: [blockComment('/+', '+/', '/+'), raw(['"', /(?<=\br)"/], '"'), raw('`', '`'), long('"'), ...C_RULES],
  },
  { name: 'Solidity', extensions: 'sol', rules: [SLASHES, STARS, DOUBLE, SINGLE] },
  { name: 'Verilog', extensions: 'v sv svh', rules: [SLASHES, STARS, DOUBLE] },
  { name: 'V', extensions: 'vsh', rules: [SLASHES, NESTED_STARS, long('"'), long("'"), quoted('`')] },
  { name: 'Protobuf', extensions: 'proto', rules: [SLASHES, STARS, DOUBLE, SINGLE] },
  { name: 'Thrift', extensions: 'thrift', rules: [SLASHES, STARS, lineComment('#'), DOUBLE, SINGLE] },
];

/** Languages with the comments of C. */
export const BRACE_LANGUAGES: readonly Language[] = ROWS.map((row) => ({ header: '//', ...row }));
