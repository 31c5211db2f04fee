// /src/languages/scanner.ts
//
// See /LICENSE for Copyright information

import { indexOrEnd, LINE_FEED, lineEndAt, matchAt } from '../text/lines.js';
import { CLOSING_BRACKET, type Cursor, type Region, type RegionKind, type Rule } from './syntax.js';

const MAX_DEPTH = 100;
/** Failed attempts may read the text this many times over. After that, nothing is read twice. */
const RETRY_ALLOWANCE = 8;
const NOT_FOUND = -1;

export interface RuleIndex {
  /** The rules to try at each character. */
  rules: ReadonlyMap<number, readonly Rule[]>;
  /** Finds the next such character. */
  stops: RegExp;
  /** Finds brackets and line ends too. */
  allStops: RegExp;
}

export function indexRules(all: readonly Rule[]): RuleIndex {
  const rules = new Map<number, Rule[]>();
  for (const rule of all) {
    for (const trigger of rule.triggers)
      rules.set(trigger.charCodeAt(0), [...(rules.get(trigger.charCodeAt(0)) ?? []), rule]);
  }
  const triggers = [...rules.keys()].map((unit) => `\\u${unit.toString(16).padStart(4, '0')}`).join('');
  return { rules, stops: new RegExp(`[${triggers}]`, 'g'), allStops: new RegExp(`[${triggers}\\n(){}[\\]]`, 'g') };
}

/** A native search is fast from the first file on, which a loop over characters is not. */
function nextStop(text: string, from: number, stops: RegExp): number {
  stops.lastIndex = from;
  return stops.test(text) ? stops.lastIndex - 1 : text.length;
}

/** One pass over a text, which finds its comments and strings. What never closes ends with its line. */
export class Scanner implements Cursor {
  readonly regions: Region[] = [];
  /** The first rule whose string ran to the end of the text: one of its quotes is a stray. */
  unbalanced: Rule | undefined;
  /** Where the first string that may span lines, and never closes, starts. */
  firstUnclosed = Number.POSITIVE_INFINITY;
  private allowance: number;
  private depth = 0;
  private pending: ((start: number) => number)[] = [];
  /** Where the last failed search for a closing mark stopped. */
  private reached = 0;
  /** Where the piece of the current string began, after its last hole. */
  private pieceStart = 0;

  constructor(
    readonly text: string,
    private readonly index: RuleIndex,
  ) {
    this.allowance = (text.length + 1000) * RETRY_ALLOWANCE;
  }

  add(kind: RegionKind, start: number, end: number): void {
    if (end > start) this.regions.push({ kind, start, end, bodyStart: start, bodyEnd: end });
  }

  giveUp(from: number, reached: number): undefined {
    this.allowance -= reached - from;
  }

  atNextLine(read: (start: number) => number): void {
    this.pending.push(read);
  }

  readCode(from: number, closingBracket = ''): number {
    const { text, index } = this;
    const closing = closingBracket === '' ? -1 : closingBracket.charCodeAt(0);
    const opening = closingBracket === '' ? -1 : closing - (closingBracket === ')' ? 1 : 2);
    let brackets = 0;
    for (let at = from; at < text.length; ) {
      at = nextStop(text, at, closing < 0 && this.pending.length === 0 ? index.stops : index.allStops);
      if (at === text.length) break;
      const unit = text.charCodeAt(at);
      const end = this.readToken(at);
      at = end === NOT_FOUND ? at + 1 : end;
      if (end !== NOT_FOUND) continue;
      if (unit === opening) brackets++;
      else if (unit === closing && brackets-- === 0) return at;
      else if (unit === LINE_FEED && this.pending.length > 0) at = this.readPending(at);
    }
    return NOT_FOUND;
  }

  readToken(at: number): number {
    const rules = this.index.rules.get(this.text.charCodeAt(at));
    for (let index = 0; rules !== undefined && index < rules.length; index++) {
      const rule = rules[index];
      const opening = matchAt(rule.open, this.text, at);
      if (!opening) continue;
      const end = rule.read ? this.tryReader(rule, opening) : this.readDelimited(rule, opening);
      if (end !== undefined) return end;
    }
    return NOT_FOUND;
  }

