// /src/project/git/repository.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../text/errors.js';
import { causeOf, isFile, relativePath } from '../files/io.js';
import { attributesOf } from './attributes.js';
import { gitProgram, gitTopOf } from './command.js';
import { lfsObjectOf } from './lfs.js';

/** A regular file that differs from a commit. Blobs are named by their ids. */
export interface Change {
  file: string;
  /** Absent for a new file. */
  oldBlob?: string;
  newBlob?: string;
}

export interface Blob {
  stored: Buffer;
  /** Whether a checkout would change more than its line ends. */
  isConverted: boolean;
  /** The content as a checkout would have it, apart from line ends. Gives nothing if Git LFS has not downloaded it. */
  checkOut(): Buffer | undefined;
}

const TEMPORARY_INDEX = /^next-index-\d+\.lock$/;
const RAW_ENTRY = /:(\d+) (\d+) (\w+) (\w+) (?:[RC]\d*\0[^\0]*|\w+)\0([^\0]*)\0/g;
const CONVERSIONS = ['filter', 'working-tree-encoding', 'ident'];
const isRegular = (mode: string): boolean => mode.startsWith('100');

/** The git commands that we need. No shell is involved, and no name is taken for an option or a glob. */
export class Repository {
  readonly top: string;
  private readonly env: NodeJS.ProcessEnv;
  private lfsStorage: string | undefined;

  constructor(cwd: string) {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    // A hook in a linked worktree has only the first of these, with which git takes any folder for the top.
    const top = GIT_WORK_TREE ? undefined : gitTopOf(cwd);
    this.env = { ...process.env, GIT_DIR: top ? undefined : GIT_DIR };
    this.top = top ?? cwd;
    this.top = path.resolve(this.top, this.text('rev-parse', '--show-cdup').trim());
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
    const changes = base ? this.diff(base) : [];
    // Git does not look at the files that it was told to take as unchanged.
    const unwatched = this.text('ls-files', '-z', '-v', '--stage').matchAll(
      /(?<=^|\0)[a-zS] 100\d+ (\w+) 0\t([^\0]*)/g,
    );
    const listed = new Set([...changes, ...untracked].map(({ file }) => file));
    const hidden = [...unwatched].map(([, oldBlob, name]) => ({ file: path.join(this.top, name), oldBlob }));
    return [...changes, ...untracked, ...hidden.filter(({ file }) => !listed.has(file))];
  }

  /** Reads some blobs at once, and runs no filter yet. */
  blobsOf(wanted: readonly { file: string; id: string }[]): Blob[] {
    if (wanted.length === 0) return [];
    const names = wanted.map(({ file }) => relativePath(this.top, file));
    const attributes = attributesOf(this.top, names, true);
    const blobs = this.readBlobs(wanted.map(({ id }) => id));
    return wanted.map(({ id }, at) => {
      const stored = blobs.get(id) ?? Buffer.alloc(0);
      const isConverted = CONVERSIONS.some((name) => (attributes.get(names[at])?.[name] ?? 'unset') !== 'unset');
      return { stored, isConverted, checkOut: () => (isConverted ? this.convert(names[at], id, stored) : stored) };
    });
  }

  /** The filter of Git LFS would download what it lacks, so its storage is read directly. */
  private convert(name: string, id: string, stored: Buffer): Buffer | undefined {
    const object = lfsObjectOf(stored);
    if (!object) return this.run(['cat-file', '--filters', `--path=${name}`, id]);
    this.lfsStorage ??= path.resolve(
      this.top,
      this.attempt(['rev-parse', '--git-common-dir']),
      this.attempt(['config', 'lfs.storage']) || 'lfs',
    );
    const file = path.join(this.lfsStorage, object);
    return isFile(file) ? readFileSync(file) : undefined;
  }

  private readBlobs(ids: readonly string[]): Map<string, Buffer> {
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
    const names = files.map((file) => `${path.relative(this.top, file)}\0`).join('');
    const args = ['update-index', '--add', '--remove', '-z', '--stdin'];
    this.run(args, names);
    const pending = this.pendingIndex();
    if (pending) this.run(args, names, { ...this.env, GIT_INDEX_FILE: pending });
  }

  /** `git commit PATH` gives its hook a temporary index. The real one waits in a lock file until the commit is made. */
  private pendingIndex(): string | undefined {
    const given = path.resolve(this.top, this.env.GIT_INDEX_FILE ?? '');
    const pending = path.join(path.dirname(given), 'index.lock');
    return TEMPORARY_INDEX.test(path.basename(given)) && isFile(pending) ? pending : undefined;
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
    return spawnSync(gitProgram(), args, { cwd: this.top, env: this.env, encoding: 'utf8' }).stdout.trim();
  }

  private run(args: string[], input = '', env: NodeJS.ProcessEnv = this.env): Buffer {
    const { error, status, stdout, stderr } = spawnSync(gitProgram(), args, {
      cwd: this.top,
      env,
      input,
      maxBuffer: 2 ** 31,
    });
    if (status === 0) return stdout;
    throw new InputError(
      `git: ${stderr?.toString().trim().split('\n')[0] || `it could not be run: ${causeOf(error)}`}`,
    );
  }
}
