// /test/commands/docs.test.ts
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { REFERENCE_PAGES } from '../../scripts/reference.js';
import { Folder, LINT, ROOT } from '../support/folder.js';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const examples = [...read('docs/library.md').matchAll(/```js\n(.*?)```\n\n```text\n(.*?)```/gs)];

it.each(Object.entries(REFERENCE_PAGES))('%s is up to date', (name, update) =>
  expect(read(name)).toBe(update(read(name))),
);

it('every example of the library has its output', () => {
  expect(examples).toHaveLength(read('docs/library.md').match(/```js/g).length);
});

it.each(examples.map(([, code, output], index) => [index + 1, code, output]))(
  'library example %i runs',
  (_number, code, output) => {
    const folder = new Folder({ 'example.mjs': code });
    mkdirSync(folder.path('node_modules'));
    symlinkSync(ROOT, folder.path('node_modules/polysquare-lint'));
    const printed = execFileSync(process.execPath, ['example.mjs'], {
      cwd: folder.root,
      env: folder.env,
      encoding: 'utf8',
    });
    expect(printed.trim()).toBe(output.trim());
  },
);

it('the example of settings is valid', () => {
  const folder = new Folder({
    '.polysquarerc.yaml': /```yaml\n(extends.*?)```/s.exec(read('docs/settings.md'))[1],
    'docs/words.txt': '',
  });
  for (const stem of ['team', 'node_modules/dictionary-de/index'])
    folder.write({ [`${stem}.aff`]: '', [`${stem}.dic`]: '0\n' });
  expect(folder.lint('--print-config')).toMatchObject({ status: 0, stderr: '' });
});

it('the examples of own rules report', () => {
  const page = read('docs/settings.md');
  const rule = { '.polysquarerc.yaml': /```yaml\n(rules.*?)```/s.exec(page)[1], 'a.py': '# FIXME\n' };
  const check = { 'polysquare.config.mjs': /```js\n(.*?)```/s.exec(page)[1], 'a.py': 'x = 1\n'.repeat(9000) };
  expect([rule, check].map((files) => new Folder(files).places('a.py'))).toEqual([['a.py:1'], ['a.py:1']]);
});

it.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (name) =>
    [...read(name).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the README shows what the example prints', () => {
  const { stdout } = new Folder().run(LINT, [], { cwd: path.join(ROOT, 'example') });
  const picture = read('docs/pretty.svg');
  expect(read('README.md')).toContain('(docs/pretty.svg)');
  expect(stdout.match(/\n/g)).toHaveLength(picture.match(/>file\//g).length);
});
