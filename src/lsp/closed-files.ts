// /src/lsp/closed-files.ts
//
// Keeps the findings of files that are not open in the editor's list of problems, once the user has asked for them.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Diagnostic } from 'vscode-languageserver/node.js';
import { isInside } from '../project/files/io.js';
import { messageOf } from '../text/errors.js';
import type { WorkspaceResult } from './commands.js';
import { readPersonalWords, withoutPersonalWords } from './personal-words.js';
import { toDiagnostic } from './protocol.js';
import type { Sessions } from './sessions.js';

export class ClosedFiles {
  /** The findings of each file that has any. */
  private readonly listed = new Map<string, Diagnostic[]>();
  /** The folders that were checked, each with whether it is a large project. */
  private readonly checked = new Map<string, boolean>();
  private readonly changed = new Set<string>();
  private readonly queue = pLimit(1);
  /** Whether a refresh waits for its turn. It takes along all changes that come before it starts. */
  private isDue = false;

  /** `publish` is called for each file whose findings have changed. */
  constructor(
    private readonly sessions: Sessions,
    private readonly publish: (file: string) => Promise<void>,
  ) {}

  diagnosticsOf(file: string): Diagnostic[] {
    return this.listed.get(file) ?? [];
  }

  checkAll(): Promise<WorkspaceResult> {
    return this.queue(async () => {
      const errors: string[] = [];
      for (const folder of this.sessions.folders) {
        try {
          errors.push(...(await this.check(folder, [folder])));
        } catch (error) {
          errors.push(`${path.basename(folder)}: ${messageOf(error)}`);
        }
      }
      const findings = [...this.listed.values()].reduce((sum, { length }) => sum + length, 0);
      return { findings, files: this.listed.size, errors };
    });
  }

  /**
   * Follows a change to some files or folders, or without any to the settings. One file is evidence for all others, so
   * a small project is checked whole again. In a large one, that is kept to the changed paths and the listed files.
   */
  refresh(paths: readonly string[] = []): Promise<void> {
    for (const each of paths) this.changed.add(each);
    if (this.isDue) return Promise.resolve();
    this.isDue = true;
    return this.queue(async () => {
      const changed = [...this.changed];
      this.isDue = false;
      this.changed.clear();
      for (const folder of this.checked.keys()) if (!this.sessions.folders.includes(folder)) await this.forget(folder);
      for (const [folder, isLarge] of this.checked) {
        const inside = [...changed, ...this.listed.keys()].filter((each) => isInside(each, folder));
        // Settings that are broken are shown by themselves. The last findings and the changes wait until they are mended.
        await this.check(folder, isLarge ? [...new Set(inside)] : [folder]).catch(() => {
          for (const each of inside) this.changed.add(each);
        });
      }
    });
  }

  /** Gives the errors of the run. */
  private async check(folder: string, paths: readonly string[]): Promise<string[]> {
    const isHook = !paths.includes(folder);
    const { files, errors, isLarge } = await this.sessions.run(folder, { paths: paths.filter(existsSync), isHook });
    const personal = readPersonalWords();
    this.checked.set(folder, isLarge);
    const found = files.map(
      ({ file, findings }) => [file, withoutPersonalWords(findings, personal).map(toDiagnostic)] as const,
    );
    await this.replace(folder, new Map(found));
    return errors;
  }

  private forget(folder: string): Promise<void> {
    this.checked.delete(folder);
    return this.replace(folder, new Map());
  }

  private async replace(folder: string, found: ReadonlyMap<string, Diagnostic[]>): Promise<void> {
    const old = [...this.listed.keys()].filter((file) => isInside(file, folder));
    for (const file of new Set([...old, ...found.keys()])) {
      const diagnostics = found.get(file) ?? [];
      if (JSON.stringify(diagnostics) === JSON.stringify(this.diagnosticsOf(file))) continue;
      if (diagnostics.length > 0) this.listed.set(file, diagnostics);
      else this.listed.delete(file);
      await this.publish(file);
    }
  }
}
