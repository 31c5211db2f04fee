// /checks/trailing-whitespace.ts
//
// See /LICENSE for Copyright information

import { skipBlanksBack } from '../src/text/lines.js';
import { mergeRanges, type Range, rangeAt } from '../src/text/range.js';
import type { Check, Problem, SourceFile } from './check.js';

/** A longer line is not searched for a value that keeps its blanks, and is left alone. */
const MAX_VALUE_LINE = 2000;

function isData({ document, language }: SourceFile, line: number, blanks: Range, verbatim: readonly Range[]): boolean {
  const { text } = document;
  if (text[blanks.start - 1] === '\\' || rangeAt(verbatim, blanks.start)) return true;
  const content = document.lineText(line);
  if (language.keepsBlanks === undefined)
    return language.rules === undefined && !language.prose && /\S\t.*\t$/.test(content.slice(-200));
  return content.length > MAX_VALUE_LINE || language.keepsBlanks.test(content);
}

export const trailingWhitespace: Check = {
  name: 'file/trailing_whitespace',
  purpose: 'No line ends in spaces or tabs. Hard breaks in Markdown and patch files are exempt.',
  reason:
    'Nobody sees them, and they clutter diffs. Where they are part of a string or of data, they are reported and left.',
  example: { path: 'tides.py', text: 'x = 1  \n', fixed: 'x = 1\n' },
  presets: ['polysquare', 'recommended'],
  editorConfig: 'trim_trailing_whitespace',
  inspect(file): Problem[] {
    const { document, language, layout } = file;
    const { text, lineStarts } = document;
    const problems: Problem[] = [];
    let verbatim: Range[] | undefined;
    for (let line = 1; line <= lineStarts.length && !language.exact; line++) {
      const end = line < lineStarts.length ? lineStarts[line] - 1 : text.length;
      const start = skipBlanksBack(text, end);
      if (start === end || rangeAt(layout.hardBreaks, start)) continue;
      verbatim ??= mergeRanges(layout.verbatim);
      const isComment =
        language.keepsBlanks !== undefined &&
        /^\s*(?:#|rem\b|::)/i.test(document.lineText(line)) &&
        rangeAt(layout.comments, start);
      const keeps = isComment ? text[start - 1] === '\\' : isData(file, line, { start, end }, verbatim);
      problems.push({ start, end, message: 'Trailing whitespace', fix: keeps ? undefined : { start, end, text: '' } });
    }
    return problems;
  },
};
