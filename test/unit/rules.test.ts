// /test/unit/rules.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { globsFor } from '../../src/settings/disk/migration/path-expressions.js';
import { matchGlobs } from '../../src/settings/globs.js';
import { compileRulePattern } from '../../src/settings/patterns.js';
import { findingsOf, fixed, lines, only, placesIn, workspaceOf } from '../support/engine.js';

const rules = (...all) => ({ whitelist: ['team/*'], rules: all.map((rule, at) => ({ name: `team/r${at}`, ...rule })) });

it.each([
  ['[😀😁]', '😎😁', ['😁']],
  ['^.$', '😎', ['😎']],
  ['\\u{1f60e}', 'u😎', ['😎']],
  ['\\bber\\b', 'über ber berühmt', ['ber']],
  ['\\büber\\b', 'darüber über', ['über']],
  ['\\Bber', 'über ber', ['ber']],
  ['\\bTODO\\b', '这是TODO事项', ['TODO']],
  ['\\"a\\-b\\_{c}]', '"a-b_{c}]', ['"a-b_{c}]']],
  ['\\ud83d[\\ude00-\\ude4f]', '😎', ['😎']],
  ['[\\w-.]+', 'a-b.c', ['a-b.c']],
  ['[\\w-.]+\\u{1f60e}', 'a-b😎', ['a-b😎']],
  ['[.-\\s\\p{L}-_]+.', 'é-_😎', ['é-_😎']],
])('the expression %s finds in %j: %j', (source, text, found) => {
  expect(text.match(compileRulePattern(source).regex)?.slice()).toEqual(found);
});

describe('a fix from a rule', () => {
  it.each([
    ['a.py', 'def hail():\n    """Say “ahoy”"""\n', { match: '”', in: 'prose', replace: '"' }],
    ['a.c', '/* Takes * or a name. */\nint a;\n', { match: ' or ', in: 'comments', replace: '/' }],
    ['a.c', '// Ends with a stop.\nint a;\n', { match: ' a stop', in: 'comments', replace: '\nb' }],
    ['a.js', 'a = b / x / c;\nd = 1;\n', { match: ' x ', in: 'code', replace: '' }],
    ['a.sh', 'cat <<END\nENDS\nrm a\nEND\n', { match: 'ENDS', in: 'strings', replace: 'END' }],
    ['a.rs', '/* See the glob. */\nfn a() {}\n', { match: 'the glob', in: 'comments', replace: 'src/*' }],
    ['a.c', '// Ends in a stroke\nint a;\n', { match: 'a stroke', in: 'comments', replace: '\\' }],
    ['a.xml', '<a><!-- Tide — low --></a>\n', { match: '—', in: 'comments', replace: '--' }],
    ['a.py', '"""Look in the home folder."""\n', { match: 'the home', in: 'prose', replace: 'C:\\Users' }],
    ['a.md', 'Some text.\n\nFENCE\n\nMore text.\n', { match: 'FENCE', in: 'prose', replace: '```' }],
  ])('is withheld in %s with %j', (path, text, rule) => {
    const [finding] = findingsOf({ [path]: text }, rules(rule));
    expect([finding.fix, finding.unsafeFix, finding.noFixReason]).toEqual([
      undefined,
      undefined,
      expect.stringContaining('break'),
    ]);
  });

  it.each([
    ['a.py', 'a = f"The grey {grey} {b.grey:>3}", "%(grey)s"\n'],
    ['a.sh', 'echo "The grey $grey $is_grey"\n'],
    ['a.rs', 'println!("The grey {grey}");\n'],
    ['a.pl', 'use strict;\nprint "The grey @grey";\n'],
  ])('leaves the placeholders in the strings of %s, and makes none', (path, text) => {
    const replaced = (replace) => fixed(path, text, rules({ match: 'grey', in: 'strings', replace }));
    expect([replaced('gray'), replaced('{hue}')]).toEqual([text.replace('grey', 'gray'), text]);
  });

  it('is made beside one that is withheld', () => {
    const settings = rules({ match: '”', in: 'prose', replace: '"' });
    expect(fixed('a.py', '"""Say ahoy” and ahoy”"""\n', settings)).toBe('"""Say ahoy" and ahoy”"""\n');
  });

  it('is withheld if it breaks the file together with that of another rule', () => {
    const settings = rules(
      { match: 'star', in: 'comments', replace: '*' },
      { match: 'slash', in: 'comments', replace: '/' },
    );
    expect(fixed('a.c', '/* A starslash b. */\n', settings)).toBe('/* A *slash b. */\n');
  });
});

it('a phrase does not end its comment either', () => {
  const text = '/* The sail is red today. */\n';
  expect(fixed('a.c', text, { phrases: { 'is red': 'is */ tan' } })).toBe(text);
});

