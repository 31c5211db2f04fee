// /checks/header/filename.ts
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic } from '../check.js';
import { inspectHeader } from './header-check.js';

export const filename: Check = {
  name: 'headerblock/filename',
  tags: ['header'],
  purpose: "The header's first line is the file's path from the project root.",
  reason: 'An excerpt or a printout then says where it came from. A wrong path shows that a file was copied.',
  example: { path: 'lib/tides.py', text: '# /old/tides.py\n\nx = 1\n', fixed: '# /lib/tides.py\n\nx = 1\n' },
  presets: ['polysquare'],
  edits: 'header',
  fixTitle: 'Mend the header',
  inspect(file): Diagnostic[] {
    const path = `/${file.settings.headerPathOf(file.document.path)}`;
    const message = `The filename ${path} must be the first line of the header`;
    return inspectHeader(file, filename.name, message, (texts) => (texts[0] === path ? undefined : 0));
  },
};
