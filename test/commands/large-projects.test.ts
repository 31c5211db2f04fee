// /test/commands/large-projects.test.ts
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { LARGE_PROJECT } from '../../src/cache/survey.js';
import { CHECK_FOLDERS } from '../../src/lsp/commands.js';
import { openInEditor, PATIENCE } from '../support/editor.js';
import { Folder, settingsFile } from '../support/folder.js';

/** The typo is known as one only while another file shows which word is meant. */
const TYPO = 'The zolrbaquent is shut.\n';
const EVIDENCE = 'zorlbaquent = open_zorlbaquent()  # A zorlbaquent.\n';
const STAMPS = ['--stamp-file-path', '../stamps'];

function projectOf(count) {
  const others = Array.from({ length: count }, (_, at) => [`lib/${at % 20}/f${at}.py`, 'a = 1\n']);
  return new Folder({ ...Object.fromEntries(others), 'a.md': TYPO, 'docs/c.md': TYPO, 'b.py': EVIDENCE }).commit();
}

/** A project that has been checked whole, and has then lost its evidence. */
function surveyed(count = LARGE_PROJECT) {
  const folder = projectOf(count);
  folder.lint(...STAMPS);
  folder.write({ 'b.py': 'b = 1\n' });
  return folder;
}

const findsTypo = (folder, ...args) => folder.lint(...STAMPS, ...args).stdout.includes('zolrbaquent');

describe('a run on one file', () => {
  it('looks at all others in a small project', () => expect(findsTypo(surveyed(10), 'a.md')).toBe(false));

  it('takes the evidence of a large project from its survey, and follows its own text, words and settings', () => {
    const folder = surveyed();
    expect(findsTypo(folder, 'a.md')).toBe(true);
    folder.write({ 'a.md': 'We measure the hieght of it.\n' });
    expect(folder.lint(...STAMPS, 'a.md').stdout).toMatch(/^a.md:1.* hieght.*\n$/);
    folder.write({ DICTIONARY: 'hieght\n' });
    expect([folder.lint(...STAMPS, 'a.md').status, findsTypo(folder, 'docs/c.md')]).toEqual([0, true]);
    folder.write({ 'docs/DICTIONARY': 'lenght\n', 'docs/d.md': 'We measure the lenght of it.\n' });
    expect(folder.lint(...STAMPS, 'docs/d.md').status).toBe(0);
  });

  const editSurvey = (folder, edit) => {
    const file = path.join(
      folder.path('../stamps'),
      readdirSync(folder.path('../stamps')).find((name) => name.endsWith('.survey')),
    );
    writeFileSync(file, edit(readFileSync(file, 'utf8')));
  };

  it.each([
    ['for a hook', () => ['--hook']],
    ['for a fix', () => ['--diff']],
    ['after git has changed its index', (folder) => void folder.git('add', 'b.py')],
    [
      'after ten minutes',
      (folder) => editSurvey(folder, (text) => text.replace(/"time":\d+/, `"time":${Date.now() - 601_000}`)),
    ],
    ['if the survey is damaged', (folder) => editSurvey(folder, (text) => text.slice(0, 40))],
  ])('looks at all files %s', (_name, prepare) => {
    const folder = surveyed();
    expect(findsTypo(folder, 'a.md', ...(prepare(folder) ?? []))).toBe(false);
  });
});

it('an allowed word has only the checked files read again', () => {
  const folder = new Folder({ 'a.md': TYPO, 'b.py': EVIDENCE, 'c.md': TYPO });
  expect(findsTypo(folder)).toBe(true);
  folder.write({ DICTIONARY: 'zolrbaquent\n' });
  expect([findsTypo(folder, 'a.md'), findsTypo(folder, 'c.md')]).toEqual([false, false]);
  folder.write({ DICTIONARY: '' });
  expect([findsTypo(folder, 'a.md'), findsTypo(folder, 'c.md')]).toEqual([true, true]);
  expect(readdirSync(folder.path('../stamps')).filter((name) => name.endsWith('.stamps'))).toHaveLength(1);
});

describe('in the editor', () => {
  const open = (folder) =>
    openInEditor(folder, `${TYPO}A blank. \n`, { name: 'a.md', languageId: 'markdown', args: STAMPS });

  it.each([300, LARGE_PROJECT])('a file among %i gets its own findings before the project is loaded', async (count) => {
    const editor = await open(projectOf(count));
    await editor.shows('zolrbaquent', 'Trailing');
    expect(editor.published[0].diagnostics.map(({ message }) => message)).toEqual(['Trailing whitespace']);
    await expect
      .poll(() => editor.statuses, PATIENCE)
      .toEqual(count < LARGE_PROJECT ? [{}] : [{ isLoading: true }, {}]);
  });

  it('words that need no other file are in the first findings', async () => {
    const settings = settingsFile({ preset: 'polysquare', whitelist: ['file/spelling_error'] });
    const editor = await openInEditor(projectOf(300).write(settings), '# We measure the hieght of it.\n');
    await editor.shows('hieght');
    expect(editor.published[0].diagnostics).toHaveLength(1);
  });

  it('the list of problems gets a file that was added while the settings were broken', async () => {
    const folder = projectOf(LARGE_PROJECT).write(settingsFile({}));
    const editor = await open(folder);
    const checkAll = () => editor.connection.sendRequest('workspace/executeCommand', { command: CHECK_FOLDERS });
    await checkAll();
    folder.write({ ...settingsFile({ speling: {} }), 'new.md': 'We measure the hieght of it.\n' });
    await editor.tell('new.md');
    await editor.marks('.polysquarerc.json', /unknown setting/);
    // Runs take turns, so the one for the new file has failed once this one has.
    await checkAll();
    folder.write(settingsFile({}));
    await editor.marks('new.md', /hieght/);
  });

  it('an old survey answers at once, and is renewed in the background', async () => {
    const folder = surveyed();
    folder.git('add', 'b.py');
    const editor = await open(folder);
    await editor.shows('Trailing');
    expect(editor.published[0].diagnostics).toHaveLength(2);
  });

  it('a new DICTIONARY in a subfolder holds although the survey lacks it', async () => {
    const folder = projectOf(LARGE_PROJECT);
    folder.lint(...STAMPS);
    const text = `${TYPO}We measure the hieght of it.\n`;
    const editor = await openInEditor(folder, text, { name: 'docs/c.md', languageId: 'markdown', args: STAMPS });
    await editor.shows('zolrbaquent', 'hieght');
    folder.write({ 'docs/DICTIONARY': 'hieght\n' });
    await editor.shows('zolrbaquent');
  });

  it('a rename in a large project sees all files as they are', async () => {
    const folder = projectOf(LARGE_PROJECT);
    folder.lint(...STAMPS);
    const text = 'def read_lenght():\n    pass\n';
    folder.write({ 'a.py': text, 'use.py': 'from a import read_lenght\n' });
    const editor = await openInEditor(folder, text, { name: 'a.py', args: STAMPS });
    const [rename] = await editor.actions(['quickfix']);
    expect(Object.keys(rename.edit.changes).map((uri) => path.basename(uri))).toEqual(['a.py', 'use.py']);
  });
});
