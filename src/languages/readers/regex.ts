// /src/languages/readers/regex.ts
//
// See /LICENSE for Copyright information

import type { Cursor } from '../syntax.js';
import { expectsOperand } from './operand.js';

/** In Ruby and Perl, `match /a/` passes a pattern, while `a / b` and `a/b` divide. */
function followsCommand(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 40), start);
  return /(?<![\w$@%])[a-z_]\w*[!?]? $/i.test(before) && !/[\s=]/.test(text[start + 1] ?? ' ');
}

function readPattern(cursor: Cursor, start: number, hasClasses: boolean): number | undefined {
  const { text } = cursor;
  let inClass = false;
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '[') inClass = hasClasses;
    else if (text[at] === ']') inClass = false;
    else if (text[at] === '/' && !inClass) {
      cursor.add('string', start, at + 1);
      return at + 1;
    }
  }
  return cursor.giveUp(start, at);
}

export function readRegex(cursor: Cursor, { index }: RegExpExecArray): number | undefined {
  return expectsOperand(cursor, index) ? readPattern(cursor, index, true) : undefined;
}

/** A pattern in Ruby or Perl. With the `x` flag it may span lines. */
export function readScriptRegex(cursor: Cursor, { index }: RegExpExecArray): number | undefined {
  const { text } = cursor;
  if (!expectsOperand(cursor, index) && !followsCommand(text, index)) return undefined;
  const end = readPattern(cursor, index, false);
  if (end !== undefined) return end;
  const extended = /^\/(?:[^\\/]|\\[\s\S])*\/(?=[a-z]*x)/.exec(text.slice(index, index + 4000));
  if (!extended) return cursor.giveUp(index, index + 1000);
  cursor.add('string', index, index + extended[0].length);
  return index + extended[0].length;
}
