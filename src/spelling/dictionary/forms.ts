// /src/spelling/dictionary/forms.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

/** Each verb with its past participle, where that differs. */
export const IRREGULAR_VERBS = new Map(
  wordsOf(`
  begin:begun bind:bound break:broken bring:brought build:built buy:bought catch:caught choose:chosen cut
  deal:dealt draw:drawn drive:driven feed:fed find:found freeze:frozen get:got give:given grow:grown do:done go:gone hang:hung have:had hide:hidden hit hold:held leave:left put reset see:seen show:shown keep:kept know:known lose:lost make:made mean:meant read ride:ridden run sell:sold
  send:sent set shrink:shrunk shut sleep:slept spend:spent spin:spun split spread stick:stuck take:taken
  teach:taught tell:told think:thought throw:thrown wind:wound write:written`).map((entry) => [
    entry.split(':')[0],
    entry.split(':').at(-1),
  ]),
);
const VERB_PREFIX = /^(?:re|un|over|pre|mis|off|up)(?=...)/;
/** Nouns that take no plural, or are one. */
const UNCOUNTED = new Set(
  wordsOf('advice criteria data equipment evidence feedback firmware hardware information knowledge metadata software'),
);

function participleOf(word: string): string | undefined {
  const stems = [word.slice(0, -1), word.slice(0, -2), /[^aeiou][aeiou](.)\1ed$/.test(word) ? word.slice(0, -3) : ''];
  return stems.map((stem) => (stem.length > 2 ? IRREGULAR_VERBS.get(stem) : undefined)).find(Boolean);
}

export function withS(word: string): string {
  if (word === 'have') return 'has';
  return /[^aeiou]y$/.test(word)
    ? `${word.slice(0, -1)}ies`
    : /(?:[sxz]|[cs]h|^[dg]o)$/.test(word)
      ? `${word}es`
      : `${word}s`;
}

/** Gives nothing where a bare s is right, or the stem is so short that it may be an abbreviation. */
function pluralOf(stem: string): string | undefined {
  return /.{2}[^aeiou]y$|.{3}(?:[cs]h|x)$/.test(stem) ? withS(stem) : undefined;
}

/** The right form of a word that was formed by a rule which does not hold for it. */
export function irregularForm(word: string): string | undefined {
  if (word.endsWith('s')) return UNCOUNTED.has(word.slice(0, -1)) ? word.slice(0, -1) : pluralOf(word.slice(0, -1));
  if (/.{3}full$/.test(word)) return word.slice(0, -1);
  if (!word.endsWith('ed')) return undefined;
  const prefix = VERB_PREFIX.exec(word)?.[0] ?? '';
  const prefixed = participleOf(word.slice(prefix.length));
  return participleOf(word) ?? (prefixed && prefix + prefixed);
}

/** A hand that loses its place in a long word types a syllable twice. */
export function withoutRepeatedSyllable(word: string): string | undefined {
  const once = word.replace(/([a-z]{2,3})\1/, '$1');
  return once !== word && once.length > 6 ? once : undefined;
}

/** Lets the British form of a programming word pass, which no British dictionary lists. */
export function americanised(word: string): string {
  return word
    .replace(/(?<=.{3}[iy])s(?=(?:e[sd]?|ers?|ing|able|ations?)$)/, 'z')
    .replace(/(?<=col|behavi|flav|neighb|fav|hon)our/, 'or')
    .replace(/(?<=[aeiou].{1,9}[ae])ll(?=(?:ed|ing|ers?)$)/, 'l');
}

/** Pairs of spellings that careful writers choose between, as in `sizable` and `sizeable`. */
const FREE_VARIATION = [
  /e(?=ab(?:l[ey]|ility)$)|(?<=dg)e(?=ments?$)/,
  /(?<=[ae]l)l(?=ations?$|able$|ed$|ing$|ers?$)/,
  /[eo](?=rs?$)/,
];

export function isFreeVariation(word: string, other: string): boolean {
  return FREE_VARIATION.some((part) => word.replace(part, '') === other.replace(part, ''));
}
