// /test/support/writing.ts
//
// See /LICENSE for Copyright information

import { readdirSync, statSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { Log } from '../../src/project/files/log.js';
import { rewriteOf } from '../../src/project/writing/replace.js';
import { saveRewrites } from '../../src/project/writing/save.js';
import { undoLastFix } from '../../src/project/writing/undo.js';
import { Folder } from './folder.js';

/** A file of this name can be read but not replaced, even by the superuser: its temporary file's name is too long. */
export const UNWRITABLE = 'x'.repeat(254);

/** A rename that edits some files, and moves those that are given as a pair of names. */
export const renameOf = (...files) => ({
  edits: files.filter((file) => !Array.isArray(file)).map((path) => ({ path })),
  moves: files.filter(Array.isArray).map(([from, to]) => ({ from, to })),
});

/** A folder that this very process writes to. Its undo records stay in its own home. */
export class WrittenFolder extends Folder {
  constructor(files = {}) {
    super(files);
    vi.stubEnv('XDG_STATE_HOME', this.path('../state'));
    vi.stubEnv('TMPDIR', this.home);
    onTestFinished(() => void vi.unstubAllEnvs());
  }

  /** The text of every file. */
  contents() {
    const names = readdirSync(this.root, { recursive: true }).filter((name) => statSync(this.path(name)).isFile());
    return Object.fromEntries(names.map((name) => [name, this.read(name)]));
  }

  plan(files) {
    return Object.entries(files).map(([name, text]) => rewriteOf(this.path(name), () => Buffer.from(text)));
  }

  async save(rewrites, renames) {
    const log = new Log(this.root);
    const written = await saveRewrites(this.root, rewrites, log, renames);
    return { written: [...written].map((file) => log.nameOf(file)), notices: log.notices, errors: log.errors };
  }

  fix(files, renames) {
    return this.save(this.plan(files), renames);
  }

  async undo(roots = [this.root]) {
    const log = new Log(this.root);
    const counts = await undoLastFix(roots, log);
    return counts && { ...counts, notices: log.notices, errors: log.errors };
  }
}
