// /src/engine/vocabulary/project-words.ts
//
// See /LICENSE for Copyright information

import { letterSetOf, toBytes } from '../../spelling/dictionary/bucket.js';
import { isInReach } from '../../spelling/dictionary/near-words.js';
import type { Storage } from '../storage.js';

function lettersOf(word: string): number {
  const bytes = toBytes(word);
  return letterSetOf(bytes, 0, bytes.length);
}

/** A search brings in two letters at the most, and drops two. */
function hasFewBits(set: number): boolean {
  const rest = set & (set - 1);
  return (rest & (rest - 1)) === 0;
}

function addToBucket(word: string, buckets: string[][]): void {
  buckets[word.length] ??= [];
  buckets[word.length].push(word);
}

/**
 * The words that a project has ever used enough to be suggested, and the words for which such a suggestion was sought.
 * Neither list shrinks, so whoever finds a word here must ask whether it is still in use.
 */
export class ProjectWords {
  /** By first letter, then by length. The words with a letter are read when it is first asked for. */
  private readonly buckets = new Map<string, string[][]>();

  constructor(private readonly storage: Storage) {}

  /** Gives false for a word that is never suggested, because it has more than plain letters. */
  add(word: string): boolean {
    if (!/^[a-z][a-z']*$/.test(word)) return false;
    this.storage.texts(`words with ${word[0]}`).add(word);
    const buckets = this.buckets.get(word[0]);
    if (buckets) addToBucket(word, buckets);
    return true;
  }

  has(word: string): boolean {
    return this.bucket(word.charCodeAt(0), word.length).includes(word);
  }

  bucket(firstUnit: number, length: number): readonly string[] {
    const letter = String.fromCharCode(firstUnit);
    let buckets = this.buckets.get(letter);
    if (!buckets) {
      buckets = [];
      for (const word of this.storage.texts(`words with ${letter}`).all()) addToBucket(word, buckets);
      this.buckets.set(letter, buckets);
    }
    return buckets[length] ?? [];
  }

  addSought(word: string): void {
    this.storage.texts('sought').add(word);
  }

  /** The words whose search could have found one of these. */
  soughtNear(words: readonly string[]): string[] {
    if (words.length === 0) return [];
    const sets = words.map(lettersOf);
    return this.storage
      .texts('sought')
      .all()
      .filter((typed) => {
        const set = lettersOf(typed);
        return words.some(
          (word, at) => hasFewBits(set & ~sets[at]) && hasFewBits(sets[at] & ~set) && isInReach(typed, word),
        );
      });
  }
}
