// /src/languages/markup/tex.ts
//
// LaTeX, and R's documentation files, which borrow its syntax.
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import {
  type Close,
  type Construct,
  construct,
  inline,
  lineEnd,
  type Markup,
  partner,
  upTo,
  within,
} from './constructs.js';
import { declaredListings } from './tex-listings.js';

function commands(list: string): string {
  return String.raw`\\(?:${wordsOf(list).join('|')})(?![A-Za-z@])\*?`;
}

const OPTIONS = String.raw`(?:[ \t]{0,9}\[[^\][\n]{0,300}\]){0,2}`;
const GROUP = String.raw`\{(?:[^{}\n]|\{[^{}\n]{0,200}\}){0,300}\}`;
const ARGUMENT = { close: inline(partner) };
const TEXT_IN_MATH = { prose: /(?<=\\(?:text|intertext|mbox)\{)[^{}$\\]{1,300}(?=\})/g };

const PROSE_COMMANDS = commands(`emph text(?:bf|it|sl|sc|rm|sf|up|normal)? underline footnote(?:text)? marginpar caption
  (?:sub){0,2}section (?:sub)?paragraph chapter part (?:sub|frame)?title item mbox enquote strong bold dfn [sd]Quote
  description details value note arguments format describe itemize enumerate seealso`);

const ESCAPES: Markup = [
  // An accent or a hint for hyphenation stands inside a word that we cannot spell.
  construct('keep', /\{\\["'^`~=.][A-Za-z]\}|\\["'^`~=.](?:\{\\?[A-Za-z]\}|[A-Za-z])|\\[cuvHk]\{[A-Za-z]\}|\\-/),
  construct('markup', /\\[^A-Za-z@\n]/),
  construct('comment', '%', { close: lineEnd }),
];

/** What an unknown command does with its argument is not known, so one word is a key, and more are only reported. */
const COMMANDS: Markup = [
  construct('markup', `${PROSE_COMMANDS}(?:\\[[^\\]\\s]{0,80}\\])?`),
  construct('target', String.raw`\\[A-Za-z@]+\*?${OPTIONS}(?:\{[^\s{}]{0,200}\})+`, { pins: /(?:\{[^{}]{0,2000})?/y }),
  construct('markup', String.raw`\\[A-Za-z@]+\*?(?:\[(?:[^\]\s]{0,80}|[^\]\n=]{0,80}=[^\]]{0,300})\])?`, {
    pins: /(?:\{[^{}]{0,2000}\}?){0,4}/y,
  }),
  construct('markup', /[{~&]/),
  construct('glue', /\}/),
];

/** A definition takes the rest of its paragraph, or ends with a group before an environment that starts a line. */
const definitionEnd: Close = (closings, opening) => {
  const start = closings.next(String.raw`\n[ \t]*\n|(?<=\})\n\\begin\{`, opening.index)?.start ?? closings.text.length;
  return { start, end: start };
};

/** `names` are patterns. */
function listing(names: readonly string[]): Construct {
  return construct('example', String.raw`\\begin\{((?:${names.join('|')})\*?)\}.*`, {
    close: upTo(String.raw`\\end\{$1\}`),
  });
}

const LISTINGS = wordsOf(String.raw`\w*[Vv]erbatim \w*listing minted alltt filecontents \w*code console lst\w+`);

export const LATEX: Markup = [
  (text) => listing([...LISTINGS, ...declaredListings(text)]),
  construct(
    'data',
    String.raw`\\begin\{((?:\w*equation|\w*align\w*|gather\w*|multline|\w*array|\w*math\w*|split|\w?matrix|tikz\w*|\w*picture|axis|prooftree|xy|algorithmic|comment)\*?)\}`,
    { close: upTo(String.raw`\\end\{$1\}`), ...TEXT_IN_MATH },
  ),
  construct('markup', String.raw`\$\$${within('$')}\$\$|\$${within('$')}\$`, TEXT_IN_MATH),
  construct('markup', /\\\[/, { close: inline(upTo(String.raw`(?<!\\)\\\]`)), ...TEXT_IN_MATH }),
  construct('markup', /\\\(/, { close: inline(upTo(String.raw`\\\)`)) }),
  ...ESCAPES,
  construct('code', String.raw`${commands('verb lstinline')}${OPTIONS}([^\s{[])`, { close: upTo('$1|$') }),
  construct('code', `${commands('texttt lstinline code')}${OPTIONS}\\{`, ARGUMENT),
  construct('code', `${commands('mintinline')}${OPTIONS}\\{\\w+\\}\\{`, ARGUMENT),
  construct('markup', commands('[gex]?def let (?:re)?newenvironment'), { close: definitionEnd }),
  construct(
    'markup',
    String.raw`${commands('(?:re)?newcommand providecommand Declare\\w+')}(?:\{\\[\w@]+\}|\\[\w@]+)${OPTIONS}\s?\{`,
    ARGUMENT,
  ),
  construct('markup', String.raw`\\begin\{(?:\w*tab\w*|minipage|thebibliography)\*?\}${OPTIONS}(?:${GROUP}){0,2}`),
  construct('markup', String.raw`\\(?:begin|end)\{[\w*]{1,80}\}(?:\[(?:[!a-zH]{1,5}|[^\]\n=]{0,80}=[^\]]{0,300})\])?`),
  construct(
    'markup',
    String.raw`${commands(String.raw`\w*[cC]ite\w*`)}(?:<[^<>\n]{0,80}>)?(?:${OPTIONS}\{[^{}]{0,500}\})+`,
  ),
  construct(
    'target',
    `${commands(String.raw`label \w*ref \w*cite\w* \w*index\w* input include\w* usepackage documentclass url path bib\w+ \w+setup \w+set math\w+ ensuremath xymatrix`)}${OPTIONS}\\{`,
    ARGUMENT,
  ),
  ...COMMANDS,
];

export const RD: Markup = [
  ...ESCAPES,
  construct('example', `${commands('usage examples preformatted')}\\{`, { close: partner }),
  construct('code', `${commands('code verb samp env option command kbd')}\\{`, ARGUMENT),
  construct(
    'target',
    `${commands(String.raw`name alias keyword concept docType encoding link\w* item(?=\{) url href email file pkg d?eqn Sexpr out figure author`)}${OPTIONS}\\{`,
    ARGUMENT,
  ),
  ...COMMANDS,
];
