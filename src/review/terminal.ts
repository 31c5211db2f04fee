// /src/review/terminal.ts
//
// See /LICENSE for Copyright information

import { emitKeypressEvents, type Key } from 'node:readline';

const ENTER_SCREEN = '\x1b[?1049h';
const LEAVE_SCREEN = '\x1b[?1049l';
const CLEAR = '\x1b[H\x1b[2J';
const [SAVE_CURSOR, RESTORE_CURSOR] = ['\x1b7', '\x1b8'];
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
export const INTERRUPT: Key = { sequence: '\x03', name: 'c', ctrl: true };

/** A full-screen terminal that is put back as it was, however the process ends. */
export class Terminal {
  private readonly keys: Key[] = [];
  private wake: (() => void) | undefined;
  private isOpen = true;

  constructor() {
    emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true).on('keypress', this.onKey).on('end', this.onInterrupt).on('error', this.onInterrupt);
    process.stdout.on('resize', this.onResize).on('error', this.onInterrupt).write(ENTER_SCREEN);
    process.on('exit', this.close);
    for (const signal of SIGNALS) process.on(signal, this.onInterrupt);
  }

  get width(): number {
    return Math.max(40, process.stdout.columns || 80);
  }

  get height(): number {
    return process.stdout.rows || 24;
  }

  /** `rest` follows the cursor. */
  show(lines: readonly string[], rest = ''): void {
    process.stdout.write(CLEAR + lines.join('\n') + (rest && SAVE_CURSOR + rest + RESTORE_CURSOR));
  }

  /** A resize arrives as a key without a sequence, and a signal as Ctrl-C. */
  async nextKey(): Promise<Key> {
    for (;;) {
      const key = this.keys.shift();
      if (key) return key;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  readonly close = (): void => {
    if (!this.isOpen) return;
    this.isOpen = false;
    for (const signal of SIGNALS) process.off(signal, this.onInterrupt);
    process.stdout.off('resize', this.onResize).write(LEAVE_SCREEN);
    process.stdin.off('keypress', this.onKey).setRawMode(false).pause();
  };

  private readonly onKey = (_text: string | undefined, key: Key): void => {
    this.keys.push(key);
    this.wake?.();
  };

  private readonly onInterrupt = (): void => this.onKey(undefined, INTERRUPT);

  private readonly onResize = (): void => this.onKey(undefined, {});
}
