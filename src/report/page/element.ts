// /src/report/page/element.ts
//
// See /LICENSE for Copyright information

import { groupBy } from '../../text/lines.js';

type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing in a finding is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/**
 * Shows the first items, and a button for more. A page with all of 20,000 findings would take seconds to lay out.
 * The focus goes to the first new item, so that the keyboard keeps its place.
 */
export function inSteps<Item>(
  items: readonly Item[],
  first: number,
  step: number,
  draw: (item: Item) => HTMLElement,
): HTMLElement {
  const list = element('ul');
  const button = element('button', { className: 'more' });
  const show = (count: number): HTMLElement => {
    const added = items.slice(list.children.length, list.children.length + count).map(draw);
    list.append(...added);
    const left = items.length - list.children.length;
    button.textContent = left > step ? `Show ${step} more of ${left}` : `Show ${left} more`;
    button.hidden = left === 0;
    return added[0];
  };
  button.onclick = (): void => Object.assign(show(step), { tabIndex: -1 }).focus();
  show(first);
  return element('div', {}, list, button);
}

/** The largest group first. Ties keep their order. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): [string, Item[]][] {
  return [...groupBy(items, keyOf)]
    .filter((group): group is [string, Item[]] => group[0] !== undefined)
    .sort((a, b) => b[1].length - a[1].length);
}
