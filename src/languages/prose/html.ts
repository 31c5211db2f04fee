// /src/languages/prose/html.ts
//
// See /LICENSE for Copyright information

import { allMatches, lineEndAt, matchAt } from '../../text/lines.js';
import { BREAK, GLUE, hideAll, Mask, passageOf } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { rangeOf, subtractRanges } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { readSource } from '../source.js';
import type { Region, Rule } from '../syntax.js';
import { CSS, SCSS, TYPESCRIPT, WITH_JSX } from '../table/web.js';
import { addExample, readComments } from './comments.js';
import { findFences, paragraphEndAt } from './fences.js';
import { readAttributes } from './labels.js';

const TEMPLATE = String.raw`\{\{[^{}]{0,500}\}\}|\{%[^{}]{0,500}%\}|\{#[^{}]{0,500}\}|<[%?][^<]{0,500}?[%?]>|\$\{[^{}]{0,300}\}`;
export const ENTITY_OR_TEMPLATE = String.raw`&(?:[a-zA-Z]\w{1,30}|#\w{1,7});|${TEMPLATE}`;
/** A quoted value may hold `>`. If its quote never closes, the tag ends at the first `>`. */
const TAG = String.raw`</?([a-zA-Z][\w:.-]{0,80})(?![\w:.-])(?:(?:[^<>"'{]|"[^"]{0,4000}"|'[^']{0,4000}'|\{[^{}]{0,500}\}){0,2000}|[^<>]*)>`;
const MARKUP = new RegExp(`<!--|<![^<>]*>|${TAG}|${ENTITY_OR_TEMPLATE}`, 'g');

