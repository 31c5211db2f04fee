// /src/engine/directive-edits.ts
//
// Writes the comments with which an editor dismisses a finding.
//
// See /LICENSE for Copyright information

import { docAt, takesPlainDoc } from '../languages/doc-comments.js';
import type { Layout } from '../languages/layout.js';
import { endOfPrologue } from '../languages/opening.js';
import { readLayout } from '../languages/read.js';
import type { HeaderStyle, Language } from '../languages/syntax.js';
import { WITH_JSX } from '../languages/table/web.js';
import type { Document } from '../text/document.js';
import type { Edit } from '../text/edits.js';
import { indexOrEnd, lineEndAt, matchAt, skipBlanks, skipBlanksBack } from '../text/lines.js';
import { type Range, rangeAt, rangeOf } from '../text/range.js';
import type { Finding } from './finding.js';
import type { Profile } from './profile.js';

const MARKUP_COMMENT: HeaderStyle = ['<!--', '-->'];
/** Pages and components have scripts and styles among their markup. */
const EMBEDDED_COMMENTS: readonly HeaderStyle[] = [MARKUP_COMMENT, '//', ['/*', '*/']];

/** The end of a line that the next one continues, in C, shells, batch files and PowerShell. */
const CONTINUED = /(?:\\| [`^])\n$/;

/** A comment that speaks to another tool about the line below it. */
const ABOUT_NEXT_LINE = /next[- ]?line|\b(?:ignore|disable|expect-error|nolint|noinspection)\b/i;
/** Markdown lines whose end has a meaning: link definitions, hard breaks, closed or named headings, and open links. */
const FIXED_END = /^\s*\[[^\]]*\]:|(?:\\\|?|\}|^#.*\s#+)\s*$|\]\([^()]*$/;
/** Up to the end of its list, on a line that has nothing else. */
const LONE_SUPPRESS = /^[^\w`]*suppress\([^()]+(?=\)\W*$)/;
const TAG = /<([\w:.-]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/y;

const PROBE = 'directive';
/** The characters that are read for one request. A selection may hold thousands of findings in a long file. */
const MAX_PROBED = 10_000_000;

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
  private readonly probes = new Map<string, boolean>();

  constructor(
    private readonly document: Document,
    private readonly language: Language,
    private readonly profile: Profile,
  ) {
    this.layout = readLayout(document.text, language, profile);
    this.top = endOfPrologue(document.text, language, this.layout.comments);
  }

  /** Takes the place where the directive silences least, and stays out of published documentation. */
  forLine(finding: Finding): Edit | undefined {
    const { document, language, layout } = this;
    const { line, column, check, word } = finding;
    const { start, end } = document.lineRange(line);
    if (start < this.top) return undefined;
    const text = document.lineText(line);
    const atEnd = (at = end, gap = ' '): Edit | undefined =>
      this.insertion(skipBlanksBack(document.text, at), gap, `polysquare:disable-line ${check}`, '');
    // A line of its own would split a paragraph. A table drops what follows a row, and a gap would change a heading's anchor.
    if (language.prose === 'markdown')
      return FIXED_END.test(text) ? undefined : atEnd(start + text.search(/\|\s*$|$/), /^#/.test(text) ? '' : ' ');
    const doc = docAt(start + column - 1, document, language, layout.comments);
    if (doc) {
      const directive = `polysquare:disable-next-comment ${check}${word && !/["\n]/.test(word) ? ` "${word}"` : ''}`;
      return this.ownLine(document.lineStarts[doc.firstLine - 1], directive, doc.isPlain ? '\n\n' : '\n');
    }
    const above = skipBlanks(document.text, document.lineStarts[line - 2] ?? start);
    const wouldBeDoc =
      takesPlainDoc(line, document, language) || docAt(above, document, language, layout.comments)?.takesInComments;
    if (wouldBeDoc) return CONTINUED.test(`${text}\n`) ? undefined : atEnd();
    // Another comment would come between the first and its line.
    const listed = line > 1 ? LONE_SUPPRESS.exec(document.lineText(line - 1))?.[0] : undefined;
    const listEnd = listed && document.lineStarts[line - 2] + listed.length;
    if (listEnd && rangeAt(layout.comments, listEnd)) return this.editAt(listEnd, `,${check}`);
    return this.above(line, `suppress(${check})`) ?? this.inJsxText(line, `suppress(${check})`);
  }

  /** `suppress()` holds for its own line and the next. */
  private above(line: number, directive: string): Edit | undefined {
    const { document } = this;
    const { start } = document.lineRange(line);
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
    if (isUnderComment && ABOUT_NEXT_LINE.test(above) && !above.includes('polysquare:')) return undefined;
    if (language.hasDocumentMarks && line > 1 && continuesValue(above, document.lineText(line))) return undefined;
    if (start < this.top || CONTINUED.test(text.slice(Math.max(0, start - 3), start))) return undefined;
    const indent = text.slice(start, Math.min(skipBlanks(text, start), lineEndAt(text, start)));
    return this.insertion(start, indent, directive, ending);
  }

  /** It gets its own line, as a formatter would give it. JSX joins lines of text with a space, which it would take away. */
  private inJsxText(line: number, directive: string): Edit | undefined {
    const { text, lineStarts } = this.document;
    const at = skipBlanks(text, lineStarts[line - 1]);
    if (this.language.rules !== WITH_JSX || rangeAt(this.layout.comments, at)) return undefined;
    if (this.isComment(at, '// ', '\n') !== false || !this.isComment(at, '{/* ', ' */}')) return undefined;
    const continuesText = !/[<{]/.test(text[at]) && !/[>}]/.test(text.slice(0, at).trimEnd().slice(-1));
    return this.editAt(
      at,
      `${continuesText ? "{' '}" : ''}{/* ${directive} */}\n${text.slice(lineStarts[line - 1], at)}`,
    );
  }

  /** Takes the first kind of comment that is a comment there. */
  private insertion(at: number, before: string, directive: string, after: string): Edit | undefined {
    const { document, language, layout } = this;
    const isAround = ({ start, end }: Range): boolean => start < at && at < end;
    if ([layout.verbatim, layout.examples, layout.unclosed, layout.actions].some((all) => all.some(isAround)))
      return undefined;
    if (layout.comments.some((comment) => comment.kind !== 'text' && isAround(comment))) return undefined;
    for (const style of stylesOf(language, document.path)) {
      if (style[0] === MARKUP_COMMENT[0] && isInTag(document.text, at)) continue;
      const [opening, closing] = (before + commented(PROBE, style) + after).split(PROBE);
      if (this.isComment(at, opening, closing)) return this.editAt(at, opening + directive + closing);
    }
    return undefined;
  }

  /** Reads the file again with the marks put in. Gives nothing once too much has been read. */
  private isComment(at: number, opening: string, closing: string): boolean | undefined {
    const { document, language, profile, probes } = this;
    const key = JSON.stringify([at, opening, closing]);
    if (probes.has(key) || probes.size * document.text.length > MAX_PROBED) return probes.get(key);
    const text = document.text.slice(0, at) + opening + PROBE + closing + document.text.slice(at);
    const offset = at + opening.length;
    const { comments } = readLayout(text, language, profile);
    probes.set(
      key,
      comments.some(({ kind, start, end }) => kind === 'comment' && start <= offset && offset < end),
    );
    return probes.get(key);
  }

  private editAt(at: number, text: string): Edit {
    const { document } = this;
    return { ...document.placeOf({ start: at, end: at }), text: text.replaceAll('\n', document.lineEnd) };
  }
}
