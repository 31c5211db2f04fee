// /src/engine/directives.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from '../../checks/check.js';
import { checksTagged } from '../../checks/registry.js';
import { matchesName } from '../settings/globs.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';
import type { Document } from '../text/document.js';
import { allMatches } from '../text/lines.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../text/range.js';
import type { LineNotice } from './analysis.js';
import { type CheckName, CheckNames, resemblesVerb, unknownVerbNotice, VERBS } from './directive-names.js';

export interface Directive extends Range {
  action: 'lines' | 'disable' | 'enable' | 'words';
  /** Whether it speaks to this linter, and not to another tool that we honour. */
  isOurs: boolean;
  /** Globs. An empty list means all checks. */
  checks: string[];
  words: string[];
  firstLine: number;
  lastLine: number;
}

const SPELLING_CHECKS = checksTagged('spelling');
const MAY_HOLD_DIRECTIVE = /suppress\(|polysquare:|[sS]pell(?:-?checker)?:/;
const DIRECTIVE =
  /\bsuppress\((?<suppressed>[^()\n]*)\)|\b(?<tool>polysquare|c[sS]pell|spell-?checker|codespell): ?(?<verb>[a-zA-Z-]*[a-zA-Z])(?<rest>(?:(?!\bpolysquare:|\bsuppress\().)*)/g;
const ITEM = /[\p{L}\d_*][^\s,]*/gu;
const STARTS_LINE = /(?:^|\n)[\s*#/;!%]*$/;
const MAX_MARGIN = 100;
const QUOTED = /"([^"]*)"/g;
const BEFORE_COMMENT = /^\s*$|polysquare:disable-next-comment/;
/** So many directives can cover one line. Without a limit, thousands would take quadratic time. */
const MAX_ON_LINE = 50;

type Meaning = Pick<Directive, 'action'> & Partial<Directive>;

/** `suppress()` has no verb. */
function ourMeaning(verb: string, items: string[], names: readonly CheckName[], line: number): Meaning | undefined {
  if (verb === 'words') return { action: 'words', words: items, checks: SPELLING_CHECKS };
  const checks = names.flatMap(({ glob }) => glob ?? []);
  // An unknown name must never silence more: `enable` then ends every region, and `disable` starts none.
  if (verb === 'enable') return { action: verb, checks: checks.length < names.length ? [] : checks };
  if (verb.startsWith('disable') && VERBS.includes(verb))
    return checks.length > 0 || names.length === 0
      ? { action: verb === 'disable' ? verb : 'lines', checks }
      : undefined;
  return verb === '' && checks.length > 0 ? { action: 'lines', checks, lastLine: line + 1 } : undefined;
}

function peerMeaning(
  tool: string,
  verb: string,
  items: string[],
  line: number,
  document: Document,
): Meaning | undefined {
  const next = { firstLine: line + 1, lastLine: line + 1 };
  if (tool === 'codespell') {
    if (verb === 'ignore') return { action: 'lines', words: items };
    return verb === 'ignore-next-line' ? { action: 'lines', words: items, ...next } : undefined;
  }
  if (verb === 'disable' || verb === 'enable') return { action: verb };
  if (verb === 'disable-line') return { action: 'lines' };
  // cspell reaches over one empty line, which formatters of Markdown put after a comment.
  if (verb === 'disable-next-line' || verb === 'disable-next')
    return { action: 'lines', ...next, lastLine: line + (document.lineText(line + 1) === '' ? 2 : 1) };
  return /^(?:ignore(?:-?words?)?|words?)$/i.test(verb) ? { action: 'words', words: items } : undefined;
}

/** Our prefix also occurs in prose and in the names of packages, where no verb is meant. */
function isMistypedVerb({ input, index, 0: text }: RegExpExecArray, verb: string): boolean {
  const startsLine = (): boolean => STARTS_LINE.test(input.slice(Math.max(0, index - MAX_MARGIN), index));
  return !VERBS.includes(verb) && (resemblesVerb(verb) || (!/^\w+: /.test(text) && startsLine()));
}

export function appliesTo({ checks }: Directive, check: string): boolean {
  return checks.length === 0 || checks.some((glob) => matchesName(glob, check));
}

/** The directives in a file's comments. One that is shown in inline code is only spoken of. */
export class Directives {
  readonly all: Directive[] = [];
  /** About names and verbs that we do not know. */
  readonly notices: LineNotice[] = [];
  private readonly byLine = new Map<string, Map<number, Directive[]>>();

  private readonly document: Document;
  /** These include the user's own checks. */
  private readonly known: readonly string[];

  constructor(private readonly file: SourceFile) {
    this.document = file.document;
    this.known = file.settings.checkNames;
    const { text } = file.document;
    let spans: Range[] | undefined;
    for (const { bodyStart, bodyEnd } of MAY_HOLD_DIRECTIVE.test(text) ? file.regions.comments : []) {
      const body = text.slice(bodyStart, bodyEnd);
      if (!MAY_HOLD_DIRECTIVE.test(body)) continue;
      spans ??= mergeRanges(file.layout.passages.flatMap((passage) => passage.spans));
      for (const match of allMatches(DIRECTIVE, body)) {
        const isShown = rangeAt(spans, bodyStart + match.index) || body[match.index - 1] === '`';
        const directive = isShown ? undefined : this.parse(match, bodyStart);
        if (directive) this.all.push(directive);
      }
    }
    this.all.sort((a, b) => a.start - b.start);
  }

  /** The words that the file allows for itself. */
  allowedWords(): AllowedWords {
    return new AllowedWords(this.all.flatMap(({ action, words }) => (action === 'words' ? words : [])));
  }

  silencer(check: string, offset: number, word: string | undefined): Directive | undefined {
    if (this.all.length === 0) return undefined;
    const lines = this.byLine.get(check) ?? this.coveredLines(check);
    this.byLine.set(check, lines);
    return lines
      .get(this.document.lineAt(offset))
      ?.findLast(({ words }) => words.length === 0 || words.some((each) => each.toLowerCase() === word?.toLowerCase()));
  }

  private parse(match: RegExpExecArray, base: number): Directive | undefined {
    const { suppressed, tool = '', verb = '', rest = '' } = match.groups ?? {};
    const range = rangeOf(match, base);
    const line = this.document.lineAt(range.start);
    const isOnComment = tool === 'polysquare' && verb === 'disable-next-comment';
    const text = suppressed ?? (isOnComment ? rest.replace(QUOTED, '') : rest).split(' -- ')[0];
    const items = text.match(ITEM) ?? [];
    const isOurs = tool === '' || tool === 'polysquare';
    const names = isOurs ? this.namesIn(verb, text, items) : [];
    for (const { notice } of names) if (notice) this.notices.push({ line, message: notice });
    if (tool === 'polysquare' && isMistypedVerb(match, verb))
      this.notices.push({ line, message: unknownVerbNotice(verb) });
    const meaning = isOurs ? ourMeaning(verb, items, names, line) : peerMeaning(tool, verb, items, line, this.document);
    const checks = isOurs ? [] : SPELLING_CHECKS;
    const words = isOnComment ? allMatches(QUOTED, rest.split(' -- ')[0]).map(([, word]) => word) : [];
    const lastLine = isOnComment ? this.endOfCommentAfter(line) : line;
    return meaning && { ...range, isOurs, checks, words, firstLine: line, lastLine, ...meaning };
  }

  /** The last line of the comment that follows a line. Comments on neighbouring lines count as one. */
  private endOfCommentAfter(line: number): number {
    const { document } = this;
    const { comments } = this.file.regions;
    const lineCount = document.lineStarts.length;
    let last = line;
    while (last < Math.min(lineCount, line + 2 * MAX_ON_LINE) && BEFORE_COMMENT.test(document.lineText(last + 1)))
      last++;
    if (last === lineCount) return line;
    const from = document.lineStarts[last];
    for (const { start, end } of comments.slice(comments.findIndex((comment) => comment.end > from) >>> 0)) {
      if (document.lineAt(start) > last + 1) break;
      last = document.lineAt(end - 1);
    }
    return last;
  }

  private namesIn(verb: string, text: string, items: readonly string[]): CheckName[] {
    const names = new CheckNames(this.known);
    if (verb === '') return items.map((item) => names.inSuppress(item));
    return verb !== 'words' && VERBS.includes(verb) ? names.inRegion(text, items) : [];
  }

  private coveredLines(check: string): Map<number, Directive[]> {
    const lines = new Map<number, Directive[]>();
    const cover = (directive: Directive, lastLine: number): void => {
      for (let line = directive.firstLine; line <= lastLine; line++) {
        lines.set(line, [...(lines.get(line)?.slice(1 - MAX_ON_LINE) ?? []), directive]);
      }
    };
    // A peer's `enable` does not end our region, nor ours a peer's.
    const open = new Map<boolean, Directive>();
    for (const directive of this.all.filter((each) => appliesTo(each, check))) {
      const { action, isOurs, lastLine } = directive;
      const region = open.get(isOurs);
      if (action === 'lines') cover(directive, lastLine);
      if (action === 'disable' && !region) open.set(isOurs, directive);
      if (action === 'enable' && region && open.delete(isOurs)) cover(region, lastLine);
    }
    for (const region of open.values()) cover(region, this.document.lineStarts.length);
    return lines;
  }
}
