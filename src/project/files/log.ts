// /src/project/files/log.ts
//
// See /LICENSE for Copyright information

import { causeOf, relativePath } from './io.js';

/** What a run has to say besides its findings. An error means that part of the work was not done. */
export class Log {
  readonly errors: string[] = [];
  readonly notices: string[] = [];

  constructor(readonly cwd: string) {}

  nameOf(file: string): string {
    return relativePath(this.cwd, file) || '.';
  }

  fail(file: string, cause: unknown): void {
    this.errors.push(`${this.nameOf(file)}: ${causeOf(cause)}`);
  }

  note(file: string, text: string): void {
    this.notices.push(`${this.nameOf(file)}: ${text}`);
  }
}
