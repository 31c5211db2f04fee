// /test/commands/server-state.test.ts
//
// See /LICENSE for Copyright information

import { renameSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openInEditor, PATIENCE } from '../support/editor.js';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const typo = (word) => `# We measure the ${word} of it.\n`;
const open = (folder, text) => openInEditor(folder, text, { name: 'a.py' });

it('keeps the list of problems true as files are closed, renamed, added and allowed', async () => {
  const folder = new Folder({ 'a.py': typo('hieght'), 'b.py': typo('lenght') }).commit();
  const editor = await open(folder, typo('hieght'));
  await editor.connection.sendRequest('workspace/executeCommand', { command: 'polysquare.checkFolders' });
  await editor.marks('b.py', /lenght/);
  await editor.type(typo('height'));
  await editor.marks('a.py');
  await editor.notify('textDocument/didClose', { textDocument: { uri: editor.uri } });
  await editor.marks('a.py', /hieght/);

  renameSync(folder.path('b.py'), folder.path('c.py'));
  folder.write({ 'new/d.py': typo('widht') });
  await editor.tell('b.py', 'c.py', 'new');
  await Promise.all([editor.marks('b.py'), editor.marks('c.py', /lenght/), editor.marks('new/d.py', /widht/)]);
  folder.write({ DICTIONARY: 'widht\n' });
  await editor.tell('DICTIONARY');
  await editor.marks('new/d.py');
});

describe('broken settings', () => {
  it.each([
    ['.polysquarerc.json', '{\n  "exclude": [],\n  "spelling": {\n    "wrods": []\n  }\n}\n', /^4 unknown setting/],
    ['.polysquarerc.json', '{\n  "exclude": [],\n  "blacklist": ["file/nothing"]\n}\n', /^3 there is no check named/],
    ['.polysquarerc.json', '{\n  "exclude": []\n  "blacklist": []\n}\n', /^3 /],
    ['.polysquarerc.yaml', '# No strict here.\nspelling:\n  words: []\n  strict: 3\n', /^4 "spelling.strict" must/],
    ['pyproject.toml', '[tool.other]\nwrods = 1\n\n[tool.polysquare]\nwrods = 1\n', /^5 unknown setting/],
    ['package.json', '{\n"scripts": { "polysquare": "a", "b": "c" },\n"polysquare": { "b": 1 }\n}\n', /^3 unknown/],
    ['.polysquarerc.yaml', 'exclude: []\nspelling:\n  words: [a\nb: 1\n', /^4 missed comma/],
    ['.polysquarerc.yaml', 'spelling:\n  words: []\nwords: []\n', /^3 unknown setting/],
    ['.polysquarerc.yaml', 'rules:\n  - name: t/a\n    match: a\n  - name: t/b\n    match: 3\n', /^5 "rules.1.match"/],
    ['.polysquarerc.toml', '[[rules]]\nname = "t/a"\nmatch = "a"\n[[rules]]\nname = "t/b"\nmatch = 3\n', /^6 "rules/],
    ['.polysquarerc.json', '{\n  "blockRegexps": ["(\\\\d a"]\n}\n', /^2 the expression/],
    ['.polysquarerc.json', '{\n  "spelling": { "wordLists": ["lists/a.txt"] }\n}\n', /^2 .*no such file/],
    ['.polysquarerc.json', '{\n  "spelling": { "dictionaries": ["absent"] }\n}\n', /^2 the dictionary/],
  ])('in %s, as in %j, are marked on their line', async (name, text, mark) => {
    await (await open(new Folder({ [name]: text }), 'a = 1\n')).marks(name, mark);
  });

  it('leave the last good ones in force, until they are mended', async () => {
    const folder = new Folder({ '.polysquarerc.json': '{ "spelling": { "words": ["hieght"] } }\n' });
    const editor = await open(folder, typo('widht'));
    await editor.marks('a.py', /widht/);
    folder.write({ '.polysquarerc.json': '{ "speling": {} }\n' });
    await editor.marks('.polysquarerc.json', /^1 unknown setting/);
    await editor.type(typo('hieght') + typo('lenght'));
    await editor.marks('a.py', /lenght/);
    await editor.run('Add "lenght" to the project');
    await editor.marks('a.py');
    folder.write({ '.polysquarerc.json': '{}\n' });
    await Promise.all([editor.marks('.polysquarerc.json'), editor.marks('a.py', /hieght/)]);
  });

  it('are marked once for all packages, and hide no word that was allowed at the same time', async () => {
    const folder = new Folder({ '.polysquarerc.json': '{}\n', 'pkg/.polysquarerc.json': '{}\n' }).commit();
    const editor = await open(folder, typo('widht'));
    const uri = editor.uri.replace('a.py', 'pkg/a.py');
    await editor.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'python', version: 1, text: typo('hieght') },
    });
    await Promise.all([editor.marks('a.py', /widht/), editor.marks('pkg/a.py', /hieght/)]);
    folder.write({ '.polysquarerc.json': '{ "speling": {} }\n', DICTIONARY: 'widht\n' });
    await editor.marks('a.py');
    await editor.actions();
    await editor.marks('.polysquarerc.json', /^1 unknown setting/);
  });

  it('are forgotten with their folder', async () => {
    const folder = new Folder({ 'pkg/.polysquarerc.json': '{ "speling": {} }\n' }).commit();
    const editor = await openInEditor(folder, 'a = 1\n', { name: 'pkg/a.py' });
    await editor.marks('pkg/.polysquarerc.json', /^1 unknown setting/);
    rmSync(folder.path('pkg'), { recursive: true });
    await expect.poll(() => editor.statuses.at(-1), PATIENCE).toEqual({});
  });

  it('are marked in the open settings file too', async () => {
    const text = '{\n  "speling": {}\n}\n';
    const folder = new Folder({ '.polysquarerc.json': text });
    const editor = await openInEditor(folder, text, { name: '.polysquarerc.json', languageId: 'json' });
    await editor.marks('.polysquarerc.json', /^2 unknown setting/);
  });
});