  private readPending(lineStart: number): number {
    return this.pending.splice(0).reduce((at, read) => (this.allowance < 0 ? at : read(at)), lineStart);
  }

  private tryReader(rule: Rule, opening: RegExpExecArray): number | undefined {
    if (this.allowance < 0 || this.depth > MAX_DEPTH) return undefined;
    const count = this.regions.length;
    this.depth++;
    const end = rule.read?.(this, opening);
    this.depth--;
    if (end === undefined) this.regions.length = count;
    return end;
  }

  private readDelimited(rule: Rule, opening: RegExpExecArray): number {
    const { text, regions } = this;
    const { kind } = rule;
    const start = opening.index;
    const bodyStart = start + opening[0].length;
    if (kind === 'code') return bodyStart;
    const close = typeof rule.close === 'function' ? rule.close(opening) : rule.close;
    if (close === undefined || close === '\n') {
      const end = close ? lineEndAt(text, bodyStart) : bodyStart;
      regions.push({ kind, start, end, bodyStart: close ? bodyStart : start, bodyEnd: end });
      return end;
    }
    const count = regions.length;
    const bodyEnd = this.findClose(rule, opening, close);
    if (bodyEnd !== NOT_FOUND) {
      const end = bodyEnd + close.length;
      const from = this.pieceStart;
      regions.push({ kind, start: from, end, bodyStart: Math.max(from, bodyStart), bodyEnd });
      return end;
    }
    regions.length = count;
    if (rule.multiline && kind === 'string') {
      this.firstUnclosed = Math.min(this.firstUnclosed, start);
      if (close.length === 1) this.unbalanced ??= rule;
    }
    this.giveUp(start, this.reached);
    const end = this.allowance < 0 ? this.reached : lineEndAt(text, bodyStart);
    regions.push({ kind, start, end, bodyStart, bodyEnd: end });
    return end;
  }

  /** Gives the offset of the closing mark. Adds the pieces of a string that stand before its holes. */
  private findClose(rule: Rule, opening: RegExpExecArray, close: string): number {
    const { text } = this;
    const { holes, multiline, skips } = rule;
    const nests = typeof rule.nests === 'function' ? rule.nests(opening) : rule.nests;
    const closeUnit = close.charCodeAt(0);
    const escapeUnit = rule.escape ? rule.escape.charCodeAt(0) : -1;
    const nestUnit = nests ? nests.charCodeAt(0) : -1;
    const holeUnit = holes && this.depth < MAX_DEPTH ? holes[0].charCodeAt(0) : -1;
    let pieceStart = opening.index;
    let levels = 0;
    let at = opening.index + opening[0].length;
    // Most block comments hold nothing that needs a look, and a native search is quicker.
    if (multiline && !skips && Math.max(escapeUnit, nestUnit, holeUnit) < 0) at = indexOrEnd(text, close, at);
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const hole = unit === holeUnit ? holes?.find((mark) => text.startsWith(mark, at)) : undefined;
      const skipped = skips?.[0].includes(text[at]) ? matchAt(skips[1], text, at) : undefined;
      if (skipped) {
        at += skipped[0].length - 1;
      } else if (hole === '{' && text[at + 1] === '{') {
        at++;
      } else if (hole) {
        this.add('string', pieceStart, at + hole.length);
        pieceStart = this.readHole(at + hole.length) - 1;
        at = pieceStart < 0 ? text.length : pieceStart;
      } else if (unit === escapeUnit && (unit !== closeUnit || text.charCodeAt(at + 1) === unit)) {
        at++;
      } else if (unit === closeUnit && text.startsWith(close, at)) {
        this.pieceStart = pieceStart;
        if (levels-- === 0) return at;
        at += close.length - 1;
      } else if (unit === nestUnit && nests && text.startsWith(nests, at)) {
        levels++;
        at += nests.length - 1;
      } else if (unit === LINE_FEED && !multiline) {
        break;
      }
    }
    this.reached = Math.min(at, text.length);
    return NOT_FOUND;
  }

  private readHole(from: number): number {
    this.depth++;
    const end = this.readCode(from, CLOSING_BRACKET.get(this.text[from - 1]));
    this.depth--;
    return end;
  }
}
