// /checks/header/desc-space.ts
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic } from '../check.js';
import { inspectHeader } from './header-check.js';

export const descSpace: Check = {
  name: 'headerblock/desc_space',
  tags: ['header'],
  purpose: "The header's second line is an empty comment.",
  reason: 'It sets the path apart from the description.',
  example: {
    path: 'tides.py',
    text: '# /tides.py\n# Predicts tides.\n',
    fixed: '# /tides.py\n#\n# Predicts tides.\n',
  },
  presets: ['polysquare'],
  edits: 'header',
  fixTitle: 'Mend the header',
  inspect(file): Diagnostic[] {
    return inspectHeader(file, descSpace.name, 'The second line must be an empty comment', (texts) =>
      texts[1] === '' || file.settings.notice.indexIn(texts) === 0 ? undefined : 1,
    );
  },
};
