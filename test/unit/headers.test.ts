// /test/unit/headers.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { extendedYears } from '../../checks/header/notice.js';
import { findingsOf, fixed, lines, NOTICE, only, placesIn, YEAR } from '../support/engine.js';

const HEADERS = only('headerblock/*');
const header = (path, mark) => lines(`${mark} /${path}`, mark, `${mark} ${NOTICE}`, '');
const withNotice = (notice, layout) => ({ ...only('headerblock/copyright'), header: { notice, layout } });

function expectFix(path, before, after, settings = HEADERS) {
  expect(fixed(path, before, settings)).toBe(after);
  expect(placesIn(path, after, settings)).toEqual([]);
}

describe('a valid header', () => {
  it.each([
    ['a.c', '/*', ' * /a.c', ' *', ` * ${NOTICE}`, ' */'],
    ['a.css', '/* /a.css */', '/* */', `/* ${NOTICE} */`],
    ['a.java', '/** /a.java', ' *', ` * ${NOTICE}. All rights reserved. */`],
    ['a.xml', '<?xml version="1.0"?>', '<!-- /a.xml', '', `     ${NOTICE} -->`],
    ['a.el', ';;; /a.el', ';;', `;; ${NOTICE}`],
    ['a.hs', '{- /a.hs', '', `   ${NOTICE}`, '-}'],
    ['a.bat', '@REM /a.bat', '@REM', `@REM ${NOTICE}`],
    ['a.py', '# /a.py', '#', `# ${NOTICE}`, '# pylint: disable=invalid-name'],
    ['a.go', '//go:build linux', '', '// /a.go', '//', `// ${NOTICE}`],
    ['a.json', '{}'],
    ['DICTIONARY', '# Our words'],
    ['a.rst', 'Title'],
    ['a.php', '<p>Markup comes first.</p>'],
  ])('%s', (path, ...rows) => expect(placesIn(path, lines(...rows), HEADERS)).toEqual([]));
});

describe('a missing header', () => {
  it('is reported once, by the first header check that is on', () => {
    expect(placesIn('a.py', 'x = 1\n', HEADERS)).toEqual(['1 filename']);
    expect(placesIn('a.py', 'x = 1\n', { ...HEADERS, blacklist: ['headerblock/filename'] })).toEqual(['1 desc_space']);
  });

  it.each([
    ['a.rb', '#', lines('#!/usr/bin/ruby', '# frozen_string_literal: true'), 'a = 1\n'],
    ['a.py', '#', lines('# Adds.', '# This file has the encoding: koi8-r'), 'a = 1\n'],
    ['a.bat', 'rem', '@ECHO OFF\n', 'exit\n'],
    ['Package.swift', '//', '// swift-tools-version:5.9\n', 'import A\n'],
    ['a.go', '//', '', lines('//go:build linux', '', 'package a')],
    ['a.go', '//', '', lines('// Package a adds.', 'package a')],
    ['a.rs', '//', '', lines('//! Adds.', '#![no_std]')],
    ['a.ts', '//', '', lines('/** Adds. */', 'export const a = 1;')],
    ['a.ts', '//', '', lines('// eslint-disable-next-line', 'var a;')],
    ['a.py', '#', '', '"""Adds."""\n'],
  ])('goes into %s without joining what is there', (path, mark, prologue, rest) => {
    expectFix(path, prologue + rest, prologue + header(path, mark) + rest);
  });

  it('is a block where the language has no line comment', () => {
    expectFix('a.css', 'a {}\n', lines('/* /a.css', ' *', ` * ${NOTICE}`, ' */', '', 'a {}'));
    expectFix(
      'a.html',
      '<!DOCTYPE html>\n<p>\n',
      lines('<!DOCTYPE html>', '<!-- /a.html', '', `     ${NOTICE}`, '-->', '', '<p>'),
    );
  });

  it('fits an empty file, a lone shebang and CRLF', () => {
    expectFix('a.py', '', header('a.py', '#').slice(0, -1));
    expectFix('a.sh', '#!/bin/sh', `#!/bin/sh\n${header('a.sh', '#').slice(0, -1)}`);
    expectFix('a.py', 'x = 1\r\n', `${header('a.py', '#')}x = 1\n`.replaceAll('\n', '\r\n'));
  });

  it.each([
    ['a*/b.css', 'a {}\n'],
    ['a--b.xml', '<a/>\n'],
    ['a\nimport os #.py', 'x = 1\n'],
  ])('is not written if the path %j would break out of the comment', (path, text) => {
    expect(placesIn(path, text, HEADERS)).toEqual(['1 filename']);
    expect(fixed(path, text, HEADERS)).toBe(text);
  });
});

