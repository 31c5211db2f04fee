// /src/project/git/repository.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { InputError } from '../../text/errors.js';
import { causeOf } from '../files/io.js';

/** A regular file that differs from a commit. Blobs are named by their ids. */
export interface Change {
  file: string;
  /** Absent for a new file. */
  oldBlob?: string;
  newBlob?: string;
}

const RAW_ENTRY = /:(\d+) (\d+) (\w+) (\w+) (?:[RC]\d*\0[^\0]*|\w+)\0([^\0]*)\0/g;
const isRegular = (mode: string): boolean => mode.startsWith('100');

/** The git commands that we need. No shell is involved, and no name is taken for an option or a glob. */
export class Repository {
  private readonly top: string;

  constructor(cwd: string) {
    this.top = cwd;
    this.top = path.resolve(cwd, this.text('rev-parse', '--show-cdup').trim());
  }

  /** The commit at which HEAD left `ref`, or nothing if there is no commit yet. */
  mergeBase(ref: string): string | undefined {
    const commitOf = (name: string): string =>
      this.attempt(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
    const [head, commit] = [commitOf('HEAD'), commitOf(ref)];
    if (head === '' && (ref === 'HEAD' || commit !== '')) return undefined;
    if (commit === '') throw new InputError(`--since: git knows no commit named ${ref}`);
    const base = this.attempt(['merge-base', commit, head]);
    if (base === '')
      throw new InputError(`--since: ${ref} and HEAD have no common commit; a shallow clone needs more history`);
    return base;
  }

  /** What differs in the index from a commit, which is HEAD unless one is given. */
  stagedChanges(base?: string): Change[] {
    return this.diff('--cached', ...(base ? [base] : []));
  }

  /** What differs in the working tree from a commit, untracked files included. */
  changesSince(base: string | undefined): Change[] {
    const added = this.text('ls-files', '-z', '--others', '--exclude-standard', ...(base ? [] : ['--cached']));
    const untracked = added
      .split('\0')
      .filter(Boolean)
      .map((name) => ({ file: path.join(this.top, name) }));
    return [...(base ? this.diff(base) : []), ...untracked];
  }

  filesWithUnstagedWork(): Set<string> {
    const names = this.text('diff', '--name-only', '-z', '--no-renames', '--no-relative', '--').split('\0');
    return new Set(names.filter(Boolean).map((name) => path.join(this.top, name)));
  }

  readBlobs(ids: readonly string[]): Map<string, Buffer> {
    const output = ids.length > 0 ? this.run(['cat-file', '--batch'], `${ids.join('\n')}\n`) : Buffer.alloc(0);
    const blobs = new Map<string, Buffer>();
    let at = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      if (Number.isNaN(size)) throw new InputError(`git: the object ${id} is missing`);
      blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
    return blobs;
  }

  stage(files: readonly string[]): void {
    this.run(['update-index', '-z', '--stdin'], files.map((file) => `${path.relative(this.top, file)}\0`).join(''));
  }

  private diff(...args: string[]): Change[] {
    const output = this.text('diff', '--raw', '-z', '--no-abbrev', '--find-renames', '--no-relative', ...args, '--');
    return [...output.matchAll(RAW_ENTRY)]
      .filter(([, , newMode]) => isRegular(newMode))
      .map(([, oldMode, , oldBlob, newBlob, name]) => ({
        file: path.join(this.top, name),
        oldBlob: isRegular(oldMode) ? oldBlob : undefined,
        newBlob,
      }));
  }

  private text(...args: string[]): string {
    return this.run(args).toString();
  }

  /** For a question whose answer may be no. */
  private attempt(args: string[]): string {
    return spawnSync('git', args, { cwd: this.top, encoding: 'utf8' }).stdout.trim();
  }

  private run(args: string[], input = ''): Buffer {
    const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: this.top, input, maxBuffer: 2 ** 31 });
    if (status === 0) return stdout;
    throw new InputError(
      `git: ${stderr?.toString().trim().split('\n')[0] || `it could not be run: ${causeOf(error)}`}`,
    );
  }
}
