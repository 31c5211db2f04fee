// /test/unit/ignores.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines, placesIn, STRICT, wordsIn, workspaceOf } from '../support/engine.js';

const linesWithFindings = (path, rows, settings = STRICT) =>
  placesIn(path, lines(...rows), settings).map((place) => Number.parseInt(place, 10));

describe('directives', () => {
  it.each([
    [['# weedz suppress(other-tool, file/*)', '# weedz', '# weedz'], [3]],
    [['# suppress(file/phrase)', '# weedz'], [2]],
    [['a = "suppress(file/spelling_error)"', '# weedz'], [2]],
    [['# Write `polysquare:disable` here.', '# weedz'], [2]],
    [['# polysquare:disable file/spelling_error', '# weedz', '# polysquare:enable', '# weedz'], [4]],
    [['# polysquare:disable because of reasons', '# weedz', '# polysquare:enable file/phrase', '# weedz'], []],
    [['# weedz Kelpish', '', '# polysquare:words kelpish'], [1]],
    [['# cSpell:ignore weedz, kelpish', '# weedz kelpish'], []],
    [['# cspell:disable', '# weedz', '# cspell:enable', '# cspell:disable-next-line', '# weedz', '# weedz'], [6]],
    [['# weedz kelpish codespell:ignore weedz'], [1]],
  ])('%j leaves lines %j', (rows, left) => expect(linesWithFindings('a.py', rows)).toEqual(left));

  it("leaves other checks on under a peer's directive", () => {
    expect(placesIn('a.py', '# cspell:disable\na = 1 \n')).toEqual(['2 trailing_whitespace']);
  });

  it.each([
    ['a.md', '[//]: # (polysquare:words weedz)'],
    ['a.rst', '.. polysquare:words weedz'],
    ['a.html', '<!-- polysquare:words weedz -->'],
  ])('works in %s', (path, directive) => expect(linesWithFindings(path, [directive, '', 'A weedz.'])).toEqual([]));

  it('reports those of ours that are idle', () => {
    const text = lines(
      'a = 1  # suppress(file/trailing_whitespace) ',
      '',
      '# suppress(file/phrase)',
      '# suppress(E501) cspell:disable-line',
      '# polysquare:words weedz kelpish',
      '# weedz',
    );
    expect(placesIn('a.py', text, {}, { reportUnused: true })).toEqual(['3 unused_ignore', '5 unused_ignore']);
  });
});

describe('expressions', () => {
  it.each(['(?i)SKIP \\w+', '\\Askip \\w+', '(?P<w>s)kip \\w+\\Z', '(?x) skip \\s \\w{,9} # a comment'])(
    '%s hides its match',
    (pattern) => {
      expect(wordsIn('a.py', lines('# skip weedz', '# kelpish'), { ...STRICT, blockRegexps: [pattern] })).toEqual([
        'kelpish',
      ]);
    },
  );

  it('hides a block for all checks, and gives a notice for one that is not closed', () => {
    const settings = { ignoreBlocks: [{ open: '^<<', close: '^>>' }] };
    const workspace = workspaceOf({ 'a.txt': lines('<<', 'a ', '>>', '<<', 'b ') }, settings);
    expect(workspace.findingsIn('a.txt')).toMatchObject([{ line: 5 }]);
    expect(workspace.files.get('a.txt').summary.notices).toMatchObject([{ line: 4 }]);
  });

  it('filters whole words', () => {
    expect(
      wordsIn('a.md', 'An h2, a weedz.\n', { ...STRICT, spelling: { strict: true, filters: ['^h\\d$'] } }),
    ).toEqual(['weedz']);
  });
});
