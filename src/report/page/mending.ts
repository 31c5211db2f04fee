// /src/report/page/mending.ts
//
// Tells how many findings each command mends.
//
// See /LICENSE for Copyright information

import { element } from './element.js';
import type { Mending, Row } from './row.js';

export const MENDINGS: Readonly<Record<Mending, { name: string; command: string }>> = {
  safe: { name: 'safe fix', command: 'polysquare-lint --fix' },
  unsafe: { name: 'unsafe fix', command: 'polysquare-lint --fix --unsafe-fixes' },
  rename: { name: 'rename', command: 'polysquare-lint --fix --unsafe-fixes' },
};

export function drawCommands(rows: readonly Row[]): HTMLElement {
  const items = Object.entries(MENDINGS).flatMap(([kind, { name, command }]) => {
    const { length } = rows.filter(({ fix }) => fix === kind);
    const tag = element('span', { className: `tag ${kind}` }, name);
    return length > 0 ? element('li', {}, tag, ` for ${length}, made by `, element('kbd', {}, command)) : [];
  });
  return element('ul', { className: 'commands', ariaLabel: 'Fixes' }, ...items);
}
