// /src/project/git/moves.ts
//
// Follows files through the moves that git shows, committed or staged.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '../files/io.js';
import { askGit, gitTopOf, runGit } from './command.js';

/** A file is seldom moved more often than this before its baseline is updated. */
const MAX_MOVES = 20;
const RENAMES = ['-z', '--name-status', '--find-renames', '--diff-filter=R', '--no-relative'];

/** All paths start at the project root. */
export class Moves {
  private readonly top: string | undefined;
  /** The moves of each commit that has been asked about. The empty name stands for what is not committed. */
  private readonly byCommit = new Map<string, Map<string, string>>();
  private readonly followed = new Map<string, string | undefined>();

  constructor(private readonly root: string) {
    this.top = gitTopOf(root);
  }

  isGone(key: string): boolean {
    return !existsSync(path.resolve(this.root, key));
  }

  /** Where a file that is gone lies now. Git pairs each old file with one new file only, so a copy is never it. */
  pathNow(key: string): string | undefined {
    if (!this.followed.has(key)) this.followed.set(key, this.top && this.follow(key, this.top));
    return this.followed.get(key);
  }

  private follow(key: string, top: string): string | undefined {
    let name: string | undefined = relativePath(top, path.resolve(this.root, key));
    for (let count = 0; name !== undefined && count < MAX_MOVES; count++) {
      if (existsSync(path.join(top, name))) return relativePath(this.root, path.join(top, name));
      name = this.next(name, top);
    }
    return undefined;
  }

  private next(name: string, top: string): string | undefined {
    const known = [this.movesIn('', top), ...this.byCommit.values()].find((moves) => moves.has(name));
    if (known) return known.get(name);
    const commit = runGit(top, ['log', '-1', '--no-show-signature', '--format=%H', '--', name])?.trim();
    return commit ? this.movesIn(commit, top).get(name) : undefined;
  }

  private movesIn(commit: string, top: string): Map<string, string> {
    const known = this.byCommit.get(commit);
    if (known) return known;
    const fields = askGit(top, ['diff', ...RENAMES, ...(commit ? [`${commit}^`, commit] : ['--cached']), '--']) ?? [];
    const moves = new Map<string, string>();
    for (let at = 0; at < fields.length; at += 3) moves.set(fields[at + 1], fields[at + 2]);
    this.byCommit.set(commit, moves);
    return moves;
  }
}
