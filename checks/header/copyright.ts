// /checks/header/copyright.ts
//
// See /LICENSE for Copyright information

import type { Check, Problem } from '../check.js';
import { inspectHeader } from './header-check.js';
import { DEFAULT_NOTICE } from './notice.js';

export const copyright: Check = {
  name: 'headerblock/copyright',
  purpose: 'The header ends with the notice. Text may follow on that line.',
  reason: 'A file that leaves the project still points to its licence.',
  example: { path: 'tides.py', text: 'x = 1\n', fixed: `# ${DEFAULT_NOTICE}\n\nx = 1\n` },
  presets: ['polysquare'],
  edits: 'header',
  inspect(file): Problem[] {
    const { notice } = file.settings;
    const message = `The last of the header block line must have the following notice: ${notice.render().join(' ')}`;
    return inspectHeader(file, copyright.name, message, (texts) => {
      const index = notice.indexIn(texts);
      return index >= 0 && index + notice.lines.length === texts.length ? undefined : texts.length - 1;
    });
  },
};
