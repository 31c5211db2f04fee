// /test/vscode/extension.test.ts
//
// See /LICENSE for Copyright information

import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder, ROOT } from '../support/folder.js';
import { PATIENCE, startCodeServer } from './code-server.js';

const TIDES = lines(
  'def high_water(readings):',
  '    """Gives the hieght of the highest tide."""',
  '    # A gauge is faster then a table.',
  '    if not readings:',
  '        raise ValueError("It is neccessary to read the gauge")',
  '    return max(readings)',
);
const eventually = (read) => expect.poll(read, PATIENCE);

function usingServer(options) {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startCodeServer(options)));
  afterAll(() => server.stop?.());
  return server;
}

describe('in a trusted workspace', () => {
  const server = usingServer({ asksForTrust: false });

  it('marks findings, and fixes, allows and ignores them', async () => {
    const folder = new Folder({ 'tides.py': TIDES });
    const window = await server.open(folder);
    await window.openFile('tides.py', ':5:35');
    await window.squiggles(3);
    await window.showActions();
    if (process.env.SCREENSHOT) await window.page.screenshot({ path: process.env.SCREENSHOT });
    await window.takeAction('Add "neccessary" to the project');
    await window.squiggles(2);
    expect(folder.read('DICTIONARY')).toBe('neccessary\n');

    await window.openFile('tides.py', ':2:20');
    await window.showActions();
    await window.takeAction('Change to "height"');
    await window.squiggles(1);
    await window.openFile('tides.py', ':3:26');
    await window.showActions();
    await window.takeAction('Ignore on this line');
    await window.squiggles(0);
    await window.page.keyboard.press('Control+s');
    await eventually(() => folder.read('tides.py')).toBe(
      TIDES.replace('hieght', 'height').replace('    # A', '    # suppress(file/wrong_word)\n    # A'),
    );
  });

  it('fixes on save, lists the whole workspace, and follows the settings', async () => {
    const folder = new Folder({ 'tides.py': TIDES, 'notes.md': 'We recieve the readings.\n' });
    const window = await server.open(folder);
    const { page, status } = window;
    await window.openFile('tides.py', ':6:99');
    await window.squiggles(3);
    await page.keyboard.type('  ');
    await page.keyboard.press('Control+s');
    await eventually(() => folder.read('tides.py')).toBe(TIDES.replace('hieght', 'height'));

    await window.command('Polysquare: Check the Whole Workspace');
    const problem = page.locator('.markers-panel .monaco-list-row', { hasText: '"recieve"' });
    await problem.waitFor();
    folder.write({ 'notes.md': 'We receive the readings.\n' });
    await problem.waitFor({ state: 'detached' });

    folder.write({ '.polysquarerc.json': '{ "speling": {} }\n' });
    await eventually(() => status.textContent()).toContain('broken settings');
    await status.click();
    await page.locator('.tab.active', { hasText: '.polysquarerc.json' }).waitFor();
    folder.write({ '.polysquarerc.json': '{  }\n' });
    await eventually(() => status.textContent()).not.toContain('broken');
    await window.openFile('.polysquarerc.json', ':1:3');
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'blockRegexps' }).waitFor();
  });

  it('fixes on save right after a word was allowed, and says so if the server is late', async () => {
    const script = `const inspect = ({ text }) => {
  for (const end = Date.now() + (text.includes('slow = ') ? 2500 : 0); Date.now() < end; );
  return [];
};
export default { exclude: ['*.mjs'], checks: [{ name: 'team/slow', inspect }] };
`;
    const folder = new Folder({ 'tides.py': TIDES, 'polysquare.config.mjs': script });
    const window = await server.open(folder);
    const { page, status } = window;
    await window.openFile('tides.py', ':5:35');
    await window.squiggles(3);
    await window.showActions();
    await window.takeAction('Add "neccessary" to the project');
    await page.keyboard.press('End');
    await page.keyboard.type(' ');
    await page.keyboard.press('Control+s');
    await eventually(() => folder.read('tides.py')).toBe(TIDES.replace('hieght', 'height'));

    await page.keyboard.type('  # slow = 1 ');
    await page.keyboard.press('Control+s');
    await eventually(() => status.textContent()).toContain('saved without fixes');
    await eventually(() => folder.read('tides.py')).toContain('# slow = 1 \n');
  });

  it('keeps the panel true, and goes on under broken settings', async () => {
    const folder = new Folder({
      'tides.py': TIDES,
      'notes.md': 'We recieve the readings.\n',
      '.polysquarerc.json': '{}\n',
    });
    const window = await server.open(folder);
    const { page } = window;
    const row = (text) => page.locator('.markers-panel .monaco-list-row', { hasText: text });
    await window.command('Polysquare: Check the Whole Workspace');
    await row('"recieve"').waitFor();
    await window.openFile('notes.md');
    await window.squiggles(1);
    await window.command('View: Close Editor');
    renameSync(folder.path('tides.py'), folder.path('waves.py'));
    folder.write({ 'added.md': 'The adress is known.\n' });
    await Promise.all([
      row('"adress"').waitFor(),
      row('waves.py').waitFor(),
      row('tides.py').waitFor({ state: 'detached' }),
    ]);
    await row('"recieve"').waitFor();

    folder.write({ '.polysquarerc.json': '{\n  "speling": {}\n}\n' });
    await row('unknown setting').filter({ hasText: 'Ln 2' }).waitFor();
    await window.openFile('notes.md', ':2:1');
    await page.keyboard.type('The mesage is long.\n');
    await window.squiggles(2);
  });

  it('ignores one line of Markdown, a docstring and JSX text, and allows all words at once', async () => {
    const markdown = lines('We recieve the tide.', 'The adress is known.', 'The mesage is long.');
    const jsx = lines('a(<p>', '  We recieve the tide.', '</p>);');
    const folder = new Folder({ 'tides.py': TIDES, 'notes.md': markdown, 'page.jsx': jsx });
    const window = await server.open(folder);
    const ignore = async (name, place, before, saved) => {
      await window.openFile(name, place);
      await window.squiggles(before);
      await window.showActions();
      await window.takeAction('Ignore on this line');
      await window.squiggles(before - 1);
      if (!saved) return;
      await window.page.keyboard.press('Control+s');
      await eventually(() => folder.read(name)).toMatch(saved);
    };
    await ignore('tides.py', ':2:20', 3, /# polysquare:disable-next-comment .*\n +"""Gives the hieght/);
    await ignore('page.jsx', ':2:8', 1, /\{\/\* suppress\(.*\}\n +We recieve/);
    // A save would fix the other two.
    await ignore('notes.md', ':1:6', 3);
    await window.openFile('notes.md', ':2:7');
    await window.showActions();
    await window.takeAction('Add all 2 unknown words');
    await window.squiggles(0);
  });

  it('offers an action for the last of many findings, and marks a typo in a component once', async () => {
    const words = 'hieght lenght widht adress mesage recieve seperate occured neccessary enviroment paramter beleive';
    const folder = new Folder({
      'notes.md': lines(...words.split(' ').map((word) => `We measure the ${word} of it.`)),
      'Tide.vue': lines('<script>', 'a({ /* We measure the strenght of it. */ });', '</script>'),
    });
    const window = await server.open(folder);
    const { page } = window;
    await window.openFile('Tide.vue');
    await window.squiggles(1);
    await eventually(() => page.locator('[id="status.problems"]').textContent()).toMatch(/^\s*0\s+1\s*$/);
    await window.openFile('notes.md');
    await window.squiggles(12);
    await page.keyboard.press('Control+a');
    await window.showActions();
    // The list draws only the rows that are in view.
    await eventually(async () => {
      await page.keyboard.press('ArrowUp');
      return page.locator('.action-widget .monaco-list-row.focused').textContent();
    }).toContain('Change to "believe"');
    await page.keyboard.press('Enter');
    await window.squiggles(11);
  });

  it('checks the commit box and the cells of a notebook, which need no final newline', async () => {
    const cell = {
      cell_type: 'code',
      metadata: {},
      outputs: [],
      execution_count: null,
      source: ['# We recieve it.\n', 'x = 1'],
    };
    const notebook = { cells: [cell], metadata: { language_info: { name: 'python' } }, nbformat: 4, nbformat_minor: 2 };
    const window = await server.open(new Folder({ 'tides.ipynb': `${JSON.stringify(notebook)}\n` }).commit());
    await window.openFile('tides.ipynb');
    await window.squiggles(1, '.notebookOverlay');
    await window.page.keyboard.press('Control+Shift+G');
    await window.page.locator('.scm-editor').click();
    await window.page.keyboard.type('Handle the mesage from the gauge');
    await window.squiggles(1, '.scm-editor');
  });
});

describe('in an untrusted workspace', () => {
  const server = usingServer({ asksForTrust: true });

  it("runs the project's linter and settings script only once it is trusted", async () => {
    const marking = (name) => `require('node:fs').writeFileSync(${JSON.stringify(folder.path(`../${name}`))}, '');\n`;
    const folder = new Folder({ 'tides.py': TIDES });
    const ran = () => ['linter', 'script'].filter((name) => existsSync(folder.path(`../${name}`)));
    folder.write({
      'polysquare.config.cjs': marking('script'),
      'node_modules/polysquare-lint/dist/polysquare-lint.cjs': `${marking('linter')}require(${JSON.stringify(path.join(ROOT, 'dist/polysquare-lint.cjs'))});\n`,
    });
    const window = await server.open(folder);
    await window.openFile('tides.py');
    await window.squiggles(3);
    expect(ran()).toEqual([]);
    await window.command('Manage Workspace Trust');
    await window.page.locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust$/ }).click();
    await eventually(ran).toEqual(['linter', 'script']);
  });
});
