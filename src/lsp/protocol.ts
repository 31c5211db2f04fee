// /src/lsp/protocol.ts
//
// See /LICENSE for Copyright information

import { type Diagnostic, DiagnosticSeverity, type Range, type TextEdit } from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LineNotice } from '../engine/analysis.js';
import type { Finding } from '../engine/finding.js';
import { readableMessage } from '../report/message.js';
import type { Place } from '../text/document.js';
import type { SettingsFault } from './settings-fault.js';

/** The protocol counts from 0, and in UTF-16 units as we do. */
export function rangeOf({ line, column, endLine, endColumn }: Place): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

/** Red is for what the compiler refuses, so a finding is an error here only if the settings say so. */
export function toDiagnostic(finding: Finding): Diagnostic {
  return {
    range: rangeOf(finding),
    severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'polysquare-lint',
    code: finding.check,
    message: readableMessage(finding),
  };
}

export function noticeToDiagnostic({ line, message }: LineNotice): Diagnostic {
  const range = rangeOf({ line, column: 1, endLine: line + 1, endColumn: 1 });
  return { range, severity: DiagnosticSeverity.Information, source: 'polysquare-lint', message };
}

export function faultToDiagnostic({ line, cause }: SettingsFault): Diagnostic {
  return { ...noticeToDiagnostic({ line, message: cause }), severity: DiagnosticSeverity.Error };
}

export function touches(finding: Finding, { start, end }: Range, document: TextDocument): boolean {
  const range = rangeOf(finding);
  return (
    document.offsetAt(range.start) <= document.offsetAt(end) && document.offsetAt(start) <= document.offsetAt(range.end)
  );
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
