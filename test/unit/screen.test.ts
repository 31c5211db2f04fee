// /test/unit/screen.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { mayBeTypoInCode } from '../../src/spelling/extract/screen.js';
import { workspaceOf } from '../support/engine.js';

it('the screen for code takes two edits from the eighth letter on', () => {
  const { lexicon } = workspaceOf({}).linter.profileFor('');
  expect(['porbelm', 'porbelms'].map((word) => mayBeTypoInCode(word, lexicon))).toEqual([false, true]);
});
