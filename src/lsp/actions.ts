// /src/lsp/actions.ts
//
// The quick fixes for one finding: mend it, allow its word, or dismiss it.
//
// See /LICENSE for Copyright information

import { type CodeAction, CodeActionKind } from 'vscode-languageserver/node.js';
import { CHECKS, hasTag } from '../../checks/registry.js';
import type { DirectiveWriter } from '../engine/directive-edits.js';
import { allowableWordOf, type Finding } from '../engine/finding.js';
import { fold } from '../spelling/dictionary/lexicon.js';
import type { Edit } from '../text/edits.js';
import { ADD_PERSONAL_WORD, ADD_TO_BASELINE, ADD_WORD } from './commands.js';
import { rangeOf, toDiagnostic } from './protocol.js';

export interface ActionContext {
  uri: string;
  writer: DirectiveWriter;
  /** False for a document that no run would find, such as an untitled one. */
  hasBaseline: boolean;
}

type Action = Omit<CodeAction, 'kind' | 'diagnostics'>;

function editing(title: string, uri: string, edit: Edit | undefined, isPreferred = false): Action[] {
  return edit
    ? [{ title, isPreferred, edit: { changes: { [uri]: [{ range: rangeOf(edit), newText: edit.text }] } } }]
    : [];
}

function commanding(title: string, command: string, ...args: unknown[]): Action {
  return { title, command: { title, command, arguments: args } };
}

function titleOf(check: string, { text }: Edit): string {
  const title = CHECKS.find(({ name }) => name === check)?.fixTitle;
  return title ?? (text === '' ? 'Remove it' : `Change to "${text.replace(/\s+/g, ' ').slice(0, 60)}"`);
}

function mending(finding: Finding, uri: string): Action[] {
  const { check, fix, unsafeFix, noFixReason, suggestions = [], line, endLine } = finding;
  // Changing one use of a name would break the program.
  const offered = line === endLine && !hasTag(check, 'rename') ? suggestions : [];
  if (offered.length > 0)
    return offered.flatMap((text, rank) =>
      editing(titleOf(check, { ...finding, text }), uri, { ...finding, text }, rank === 0 && fix !== undefined),
    );
  if (fix) return editing(titleOf(check, fix), uri, fix, true);
  return unsafeFix ? editing(`${titleOf(check, unsafeFix)}, although ${noFixReason}`, uri, unsafeFix) : [];
}

function dismissing(finding: Finding, { uri, writer, hasBaseline }: ActionContext): Action[] {
  const { check, line, column } = finding;
  const allowed = allowableWordOf(finding);
  const inFile = allowed ? `polysquare:words ${allowed}` : `polysquare:disable ${check}`;
  return [
    ...(allowed
      ? [
          commanding(`Add "${allowed}" to the project's DICTIONARY`, ADD_WORD, uri, allowed),
          commanding(`Add "${allowed}" to your personal words`, ADD_PERSONAL_WORD, uri, allowed),
        ]
      : []),
    ...editing('Ignore on this line', uri, writer.forLine(finding)),
    ...editing(
      `Ignore ${allowed ? `"${allowed}"` : 'all of this kind'} in this file`,
      uri,
      writer.forFile(line, inFile),
    ),
    ...(hasBaseline ? [commanding('Ignore in the baseline', ADD_TO_BASELINE, uri, check, line, column)] : []),
  ];
}

/** One action for all the unknown words of a file, if it has several and the cursor is on one. */
export function allowingAll(here: readonly Finding[], all: readonly Finding[], uri: string): CodeAction[] {
  const words = [
    ...new Map(all.flatMap((each) => allowableWordOf(each) ?? []).map((word) => [fold(word), word])).values(),
  ];
  const diagnostics = here.filter(allowableWordOf).map(toDiagnostic);
  if (words.length < 2 || diagnostics.length === 0) return [];
  const title = `Add all ${words.length} unknown words of this file to the project's DICTIONARY`;
  return [{ ...commanding(title, ADD_WORD, uri, ...words), kind: CodeActionKind.QuickFix, diagnostics }];
}

export function quickFixes(finding: Finding, context: ActionContext): CodeAction[] {
  const diagnostics = [toDiagnostic(finding)];
  return [...mending(finding, context.uri), ...dismissing(finding, context)].map((action) => ({
    ...action,
    kind: CodeActionKind.QuickFix,
    diagnostics,
  }));
}
