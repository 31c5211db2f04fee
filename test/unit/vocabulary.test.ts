// /test/unit/vocabulary.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Vocabulary } from '../../src/engine/vocabulary/vocabulary.js';
import { findingsOf, lines, only, workspaceOf } from '../support/engine.js';

const nameOf = (number) => `gauge_${String(number).replace(/\d/g, (digit) => 'bcdfghjklm'[digit])}`;
const namesUpTo = (count) => Array.from({ length: count }, (_, number) => nameOf(number));

describe('a vocabulary', () => {
  it('is worn out once most of many entries count nothing', () => {
    const { linter } = workspaceOf({});
    const { words } = linter.inspect(linter.classify('a.py', ''));
    const vocabulary = new Vocabulary();
    const fileCounts = vocabulary.add({ ...words, codeSymbols: { text: `${namesUpTo(100_100).join(' ')} ` } });
    expect([vocabulary.usage().hasSymbol(nameOf(99_999)), vocabulary.isWornOut]).toEqual([true, false]);
    vocabulary.remove(fileCounts);
    expect([vocabulary.usage().hasSymbol(nameOf(99_999)), vocabulary.isWornOut]).toEqual([false, true]);
  });

  it('stops suggesting a word that the project no longer uses', () => {
    const workspace = workspaceOf({
      'a.md': 'The zolrbaquent is shut.\n',
      'b.py': 'zorlbaquent = open_zorlbaquent()  # A zorlbaquent.\n',
    });
    expect(workspace.findingsIn('a.md')).toMatchObject([{ suggestions: ['zorlbaquent'] }]);
    workspace.update('b.py', 'gate = 1\n');
    expect(workspace.findingsIn('a.md')).toEqual([]);
  });

  it('lists a word once, and not for being counted twice during an edit', () => {
    const texts = { 'a.md': 'A zorlbaquent. '.repeat(3), 'b.md': 'A zindlewharfe. '.repeat(5) };
    const workspace = workspaceOf(texts);
    for (const name of ['a.md', 'b.md', 'a.md', 'b.md']) {
      workspace.flush();
      workspace.update(name, name === 'a.md' ? texts[name] : '');
      workspace.update(name, texts[name]);
    }
    workspace.flush();
    const usage = workspace.vocabulary.usage();
    expect([11, 12].map((length) => usage.wordsOn('z'.charCodeAt(0), length))).toEqual([[], ['zindlewharfe']]);
  });
});

it.each([
  [100, 1],
  [5100, 0],
])('a stale reference in a file of %i names gives %i findings', (count, expected) => {
  const files = {
    'a.py': lines('# Call read_gauge_at_pier first.', ...namesUpTo(count)),
    'b.py': 'def read_gauges_at_pier(): pass\n',
  };
  expect(findingsOf(files, only('file/stale_reference'))).toHaveLength(expected);
});
