// /src/languages/prose/strings.ts
//
// Finds the strings, and the values of a data file, that are phrases of English.
//
// See /LICENSE for Copyright information

import { allMatches, lineStartAt } from '../../text/lines.js';
import { BREAK, hideAll, passageAmongLiterals } from '../../text/passage.js';
import { rangeOf } from '../../text/range.js';
import type { Layout } from '../layout.js';
import type { Region } from '../syntax.js';
import { looksLikeCode } from './commented-code.js';

const THREE_WORDS =
  /[A-Za-z][a-z']*[a-z][,:;.]? (?:(?:[%{$#'"`(<+&-]\S{0,40}|\d+) )?[A-Za-z][a-z']*[,:;.]? (?:(?:[%{$#'"`(<+&-]\S{0,40} )?[A-Za-z]|["'`]?(?:\$\{|#\{|%[a-z]))/;
const TITLE_CALL =
  /(?:^\s*|[.\s])(?:it|test|describe|context|specify|scenario|suite|should|testCase|Run|DisplayName|TEST_CASE|SECTION|It|Describe|Context|test_that)(?:\.\w+)?[( ]\s*$/;
const ESCAPE = /\\(?:[nrt0\n]|u\{?[\da-fA-F]{4}|x[\da-fA-F]{2}|e\[[\d;]*m)/g;
const NOT_TEXT = /`[^`\n]{0,200}`|[#$%]?\{[^{}\n]{0,200}\}|<\/?[A-Za-z][^<>\n]{0,200}>|&\w{2,8};/g;
const QUERY_OR_PATTERN =
  /\b(?:SELECT|INSERT INTO|UPDATE|DELETE FROM|CREATE TABLE|WHERE) |^select .* from |\\[bdsw]|\(\?|\.[*+]/;
const DESCRIPTION =
  /(?<=^[ \t-]{0,80}"?(?:[\w.]{0,40}[._])?(?:[dD]escription|summary|title|help|message|comment|about|name|label|hint)"?[ \t]?[:=][ \t]{0,40})\S.*/gm;
const BLOCK_VALUE = /[|>][+-]?\n([ \t]+)\S.*(?:\n(?:\1.*)?){0,200}/y;
const ANY_VALUE = /(?<=^[^\n:=>]{1,200}[:=>]).+/gm;
const MOST_LENGTH = 50_000;
const REACH = 60;

function isPhrase(line: string): boolean {
  return (
    THREE_WORDS.test(line) && !QUERY_OR_PATTERN.test(line) && !looksLikeCode(line.trim().replace(/^\}|[$#]\{$|;$/g, ''))
  );
}

function addPhrase(body: string, start: number, isTitle: boolean, layout: Layout): void {
  if (body.length > MOST_LENGTH || !(isTitle || THREE_WORDS.test(body))) return;
  const lines = body.replace(/.+/g, (line) => (isTitle || isPhrase(line) ? line : BREAK.repeat(line.length)));
  const text = hideAll(hideAll(lines, ESCAPE, ' '), NOT_TEXT);
  layout.phrases.push(passageAmongLiterals(start, text, [], isTitle));
}

/** Reads a string of a text that starts at the offset `base` of its file. */
export function readString(text: string, base: number, { start, bodyStart, bodyEnd }: Region, layout: Layout): void {
  if (bodyEnd - bodyStart < 6 || text[start] === '/') return;
  const before = text.slice(Math.max(0, start - REACH), start);
  const mayBeTitle =
    /[( ]$/.test(before.slice(-1)) && /^\s?(?:,|do\b|\{|\$|\)\s*[\n{])/.test(text.slice(bodyEnd + 1, bodyEnd + 5));
  const isTitle = mayBeTitle && TITLE_CALL.test(before.slice(lineStartAt(before, before.length)));
  addPhrase(text.slice(bodyStart, bodyEnd), base + bodyStart, isTitle, layout);
}

/** Reads the descriptions of a data file. In a file of English messages, every value is one. */
export function readValues(text: string, layout: Layout, isMessages: boolean): void {
  for (const match of allMatches(isMessages ? ANY_VALUE : DESCRIPTION, text)) {
    BLOCK_VALUE.lastIndex = match.index;
    const { start } = rangeOf(match);
    if (start < (layout.phrases.at(-1)?.start ?? -1) + (layout.phrases.at(-1)?.text.length ?? 0)) continue;
    addPhrase(BLOCK_VALUE.exec(text)?.[0] ?? match[0].replace(/\s#.*/, ''), start, false, layout);
  }
}
