// /src/engine/renames/literals.ts
//
// Tells what a program does with the string or the value in which a text stands.
//
// See /LICENSE for Copyright information

import { isTest } from '../../ownership/file-kinds.js';
import { lineEndAt, lineStartAt } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import type { Reference } from './searched-file.js';

/** A reference in a string or in data, with the text on either side of it. */
export interface Literal {
  /** The quote that opens it, if any. */
  quote: string;
  /** Its content before and after the reference. */
  head: string;
  tail: string;
  /** The code before it, from the line of the call that it is an argument of, and the code after it. */
  before: string;
  after: string;
  /** Whether a prefix such as `b` makes bytes of it. */
  isBytes: boolean;
}

const REACH = 400;
const OPENING = /^(?:[A-Za-z]{0,2}#*("""|'''|["'`])|(\/)|%\w?([^\w\s])|[>})])?/;
const CLOSING = /(?:["'`]+#*|\/[a-z]*)$/;
const KEY_OF_LINE = /^\s*(?:- )?[\w.-]+ ?[:=] ?/;
const QUERY =
  /\b(?:SELECT\b[\s\S]*\bFROM|INSERT INTO|UPDATE\b[\s\S]*\bSET|DELETE FROM|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW)|ORDER BY|GROUP BY|WHERE)\b|^\s*(?:select\b[\s\S]*\bfrom|insert into|update \w+ set|delete from|create table|(?:query|mutation)\b[^{]*\{)|\w (?:=|<|>) ?[?:$]|^[\w., ]*_\w+ (?:asc|desc)$/;
const RUNS_COMMAND =
  /\b(?:system|popen|exec\w*|spawn\w*|subprocess\.\w+|shell\w*|querySelector\w*|sh|class(?:Name|List\.\w+)?(?==|["'],|\()|(?:add|remove|toggle)Class)\W*$/i;
const LOOKS_UP = /(?:[\w\])]\[|\b(?:get(?!text)\w*|fetch|has\w*|pop|setdefault|lookup\w*|dig|key\?)\()\s*$/i;
const COMPARES =
  /(?:[=!][=~]|\b(?:case|when)|\b\w*(?:equals?|starts?_?with|ends?_?with|ha(?:s_?)?(?:prefix|suffix)|contains?|include\??s?|index(?:Of)?|match\w*|search|str\w*(?:cmp|str|pos)|compile|RegExp)\w*\??\((?:[^()]*,)?)\s*$/i;
const IS_COMPARED = /^\s*(?:[=!][=~]|(?:not )?in\b|\.(?:equals|test|exec|match)|=>)/;
const TITLE =
  /(?:^|[.\s@])(?:[xf]?it|test|describe|context|specify|scenario|suite|should|Run|DisplayName|TEST_CASE\w*|SECTION|It|Describe|Context|skip\w*|Ignore|Disabled)(?:\.\w+)?[( ]\s*$|\b(?:name|desc|[dD]escription|title|reason|DisplayName|Skip) ?[:=]\s*$/;
const SHOWS =
  /\b(?:raise|throw|panic|abort|die|fail\w*|Fail\w*|Obsolete|warn\w*|Warn\w*|print\w*|Print\w*|[ef]print\w*|puts|echo|log|Log\w*|info|debug|trace|error|Errorf?|Fatalf?|Skipf?|Write(?:Line)?|gettext|_|tr|unreachable|bail|new \w*(?:Error|Exception))\b[!.:\w]*[( ]/;
/** In `print(open("a"))` the literal goes to a function that shows nothing. */
const OTHER_CALL = /\([^\n]*\b(?!\w*(?:error|exception|format|print|new|text|log|warn)|(?:_|tr?|str)\()\w+\($/i;
const EXPECTS = /\b(?:assert|expect|should|must_|raises|verify|require\.|c\.Assert)/i;

const ASSERTION = /(?<![\w.])((?:\w+\.)?(?:assert|refute)\w*(?:\.\w+)?|(?:Assert|require|s)\.\w+)!?[( ](.*)$/s;
const TAKES_ONE_VALUE = /(?:assert|refute|true|false|null|nil|none|empty|ok|noerror)$/i;

/** Gives -1 if a bracket is left open, because the literal is then an argument of an inner call. */
function outerCommasIn(code: string): number {
  let [depth, commas] = [0, 0];
  for (const [token] of code.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|[()[\]{},]/g)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (token === ',' && depth === 0) commas++;
  }
  return depth > 0 ? -1 : commas;
}

function startOfCall(code: string): number {
  let depth = 0;
  for (let at = code.length - 1; at >= 0 && !/[{};]/.test(code[at]); at--) {
    if (/[)\]]/.test(code[at])) depth++;
    else if (/[([]/.test(code[at]) && depth-- === 0) return at;
  }
  return code.length;
}

export function literalOf({ file, start, end }: Reference): Literal {
  const { text } = file;
  const quoted = file.literalAt(start);
  const range = quoted ?? { start: lineStartAt(text, start), end: lineEndAt(text, end) };
  const head = text.slice(Math.max(range.start, start - REACH), start);
  const tail = text.slice(end, Math.min(range.end, end + REACH));
  const code = text.slice(Math.max(0, range.start - REACH), range.start);
  const opening = (quoted ? OPENING : KEY_OF_LINE).exec(text.slice(range.start, start));
  return {
    quote: opening?.[1] ?? opening?.[2] ?? opening?.[3] ?? '',
    head: range.start < start - REACH ? head : head.slice(opening?.[0].length),
    tail: quoted && range.end <= end + REACH ? tail.replace(CLOSING, '') : tail,
    before: code.slice(lineStartAt(code, startOfCall(code))).replace(/\b[bfru]{1,2}$|[@$]$/i, ''),
    after: text.slice(range.end, Math.min(lineEndAt(text, range.end), range.end + REACH)),
    isBytes: quoted !== undefined && /\b(?:br?|rb)#*["']/i.test(`${code.slice(-3)}${opening?.[0]}`),
  };
}

export function isPattern({ quote, head, tail }: Literal): boolean {
  return quote === '/' || /^\^|\$$|\.[*+]|\\[bsw]/.test(head + tail);
}

export function isTitle({ before }: Literal): boolean {
  return TITLE.test(before);
}

/** The argument that an assertion prints when it fails: one more than it needs. */
function isMessageOfAssertion({ before, after }: Literal): boolean {
  const [, name, rest] = ASSERTION.exec(before) ?? [];
  if (name === undefined) return false;
  const earlier = outerCommasIn(rest.replace(/^\s*t,/, ''));
  if (!TAKES_ONE_VALUE.test(name)) return earlier >= 2 && !/raise|throw|panic|that/i.test(name);
  // JUnit 4 has the message first.
  return earlier === 0 ? rest.trim() === '' && after.startsWith(',') : earlier > 0 && /,\s*$/.test(rest);
}

/** Whether it is printed, raised or logged, or names a test. */
export function isShown(literal: Literal): boolean {
  return (
    isTitle(literal) ||
    isMessageOfAssertion(literal) ||
    (SHOWS.test(literal.before) &&
      !OTHER_CALL.test(literal.before) &&
      !EXPECTS.test(literal.before) &&
      !isCompared(literal))
  );
}

export function isCompared(literal: Literal): boolean {
  return literal.quote === '/' || COMPARES.test(literal.before) || IS_COMPARED.test(literal.after);
}

/** Whether the literal is given to a constant, which its file then only compares. */
function isComparedByName({ file }: Reference, { before }: Literal): boolean {
  const name = /(\w+)(?:: ?[\w&' ]+)? :?= $/.exec(before)?.[1];
  const uses = name === undefined ? [] : file.rangesInCode(name).slice(1);
  const isInComparison = ({ start, end }: Range): boolean =>
    COMPARES.test(file.text.slice(lineStartAt(file.text, start), start).replace(/(?:\w+\.)+$/, '')) ||
    IS_COMPARED.test(file.text.slice(end, lineEndAt(file.text, end)));
  return uses.length > 0 && uses.every(isInComparison);
}

/** Whether the text comes from elsewhere, so that this literal only has to agree with it. */
export function isExpectation(reference: Reference, literal: Literal): boolean {
  return isTest(reference.file.path) ? !isShown(literal) : isCompared(literal) || isComparedByName(reference, literal);
}

/** Whether the reference is in the key of a lookup, or is the whole key of an entry. */
export function isKey({ quote, head, tail, before, after }: Literal): boolean {
  if (quote === '' && /^[\s-]*$/.test(head) && /^ ?[:=]/.test(tail)) return true;
  const isEntry = /^\s*(?::(?!:)|=>)/.test(after) && !/(?:\?|\bcase)\s*$/.test(before);
  return (head + tail === '' && isEntry) || (LOOKS_UP.test(before) && /^\s*[\]),]/.test(after));
}

/** Whether the marks around the reference make it part of an option, a file's name, a key, a tag or a placeholder. */
export function isMachineText(literal: Literal): boolean {
  const { head, tail, before } = literal;
  return (
    /(?:(?:^|\s)--?(?:\w+-)*|[/$@<?&{]|%\(|(?:^|\s):)$/.test(head) ||
    /^(?:\/\w|\\?["'] ?:)/.test(tail) ||
    (tail.startsWith('=') && !(isShown(literal) && /[a-z] $/.test(head))) ||
    (/^[\w -]*\.[a-z]\w{1,3}$/.test(tail) && !isShown(literal)) ||
    literal.isBytes ||
    QUERY.test(head + tail) ||
    RUNS_COMMAND.test(before)
  );
}

/** Whether the reference stands among words that are written for a person. */
export function isInText(literal: Literal): boolean {
  const hasWords = /\S\s|\s\S/.test(`${literal.head}x${literal.tail}`) || isPattern(literal);
  return (hasWords || isShown(literal)) && !isKey(literal) && !isMachineText(literal);
}

/** Whether its line has the literal's length as a number, as `write(1, "Done", 4)` does. */
export function hasItsLength({ text }: Reference, { head, tail, before, after }: Literal): boolean {
  const { length } = (head + text + tail).replace(/\\./g, '.');
  return (`${before} ${after}`.match(/\b\d+\b/g) ?? []).some((number) => [length, length + 1].includes(Number(number)));
}
