// /src/project/writing/dictionary.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { DICTIONARY_NAME, isAnotherFile, parseWordList } from '../../settings/disk/word-lists.js';
import { Document } from '../../text/document.js';
import { decode, encode } from '../../text/encoding.js';
import { InputError } from '../../text/errors.js';
import { type Rewrite, rewriteOf } from './replace.js';

/** Plans adding words to a folder's DICTIONARY, in its own encoding and line ends. */
export function withWordsAdded(folder: string, words: readonly string[]): Rewrite {
  const file = path.join(folder, DICTIONARY_NAME);
  if (isAnotherFile(folder)) throw new InputError(`${file}: another file has this name in other letter case`);
  return rewriteOf(file, (before) => {
    const decoded = decode(before);
    const text = decoded?.text ?? '';
    const { lineEnd } = new Document(file, text);
    const known = new Set(parseWordList(text));
    const added = [...new Set(words)].filter((word) => !known.has(word)).map((word) => word + lineEnd);
    const gap = added.length > 0 && /[^\r\n]/.test(text.slice(-1)) ? lineEnd : '';
    const after = decoded && encode({ ...decoded, text: text + gap + added.join('') });
    if (!after) throw new InputError(`${file}: its encoding cannot hold ${words.join(', ')}`);
    return after;
  });
}
