// /src/report/patch.ts
//
// See /LICENSE for Copyright information

import { structuredPatch } from 'diff';
import type { Move } from '../engine/renames/rename.js';

/** Past this many edits a minimal diff takes long, and the patch replaces the file in one hunk. */
const MAX_EDITS = 3000;
const NO_NEWLINE = '\\ No newline at end of file';

/** Quotes a name as git does. Each character stands for one byte. */
function quote(name: string, end = '\t'): string {
  const escaped = name.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped !== name ? `"${escaped}"` : name + (name.includes(' ') ? end : '');
}

function wholeSide(sign: string, text: string): { count: number; lines: string[] } {
  const lines = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => sign + line);
  return { count: lines.length, lines: text.endsWith('\n') ? lines : [...lines, NO_NEWLINE] };
}

function asBytes(content: string | Uint8Array): string {
  return Buffer.from(content).toString('latin1');
}

/** A unified diff of the bytes, so that it applies whatever the encoding. */
export function formatPatch(name: string, before: Uint8Array, after: Uint8Array, newName = name): Buffer {
  const [path, newPath, old, current] = [name, newName, before, after].map(asBytes);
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
  return Buffer.from(`--- ${quote(`a/${path}`)}\n+++ ${quote(`b/${newPath}`)}\n${body.join('')}`, 'latin1');
}

/** The patch of a file that moves, in git's extension of the format. */
export function formatMove({ from, to }: Move, before: Uint8Array, after: Uint8Array): Buffer {
  const [a, b, old, current] = [`a/${from}`, `b/${to}`, from, to].map((name) => quote(asBytes(name), ''));
  const heading = Buffer.from(`diff --git ${a} ${b}\nrename from ${old}\nrename to ${current}\n`, 'latin1');
  return Buffer.compare(before, after) === 0 ? heading : Buffer.concat([heading, formatPatch(from, before, after, to)]);
}
