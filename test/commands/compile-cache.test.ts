// /test/commands/compile-cache.test.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import nodeModule from 'node:module';
import { describe, expect, it } from 'vitest';
import { Folder, LINT } from '../support/folder.js';

describe.skipIf(nodeModule.enableCompileCache)('where Node has no compile cache', () => {
  const CODE = '../.cache/polysquare-lint/compiled-code';
  const project = () => new Folder({ 'a.py': '# Gives the hieght of the tide. \n' });

  it('a run from compiled code gives what a run from the source does', () => {
    const folder = project();
    const plain = folder.run(LINT, [], { env: { NODE_DISABLE_COMPILE_CACHE: '1' } });
    expect([plain.status, existsSync(folder.path(CODE))]).toEqual([1, false]);
    expect(folder.lint()).toEqual(plain);
    expect(existsSync(folder.path(CODE))).toBe(true);
    expect(folder.lint('--no-cache')).toEqual(plain);
  });

  it('damaged code is not run, and is replaced', () => {
    const folder = project();
    const first = folder.lint();
    const damaged = readFileSync(folder.path(CODE)).fill(7, 2000, 90_000);
    writeFileSync(folder.path(CODE), damaged);
    expect(folder.lint()).toEqual(first);
    expect(readFileSync(folder.path(CODE)).equals(damaged)).toBe(false);
  });

  it('the code of another Node is not run, and is replaced', () => {
    const folder = project().write({
      '../other.cjs': "Object.defineProperty(process, 'version', { value: 'v20.0.0' });",
    });
    folder.lint();
    const stored = () => readFileSync(folder.path(CODE));
    const first = stored();
    folder.lint();
    expect(stored().equals(first)).toBe(true);
    folder.run(LINT, [], { env: { NODE_OPTIONS: '--require ../other.cjs' } });
    expect(stored().equals(first)).toBe(false);
  });

  it('nothing is written for a user who keeps no stamps', () => {
    const folder = project();
    folder.lint('--no-cache');
    expect(existsSync(folder.path('../.cache'))).toBe(false);
  });
});
