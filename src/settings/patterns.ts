// /src/settings/patterns.ts
//
// See /LICENSE for Copyright information

import picomatch from 'picomatch/posix.js';
import { InputError, messageOf } from '../text/errors.js';

/** A user's regular expression, with its text for error messages. */
export interface UserPattern {
  text: string;
  regex: RegExp;
}

/** Runs work that uses a user's expression. It may stop the work with an `InputError`. */
export type Guard = <Result>(pattern: UserPattern, work: () => Result) => Result;

const PYTHON_TOKEN =
  /\\[\s\S]|\[\^?(?:\\[\s\S]|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\(\?[aimsux]+\)|\{,(?=\d)|\s|#.*/g;

/** Compiles an expression in the syntax of JavaScript or of Python. */
export function compilePattern(text: string, baseFlags: string): UserPattern {
  const flags = new Set(/\\p\{/i.test(text) ? `${baseFlags}u` : baseFlags);
  const isVerbose = /^\(\?\w*x\w*\)/.test(text);
  const translate = (token: string): string => {
    if (token === '\\A') return '(?<![\\s\\S])';
    if (token === '\\Z') return '(?![\\s\\S])';
    if (token === '(?P<') return '(?<';
    if (token === '{,') return '{0,';
    if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
    if (/^\(\?\w/.test(token)) for (const flag of token.replace(/[^ims]/g, '')) flags.add(flag);
    if (token.startsWith('(?') || (isVerbose && /^[\s#]/.test(token))) return '';
    return token[0] === '#' ? `#${token.slice(1).replace(PYTHON_TOKEN, translate)}` : token;
  };
  const source = text.replace(PYTHON_TOKEN, translate);
  try {
    return { text, regex: new RegExp(source, [...flags].join('')) };
  } catch (error) {
    throw new InputError(`the expression ${text} is not valid: ${messageOf(error).split(': ').at(-1)}`);
  }
}

/** Marks that mean nothing in `.gitignore`. It steps over escapes, classes, and extended globs such as `@(a|b)`. */
const LITERAL_MARK = /\\.|\[[^\]]+\]|[@?*+!]\([^()]*\)|[()|+^$"]/g;

/**
 * Matches paths from the project root. As in `.gitignore`, a glob without a slash matches at any depth,
 * a folder stands for its content, and a leading `!` takes a match back.
 */
export function matchGlobs(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map((glob) => {
    const isNegated = /^!(?!\()/.test(glob);
    const bare = glob
      .slice(Number(isNegated))
      .replace(/\/$|(?<!\\) +$/, '')
      .replace(LITERAL_MARK, (mark) => (mark.length === 1 ? `\\${mark}` : mark));
    const anchored = (bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`) || '**';
    const patterns = glob.endsWith('/') ? [`${anchored}/**/*`] : [anchored, `${anchored}/**`];
    return { isNegated, matches: picomatch(patterns, { dot: true, posix: true }) };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.isNegated === false;
}

export function matchesName(glob: string, name: string): boolean {
  return glob === name || glob === '*' || (/[*?[{]/.test(glob) && picomatch(glob)(name));
}
