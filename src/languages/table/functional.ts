// /src/languages/table/functional.ts
//
// See /LICENSE for Copyright information

import { readDelimited } from '../readers/delimited.js';
import { blockComment, type Language, lineComment, long, raw, rule, special } from '../syntax.js';
import { CHARACTER, DASHES, DOUBLE, ESCAPED, HASH, PRIME, SINGLE, SLASHES, STARS } from './common.js';

const BRACE_COMMENT = blockComment('{-', '-}', '{-');
const PARENTHESIS_COMMENT = blockComment(['(', /\(\*(?!\))/], '*)', '(*');
const SEMICOLON = lineComment(';');

const HASKELL = [
  raw('{-#', '#-}'),
  BRACE_COMMENT,
  // Dashes that touch another symbol are an operator, such as `-->`.
  lineComment(['-', /(?<![!#$%&*+./<=>?@\\^|~:-])--+(?![!#$%&*+./<=>?@\\^|~:-])/]),
  rule('string', ['[', /\[[a-z][\w.]{0,40}\|(?:(?!\|\])[\s\S]){0,5000}\|\]/]),
  long('"""'),
  DOUBLE,
  PRIME,
  CHARACTER,
];

const ELIXIR = [
  rule('code', ['?', /(?<!\w)\?\\?\S/]),
  HASH,
  rule('docstring', ['"~', /(?<=@(?:module|type)?doc )(?:~[sS])?("""|")/], {
    close: (opening) => opening[1],
    escape: '\\',
    multiline: true,
  }),
  raw(['~', /~[a-zA-Z]+("""|''')/], (opening) => opening[1]),
  special(['~', /~[a-zA-Z]+[/|"'([{<]/], readDelimited),
  long('"""', ['#{']),
  long("'''", ['#{']),
  long('"', ['#{']),
  long("'", ['#{']),
];

const LISP_DOCSTRING = rule(
  'docstring',
  [
    '"',
    /"(?<=\((?:(?:defn-?|defmacro|defprotocol|ns) \S{1,80}|def(?:un|macro) \S{1,80} \([^()]{0,200}\))(?:\n[ \t]{0,40};.{0,200}){0,20}\s{1,40}")/,
  ],
  { close: '"', escape: '\\', multiline: true },
);

export const FUNCTIONAL_LANGUAGES: readonly Language[] = [
  { name: 'Haskell', extensions: 'hs hsc', interpreters: 'runghc runhaskell stack', rules: HASKELL, header: '--' },
  { name: 'PureScript', extensions: 'purs', rules: HASKELL, header: '--' },
  { name: 'Elm', extensions: 'elm', rules: [BRACE_COMMENT, DASHES, long('"""'), DOUBLE, CHARACTER], header: '--' },
  {
    name: 'OCaml',
    extensions: 'ml mli sml',
    interpreters: 'ocaml',
    rules: [
      PARENTHESIS_COMMENT,
      raw(['{', /\{([a-z_]{0,40})\|/], (opening) => `|${opening[1]}}`),
      long('"'),
      PRIME,
      CHARACTER,
    ],
    header: ['(*', '  ', '*)'],
  },
  {
    name: 'F#',
    extensions: 'fs fsi fsx',
    rules: [
      SLASHES,
      PARENTHESIS_COMMENT,
      raw(['"', /(?<=@\$?)"/], '"', { escape: '"' }),
      raw('"""', '"""'),
      long('"'),
      PRIME,
      CHARACTER,
    ],
    header: '//',
  },
  {
    name: 'Erlang',
    extensions: 'erl hrl escript',
    filenames: 'rebar.config',
    interpreters: 'escript',
    rules: [rule('code', ['$', /\$\\?./]), lineComment('%'), raw('"""', '"""'), long('"'), long("'")],
    header: '%%',
  },
  { name: 'Coq', extensions: 'coq', rules: [PARENTHESIS_COMMENT, raw('"', '"')], header: ['(*', '  ', '*)'] },
  { name: 'Wolfram', extensions: 'wl wls', rules: [PARENTHESIS_COMMENT, long('"')], header: ['(*', '  ', '*)'] },
  {
    name: 'Prolog',
    extensions: 'prolog',
    interpreters: 'swipl',
    rules: [rule('code', ["'", /(?<=\b0)'\\?./]), lineComment('%'), STARS, DOUBLE, SINGLE],
    header: '%',
  },
  { name: 'Elixir', extensions: 'ex exs', interpreters: 'elixir', rules: ELIXIR, header: '#' },
  {
    name: 'Lisp',
    extensions: 'lisp lsp cl el asd scm ss rkt',
    interpreters: 'sbcl guile racket',
    rules: [
      ESCAPED,
      rule('code', ['?#', /(?<![\w-])\?[";]|#;/]),
      blockComment('#|', '|#', '#|'),
      SEMICOLON,
      LISP_DOCSTRING,
      long('"'),
    ],
    header: ';;',
  },
  {
    name: 'Clojure',
    extensions: 'clj cljs cljc edn',
    interpreters: 'bb clojure',
    rules: [ESCAPED, SEMICOLON, LISP_DOCSTRING, long('"')],
    header: ';;',
  },
];
