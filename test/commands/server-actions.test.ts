// /test/commands/server-actions.test.ts
//
// See /LICENSE for Copyright information

import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { chooseServer } from '../../editors/vscode/src/server-path.js';
import { openInEditor, PATIENCE } from '../support/editor.js';
import { Folder, settingsFile } from '../support/folder.js';

const TYPO = '# We measure the hieght of it.\n';
const titlesIn = async (editor) => (await editor.actions(['quickfix'])).map(({ title }) => title);

it('offers to mend or dismiss a finding, in words', async () => {
  expect(await titlesIn(await openInEditor(new Folder(), 'x = 1 \n'))).toEqual([
    'Remove the trailing white space',
    'Ignore on this line',
    'Ignore all of this kind in this file',
    'Ignore in the baseline',
  ]);
});

it('a personal word holds in the editor, and not for the command', async () => {
  const folder = new Folder({ 'lib/a b.py': TYPO });
  const editor = await openInEditor(folder, TYPO);
  await editor.shows('Misspelled word "hieght"');
  await editor.run('personal');
  await editor.shows();
  expect([await editor.actions(), folder.places()]).toEqual([[], ['lib/a b.py:1 hieght']]);
  folder.write({ '../.config/polysquare-lint/DICTIONARY': '' });
  await editor.shows('hieght');
});

it.each([
  ['one finding', `${TYPO}x = 1 \n`, ['lib/a b.py:2']],
  ['all lines of a finding that stands for many', `x = """\n${'a \n'.repeat(12)}"""\n`, []],
])('the baseline takes %s', async (_what, text, left) => {
  const folder = new Folder({ 'lib/a b.py': text });
  const editor = await openInEditor(folder, text);
  await editor.run('baseline');
  await editor.shows(...left.map(() => 'Trailing'));
  expect(folder.places()).toEqual(left);
});

it.each([
  ['vscode-scm:git/scm0/input?rootUri%3DROOT', 'scminput', 'Measure the hieght of it '],
  ['vscode-notebook-cell:ROOT/a.ipynb#W0s%3D', 'python', `${TYPO}x = 1`],
  ['untitled:One', 'python', `${TYPO}x = 1`],
])('%s needs no final newline, no header and no baseline', async (pattern, languageId, text) => {
  const folder = new Folder(settingsFile({ header: {} }));
  const root = pathToFileURL(folder.root);
  const uri = pattern.replace(
    'ROOT',
    languageId === 'scminput' ? encodeURIComponent(encodeURIComponent(root.href)) : root.pathname,
  );
  const editor = await openInEditor(folder, text, { uri, languageId });
  await editor.shows('hieght');
  expect((await titlesIn(editor)).join()).not.toContain('baseline');
});

it('the cells of an excluded notebook are not checked', async () => {
  const folder = new Folder(settingsFile({ exclude: ['*.ipynb'] }));
  const editor = await openInEditor(folder, TYPO, { uri: `vscode-notebook-cell:${folder.root}/a.ipynb#W0s` });
  await editor.shows();
});

it('lists the findings of closed files on request, and follows those files', async () => {
  const folder = new Folder({ 'b.py': TYPO, 'vendor/c.py': TYPO });
  const editor = await openInEditor(folder, 'x = 1\n');
  const uri = pathToFileURL(folder.path('b.py')).href;
  const result = await editor.connection.sendRequest('workspace/executeCommand', {
    command: 'polysquare.checkFolders',
  });
  expect([result, editor.byUri.get(uri)]).toEqual([{ findings: 1, files: 1, errors: [] }, 1]);
  folder.write({ 'b.py': 'x = 1\n' });
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri, type: 2 }] });
  await expect.poll(() => editor.byUri.get(uri), PATIENCE).toBe(0);
});

it('tells its client which settings file is broken, and when it is mended', async () => {
  const folder = new Folder({ ...settingsFile({ extends: './base.json' }), 'base.json': '{' });
  const editor = await openInEditor(folder, TYPO);
  const uri = pathToFileURL(folder.path('base.json')).href;
  await expect
    .poll(() => editor.statuses.at(-1), PATIENCE)
    .toEqual({ error: expect.stringContaining('base.json:1'), uri });
  folder.write({ 'base.json': '{}' });
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri, type: 2 }] });
  await expect.poll(() => editor.statuses.at(-1), PATIENCE).toEqual({});
});

it("the extension takes the project's linter, and its scripts, only with trust", () => {
  const own = 'node_modules/polysquare-lint/dist/polysquare-lint.cjs';
  const folder = new Folder({ [own]: '' });
  expect([true, false].map((isTrusted) => chooseServer([folder.path('lib')], isTrusted, folder.home))).toEqual([
    { script: folder.path(own), args: ['--lsp'], isBundled: false },
    { script: folder.path('../server/polysquare-lint.cjs'), args: ['--lsp', '--no-scripts'], isBundled: true },
  ]);
});
