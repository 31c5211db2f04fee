// /src/spelling/dictionary/allowed.ts
//
// See /LICENSE for Copyright information

import { fold, withoutClitic } from './lexicon.js';

/** Words that the user allows. An ordinary word matches in any case, and a symbol exactly. */
export class AllowedWords {
  readonly folded = new Set<string>();
  private readonly exact = new Set<string>();

  constructor(entries: Iterable<string>) {
    for (const entry of entries) {
      // Text is checked in pieces, so `read-only` and `os.path` must allow their pieces.
      for (const piece of piecesOf(entry.normalize())) {
        this.exact.add(piece);
        this.folded.add(fold(piece));
      }
    }
  }

  hasOrdinary(word: string): boolean {
    const folded = fold(word);
    return this.folded.has(folded) || this.folded.has(withoutClitic(folded));
  }

  hasSymbol(symbol: string): boolean {
    return this.exact.has(symbol);
  }
}

export function piecesOf(entry: string): string[] {
  return /^\w+$/.test(entry) ? [entry] : (entry.match(/[\p{L}\p{M}\d_]+(?:['’]\p{L}+)*/gu) ?? []);
}
