// /src/project/writing/dictionary.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Document } from '../../text/document.js';
import { decode, encode } from '../../text/encoding.js';
import { InputError } from '../../text/errors.js';
import { isFile } from '../files/io.js';
import { DICTIONARY_NAME, isAnotherFile, parseWordList } from '../setup/word-lists.js';
import { replaceFile } from './replace.js';
import type { Rewrite } from './undo.js';

/** Plans adding words to DICTIONARY, in its own encoding and line ends. Creates it empty if there is none. */
export async function withWordsAdded(root: string, words: readonly string[]): Promise<Rewrite> {
  const file = path.join(root, DICTIONARY_NAME);
  if (isAnotherFile(root)) throw new InputError(`${file}: another file has this name in other letter case`);
  if (!isFile(file)) await replaceFile(file, new Uint8Array());
  const before = readFileSync(file);
  const decoded = decode(before);
  const text = decoded?.text ?? '';
  const { lineEnd } = new Document(file, text);
  const known = new Set(parseWordList(text));
  const added = [...new Set(words)].filter((word) => !known.has(word)).map((word) => word + lineEnd);
  const gap = added.length > 0 && /[^\r\n]$/.test(text.slice(-1)) ? lineEnd : '';
  const after = decoded && encode({ ...decoded, text: text + gap + added.join('') });
  if (!after) throw new InputError(`${file}: its encoding cannot hold ${words.join(', ')}`);
  return { file, before, after };
}
