// /test/unit/layers.test.ts
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { CHECKS } from '../../checks/registry.js';
import { ROOT } from '../support/folder.js';

const PURE = ['src/text', 'src/languages', 'src/spelling', 'src/settings', 'src/ownership', 'checks', 'data'];
/** What each folder may import besides itself. The front ends may import anything. */
const MAY_IMPORT = {
  'src/cache/stamps': [],
  'src/text': [],
  'src/languages': ['src/text'],
  'src/spelling': ['src/text', 'data'],
  'src/settings': PURE,
  'src/ownership': [...PURE, 'src/engine'],
  checks: PURE,
  'src/engine': PURE,
};
/** The part of a folder that reads files lies in `disk`, and belongs to the layer of `src/project`. */
const readsFiles = (file) => file.includes('/disk/');

const sourcesIn = (folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({ file: path.join(folder, name), text: readFileSync(path.join(ROOT, folder, name), 'utf8') }));

it.each(Object.entries(MAY_IMPORT))('%s imports only from the layers below it', (folder, allowed) => {
  const imports = sourcesIn(folder)
    .filter(({ file }) => !readsFiles(file))
    .flatMap(({ file, text }) =>
      ts
        .preProcessFile(text)
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => ({ file, target: path.join(path.dirname(file), fileName) })),
    );
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => readsFiles(target))).toEqual([]);
  expect(imports.filter(({ target }) => ![folder, ...allowed].some((each) => target.startsWith(`${each}/`)))).toEqual(
    [],
  );
});

it.each([
  ['src/spelling/extract', 'grammar'],
  ['src/spelling/grammar', 'extract'],
  ['src/project', 'cli|report|review|lsp|library'],
  ['src/cache', 'cli|report|review|lsp|library'],
])('%s imports nothing from %s', (folder, others) => {
  const importing = sourcesIn(folder).filter(({ text }) => new RegExp(`from '[./]+/(?:${others})/`).test(text));
  expect(importing.map(({ file }) => file)).toEqual([]);
});

it('no code outside the checks has the name of one', () => {
  const naming = sourcesIn('src').filter(({ text }) => CHECKS.some(({ name }) => text.includes(`'${name}'`)));
  expect(naming.map(({ file }) => file)).toEqual([]);
});
