// /test/unit/fix-loop.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { fixUntilStable, repairsFrom } from '../../src/engine/fixes/fix-loop.js';
import { lines, workspaceOf } from '../support/engine.js';

const all = (_path, findings) => findings;
const summaryOf = ({ source, fixed }) => [source, fixed.map((each) => `${each.line}:${each.column} ${each.fixed}`)];

describe('the passes of a fix run', () => {
  it('go on until nothing is left, and leave the new findings in the workspace', () => {
    const text = lines('The gate is red now.', '', 'We measure the hieght of the water.');
    const workspace = workspaceOf({ 'a.md': text }, { phrases: { 'is red': 'is tan', 'is tan': 'is blue' } });
    const repair = fixUntilStable(workspace, ['a.md'], () => text).get('a.md');
    expect(summaryOf(repair)).toEqual([
      text.replace('red', 'blue').replace('hieght', 'height'),
      ['1:10 true', '1:10 true', '3:16 true'],
    ]);
    expect(workspace.findingsIn('a.md')).toEqual([]);
  });

  it('end though two fixes undo each other', () => {
    const text = 'The gate is red now.\n';
    const workspace = workspaceOf({ 'a.md': text }, { phrases: { 'is red': 'is tan', 'is tan': 'is red' } });
    expect(fixUntilStable(workspace, ['a.md'], () => text).get('a.md').source).toMatch(/^The gate is (red|tan) now/);
  });

  it('report a fix that had to wait once, and at its first place', () => {
    const text = 'It is red to the the gate. It is red to the the gate.\n';
    const workspace = workspaceOf({ 'a.md': text }, { phrases: { 'red to the the': 'near to the the' } });
    const before = workspace.findingsIn('a.md');
    const { source, fixed } = fixUntilStable(workspace, ['a.md'], () => text).get('a.md');
    expect(source).toBe('It is near to the gate. It is near to the gate.\n');
    expect(fixed).toEqual(before.map((finding) => ({ ...finding, fixed: true })));
  });

  it('change only what is selected, and no file that is clean or cannot be read', () => {
    const files = { 'a.py': 'x = 1 \ny = 2 \n', 'hidden.py': 'x = 1 \n', 'gone.py': 'x = 1\ny = 2 \n', 'clean.py': '' };
    const reads = [];
    const read = (path) => {
      reads.push(path);
      return path === 'gone.py' ? undefined : files[path];
    };
    const select = (_path, findings, text) => findings.filter(({ line }) => text().split('\n')[line - 1][0] === 'y');
    const repairs = fixUntilStable(workspaceOf(files), Object.keys(files), read, select);
    expect([...repairs].map(([path, { source }]) => [path, source])).toEqual([['a.py', 'x = 1 \ny = 2\n']]);
    expect(reads).not.toContain('clean.py');
  });
});

it('a rename edits each file with its own edits, and the other fixes keep their first places', () => {
  const files = { 'a.py': 'def read_recieved(): pass \n', 'b.py': 'total = read_recieved()\n' };
  const workspace = workspaceOf(files);
  const editAt = (path, column) => ({ path, line: 1, column, endLine: 1, endColumn: column + 13, text: 'read_sent' });
  const rename = { edits: [editAt('a.py', 5), editAt('b.py', 9)], moves: [] };
  const drafts = repairsFrom([rename], workspace, (path) => files[path], all);
  const repairs = fixUntilStable(workspace, Object.keys(files), (path) => files[path], all, drafts);
  expect(summaryOf(repairs.get('a.py'))).toEqual(['def read_sent(): pass\n', ['1:10 true', '1:26 true']]);
  expect(repairs.get('b.py').source).toBe('total = read_sent()\n');
});
