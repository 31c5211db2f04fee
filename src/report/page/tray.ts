// /src/report/page/tray.ts
//
// The words that the reader has ticked, ready to be copied.
//
// See /LICENSE for Copyright information

import { element } from './element.js';
import type { Row } from './row.js';

/** All pages from one server, or from the disk, share their storage. */
const STORAGE_KEY = `polysquare-lint ticks ${location.pathname}`;

/** A CI server may show the page where storage is forbidden. */
function storedWords(): Set<string> {
  try {
    return new Set(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    return new Set();
  }
}

function storeWords(words: readonly string[]): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(words));
  } catch {
    // The ticks then last until the page is left.
  }
}

/** It comes first in the page and is shown last, so that the keyboard reaches it from the top. */
export class Tray {
  private readonly entries = new Map<string, string>();
  private readonly text = element('textarea', { readOnly: true, rows: 2, spellcheck: false });
  private readonly label = element('span', { role: 'status' });
  private readonly button = element('button', { onclick: () => this.copy(), ariaKeyShortcuts: 'C' }, 'Copy');
  readonly node = element('aside', { hidden: true }, element('label', {}, this.label, this.text), this.button);

  /** A stored word that is no longer reported is dropped. */
  constructor(rows: readonly Row[]) {
    const stored = storedWords();
    for (const { word, entry } of rows) if (word && entry && stored.has(word)) this.entries.set(word, entry);
    this.show();
    document.addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
      const takesText = target instanceof Element && target.matches('[type=search], select');
      if (/^c$/i.test(key) && !(takesText || ctrlKey || metaKey || altKey || this.node.hidden)) void this.copy();
    });
  }

  /** One word may have a box in many places. */
  checkboxFor(word: string, entry: string): HTMLElement {
    const box = element('input', { type: 'checkbox', value: word, checked: this.entries.has(word) });
    box.ariaLabel = `Allow ${entry}`;
    box.onchange = (): void => {
      if (box.checked) this.entries.set(word, entry);
      else this.entries.delete(word);
      for (const other of document.querySelectorAll('input')) other.checked = this.entries.has(other.value);
      storeWords([...this.entries.keys()]);
      this.show();
    };
    return element('label', { className: 'allow' }, box, 'Allow');
  }

  private show(): void {
    this.text.value = [...this.entries.values()]
      .sort()
      .map((each) => `${each}\n`)
      .join('');
    this.label.textContent = `For DICTIONARY (${this.entries.size}). Press C to copy.`;
    this.node.hidden = this.entries.size === 0;
  }

  /** A CI server may show the page where the clipboard is forbidden. The selection is then ready for Ctrl+C. */
  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text.value);
      this.label.textContent = 'Copied. Paste them into DICTIONARY.';
    } catch {
      this.text.select();
      this.label.textContent = 'Selected. Copy them with the keyboard.';
    }
  }
}
