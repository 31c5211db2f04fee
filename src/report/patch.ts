// /src/report/patch.ts
//
// See /LICENSE for Copyright information

import { structuredPatch } from 'diff';

/** Past this many edits a minimal diff takes long, and the patch replaces the file in one hunk. */
const MAX_EDITS = 3000;
const NO_NEWLINE = '\\ No newline at end of file';

/** Quotes a name as git does. Each character stands for one byte. */
function quote(name: string): string {
  const escaped = name.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped !== name ? `"${escaped}"` : name + (name.includes(' ') ? '\t' : '');
}

function wholeSide(sign: string, text: string): { count: number; lines: string[] } {
  const lines = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => sign + line);
  return { count: lines.length, lines: text.endsWith('\n') ? lines : [...lines, NO_NEWLINE] };
}

/** A unified diff of the bytes, so that it applies whatever the encoding. */
export function formatPatch(name: string, before: Uint8Array, after: Uint8Array): Buffer {
  const [path, old, current] = [Buffer.from(name), before, after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  let hunks = structuredPatch('', '', old, current, '', '', { context: 3, maxEditLength: MAX_EDITS })?.hunks;
  if (!hunks) {
    const [removed, added] = [wholeSide('-', old), wholeSide('+', current)];
    hunks = [
      {
        oldStart: 1,
        oldLines: removed.count,
        newStart: 1,
        newLines: added.count,
        lines: removed.lines.concat(added.lines),
      },
    ];
  }
  const span = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@\n${lines.join('\n')}\n`,
  );
  return Buffer.from(`--- ${quote(`a/${path}`)}\n+++ ${quote(`b/${path}`)}\n${body.join('')}`, 'latin1');
}
