// /src/languages/readers/operand.ts
//
// See /LICENSE for Copyright information

import { isBlank, LINE_FEED, startsLine } from '../../text/lines.js';
import type { Cursor } from '../syntax.js';

const KEYWORD_BEFORE_OPERAND =
  /(?<![\w$.@])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|default|do|else|yield|await|if|elsif|unless|while|until|when|then|and|or|not|split|grep|map)$/;
const CONDITION_KEYWORD = /(?<![\w$.])(?:if|while|for|with)\s*$/;
const MAX_CONDITION_LENGTH = 500;

/** The offset after the last character of code or string before `offset`. */
function endOfPreviousToken({ text, regions }: Cursor, offset: number): number {
  let at = offset;
  for (let index = regions.length - 1; ; index--) {
    const floor = index < 0 ? 0 : regions[index].end;
    while (at > floor && (isBlank(text.charCodeAt(at - 1)) || text.charCodeAt(at - 1) === LINE_FEED)) at--;
    if (at > floor || index < 0 || regions[index].kind !== 'comment') return at;
    at = regions[index].start;
  }
}

function closesCondition(text: string, end: number): boolean {
  let depth = 0;
  for (let at = end - 1; at >= Math.max(0, end - MAX_CONDITION_LENGTH); at--) {
    if (text[at] === ')') depth++;
    else if (text[at] === '(' && --depth === 0) {
      return CONDITION_KEYWORD.test(text.slice(Math.max(0, at - 12), at));
    }
  }
  return false;
}

/** Whether a value may start here, so that `/` opens a pattern and `<` a tag, and neither is an operator. */
export function expectsOperand(cursor: Cursor, offset: number): boolean {
  const { text, regions } = cursor;
  const end = endOfPreviousToken(cursor, offset);
  if (end === 0) return true;
  const last = text[end - 1];
  if (regions.at(-1)?.end === end) return last === '{';
  if (/[\w$\x80-\uffff]/.test(last)) return KEYWORD_BEFORE_OPERAND.test(text.slice(Math.max(0, end - 12), end));
  if (last === ')') return closesCondition(text, end);
  if (last === '}') return startsLine(text, offset);
  if (last === '+' || last === '-') return text[end - 2] !== last;
  if (last === '!') return !/[\w)\]]/.test(text[end - 2] ?? '') || /\w/.test(text[offset + 1] ?? '');
  return !']"\'`<.'.includes(last);
}
