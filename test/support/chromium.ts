// /test/support/chromium.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

/** `variable` may give its path. */
export function findProgram(names, variable) {
  const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env[variable] ?? candidates.find(existsSync);
  if (!found) throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
  return found;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram(['chromium', 'chromium-browser', 'google-chrome'], 'CHROMIUM'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}
