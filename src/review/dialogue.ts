// /src/review/dialogue.ts
//
// See /LICENSE for Copyright information

import { printable } from '../report/report.js';
import { type Typed, withKey } from './prompt.js';
import type { Item, Reach, Review } from './review.js';
import { INTERRUPT, type Terminal } from './terminal.js';

export type Ending = 'save' | 'abort';

/** The rows under a scene, for a remark or a prompt. */
export const PROMPT_ROWS = 2;
const OVER_LINES = 'This phrase crosses a line end. Change it in your editor.';

/** Gives nothing if the user backs out. */
async function askText(
  terminal: Terminal,
  screen: readonly string[],
  prompt: string,
): Promise<string | typeof INTERRUPT | undefined> {
  for (let typed: Typed = [[], []]; ; ) {
    const [before, after] = typed.map((part) => part.join(''));
    terminal.show([...screen, '', `${prompt} ${printable(before)}`], printable(after));
    const key = await terminal.nextKey();
    if (key.sequence === INTERRUPT.sequence) return INTERRUPT;
    if (key.name === 'escape') return undefined;
    if (key.name === 'return' || key.name === 'enter') return (before + after).trim() || undefined;
    typed = withKey(typed, key);
  }
}

/** Gives what to tell the user, if the key could not do its work. */
function applyKey(review: Review, key: string, suggestions: readonly string[]): string {
  const suggestion = /^[1-9]$/.test(key) ? suggestions[Number(key) - 1] : undefined;
  if (suggestion !== undefined && !review.replace(suggestion, 'once')) return OVER_LINES;
  if (key === 'a' && !review.allow()) return 'DICTIONARY holds words, not phrases.';
  if (key === 'u' && !review.undo()) return 'There is nothing to undo.';
  if (key === 'i' || key === 'I') review.ignore(key === 'i' ? 'once' : 'everywhere');
  if (key === 's') review.skipFile();
  return '';
}

/** Takes keys until every finding is decided, or the user ends the review. */
export async function conduct(review: Review, terminal: Terminal, draw: (item: Item) => string[]): Promise<Ending> {
  let remark = '';
  for (let item = review.current; item; item = review.current) {
    const screen = draw(item);
    terminal.show([...screen, '', remark]);
    const { sequence: key = '' } = await terminal.nextKey();
    if (key === 'q') break;
    if (key === 'x' || key === INTERRUPT.sequence) return 'abort';
    remark = applyKey(review, key, item.finding.suggestions ?? []);
    if (key !== 'r' && key !== 'R') continue;
    const reach: Reach = key === 'r' ? 'once' : 'everywhere';
    const text = await askText(terminal, screen, `Replace ${reach} with:`);
    if (typeof text === 'object') return 'abort';
    if (text && !review.replace(text, reach)) remark = OVER_LINES;
  }
  return 'save';
}
