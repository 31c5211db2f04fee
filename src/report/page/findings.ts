// /src/report/page/findings.ts
//
// The list of findings, grouped by word or by file.
//
// See /LICENSE for Copyright information

import { element, grouped, inSteps } from './element.js';
import { MENDINGS } from './mending.js';
import type { Row } from './row.js';
import type { Tray } from './tray.js';

function tag(text: string, kind = '', title = ''): HTMLElement {
  return element('span', { className: `tag ${kind}`, title }, text);
}

function tagsOf({ check, fix, isWarning }: Row): HTMLElement[] {
  return [
    ...(isWarning ? [tag('warning', 'warning')] : []),
    ...(fix ? [tag(MENDINGS[fix].name, fix, MENDINGS[fix].command)] : []),
    tag(check),
  ];
}

/** `said` is the message that the group's heading has given already. */
function drawRow(row: Row, place: string, said: string | undefined, box?: HTMLElement): HTMLElement {
  const [before, marked, after] = row.excerpt;
  return element(
    'li',
    {},
    element(
      'div',
      { className: 'about' },
      element('span', { className: 'place' }, place),
      element('span', { className: 'message' }, row.message !== said && row.message),
      ...tagsOf(row),
      box,
    ),
    element('code', {}, before, element('mark', {}, marked), after),
  );
}

export function drawFindings(rows: readonly Row[], by: 'word' | 'file', tray: Tray): HTMLElement {
  const boxFor = ({ word, entry }: Partial<Row> = {}): HTMLElement | undefined =>
    word && entry ? tray.checkboxFor(word, entry) : undefined;
  const drawGroup = ([name, members]: [string, Row[]]): HTMLElement => {
    const said = by === 'word' ? members[0].message : undefined;
    const heading = element(
      'div',
      { className: 'heading' },
      element('h3', {}, name),
      element('span', { className: 'count' }, String(members.length)),
      element('span', { className: 'message' }, said),
      by === 'word' && boxFor(members.find(({ entry }) => entry)),
    );
    const draw = (row: Row): HTMLElement =>
      by === 'word'
        ? drawRow(row, row.isOnPath ? row.file : `${row.file}:${row.line}:${row.column}`, said)
        : drawRow(row, row.isOnPath ? 'Its path' : `${row.line}:${row.column}`, said, boxFor(row));
    return element('li', { className: 'group' }, heading, inSteps(members, 3, 100, draw));
  };
  const groups = grouped(rows, (row) => (by === 'file' ? row.file : (row.word ?? row.check)));
  return groups.length > 0 ? inSteps(groups, 50, 100, drawGroup) : element('p', {}, 'No finding matches.');
}
