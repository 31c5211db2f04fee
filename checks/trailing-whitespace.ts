// /checks/trailing-whitespace.ts
//
// See /LICENSE for Copyright information

import { skipBlanksBack } from '../src/text/lines.js';
import { rangeAt } from '../src/text/range.js';
import type { Check, Diagnostic } from './check.js';

export const trailingWhitespace: Check = {
  name: 'file/trailing_whitespace',
  purpose: 'No line ends in spaces or tabs. Hard breaks in Markdown and patch files are exempt.',
  reason:
    'Nobody sees them, and they clutter diffs. Where they are part of a string or of data, they are reported and left.',
  example: { path: 'tides.py', text: 'x = 1  \n', fixed: 'x = 1\n' },
  presets: ['polysquare', 'recommended'],
  edits: 'blank',
  fixTitle: 'Remove the trailing white space',
  editorConfig: 'trim_trailing_whitespace',

  inspect(file): Diagnostic[] {
    const { document, language } = file;
    if (language.exact) return [];
    const { text, lineStarts } = document;
    const diagnostics: Diagnostic[] = [];
    for (let line = 1; line <= lineStarts.length; line++) {
      const end = line < lineStarts.length ? lineStarts[line] - 1 : text.length;
      const start = skipBlanksBack(text, end);
      if (start === end || rangeAt(file.layout.hardBreaks, start)) continue;
      diagnostics.push({ start, end, message: 'Trailing whitespace', edit: { start, end, text: '' } });
    }
    return diagnostics;
  },
};
