// /test/unit/edges.test.ts
//
// Each case stands at a limit at which a small slip in the code would show nowhere else.
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { Vocabulary } from '../../src/engine/vocabulary/vocabulary.js';
import { entriesFor, selectOutsideBaseline } from '../../src/project/scope/baseline.js';
import { selectChangedLines } from '../../src/project/scope/changed-lines.js';
import { mayBeTypoInCode } from '../../src/spelling/extract/screen.js';
import { listOf, NO_WORDS } from '../../src/spelling/usage/word-lists.js';
import { workspaceOf } from '../support/engine.js';

const at = (line, word, endLine = line) => ({ check: 'file/spelling_error', line, endLine, word });

it('an entry of the baseline hides one finding, also where a later matcher would fit it again', () => {
  const select = selectOutsideBaseline(entriesFor('a', [at(1, 'tiem')], 'tiem\n'));
  expect(select('a', [at(1, 'tiem'), at(2, 'tiem')], () => 'tiem\nnew tiem\n')).toEqual([at(2, 'tiem')]);
  expect(select('a', [at(1, 'tiem'), at(1, 'tiem')], () => 'tiem\n')).toHaveLength(1);
});

it('a finding over two lines is new if either of them is', () => {
  const repository = { blobsOf: (all) => all.map(() => ({ checkOut: () => Buffer.from('a\nb\nc\nd\n') })) };
  const select = selectChangedLines(new Map([['a', { file: 'a', id: '1' }]]), [], repository, undefined);
  const findings = [at(1, 'x', 2), at(2, 'x', 3), at(3, 'x', 4)];
  expect(select('a', findings, () => 'a\nB\nc\nd\n')).toEqual(findings.slice(0, 2));
});

it('the screen for code takes two edits only in a long word', () => {
  const { lexicon } = workspaceOf({}).linter.profileFor('');
  const words = ['ebtwene', 'bewtene', 'infromatoin', 'bewteen'];
  expect(words.map((word) => mayBeTypoInCode(word, lexicon))).toEqual([false, false, true, true]);
});

it('all scores are renewed when the length of the prose changes, and else only some', () => {
  const vocabulary = new Vocabulary();
  const add = (count) => vocabulary.add({ ...NO_WORDS, prose: listOf(['tide'], [count]) });
  add(1024);
  vocabulary.takeChanges();
  add(1);
  expect(vocabulary.takeChanges()).toEqual(new Set());
  add(1024);
  expect(vocabulary.takeChanges()).toBeUndefined();
});
