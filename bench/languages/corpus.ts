// /bench/languages/corpus.ts
//
// Technical sentences from Debian's translated manual pages, and typos to put into them.
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { hashOf } from '../../src/cache/stamps/hash.js';

/** Each language's package on npm, and its folder of manual pages. */
export const LANGUAGES = [
  ['German', 'dictionary-de', 'de'],
  ['French', 'dictionary-fr', 'fr'],
  ['Spanish', 'dictionary-es', 'es'],
  ['Italian', 'dictionary-it', 'it'],
  ['Portuguese', 'dictionary-pt', 'pt_BR'],
  ['Russian', 'dictionary-ru', 'ru'],
] as const;

export type Half = 'fit' | 'held-out';

export interface Typo {
  sentence: string;
  wrong: string;
  right: string;
}

const SENTENCES_PER_FILE = 20;
const FIT_SHARE = 0.35;
const UNTRANSLATED = /\b(?:the|and|with|which|this|that|of|is|are)\b/;

/** A number from 0 to 1 that depends on the text alone, so that every run draws the same. */
export function chanceOf(text: string): number {
  return Buffer.from(hashOf(text), 'base64').readUInt32LE() / 2 ** 32;
}

function sentencesIn(page: string): string[] {
  const text = page
    .replace(/^\.(nf|EX|TS)\b[\s\S]*?^\.(?:fi|EE|TE)\b.*/gm, '')
    .replace(/^[.'].*/gm, '\0')
    .replace(/\\f[BI]((?:(?!\\f)[^\0]){1,60})\\f[PR]/g, '`$1`')
    .replace(/\\([- ~])/g, (_, mark: string) => (mark === '-' ? '-' : ' '))
    .replace(/\\\((?:aq|cq)/g, "'")
    .replace(/\s+/g, ' ');
  return text
    .split(/ ?\0 ?|(?<=\p{Ll}{3}\.) (?=\p{Lu})/u)
    .filter((each) => /^\p{Lu}[^\\<>*_]{40,400}\.$/u.test(each) && !UNTRANSLATED.test(each));
}

/** A page belongs to one half by its name, which is the same in every language. */
export function sentencesOf(folder: string, half: Half, count: number): string[] {
  const sentences = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && entry.name.endsWith('.gz') && chanceOf(entry.name) < FIT_SHARE === (half === 'fit'),
    )
    .flatMap((entry) => sentencesIn(gunzipSync(readFileSync(path.join(entry.parentPath, entry.name))).toString()));
  const chances = new Map(sentences.map((each) => [each, chanceOf(each)]));
  return [...chances]
    .sort((a, b) => a[1] - b[1])
    .slice(0, count)
    .map(([sentence]) => sentence);
}

/** Markdown files in which every other line is one of the sentences. */
export function filesOf(sentences: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (let at = 0; at < sentences.length; at += SENTENCES_PER_FILE)
    files.set(`${at}.md`, `${sentences.slice(at, at + SENTENCES_PER_FILE).join('\n\n')}\n`);
  return files;
}

export function sentenceAt(file: string, line: number): number {
  return Number.parseInt(file, 10) + (line - 1) / 2;
}

/** `at` is never the first or the last letter. `letter` is one from the same sentence. */
export type Slip = (word: string, at: number, letter: string) => string;

export const swap: Slip = (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);

/** Changes one word of at least so many letters, outside inline code. Gives nothing if that leaves it the same. */
export function withTypo(sentence: string, slip: Slip, minLength: number): Typo | undefined {
  const draw = <Item>(items: ArrayLike<Item>, seed: string): Item =>
    items[Math.floor(chanceOf(seed + sentence) * items.length)];
  const words = [...sentence.matchAll(/`[^`]*`|(?<=^| )\p{L}\p{Ll}+(?=[,.]?(?: |$))/gu)].filter(
    ([word]) => word[0] !== '`' && word.length >= minLength,
  );
  if (words.length === 0) return undefined;
  const { 0: right, index } = draw(words, 'word');
  const at = 1 + Math.floor(chanceOf(`at${sentence}`) * (right.length - 2));
  const wrong = slip(right, at, draw(sentence.match(/\p{Ll}/gu) ?? [], 'letter'));
  return wrong === right
    ? undefined
    : { sentence: sentence.slice(0, index) + wrong + sentence.slice(index + right.length), wrong, right };
}
