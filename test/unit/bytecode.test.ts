// /test/unit/bytecode.test.ts
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { bytecodeFileOf, compileFromBytecode, loadBundle } from '../../src/cli/bytecode.js';
import { Folder, ROOT } from '../support/folder.js';

const LOADER = JSON.stringify(path.join(ROOT, 'dist/bytecode.cjs'));

/** This process has flags of its own, so a plain one is asked. */
const inPlainNode = (code, ...args) => execFileSync(process.execPath, ['-e', code, ...args]);

function recorded() {
  const bundle = new Folder({ 'tide.cjs': 'module.exports = { level: () => 1 };\n' }).path('tide.cjs');
  const bytecode = inPlainNode(`process.stdout.write(require(${LOADER}).recordBytecode(process.argv[1]))`, bundle);
  writeFileSync(bytecodeFileOf(bundle), bytecode);
  return bundle;
}

function rewrite(file, from, to) {
  writeFileSync(file, readFileSync(file, 'latin1').replace(from, to), 'latin1');
}

it('the Node that built the commands accepts their bytecode', () => {
  const code = `console.log(require(${LOADER}).compileFromBytecode(process.argv[1]).cachedDataRejected)`;
  expect(String(inPlainNode(code, path.join(ROOT, 'dist/cli.cjs')))).toBe('false\n');
});

it.each([
  [
    'another Node',
    (bundle) => rewrite(bytecodeFileOf(bundle), `"node":"${process.versions.node}"`, '"node":"20.0.0"'),
    1,
  ],
  ['another processor', (bundle) => rewrite(bytecodeFileOf(bundle), `"${process.arch}"`, '"mips"'), 1],
  ['damage', (bundle) => rewrite(bytecodeFileOf(bundle), 'level', 'lever'), 1],
  ['a bundle that has changed', (bundle) => rewrite(bundle, '1', '2'), 2],
])('with %s, the source runs in place of the bytecode', (_cause, spoil, level) => {
  const bundle = recorded();
  expect(compileFromBytecode(bundle)).toBeDefined();
  spoil(bundle);
  expect(compileFromBytecode(bundle)).toBeUndefined();
  expect(loadBundle(bundle).level()).toBe(level);
});
