// /src/languages/table/recommended/documents.ts
//
// Formats that the original never read as such. They hold in the recommended preset only.
//
// See /LICENSE for Copyright information

import { ASCIIDOC, ORG, TYPST } from '../../markup/light.js';
import { COMMIT_MESSAGE, GETTEXT, POD, ROFF, TEXINFO } from '../../markup/manuals.js';
import { LATEX, RD } from '../../markup/tex.js';
import { type Language, long } from '../../syntax.js';
import { DOUBLE, HASH, SINGLE } from '../common.js';

const COMMIT_MESSAGE_NAMES = 'COMMIT_EDITMSG MERGE_MSG SQUASH_MSG TAG_EDITMSG';

const ROWS: readonly Language[] = [
  { name: 'AsciiDoc', extensions: 'adoc asciidoc', markup: ASCIIDOC, keepsBlanks: /\s\+\s+$/ },
  // Keys, signatures and grids of numbers have this extension too.
  {
    name: 'AsciiDoc',
    extensions: 'asc',
    markup: ASCIIDOC,
    signature: /^(?!\s*-----BEGIN)[\s\S]*?(?:^|\n)(?:=+ \w|\[\[|.*\b[a-z]+ [a-z]+ [a-z]+)/,
  },
  { name: 'Org', extensions: 'org', markup: ORG },
  { name: 'Typst', extensions: 'typ', markup: TYPST },
  { name: 'TeX', extensions: 'tex ltx', markup: LATEX, header: '%' },
  { name: 'Rd', extensions: 'rd', markup: RD, signature: /\\(?:name|title)\{/ },
  { name: 'POD', extensions: 'pod', markup: POD },
  {
    name: 'Manual page',
    extensions: '1 2 3 4 5 6 7 8 9 1m 1p 1x 3p 3pm 3x man mdoc roff',
    markup: ROFF,
    signature: /^\.[ \t]*(?:TH|S[Hh]|Dd)\s/m,
  },
  { name: 'Texinfo', extensions: 'texi texinfo txi', markup: TEXINFO },
  { name: 'gettext', extensions: 'po pot', markup: GETTEXT },
  { name: 'Commit message', filenames: COMMIT_MESSAGE_NAMES, markup: COMMIT_MESSAGE, exact: true },
  { name: 'Notebook', extensions: 'ipynb', prose: 'notebook', needsEscape: /["\\\0-\x1f]/ },
  { name: 'Text', filenames: 'Changes HISTORY HACKING FAQ BUGS', prose: 'text' },
  { name: 'GDScript', extensions: 'gd', prose: undefined, rules: [HASH, long('"""'), DOUBLE, SINGLE], header: '#' },
  { name: 'Astro', extensions: 'astro', prose: 'component', hasCodeFirst: true },
];

export const DOCUMENT_FORMATS: readonly Language[] = ROWS.map((row) => ({ prose: 'markup', ...row }));
