// /test/unit/headers.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { fixed, lines, NOTICE, only, placesIn, YEAR } from '../support/engine.js';

const HEADERS = only('headerblock/*');
const header = (path, mark) => lines(`${mark} /${path}`, mark, `${mark} ${NOTICE}`, '');
const withNotice = (notice) => ({ ...only('headerblock/copyright'), header: { notice } });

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

  it('moves a notice that is not last', () => {
    expectFix(
      'a.py',
      lines('# /a.py', '#', `# ${NOTICE}`, '#', '# Adds.'),
      lines('# /a.py', '#', '# Adds.', '#', `# ${NOTICE}`),
    );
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
    ['Copyright {year} Coastal Ltd', 'Copyright 2001 Coastel Ltd'],
    ['SPDX-License-Identifier: GPL-3.0', 'SPDX-License-Identifier: GPL-2.0'],
  ])('adds "%s" under "%s", which is another notice', (notice, other) => {
    expectFix('a.py', `# ${other}\n`, lines(`# ${other}`, `# ${notice.replace('{year}', YEAR)}`), withNotice(notice));
  });
});
