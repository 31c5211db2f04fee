// /src/text/hash.ts
//
// Two independent hashes of 32 bits, which together stand for a word. Each takes one UTF-16 unit at a time.
//
// See /LICENSE for Copyright information

/** FNV-1a. */
export function firstHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x1000193);
}

export function secondHash(hash: number, unit: number): number {
  return (Math.imul(hash, 0x1e35a7bd) + unit + 1) ^ (hash >>> 17);
}

export function hashOfWord(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < word.length; at++) hash = firstHash(hash, word.charCodeAt(at));
  return hash;
}
