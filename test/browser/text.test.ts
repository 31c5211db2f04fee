// /test/browser/text.test.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/folder.js';

const PAGE = `<script type="module">
  import { fixText } from './text.js';
  import { Dictionary } from './spelling.js';
  const { text } = fixText('# The hieght. ', { path: 'a.py', settings: { exclude: ['*.js'] } });
  window.result = [text, Dictionary.english().corrections('levle').suggestions[0]];
</script>`;

it('checks and fixes text in a browser, straight from the published files', async () => {
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? readFileSync(path.join(ROOT, 'dist', path.basename(url))) : PAGE);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium();
  onTestFinished(() => browser.close().then(() => void server.close()));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect({ errors, result: await page.evaluate('window.result') }).toEqual({
    errors: [],
    result: ['# The height.\n', 'level'],
  });
});
