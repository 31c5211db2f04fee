// /src/settings/patterns.ts
//
// See /LICENSE for Copyright information

import { InputError, messageOf, TooSlowError } from '../text/errors.js';

/** A user's regular expression, with its text for error messages. */
export interface UserPattern {
  text: string;
  regex: RegExp;
}

/** Runs work that uses a user's expression. It may stop the work with an `InputError`. */
export type Guard = <Result>(pattern: UserPattern, work: () => Result) => Result;

/**
 * Runs work with many expressions under one guard, because each guard costs a thread. If that takes too long, the work is
 * done again, and each expression then has a limit of its own. So it must have no other effect than its result.
 */
export function guardTogether<Result>(guard: Guard, work: () => Result): Result {
  try {
    return guard({ text: '', regex: /(?:)/ }, work);
  } catch (error) {
    if (error instanceof TooSlowError) return work();
    throw error;
  }
}

const PYTHON_TOKEN =
  /\\[\s\S]|\[\^?(?:\\[\s\S]|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\(\?[aimsux]+\)|\{,(?=\d)|\s|#.*/g;

/** Gives an expression in the syntax of JavaScript or of Python in that of JavaScript. */
function translated(text: string, baseFlags: string): { source: string; flags: string } {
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
  return { source: text.replace(PYTHON_TOKEN, translate), flags: [...flags].join('') };
}

export function compilePattern(text: string, baseFlags: string): UserPattern {
  const { source, flags } = translated(text, baseFlags);
  return compiled(text, flags.includes('u') ? source.replace(TOKEN, inStrictSyntax) : source, flags);
}

function compiled(text: string, source: string, flags: string): UserPattern {
  try {
    return { text, regex: new RegExp(source, flags) };
  } catch (error) {
    throw new InputError(`the expression ${text} is not valid: ${messageOf(error).split(': ').at(-1)}`);
  }
}

/** An escape with all that belongs to it, a class, a counted repetition, or one character. */
const TOKEN = /\\(?:[pPu]\{[^}]*\}|k<\w+>|[\s\S])|\[\^?(?:\\[\s\S]|[^\]\\])*\]|\{\d+,?\d*\}|[\s\S]/g;
/** The letters of the scripts that put spaces between words. A name in Chinese text still has its edges. */
const LETTER = String.raw`[\w\xc0-\xd6\xd8-\xf6\xf8-\u02af\u0300-\u052f\u0531-\u0587\u05d0-\u05ea\u0620-\u064a\u0900-\u0963\u1e00-\u1fff]`;
const EDGES: Readonly<Record<string, string>> = {
  '\\b': `(?:(?<!${LETTER})(?=${LETTER})|(?<=${LETTER})(?!${LETTER}))`,
  '\\B': `(?:(?<=${LETTER})(?=${LETTER})|(?<!${LETTER})(?!${LETTER}))`,
};
const HALF_CHARACTER = /\\ud[89a-f]/i;

/** The same token in the stricter syntax that goes with the flag `u`. */
function inStrictSyntax(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  // In a class, a hyphen beside a set such as `\w` stands for itself.
  const escaped = token.replace(/\\[\s\S]|(?<=\\[dsw]|\\p\{[^}]*\})-|-(?=\\[dswp])/gi, (each) =>
    each.replace(/^-/, '\\-'),
  );
  return escaped.replace(/\\([\s\S])/g, (whole, mark: string) =>
    /[\w\\^$.*+?()[\]{}|/]/.test(mark) && mark !== '_' ? whole : `\\u{${mark.charCodeAt(0).toString(16)}}`,
  );
}

/**
 * In a rule, a character is a code point, and `\b` knows letters with accents. An expression that spells out halves of
 * characters, or that only the lax syntax allows, goes on matching UTF-16 units.
 */
export function compileRulePattern(text: string): UserPattern {
  const { source, flags } = translated(text, 'gm');
  const withEdges = source.replace(TOKEN, (token, at: number) =>
    // The usual edge, before a plain letter, has a form that the engine can scan for quickly.
    token === '\\b' && /^\w(?![*?{])/.test(source.slice(at + 2))
      ? String.raw`\b(?<!${LETTER})`
      : (EDGES[token] ?? token),
  );
  try {
    if (!HALF_CHARACTER.test(source))
      return { text, regex: new RegExp(withEdges.replace(TOKEN, inStrictSyntax), `${flags.replace('u', '')}u`) };
  } catch {
    // The lax syntax may still allow it.
  }
  return compiled(text, withEdges, flags);
}

/** Whether it has only anchors and looks around, so that no match holds any text. */
export function hasNoWidth(text: string): boolean {
  let depth = 0;
  const { source } = translated(text, '');
  for (const [token] of source
    .replace(/\(\?(?::|<\w+>)/g, '(')
    .replace(/\(\?<?[=!]/g, '\0')
    .matchAll(TOKEN)) {
    if (token === '\0' || (depth > 0 && token === '(')) depth++;
    else if (depth > 0) depth -= Number(token === ')');
    else if (!/^(?:[$^()|*+?]|\\[bB])$/.test(token)) return false;
  }
  return true;
}
