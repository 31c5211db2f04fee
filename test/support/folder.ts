// /test/support/folder.ts
//
// See /LICENSE for Copyright information

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = path.join(import.meta.dirname, '../..');
export const LINT = 'polysquare-lint';
export const STYLE = 'polysquare-generic-file-linter';
export const SPELL = 'spellcheck-linter';
export const POPULATE = 'polysquare-generic-file-linter-populate-cache';

export const scriptOf = (command) => path.join(ROOT, 'dist', `${command}.cjs`);
export const settingsFile = (settings) => ({ '.polysquarerc.json': `${JSON.stringify(settings)}\n` });

/** A project folder with a home of its own, removed when the test ends. */
export class Folder {
  constructor(files = {}) {
    this.home = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'polysquare-test-')));
    this.root = path.join(this.home, 'project');
    this.env = { PATH: process.env.PATH, HOME: this.home, TMPDIR: this.home };
    mkdirSync(this.root);
    this.write(files);
    onTestFinished(() => rmSync(this.home, { recursive: true, force: true, maxRetries: 5 }));
  }

  path(name) {
    return path.resolve(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  run(command, args = [], { cwd = '.', env = {}, ...rest } = {}) {
    const options = {
      cwd: this.path(cwd),
      env: { ...this.env, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...rest,
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, [scriptOf(command), ...args], options);
    if (/^\s+at .+:\d+:\d+\)?$/m.test(stderr)) throw new Error(`A stack trace: ${stderr}`);
    return { status, stdout, stderr };
  }

  lint(...args) {
    return this.run(LINT, args);
  }

  /** Each finding as `path:line`, followed by its word if it has one. */
  places(...args) {
    const { status, stdout, stderr } = this.lint('--format', 'json', ...args);
    if (status > 1) throw new Error(stderr);
    const findings = stdout
      .split('\n')
      .filter(Boolean)
      .map((row) => JSON.parse(row));
    return findings.map(({ path: name, line, word }) => `${name}:${line}${word ? ` ${word}` : ''}`);
  }

  start(command, args) {
    const child = spawn(process.execPath, [scriptOf(command), ...args], { cwd: this.root, env: this.env });
    return { child, status: new Promise((resolve) => child.on('close', resolve)) };
  }

  git(...args) {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
    return execFileSync('git', [...identity, ...args], {
      cwd: this.root,
      env: this.env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }

  commit() {
    this.git('init', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--message=Work');
    return this;
  }
}
