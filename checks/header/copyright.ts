// /checks/header/copyright.ts
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic, SourceFile } from '../check.js';
import { describeClaim, inspectHeader } from './header-check.js';
import { DEFAULT_NOTICE, extendedYears } from './notice.js';
import { repairNotice } from './repair.js';
import { type HeaderState, headerStateOf } from './state.js';

function inPlainLayout(file: SourceFile, state: HeaderState): Diagnostic[] {
  const { document, settings } = file;
  const { claim, nearMatch, hasNotice } = state;
  if (hasNotice) return [];
  const [first, ...rest] = settings.notice.render();
  const message = claim
    ? describeClaim(claim)
    : `The opening comments must have the notice: ${first}${rest.length > 0 ? ' ...' : ''}`;
  const line = document.lineAt((claim?.line ?? nearMatch)?.start ?? 0);
  return [{ ...document.lineRange(line), message, ...repairNotice(file, state) }];
}

function inPathLayout(file: SourceFile, state: HeaderState): Diagnostic[] {
  const { notice } = file.settings;
  const wanted = `The last of the header block line must have the following notice: ${notice
    .render()
    .map((line) => line.trim())
    .join(' ')}`;
  const message = state.claim ? `${wanted}. ${describeClaim(state.claim)}` : wanted;
  const faultyLine = (texts: readonly string[]): number | undefined => {
    const index = notice.indexIn(texts);
    return index >= 0 && index + notice.lines.length === texts.length ? undefined : texts.length - 1;
  };
  return inspectHeader(file, copyright.name, message, faultyLine, state);
}

/** Only git knows whether the file has changed, so the finding is hidden unless git says that it has. */
function staleYears({ document, settings }: SourceFile, { years }: HeaderState): Diagnostic[] {
  const { year } = settings.notice;
  const text = years && settings.updatesYear && extendedYears(document.text.slice(years.start, years.end), year);
  if (!text) return [];
  const message = `The file changed in ${year}, so the notice must say ${text}`;
  return [{ ...years, message, edit: { ...years, text }, reason: 'unchanged' }];
}

export const copyright: Check = {
  name: 'headerblock/copyright',
  tags: ['header'],
  purpose:
    'The header ends with the notice. In the plain layout, the notice may stand anywhere in the opening comments.',
  reason: 'A file that leaves the project still points to its licence.',
  example: { path: 'tides.py', text: 'x = 1\n', fixed: `# ${DEFAULT_NOTICE}\n\nx = 1\n` },
  presets: ['polysquare'],
  edits: 'header',
  fixTitle: 'Mend the header',
  inspect(file): Diagnostic[] {
    const state = headerStateOf(file);
    if (!state) return [];
    return [...(file.settings.isPlainHeader ? inPlainLayout : inPathLayout)(file, state), ...staleYears(file, state)];
  },
};
