// /src/engine/directive-edits.ts
//
// Writes the comments with which an editor dismisses a finding.
//
// See /LICENSE for Copyright information

import type { Layout } from '../languages/layout.js';
import { endOfPrologue } from '../languages/opening.js';
import { readLayout } from '../languages/read.js';
import type { HeaderStyle, Language } from '../languages/syntax.js';
import type { Document } from '../text/document.js';
import type { Edit } from '../text/edits.js';
import { indexOrEnd, lineEndAt, matchAt, skipBlanks, skipBlanksBack } from '../text/lines.js';
import { type Range, rangeAt, rangeOf } from '../text/range.js';
import type { Profile } from './profile.js';

const MARKUP_COMMENT: HeaderStyle = ['<!--', '-->'];
/** Pages and components have scripts and styles among their markup. */
const EMBEDDED_COMMENTS: readonly HeaderStyle[] = [MARKUP_COMMENT, '//', ['/*', '*/']];

/** The end of a line that the next one continues, in C, shells, batch files and PowerShell. */
const CONTINUED = /(?:\\| [`^])\n$/;

/** A comment that speaks to another tool about the line below it. */
const ABOUT_NEXT_LINE = /next[- ]?line|\b(?:ignore|disable|expect-error|nolint|noinspection)\b/i;
/** Markdown lines whose end has a meaning: link definitions, hard breaks, closed or named headings, and rows of tables. */
const FIXED_END = /^\s*\[[^\]]*\]:|[\\}#|]\s*$/;
const TAG = /<([\w:.-]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/y;

/** In a tag, and in elements that hold only text, the marks of a comment are text. */
function isInTag(text: string, at: number): boolean {
  const tag = matchAt(TAG, text, Math.max(0, text.lastIndexOf('<', at - 1)));
  return tag !== null && tag.index < at && (rangeOf(tag).end > at || /^(?:title|textarea)$/i.test(tag[1]));
}

/** A comment would end a YAML value that has no quotes and goes on from the line above. */
function continuesValue(above: string, line: string): boolean {
  if (/^\s*(?:#|$)|:(?:\s|$)/.test(line)) return false;
  return !/^\s*- /.test(line) || (line.search(/\S/) > above.search(/\S/) && !/:\s*$/.test(above));
}

/** Without an empty line, it lies past the end of the text. */
function afterEmptyLine(text: string, from: number): number {
  return indexOrEnd(text, '\n\n', from) + 2;
}

function commented(text: string, style: HeaderStyle): string {
  return typeof style === 'string' ? `${style} ${text}` : `${style[0]} ${text} ${style.at(-1)?.trim()}`;
}

function stylesOf({ header, prose, isGuess, hasUnsureComments }: Language, path: string): readonly HeaderStyle[] {
  if (isGuess || hasUnsureComments || path.endsWith('.mdx')) return [];
  if (prose === 'markdown') return [MARKUP_COMMENT];
  return [...(header ? [header] : []), ...(prose === 'html' || prose === 'component' ? EMBEDDED_COMMENTS : [])];
}

/** Each method gives nothing where no comment can stand, as inside a string or in JSON. */
export class DirectiveWriter {
  private readonly layout: Layout;
  /** The end of the lines that must stay first. */
  private readonly top: number;

  constructor(
    private readonly document: Document,
    private readonly language: Language,
    private readonly profile: Profile,
  ) {
    this.layout = readLayout(document.text, language, profile);
    this.top = endOfPrologue(document.text, language, this.layout.comments);
  }

  /** `suppress()` holds for its own line and the next. */
  forLine(line: number, check: string): Edit | undefined {
    const { document, language } = this;
    const { start, end } = document.lineRange(line);
    const directive = `suppress(${check})`;
    if (start < this.top) return undefined;
    // A line of its own would split a paragraph.
    if (language.prose === 'markdown')
      return FIXED_END.test(document.lineText(line))
        ? undefined
        : this.insertion(skipBlanksBack(document.text, end), ' ', directive, '');
    const around = rangeAt(this.layout.comments, start);
    if (!around || around.start === start || around.kind === 'text') return this.ownLine(start, directive, '\n');
    const margin = /^[ \t]*(?:\*(?!\/) ?|(?:\/\/|[#;%]|--)[/!#;%]* ?)?/.exec(document.lineText(line))?.[0];
    return this.editAt(start, `${margin}${directive}\n`);
  }

  /** A header must keep its place, so this goes after it, unless `line` comes first. */
  forFile(line: number, directive: string): Edit | undefined {
    const { document, layout, top } = this;
    const opening = rangeAt(layout.comments, top + document.text.slice(top).search(/\S|$/));
    const at = opening && opening.kind !== 'text' ? afterEmptyLine(document.text, opening.end - 1) : top;
    const { start } = document.lineRange(line);
    const nearTop = at <= start ? this.ownLine(at, directive, '\n\n') : undefined;
    return nearTop ?? this.ownLine(start, directive, '\n');
  }

  private ownLine(start: number, directive: string, ending: string): Edit | undefined {
    const { document, language, layout } = this;
    const { text } = document;
    const line = document.lineAt(start);
    const above = line > 1 ? document.lineText(line - 1) : '';
    const isUnderComment = rangeAt(layout.comments, skipBlanks(text, start - above.length - 1)) !== undefined;
    if (isUnderComment && ABOUT_NEXT_LINE.test(above)) return undefined;
    if (language.hasDocumentMarks && line > 1 && continuesValue(above, document.lineText(line))) return undefined;
    if (start < this.top || CONTINUED.test(text.slice(Math.max(0, start - 3), start))) return undefined;
    const indent = text.slice(start, Math.min(skipBlanks(text, start), lineEndAt(text, start)));
    return this.insertion(start, indent, directive, ending);
  }

  /** Reads the file again with each kind of comment, and takes the first that is a comment there. */
  private insertion(at: number, before: string, directive: string, after: string): Edit | undefined {
    const { document, language, layout } = this;
    const isAround = ({ start, end }: Range): boolean => start < at && at < end;
    if ([layout.verbatim, layout.examples, layout.unclosed, layout.actions].flat().some(isAround)) return undefined;
    if (layout.comments.some((comment) => comment.kind !== 'text' && isAround(comment))) return undefined;
    for (const style of stylesOf(language, document.path)) {
      if (style[0] === MARKUP_COMMENT[0] && isInTag(document.text, at)) continue;
      const added = before + commented(directive, style) + after;
      const { comments } = readLayout(
        document.text.slice(0, at) + added + document.text.slice(at),
        language,
        this.profile,
      );
      const offset = at + added.indexOf(directive);
      if (comments.some(({ kind, start, end }) => kind === 'comment' && start <= offset && offset < end))
        return this.editAt(at, added);
    }
    return undefined;
  }

  private editAt(at: number, text: string): Edit {
    const { document } = this;
    return { ...document.placeOf({ start: at, end: at }), text: text.replaceAll('\n', document.lineEnd) };
  }
}
