// /src/report/explain.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';
import { printable } from './report.js';

function indented(text: string): string {
  const visible = text
    .replace(/ +$/gm, (blanks) => '·'.repeat(blanks.length))
    .replaceAll('\r', '<CR>')
    .replace(/\p{Cf}/gu, (character) => `<U+${character.charCodeAt(0).toString(16).toUpperCase()}>`);
  return (text.endsWith('\n') ? visible.slice(0, -1) : `${visible}\n(no line end)`).replace(/^(?=.)/gm, '    ');
}

/** Reads as plain text and as Markdown. */
export function describeCheck({ purpose, reason, example, presets, tags, edits }: Check): string {
  if (!example) return [purpose, reason].map(printable).join('\n\n');
  const byHeader = tags?.includes('header') ? ' The `header` setting switches it on too.' : '';
  return [
    purpose,
    reason,
    presets.length > 0
      ? `On in the ${presets.length > 1 ? 'presets' : 'preset'} ${presets.join(' and ')}.${byHeader}`
      : 'Off unless asked for.',
    `Reported in ${example.path}:`,
    indented(example.text),
    ...(example.fixed === undefined
      ? [edits ? 'It has at most an unsafe fix.' : 'It is never fixed.']
      : ['After the fix:', indented(example.fixed)]),
  ].join('\n\n');
}
