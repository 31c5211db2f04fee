// /src/lsp/closed-files.ts
//
// Keeps the findings of files that are not open in the editor's list of problems, once the user has asked for them.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Diagnostic } from 'vscode-languageserver/node.js';
import { isFile, isInside } from '../project/files/io.js';
import type { Run } from '../project/run.js';
import { messageOf } from '../text/errors.js';
import type { WorkspaceResult } from './commands.js';
import { readPersonalWords, withoutPersonalWords } from './personal-words.js';
import { toDiagnostic } from './protocol.js';
import type { Sessions } from './sessions.js';

export class ClosedFiles {
  /** The files that had findings when the folders were checked. */
  private readonly listed = new Set<string>();

  /** `publish` passes over a file that is open. */
  constructor(
    private readonly sessions: Sessions,
    private readonly publish: (file: string, diagnostics: Diagnostic[]) => Promise<void>,
  ) {}

  async checkAll(): Promise<WorkspaceResult> {
    const result: WorkspaceResult = { findings: 0, files: 0, errors: [] };
    const found = new Map<string, Diagnostic[]>();
    for (const folder of this.sessions.folders) {
      try {
        const run = await this.sessions.run(folder, { paths: [folder] });
        for (const [file, diagnostics] of diagnosticsOf(run)) found.set(file, diagnostics);
        result.errors.push(...run.loader.log.errors);
      } catch (error) {
        result.errors.push(`${path.basename(folder)}: ${messageOf(error)}`);
      }
    }
    for (const file of new Set([...this.listed, ...found.keys()])) await this.publish(file, found.get(file) ?? []);
    this.listed.clear();
    for (const [file, { length }] of found) {
      this.listed.add(file);
      result.findings += length;
    }
    return { ...result, files: found.size };
  }

  /** Checks those of the listed files again that lie at or below the changed paths. Without paths, that is all of them. */
  async refresh(changed: readonly string[] = this.sessions.folders): Promise<void> {
    const stale = [...this.listed].filter((file) => changed.some((each) => isInside(file, each)));
    for (const folder of this.sessions.folders) {
      const files = stale.filter((file) => isInside(file, folder));
      const paths = files.filter(isFile);
      const found =
        paths.length > 0 ? diagnosticsOf(await this.sessions.run(folder, { paths, isHook: true })) : undefined;
      for (const file of files) await this.publish(file, found?.get(file) ?? []);
    }
  }
}

function diagnosticsOf(run: Run): Map<string, Diagnostic[]> {
  const personal = readPersonalWords();
  const all = run
    .findings()
    .map(({ file, findings }) => [file, withoutPersonalWords(findings, personal).map(toDiagnostic)] as const);
  return new Map(all.filter(([, { length }]) => length > 0));
}
