// /test/browser/report.test.ts
//
// See /LICENSE for Copyright information

import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { Folder } from '../support/folder.js';

const FILES = {
  'lib/a.py': '# We measure the hieght of it.\n# Hieght is what we measure. \n',
  'docs/b.md': 'It is neccessary to wait.\n',
};
const browser = await launchChromium();
afterAll(() => browser.close());

async function openReport(files, options) {
  const folder = new Folder(files);
  folder.write({ '../report.html': folder.lint('--format', 'html').stdout });
  const page = await browser.newPage(options);
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(pathToFileURL(folder.path('../report.html')).href);
  return { page, trouble, groups: () => page.locator('h3').allTextContents() };
}

it('groups, filters and collects words, by keyboard alone', async () => {
  const { page, trouble, groups } = await openReport(FILES);
  const press = (role, name, key) => page.getByRole(role, { name }).first().press(key);
  expect([await page.locator('h1').textContent(), await groups()]).toEqual([
    '4 findings in 2 files',
    ['hieght', 'neccessary', 'file/trailing_whitespace'],
  ]);
  await press('checkbox', 'Allow hieght', 'Space');
  await press('button', 'docs/', 'Enter');
  expect([await groups(), await page.locator(':focus').getAttribute('aria-pressed')]).toEqual([['neccessary'], 'true']);
  await press('checkbox', 'Allow neccessary', 'Space');
  expect(await page.locator('textarea').inputValue()).toBe('hieght\nneccessary\n');
  await press('button', 'Clear filters', 'Enter');
  await press('combobox', 'Group by', 'ArrowDown');
  expect([await groups(), await page.locator('input:checked').count()]).toEqual([['lib/a.py', 'docs/b.md'], 3]);
  await page.getByRole('searchbox').pressSequentially('what we');
  expect([await page.locator('mark').allTextContents(), trouble]).toEqual([['Hieght', ' '], []]);
});

it("keeps users' text as text, and loads nothing", async () => {
  const line = '# The hieght of </script><!--<img src=x onerror=alert(1)> ##[error]';
  const { page, trouble } = await openReport({ '<b>&.py': `${line}\n` });
  expect(await page.locator('.place, code').allTextContents()).toEqual(['<b>&.py:1:7', line]);
  expect([await page.locator('img, b').count(), trouble]).toEqual([0, []]);
});

it('draws only a part of 20,000 findings, and more on request', async () => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`a${at}.py`, 'x = 1 \n'.repeat(100)]));
  const { page } = await openReport(files);
  expect(await page.locator('code').count()).toBe(3);
  await page.getByRole('button', { name: 'Show 100 more of 19997' }).click();
  expect(await page.locator('code').count()).toBe(103);
});

it('follows dark mode', async () => {
  const lightness = async (colorScheme) => {
    const { page } = await openReport({ 'a.md': 'Fine.\n' }, { colorScheme });
    return Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
  };
  expect([(await lightness('light')) > 200, (await lightness('dark')) < 50]).toEqual([true, true]);
});

it.each([
  ['word', []],
  ['necessary', ['neccessary']],
  ['DOCS/', ['neccessary']],
  ['lib/a.py:1', ['hieght']],
  ['./lib/a.py:1', ['hieght']],
  ['a.py:2:3', ['Hieght']],
  ['lib/a.py:12', []],
])('a search for %j finds %j', async (query, marks) => {
  const { page } = await openReport(FILES);
  await page.getByRole('searchbox').fill(query);
  expect(await page.locator('mark').allTextContents()).toEqual(marks);
});

it('keeps the ticks over a reload, and has Copy a few keys away', async () => {
  const { page, trouble } = await openReport(FILES, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('checkbox', { name: 'Allow neccessary' }).press('Space');
  await page.keyboard.press('c');
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('neccessary\n');
  await page.evaluate('navigator.clipboard.writeText("")');
  await page.keyboard.press('Shift+C');
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('neccessary\n');
  await page.reload();
  expect([await page.locator('input:checked').count(), await page.locator('textarea').inputValue()]).toEqual([
    1,
    'neccessary\n',
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect([await page.locator(':focus').textContent(), trouble]).toEqual(['Copy', []]);
});

it('shows the name for a finding on a name, and the command for each kind of fix', async () => {
  const { page } = await openReport({
    'docs/neccessary.md': 'A line that has nothing to do with it.\n',
    'a.py': '# We measure the hieght of it.\n# A gauge is faster then a table.\ndef read_lenght():\n    pass\n',
  });
  expect(await page.locator('code', { hasText: 'neccessary' }).allTextContents()).toEqual(['docs/neccessary.md']);
  expect(await page.locator('.commands li').allTextContents()).toEqual([
    'safe fix for 1, made by polysquare-lint --fix',
    'unsafe fix for 1, made by polysquare-lint --fix --unsafe-fixes',
    'rename for 2, made by polysquare-lint --fix --unsafe-fixes',
  ]);
});