describe('mending a header', () => {
  it('keeps the marks of a block', () => {
    expectFix(
      'a.c',
      '/* Adds. */\nint a;\n',
      lines('/* /a.c */', '/* */', '/* Adds. */', '/* */', `/* ${NOTICE} */`, 'int a;'),
    );
    expectFix(
      'a.c',
      lines('/* Adds', ' * numbers. */'),
      lines('/* /a.c', ' *', ' * Adds', ' * numbers.', ' *', ` * ${NOTICE} */`),
    );
    expectFix(
      'a.c',
      lines('/*', ' * Adds.', ' */'),
      lines('/*', ' * /a.c', ' *', ' * Adds.', ' *', ` * ${NOTICE}`, ' */'),
    );
  });

  it('leaves a notice that is not last where it is, and adds no second one', () => {
    const text = lines('# /a.py', '#', `# ${NOTICE}`, '#', '# Adds.');
    expect([placesIn('a.py', text, HEADERS), fixed('a.py', text, HEADERS)]).toEqual([['5 copyright'], text]);
  });

  it('gives a line in an empty block its star', () => {
    expectFix('a.c', lines('/* /a.c', ' *', ' */'), lines('/* /a.c', ' *', ` * ${NOTICE}`, ' */'));
  });

  it('keeps a first line that only starts like a path', () => {
    const text = fixed('a.py', '# /etc/hosts is read here\n', HEADERS);
    expect(text).toBe(lines('# /a.py', '#', '# /etc/hosts is read here', '#', `# ${NOTICE}`));
  });

  it('replaces a near miss, and keeps its years', () => {
    expectFix(
      'a.py',
      '# copyrigth (c) 2001-2004, Reef Ltd.\n',
      '# Copyright 2001-2004 Reef Ltd\n',
      withNotice('Copyright {year} Reef Ltd'),
    );
    expectFix('a.py', '# See LICENSE.md for copyright information.\n', `# ${NOTICE}\n`, only('headerblock/copyright'));
  });

  it.each([
    ['Copyright {year} Coastal Ltd', 'Copyright 2001 Coastel Ltd', 'another holder'],
    ['SPDX-License-Identifier: GPL-3.0', 'SPDX-License-Identifier: GPL-2.0', 'another licence'],
    ['SPDX-License-Identifier: MIT', 'Copyright 2001 Coastel Ltd', 'another holder'],
    [NOTICE, 'This program is free software.', 'another licence'],
    ['Copyright {year} Reef\nAll rights reserved.', 'Copyright 2001 Reef', 'differs from the notice'],
  ])('does not add "%s" to "%s"', (notice, other, message) => {
    for (const layout of ['plain', 'path']) {
      const [finding] = findingsOf({ 'a.py': `# ${other}\n` }, withNotice(notice, layout), { isOriginal: true });
      expect([finding.message, finding.fix, finding.unsafeFix]).toEqual([
        expect.stringContaining(message),
        undefined,
        undefined,
      ]);
    }
  });
});

describe('the plain layout', () => {
  const PLAIN = {
    ...HEADERS,
    header: { layout: 'plain', notice: 'Copyright {year} Reef\n\nThe terms are at\n  reef.test' },
  };
  const ROWS = [`Copyright ${YEAR} Reef`, '', 'The terms are at', '  reef.test'];
  const marked = (mark) => ROWS.map((row) => `${mark} ${row}`.trimEnd());

  it.each([
    [
      'a.c',
      '/*****',
      ' * Adds.           *',
      ' * Copyright 2001  *',
      ' * Reef The terms are at reef.test *',
      ' *****/',
    ],
    [
      'a.go',
      '//go:build linux',
      '',
      '// Adds.',
      '',
      '/* Copyright 2001-2004 Reef',
      'The terms',
      'are at reef.test. */',
    ],
    ['a.java', 'package a;', '/** Copyright 2001 Reef', ' * The terms are at reef.test */'],
    ['a.py', '"""Adds.', '', 'Copyright 2001 Reef', 'The terms are at reef.test"""'],
    ['a.html', '---', '# Copyright 2001 Reef', '# The terms are at reef.test', '---'],
    ['a.sh', '# Copyright (C) 2001 Reef.', '# Copyright 2004 Coast', '# the terms are at: reef.test'],
    ['a.j2', '# Copyright 2001 Reef', '# The terms are at reef.test'],
    ['a.yaml.j2', '{#', 'Copyright 2001 Reef', 'The terms are at reef.test', '#}'],
  ])('finds the notice in %s', (path, ...rows) => expect(placesIn(path, lines(...rows), PLAIN)).toEqual([]));

  it('takes no longer name for the notice, and no comment far down', () => {
    const settings = withNotice('SPDX-License-Identifier: MIT', 'plain');
    expect(placesIn('a.c', '// SPDX-License-Identifier: MIT-0\n', settings)).toEqual(['1 copyright']);
    expect(placesIn('a.c', `${'int a;\n'.repeat(9)}// SPDX-License-Identifier: MIT\n`, settings)).toEqual([
      '10 copyright',
    ]);
  });

  it.each([
    ['a.py', [], marked('#').concat(''), ['# Adds.', 'x = 1']],
    ['a.css', [], ['/*', ...marked(' *'), ' */', ''], ['a {}']],
    ['a.js', ['---', 'layout: none', '---'], marked('//').concat(''), ['a();']],
    ['a.js', ['/**', ' * @flow strict', ' */'], marked('//').concat(''), ['a();']],
    ['a.yaml', [], marked('#').concat(''), ['---', 'a: 1', '---', 'b: 2']],
    ['a.sql', ['--liquibase formatted sql'], marked('--').concat(''), ['select 1;']],
    ['a.m', [], marked('%').concat(''), ['function y = a(x)', 'end']],
    ['templates/a.yaml', [''], ['{{/*', ...marked(''), '*/ -}}'], ['{{- if .Values.a -}}', 'a: 1', '{{- end }}']],
    ['a.conf.j2', ['#jinja2: trim_blocks: False'], ['{#', ...marked(''), '-#}'], ['a = {{ b }}']],
    ['templates/a.html', [], ROWS.map((row) => `{#${row && ' '}${row} -#}`), ['{% extends "b.html" %}']],
    ['a.liquid', [], ['{% comment %}', ...marked(''), '{% endcomment -%}'], ['{{ a }}']],
    ['a.hbs', [], ['{{!--', ...marked(''), '--}}'], ['{{a}}']],
    ['a.html.erb', [], ['<%#', ...marked(''), '-%>'], ['<%= a %>']],
  ])('writes it into %s, with its indentation', (path, above, added, below) => {
    expectFix(path, lines(...above, ...below), lines(...above, ...added, ...below), PLAIN);
  });

  it.each([
    ['a.m', 'x = 1\n'],
    ['run', '#!/usr/bin/reef\nx = 1\n'],
    ['templates/a.html', '{% if a %}b{% endif %}\n'],
    ['a.gotmpl', '  a: {{ .B }}\n'],
  ])('reports and leaves %s, where a comment is not sure to be harmless', (path, text) => {
    expect(findingsOf({ [path]: text }, PLAIN, { isOriginal: true }).map(({ fix }) => fix)).toEqual([undefined]);
  });

  it('mends a near miss of one line where it stands', () => {
    const [before, after] = ['copyright (c) 2001, Reef', 'Copyright 2001 Reef'].map((row) =>
      lines('/*', ` * ${row}`, ' * Adds.', ' */'),
    );
    expectFix('a.c', before, after, withNotice('Copyright {year} Reef', 'plain'));
  });
});

