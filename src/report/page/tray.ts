// /src/report/page/tray.ts
//
// The words that the reader has ticked, ready to be copied.
//
// See /LICENSE for Copyright information

import { element } from './element.js';

export class Tray {
  private readonly entries = new Map<string, string>();
  private readonly text = element('textarea', { readOnly: true, rows: 2, spellcheck: false });
  private readonly label = element('span', { role: 'status' });
  readonly node = element(
    'aside',
    { hidden: true },
    element('label', {}, this.label, this.text),
    element('button', { onclick: () => this.copy() }, 'Copy'),
  );

  /** One word may have a box in many places. */
  checkboxFor(word: string, entry: string): HTMLElement {
    const box = element('input', { type: 'checkbox', value: word, checked: this.entries.has(word) });
    box.ariaLabel = `Allow ${entry}`;
    box.onchange = (): void => {
      if (box.checked) this.entries.set(word, entry);
      else this.entries.delete(word);
      for (const other of document.querySelectorAll('input')) other.checked = this.entries.has(other.value);
      this.text.value = [...this.entries.values()]
        .sort()
        .map((each) => `${each}\n`)
        .join('');
      this.label.textContent = `For DICTIONARY (${this.entries.size})`;
      this.node.hidden = this.entries.size === 0;
    };
    return element('label', { className: 'allow' }, box, 'Allow');
  }

  /** A CI server may show the page where the clipboard is forbidden. The selection is then ready for Ctrl+C. */
  private async copy(): Promise<void> {
    this.text.select();
    try {
      await navigator.clipboard.writeText(this.text.value);
      this.label.textContent = 'Copied. Paste them into DICTIONARY.';
    } catch {
      this.label.textContent = 'Selected. Copy them with the keyboard.';
    }
  }
}
