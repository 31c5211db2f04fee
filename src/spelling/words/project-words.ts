// /src/spelling/words/project-words.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { wordsOf } from '../../text/lines.js';
import { mostEditsFor } from '../dictionary/near-words.js';

export interface StoredWords {
  shelves: Record<string, string>;
  searched: string;
}

function shelfKey(firstUnit: number, length: number): string {
  return `${firstUnit} ${length}`;
}

function letterSetOf(word: string): number {
  let set = 0;
  for (let at = 0; at < word.length; at++) set |= 1 << (word.charCodeAt(at) & 31);
  return set;
}

function hasMoreBitsThan(set: number, most: number): boolean {
  let left = set;
  for (let count = 0; count < most; count++) left &= left - 1;
  return left !== 0;
}

/** The words that a project uses enough to be suggested, and the words for which such a suggestion was sought. */
export class ProjectWords {
  /** By first letter and length. A space follows each word. */
  private readonly shelves: Map<string, string>;
  private readonly sought = new Set<string>();
  private readonly soughtBefore: string;

  constructor({ shelves, searched }: StoredWords = { shelves: {}, searched: '' }) {
    this.shelves = new Map(Object.entries(shelves));
    this.soughtBefore = searched;
  }

  add(word: string): void {
    const key = shelfKey(word.charCodeAt(0), word.length);
    this.shelves.set(key, `${this.shelves.get(key) ?? ''}${word} `);
  }

  delete(word: string): void {
    const key = shelfKey(word.charCodeAt(0), word.length);
    this.shelves.set(key, this.shelves.get(key)?.replace(`${word} `, '') ?? '');
  }

  shelf(firstUnit: number, length: number): string[] {
    return wordsOf(this.shelves.get(shelfKey(firstUnit, length)) ?? '');
  }

  noteSearch(word: string): void {
    this.sought.add(word);
  }

  /** The words whose search could have found one of these. */
  soughtNear(words: readonly string[]): string[] {
    if (words.length === 0) return [];
    const sets = words.map(letterSetOf);
    return this.allSought().filter((typed) => {
      const [edits, set] = [mostEditsFor(typed), letterSetOf(typed)];
      return words.some(
        (word, at) =>
          Math.abs(word.length - typed.length) <= edits &&
          !hasMoreBitsThan(set ^ sets[at], edits * 2) &&
          editDistance(word, typed) <= edits,
      );
    });
  }

  toJSON(): StoredWords {
    const isNew = (word: string): boolean => !this.soughtBefore.includes(` ${word} `);
    const added = this.sought.size < 50 ? [...this.sought].filter(isNew) : undefined;
    const searched = added
      ? `${this.soughtBefore || ' '}${added.map((word) => `${word} `).join('')}`
      : ` ${[...new Set(this.allSought())].join(' ')} `;
    return { shelves: Object.fromEntries(this.shelves), searched };
  }

  private allSought(): string[] {
    return this.soughtBefore.split(' ').concat([...this.sought]);
  }
}
