// /editors/vscode/src/linter-client.ts
//
// One language server for the whole window. It keeps the editor's folders apart by itself.
//
// See /LICENSE for Copyright information

import { setTimeout as delay } from 'node:timers/promises';
import { type OutputChannel, type TextDocument, type TextEdit, workspace } from 'vscode';
import {
  CodeAction,
  CodeActionRequest,
  ExecuteCommandRequest,
  LanguageClient,
  State,
  TransportKind,
} from 'vscode-languageclient/node.js';
import { CHECK_FOLDERS, FIX_ALL, STATUS, type Status, type WorkspaceResult } from '../../../src/lsp/commands.js';
import { chooseServer } from './server-path.js';
import type { StatusItem } from './status-item.js';

export const RESTART = 'polysquare.restart';
const SCHEMES = ['file', 'untitled', 'vscode-scm', 'vscode-notebook-cell'];
/** VS Code gives all extensions 1.5 seconds at a save, and switches one off that has been late four times. */
const SAVE_BUDGET_MS = 1000;
const LATE = 'The server was busy, so the file was saved as it is. Save it again to fix it.';
const LOADING = 'Misspelled words are shown, and fixes are made on save, once the whole project has been read.';

export class LinterClient {
  private showLastStatus: (() => void) | undefined;
  private client: LanguageClient | undefined;
  /** Starts and stops take turns, because several events may ask for one at once. */
  private turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly extensionFolder: string,
    private readonly status: StatusItem,
    private readonly outputChannel: OutputChannel,
  ) {}

  restart(): Promise<void> {
    this.turn = this.stop().then(() => this.start());
    return this.turn;
  }

  async stop(): Promise<void> {
    await this.turn;
    const { client } = this;
    this.client = undefined;
    // A server that has failed cannot be asked to stop.
    await client?.dispose().catch(() => undefined);
  }

  /** Gives nothing if the server does not run, or is too old to do this. */
  async checkWorkspace(): Promise<WorkspaceResult | undefined> {
    await this.turn;
    const commands = this.client?.initializeResult?.capabilities.executeCommandProvider?.commands;
    if (!commands?.includes(CHECK_FOLDERS)) return undefined;
    return this.client?.sendRequest(ExecuteCommandRequest.type, { command: CHECK_FOLDERS });
  }

  /** Gives up in time, and says so until a save succeeds. */
  async safeFixesForSave(document: TextDocument): Promise<TextEdit[]> {
    const edits = await Promise.race([this.safeFixes(document).catch(() => []), delay(SAVE_BUDGET_MS, undefined)]);
    if (edits) this.showLastStatus?.();
    else this.status.showNotice('saved without fixes', LATE);
    return edits ?? [];
  }

  async safeFixes(document: TextDocument): Promise<TextEdit[]> {
    const { client } = this;
    if (!client?.isRunning()) return [];
    const start = { line: 0, character: 0 };
    const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const context = { diagnostics: [], only: [FIX_ALL] };
    const actions = await client.sendRequest(CodeActionRequest.type, {
      textDocument,
      range: { start, end: start },
      context,
    });
    const edits = actions?.filter(CodeAction.is).flatMap(({ edit }) => edit?.changes?.[textDocument.uri] ?? []);
    return client.protocol2CodeConverter.asTextEdits(edits ?? []);
  }

  private async start(): Promise<void> {
    const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
    const { script, args, isBundled } = chooseServer(folders, workspace.isTrusted, this.extensionFolder);
    const client = new LanguageClient(
      'polysquare',
      'polysquare-lint',
      { module: script, args, transport: TransportKind.stdio },
      {
        documentSelector: SCHEMES.map((scheme) => ({ scheme })),
        initializationOptions: { wantsStatus: true },
        outputChannel: this.outputChannel,
      },
    );
    const show = (status: Status = {}): void => {
      const version = client.initializeResult?.serverInfo?.version ?? '';
      if (status.error) this.status.showFailure('broken settings', status, RESTART);
      else if (status.isLoading) this.status.showNotice('reading the project', LOADING);
      else this.status.showWorking(`The ${isBundled ? 'bundled' : "project's own"} polysquare-lint ${version} runs`);
    };
    const showStopped = (): void =>
      this.status.showFailure('stopped', { error: `${script} does not run. Click to start it again.` }, RESTART);
    client.onNotification(STATUS, (status: Status) => {
      this.showLastStatus = (): void => show(status);
      show(status);
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped && client === this.client) showStopped();
    });
    this.client = client;
    await client.start().then(() => show(), showStopped);
  }
}
