// /src/lsp/messages.ts
//
// Tells the user about the server itself, without repeating a message.
//
// See /LICENSE for Copyright information

import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver/node.js';
import { STATUS, type Status } from './commands.js';

export class Messages {
  wantsStatus = false;
  private readonly errors = new Set<string>();
  private readonly warnings = new Set<string>();
  /** The status that was last sent, as JSON. */
  private status = '';

  constructor(private readonly connection: Connection) {}

  showError(text: string): Promise<undefined> {
    return this.show(MessageType.Error, text, this.errors);
  }

  showWarning(text: string): Promise<undefined> {
    return this.show(MessageType.Warning, text, this.warnings);
  }

  /** Lets the errors be shown again. */
  forgetErrors(): void {
    this.errors.clear();
  }

  async showStatus(status: Status): Promise<void> {
    if (!this.wantsStatus || this.status === JSON.stringify(status)) return;
    this.status = JSON.stringify(status);
    await this.connection.sendNotification(STATUS, status);
  }

  private async show(type: MessageType, text: string, shown: Set<string>): Promise<undefined> {
    if (shown.size < shown.add(text).size)
      await this.connection.sendNotification(ShowMessageNotification.type, {
        type,
        message: `polysquare-lint: ${text}`,
      });
  }
}
