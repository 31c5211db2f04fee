// /test/vscode/code-server.ts
//
// Runs the packed extension in code-server, which is VS Code behind a web page.
//
// See /LICENSE for Copyright information

import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { findProgram, launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/folder.js';

export const PATIENCE = { timeout: 30_000, interval: 200 };
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'security.workspace.trust.startupPrompt': 'never',
  'polysquare.fixOnSave': true,
};

/** Its children outlive it, so they are ended as one group. */
export async function startCodeServer({ asksForTrust }) {
  const program = findProgram(['code-server'], 'CODE_SERVER');
  const home = mkdtempSync(path.join(os.tmpdir(), 'polysquare-vscode-'));
  // The extensions start only with the Node that code-server was built for.
  const env = { HOME: home, PATH: path.dirname(program) + path.delimiter + process.env.PATH, EXTENSIONS_GALLERY: '{}' };
  const folders = ['--user-data-dir', path.join(home, 'data'), '--extensions-dir', path.join(home, 'extensions')];
  mkdirSync(path.join(home, 'data/User'), { recursive: true });
  writeFileSync(path.join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  execFileSync(program, [...folders, '--install-extension', path.join(ROOT, 'polysquare-lint.vsix')], { env });
  const flags = '--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy'.split(
    ' ',
  );
  if (!asksForTrust) flags.push('--disable-workspace-trust');
  const child = spawn(program, [...folders, ...flags], { env, detached: true });
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
  });
  const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0], PATIENCE);
  const browser = await launchChromium();
  return {
    open: (folder) => openWindow(browser, url, folder),
    async stop() {
      await browser.close();
      process.kill(-child.pid, 'SIGKILL');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function openWindow(browser, url, folder) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 620 } });
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail')
      await page.screenshot({ path: path.join(os.tmpdir(), `polysquare-${task.id}.png`) });
    await page.close();
  });
  await page.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(`${url}/?folder=${encodeURIComponent(folder.root)}`);
  const status = page.locator('.statusbar-item', { hasText: 'Polysquare' });
  await status.waitFor();
  const choose = async (typed, shown) => {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(typed);
    await page.locator('.quick-input-list .monaco-list-row', { hasText: shown }).first().click();
  };
  return {
    page,
    status,
    command: (title) => choose(`>${title}`, title),
    async openFile(name, place = '') {
      await choose(name + place, name);
      await page.locator('.tab.active', { hasText: name }).waitFor();
    },
    squiggles: (count, within = '.editor-instance') =>
      vi.waitFor(async () => expect(await page.locator(`${within} .squiggly-warning`).count()).toBe(count), PATIENCE),
    /** VS Code drops the request when another extension starts meanwhile, as those for a language do. */
    showActions: () =>
      vi.waitFor(async () => {
        await page.keyboard.press('Control+.');
        await page.locator('.action-widget .monaco-list-row.action').first().waitFor({ timeout: 5000 });
      }, PATIENCE),
    /** A layer over the list swallows the first click, so this uses the keyboard. */
    async takeAction(title) {
      const focused = page.locator('.action-widget .monaco-list-row.focused');
      await page.locator('.action-widget .monaco-list-row', { hasText: title }).waitFor();
      while (!(await focused.allTextContents()).join().includes(title)) await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
    },
  };
}
