// /src/report/explain.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';

function indented(text: string): string {
  const visible = text.replace(/ +$/gm, (blanks) => '·'.repeat(blanks.length));
  return (text.endsWith('\n') ? visible.slice(0, -1) : `${visible}\n(no line end)`).replace(/^(?=.)/gm, '    ');
}

/** Reads as plain text and as Markdown. */
export function describeCheck({ purpose, reason, example, presets }: Check): string {
  return [
    purpose,
    reason,
    presets.length > 0
      ? `On in the ${presets.length > 1 ? 'presets' : 'preset'} ${presets.join(' and ')}.`
      : 'Off unless asked for.',
    `Reported in ${example.path}:`,
    indented(example.text),
    ...(example.fixed === undefined ? ['It is never fixed.'] : ['After the fix:', indented(example.fixed)]),
  ].join('\n\n');
}
