// /src/languages/table/web.ts
//
// See /LICENSE for Copyright information

import { until } from '../readers/delimited.js';
import { heredoc } from '../readers/heredoc.js';
import { readJsx } from '../readers/jsx.js';
import { readRegex } from '../readers/regex.js';
import { type Language, long, type Rule, raw, rule, special } from '../syntax.js';
import { DOUBLE, ESCAPED, HASH, MARKUP_COMMENT, MARKUP_HEADER, SINGLE, SLASHES, STAR_HEADER, STARS } from './common.js';

export const TYPESCRIPT: readonly Rule[] = [SLASHES, STARS, DOUBLE, SINGLE, long('`', ['${']), special('/', readRegex)];
export const WITH_JSX: readonly Rule[] = [...TYPESCRIPT, special(['<', /<(?=[\p{L}_$>])/u], readJsx)];

export const CSS: readonly Rule[] = [
  STARS,
  ESCAPED,
  DOUBLE,
  SINGLE,
  rule('string', ['(', /(?<=\burl)\([^"'()\n]*\)/i]),
];
export const SCSS: readonly Rule[] = [SLASHES, ...CSS];

const PHP = [
  special('?>', until('string', /<\?(?:php\b|=|(?=\s))/gi)),
  // A line comment ends at `?>` too.
  rule('comment', ['/#', /(?:\/\/|#(?!\[)).{0,300}?(?=\?>)/]),
  SLASHES,
  rule('comment', ['#', /#(?!\[)/], { close: '\n' }),
  STARS,
  special(['<', /<<<[ \t]?(?<label>"\w+"|'\w+'|\w+)/], heredoc(/(?!\w)/y)),
  long('"'),
  long("'"),
  long('`'),
];

const GRAPHQL = [HASH, rule('docstring', '"""', { close: '"""', multiline: true }), DOUBLE];

const XML = [
  MARKUP_COMMENT,
  raw('<![CDATA[', ']]>'),
  // Text between tags is data: a blank there may be part of a value.
  rule('string', ['>', /(?<!-)>(?=\s*[^\s<])[^<]+/]),
];

export const WEB_LANGUAGES: readonly Language[] = [
  {
    name: 'JavaScript',
    extensions: 'js mjs cjs jsx',
    interpreters: 'node nodejs bun zx',
    rules: WITH_JSX,
    header: '//',
    mayBeMinified: true,
  },
  { name: 'TypeScript', extensions: 'ts mts cts', interpreters: 'deno tsx ts-node', rules: TYPESCRIPT, header: '//' },
  { name: 'TSX', extensions: 'tsx', rules: WITH_JSX, header: '//' },
  { name: 'CSS', extensions: 'css pcss', rules: CSS, header: STAR_HEADER, mayBeMinified: true },
  { name: 'SCSS', extensions: 'scss sass', rules: SCSS, header: '//' },
  { name: 'Less', extensions: 'less styl', rules: SCSS, header: '//' },
  { name: 'HTML', extensions: 'html htm xhtml', prose: 'html', header: MARKUP_HEADER, mayBeTemplate: true },
  { name: 'Vue', extensions: 'vue', prose: 'component', header: MARKUP_HEADER },
  { name: 'Svelte', extensions: 'svelte', prose: 'component', header: MARKUP_HEADER },
  {
    name: 'PHP',
    extensions: 'php phtml',
    interpreters: 'php',
    rules: PHP,
    preamble: /(?!<\?(?!xml))[\s\S]*?(?:<\?(?:php\b|=)|$)/iy,
    header: '//',
    headerNeeds: /^(?:#!.*\n)?<\?php(?:[ \t]+declare\([^()\n]*\);)?[ \t]*(?:\n|$)/i,
  },
  {
    name: 'XML',
    extensions: 'xml xsd xsl xslt plist xaml csproj vcxproj props targets resx wsdl',
    rules: XML,
    header: MARKUP_HEADER,
    data: true,
    mayBeTemplate: true,
  },
  {
    name: 'JSON',
    extensions: 'json jsonc json5',
    rules: [SLASHES, STARS, DOUBLE, SINGLE],
    data: true,
    mayBeMinified: true,
  },
  { name: 'GraphQL', extensions: 'graphql gql', header: '#', rules: GRAPHQL },
];
