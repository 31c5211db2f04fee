// /src/languages/markup/light.ts
//
// The lightweight markup languages.
//
// See /LICENSE for Copyright information

import { lineEndAt, lineStartAt } from '../../text/lines.js';
import {
  BACKTICK_CODE,
  type Construct,
  codeBetween,
  construct,
  FENCED_CODE,
  INDENTED,
  inline,
  lineEnd,
  type Markup,
  paragraphEnd,
  partner,
  upTo,
  within,
} from './constructs.js';

const ATTRIBUTES = String.raw`^\[(?:source|listing|literal|,|[a-z]*math|stem|plantuml|graphviz|mermaid|ditaa)[^\n]{0,200}\]\n(?:\.[^\s.].*\n)?`;
const delimiter = upTo(String.raw`(?<!^\[source[^\n]{0,200}\n)^$1[ \t]*$`);

/** In the old style, the same marks underline a title. */
const listingEnd: Construct['close'] = (closings, opening) => {
  const { text } = closings;
  const above = opening.index > 0 ? text.slice(lineStartAt(text, opening.index - 1), opening.index - 1) : '';
  const end = opening.index + opening[0].length;
  const isUnderline = /^\w.*[^:.]$/.test(above) && Math.abs(above.length - opening[0].length) <= 1;
  return isUnderline ? { start: end, end } : delimiter(closings, opening);
};

export const ASCIIDOC: Markup = [
  construct('comment', /^(\/{4,99})$/, { close: delimiter }),
  construct('comment', /^\/\/(?!\/)/, { close: lineEnd }),
  construct('example', String.raw`${ATTRIBUTES}(-{4,199}|--|\.{4,199}|\+{4,199})[ \t]*$`, { close: delimiter }),
  construct('example', ATTRIBUTES, { close: paragraphEnd }),
  construct('example', /^(-{4,199}|\.{4,199}|\+{4,199})[ \t]*$/, { close: listingEnd }),
  FENCED_CODE,
  construct('example', String.raw`(?<!(?:::|;;)\n\n)${INDENTED}(?![*.-]+ |\d+\. |.{0,200}(?:::|;;)(?: |$))`, {
    close: paragraphEnd,
  }),
  construct('heading', /^={1,6} /),
  construct('markup', /^:(?:description|doctitle|title|subtitle|summary|page-title):|^\.(?=[^\s.])/),
  construct(
    'target',
    /^:!?[\w-]+!?:(?: (?:.* \\\n)*.*)?$|^\[.*\]$|\[\[\[?[^\][\n]{1,200}\]\]\]?|\(\(\(.{1,200}?\)\)\)/,
  ),
  construct('target', /<<[^<>,\n]{1,200}(?:>>|,)/),
  construct(
    'data',
    /\b(?:pass|stem|latexmath|asciimath|kbd|anchor|indexterm):[\w,-]{0,80}\[[^\]\n]{0,500}\]|(\+\+\+?|\$\$).{1,500}?\1/,
  ),
  construct('markup', /^(?:include|ifn?def|ifeval|endif|toc)::.*/),
  construct(
    'target',
    /\b(?:link|xref|image|video|audio|icon|mailto|footnote|menu|btn|https?|ftp):[^\s[]{0,500}\[(?:[^\]\n=]{0,200}=[^\]\n]{0,200}\])?/,
  ),
  BACKTICK_CODE,
  codeBetween('+', String.raw`(?<![\w+])`, String.raw`(?!\w)`),
  construct('glue', /\{[\w-]{1,80}\}|\[[.#][\w .-]{1,80}\]#?|(?<=[\w.])#(?!\w)|>>/),
];

const BEFORE_MARK = String.raw`(?<![^\s('"{-])`;
const AFTER_MARK = String.raw`(?![^\s.,;:!?'")}[-])`;

export const ORG: Markup = [
  construct('example', /^[ \t]*#\+begin_(src|example|export)\b.*/i, { close: upTo(String.raw`^[ \t]*#\+end_$1`) }),
  construct('data', /^[ \t]*:(?:PROPERTIES|LOGBOOK):$/, { close: inline(upTo(String.raw`^[ \t]*:END:`)) }),
  construct('data', /^[ \t]*\\begin\{([\w*]+)\}/, { close: upTo(String.raw`\\end\{$1\}`) }),
  construct('markup', /^[ \t]*#\+(?:(?:sub)?title|description|caption):/i),
  construct('target', /^[ \t]*(?:#\+.*|:\w+:$)/),
  construct('comment', /^[ \t]*#(?= |$)/, { close: lineEnd }),
  construct('example', /^[ \t]*:(?= |$)/, { close: lineEnd }),
  construct('heading', /^\*+ (?:(?:TODO|DONE) )?(?:\[#\w\] )?/),
  construct('target', String.raw`\[\[${within(']')}\][\][]|<<[^<>\n]{1,200}>>|\[(?:fn|cite):[^\]:\n]{0,200}[\]:]`),
  construct(
    'markup',
    /(?<= ):[\w@:]{1,200}:$|\{\{\{.{1,300}?\}\}\}|\b(?:src|call)_\w+\S{0,80}[{(].{0,300}?[})]|@@\w+:.{0,300}?@@/,
  ),
  construct('markup', /\\\(.{1,500}?\\\)|\\\[.{1,500}?\\\]|(?<!\w)\$[^\s$](?:[^$\n]{0,200}[^\s$])?\$(?!\w)/),
  codeBetween('=', BEFORE_MARK, AFTER_MARK),
  codeBetween('~', BEFORE_MARK, AFTER_MARK),
  construct(
    'glue',
    String.raw`${BEFORE_MARK}/(?=[A-Za-z][^/\n]{0,200}(?<!\s)/${AFTER_MARK})|(?<=(?:^|\s)/?[A-Za-z]{1,30}[.,]?)/${AFTER_MARK}`,
  ),
];

/** A statement runs to the first line end outside its brackets. */
const statementEnd: Construct['close'] = (closings, { index }) => {
  const { text } = closings;
  let [at, end] = [index, lineEndAt(text, index)];
  for (; at < end; at++) {
    if (text[at] !== '(' && text[at] !== '{') continue;
    const closing = closings.partnerOf(at);
    if (closing === undefined) return undefined;
    at = closing;
    if (at > end) end = lineEndAt(text, at);
  }
  return { start: end, end };
};
const CONTENT = { prose: /(?<=\[)[^\][#$`"=]{3,2000}(?=[\]#$`])/g };

export const TYPST: Markup = [
  construct('keep', /\bhttps?:\/\/\S+|\\./),
  construct('comment', /\/\//, { close: lineEnd }),
  construct('comment', /\/\*/, { close: upTo(String.raw`\*/`) }),
  FENCED_CODE,
  BACKTICK_CODE,
  construct('markup', String.raw`\$${within('$')}\$`),
  construct('data', /#(?:let|set|show|import|include)\b/, { close: statementEnd, ...CONTENT }),
  construct('data', /#[\w.-]{0,80}[({]/, { close: partner, ...CONTENT }),
  construct('markup', /#(?:if|for|while) [^[\n]{0,200}|#[\w.-]+|[[\]]/),
  construct('target', /<[\w:.-]{1,80}>|(?<!\w)@[\w:.-]+/),
  construct('heading', /^[ \t]*=+ /),
];
