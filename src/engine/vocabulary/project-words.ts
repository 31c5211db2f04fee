// /src/engine/vocabulary/project-words.ts
//
// See /LICENSE for Copyright information

import { appendText, type Columns, textsIn } from '../../../stamps/column.js';
import { isInReach } from '../../spelling/dictionary/near-words.js';
import { letterSetOf, toBytes } from '../../spelling/dictionary/shelf.js';

function lettersOf(word: string): number {
  const bytes = toBytes(word);
  return letterSetOf(bytes, 0, bytes.length);
}

/** A search brings in two letters at the most, and drops two. */
function hasFewBits(set: number): boolean {
  const rest = set & (set - 1);
  return (rest & (rest - 1)) === 0;
}

function shelve(word: string, shelves: string[][]): void {
  shelves[word.length] ??= [];
  shelves[word.length].push(word);
}

/**
 * The words that a project has ever used enough to be suggested, and the words for which such a suggestion was sought.
 * Neither list shrinks, so whoever finds a word here must ask whether it is still in use.
 */
export class ProjectWords {
  /** By first letter, then by length. The words with a letter are read when it is first asked for. */
  private readonly shelves = new Map<string, string[][]>();

  constructor(private readonly columns: Columns) {}

  /** Gives false for a word that is never suggested, because it has more than plain letters. */
  add(word: string): boolean {
    if (!/^[a-z][a-z']*$/.test(word)) return false;
    appendText(this.columns.get(`words with ${word[0]}`), word);
    const shelves = this.shelves.get(word[0]);
    if (shelves) shelve(word, shelves);
    return true;
  }

  has(word: string): boolean {
    return this.shelf(word.charCodeAt(0), word.length).includes(word);
  }

  shelf(firstUnit: number, length: number): readonly string[] {
    const letter = String.fromCharCode(firstUnit);
    let shelves = this.shelves.get(letter);
    if (!shelves) {
      shelves = [];
      const column = this.columns.byName.get(`words with ${letter}`);
      for (const word of column ? textsIn(column) : []) shelve(word, shelves);
      this.shelves.set(letter, shelves);
    }
    return shelves[length] ?? [];
  }

  addSought(word: string): void {
    appendText(this.columns.get('sought'), word);
  }

  /** The words whose search could have found one of these. */
  soughtNear(words: readonly string[]): string[] {
    if (words.length === 0) return [];
    const sets = words.map(lettersOf);
    return textsIn(this.columns.get('sought')).filter((typed) => {
      const set = lettersOf(typed);
      return words.some(
        (word, at) => hasFewBits(set & ~sets[at]) && hasFewBits(sets[at] & ~set) && isInReach(typed, word),
      );
    });
  }
}
