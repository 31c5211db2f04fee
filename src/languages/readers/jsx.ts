// /src/languages/readers/jsx.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import { SHOWN_ATTRIBUTE } from '../prose/labels.js';
import type { Cursor, RegionKind } from '../syntax.js';
import { expectsOperand } from './operand.js';

const TAG_NAME = /<(?:[\p{L}_$][\p{L}\d_$.:-]*(?:<[^<>\n]{0,200}>)?|(?=>))/uy;
const ATTRIBUTE_WORDS = /[\s\p{L}\d_$:=-]+/uy;
const ATTRIBUTE_VALUE = /"[^"]{0,50000}"|'[^']{0,50000}'/y;
const SHOWN_VALUE = new RegExp(`(?<=${SHOWN_ATTRIBUTE})(?:"[^"\\n]{0,500}"|'[^'\\n]{0,500}')`, 'y');
const CODE_TEXT = /(?<=<(?:code|pre|kbd|style|script)(?:\s[^<>]{0,200})?>)[^<>{}]+/iy;
const CLOSING_TAG = /<\/[^<>]{0,200}>/y;
const CHILD_TEXT = /[^<>{}]+/y;

/** Steps through an element. `at` is where the last step ended, also when that step failed. */
class ElementReader {
  constructor(
    private readonly cursor: Cursor,
    public at: number,
  ) {}

  read(): boolean {
    let open = 0;
    do {
      if (this.take(CLOSING_TAG)) open--;
      else if (this.take(TAG_NAME)) {
        if (!this.readAttributes()) return false;
        if (this.take(/>/y)) open++;
        else this.take(/\/>/y);
      } else if (!this.take(CODE_TEXT, 'text') && !this.take(CHILD_TEXT, 'label') && !this.readExpression())
        return false;
    } while (open > 0);
    return true;
  }

  private readAttributes(): boolean {
    while (!matchAt(/\/?>/y, this.cursor.text, this.at)) {
      const moved =
        this.take(ATTRIBUTE_WORDS) || this.take(SHOWN_VALUE, 'label') || this.take(ATTRIBUTE_VALUE, 'string');
      if (!moved && !this.readExpression() && !this.readComment()) return false;
    }
    return true;
  }

  private readExpression(): boolean {
    const { cursor } = this;
    if (cursor.text[this.at] !== '{') return false;
    const end = cursor.readCode(this.at + 1, '}');
    this.at = end < 0 ? cursor.text.length : end;
    return end >= 0;
  }

  private readComment(): boolean {
    if (!matchAt(/\/[/*]/y, this.cursor.text, this.at)) return false;
    this.at = this.cursor.readToken(this.at);
    return true;
  }

  private take(pattern: RegExp, kind?: RegionKind): boolean {
    const match = matchAt(pattern, this.cursor.text, this.at);
    if (!match) return false;
    if (kind) this.cursor.add(kind, this.at, this.at + match[0].length);
    this.at += match[0].length;
    return true;
  }
}

/** What does not read as a whole element is code, such as the type parameters in `<T,>(a: T) => a`. */
export function readJsx(cursor: Cursor, { index }: RegExpExecArray): number | undefined {
  if (!expectsOperand(cursor, index)) return undefined;
  const reader = new ElementReader(cursor, index);
  return reader.read() ? reader.at : cursor.giveUp(index, reader.at);
}
