// /src/settings/disk/script-policy.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { REASONS, type Reason } from '../../../checks/reasons.js';
import { FileAttributesReader } from '../../ownership/disk/file-attributes.js';
import { reasonFromPath } from '../../ownership/file-kinds.js';
import { ancestorsOf, relativePath } from '../../project/files/io.js';
import type { Log } from '../../project/files/log.js';
import { isSkippedFolder } from '../../project/files/skipped.js';
import { gitTopOf } from '../../project/git/command.js';
import { folderOf } from './settings-places.js';

export interface ScriptOptions {
  /** False for `--no-scripts`. */
  runsScripts?: boolean;
  /** The folders that an editor has open. Its user chose these, and not the root that a document leads to. */
  editorFolders?: readonly string[];
}

/** Is asked before a settings script is run, also one that another settings file imports. */
export type ScriptGate = (script: string) => boolean;

const THIRD_PARTY: readonly Reason[] = ['submodule', 'vendored', 'mayBeVendored'];

function isWithin(folder: string, outer: string): boolean {
  return ancestorsOf(folder).includes(outer);
}

/** Why a settings file below `top` is not that project's own, if it is not. */
function thirdPartyReason(file: string, top: string): string | undefined {
  const folders = ancestorsOf(folderOf(file));
  const between = folders.slice(0, folders.indexOf(top));
  if (between.some((folder) => existsSync(path.join(folder, '.git')))) return REASONS.submodule.text;
  if (between.some((folder) => isSkippedFolder(path.basename(folder)))) return REASONS.vendored.text;
  const [{ reasons, denied }] = new FileAttributesReader(top).of([{ file, isNamed: false }]);
  const byPath = reasonFromPath(`${relativePath(top, folders[0])}/`);
  const reason = byPath && !denied.includes(byPath) ? byPath : reasons.find((each) => THIRD_PARTY.includes(each));
  return reason && REASONS[reason].text;
}

function editorReason(file: string, editorFolders: readonly string[]): string | undefined {
  const folder = folderOf(file);
  if (editorFolders.some((opened) => isWithin(opened, folder))) return undefined;
  const tops = editorFolders.map((opened) => gitTopOf(opened) ?? opened);
  const top = ancestorsOf(folder).find((each) => tops.includes(each));
  return top ? thirdPartyReason(file, top) : "the file lies outside the editor's folders";
}

/** Decides which settings scripts may run, and names those that may not. */
export class ScriptPolicy {
  /** The notice for each script that was not run. */
  readonly skipped = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly options: ScriptOptions,
    private readonly log: Log,
  ) {}

  /** For the settings file that `--config` names. */
  forNamed(): ScriptGate {
    return this.gate(() => undefined);
  }

  /** For a settings file that a search found. It answers for the scripts that it imports. */
  forFound(file: string): ScriptGate {
    const { root, options } = this;
    const isNested = !isWithin(root, folderOf(file));
    return this.gate(() =>
      isNested ? thirdPartyReason(file, root) : options.editorFolders && editorReason(file, options.editorFolders),
    );
  }

  private gate(reasonToRefuse: () => string | undefined): ScriptGate {
    return (script) => {
      const reason = this.options.runsScripts === false ? 'scripts are switched off' : reasonToRefuse();
      if (reason === undefined) return true;
      const notice = `not run, because ${reason}; its settings do not apply`;
      if (!this.skipped.has(script)) this.log.note(script, notice);
      this.skipped.set(script, notice);
      return false;
    };
  }
}
