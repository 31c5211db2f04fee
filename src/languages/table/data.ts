// /src/languages/table/data.ts
//
// See /LICENSE for Copyright information

import { heredoc, readBlockScalar } from '../readers/heredoc.js';
import { readDeclaredListing } from '../readers/tex.js';
import { blockComment, type Language, lineComment, long, quoted, raw, rule, special } from '../syntax.js';
import {
  DASHES,
  DOUBLE,
  DOUBLED_DOLLAR,
  ESCAPED,
  HASH,
  HASH_AFTER_SPACE,
  HASH_LINE,
  PRIME,
  SLASHES,
  STARS,
} from './common.js';
import { SHELL_HEREDOC } from './scripts.js';

const SQL = [
  DASHES,
  blockComment('/*', '*/'),
  raw(['$', /(?<![\w$])\$(?:[a-z_]\w{0,60})?\$/i], (opening) => opening[0]),
  rule('string', ["'", /(?<=\bE)'/i], { close: "'", escape: '\\', multiline: true }),
  // MySQL escapes a quote with a backslash, and the standard does not. A letter after it tells which.
  rule('string', ["'", /'(?:[^'\\\n]|\\'(?=\w)|\\(?!'\w)){0,2000}'/]),
  raw("'", "'"),
  rule('string', '"', { close: '"' }),
  rule('string', '`', { close: '`' }),
];

/** In YAML a quote opens a string only where a value starts. */
const VALUE_START = String.raw`(?<=(?:^|[:?-][ \t]|[[{,]|["']:|[&!]\S{1,80} )[ \t]{0,200}.)`;
const YAML = [
  HASH_AFTER_SPACE,
  special(['|>', /(?<!\S)[|>][\d+-]{0,2}(?=[ \t]*$|[ \t]+#)/m], readBlockScalar),
  raw(['"', new RegExp(`"${VALUE_START}`, 'm')], '"', { escape: '\\' }),
  raw(["'", new RegExp(`'${VALUE_START}`, 'm')], "'", { escape: "'" }),
];

const TOML = [
  HASH,
  rule('code', ['"\'', /(?<=""")"{1,2}|(?<=''')'{1,2}/]),
  long('"""'),
  raw("'''", "'''"),
  DOUBLE,
  rule('string', "'", { close: "'" }),
];

const CMAKE = [
  ESCAPED,
  blockComment(['#', /#\[(=*)\[/], (opening) => `]${opening[1]}]`),
  HASH,
  raw(['[', /(?<![^\s(])\[(=*)\[/], (opening) => `]${opening[1]}]`),
  long('"'),
];

/** A pair of quotes on one line, in formats where a lone quote is plain text. */
const QUOTE_PAIR = rule('string', ['"\'', /"[^"\n]{0,1000}"|(?<!\w)'[^'\n]{0,1000}'/]);

const MAKE = [
  ESCAPED,
  raw(['d', /^define\s/m], '\nendef', { nests: '\ndefine ' }),
  rule('code', ['$', /\$\([^()\n]{0,300}\)|\$\$?#/]),
  QUOTE_PAIR,
  lineComment(['#', /(?<![^\s@])#/]),
];

const TERRAFORM = [
  HASH,
  SLASHES,
  STARS,
  special(['<', /<<-?(?<label>\w+)$/m], heredoc()),
  quoted('"', { holes: ['${'], skips: DOUBLED_DOLLAR }),
];

const NIX = [
  HASH,
  STARS,
  PRIME,
  quoted('"', { multiline: true, holes: ['${'], skips: DOUBLED_DOLLAR }),
  raw("''", "''", { holes: ['${'], skips: ["'$", /''(?:['$]|\\[\s\S])|\$\$/y] }),
];

const TEX_VERBATIM = raw(
  ['\\', /\\begin\{((?:[Vv]erbatim|lstlisting|minted|alltt|filecontents|\w*code)\*?)\}/],
  (opening) => `\\end{${opening[1]}}`,
);

const TEX = [
  TEX_VERBATIM,
  special(['\\', /\\begin\{([\w-]{1,80})\*?\}/], readDeclaredListing),
  ESCAPED,
  lineComment('%'),
];

const SETTINGS_FILES = '.gitignore .gitattributes .dockerignore .npmignore .prettierignore .eslintignore CODEOWNERS';

export const DATA_LANGUAGES: readonly Language[] = [
  { name: 'SQL', extensions: 'sql psql', rules: SQL, header: '--', mayBeTemplate: true },
  {
    name: 'YAML',
    extensions: 'yaml yml cff',
    filenames: '.clang-format .clang-tidy',
    rules: YAML,
    header: '#',
    data: true,
    hasOpenValues: true,
    hasDocumentMarks: true,
    mayBeTemplate: true,
  },
  { name: 'TOML', extensions: 'toml', filenames: 'Pipfile', rules: TOML, header: '#', data: true },
  {
    name: 'INI',
    extensions: 'ini cfg',
    filenames: '.editorconfig .gitconfig .gitmodules .npmrc .pylintrc .coveragerc .flake8',
    rules: [QUOTE_PAIR, lineComment([';', /;(?<=(?:^[ \t]{0,80}|\s);)/m]), HASH_AFTER_SPACE],
    header: '#',
    data: true,
  },
  {
    name: 'Properties',
    extensions: 'properties',
    rules: [lineComment(['#!', /[#!](?<=(?<!\\\n)^[ \t]{0,80}.)/m])],
    header: '#',
    keepsBlanks: /\S/,
    data: true,
  },
  {
    name: 'Settings',
    extensions: 'conf env service',
    filenames: `${SETTINGS_FILES} requirements.txt constraints.txt robots.txt MANIFEST.in`,
    rules: [HASH_LINE],
    header: '#',
    keepsBlanks: /=/,
    data: true,
  },
  { name: 'Cabal', extensions: 'cabal', rules: [lineComment(['-', /--(?<=^[ \t]{0,80}--)/m])], header: '--' },
  { name: 'CMake', extensions: 'cmake', filenames: 'CMakeLists.txt', rules: CMAKE, header: '#' },
  {
    name: 'Make',
    extensions: 'mk mak am',
    filenames: 'Makefile makefile GNUmakefile justfile',
    interpreters: 'make',
    rules: MAKE,
    header: '#',
    keepsBlanks: /^[^\t].*=\s*\S|^\s+[^\s=]+\s*$/,
  },
  {
    name: 'Dockerfile',
    extensions: 'dockerfile',
    filenames: 'Dockerfile Containerfile',
    rules: [HASH_LINE, SHELL_HEREDOC, QUOTE_PAIR],
    header: '#',
    keepsBlanks: /`\s*$/,
  },
  { name: 'Terraform', extensions: 'tf tfvars hcl', rules: TERRAFORM, header: '#' },
  { name: 'Nix', extensions: 'nix', rules: NIX, header: '#' },
  { name: 'TeX', extensions: 'tex sty', rules: TEX, header: '%', data: true },
  { name: 'Table', extensions: 'csv tsv tab', keepsBlanks: /^/, data: true },
  { name: 'Snapshot', extensions: 'snap golden stdout stderr out expected', data: true, isSnapshot: true },
  { name: 'Word list', filenames: 'DICTIONARY', data: true },
  { name: 'Patch', extensions: 'patch diff', exact: true, data: true },
];

export const DOCUMENT_LANGUAGES: readonly Language[] = [
  { name: 'Markdown', extensions: 'md markdown mdown mdx mkd lhs rmd qmd', prose: 'markdown' },
  { name: 'reStructuredText', extensions: 'rst rest', prose: 'rst' },
  {
    name: 'Text',
    extensions: 'txt text',
    filenames: 'README LICENSE LICENCE COPYING NOTICE INSTALL NEWS CHANGES CHANGELOG ChangeLog CONTRIBUTING TODO',
    prose: 'text',
    mayBeTemplate: true,
  },
  { name: 'RDoc', extensions: 'rdoc', prose: 'text', isGuess: true },
  { name: 'AsciiDoc', extensions: 'adoc asciidoc', prose: 'text', isGuess: true },
  { name: 'Org', extensions: 'org', prose: 'text', isGuess: true },
];

const BY_COMMENT_MARK: readonly (readonly [RegExp, Language])[] = [
  [
    /^#(?:[\s#]|$)/,
    { name: 'Hash comments', rules: [HASH_AFTER_SPACE, long('"""'), long("'''"), QUOTE_PAIR], header: '#' },
  ],
  [/^\/[/*]/, { name: 'Slash comments', rules: [SLASHES, STARS, QUOTE_PAIR, raw('`', '`')], header: '//' }],
  [/^--\s/, { name: 'Dash comments', rules: [lineComment(['-', /(?<!\S)--(?!\S)/]), QUOTE_PAIR], header: '--' }],
  [/^;+\s/, { name: 'Semicolon comments', rules: [lineComment([';', /(?<!\S);/]), QUOTE_PAIR], header: ';' }],
];

/** For files that only the comment mark on their first line identifies. */
export const GUESSED_LANGUAGES = BY_COMMENT_MARK.map(([mark, row]): readonly [RegExp, Language] => [
  mark,
  { ...row, isGuess: true },
]);
