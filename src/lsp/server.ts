// /src/lsp/server.ts
//
// See /LICENSE for Copyright information

import { setTimeout as delay } from 'node:timers/promises';
import pLimit from 'p-limit';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { RunOptions } from '../project/run.js';
import { readBuild } from '../project/setup/installation.js';
import type { ProjectOptions } from '../project/setup/project.js';
import { withWordsAdded } from '../project/writing/dictionary.js';
import { rewriteFile } from '../project/writing/replace.js';
import { messageOf } from '../text/errors.js';
import { ADD_WORD, editBetween, FIX_ALL, noticeToDiagnostic, quickFixes, toDiagnostic, touches } from './protocol.js';
import type { Session } from './session.js';
import { Sessions } from './sessions.js';

const TYPING_PAUSE_MS = 120;
/** Not every editor reports changed files, so the settings and word lists are polled. */
const POLL_MS = 500;

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  /** Sessions hold state, so one task runs at a time. */
  private readonly queue = pLimit(1);
  /** The failures that the user has seen since the settings last worked. */
  private readonly shown = new Set<string>();
  /** The notices of skipped scripts that the user has seen. */
  private readonly noticed = new Set<string>();
  private hasFolders = false;
  private canWatch = false;

  constructor(
    private readonly connection: Connection,
    private readonly sessions: Sessions,
  ) {}

  listen(): void {
    const { connection, documents, sessions } = this;
    connection.onInitialize((params) => this.initialise(params));
    connection.onInitialized(() => {
      this.watchFolders();
      return this.watchFiles();
    });
    connection.onCodeAction((params) => this.attempt(() => this.codeActions(params)));
    connection.onExecuteCommand(({ arguments: [uri, word] = [] }) => this.attempt(() => this.addWord(uri, word)));
    connection.onDidChangeWatchedFiles(({ changes }) => this.reread(changes.map(({ uri }) => uri)));
    documents.onDidChangeContent(async ({ document: { uri, version } }) => {
      await delay(TYPING_PAUSE_MS);
      if (documents.get(uri)?.version === version) await this.publish(uri);
    });
    documents.onDidSave(() => this.publishAll());
    documents.onDidClose(async ({ document: { uri } }) => {
      await this.reread([uri]);
      if (!documents.get(uri)) await connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    setInterval(() => sessions.dropStale() && this.publishAll(), POLL_MS).unref();
    documents.listen(connection);
    connection.listen();
  }

  private initialise({ workspaceFolders, rootUri, capabilities }: InitializeParams): InitializeResult {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.sessions.changeFolders(uris);
    this.canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    this.hasFolders = capabilities.workspace?.workspaceFolders ?? false;
    return {
      serverInfo: { name: 'polysquare-lint', version: readBuild().version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        executeCommandProvider: { commands: [ADD_WORD] },
      },
    };
  }

  private watchFolders(): void {
    if (!this.hasFolders) return;
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      this.sessions.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      void this.publishAll();
    });
  }

  private async watchFiles(): Promise<void> {
    if (!this.canWatch) return;
    const watchers = [{ globPattern: '**/*' }];
    // An editor that refuses still reports the files that it opens and saves.
    await this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  }

  /** Shows a failure to the user, once, and keeps the server running. */
  private attempt<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    return this.queue(task).catch(async (error: unknown) => {
      const message = `polysquare-lint: ${messageOf(error)}`;
      if (this.shown.size < this.shown.add(message).size)
        await this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
      return undefined;
    });
  }

  private async reread(uris: readonly string[]): Promise<void> {
    const closed = uris.filter((uri) => !this.documents.get(uri) && !/\/(?:\.git|node_modules)\//.test(uri));
    for (const uri of closed) await this.attempt(() => this.sessions.reread(this.sessions.fileOf(uri)));
    if (closed.length > 0) await this.publishAll();
  }

  private async publishAll(): Promise<void> {
    await Promise.all(this.documents.keys().map((uri) => this.publish(uri)));
  }

  private async publish(uri: string): Promise<void> {
    await this.attempt(async () => {
      const document = this.documents.get(uri);
      if (!document) return;
      const [file, text, { version }] = [this.sessions.fileOf(uri), document.getText(), document];
      const session = await this.sessions.sessionFor(file);
      const findings = await session.findingsIn(file, text, document.languageId);
      if (!this.sessions.hasBroken()) this.shown.clear();
      await this.showSkippedScripts(session);
      const diagnostics = [...findings.map(toDiagnostic), ...session.remarksOn(file).map(noticeToDiagnostic)];
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    });
  }

  private async showSkippedScripts({ loader: { project } }: Session): Promise<void> {
    for (const [script, notice] of project.scripts.skipped) {
      const message = `polysquare-lint: ${script}: ${notice}`;
      if (this.noticed.has(message)) continue;
      this.noticed.add(message);
      await this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }
  }

  private async codeActions({ textDocument: { uri }, range, context }: CodeActionParams): Promise<CodeAction[]> {
    const live = this.documents.get(uri);
    if (!live) return [];
    const document = TextDocument.create(uri, live.languageId, live.version, live.getText());
    const [file, text] = [this.sessions.fileOf(uri), document.getText()];
    const session = await this.sessions.sessionFor(file);
    const findings = await session.findingsIn(file, text, live.languageId);
    const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
    const here = findings.filter((finding) => touches(finding, range, document));
    const actions = isWanted(CodeActionKind.QuickFix) ? here.flatMap((finding) => quickFixes(finding, uri)) : [];
    if (isWanted(FIX_ALL) && findings.some(({ fix }) => fix)) {
      const edit = editBetween(document, await session.fixedText(file, text));
      actions.push({ title: 'Fix all that is safe to fix', kind: FIX_ALL, edit: { changes: { [uri]: [edit] } } });
    }
    return actions;
  }

  private async addWord(uri: unknown, word: unknown): Promise<void> {
    if (typeof uri !== 'string' || typeof word !== 'string')
      throw new Error(`${ADD_WORD} takes a document's URI and a word`);
    const session = await this.sessions.sessionFor(this.sessions.fileOf(uri));
    const { file, before, after } = await withWordsAdded(session.loader.project.root, [word]);
    await rewriteFile(file, before, after).catch((error: unknown) =>
      Promise.reject(new Error(`${file}: ${messageOf(error)}`)),
    );
    void this.publishAll();
  }
}

/** Serves on standard input and output. The protocol's `exit` ends the process. */
export function serve(projectOptions: ProjectOptions, runOptions: RunOptions): Promise<never> {
  new Server(createConnection(process.stdin, process.stdout), new Sessions(projectOptions, runOptions)).listen();
  return new Promise(() => undefined);
}
