// /src/engine/fixes/places.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from '../../../checks/check.js';
import type { EditKind, Reason } from '../../../checks/reasons.js';
import { Structure } from '../../languages/structure.js';
import { isAmongTests } from '../../ownership/file-kinds.js';
import { generatedRegions } from '../../ownership/generated.js';
import { lineEndAt, lineStartAt } from '../../text/lines.js';
import { mergeRanges, type Range, rangeAt } from '../../text/range.js';
import { isAligned, isContrasted, isInBox, isInUsage } from './word-lines.js';

const REACH = 60;
/** The letters that a correction is taken to add, where it is not known yet. */
const MAX_GROWTH = 3;
/** What may touch a word of a sentence: a comment mark or a tag, brackets, quotes, emphasis, one more word. */
const PROSE_BEFORE =
  /(?:^|\s|>|[—–…]|\w--|\.\.\.|\\[a-z]+\{|\\f[A-Z]|\\n)(?:[/#*;%!-]+|"""|''')?[("'“‘*_[]*(?:[A-Za-z']+-)?$/;
const PROSE_AFTER =
  /^(?:-[A-Za-z']+|\(s\))?[.,;:!?)"'”’*_\]}]*(?:$|\s|<\/?[a-z]|\]\(|\]\[|[—–…]|--|\*\/|\\(?:n|f[A-Z]))/;
/** The sentence goes on after the full stop, or another abbreviation follows, as in the name of a journal. */
const ENDS_ABBREVIATION = /^\. (?:[a-z]|[A-Z][a-z]{1,7}\.)/;
/** In `[name]` and `[[Some Page]]` the words are the link's target. */
const IN_WIKI_LINK = /\[\[[^\]]*$/;

/** A longer line is not searched for a value that keeps its blanks, and is left alone. */
const MAX_VALUE_LINE = 2000;
/** Doc comments are Markdown, in which two blanks after text break the line. */
const DOC_LINE_WITH_BREAK = /^\s*(?:\/\/[/!]|#')\s.*\S {2}$/;

/** A test of how a file ends, or of blanks, says so. */
const SPEAKS_OF_LINE_END =
  /\b(?:no|without|missing|lacks?) (?:an? )?(?:final |trailing |last |terminating )?(?:new ?line|line (?:end|break|feed))|\bnot end (?:in|with) an? new ?line/i;
const SPEAKS_OF_BLANKS = /\btrailing (?:white ?)?(?:space|blank|tab)/i;

/** Tells what the layout of a file says against an edit at a place. */
export class Places {
  private readonly merged = new Map<readonly Range[], Range[]>();
  private regions: (Range & { reason: Reason })[] | undefined;
  private spans: Range[] | undefined;
  private structure: Structure | undefined;

  constructor(private readonly file: SourceFile) {}

  reasonsAt(range: Range, kind: EditKind | undefined, newText = ''): Reason[] {
    const { document, language } = this.file;
    this.regions ??= generatedRegions(document.text, this.file.regions.comments, language);
    const reasons: (Reason | false | undefined)[] = [
      kind !== 'header' && rangeAt(this.regions, range.start)?.reason,
      kind === 'word' && this.breaksOut(range, newText) && 'breaksComment',
      kind === 'rule' && this.againstText(range.start),
      kind === 'word' && this.againstWord(range),
      kind === 'word' && this.movesEdge(range, newText) && 'boxed',
      kind === 'word' && isContrasted(document.text, range) && 'contrasted',
      kind === 'word' && this.file.words.isTranslation && !this.file.words.hasDictionaryAt(range.start) && 'notEnglish',
      kind === 'blank' && language.isGuess && document.lineStarts.length === 1 && 'bareValue',
      kind === 'blank' && (range.start === range.end ? this.againstLastLineEnd() : this.againstBlanks(range)),
    ];
    return reasons.filter((reason) => typeof reason === 'string');
  }

  private isIn(ranges: readonly Range[], offset: number): boolean {
    if (ranges.length === 0) return false;
    const merged = this.merged.get(ranges) ?? mergeRanges(ranges);
    this.merged.set(ranges, merged);
    return rangeAt(merged, offset) !== undefined;
  }

  /** A phrase or a correction from the settings may hold any mark. */
  private breaksOut({ start, end }: Range, text: string): boolean {
    const { document, language, settings } = this.file;
    if (language.needsEscape?.test(text)) return true;
    if (!/[!-&(-/:-@[-`{-~\n]/.test(text)) return false;
    this.structure ??= new Structure(document.text, language, settings);
    return !this.structure.survives([{ start, end, text }]);
  }

  /** The new text for an occurrence is not known yet, so it may have any length. */
  private movesEdge(range: Range, newText: string): boolean {
    const { document, language } = this.file;
    const growth = newText.length - (range.end - range.start);
    // The tables of Markdown need no straight edge.
    if (growth === 0 || language.prose === 'markdown') return false;
    return isInBox(document.text, range) || isAligned(document.text, range, newText === '' ? MAX_GROWTH : growth);
  }

  private againstText(start: number): Reason | undefined {
    const { layout } = this.file;
    this.spans ??= layout.passages.flatMap((passage) => passage.spans);
    if (this.isIn(layout.unclosed, start)) return 'unclosed';
    if (this.isIn(layout.actions, start)) return 'template';
    if (this.isIn(this.spans, start) || this.isIn(layout.examples, start)) return 'example';
    return this.isIn(layout.referenced, start) ? 'referenced' : undefined;
  }

  private againstWord({ start, end }: Range): Reason | undefined {
    const { document } = this.file;
    const reason = this.againstText(start);
    if (reason) return reason;
    if (isInUsage(document.text, start)) return 'example';
    const before = document.text.slice(Math.max(0, start - REACH), start);
    const after = document.text.slice(end, end + REACH);
    const isBareLabel = before.endsWith('[') && /^\](?![([])/.test(after);
    if (isBareLabel || IN_WIKI_LINK.test(before)) return 'referenced';
    return (before.endsWith(' ') || PROSE_BEFORE.test(before)) &&
      PROSE_AFTER.test(after) &&
      !ENDS_ABBREVIATION.test(after)
      ? undefined
      : 'notProse';
  }

  private againstBlanks({ start }: Range): Reason | undefined {
    const { document, layout, language } = this.file;
    const { text } = document;
    if (this.isIn(layout.unclosed, start)) return 'unclosed';
    if (this.isIn(layout.verbatim, start)) return language.data || language.prose ? 'content' : 'inString';
    if (text[start - 1] === '\\') return 'content';
    if (this.isIn(layout.examples, start)) return 'example';
    const line = text.slice(lineStartAt(text, start), lineEndAt(text, start));
    if (SPEAKS_OF_BLANKS.test(line) && isAmongTests(document.path)) return 'content';
    const isCommentLine = /^\s*(?:[#/]|rem\b|::)/i.test(line) && this.isIn(layout.comments, start);
    if (isCommentLine) return DOC_LINE_WITH_BREAK.test(line.slice(0, MAX_VALUE_LINE)) ? 'content' : undefined;
    if (language.template) return 'template';
    // A file without a reader that has tabs between its values and after them is a table.
    const keepsBlanks = language.keepsBlanks ?? (language.rules ? undefined : /\S\t.*\t$/);
    return keepsBlanks && (line.length > MAX_VALUE_LINE || keepsBlanks.test(line)) ? 'content' : undefined;
  }

  /** A line end would turn a last backslash into a continuation, or join a value that runs to the end. */
  private againstLastLineEnd(): Reason | undefined {
    const { document, layout, language } = this.file;
    const { text } = document;
    const joinsValue = language.hasOpenValues && !/["']$/.test(text) && layout.verbatim.at(-1)?.end === text.length;
    const isOnPurpose = isAmongTests(document.path) && SPEAKS_OF_LINE_END.test(text);
    if (text.endsWith('\\') || joinsValue || isOnPurpose || language.keepsBlanks?.test('')) return 'content';
    return language.template ? 'template' : undefined;
  }
}
