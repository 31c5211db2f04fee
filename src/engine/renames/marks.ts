// /src/engine/renames/marks.ts
//
// See /LICENSE for Copyright information

import { hasTag } from '../../../checks/registry.js';
import { comparePositions, overlap } from '../../text/document.js';
import { groupBy } from '../../text/lines.js';
import type { Finding } from '../finding.js';
import { isOnPath } from './rename.js';
import type { SearchedFile } from './searched-file.js';
import { nameAround } from './subjects.js';

/**
 * A report has a name once for each file, and an editor marks every use. Gives all marks in their order, each with the
 * finding that it repeats. `read` is called only if a name is misspelled.
 */
export function marksOf(findings: readonly Finding[], read: () => SearchedFile): Map<Finding, Finding> {
  const names = findings.filter((finding) => hasTag(finding.check, 'rename') && !isOnPath(finding));
  const marks = new Map(findings.map((finding) => [finding, finding]));
  if (names.length === 0) return marks;
  const file = read();
  const byLine = groupBy(findings, ({ line }) => line);
  for (const finding of names) {
    const { check, word = '', line, column, endColumn } = finding;
    const start = file.document.lineStarts[line - 1] + column - 1;
    const name = nameAround(file.text, { start, end: start + endColumn - column });
    for (const use of file.rangesOf(file.text.slice(name.start, name.end))) {
      const offset = use.start + start - name.start;
      const mark = { ...finding, ...file.document.placeOf({ start: offset, end: offset + endColumn - column }) };
      const others = byLine.get(mark.line) ?? [];
      if (others.some((other) => overlap(other, mark)) || file.isSilenced(use, check, word)) continue;
      byLine.set(mark.line, [...others, mark]);
      marks.set(mark, finding);
    }
  }
  return new Map([...marks].sort(([a], [b]) => comparePositions(a, b)));
}
