// /src/languages/prose/markdown-blocks.ts
//
// See /LICENSE for Copyright information

import { lineEndAt, matchAt, SPACE, TAB } from '../../text/lines.js';
import type { Range } from '../../text/range.js';

/** A leaf block of CommonMark. Its lines leave out the marks of the quotes and lists around it. */
export interface Block {
  kind: 'paragraph' | 'heading' | 'html' | 'fence' | 'indented';
  lines: Range[];
  /** The line that ends a fence or an HTML block. */
  closing?: RegExp;
  isClosed?: boolean;
  /** Set where it was left open, and so ends with its paragraph. */
  isStray?: boolean;
}

/** A block quote, or a list item whose content is indented by `width`. */
interface Container {
  width?: number;
  isEmpty: boolean;
}

/** Deeper quotes and lists are read as text, which keeps the time linear. */
const MAX_NESTING = 64;
const CODE_INDENT = 4;
const ATX_HEADING = /#{1,6}(?=[ \t]|$)/my;
const FENCE = /`{3,}(?!.*`)|~{3,}/y;
const UNDERLINE = /(?:=+|-+)[ \t]*$/my;
const THEMATIC_BREAK = /([*_-])[ \t]*(?:\1[ \t]*){2,500}$/my;
const LIST_MARKER = /(?:[*+-]|(\d{1,9})[.)])(?=[ \t]|$)/my;
/** MkDocs' admonitions and tabs, and footnotes. Their content is indented. */
const INDENTING_MARKER = /(?:!!!|\?\?\?\+?) +[\w-]+(?: inline(?: end)?)?|===[+!]? (?=")|\[\^[\w-]+\]:/y;
/** MyST's fences that hold Markdown. */
const ADMONITION =
  /[`~]+ ?\{(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|version\w+|deprecated|dropdown|card|margin|sidebar|topic|epigraph|tab-\w+|grid[\w-]*|exercise|solution)\}/y;
const BLANK = /^\s*$/;
const BLOCK_TAGS =
  'address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul';
export const HTML_TAG = String.raw`<([a-zA-Z][a-zA-Z\d-]*)(?:\s+[a-zA-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']{0,2000}'|"[^"]{0,2000}"))?){0,50}\s*/?>|</([a-zA-Z][a-zA-Z\d-]*)\s*>`;
const LONE_TAG = new RegExp(String.raw`^(?:${HTML_TAG})[ \t]*$`);
const HTML_BLOCKS: readonly (readonly [opening: RegExp, closing: RegExp])[] = [
  [/^<(?:script|pre|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [new RegExp(String.raw`^</?(?:${BLOCK_TAGS})(?:\s|/?>|$)`, 'i'), BLANK],
  [LONE_TAG, BLANK],
];
/** Code blocks of site generators, formulas, and literate Haskell. */
const OTHER_FENCES: readonly (readonly [opening: RegExp, closing: RegExp])[] = [
  [/^\{[%{]<? *(?:highlight|codeblock)\b(?!.*(?:end|\/)highlight)/, /(?:end|\/)(?:highlight|codeblock)/],
  [/^\$\$\s*$/, /\$\$/],
  [/^\\begin\{code\}/, /^\\end\{code\}/],
];

class BlockParser {
  readonly blocks: Block[] = [];
  private readonly containers: Container[] = [];
  private leaf: Block | undefined;
  /** How many containers the current line continues. */
  private matched = 0;
  private at = 0;
  private column = 0;
  private lineEnd = 0;
  /** The next character that is not blank, and how many columns lie before it. */
  private first = 0;
  private indent = 0;

  /** The closing fences of the admonitions that are open. */
  private readonly admonitions: RegExp[] = [];

  /** Without `isStray`, it reads CommonMark. With it, it reads admonitions too. */
  constructor(
    private readonly text: string,
    private readonly isStray?: (start: number) => boolean,
  ) {}

  readLine(start: number, end: number): void {
    this.at = start;
    this.column = 0;
    this.lineEnd = end;
    this.matched = 0;
    this.peek();
    while (this.matched < this.containers.length && this.continues(this.containers[this.matched])) this.matched++;
    const { leaf } = this;
    if (leaf?.closing && this.matched === this.containers.length) {
      this.addRawLine(leaf);
      return;
    }
    while (this.first < end && this.indent < CODE_INDENT && this.opensContainer()) this.peek();
    if (this.first === end) this.closeUnmatched(this.leaf?.kind === 'indented');
    else if (!this.opensLeaf()) this.addText();
  }

  private peek(): void {
    let { at, column } = this;
    for (let unit = this.text.charCodeAt(at); unit === SPACE || unit === TAB; unit = this.text.charCodeAt(++at)) {
      column += unit === TAB ? 4 - (column % 4) : 1;
    }
    this.first = at;
    this.indent = column - this.column;
  }

  /** A tab may be used up in part, and then stays the next character. */
  private advance(columns: number): void {
    for (const target = this.column + columns; this.column < target && this.at < this.lineEnd; ) {
      this.column++;
      if (this.text.charCodeAt(this.at) !== TAB || this.column % 4 === 0) this.at++;
    }
    this.peek();
  }

  private takeQuoteMark(): boolean {
    if (this.indent >= CODE_INDENT || this.text[this.first] !== '>') return false;
    this.advance(this.indent + 1);
    if (this.indent > 0) this.advance(1);
    return true;
  }

  private continues(container: Container): boolean {
    if (container.width === undefined) return this.takeQuoteMark();
    if (this.first === this.lineEnd) return !container.isEmpty;
    if (this.indent < container.width) return false;
    container.isEmpty = false;
    this.advance(container.width);
    return true;
  }

  private closeUnmatched(keepLeaf = false): void {
    if (!keepLeaf || this.matched < this.containers.length) this.leaf = undefined;
    this.containers.length = this.matched;
  }

  private get interruptsParagraph(): boolean {
    return this.leaf?.kind === 'paragraph' && this.matched === this.containers.length;
  }

  private opensContainer(): boolean {
    if (this.matched >= MAX_NESTING) return false;
    const container = this.takeQuoteMark() ? { isEmpty: false } : (this.takeListMarker() ?? this.takeIndentingMarker());
    if (!container) return false;
    this.closeUnmatched();
    this.matched = this.containers.push(container);
    return true;
  }

  private takeListMarker(): Container | undefined {
    const { text, first, indent } = this;
    const marker = matchAt(LIST_MARKER, text, first);
    if (!marker || matchAt(THEMATIC_BREAK, text, first)) return undefined;
    const isEmpty = matchAt(/[ \t]*$/my, text, first + marker[0].length) !== null;
    if (this.interruptsParagraph && (isEmpty || Number(marker[1] ?? 1) !== 1)) return undefined;
    this.advance(indent + marker[0].length);
    const gap = isEmpty || this.indent > CODE_INDENT ? 1 : this.indent;
    this.advance(gap);
    return { width: indent + marker[0].length + gap, isEmpty };
  }

  private takeIndentingMarker(): Container | undefined {
    const { indent } = this;
    const marker = this.isStray && matchAt(INDENTING_MARKER, this.text, this.first);
    if (marker) this.advance(indent + marker[0].length);
    return marker ? { width: indent + CODE_INDENT, isEmpty: false } : undefined;
  }

  /** Steps over a fence that opens or closes an admonition. */
  private takesAdmonitionFence(line: string, closing: RegExp): boolean {
    const opening = this.isStray && matchAt(ADMONITION, this.text, this.first);
    if (opening) this.admonitions.push(closing);
    else if (this.admonitions.at(-1)?.test(line)) this.admonitions.pop();
    else return false;
    if (opening) this.open('paragraph', this.first + opening[0].length);
    this.closeUnmatched();
    return true;
  }

  private open(kind: Block['kind'], start: number, closing?: RegExp): Block {
    this.closeUnmatched();
    const isStray = closing && this.isStray?.(start);
    this.leaf = { kind, lines: [{ start, end: this.lineEnd }], closing: isStray ? BLANK : closing, isStray };
    this.blocks.push(this.leaf);
    return this.leaf;
  }

  private opensLeaf(): boolean {
    const { text, first, leaf } = this;
    if (this.indent >= CODE_INDENT) {
      if (leaf?.kind === 'paragraph') return false;
      const goesOn = leaf?.kind === 'indented' && this.matched === this.containers.length;
      if (goesOn) leaf.lines.push({ start: this.at, end: this.lineEnd });
      else this.open('indented', this.at);
      return true;
    }
    if (!'#`~<=-*_{$\\'.includes(text[first])) return false;
    const isUnderline = leaf && this.interruptsParagraph && matchAt(UNDERLINE, text, first);
    if (isUnderline) leaf.kind = 'heading';
    else if (matchAt(ATX_HEADING, text, first)) this.open('heading', first);
    else if (!matchAt(THEMATIC_BREAK, text, first)) return this.opensRaw();
    this.closeUnmatched();
    return true;
  }

  private opensRaw(): boolean {
    const { text, first } = this;
    const line = text.slice(first, this.lineEnd);
    const fence = matchAt(FENCE, text, first)?.[0];
    const closing = fence
      ? new RegExp(`^${fence[0]}{${fence.length},}[ \\t]*$`)
      : OTHER_FENCES.find(([opening]) => opening.test(line))?.[1];
    if (closing) return this.takesAdmonitionFence(line, closing) || Boolean(this.open('fence', first, closing));
    const html = HTML_BLOCKS.find(([opening]) => opening.test(line));
    if (!html || (html[0] === LONE_TAG && this.leaf?.kind === 'paragraph')) return false;
    this.open('html', first, html[1]);
    if (html[1].test(line)) this.leaf = undefined;
    return true;
  }

  private addRawLine(leaf: Block): void {
    const mayClose = leaf.kind === 'html' || leaf.isStray || this.indent < CODE_INDENT;
    const closes = mayClose && leaf.closing?.test(this.text.slice(this.first, this.lineEnd));
    leaf.isClosed = closes;
    if (closes) this.leaf = undefined;
    if (!closes || leaf.closing !== BLANK) leaf.lines.push({ start: this.at, end: this.lineEnd });
  }

  private addText(): void {
    if (this.leaf?.kind === 'paragraph') this.leaf.lines.push({ start: this.first, end: this.lineEnd });
    else this.open('paragraph', this.first);
  }
}

export function parseBlocks(text: string, from: number, isStray?: (start: number) => boolean): Block[] {
  const parser = new BlockParser(text, isStray);
  for (let start = from; start < text.length; ) {
    const end = lineEndAt(text, start);
    parser.readLine(start, end);
    start = end + 1;
  }
  return parser.blocks;
}
