// /src/engine/directives.ts
//
// See /LICENSE for Copyright information

import type { Layout } from '../languages/layout.js';
import { matchesName } from '../settings/patterns.js';
import { AllowedWords } from '../spelling/words/allowed.js';
import type { Document } from '../text/document.js';
import { allMatches } from '../text/lines.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../text/range.js';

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

export const SPELLING_CHECKS = [
  'file/spelling_error',
  'file/stale_reference',
  'file/identifier_spelling',
  'file/string_spelling',
  'file/wrong_word',
];
const MAY_HOLD_DIRECTIVE = /suppress\(|polysquare:|[sS]pell(?:-?checker)?:/;
const DIRECTIVE =
  /\bsuppress\((?<suppressed>[^()\n]*)\)|\b(?<tool>polysquare|c[sS]pell|spell-?checker|codespell): ?(?<verb>[a-zA-Z-]*[a-zA-Z])(?<rest>(?:(?!\bpolysquare:|\bsuppress\().)*)/g;
const ITEM = /[\p{L}\d_*][^\s,]*/gu;

type Meaning = Pick<Directive, 'action'> & Partial<Directive>;

function ourMeaning(verb: string, items: string[]): Meaning | undefined {
  if (verb === 'words') return { action: 'words', words: items, checks: SPELLING_CHECKS };
  if (verb !== 'disable' && verb !== 'enable') return undefined;
  // Words without a slash are the writer's reason.
  return { action: verb, checks: items.filter((item) => item.includes('/')) };
}

function peerMeaning(tool: string, verb: string, items: string[], line: number): Meaning | undefined {
  const next = { firstLine: line + 1, lastLine: line + 1 };
  if (tool === 'codespell') {
    if (verb === 'ignore') return { action: 'lines', words: items };
    return verb === 'ignore-next-line' ? { action: 'lines', words: items, ...next } : undefined;
  }
  if (verb === 'disable' || verb === 'enable') return { action: verb };
  if (verb === 'disable-line') return { action: 'lines' };
  if (verb === 'disable-next-line' || verb === 'disable-next') return { action: 'lines', ...next };
  return /^(?:ignore(?:-?words?)?|words?)$/i.test(verb) ? { action: 'words', words: items } : undefined;
}

function toDirective(match: RegExpExecArray, base: number, document: Document): Directive | undefined {
  const { suppressed, tool = '', verb = '', rest = '' } = match.groups ?? {};
  const range = rangeOf(match, base);
  const line = document.lineAt(range.start);
  const items = (suppressed ?? rest.split(' -- ')[0]).match(ITEM) ?? [];
  const isOurs = tool === '' || tool === 'polysquare';
  const defaults = {
    ...range,
    isOurs,
    checks: isOurs ? [] : SPELLING_CHECKS,
    words: [],
    firstLine: line,
    lastLine: line,
  };
  if (suppressed !== undefined) {
    return items.length > 0 ? { ...defaults, action: 'lines', checks: items, lastLine: line + 1 } : undefined;
  }
  const meaning = isOurs ? ourMeaning(verb, items) : peerMeaning(tool, verb, items, line);
  return meaning && { ...defaults, ...meaning };
}

export function appliesTo({ checks }: Directive, check: string): boolean {
  return checks.length === 0 || checks.some((glob) => matchesName(glob, check));
}

/** The directives in a file's comments. One that is shown in inline code is only spoken of. */
export class Directives {
  readonly all: Directive[] = [];
  private readonly byLine = new Map<string, Map<number, Directive[]>>();

  constructor(
    private readonly document: Document,
    layout: Layout,
  ) {
    const { text } = document;
    let spans: Range[] | undefined;
    for (const { bodyStart, bodyEnd } of layout.comments) {
      const body = text.slice(bodyStart, bodyEnd);
      if (!MAY_HOLD_DIRECTIVE.test(body)) continue;
      spans ??= mergeRanges(layout.passages.flatMap((passage) => passage.spans));
      for (const match of allMatches(DIRECTIVE, body)) {
        const isShown = rangeAt(spans, bodyStart + match.index) || body[match.index - 1] === '`';
        const directive = isShown ? undefined : toDirective(match, bodyStart, document);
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

  private coveredLines(check: string): Map<number, Directive[]> {
    const lines = new Map<number, Directive[]>();
    const cover = (directive: Directive, lastLine: number): void => {
      for (let line = directive.firstLine; line <= lastLine; line++) {
        lines.set(line, [...(lines.get(line)?.slice(-3) ?? []), directive]);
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