it.each([
  [lines('<<<<<<<<<<<< HEAD', 'a', '============', 'b', '>>>>>>>>>>>> other'), [1]],
  [lines('a', '=======', 'b', '>>>>>>> other'), [2]],
  ...['Stashed changes', 'parent of 1a2b3c4 (Add tides)', '1a2b3c4... Add tides'].map((label): [string, number[]] => [
    lines('a', '=======', 'b', `>>>>>>> ${label}`),
    [2],
  ]),
  [lines('<<<<<<<<<<<< HEAD', 'a', '=======', 'b', '>>>>>>>>>>>> other'), []],
  [lines('Title', '=======', '', '>>>>>>> A reply that is quoted deeply.'), []],
])('conflict markers in %j are reported on the lines %j', (text, found) => {
  expect(placesIn('a.txt', text, only('file/conflict_marker'))).toEqual(found.map((line) => `${line} conflict_marker`));
});

it('overrides share the rules around them, and the names of all checks', () => {
  const overrides = ['a', 'b'].map((name) => ({ files: [name], rules: [{ name: `team/${name}`, match: name }] }));
  const { linter } = workspaceOf({}, { ...rules({ match: 'x' }), overrides });
  const [a, b] = ['a/x.md', 'b/x.md'].map((path) => linter.profileFor(path));
  expect([...a.enabled, ...b.enabled]).toEqual(['team/r0', 'team/a', 'team/r0', 'team/b']);
  expect(a.checks[0]).toBe(b.checks[0]);
  expect(a.checkNames).toBe(b.checkNames);
});

describe('headers', () => {
  const header = (more) => ({
    ...only('headerblock/*'),
    header: { layout: 'plain', notice: 'Copyright {holder}\nMIT', ...more },
  });
  const named = header({ holder: 'Harbour' });

  it.each(['plain', 'path'])('{holder} accepts any holder in the %s layout, but not none', (layout) => {
    const isClean = (holder) =>
      placesIn('a.py', `# /a.py\n#\n# Copyright${holder}\n# MIT\n`, header({ layout })).length === 0;
    expect([' Buoy Works, Inc.', ' 3 Masts', ' .NET Crew', ''].map(isClean)).toEqual([true, true, true, false]);
  });

  it('a fix writes header.holder, and without that there is none', () => {
    expect(fixed('a.py', 'x = 1\n', named)).toBe('# Copyright Harbour\n# MIT\n\nx = 1\n');
    expect(findingsOf({ 'a.py': 'x = 1\n' }, header())[0].noFixReason).toContain('header.holder');
  });

  it.each([
    '/*\n * Copyright Harbour\n * MIT\n */\n\n',
    '/**\n * Copyright Harbour\n * MIT\n */\n\n',
    '/*\n Copyright Harbour\n MIT\n*/\n\n',
    '/* Copyright Harbour */\n/* MIT */\n\n',
  ])("a new one takes the style of its language's others: %j", (usual) => {
    const others = { 'b.kt': `${usual}b\n`, 'c.kt': `${usual}c\n`, 'd.kt': '// Copyright Harbour\n// MIT\n' };
    expect(fixed('a.kt', 'a\n', named, others)).toBe(`${usual}a\n`);
    expect(fixed('a.go', 'a\n', named, others)).toMatch(/^\/\/ /);
    expect(fixed('a.kt', 'a\n', header({ holder: 'Harbour', style: 'line' }), others)).toMatch(/^\/\/ /);
  });

  it.each(['/* Copyright Harbour\n * MIT\n */\n', '/********\n * Copyright Harbour\n * MIT\n ********/\n'])(
    'a new one is a plain block where the others are %j',
    (usual) => {
      expect(fixed('a.kt', 'a\n', named, { 'b.kt': `${usual}b\n` })).toBe(
        '/*\n * Copyright Harbour\n * MIT\n */\n\na\n',
      );
    },
  );

  it.each([
    ['a.go', '/*\n * Copyright Harbour\n * MIT\n */\n\na\n'],
    ['a.hs', '{-\n Copyright Harbour\n MIT\n-}\n\na\n'],
    ['a.py', '# Copyright Harbour\n# MIT\n\na\n'],
  ])('style: block gives %s a block comment, if it has one', (path, text) => {
    expect(fixed(path, 'a\n', header({ holder: 'Harbour', style: 'block' }))).toBe(text);
  });
});

it.each([
  '^lib/',
  '\\.(md|txt)$',
  'old',
  '^(lib/.*\\.md|a\\.txt)$',
  '(?x)^(\n  a.txt|  # a list\n  lib/old/.*\n)$',
  '^.*/old/',
  '^lib/[^/]+\\.mdx?$',
  '(^|/)b\\.md$',
  '^$',
])("pre-commit's expression %j becomes globs for the same files", (source) => {
  const paths = ['a.txt', 'b.md', 'lib/b.md', 'lib/old/c.md', 'lib/d.py', 'x/lib/a.txt', 'golden/e.py', 'lib/ab.mdx'];
  const expression = new RegExp(source.replace(/\(\?x\)|#.*|\s/g, ''));
  expect(paths.filter(matchGlobs(globsFor(source)))).toEqual(paths.filter((path) => expression.test(path)));
});
