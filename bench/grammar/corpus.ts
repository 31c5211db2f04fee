// /bench/grammar/corpus.ts
//
// The English prose on which the context model is trained and tuned.
//
// See /LICENSE for Copyright information

import { distinctParagraphs } from '../../scripts/dictionary/corpus.js';
import { filesAt } from '../../scripts/public/git.js';
import { reasonFromPath } from '../../src/ownership/file-kinds.js';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';

const MIN_WORDS = 4;
const MIN_ENGLISH_SHARE = 0.7;
/** No one project's habits should set the model. */
const MAX_LENGTH_PER_REPOSITORY = 1_000_000;

export function englishParagraphs(files: Iterable<[string, string]>, lexicon: Lexicon, maxLength = Infinity): string[] {
  const paragraphs: string[] = [];
  let length = 0;
  for (const paragraph of distinctParagraphs(files)) {
    const words = paragraph.match(/(?<!\S)[a-zß-ɏ]{2,}(?![^\s.,])/g) ?? [];
    const english = words.filter((word) => lexicon.isEnglish(word));
    if (words.length < MIN_WORDS || english.length < words.length * MIN_ENGLISH_SHARE) continue;
    length += paragraphs[paragraphs.push(paragraph.replace(/[ \t]+/g, ' ').replace(/\0+/g, '\0')) - 1].length;
    if (length > maxLength) break;
  }
  return paragraphs;
}

export function paragraphsAt(clone: string, commit: string, lexicon: Lexicon): string[] {
  function* texts(): Generator<[string, string]> {
    for (const [name, bytes] of filesAt(
      clone,
      commit,
      (each) => !reasonFromPath(each) && !/\.(?:json|svg|csv|lock)$/.test(each),
    ))
      if (!bytes.includes(0)) yield [name, bytes.toString()];
  }
  return englishParagraphs(texts(), lexicon, MAX_LENGTH_PER_REPOSITORY);
}
