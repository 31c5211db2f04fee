// /src/languages/markup/manuals.ts
//
// The formats of manuals and messages.
//
// See /LICENSE for Copyright information

import {
  BACKTICK_CODE,
  construct,
  FENCED_CODE,
  INDENTED,
  inline,
  lineEnd,
  type Markup,
  paragraphEnd,
  upTo,
} from './constructs.js';

const POD_BODY = String.raw`(?:[^<>\n]|\n(?![ \t]*\n)|[A-Z]<[^<>\n]{0,200}>){0,500}`;
const REST_OF_LINE = /.*/y;

export const POD: Markup = [
  construct('data', /^=begin (\S+)/, { close: upTo('^=end $1') }),
  construct('data', /^=for /, { close: paragraphEnd }),
  construct('example', INDENTED, { close: paragraphEnd }),
  // A link names a heading or an item by its text, and one word there is the name of a function.
  construct('target', /^=(?:head\d|item) +(?![A-Z]+$)[^\s*]{2,}$/),
  construct('markup', /^=item +(?:\*|\d+\.)/),
  construct('heading', /^=(?:head\d|item)\b/, { pins: REST_OF_LINE }),
  construct('markup', /^=[a-z]\w*.*/),
  construct('code', /[CF]<(<{1,4})\s/, { close: inline(upTo(String.raw`\s>>+`)) }),
  construct('code', `[CF]<(?=${POD_BODY}>)`, { close: inline(upTo(String.raw`(?<!E<\w{1,9})>`)) }),
  construct('markup', /L<(?=[^<>|]{1,200}\|)/),
  construct('target', String.raw`[LX]<<+\s.{0,300}?\s>>+|[LX]<${POD_BODY}>|\|[^<>|\n]{1,300}>`),
  construct('keep', /E<\w{1,20}>/),
  construct('glue', /[BISZ]<+|(?<=[\w.,!?])>/),
];

const FONT = String.raw`\\f(?:\w|\(\w\w|\[\w{0,9}\])`;

export const ROFF: Markup = [
  construct('comment', /^[.']?[ \t]*\\["#]|\\"/, { close: lineEnd }),
  construct('example', /^\.(?:nf|EX|Vb|Bd .*-(?:literal|unfilled))\b.*/, {
    close: upTo(String.raw`^\.(?:fi|EE|Ve|Ed)\b`),
  }),
  construct('data', /^\.(?:de1?|am|ig|EQ|PS)\b/, { close: upTo(String.raw`^\.(?:\.|EN|PE)$`) }),
  construct('heading', /^\.S[HhSs]\b/),
  construct('markup', /^\.(?:Nd|Em|Sy|Dq|Pq|[BI](?= (?:\S+ ){2})|IP(?= "[A-Za-z]+ ))(?!\S)/),
  construct('data', /^[.'].*/),
  construct('code', String.raw`\\f(?:[BI]|\(C\w|\[[BIC]\w?\])(?=[^\s]{1,200}?${FONT})`, { close: upTo(FONT) }),
  construct('glue', String.raw`${FONT}|\\[&%:c|^/,]|\\s[-+]?\d|\\\*?(?:\(..|\[[^\]\n]{0,40}\])`),
  construct('space', /\\[ ~0]/),
];

const STRINGS = String.raw`.*(?:\n".*){0,2000}`;

/** The source texts are keys to their translations, so none is rewritten. */
export const GETTEXT: Markup = [
  construct('markup', `^(?:msgstr|msgctxt)${STRINGS}|^#[~:,|].*`),
  construct('comment', /^#\.?/, { close: lineEnd }),
  construct('markup', /^msgid(?:_plural)?/, { pins: new RegExp(STRINGS, 'y') }),
  construct('space', /\\[nrt"]|(?<=[ "]|\\n|^)"|"$(?!\n")/),
  // The lines of a string are joined, so a word may go on in the next.
  construct('keep', /"\n"/),
  construct('markup', /<\/?\w[^<>\n]{0,200}>|``?[^`\n]{1,200}``?/),
];

export const COMMIT_MESSAGE: Markup = [
  construct('markup', /^\S -+ >8 -+$[\s\S]*|^#.*/),
  construct(
    'markup',
    /^(?:[A-Z]\w*(?:-\w+)+|Fixes|Closes|Refs?|Link|Cc): .*|^Merge (?:remote-tracking )?(?:branch|tag|pull) .*/,
  ),
  construct('markup', /(?<![\s\S])(?:(?:fixup|squash|amend)! .*|[\w/.-]+(?:\([^()\n]*\))?!?: )/),
  FENCED_CODE,
  construct('example', String.raw`${INDENTED}(?![*-] |\d+[.)] )`, { close: paragraphEnd }),
  BACKTICK_CODE,
];

const TEXINFO_ARGUMENT = String.raw`\{(?:@.|[^{}@]|\{[^{}]{0,200}\}){0,300}\}`;

export const TEXINFO: Markup = [
  construct('comment', /@c(?:omment)?(?![\w-])/, { close: lineEnd }),
  construct('example', /^@((?:small)?(?:example|lisp)|verbatim)\b.*/, { close: upTo(String.raw`^@end $1\b`) }),
  construct('data', /^@(tex|html|xml|ignore|macro|menu|direntry)\b/, { close: upTo(String.raw`^@end $1\b`) }),
  construct('heading', /^@(?:chapter|(?:sub)*(?:section|heading)|unnumbered\w*|appendix\w*|settitle|title)\b/),
  construct('data', /^(?:@[a-z]+(?![\w{])|\\input\b).*/),
  construct('code', `@(?:code|samp|kbd|key|var|file|command|option|env|math|verb|[rt])${TEXINFO_ARGUMENT}`),
  construct('target', `@(?:p?x?ref|uref|url|email|anchor|value|image)${TEXINFO_ARGUMENT}`),
  construct('keep', /@["'`^~,]\{?\w\}?/),
  construct('markup', /@[a-zA-Z]+\{?|@.|\}/),
];
