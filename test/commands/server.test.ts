// /test/commands/server.test.ts
//
// See /LICENSE for Copyright information

import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { openInEditor, PATIENCE } from '../support/editor.js';
import { Folder, settingsFile } from '../support/folder.js';

it('reports as one types, and ends cleanly', async () => {
  const editor = await openInEditor(new Folder(), '# 😀 The calculated hieght.\n');
  await editor.shows('hieght');
  const [{ range, code }] = editor.diagnostics;
  expect([range.start, code]).toEqual([{ line: 0, character: 20 }, 'file/spelling_error']);
  await editor.connection.sendNotification('textDocument/didChange', {
    textDocument: { uri: editor.uri, version: 2 },
    contentChanges: [{ range, text: 'height \n#' }],
  });
  await editor.shows('Trailing whitespace');
  await editor.connection.sendNotification('textDocument/didClose', { textDocument: { uri: editor.uri } });
  await editor.shows();
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.status).toBe(0);
});

it('offers quick fixes, fix-all and adding to DICTIONARY', async () => {
  const folder = new Folder({ DICTIONARY: 'kelpish\r\nweedz' });
  const editor = await openInEditor(folder, 'a = 1\r\n# The hieght. \r\nb = 2');
  const actions = await editor.actions(['quickfix']);
  expect(editor.apply(actions[0])).toBe('a = 1\r\n# The height. \r\nb = 2');
  expect((await editor.actions(['source.fixAll'])).map(editor.apply)).toEqual(['a = 1\r\n# The height.\r\nb = 2\r\n']);
  await editor.connection.sendRequest('workspace/executeCommand', actions.find(({ command }) => command).command);
  expect(folder.read('DICTIONARY')).toBe('kelpish\r\nweedz\r\nhieght\r\n');
  await editor.shows('Trailing', 'end of file');
});

it('follows settings, word lists and other files, and survives wrong settings', async () => {
  const folder = new Folder({ 'sea.list': '' });
  const editor = await openInEditor(folder, '# A kelpish hieght, by `read_gauge_at_pier`.\n');
  await editor.shows('hieght');
  folder.write(settingsFile({ speling: {} }));
  await vi.waitFor(() => expect(editor.messages).toEqual([expect.stringContaining('speling')]), PATIENCE);
  folder.write(settingsFile({ spelling: { strict: true, wordLists: ['sea.list'] } }));
  await editor.shows('kelpish', 'hieght', 'read_gauge_at_pier');
  folder.write({ 'sea.list': 'kelpish\n' });
  await editor.shows('hieght', 'read_gauge_at_pier');
  folder.write(settingsFile({})).write({ 'b.py': 'read_gauges_at_pier = 1\n' });
  await editor.shows('hieght', 'read_gauges_at_pier');
  folder.write({ 'b.py': 'height = 1\n' });
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: pathToFileURL(folder.path('b.py')).href, type: 2 }],
  });
  await editor.shows('hieght');
});

it("reads a document that was never saved in the editor's language", async () => {
  const editor = await openInEditor(new Folder(), 'x = 1\n');
  await editor.shows();
  await editor.connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri: 'untitled:One', languageId: 'plaintext', version: 1, text: 'Measure the hieght of it.\n' },
  });
  await editor.shows('hieght');
});

it('forgets the evidence of a folder that was deleted', async () => {
  const folder = new Folder({ 'old/b.py': 'read_gauges_at_pier = 1\n' });
  const editor = await openInEditor(folder, '# Call read_gauge_at_pier first.\n');
  await editor.shows('read_gauges_at_pier');
  rmSync(folder.path('old'), { recursive: true });
  const changes = [{ uri: pathToFileURL(folder.path('old')).href, type: 3 }];
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  await editor.shows();
});

it('says once that the settings are broken, however many requests fail', async () => {
  const editor = await openInEditor(new Folder({ '.polysquarerc.json': '{' }), 'x = 1\n');
  await Promise.all(Array.from({ length: 6 }, () => editor.actions()));
  expect(editor.messages).toEqual([expect.stringContaining('.polysquarerc.json:1')]);
});

it.each([true, false])('follows new git attributes in a subfolder, if told of them is %s', async (isTold) => {
  const text = '# Measure the hieght of it.\n';
  const folder = new Folder({ 'lib/a b.py': text }).commit();
  const editor = await openInEditor(folder, text);
  expect(await editor.actions(['source.fixAll'])).toHaveLength(1);
  folder.write({ 'lib/.gitattributes': '*.py -diff\n' });
  const changes = [{ uri: pathToFileURL(folder.path('lib/.gitattributes')).href, type: 1 }];
  if (isTold) await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  expect(await editor.actions(['source.fixAll'])).toEqual([]);
});

it('shows the notice on a directive at its line', async () => {
  const editor = await openInEditor(new Folder(), 'x = 1\n# polysquare:disable file/frase\n');
  await editor.shows('no check named file/frase');
  expect(editor.diagnostics).toMatchObject([{ severity: 3, range: { start: { line: 1 } } }]);
});
