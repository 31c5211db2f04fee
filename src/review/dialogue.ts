// /src/review/dialogue.ts
//
// See /LICENSE for Copyright information

import { printable } from '../report/report.js';
import { countOf } from '../text/lines.js';
import { type Typed, withKey } from './prompt.js';
import { choicesFor, type Item, isReplaceable, type Reach, type Review } from './review.js';
import { INTERRUPT, type Terminal } from './terminal.js';

export type Ending = 'save' | 'abort';

/** The rows under a scene, for a remark or a prompt. */
export const PROMPT_ROWS = 2;
const OVER_LINES = 'This phrase crosses a line end. Change it in your editor.';
const NO_WORD = 'This takes more than a new word. Change it in your editor.';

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
  if (suggestion !== undefined && !review.replace(suggestion, 'shown')) return OVER_LINES;
  if (key === 'a' && !review.allow()) return 'DICTIONARY holds unknown words only. Press d to dismiss this.';
  if (key === 'u' && !review.undo()) return 'There is nothing to undo.';
  if (key === 'i' || key === 'I') review.ignore(key === 'i' ? 'shown' : 'everywhere');
  if (key === 'd') review.dismiss();
  if (key === 'o') review.takeOneByOne();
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
    const isRefused = /^[rR]$/.test(key)
      ? !isReplaceable(item.finding)
      : /^[1-9]$/.test(key) && !isReplaceable(item.finding) && choicesFor(item).length === 0;
    remark = isRefused ? NO_WORD : applyKey(review, key, choicesFor(item));
    if (isRefused || (key !== 'r' && key !== 'R')) continue;
    const reach: Reach = key === 'r' ? 'shown' : 'everywhere';
    const text = await askText(terminal, screen, `Replace in ${countOf(review.places(reach).length, 'place')} with:`);
    if (typeof text === 'object') return 'abort';
    if (text && !review.replace(text, reach)) remark = OVER_LINES;
  }
  return 'save';
}
