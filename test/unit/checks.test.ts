// /test/unit/checks.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { CHECKS } from '../../checks/registry.js';
import { findingsOf, fixed } from '../support/engine.js';

it.each(CHECKS)('the documented example of $name holds', ({ name, example }) => {
  const settings = { whitelist: name === 'file/unused_ignore' ? [name, 'file/spelling_error'] : [name] };
  expect(findingsOf({ [example.path]: example.text }, settings).map(({ check }) => check)).toEqual([name]);
  expect(fixed(example.path, example.text, settings)).toBe(example.fixed ?? example.text);
});
