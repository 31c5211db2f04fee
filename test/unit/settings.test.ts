// /test/unit/settings.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { matchGlobs } from '../../src/settings/globs.js';
import { withFlags } from '../../src/settings/settings.js';
import { validateSettings } from '../../src/settings/validate.js';
import { workspaceOf } from '../support/engine.js';

const checksFor = (path, settings) =>
  [...workspaceOf({}, settings).linter.profileFor(path).enabled].map((name) => name.split('/')[1]);

describe('validation', () => {
  it.each([
    [{ spelling: { wordlist: [] } }, 'unknown setting "spelling.wordlist"; the nearest is "wordLists"'],
    [
      { overrides: [{ files: [], blaclist: [] }] },
      'unknown setting "overrides.0.blaclist"; the nearest is "blacklist"',
    ],
    [{ languages: { 'a/b': { lines: [] } } }, 'unknown setting "languages.a/b.lines"; the nearest is "line"'],
    [{ constructor: 1 }, 'unknown setting "constructor"'],
    [{ exclude: 'gen' }, '"exclude" must be of type array'],
    [{ preset: 'loud' }, '"preset" must be recommended or polysquare'],
    [{ phrases: { a: 1 } }, '"phrases.a" must be of type string or null'],
    [{ header: { notice: ' ' } }, '"header.notice" must not be empty'],
    [{ ignoreBlocks: [{ open: 'a' }] }, '"ignoreBlocks.0": it does not have required property "close"'],
    [[], 'the settings must be of type object'],
  ])('refuses %j', (settings, message) => expect(() => validateSettings(settings, 'rc')).toThrow(`rc: ${message}`));

  it('names a wrong check or expression in an override that no file has matched', () => {
    expect(() => checksFor('a', { overrides: [{ files: ['b'], whitelist: ['file/frase'] }] })).toThrow(
      'the nearest is file/phrase',
    );
    expect(() => checksFor('a', { overrides: [{ files: ['b'], blockRegexps: ['[a'] }] })).toThrow(
      'the expression [a is not valid',
    );
  });
});

describe('the choice of checks', () => {
  it('follows the preset, and a header setting', () => {
    expect(checksFor('a', {})).toEqual([
      'newline_last_char',
      'trailing_whitespace',
      'spelling_error',
      'phrase',
      'stale_reference',
      'identifier_spelling',
      'string_spelling',
      'wrong_word',
      'line_endings',
      'conflict_marker',
      'invisible_character',
    ]);
    expect(checksFor('a', { preset: 'polysquare' })).toHaveLength(7);
    expect(checksFor('a', { header: {} })).toContain('copyright');
  });

  it("adds an override's blacklist to the project's", () => {
    const settings = { blacklist: ['file/s*'], overrides: [{ files: ['old'], blacklist: ['file/phrase'] }] };
    expect(checksFor('old/a', settings)).toEqual([
      'newline_last_char',
      'trailing_whitespace',
      'identifier_spelling',
      'wrong_word',
      'line_endings',
      'conflict_marker',
      'invisible_character',
    ]);
    expect(checksFor('new/a', settings)).toContain('phrase');
  });

  it('lets flags win', () => {
    const settings = { blacklist: ['file/phrase'], overrides: [{ files: ['a'], whitelist: ['headerblock/*'] }] };
    expect(checksFor('a', withFlags(settings, { whitelist: ['file/phrase'] }))).toEqual(['phrase']);
  });
});

it.each([
  [['*.snap'], 'a/.b.snap', true],
  [['gen/'], 'a/gen/b', true],
  [['./gen/**'], 'a/gen/b', false],
  [['gen/**', '!gen/{a,b}.js'], 'gen/b.js', false],
])('the globs %j match %s: %s', (globs, path, matches) => expect(matchGlobs(globs)(path)).toBe(matches));
