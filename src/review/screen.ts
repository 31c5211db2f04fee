// /src/review/screen.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import { displayed, type Paint, underlined, windowOf } from '../report/excerpt.js';
import { printable } from '../report/report.js';
import type { Document } from '../text/document.js';
import { type Range, rangeAt } from '../text/range.js';

const CONTEXT_LINES = 3;
const GUTTER = 9;
const KEYS = [
  'r replace        R replace everywhere    a add to DICTIONARY    u undo',
  'i ignore         I ignore everywhere     s skip the file',
  'q save and quit  x abort, writing nothing',
];

export interface Scene {
  title: string;
  document: Document;
  /** Sorted ranges of prose. The rest is dimmed. */
  prose: readonly Range[];
  finding: Finding;
  width: number;
}

function drawLine(line: number, { document, prose, finding, width }: Scene, paint: Paint): string[] {
  const { start } = document.lineRange(line);
  const text = document.lineText(line);
  const isMarked = line >= finding.line && line <= finding.endLine;
  const markStart = line === finding.line ? finding.column - 1 : 0;
  const markEnd = !isMarked ? 0 : line === finding.endLine ? finding.endColumn - 1 : text.length;
  const { from, to } = windowOf(text, markStart, markEnd, width - GUTTER);
  const styleAt = (at: number): 'marked' | 'dim' | undefined =>
    at >= markStart && at < markEnd ? 'marked' : rangeAt(prose, start + at) ? undefined : 'dim';
  let drawn = from > 0 ? '…' : '';
  for (let at = from, runStart = from; at < to; ) {
    const style = styleAt(at++);
    if (at < to && styleAt(at) === style) continue;
    const run = displayed(text.slice(runStart, at));
    drawn += style ? paint(style, run) : run;
    runStart = at;
  }
  const row = `${paint('dim', `${String(line).padStart(GUTTER - 3)} |`)} ${drawn}${to < text.length ? '…' : ''}`;
  return line === finding.line
    ? [row, ' '.repeat(GUTTER) + underlined(text, markStart, markEnd, width - GUTTER)[1]]
    : [row];
}

export function drawScene(scene: Scene, paint: Paint): string[] {
  const { title, document, finding } = scene;
  const first = Math.max(1, finding.line - CONTEXT_LINES);
  const last = Math.min(document.lineAt(document.text.length - 1), finding.endLine + CONTEXT_LINES);
  const lines = Array.from({ length: last - first + 1 }, (_, index) => drawLine(first + index, scene, paint));
  const choices = (finding.suggestions ?? [])
    .slice(0, 9)
    .map((text, index) => `${paint('cyan', `${index + 1}`)} ${printable(text)}`);
  return [
    paint('bold', printable(title)),
    '',
    ...lines.flat(),
    '',
    printable(finding.message),
    ...(finding.unsafeFix ? [paint('dim', `--fix leaves it, because ${finding.noFixReason}.`)] : []),
    choices.join('   '),
    '',
    ...KEYS,
  ];
}
