// /editors/vscode/src/status-item.ts
//
// See /LICENSE for Copyright information

import { StatusBarAlignment, ThemeColor, Uri, window } from 'vscode';
import type { Status } from '../../../src/lsp/commands.js';

export class StatusItem {
  private readonly item = window.createStatusBarItem('status', StatusBarAlignment.Right);

  constructor(private readonly usualCommand: string) {
    this.item.name = 'polysquare-lint';
    this.item.show();
  }

  /** `server` says which linter runs. */
  showWorking(server: string): void {
    this.item.text = '$(check) Polysquare';
    this.item.tooltip = `${server}. Click to check the whole workspace.`;
    this.item.backgroundColor = undefined;
    this.item.command = this.usualCommand;
  }

  /** Something that the user should know, and that needs no action. */
  showNotice(text: string, tooltip: string): void {
    this.showWorking('');
    [this.item.text, this.item.tooltip] = [`$(watch) Polysquare: ${text}`, tooltip];
  }

  /** A click opens the file that has the error, or else runs `command`. */
  showFailure(text: string, { error, uri }: Status, command: string): void {
    this.item.text = `$(error) Polysquare: ${text}`;
    this.item.tooltip = error;
    this.item.backgroundColor = new ThemeColor('statusBarItem.errorBackground');
    this.item.command = uri ? { title: 'Open', command: 'vscode.open', arguments: [Uri.parse(uri)] } : command;
  }

  dispose(): void {
    this.item.dispose();
  }
}