const BACKTICKS = /```[\s\S]*?(?:```|$)|`[^`\n]{1,300}`/g;
const INLINE = /^(?:a|b|i|u|s|em|strong|span|mark|small|sub|sup|abbr|font|wbr|ins|del)$/i;
export const INLINE_CODE = /^(?:code|kbd|samp|tt|var)$/i;
const RAW = /^(?:script|style|pre|textarea|svg|math)$/;
/** The blocks of a component that hold data or another template language. */
const FOREIGN_BLOCK = /^<(?:i18n|route|graphql|template[^>]*\slang=(?!["']?html))/;
const EXPRESSION =
  /\{(?:[^{}\n]|\n(?![ \t]*\n)|\{(?:[^{}\n]|\n(?![ \t]*\n)|\{[^{}]{0,300}\}){0,600}\}){0,2000}\}|\{.*/g;
/** Inline code that is never closed ends with its paragraph. */
const BLOCK_END = 'p|li|div|td|th|dd|dt|h[1-6]|body';

export interface HtmlOptions extends ReadingOptions {
  /** Set for a component, whose text is mixed with expressions. */
  isTemplate?: boolean;
}

/** A word may go on after inline markup, or after an entity that stands for a letter or an apostrophe. */
export function fillerFor(markup: string, tagName: string | undefined): string {
  if (tagName) return INLINE.test(tagName) ? GLUE : BREAK;
  return /^&(?:nbsp|amp|lt|gt|quot|[mn]dash|[lr]dquo|hellip|#160);|^<!/.test(markup) ? BREAK : GLUE;
}

function embeddedRules(name: string, tag: string): readonly Rule[] | undefined {
  const kind = /\b(?:lang|type)=["']?([\w/+-]+)/i.exec(tag)?.[1].toLowerCase() ?? '';
  if (name === 'style') return /^(?:s[ac]ss|less|stylus)$/.test(kind) ? SCSS : CSS;
  if (name !== 'script') return undefined;
  if (/^ts$|typescript/.test(kind)) return TYPESCRIPT;
  return /^(?:|module|[jt]sx?|.*(?:javascript|babel))$/.test(kind) ? WITH_JSX : undefined;
}

function hasValueOverLines(tag: string): boolean {
  return tag.includes('\n') && tag.split('"').some((piece, at) => at % 2 === 1 && piece.includes('\n'));
}

class HtmlReader {
  readonly mask: Mask;
  readonly comments: Region[] = [];
  /** The tags and comments, and the content that is no prose. Each has been read in its own way. */
  readonly taken: Range[] = [];
  /** Closing marks that the rest of the text lacks, so that no search for them is made twice. */
  private readonly absent = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly base: number,
    private readonly layout: Layout,
    private readonly options: HtmlOptions,
  ) {
    this.mask = new Mask(text);
  }

  read(): void {
    const { text, base, layout } = this;
    let at = 0;
    for (let match = matchAt(MARKUP, text, 0); match; match = matchAt(MARKUP, text, at)) {
      const name = match[1]?.toLowerCase();
      const contentStart = match.index + match[0].length;
      const opens = name !== undefined && match[0][1] !== '/' && !match[0].endsWith('/>');
      if (this.options.isTemplate && !this.options.readsAll)
        layout.literals.push({ start: base + at, end: base + match.index });
      if (match[0] === '<!--') at = this.readComment(match.index);
      else at = opens ? this.readContent(name, match[0], contentStart) : contentStart;
      if (name || match[0] === '<!--') this.taken.push({ start: base + match.index, end: base + at });
      if (name) layout.literals.push(rangeOf(match, base));
      if (name && this.options.readsAll) readAttributes(match[0], base + match.index, layout);
      if (name && hasValueOverLines(match[0])) layout.verbatim.push(rangeOf(match, base));
      this.mask.hide(match.index, at, at === contentStart ? fillerFor(match[0], name) : BREAK);
    }
  }

  private find(closing: string, from: number): number {
    const index = this.absent.has(closing) ? undefined : matchAt(new RegExp(closing, 'gi'), this.text, from)?.index;
    if (index === undefined) this.absent.add(closing);
    return index ?? -1;
  }

  private readComment(start: number): number {
    const closing = this.find('-->', start + 2);
    const bodyEnd = closing < 0 ? lineEndAt(this.text, start) : closing;
    const end = closing < 0 ? bodyEnd : closing + 3;
    this.comments.push({ kind: 'comment', start, end, bodyStart: Math.min(start + 4, bodyEnd), bodyEnd });
    return end;
  }

  /** Reads the content of an element that holds no prose. Gives the offset at which markup goes on. */
  private readContent(name: string, tag: string, start: number): number {
    const { text, base, layout } = this;
    const isInline = INLINE_CODE.test(name);
    if (!isInline && !RAW.test(name) && !(this.options.isTemplate && FOREIGN_BLOCK.test(tag))) return start;
    const closing = this.find(isInline ? `</(?:${name}|${BLOCK_END})\\b` : `</${name}\\b`, start);
    const scriptEnd = (): number => (this.options.readsAll ? paragraphEndAt(text, start) : text.length);
    const end = closing >= 0 ? closing : /^s(?:cript|tyle)/.test(name) ? scriptEnd() : lineEndAt(text, start);
    if (closing < 0 && !isInline) layout.unclosed.push({ start: base + end, end: base + text.length });
    const rules = embeddedRules(name, tag);
    if (rules) readSource(text.slice(start, end), base + start, { rules }, layout, this.options);
    else addExample(text, base, { start, end }, layout, this.options);
    return end;
  }
}

/** Reads HTML, malformed or not, that starts at the offset `base` of its file. */
export function readHtml(text: string, base: number, layout: Layout, options: HtmlOptions): void {
  const reader = new HtmlReader(text, base, layout, options);
  reader.read();
  readComments(text, base, reader.comments, layout, options);
  if (options.isTemplate && !options.readsAll) return;
  const masked = reader.mask.toString();
  if (options.isTemplate) {
    const expressions = allMatches(/\{[^{}]*\}/g, text).map((match) => rangeOf(match, base));
    for (const range of subtractRanges(expressions, reader.taken)) layout.literals.push(range);
    // Tests may look for the text of a component, so it is only reported.
    layout.passages.push(passageOf(base, hideAll(masked, EXPRESSION, GLUE)));
    for (const { index, 0: words } of allMatches(/[^\0]+/g, masked))
      layout.referenced.push({ start: base + index, end: base + index + words.length });
    return;
  }
  const fenced = new Mask(masked);
  if (options.readsAll) for (const { start, end } of findFences(masked)) fenced.hide(start, end);
  layout.passages.push(passageOf(base, hideAll(fenced.toString(), BACKTICKS)));
}
