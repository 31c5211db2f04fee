// /src/review/screen.ts
//
// See /LICENSE for Copyright information

import { hasTag } from '../../checks/registry.js';
import type { Finding } from '../engine/finding.js';
import type { Plan } from '../engine/renames/plan.js';
import { describeExtent, isOnPath } from '../engine/renames/rename.js';
import { displayed, type Paint, shownLine, underlined, windowOf } from '../report/excerpt.js';
import { readableMessage } from '../report/message.js';
import { printable, wrapWords } from '../report/report.js';
import type { Document } from '../text/document.js';
import { countOf } from '../text/lines.js';
import { GLUE } from '../text/passage.js';
import { type Range, rangeAt } from '../text/range.js';
import { choicesFor, isReplaceable } from './review.js';

const CONTEXT_LINES = 3;
const GUTTER = 9;
const MAX_OTHER_PLACES = 8;

export interface OtherPlace {
  name: string;
  document: Document;
  finding: Finding;
}

export interface Scene {
  title: string;
  document: Document;
  /** Sorted ranges of prose. The rest is dimmed. */
  prose: readonly Range[];
  finding: Finding;
  plan?: Plan;
  /** The other places that the decision holds for. */
  others?: readonly OtherPlace[];
  width: number;
  /** The rows that it may take. */
  height: number;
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

/** Packs items into lines, without breaking any. */
function inRows(items: readonly string[], width: number): string[] {
  return wrapWords(items.map((item) => `${item}${GLUE.repeat(2)}`.replaceAll(' ', GLUE)).join(' '), width + 2).map(
    (row) => row.replaceAll(GLUE, ' ').trimEnd(),
  );
}

/** Only the keys that can do something for this finding. */
function keysFor({ finding, others = [] }: Scene): string[] {
  return [
    ...(isReplaceable(finding) ? ['r replace'] : []),
    ...(hasTag(finding.check, 'unknownWord') ? ['a add to DICTIONARY'] : []),
    'd dismiss for good',
    'i ignore for now',
    ...(others.length > 0 ? ['o one by one'] : []),
    's skip the file',
    'u undo',
    'q save and quit',
    'x abort',
  ];
}

function drawOthers({ others = [], width }: Scene, count: number, paint: Paint): string[] {
  if (others.length === 0) return [];
  const rows = others.slice(0, count).map(({ name, document, finding: { line, column, endColumn } }) => {
    const place = printable(`${name}:${line}`).replace(new RegExp(`^.{2,}(.{${Math.floor(width / 3)}})$`), '…$1');
    const text = document.lineText(line).trimStart();
    const cut = document.lineText(line).length - text.length + 1;
    return `  ${paint('dim', place)}  ${underlined(text, Math.max(0, column - cut), endColumn - cut, width - place.length - 4)[0]}`;
  });
  const unseen = others.length > count && count > 0 ? `, such as` : '';
  return [`Your choice holds for ${countOf(others.length, 'more place')}${unseen}${count > 0 ? ':' : '.'}`, ...rows];
}

function remarkOn({ finding, plan }: Scene): string | undefined {
  if (plan?.reason)
    return `${plan.rename.kind === 'message' ? 'No copy of it follows' : 'It cannot be renamed'}, because ${plan.reason}.`;
  if (plan) return `The change reaches ${describeExtent(plan.rename)}.`;
  return finding.unsafeFix && `--fix leaves it, because ${finding.noFixReason}.`;
}

/** On a small terminal the lines around the word go first, then the gaps, then the keys. The word always stays. */
export function drawScene(scene: Scene, paint: Paint): string[] {
  const { title, document, finding, width, height } = scene;
  const choices = choicesFor(scene)
    .slice(0, 9)
    .map((text, index) => `${index + 1} ${printable(text)}`);
  const remark = remarkOn(scene);
  const reason = remark ? wrapWords(printable(remark), width) : [];
  const words = [
    ...wrapWords(printable(readableMessage(finding)), width),
    ...reason.map((row) => paint('dim', row)),
    ...inRows(choices, width).map((row) => row.replace(/(?<=^| {3})\d/g, (digit) => paint('cyan', digit))),
  ];
  const drawnWith = (context: number, gap: string[]): string[] => {
    const first = Math.max(1, finding.line - context);
    const last = Math.min(document.lineAt(document.text.length - 1), finding.endLine + context);
    const lines = Array.from({ length: last - first + 1 }, (_, index) => drawLine(first + index, scene, paint));
    return [
      paint('bold', printable(title).slice(-width)),
      ...gap,
      ...(finding.word && isOnPath(finding) ? underlined(...shownLine(finding, document), width) : lines.flat()),
      ...gap,
      ...words,
      ...drawOthers(scene, Math.ceil((context * MAX_OTHER_PLACES) / CONTEXT_LINES), paint),
      ...gap,
      ...inRows(keysFor(scene), width),
    ];
  };
  for (let context = CONTEXT_LINES; context >= 0; context--) {
    const rows = drawnWith(context, ['']);
    if (rows.length <= height) return rows;
  }
  return drawnWith(0, []).slice(0, Math.max(3, height));
}
