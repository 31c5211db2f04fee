// /editors/vscode/src/extension.ts
//
// See /LICENSE for Copyright information

import {
  commands,
  type ExtensionContext,
  ProgressLocation,
  TextDocumentSaveReason,
  type TextDocumentWillSaveEvent,
  WorkspaceEdit,
  window,
  workspace,
} from 'vscode';
import { countOf } from '../../../src/text/lines.js';
import { LinterClient, RESTART } from './linter-client.js';
import { StatusItem } from './status-item.js';

const CHECK_WORKSPACE = 'polysquare.checkWorkspace';
let running: LinterClient | undefined;

/** A notification makes a link of Markdown's brackets, and an error may quote a file's name. */
function asText(message: string): string {
  return message.replaceAll('](', '] (');
}

async function checkWorkspace(client: LinterClient): Promise<void> {
  const progress = { location: ProgressLocation.Window, title: 'Checking the workspace' };
  const result = await window.withProgress(progress, () => client.checkWorkspace());
  if (!result) {
    void window.showErrorMessage("The project's polysquare-lint does not run, or is too old to check a workspace.");
    return;
  }
  const { findings, files, errors } = result;
  const more = errors.length > 1 ? ` (and ${countOf(errors.length - 1, 'more error')})` : '';
  if (errors.length > 0) void window.showErrorMessage(asText(`polysquare-lint: ${errors[0]}${more}`));
  else
    void window.showInformationMessage(
      `polysquare-lint: ${countOf(findings, 'finding')} in ${countOf(files, 'file')}.`,
    );
  if (findings > 0) await commands.executeCommand('workbench.action.problems.focus');
}

async function fixActiveDocument(client: LinterClient): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return;
  const { version } = document;
  const edit = new WorkspaceEdit();
  edit.set(document.uri, await client.safeFixes(document));
  // The edits fit only the text that they were made for.
  if (document.version === version) await workspace.applyEdit(edit);
}

/** A save after a delay comes in the middle of typing, when a blank at the line's end is still wanted. */
function fixOnSave(event: TextDocumentWillSaveEvent, client: LinterClient): void {
  const isWanted = workspace.getConfiguration('polysquare', event.document).get('fixOnSave');
  if (isWanted && event.reason !== TextDocumentSaveReason.AfterDelay)
    event.waitUntil(client.safeFixesForSave(event.document));
}

export function activate({ extensionPath, subscriptions }: ExtensionContext): Promise<void> {
  const status = new StatusItem(CHECK_WORKSPACE);
  const output = window.createOutputChannel('polysquare-lint');
  const client = new LinterClient(extensionPath, status, output);
  running = client;
  subscriptions.push(
    status,
    output,
    commands.registerCommand(CHECK_WORKSPACE, () => checkWorkspace(client)),
    commands.registerCommand('polysquare.fixAll', () => fixActiveDocument(client)),
    commands.registerCommand(RESTART, () => client.restart()),
    workspace.onWillSaveTextDocument((event) => fixOnSave(event, client)),
    workspace.onDidGrantWorkspaceTrust(() => client.restart()),
  );
  return client.restart();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
