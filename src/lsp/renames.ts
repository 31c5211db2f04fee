// /src/lsp/renames.ts
//
// Offers a rename as one edit over open and closed files.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import type { Finding } from '../engine/finding.js';
import { describeExtent, type Rename } from '../engine/renames/rename.js';
import type { Subject } from '../engine/renames/subjects.js';
import { groupBy } from '../text/lines.js';
import type { OpenText } from './origin.js';
import { rangeOf, toDiagnostic } from './protocol.js';
import type { Session } from './session.js';

/** What a rename needs to know of the editor. */
export interface Client {
  capabilities: ClientCapabilities;
  openDocument(file: string): { uri: string; version: number; getText(): string } | undefined;
  uriOf(file: string): string;
}

/** Tells which rename an action stands for, until the editor asks for its edit. */
export interface RenameData extends Pick<Subject, 'kind' | 'from'> {
  uri: string;
  line: number;
}

function editFor({ edits, moves }: Rename, root: string, { capabilities, openDocument, uriOf }: Client): WorkspaceEdit {
  const documentOf = (key: string): { uri: string; version: number | null } => {
    const file = path.resolve(root, key);
    const { uri = uriOf(file), version = null } = openDocument(file) ?? {};
    return { uri, version };
  };
  const changes = [...groupBy(edits, (edit) => edit.path)].map(([key, all]) => ({
    textDocument: documentOf(key),
    edits: all.map((edit): TextEdit => ({ range: rangeOf(edit), newText: edit.text })),
  }));
  if (!capabilities.workspace?.workspaceEdit?.documentChanges)
    return { changes: Object.fromEntries(changes.map(({ textDocument, edits: all }) => [textDocument.uri, all])) };
  const renames = moves.map(({ from, to }) => ({
    kind: 'rename' as const,
    oldUri: documentOf(from).uri,
    newUri: uriOf(path.resolve(root, to)),
  }));
  return { documentChanges: [...changes, ...renames] };
}

function titleOf({ kind, from, to }: Subject): string {
  return kind === 'message' ? `Change to "${to}" in every copy of the message` : `Rename "${from}" to "${to}"`;
}

/** Gives each subject's action with its edit, or disabled with the reason against it. */
export async function plannedActions(
  subjects: readonly Subject[],
  session: Session,
  client: Client,
): Promise<CodeAction[]> {
  const { documentChanges, resourceOperations } = client.capabilities.workspace?.workspaceEdit ?? {};
  const canMove = documentChanges && resourceOperations?.includes('rename');
  const plans = await session.planRenames(subjects, (file) => client.openDocument(file)?.getText());
  return plans.map(({ subject, rename, ...plan }) => {
    const reason = plan.reason ?? (rename.moves.length > 0 && !canMove ? 'this editor cannot move a file' : undefined);
    const action = {
      kind: CodeActionKind.QuickFix,
      diagnostics: subject.origins.map(({ finding }) => toDiagnostic(finding)),
    };
    return reason
      ? { ...action, title: titleOf(subject), disabled: { reason: `It stays, because ${reason}` } }
      : {
          ...action,
          title: `${titleOf(subject)} (${describeExtent(rename)})`,
          edit: editFor(rename, session.loader.project.root, client),
        };
  });
}

/**
 * An editor asks for actions by itself whenever the cursor moves, and a plan takes a search of every file. So with
 * `isAutomatic` the edit is left for when the action is chosen, if the editor can ask for it then.
 */
export async function renameActions(
  marks: readonly Finding[],
  { uri, isAutomatic }: { uri: string; isAutomatic: boolean },
  open: OpenText,
  session: Session,
  client: Client,
): Promise<CodeAction[]> {
  const subjects = await session.subjectsAt(open, marks);
  const { resolveSupport, disabledSupport } = client.capabilities.textDocument?.codeAction ?? {};
  if (isAutomatic && resolveSupport?.properties.includes('edit')) {
    return subjects.map((subject) => {
      const data: RenameData = { uri, kind: subject.kind, from: subject.from, line: subject.origins[0].finding.line };
      return { title: titleOf(subject), kind: CodeActionKind.QuickFix, data };
    });
  }
  return (await plannedActions(subjects, session, client)).filter(({ disabled }) => !disabled || disabledSupport);
}

/** Throws if the rename is withheld, so that the user is told why nothing happens. */
export async function resolveRename(
  action: CodeAction,
  open: OpenText,
  session: Session,
  client: Client,
): Promise<CodeAction> {
  const { kind, from, line }: RenameData = action.data;
  const marks = (await session.findingsIn(open)).filter((each) => each.line === line);
  const subjects = (await session.subjectsAt(open, marks)).filter((each) => each.kind === kind && each.from === from);
  const [planned] = await plannedActions(subjects, session, client);
  if (!planned?.edit) throw new Error(`${from}: ${planned?.disabled?.reason ?? 'that finding is gone'}`);
  return { ...action, edit: planned.edit };
}
