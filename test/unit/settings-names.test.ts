// /test/unit/settings-names.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { isSettingsFile, manifestNameOf, SETTINGS_NAMES } from '../../src/text/settings-names.js';

it.each(SETTINGS_NAMES)('%s is either all settings or a manifest, in any folder', (name) => {
  for (const path of [name, `docs/${name}`]) expect(isSettingsFile(path)).toBe(manifestNameOf(path) === undefined);
});

it.each(['my-package.json', 'package.json/notes.md', 'polysquare.md', '.polysquarerc.d/notes.md'])(
  '%s is neither',
  (path) => expect([isSettingsFile(path), manifestNameOf(path)]).toEqual([false, undefined]),
);

it.each(['.polysquarerc.base.json', 'polysquare.config.shared.js', '_typos.toml'])('%s holds settings too', (path) =>
  expect(isSettingsFile(path)).toBe(true),
);
