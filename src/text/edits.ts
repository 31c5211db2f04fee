// /src/text/edits.ts
//
// See /LICENSE for Copyright information

import { comparePositions, type Place } from './document.js';

/** Replaces a place with text, which has the file's own line ends. */
export interface Edit extends Place {
  text: string;
}

export interface Edited {
  source: string;
  /** An edit that overlaps an earlier one is left out. Equal edits count as one, and all are listed. */
  applied: Set<Edit>;
}

function lineStartsOf(source: string): number[] {
  const starts = [0];
  for (const match of source.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return starts;
}

export function applyEdits(source: string, edits: readonly Edit[]): Edited {
  const lineStarts = lineStartsOf(source);
  const applied = new Set<Edit>();
  const pieces: string[] = [];
  let last = { start: -1, end: 0, text: '' };
  for (const edit of edits.toSorted(comparePositions)) {
    const start = lineStarts[edit.line - 1] + edit.column - 1;
    const end = lineStarts[edit.endLine - 1] + edit.endColumn - 1;
    if (start === last.start && end === last.end && edit.text === last.text) applied.add(edit);
    if (start < last.end || start === last.start) continue;
    const kept = source.slice(last.end, start);
    // Emptying a line between a CR and an LF would turn two line ends into one.
    const joinsLineEnds = edit.text === '' && kept.endsWith('\r') && source[end] === '\n';
    pieces.push(kept, joinsLineEnds ? '\r' : edit.text);
    applied.add(edit);
    last = { start, end, text: edit.text };
  }
  pieces.push(source.slice(last.end));
  return { source: pieces.join(''), applied };
}
