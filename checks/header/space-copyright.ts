// /checks/header/space-copyright.ts
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic } from '../check.js';
import { inspectHeader } from './header-check.js';
import { DEFAULT_NOTICE } from './notice.js';
import { noticeStart } from './repair.js';

export const spaceCopyright: Check = {
  name: 'headerblock/space_copyright',
  tags: ['header'],
  purpose: 'The line above the notice is an empty comment.',
  reason: 'It sets the notice apart from the description.',
  example: {
    path: 'tides.py',
    text: `# Predicts tides.\n# ${DEFAULT_NOTICE}\n`,
    fixed: `# Predicts tides.\n#\n# ${DEFAULT_NOTICE}\n`,
  },
  presets: ['polysquare'],
  edits: 'header',
  fixTitle: 'Mend the header',
  inspect(file): Diagnostic[] {
    return inspectHeader(file, spaceCopyright.name, 'The second last line must be an empty comment', (texts) => {
      const start = noticeStart(texts, file.settings.notice);
      return start === 0 || texts[start - 1] === '' || texts[start] === '' ? undefined : start;
    });
  },
};
