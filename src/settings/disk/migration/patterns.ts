// /src/settings/disk/migration/patterns.ts
//
// Translates the expressions, globs and file types of other tools.
//
// See /LICENSE for Copyright information

import { Catalogue } from '../../../languages/catalogue.js';
import { wordsOf } from '../../../text/lines.js';
import { compilePattern } from '../../patterns.js';

/** An escape, a class, the opening of a group with flags, or one character. */
const TOKEN = /\\[pPx]\{[^}]*\}|\\[pP]\w|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?[a-zA-Z-]+[:)]|./gs;
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
};
/** These compile in JavaScript with another meaning, or only on some versions of Node. */
const UNSUPPORTED = /^\(\?(?:.*:|.*[-U].*\))$|^\\x\{|^\\[<>]$|^\[.*(?:&&|\[:)/s;

/** Throws if the expression does not compile. */
export function checked(source: string): string {
  compilePattern(source, 'g');
  return source;
}

/** Rust takes the name of a script alone, as in `\p{Han}`. JavaScript needs `Script=` before it. */
export function withScriptNames(source: string): string {
  return source.replace(/(\\[pP])\{(\w+)\}/g, (whole, start: string, name: string) => {
    const script = `${start}{Script=${name[0].toUpperCase()}${name.slice(1)}}`;
    try {
      return checked(script);
    } catch {
      return whole;
    }
  });
}

/** Without a flag, the anchors of Rust and Python match at the ends of the text. Ours match at those of each line. */
export function fromRustOrPython(
  source: string,
  more: (token: string) => string | undefined = () => undefined,
): string {
  const isMultiline = /\(\?\w*m\w*\)/.test(source);
  const translate = (written: string): string => {
    const token = written
      .replace(/(\\[pP])(\w)/g, '$1{$2}')
      .replace(/(?<=^\[.*)\[:(\w+):\]/gs, (whole, name: string) => POSIX_CLASSES[name] ?? whole);
    if (UNSUPPORTED.test(token)) throw new Error(`${token} in ${source} has no counterpart in JavaScript`);
    if (token.startsWith('(?')) return token.replace('R', '').replace('(?)', '');
    const anchor = isMultiline ? undefined : { '^': '\\A', $: '\\Z' }[token];
    return more(token) ?? anchor ?? (token === '\\z' ? '\\Z' : token);
  };
  return checked(withScriptNames(source.replace(TOKEN, translate)));
}

/** For an expression that is tried on one line or word at a time. */
export function withOwnAnchors(source: string): string {
  return fromRustOrPython(source, (token) => (/^[$^]$/.test(token) ? token : undefined));
}

/** Gives an expression for the names in a text which contain a match of `source`. */
export function forWholeNames(source: string): string {
  const inName = (token: string): string | undefined => {
    if (token === '^' || token === '\\A') return '(?<!\\w)';
    if (token === '$' || token === '\\z') return '(?!\\w)';
    if (token === '.' || token === '\\S') return '\\w';
    return token.startsWith('[^') || token === '\\D' ? `(?:(?=\\w)${token})` : undefined;
  };
  const [, flags, rest] = /^(\(\?\w+\)|)(.*)$/s.exec(fromRustOrPython(source, inName)) ?? [];
  return checked(`${flags}\\b\\w*?(?:${rest})\\w*`);
}

/** In Python's `fnmatch`, a star crosses folders, while braces and a leading `!` stand for themselves. */
export function fromFnmatch(pattern: string): string {
  const glob = pattern.replace(/^!|[{}]/g, '\\$&').replace(/\*+/g, '*');
  if (!/\/./.test(glob)) return glob;
  return glob.replace(/^\.\//, '/').replace(/\*(?!$)/g, (_star, index: number, whole: string) => {
    const [startsName, endsName] = [index === 0 || whole[index - 1] === '/', whole[index + 1] === '/'];
    if (startsName && endsName) return index === 0 ? '**' : '*/**';
    return startsName ? '**/*' : endsName ? '*/**' : '{*,*/**/*}';
  });
}

/** The globs for a kind of file, which other tools call by its language or by its usual extension. */
export function globsOfKind(kind: string): string[] {
  const catalogue = new Catalogue({});
  const name = (
    catalogue.named(kind, true) ?? catalogue.languages.find(({ extensions = '' }) => wordsOf(extensions).includes(kind))
  )?.name;
  const globs = catalogue.languages
    .filter((language) => language.name === name)
    .flatMap(({ extensions = '', filenames = '' }) => [
      ...wordsOf(extensions).map((extension) => `*.${extension}`),
      ...wordsOf(filenames),
    ]);
  return [...new Set(globs)];
}
