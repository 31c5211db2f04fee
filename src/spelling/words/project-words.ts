// /src/spelling/words/project-words.ts
//
// See /LICENSE for Copyright information

import { appendText, type Columns, textsIn } from '../../../stamps/column.js';
import { editDistance } from '../../text/distance.js';
import { mostEditsFor } from '../dictionary/near-words.js';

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

  /** Only plain letters are ever suggested. */
  add(word: string): void {
    if (!/^[a-z][a-z']*$/.test(word)) return;
    appendText(this.columns.get(`words with ${word[0]}`), word);
    const shelves = this.shelves.get(word[0]);
    if (shelves) shelve(word, shelves);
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
    const sets = words.map(letterSetOf);
    return textsIn(this.columns.get('sought')).filter((typed) => {
      const [edits, set] = [mostEditsFor(typed), letterSetOf(typed)];
      return words.some(
        (word, at) =>
          Math.abs(word.length - typed.length) <= edits &&
          !hasMoreBitsThan(set ^ sets[at], edits * 2) &&
          editDistance(word, typed) <= edits,
      );
    });
  }
}
