// /src/engine/fixes/compatible.ts
//
// See /LICENSE for Copyright information

import type { TextEdit } from '../../languages/structure.js';
import { Structure } from '../../languages/structure.js';
import { comparePositions, type Document } from '../../text/document.js';
import { withLineFeeds } from '../../text/lines.js';
import type { Finding } from '../finding.js';
import type { Workspace } from '../workspace.js';

/**
 * The fixes of rules that are each sound may together open or close a comment. This leaves out those that do. They are
 * judged again in the next pass, on the text that the others have made.
 */
export function compatibleFixes(
  fixable: Finding[],
  document: Document,
  { linter, languageNames }: Workspace,
): Finding[] {
  const profile = linter.profileFor(document.path);
  const rules = new Set(profile.checks.flatMap(({ name, tags }) => (tags?.includes('rule') ? name : [])));
  if (!fixable.some(({ check }) => rules.has(check))) return fixable;
  const offsetOf = (line: number, column: number): number => document.lineStarts[line - 1] + column - 1;
  const edits = new Map<TextEdit, Finding>();
  let reached = 0;
  for (const finding of fixable.filter(({ check }) => rules.has(check)).sort(comparePositions)) {
    const { line, column, endLine, endColumn, text } = finding.fix ?? { ...finding, text: '' };
    const edit = { start: offsetOf(line, column), end: offsetOf(endLine, endColumn), text: withLineFeeds(text) };
    if (edit.start < reached) continue;
    edits.set(edit, finding);
    reached = edit.end;
  }
  const language = linter.languageOf(document, languageNames.get(document.path));
  for (const edit of new Structure(document.text, language, profile).breakersAmong([...edits.keys()]))
    edits.delete(edit);
  const sound = new Set(edits.values());
  return fixable.filter((finding) => sound.has(finding) || !rules.has(finding.check));
}
