// /src/settings/disk/word-lists.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { isFile, namesIn, readTextIfAny } from '../../project/files/io.js';
import { wordsOf } from '../../text/lines.js';

export const DICTIONARY_NAME = 'DICTIONARY';

/** Blanks out comment lines, and keeps every other character in its place. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#.*/gm, (line) => ' '.repeat(line.length));
}

export function parseWordList(text: string): string[] {
  return wordsOf(withoutComments(text).normalize());
}

/** Where names have no case, a file named `dictionary` would answer to this name too. */
export function isAnotherFile(folder: string): boolean {
  return isFile(path.join(folder, DICTIONARY_NAME)) && !namesIn(folder).includes(DICTIONARY_NAME);
}

export function readAllowedWords(folder: string): string[] {
  return isAnotherFile(folder) ? [] : parseWordList(readTextIfAny(path.join(folder, DICTIONARY_NAME)) ?? '');
}
