// /test/unit/layers.test.ts
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { CHECKS } from '../../checks/registry.js';
import { ROOT } from '../support/folder.js';

const PURE = ['src/text', 'src/languages', 'src/spelling', 'src/settings', 'checks', 'data'];
/** What each folder may import besides itself. The front ends may import anything. */
const MAY_IMPORT = {
  stamps: [],
  'src/text': [],
  'src/languages': ['src/text'],
  'src/spelling': ['src/text', 'data'],
  'src/settings': PURE,
  checks: PURE,
  'src/engine': PURE,
  'src/project': [...PURE, 'src/engine', 'stamps'],
};

const sourcesIn = (folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({ file: path.join(folder, name), text: readFileSync(path.join(ROOT, folder, name), 'utf8') }));

it.each(Object.entries(MAY_IMPORT))('%s imports only from the layers below it', (folder, allowed) => {
  const imports = sourcesIn(folder).flatMap(({ file, text }) =>
    ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => ({ file, target: path.join(path.dirname(file), fileName) })),
  );
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => ![folder, ...allowed].some((each) => target.startsWith(`${each}/`)))).toEqual(
    [],
  );
});

it('no code outside the checks has the name of one', () => {
  const naming = sourcesIn('src').filter(({ text }) => CHECKS.some(({ name }) => text.includes(`'${name}'`)));
  expect(naming.map(({ file }) => file)).toEqual([]);
});