it('offers actions for each of many findings, and one that allows all their words', async () => {
  const words = 'hieght lenght widht adress mesage recieve seperate occured neccessary enviroment paramter beleive';
  const folder = new Folder({});
  const editor = await open(folder, words.split(' ').map(typo).join(''));
  const titles = (await editor.actions(['quickfix'])).map(({ title }) => title);
  expect(titles.filter((title) => title === 'Ignore on this line')).toHaveLength(12);
  await editor.run('Add all 12 unknown words');
  await editor.shows();
  expect(folder.read('DICTIONARY')).toBe(lines(...words.split(' ')));
});

it('reads no other file again for an allowed word or a new baseline, and still fixes', async () => {
  const script = `import { appendFileSync } from 'node:fs';
const inspect = ({ path }) => (appendFileSync('../seen', path + '\\n'), []);
export default { checks: [{ name: 'team/seen', inspect }] };
`;
  const folder = new Folder({ 'polysquare.config.mjs': script, 'b.py': typo('height'), DICTIONARY: '' });
  const editor = await openInEditor(folder, typo('hieght') + typo('lenght') + typo('widht'), {
    name: 'a.py',
    args: ['--no-cache'],
  });
  await editor.shows('hieght', 'lenght', 'widht');
  await editor.run('Add "hieght" to the project');
  await editor.shows('lenght', 'widht');
  await editor.run('Ignore in the baseline');
  await editor.shows('widht');
  const [fixAll] = await editor.actions(['source.fixAll']);
  expect(editor.apply(fixAll)).toBe(typo('hieght') + typo('lenght') + typo('width'));
  expect(folder.read('../seen').match(/^b\.py/gm)).toHaveLength(1);
});

it('goes on with a check that was too slow on one file', async () => {
  const script = `const inspect = ({ text }) => {
  while (text.includes('slow'));
  return [{ start: 0, end: 1, message: 'Seen' }];
};
export default { checks: [{ name: 'team/seen', inspect }] };
`;
  const editor = await open(new Folder({ 'polysquare.config.mjs': script }), 'slow = 1\n');
  await expect.poll(() => editor.messages.join(), { timeout: 30_000 }).toContain('team/seen');
  await editor.type('quick = 1\n');
  await editor.shows('Seen');
}, 60_000);
