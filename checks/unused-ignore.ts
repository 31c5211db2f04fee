// /checks/unused-ignore.ts
//
// See /LICENSE for Copyright information

import type { Check } from './check.js';

/** It has no `inspect`: only the engine, which applies the ignores, can tell which of them hid nothing. */
export const unusedIgnore: Check = {
  name: 'file/unused_ignore',
  purpose: 'Every directive hides something, and every allowed word occurs. `--report-unused` switches it on.',
  reason: 'An ignore that has outlived its cause will hide the next real fault.',
  example: { path: 'tides.py', text: '# polysquare:words ebbtide\nx = 1\n' },
  presets: [],
};
