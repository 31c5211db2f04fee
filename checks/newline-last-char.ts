// /checks/newline-last-char.ts
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic } from './check.js';

export const newlineLastChar: Check = {
  name: 'file/newline_last_char',
  tags: ['wholeFile'],
  purpose: 'A file that is not empty ends with a line end.',
  reason: 'Tools that read lines drop or merge the last one without it, and the next diff touches that line.',
  example: { path: 'tides.py', text: 'x = 1', fixed: 'x = 1\n' },
  presets: ['polysquare', 'recommended'],
  edits: 'blank',
  fixTitle: 'Add a final newline',
  editorConfig: 'insert_final_newline',

  inspect({ document: { text }, language }): Diagnostic[] {
    if (text === '' || text.endsWith('\n') || language.exact) return [];
    const range = { start: text.length, end: text.length };
    return [{ ...range, message: 'No \\n at end of file', edit: { ...range, text: '\n' } }];
  },
};