it.each([
  ['2019', '2019-2031'],
  ['2019 - 2024', '2019 - 2031'],
  ['2019-24', '2019-2031'],
  ['2019, 2021', '2019, 2021-2031'],
  ['2019-present', undefined],
  ['2019, 2031', undefined],
])('the years %s extend to %s', (years, extended) => expect(extendedYears(years, YEAR)).toBe(extended));

describe('the polysquare preset reads a file by the marks of its header', () => {
  it.each([
    ['a.txt', `${header('a.txt', '#')}reef_gauge\n`],
    ['a.md', `${header('a.md', '#')}reef_gauge\n`],
    ['a.css', `${header('a.css', '//')}a {}\n`],
    ['run', `#!/usr/bin/reef\n${header('run', '//')}reef_gauge\n`],
  ])('%s', (path, text) => expect(placesIn(path, text, { preset: 'polysquare' })).toEqual([]));
});

describe('what the opening comments claim', () => {
  const settings = withNotice('Copyright {year} Reef\nSPDX-License-Identifier: MIT', 'plain');

  it.each([
    'Licence = LGPL',
    ':license: see the other file',
    'BSD-licensed, like the rest.',
    'GPLv3+',
    'Use it under any licence.',
    'spdx-licence-identifier : Zlib',
    'Written at sea, and public domain.',
    'Taken from the almanac project.',
    'A parser based on https://example.org/almanac',
    'This file was originally copied from the almanac.',
  ])('keeps the notice out: %s', (line) => {
    expect(findingsOf({ 'a.py': `# ${line}\n` }, settings).map(({ fix, unsafeFix }) => fix ?? unsafeFix)).toEqual([
      undefined,
    ]);
  });

  it.each(['A gauge is derived from a sensor.', 'Checks the licence of a pilot.', 'Runs under Apache or nginx.'])(
    'claims nothing: %s',
    (line) => expect(fixed('a.py', `# ${line}\n`, settings)).toContain('Reef'),
  );

  it.each([
    ['Copyright 2001 Reef\n# SPDX-License-Identifier: MIT', 'stands below the opening comments'],
    ['Copyright 2001 Coast', 'another holder'],
  ])('counts below the imports too: %j', (comment, message) => {
    const [finding] = findingsOf({ 'a.py': `${'import a\n'.repeat(9)}# ${comment}\n` }, settings);
    expect([finding.message, finding.fix]).toEqual([expect.stringContaining(message), undefined]);
  });

  it('is nothing in an empty file, which needs no notice', () => expect(placesIn('a.py', '', settings)).toEqual([]));

  it("takes no licence's version for a product's", () => {
    const unversioned = withNotice('Licensed under the GPL\nCopyright {year} Reef', 'plain');
    expect(placesIn('a.py', '# Licensed under the GPL 3.0\n# Copyright 2001 Reef\n', unversioned)).toHaveLength(1);
  });
});
