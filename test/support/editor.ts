// /test/support/editor.ts
//
// See /LICENSE for Copyright information

import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LINT } from './folder.js';

export const PATIENCE = { timeout: 30_000, interval: 20 };
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

/** Starts the language server in a folder, and opens a Python file with this text. */
export async function openInEditor(
  folder,
  text,
  {
    name = 'lib/a b.py',
    args = [],
    uri = pathToFileURL(folder.path(name)).href,
    languageId = 'python',
    capabilities = {},
    start = (all) => folder.start(LINT, all),
  } = {},
) {
  const { child, status } = start(['--lsp', '--stdio', ...args]);
  const connection = createMessageConnection(child.stdout, child.stdin);
  const editor = {
    connection,
    uri,
    status,
    diagnostics: undefined,
    messages: [],
    statuses: [],
    byUri: new Map(),
    published: [],
  };
  connection.onNotification('textDocument/publishDiagnostics', ({ uri: of, diagnostics }) => {
    // The mark in a broken settings file comes and goes at its own time.
    if (of === uri || !/polysquare(?:rc|\.config)/.test(of)) editor.diagnostics = diagnostics;
    editor.byUri.set(of, diagnostics.length);
    editor.published.push({ uri: of, diagnostics });
  });
  connection.onNotification('polysquare/status', (status) => editor.statuses.push(status));
  connection.onNotification('window/showMessage', ({ message }) => editor.messages.push(message));
  connection.listen();
  let version = 1;
  onTestFinished(() => void child.kill());
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder.root).href,
    capabilities,
    initializationOptions: { wantsStatus: true },
  });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId, version: 1, text },
  });
  editor.shows = (...parts) =>
    vi.waitFor(
      () =>
        expect(editor.diagnostics?.map(({ message }) => message)).toEqual(
          parts.map((part) => expect.stringContaining(part)),
        ),
      PATIENCE,
    );
  /** The diagnostics that a file last got, each as its line and its message. */
  editor.marksIn = (file) =>
    editor.published
      .findLast((each) => each.uri === pathToFileURL(folder.path(file)).href)
      ?.diagnostics.map(({ range, message }) => `${range.start.line + 1} ${message}`) ?? [];
  editor.marks = (file, ...parts) =>
    vi.waitFor(() => expect(editor.marksIn(file)).toEqual(parts.map((part) => expect.stringMatching(part))), PATIENCE);
  editor.notify = (method, params) => connection.sendNotification(method, params);
  editor.type = (typed) =>
    editor.notify('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: typed }],
    });
  editor.tell = (...files) =>
    editor.notify('workspace/didChangeWatchedFiles', {
      changes: files.map((file) => ({ uri: pathToFileURL(folder.path(file)).href, type: 2 })),
    });
  editor.actions = (only, triggerKind) =>
    connection.sendRequest('textDocument/codeAction', {
      textDocument: { uri },
      range: WHOLE,
      context: { diagnostics: [], only, triggerKind },
    });
  editor.run = async (title) => {
    const { command } = (await editor.actions()).find((action) => action.title.includes(title));
    await connection.sendRequest('workspace/executeCommand', command);
  };
  editor.apply = ({ edit }) => TextDocument.applyEdits(TextDocument.create(uri, 'python', 1, text), edit.changes[uri]);
  return editor;
}
