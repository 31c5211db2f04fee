// /src/engine/fixes/word-lines.ts
//
// Tells what the rest of a word's line says against replacing the word.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { allMatches, lineEndAt, lineStartAt } from '../../text/lines.js';
import type { Range } from '../../text/range.js';

/** The right edge of a box or a grid. */
const EDGE = /(?:\s[*#|;%!=+│║┃]+|\s(?:\/\/|--)|\s\*+[/)])$/;
/** A line of COBOL or Fortran with a sequence number in columns 73 to 80. */
const CARD = /^.{72}\w{3}\d{5}$/;
const MAX_BOX_WIDTH = 200;
const TAB_WIDTH = 8;

function widthOf(line: string): number {
  return [...line].reduce((width, each) => (each === '\t' ? width + TAB_WIDTH - (width % TAB_WIDTH) : width + 1), 0);
}

/** Whether the line ends in an edge that lines up with the line above or below. */
export function isInBox(whole: string, range: Range): boolean {
  // Three lines of a box fit in this window, and a very long line is not searched for each of its words.
  const start = Math.min(range.start, MAX_BOX_WIDTH * 2);
  const text = whole.slice(range.start - start, range.start + MAX_BOX_WIDTH * 2);
  const [from, to] = [lineStartAt(text, start), lineEndAt(text, start)];
  const line = to - from > MAX_BOX_WIDTH ? '' : text.slice(from, to).trimEnd();
  if (CARD.test(line)) return true;
  if (!EDGE.test(line)) return false;
  const above = from > 0 ? text.slice(lineStartAt(text, from - 1), from) : '';
  const below = text.slice(to + 1, lineEndAt(text, to + 1));
  return [above, below]
    .map((each) => each.slice(0, MAX_BOX_WIDTH + 1).trimEnd())
    .some((each) => /[^\w\s.,]$/.test(each) && widthOf(each) === widthOf(line));
}

const UNDERLINE = /^\n[ \t]*([-=~^"#*+])\1{2,}[ \t]*(?:\n|$)/;
/** The border of a simple table in reStructuredText. */
const TABLE_BORDER = /^[ \t]*==+(?: +==+)+ *$/m;
const USAGE = /\busage:.*(?:\n[#*/]*[ \t]{2,}\S.*){0,20}$/i;
const BLOCK_REACH = 3000;

/** Whether a word of another length would outgrow the line under it, or move the columns after it. */
export function isAligned(text: string, { start, end }: Range, growth: number): boolean {
  const after = text.slice(end, end + MAX_BOX_WIDTH * 2);
  const rest = after.slice(0, lineEndAt(after, 0));
  if (!UNDERLINE.test(after.slice(rest.length)) && !rest.includes('  ')) return false;
  const before = text.slice(Math.max(0, start - BLOCK_REACH), start);
  const width = before.length - lineStartAt(before, before.length) + end - start + rest.trimEnd().length;
  const underline = UNDERLINE.exec(after.slice(rest.length))?.[0].trimEnd().slice(1);
  if (underline !== undefined && width <= underline.length && width + growth > underline.length) return true;
  return / {2}\S/.test(rest) && TABLE_BORDER.test(before.slice(before.lastIndexOf('\n\n') + 1));
}

/** Usage text names the commands that a program takes, and some libraries parse it. */
export function isInUsage(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - BLOCK_REACH / 3), start);
  return /[uU]sage:|USAGE:/.test(before) && USAGE.test(`${before}x`);
}

const REACH = 80;
const WORD = /[A-Za-z][A-Za-z']+[A-Za-z]/g;
/** What stands between two spellings that are set against each other, without quotes and comment marks. */
const CONTRAST =
  /^(?:[-=]+>|<[-=]+|[→⇒←|/:=(]|\(?(?:to|into|with|by|as|for|from|vs\.?|or|not|and not|is now|now|was|means|instead of|rather than|should (?:be|read)))$/i;
/** On a line with one of these, the two spellings may stand further apart. */
const SPEAKS_OF_CHANGE =
  /\b(?:renam\w+|correct(?:ed|s|ion)|respel\w+|spel(?:t|led)|formerly|previously|(?:is|are) now|now (?:called|named)|used to be|(?:chang|replac|fix)ed|alias|deprecated|instead of)\b/i;
/** A shorter word is one edit away from some word of most lines. */
const MIN_DISTANT_LENGTH = 5;
const TWO_EDITS_FROM = 7;

function isOtherSpelling(word: string, other: string): boolean {
  const maxEdits = word.length < TWO_EDITS_FROM ? 1 : 2;
  if (other === word || other.length < 3 || Math.abs(word.length - other.length) > maxEdits) return false;
  // This spares most words the count of their edits.
  if (word[0] !== other[0] && word.at(-1) !== other.at(-1)) return false;
  const isInflected = other.startsWith(word) && /^(?:e?[sd])$/.test(other.slice(word.length));
  return !isInflected && editDistance(word, other) <= maxEdits;
}

/** Whether the text sets the word against another spelling of it, as a change log does. A fix would make them the same. */
export function isContrasted(text: string, { start, end }: Range): boolean {
  const word = text.slice(start, end).toLowerCase();
  const from = Math.max(0, start - REACH);
  const nearby = text.slice(from, end + REACH);
  return allMatches(WORD, nearby).some(({ 0: other, index }) => {
    if (!isOtherSpelling(word, other.toLowerCase())) return false;
    const between =
      from + index < start ? text.slice(from + index + other.length, start) : text.slice(end, from + index);
    const bare = between.replace(/\n[\s#/*;%]*|[\s"'`*_“”‘’,]+/g, ' ').trim();
    if (CONTRAST.test(bare)) return true;
    if (word.length < MIN_DISTANT_LENGTH || between.includes('\n')) return false;
    return SPEAKS_OF_CHANGE.test(nearby.slice(lineStartAt(nearby, start - from), lineEndAt(nearby, start - from)));
  });
}
