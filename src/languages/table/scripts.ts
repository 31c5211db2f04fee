// /src/languages/table/scripts.ts
//
// See /LICENSE for Copyright information

import { POD } from '../markup/manuals.js';
import { readDelimited, readPercentLiteral, readSubstitution, until } from '../readers/delimited.js';
import { findPythonDocstrings } from '../readers/docstrings.js';
import { heredoc } from '../readers/heredoc.js';
import { readScriptRegex } from '../readers/regex.js';
import { blockComment, type Language, lineComment, long, quoted, raw, rule, special } from '../syntax.js';
import {
  CHARACTER,
  DASHES,
  DOUBLE,
  DOUBLED_QUOTES,
  ESCAPED,
  HASH,
  HASH_AFTER_SPACE,
  SINGLE,
  TRIPLE_QUOTES_IN_BRACES,
} from './common.js';

const PYTHON = [
  HASH,
  raw(['"\'', /(?<=\b(?:r?[ft]|[ft]r))(?:"""|''')/i], (opening) => opening[0], {
    escape: '\\',
    skips: TRIPLE_QUOTES_IN_BRACES,
  }),
  long('"""'),
  long("'''"),
  // Since Python 3.12 the code in a format string may hold the string's own quote.
  rule('string', [
    '"\'',
    /(?<=\b(?:r?[ft]|[ft]r))(["'])(?:\\.|\{\{|\{(?:[^{}"'\n]|"[^"\n]{0,80}"|'[^'\n]{0,80}'){0,200}\}|(?!\1)[^\\{\n]){0,500}\1/i,
  ]),
  DOUBLE,
  SINGLE,
];

const DATA_SECTION = rule('string', ['_', /^__(?:END|DATA)__$[\s\S]*/m]);

const RUBY = [
  HASH,
  blockComment(['=', /^=begin\b/m], '\n=end'),
  DATA_SECTION,
  rule('code', ['$', /\$["'`/]/]),
  rule('code', ['?', /(?<![\w)\]}?!])\?\\?["'`#/](?![\w{])/]),
  rule('code', [':', /(?<![\w:"')\]]):[/%`]/]),
  special(['<', /<<(?:[~-]|(?=["'A-Z]))(?<label>"[^"\n]+"|'[^'\n]+'|`\w+`|\w+)/], heredoc()),
  special(['%', /%[qQwWiIrsx]?[^\w\s=]/], readPercentLiteral),
  long('"', ['#{']),
  long('`', ['#{']),
  long("'"),
  special('/', readScriptRegex),
];

const PERL = [
  rule('code', ['$', /\$[#"'`/]/]),
  HASH,
  special(['=', /^=[a-z]\w*/m], until('docstring', /^=cut\b/gm)),
  special(['_', /^__(?:END|DATA)__$/m], until('string', /^(?==[a-z])/gm)),
  special(['<', /<<~?(?<label> ?"[^"\n]+"| ?'[^'\n]+'|[A-Za-z_]\w*)/], heredoc()),
  special(['sty', /(?<![\w$@%&*>:'\\-])(?:s|tr|y)(?:[^\w\s,;)=}>.:\]]| [({[/])/], readSubstitution),
  special(['qm', /(?<![\w$@%&*>:'\\-])(?:q[qwrx]?|m)(?:[^\w\s,;)=}>.\]]|\s+[({[/<|!"'])/], readDelimited),
  rule('code', ["'", /(?<=[$&@]\w{1,40})'(?=[a-z])/i]),
  long('"'),
  long("'"),
  long('`'),
  special('/', readScriptRegex),
];

export const SHELL_HEREDOC = special(
  ['<', /(?<!<)<<-?[ \t]*(?<label>"[^"\n]+"|'[^'\n]+'|\\?[A-Za-z_!][\w.-]*)/],
  heredoc(),
);

/** `"${a:-"b"}"` and a command in backticks may hold a string of their own. */
const QUOTES_IN_EXPANSION =
  /\$\{(?:[^"'{}\\\n]|\\.){1,200}"(?:[^"\\]|\\[\s\S]){0,5000}"(?=[^"\n]{0,200}\})|`(?:[^`"\\\n]|\\.){1,200}"(?:[^`\\]|\\[\s\S]){0,5000}`/y;

const SHELL = [
  ESCAPED,
  lineComment(['#', /(?<![^\s;&|])#/]),
  rule('code', ['$', /\$\{[^{}"'`\n]{0,300}\}|\$\(\([^()\n]{0,300}\)\)/]),
  SHELL_HEREDOC,
  rule('string', ["'", /(?<=\$)'/], { close: "'", escape: '\\', multiline: true }),
  raw("'", "'"),
  quoted('"', { multiline: true, holes: ['$('], skips: ['$`', QUOTES_IN_EXPANSION] }),
];

const POWERSHELL = [
  rule('code', ['`', /`./]),
  blockComment('<#', '#>'),
  lineComment(['#', /(?<![\w$-])#/]),
  raw(['@', /@(["'])(?=[ \t]*\n)/], (opening) => `\n${opening[1]}@`),
  raw('"', '"', { escape: '`', holes: ['$('] }),
  raw("'", "'"),
];

const BATCH = [
  lineComment(['rR', /rem(?<=(?:^|[&(])[ \t]{0,80}@?rem)(?!\S)/im]),
  lineComment([':', /::(?<=^[ \t]{0,80}::)/m]),
  rule('string', '"', { close: '"' }),
];

const LUA = [
  blockComment(['-', /--\[(=*)\[/], (opening) => `]${opening[1]}]`),
  DASHES,
  raw(['[', /\[(=*)\[/], (opening) => `]${opening[1]}]`),
  DOUBLE,
  SINGLE,
];

const R = [
  HASH,
  raw(['"\'', /(?<=\b[rR])(["'])(-*)([([{])/], ([, quote, dashes, bracket]) => {
    return ')]}'['([{'.indexOf(bracket)] + dashes + quote;
  }),
  long('"'),
  long("'"),
  quoted('`'),
];

const JULIA = [
  blockComment('#=', '=#', '#='),
  HASH,
  rule('docstring', ['"', /^"""/m], { close: '"""', escape: '\\', multiline: true }),
  rule('string', ['"', /(?<=\w)"(?:"")?/], { close: (opening) => opening[0], escape: '\\', multiline: true }),
  long('"""', ['$(']),
  long('"', ['$(']),
  long('`'),
  rule('code', ["'", /(?<=[\w)\]}'])'/]),
  CHARACTER,
];

const MATLAB = [
  blockComment(['%', /%\{(?=[ \t]*\n)/], '%}'),
  lineComment('%'),
  // After a value, an apostrophe transposes it.
  rule('code', ["'", /(?<=[\w)\]}.'])'/]),
  ...DOUBLED_QUOTES,
];

const NIM = [
  blockComment(['#', /#(#?)\[/], (opening) => `]#${opening[1]}`, '#['),
  HASH,
  raw('"""', '"""'),
  rule('string', ['"', /(?<=\w)"/], { close: '"', escape: '"' }),
  DOUBLE,
  CHARACTER,
];

const TCL = [
  ESCAPED,
  lineComment(['#', /#(?<=(?:^|;)[ \t]{0,80}#)/m]),
  // A command in brackets may hold strings of its own.
  quoted('"', {
    multiline: true,
    skips: ['[', /\[[\w:]+ (?:[^\]["\n]{0,200}"(?:[^"\\]|\\[\s\S]){0,5000}"){1,9}[^\]["\n]{0,200}\]/y],
  }),
];

const ROWS: Language[] = [
  {
    name: 'Python',
    extensions: 'py pyi pyw pyx pxd gyp gypi',
    filenames: 'SConstruct SConscript',
    interpreters: 'python pypy',
    rules: PYTHON,
    findDocstrings: findPythonDocstrings,
    hasEncodingLine: true,
  },
  {
    name: 'Starlark',
    extensions: 'bzl bazel star',
    filenames: 'BUILD WORKSPACE Tiltfile meson.build',
    rules: PYTHON,
    findDocstrings: findPythonDocstrings,
    hasEncodingLine: true,
  },
  {
    name: 'Ruby',
    extensions: 'rb rake gemspec ru podspec cr',
    filenames: 'Gemfile Rakefile Vagrantfile Podfile Brewfile',
    interpreters: 'ruby',
    rules: RUBY,
    hasEncodingLine: true,
    documented: /(?:class|module|def)\s/y,
  },
  { name: 'Perl', extensions: 'pl pm t pod', interpreters: 'perl', rules: PERL, markup: POD },
  { name: 'Lua', extensions: 'lua rockspec', interpreters: 'lua luajit', rules: LUA, header: '--' },
  { name: 'R', extensions: 'r', interpreters: 'Rscript', rules: R },
  { name: 'Julia', extensions: 'jl', interpreters: 'julia', rules: JULIA },
  { name: 'MATLAB', extensions: 'matlab', interpreters: 'octave', rules: MATLAB, header: '%' },
  { name: 'Nim', extensions: 'nim nims nimble', rules: NIM },
  {
    name: 'Shell',
    extensions: 'sh bash zsh ksh bats',
    filenames: '.bashrc .bash_profile .profile .zshrc .envrc PKGBUILD',
    interpreters: 'sh bash zsh ksh dash ash bats',
    rules: SHELL,
  },
  {
    name: 'Fish',
    extensions: 'fish',
    interpreters: 'fish',
    rules: [ESCAPED, HASH_AFTER_SPACE, long('"', ['$(']), long("'")],
  },
  { name: 'Awk', extensions: 'awk', interpreters: 'awk gawk', rules: [HASH, DOUBLE, special('/', readScriptRegex)] },
  {
    name: 'Tcl',
    extensions: 'tcl',
    interpreters: 'tclsh wish expect',
    rules: TCL,
  },
  { name: 'PowerShell', extensions: 'ps1 psm1 psd1', interpreters: 'pwsh', rules: POWERSHELL },
  {
    name: 'Batch',
    extensions: 'bat cmd',
    rules: BATCH,
    header: 'rem',
    needsCrlf: true,
    keepsBlanks: /\b(?:set|echo)\s|\^\s*$/i,
  },
  {
    name: 'Visual Basic',
    extensions: 'vb vbs',
    rules: [lineComment("'"), rule('string', '"', { close: '"' })],
    header: "'",
  },
];

export const SCRIPT_LANGUAGES: readonly Language[] = ROWS.map((row) => ({ header: '#', ...row }));
