// /src/lsp/server.ts
//
// See /LICENSE for Copyright information

import { setTimeout as delay } from 'node:timers/promises';
import pLimit from 'p-limit';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Connection,
  createConnection,
  type Diagnostic,
  DidChangeWatchedFilesNotification,
  type ExecuteCommandParams,
  type InitializeParams,
  type InitializeResult,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readBuild } from '../project/files/installation.js';
import type { ProjectOptions } from '../project/project.js';
import type { RunOptions } from '../project/run.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { messageOf } from '../text/errors.js';
import { ClosedFiles } from './closed-files.js';
import { ADD_PERSONAL_WORD, ADD_TO_BASELINE, ADD_WORD, CHECK_FOLDERS, FIX_ALL } from './commands.js';
import { stateOfFiles } from './config-watch.js';
import { Messages } from './messages.js';
import type { OpenText } from './origin.js';
import { PERSONAL_FOLDER } from './personal-words.js';
import { faultToDiagnostic, noticeToDiagnostic, toDiagnostic } from './protocol.js';
import { type Client, resolveRename } from './renames.js';
import { codeActions, runCommand } from './requests.js';
import type { Session } from './session.js';
import { Sessions } from './sessions.js';
import type { SettingsFault } from './settings-fault.js';

const TYPING_PAUSE_MS = 120;
/** Not every editor reports changed files, so the settings and word lists are polled. */
const POLL_MS = 500;

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  /** Sessions hold state, so one task runs at a time. */
  private readonly queue = pLimit(1);
  private readonly messages: Messages;
  private capabilities: ClientCapabilities = {};
  /** The faults of the settings that are marked in their files. */
  private faults: SettingsFault[] = [];
  private personalState = stateOfFiles(PERSONAL_FOLDER, [DICTIONARY_NAME]);
  private readonly closedFiles: ClosedFiles;

  constructor(
    private readonly connection: Connection,
    private readonly sessions: Sessions,
  ) {
    this.messages = new Messages(connection);
    this.closedFiles = new ClosedFiles(sessions, (file) => this.publishClosed(file));
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialise(params));
    connection.onInitialized(() => {
      this.watchFolders();
      return this.watchFiles();
    });
    connection.onCodeAction((params) =>
      this.withDocument(params.textDocument.uri, (session, open) => codeActions(session, open, params, this.client)),
    );
    connection.onCodeActionResolve((action) => this.resolve(action));
    connection.onExecuteCommand((params) => this.execute(params));
    connection.onDidChangeWatchedFiles(({ changes }) => this.reread(changes.map(({ uri }) => uri)));
    documents.onDidChangeContent(async ({ document: { uri, version } }) => {
      await delay(TYPING_PAUSE_MS);
      if (documents.get(uri)?.version === version) await this.publish(uri);
    });
    documents.onDidSave(({ document: { uri } }) => {
      void this.attempt(async () => void this.closedFiles.refresh([this.sessions.originOf(uri).file]));
      this.sessions.retryBroken();
      return this.publishAll();
    });
    documents.onDidClose(async ({ document: { uri } }) => {
      await this.attempt(async () => {
        if (documents.get(uri)) return;
        const { file, saved } = this.sessions.originOf(uri);
        await connection.sendDiagnostics({ uri, diagnostics: saved === file ? this.diagnosticsOfClosed(file) : [] });
      });
      await this.reread([uri]);
    });
    void this.poll();
    documents.listen(connection);
    connection.listen();
  }

  private initialise({
    workspaceFolders,
    rootUri,
    capabilities,
    initializationOptions,
  }: InitializeParams): InitializeResult {
    this.messages.wantsStatus = Boolean(initializationOptions?.wantsStatus);
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.sessions.changeFolders(uris);
    this.capabilities = capabilities;
    return {
      serverInfo: { name: 'polysquare-lint', version: readBuild().version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        executeCommandProvider: { commands: [ADD_WORD, ADD_PERSONAL_WORD, ADD_TO_BASELINE, CHECK_FOLDERS] },
      },
    };
  }

  private get client(): Client {
    const { capabilities, documents, sessions } = this;
    const byFile = new Map(documents.all().map((document) => [sessions.originOf(document.uri).file, document]));
    return { capabilities, openDocument: (file) => byFile.get(file), uriOf: (file) => sessions.uriOf(file) };
  }

  private async resolve(action: CodeAction): Promise<CodeAction> {
    const uri: unknown = action.data?.uri;
    if (typeof uri !== 'string') return action;
    // The user has asked again, and must be told the reason again.
    this.messages.forgetErrors();
    return (
      (await this.withDocument(uri, (session, open) => resolveRename(action, open, session, this.client))) ?? action
    );
  }

  private watchFolders(): void {
    if (!this.capabilities.workspace?.workspaceFolders) return;
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      this.sessions.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      void this.publishEverything();
    });
  }

  private async watchFiles(): Promise<void> {
    if (!this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/*' }];
    // An editor that refuses still reports the files that it opens and saves.
    await this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  }

  private async poll(): Promise<never> {
    for (;;) {
      await delay(POLL_MS, undefined, { ref: false });
      const before = this.personalState;
      this.personalState = stateOfFiles(PERSONAL_FOLDER, [DICTIONARY_NAME]);
      if ((await this.attempt(() => this.sessions.update())) || this.personalState !== before)
        await this.publishEverything();
    }
  }

  /** Shows a failure to the user, once, and keeps the server running. */
  private async attempt<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    const result = await this.queue(task).catch((error: unknown) => this.messages.showError(messageOf(error)));
    await this.showFaults();
    await this.messages.showStatus(this.sessions.status());
    return result;
  }

  private async showFaults(): Promise<void> {
    const [old, faults] = [this.faults, this.sessions.faults()];
    if (JSON.stringify(old) === JSON.stringify(faults)) return;
    this.faults = faults;
    for (const { error } of faults) await this.messages.showError(error);
    for (const file of new Set([...old, ...faults].flatMap((fault) => fault.file ?? []))) {
      const uri = this.openUriOf(file);
      if (uri) void this.publish(uri);
      else await this.publishClosed(file);
    }
  }

  /** A document that is not open has an empty text. */
  private openTextOf(uri: string): OpenText {
    const document = this.documents.get(uri);
    return {
      ...this.sessions.originOf(uri),
      text: document?.getText() ?? '',
      languageName: document?.languageId ?? '',
    };
  }

  /** The task gets the text as it is when its turn comes. It does not run for a document that is closed by then. */
  private withDocument<Result>(
    uri: string,
    task: (session: Session, open: OpenText, version: number) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.attempt(async () => {
      const document = this.documents.get(uri);
      if (!document) return undefined;
      const [open, { version }] = [this.openTextOf(uri), document];
      return task(await this.sessions.sessionFor(open.file), open, version);
    });
  }

  private async execute({ command, arguments: [uri, ...args] = [] }: ExecuteCommandParams): Promise<unknown> {
    if (command === CHECK_FOLDERS) return this.closedFiles.checkAll();
    await this.attempt(async () => {
      if (typeof uri !== 'string') throw new Error(`${command} takes a document's URI first`);
      const open = this.openTextOf(uri);
      await runCommand(command, args, await this.sessions.sessionFor(open.file), open);
    });
    void this.publishEverything();
    return undefined;
  }

  private async reread(uris: readonly string[]): Promise<void> {
    const closed = uris.filter((uri) => !this.documents.get(uri) && !/\/(?:\.git|node_modules)\//.test(uri));
    if (closed.length === 0) return;
    await this.attempt(async () => {
      const files = closed.map((uri) => this.sessions.originOf(uri).file);
      for (const file of files) await this.sessions.reread(file);
      void this.closedFiles.refresh(files);
    });
    await this.publishAll();
  }

  /** For a change to the settings or to a list of words, which may concern any file. */
  private async publishEverything(): Promise<void> {
    await this.publishAll();
    void this.closedFiles.refresh();
  }

  private async publishAll(): Promise<void> {
    await Promise.all(this.documents.keys().map((uri) => this.publish(uri)));
  }

  private async publish(uri: string): Promise<void> {
    const isDone = await this.withDocument(uri, async (session, open, version) => {
      for (const isAlone of session.isAboutToLoad ? [true, false] : [false]) {
        const findings = await session.findingsIn(open, isAlone);
        if (!this.sessions.status().error) this.messages.forgetErrors();
        for (const [script, notice] of session.loader.project.scripts.skipped)
          await this.messages.showWarning(`${script}: ${notice}`);
        const remarks = [...session.remarksOn(open).map(noticeToDiagnostic), ...this.faultsIn(open.file)];
        await this.connection.sendDiagnostics({
          uri,
          version,
          diagnostics: [...findings.map(toDiagnostic), ...remarks],
        });
      }
      return true;
    });
    // Settings that have never worked give no session, and their file still gets its mark.
    const faults = isDone || this.faults.length === 0 ? [] : this.faultsIn(this.sessions.originOf(uri).file);
    if (faults.length > 0) await this.connection.sendDiagnostics({ uri, diagnostics: faults });
  }

  private faultsIn(file: string): Diagnostic[] {
    return this.faults.filter((fault) => fault.file === file).map(faultToDiagnostic);
  }

  private diagnosticsOfClosed(file: string): Diagnostic[] {
    return [...this.closedFiles.diagnosticsOf(file), ...this.faultsIn(file)];
  }

  private openUriOf(file: string): string | undefined {
    return this.documents.keys().find((uri) => this.sessions.originOf(uri).saved === file);
  }

  private async publishClosed(file: string): Promise<void> {
    if (!this.openUriOf(file))
      await this.connection.sendDiagnostics({
        uri: this.sessions.uriOf(file),
        diagnostics: this.diagnosticsOfClosed(file),
      });
  }
}

/** Serves on standard input and output. The protocol's `exit` ends the process. */
export function serve(projectOptions: ProjectOptions, runOptions: RunOptions): Promise<never> {
  new Server(createConnection(process.stdin, process.stdout), new Sessions(projectOptions, runOptions)).listen();
  return new Promise(() => undefined);
}
