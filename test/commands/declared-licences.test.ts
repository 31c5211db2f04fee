// /test/commands/declared-licences.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const NOTICE = 'Copyright {year} Marsh Works\nSPDX-License-Identifier: MIT';
const SETTINGS = { '.polysquarerc.json': `${JSON.stringify({ header: { layout: 'plain', notice: NOTICE } })}\n` };
const CODE = 'x = 1\n';
const SOURCES = { 'a.py': CODE, 'data/a.py': CODE, 'data/deep/a.py': CODE };
const annotation = (path, holder = 'Ada Fenwick', licence = 'MIT') =>
  lines(
    '[[annotations]]',
    `path = ${JSON.stringify(path)}`,
    `SPDX-FileCopyrightText = "2020 ${holder}"`,
    `SPDX-License-Identifier = "${licence}"`,
  );

describe('a licence that is declared outside the file', () => {
  it.each([
    [{ 'a.py.license': 'SPDX-License-Identifier: MIT\n' }, ['data/a.py', 'data/deep/a.py']],
    [{ 'REUSE.toml': annotation('data/*.py') }, ['a.py', 'data/deep/a.py']],
    [{ 'REUSE.toml': annotation(['a.py', 'data/**/a.py']) }, []],
    [{ 'data/REUSE.toml': annotation('**', 'Marsh Works', 'GPL-3.0-only') }, ['a.py']],
    [{ 'REUSE.toml': annotation('**', 'Marsh Works') + annotation('a.py') }, ['data/a.py', 'data/deep/a.py']],
    [
      { '.reuse/dep5': 'Format: any\r\n\r\nFiles: b.py\r\n data/*\r\nCopyright: Ada Fenwick\r\nLicense: MIT\r\n' },
      ['a.py'],
    ],
  ])('stands for a header: %j', (files, lacking) => {
    const places = new Folder({ ...SETTINGS, ...SOURCES, ...files }).places();
    expect(places.filter((place) => place.includes('.py:'))).toEqual(lacking.map((name) => `${name}:1`));
  });

  it.each([
    ['[[annotations]\n', /REUSE\.toml:1: Invalid TOML/],
    ['[[annotations]]\npath = 1\n', /REUSE\.toml: each of its annotations needs a path/],
  ])('stops the run if it cannot be read: %j', (text, message) => {
    const folder = new Folder({ ...SETTINGS, ...SOURCES, 'REUSE.toml': text });
    expect(folder.lint('--fix')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(folder.read('a.py')).toBe(CODE);
  });

  it("keeps the project's notice out of a package with other terms", () => {
    const folder = new Folder({
      ...SETTINGS,
      'packages/one/LICENSE': 'Copyright 2020 Marsh Works\n\nLicensed under the Apache License.\n',
      'packages/one/a.py': CODE,
      'packages/two/LICENSE': 'MIT License\n\nCopyright 2020 Marsh Works\n',
      'packages/two/a.py': CODE,
    });
    expect(folder.lint('--fix').status).toBe(1);
    expect(folder.read('packages/one/a.py')).toBe(CODE);
    expect(folder.read('packages/two/a.py')).toContain('Marsh Works');
  });
});

describe('--init', () => {
  const signed = (title = '') => `${title}# Copyright 2020 Marsh Works\n# SPDX-License-Identifier: MIT\n\n`;

  it('asks for the header only in the kinds of file that have it', () => {
    const folder = new Folder({
      ...Object.fromEntries(['a.py', 'b.py', 'c.py', 'd.py'].map((name) => [name, signed() + CODE])),
      ...Object.fromEntries(['a.yml', '.github/workflows/a.yml'].map((name) => [name, `${signed()}a: 1\n`])),
      'run.sh': 'true\n',
      '.dockerignore': 'out\n',
      '.github/labels.yml': 'a: 1\n',
    });
    expect(folder.lint('--init').stderr).toContain('*.py, *.yml, /.github/workflows/*.yml');
    folder.write({ 'lib/new.py': CODE, 'b.yml': 'a: 1\n', '.github/workflows/b.yml': 'a: 1\n', '.new.yml': 'a: 1\n' });
    expect(folder.places()).toEqual(['.github/workflows/b.yml:1', 'b.yml:1', 'lib/new.py:1']);
  });

  it('asks for no header in folders that do without it', () => {
    const marked = [...'abcdefgh'].map((name) => [`${name < 'e' ? 'src' : 'test'}/${name}.py`, signed() + CODE]);
    const bare = ['src/new/a.py', 'test/[input]/a.py', 'book/a.py', 'misc/a.py', 'misc/b.py', 'misc/c.py'];
    const folder = new Folder(Object.fromEntries([...marked, ...bare.map((name) => [name, CODE])]));
    folder.lint('--init');
    expect(folder.places()).toEqual(['src/new/a.py:1']);
  });

  it("leaves the product's version out of the notice", () => {
    const titles = ['Sluice 1.2', 'Sluice, version 1.3.0', 'Sluice v2.0-beta', 'Sluice'];
    const folder = new Folder(
      Object.fromEntries(titles.map((title, at) => [`a${at}.py`, signed(`# ${title}\n`) + CODE])),
    );
    folder.lint('--init');
    expect(JSON.parse(folder.read('.polysquarerc.json')).header.notice).toBe(`Sluice\n${NOTICE}`);
    expect(folder.places()).toEqual([]);
  });
});
