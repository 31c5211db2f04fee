// /src/engine/renames/rename.ts
//
// See /LICENSE for Copyright information

import { overlap, type Place } from '../../text/document.js';
import type { Edit } from '../../text/edits.js';
import { countOf } from '../../text/lines.js';

export interface FileEdit extends Edit {
  path: string;
}

export interface Move {
  from: string;
  to: string;
}

/** Edits and moves that are made together or not at all. An edit has the path of its file before any move. */
export interface Rename {
  kind: 'name' | 'message' | 'document';
  /** The whole name, or the misspelled word of a message. */
  from: string;
  to: string;
  /** Whether other projects may use the name. */
  exported: boolean;
  edits: FileEdit[];
  moves: Move[];
}

/** The files that it edits or moves. */
export function pathsOf({ edits, moves }: Rename): string[] {
  return [...new Set([...edits.map(({ path }) => path), ...moves.map(({ from }) => from)])];
}

export function withPaths(rename: Rename, convert: (path: string) => string): Rename {
  return {
    ...rename,
    edits: rename.edits.map((edit) => ({ ...edit, path: convert(edit.path) })),
    moves: rename.moves.map(({ from, to }) => ({ from: convert(from), to: convert(to) })),
  };
}

/** The name of a file up to its first full stop. */
export function stemOfPath(path: string): string {
  return /(?:^|\/)\.?([^/.]*)[^/]*$/.exec(path)?.[1] ?? '';
}

export function isOnPath({ line, column, endLine, endColumn }: Place): boolean {
  return line === endLine && column === endColumn;
}

/** Whether a rename mends a finding in the file at this path. */
export function mends({ edits, moves }: Rename, path: string, finding: Place & { word?: string }): boolean {
  const { word } = finding;
  if (word === undefined) return false;
  if (isOnPath(finding))
    return moves.some(
      ({ from, to }) => from === path && !stemOfPath(to).includes(word) && stemOfPath(from).includes(word),
    );
  return edits.some((edit) => edit.path === path && overlap(edit, finding) && !edit.text.includes(word));
}

/** How much it changes. */
export function describeExtent(rename: Rename): string {
  const { edits, moves, exported } = rename;
  const extent = `${countOf(edits.length + moves.length, 'place')} in ${countOf(pathsOf(rename).length, 'file')}`;
  return exported ? `${extent}, exported` : extent;
}

export function describeRename(rename: Rename): string {
  const { kind, from, to } = rename;
  return `${kind === 'message' ? `"${from}" to "${to}" in a message` : `${from} to ${to}`}: ${describeExtent(rename)}`;
}
