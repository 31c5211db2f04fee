// /checks/invisible-character.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../src/text/lines.js';
import { rangeOf } from '../src/text/range.js';
import type { Check, Diagnostic } from './check.js';

const NAMES: Readonly<Record<string, string>> = {
  '\u200b': 'zero-width space',
  '\u200c': 'zero-width non-joiner',
  '\u200d': 'zero-width joiner',
  '\u2060': 'word joiner',
  '\ufeff': 'byte-order mark',
  '\u202a': 'left-to-right embedding',
  '\u202b': 'right-to-left embedding',
  '\u202d': 'left-to-right override',
  '\u202e': 'right-to-left override',
  '\u2066': 'left-to-right isolate',
  '\u2067': 'right-to-left isolate',
  '\u2068': 'first-strong isolate',
};
const ANY = /[\u200b-\u200d\u2060\ufeff\u202a-\u202e\u2066-\u2069]/;
const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]+/g;
const BIDIRECTIONAL = /[\u202a-\u202e\u2066-\u2069]/g;
const [END_OF_EMBEDDING, END_OF_ISOLATE] = ['\u202c', '\u2069'];
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Emoji, and the scripts that join letters or have no spaces: all from Hebrew on, without Latin and punctuation. */
const NEEDS_THEM = /[\u0590-\u1cff\u2190-\u2bff\u2e80-\ufefc\uff00-\uffef]/;
const PUNCTUATION = /[!-/:-@[-`{-~]/;

function nameOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase()} (${NAMES[character]})`;
}

/** People put one between two marks, or after `@` or `#`, so that no program takes them for markup or a mention. */
function isEscape(before: string, after: string): boolean {
  return /[@#]/.test(before) || (PUNCTUATION.test(before) && PUNCTUATION.test(after));
}

function zeroWidthIn(line: string, base: number): Diagnostic[] {
  return allMatches(ZERO_WIDTH, line).flatMap((match) => {
    const [before, after] = [line.charAt(match.index - 1), line.charAt(match.index + match[0].length)];
    const isNeeded = match[0][0] !== '\ufeff' && NEEDS_THEM.test(before + after);
    return isNeeded || isEscape(before, after)
      ? []
      : { ...rangeOf(match, base), message: `Invisible character ${nameOf(match[0][0])}` };
  });
}

/** A control holds up to its closing one, or to the end of the line, as in Unicode's bidirectional algorithm. */
function openControlsIn(line: string, base: number): Diagnostic[] {
  const open: RegExpExecArray[] = [];
  const isIsolate = ([character]: RegExpExecArray): boolean => character >= '\u2066';
  for (const match of allMatches(BIDIRECTIONAL, line)) {
    if (match[0] === END_OF_ISOLATE) open.length = open.some(isIsolate) ? open.findLastIndex(isIsolate) : open.length;
    else if (match[0] !== END_OF_EMBEDDING) open.push(match);
    else if (open.length > 0 && !isIsolate(open[open.length - 1])) open.pop();
  }
  // Translators start a message with an embedding to set its direction, which reorders no letter.
  const first = open.find(([character]) => character > '\u202b' || !RIGHT_TO_LEFT.test(line));
  return first ? [{ ...rangeOf(first, base), message: `Invisible character ${nameOf(first[0])} is left open` }] : [];
}

export const invisibleCharacter: Check = {
  name: 'file/invisible_character',
  purpose:
    'No bidirectional control is left open, and no zero-width character stands where no script or emoji needs it.',
  reason: 'They can hide what code does, and make two names that look the same differ.',
  example: { path: 'tides.py', text: 'high\u200bwater = 1\n' },
  presets: ['recommended'],
  inspect({ document, language }): Diagnostic[] {
    if (language.exact || !ANY.test(document.text)) return [];
    return document.lineStarts.flatMap((start, at) => {
      const line = document.lineText(at + 1);
      return ANY.test(line) ? [...zeroWidthIn(line, start), ...openControlsIn(line, start)] : [];
    });
  },
};
