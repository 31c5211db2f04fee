// /test/commands/other-peoples-code.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const TYPO = '// We measure the hieght of the water.\n';
const MIT = 'Permission is hereby granted, free of charge, to any person obtaining a copy of this software.';
const BSD = 'Redistribution and use in source and binary forms are permitted.';
const licence = (holder, terms = MIT) => lines(`Copyright (c) 2019 ${holder}`, '', terms);
const signed = (...banner) => `${lines(...banner.map((line) => `// ${line}`))}\n${TYPO}`;
const PROJECT = { LICENSE: licence('Marsh Works Ltd'), 'package.json': '{\n  "name": "sluice"\n}\n' };
const many = (names, textOf) => Object.fromEntries(names.map((name, at) => [name, textOf(at)]));
const PLAIN = many([...'abcdefghijklmnop'], () => 'Fine.\n');

/** What a walk does with the last of the files. */
function fateOf(files, ...args) {
  const name = Object.keys(files).at(-1);
  const { stdout } = new Folder({ ...PROJECT, ...PLAIN, ...files }).lint('--format=json', ...args);
  const finding = stdout.split('\n').find((line) => line.includes(`"${name}"`) && line.includes('hieght'));
  return finding ? (JSON.parse(finding).fix ? 'fixed' : 'reported') : 'skipped';
}

describe('a folder with a licence of its own', () => {
  it.each([
    ['skipped', 'tools/reedzip-1.4', licence('Ada Fenwick')],
    ['skipped', 'libs/reedzip', licence('Ada Fenwick')],
    ['skipped', 'src/reedzip', licence('Ada Fenwick', BSD)],
    ['reported', 'src/reedzip', licence('Ada Fenwick')],
    ['reported', 'packages/reedzip', licence('Ada Fenwick', BSD)],
    ['fixed', 'packages/reedzip', licence('Ada Fenwick')],
    ['fixed', 'libs/gate', licence('Marsh Works, Inc. and contributors', BSD)],
    ['fixed', 'libs/gate', licence('The Sluice Authors')],
    ['fixed', 'sluice-2.0', MIT],
  ])('is %s: %s', (fate, folder, text) => {
    expect(fateOf({ [`${folder}/LICENSE`]: text, [`${folder}/src/a.c`]: TYPO })).toBe(fate);
  });

  it("is the project's if its manifest says so", () => {
    const manifest = '{\n  "name": "@sluice/gate"\n}\n';
    const files = { 'gate/LICENSE': licence('Ada Fenwick', BSD), 'gate/package.json': manifest, 'gate/a.c': TYPO };
    expect(fateOf(files)).toBe('fixed');
  });

  it('is not made one by a page about licences', () => {
    expect(fateOf({ 'manual/licence.md': licence('Ada Fenwick', BSD), 'manual/a.c': TYPO })).toBe('fixed');
  });

  it('is reported when it is named', () => {
    const files = { 'libs/reedzip/COPYING': licence('Ada Fenwick'), 'libs/reedzip/a.c': TYPO };
    expect(fateOf(files, 'libs/reedzip')).toBe('reported');
  });

  it("is not the project's because its licence file credits the holder", () => {
    const credits = `${PROJECT.LICENSE}\nReedzip\n\n${licence('Ada Fenwick')}`;
    expect(fateOf({ LICENSE: credits, 'libs/z/LICENSE': licence('Ada Fenwick'), 'libs/z/a.c': TYPO })).toBe('skipped');
  });

  it('is a project of its own in a folder that has no licence', () => {
    const folder = new Folder({
      'one/LICENSE': licence('Ada Fenwick'),
      'one/a.c': signed('Copyright 2020 Ada Fenwick'),
    });
    expect(folder.lint('--fix').status).toBe(0);
    expect(folder.read('one/a.c')).toContain('height');
  });
});

describe("a file's banner", () => {
  const OTHER_HOLDER = signed('Copyright 2012 Ada Fenwick', BSD);

  it('that names only another licence withholds fixes, unless such files are spread over the project', () => {
    const text = signed('Distributed under the LGPL licence.');
    expect(fateOf({ 'src/a.c': text })).toBe('reported');
    expect(fateOf(many(['one/a.c', 'two/a.c', 'src/a.c'], () => text))).toBe('fixed');
  });

  it.each([
    ['skipped', 'src/a.c', OTHER_HOLDER],
    ['skipped', 'src/a.c', signed('Copyright 2012 Ada Fenwick', MIT)],
    ['skipped', 'deps/a.c', signed('Copyright 2012 Ada Fenwick')],
    ['skipped', 'web/a.js', `/*! reedslide v2.1.0 | MIT License */\n${TYPO}`],
    ['reported', 'src/a.c', signed('Copyright 2012 Ada Fenwick')],
    ['reported', 'src/a.c', signed('Adapted from reedzip.', 'Copyright 2012 Ada Fenwick', BSD)],
    ['reported', 'plugins/a.c', OTHER_HOLDER],
    ['fixed', 'src/a.c', signed('Copyright 2012 Ada Fenwick', 'Copyright 2020 Marsh Works', BSD)],
    ['fixed', 'src/a.c', signed('Copyright 2012 Ada Fenwick', 'This file is part of Sluice.')],
    ['fixed', 'src/a.c', signed('The above', 'copyright notice stays in each copy.', MIT)],
  ])('has it %s: %s %j', (fate, name, text) => expect(fateOf({ [name]: text })).toBe(fate));

  it.each([
    ['is among the authors', { AUTHORS: 'Ada Fenwick <ada@example.org>\n' }],
    ['has files all over the project', many(['net/a.c', 'disk/a.c'], () => OTHER_HOLDER)],
    [
      'has a large share of the files',
      many(
        [...'123456'].map((name) => `src/${name}.c`),
        () => OTHER_HOLDER,
      ),
    ],
  ])("is the project's if its holder %s", (_, others) =>
    expect(fateOf({ ...others, 'src/a.c': OTHER_HOLDER })).toBe('fixed'),
  );

  it('is no sign where each contributor signs their files', () => {
    const holders = ['Ben Osier', 'Cleo Rush', 'Dev Sedge', 'Ada Fenwick'];
    const files = many(['src/b.c', 'src/c.c', 'src/d.c', 'src/a.c'], (at) =>
      signed(`Copyright 2012 ${holders[at]}`, MIT),
    );
    expect(fateOf(files)).toBe('fixed');
    expect(fateOf(files, 'src/a.c')).toBe('fixed');
  });

  it('is judged anew when the licence changes, whatever the stamps hold', () => {
    const folder = new Folder({ ...PROJECT, 'a.c': OTHER_HOLDER });
    expect(folder.places()).toEqual([]);
    expect(folder.write({ LICENSE: licence('Ada Fenwick', BSD) }).places()).toHaveLength(1);
  });

  it('yields to a git attribute', () => {
    expect(fateOf({ '.gitattributes': 'a.c -linguist-vendored\n', 'a.c': OTHER_HOLDER })).toBe('fixed');
  });
});

it.each([
  ['skipped', { 'src/a.js': '', 'dist/a.js': TYPO }],
  ['reported', { 'dist/a.js': TYPO }],
  ['reported', { 'src/a.c': '', 'dist/a.c': TYPO }],
])('a file in dist is %s: %j', (fate, files) => expect(fateOf(files)).toBe(fate));
