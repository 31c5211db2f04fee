// /src/languages/readers/heredoc.ts
//
// See /LICENSE for Copyright information

import { lineEndAt, lineStartAt, matchAt, skipBlanks } from '../../text/lines.js';
import type { Cursor, Reader } from '../syntax.js';

/**
 * Reads a heredoc, whose opening captures its `label`. The body starts on the next line.
 * `follows` is what may stand after the label on the closing line.
 */
export function heredoc(follows: RegExp = /[ \t]*(?:\n|$)/y): Reader {
  return (cursor, opening) => {
    const { text } = cursor;
    const label = (opening.groups?.label ?? '').replace(/["'`\\]/g, '').trim();
    cursor.atNextLine((start) => {
      for (let line = start; line < text.length; line = lineEndAt(text, line) + 1) {
        const first = skipBlanks(text, line);
        if (!text.startsWith(label, first) || !matchAt(follows, text, first + label.length)) continue;
        const rest = skipBlanks(text, first + label.length);
        // Blanks after the label decide whether a shell sees it, so they belong to the heredoc.
        const end = text[rest] === '\n' ? rest + 1 : rest;
        cursor.add('string', start, end);
        return end;
      }
      cursor.giveUp(start, text.length);
      return start;
    });
    return opening.index + opening[0].length;
  };
}

const BLOCK_SCALAR_PARENT = /^( *(?:[-?] +)*?)(?:[-?:] +|(?![-?] )\S.*?: +)?(?:[&!]\S* +)*$/;
const MAX_PARENT_LENGTH = 1000;

/** A YAML block scalar holds the lines that are indented further than its key. */
export function readBlockScalar(cursor: Cursor, opening: RegExpExecArray): number | undefined {
  const { text } = cursor;
  const lineStart = lineStartAt(text, opening.index);
  const before = text.slice(lineStart, opening.index);
  const parent = before.length < MAX_PARENT_LENGTH && BLOCK_SCALAR_PARENT.exec(before.replace(/^--- /, ''));
  if (!parent) return cursor.giveUp(lineStart, opening.index);
  const standsAlone = before.trim() === '';
  cursor.atNextLine((start) => {
    let indent = /\d/.test(opening[0]) || standsAlone ? parent[1].length + Number(!standsAlone) : undefined;
    let end = start;
    for (; end < text.length; end = lineEndAt(text, end) + 1) {
      const first = skipBlanks(text, end);
      if (first === lineEndAt(text, first)) continue;
      indent ??= Math.max(first - end, parent[1].length + 1);
      if (first - end < indent) break;
    }
    cursor.add('string', start, Math.min(end, text.length));
    return Math.min(end, text.length);
  });
  return opening.index + opening[0].length;
}
