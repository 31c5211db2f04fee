// /src/lsp/protocol.ts
//
// See /LICENSE for Copyright information

import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { hasTag } from '../../checks/registry.js';
import type { LineNotice } from '../engine/analysis.js';
import type { Finding } from '../engine/finding.js';
import { withoutClitic } from '../spelling/dictionary/lexicon.js';
import type { Place } from '../text/document.js';

export const ADD_WORD = 'polysquare.addToDictionary';
export const FIX_ALL = `${CodeActionKind.SourceFixAll}.polysquare`;

/** The protocol counts from 0, and in UTF-16 units as we do. */
function rangeOf({ line, column, endLine, endColumn }: Place): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { check, message } = finding;
  return {
    range: rangeOf(finding),
    severity: DiagnosticSeverity.Warning,
    source: 'polysquare-lint',
    code: check,
    message,
  };
}

export function noticeToDiagnostic({ line, message }: LineNotice): Diagnostic {
  const range = rangeOf({ line, column: 1, endLine: line + 1, endColumn: 1 });
  return { range, severity: DiagnosticSeverity.Information, source: 'polysquare-lint', message };
}

export function touches(finding: Finding, { start, end }: Range, document: TextDocument): boolean {
  const range = rangeOf(finding);
  return (
    document.offsetAt(range.start) <= document.offsetAt(end) && document.offsetAt(start) <= document.offsetAt(range.end)
  );
}

export function quickFixes(finding: Finding, uri: string): CodeAction[] {
  const { check, word, fix, unsafeFix, noFixReason, suggestions = [], line, endLine } = finding;
  const base = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(finding)] };
  const editing = (title: string, place: Place, newText: string, isPreferred: boolean): CodeAction => ({
    ...base,
    title,
    isPreferred,
    edit: { changes: { [uri]: [{ range: rangeOf(place), newText }] } },
  });
  // Changing one use of a name would break the program.
  const offered = line === endLine && !hasTag(check, 'rename') ? suggestions : [];
  const actions = offered.map((text, rank) =>
    editing(`Change to "${text}"`, finding, text, rank === 0 && fix !== undefined),
  );
  if (fix && offered.length === 0) actions.push(editing(`Fix ${check}`, fix, fix.text, true));
  if (unsafeFix && offered.length === 0) {
    actions.push(editing(`Fix ${check}, although ${noFixReason}`, unsafeFix, unsafeFix.text, false));
  }
  if (word !== undefined && hasTag(check, 'unknownWord')) {
    const title = `Add "${withoutClitic(word)}" to DICTIONARY`;
    actions.push({ ...base, title, command: { title, command: ADD_WORD, arguments: [uri, withoutClitic(word)] } });
  }
  return actions;
}

/** One edit over the lines that differ, so that the editor keeps its marks on the others. */
export function editBetween(document: TextDocument, fixed: string): TextEdit {
  const [old, current] = [document.getText(), fixed].map((text) => text.split(/(?<=\n)/));
  const most = Math.min(old.length, current.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === current[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === current.at(-1 - tail)) tail++;
  const [start, end] = [head, old.length - tail].map((count) =>
    document.positionAt(old.slice(0, count).join('').length),
  );
  return { range: { start, end }, newText: current.slice(head, current.length - tail).join('') };
}
