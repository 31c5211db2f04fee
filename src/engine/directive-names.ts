// /src/engine/directive-names.ts
//
// See /LICENSE for Copyright information

import { matchesName } from '../settings/globs.js';
import { editDistance, nearestOrAll } from '../text/distance.js';

export const VERBS = ['disable', 'enable', 'disable-line', 'disable-next-comment', 'words'];
/** What other linters' directives start with, and so what people try with ours. */
const USUAL_VERB = /^(?:(?:dis|en)able|ignore|suppress)(?:-|$)|^(?:off|word)$/i;
const ONLY_A_LIST = /^[\s=]+[^\s=,#(]+(?:\s*,\s*[^\s,]+)*\s*$/;
const MIN_LENGTH_FOR_TYPO = 6;
/** The glob library refuses a very long pattern, and a notice should fit a line or two. */
const MAX_NAME_LENGTH = 100;

/** One name in a directive. */
export interface CheckName {
  /** The checks that it stands for. An unknown name has no glob. */
  glob?: string;
  notice?: string;
}

function isNear(typed: string, known: string): boolean {
  if (known.length < MIN_LENGTH_FOR_TYPO || Math.abs(typed.length - known.length) > 2) return typed === known;
  return editDistance(typed, known) <= (known.length < 2 * MIN_LENGTH_FOR_TYPO ? 1 : 2);
}

/** Whether an unknown word after our prefix is an attempt at a verb, wherever it stands. */
export function resemblesVerb(word: string): boolean {
  return USUAL_VERB.test(word) || VERBS.some((verb) => isNear(word.toLowerCase(), verb));
}

export function unknownVerbNotice(verb: string): string {
  return `there is no directive named polysquare:${verb}; the directives are ${VERBS.join(', ')} and suppress(...)`;
}

/** Tells the names of checks in a directive from the writer's reason, and from other tools' names. */
export class CheckNames {
  constructor(private readonly known: readonly string[]) {}

  /** The names after `disable` or `enable`. `items` are the words of `text`. Those that are left over give a reason. */
  inRegion(text: string, items: readonly string[]): CheckName[] {
    const words = items.map((item) => item.slice(0, MAX_NAME_LENGTH).replace(/[.:;)\]]{1,3}$/, ''));
    const isName = (word: string, at: number): boolean =>
      /[/_*]/.test(word) ||
      this.known.includes(word) ||
      this.fullNameOf(word) !== undefined ||
      (at === 0 && this.resemblesName(word));
    const firstOfReason = words.findIndex((word, at) => !isName(word, at));
    const isList = firstOfReason < 0 || ONLY_A_LIST.test(text);
    return words
      .filter((word, at) => isList || at < firstOfReason || word.includes('/'))
      .map((word) => this.resolve(word === 'all' ? '*' : word));
  }

  /** Other linters read `suppress()` too, so only a name that is plainly meant for us gets a notice. */
  inSuppress(item: string): CheckName {
    const group = item.slice(0, item.indexOf('/') + 1);
    const isOurs = group
      ? this.known.some((name) => name.startsWith(group) || isNear(item, name))
      : item.includes('_') && this.fullNameOf(item) !== undefined;
    return isOurs ? this.resolve(item) : { glob: item };
  }

  private resolve(word: string): CheckName {
    if (this.known.some((name) => matchesName(word, name))) return { glob: word };
    const glob = this.fullNameOf(word);
    if (glob) return { glob, notice: `${word} is taken for ${glob}; write the check's full name` };
    return { notice: `there is no check named ${word}; ${nearestOrAll(word, this.known)}` };
  }

  private fullNameOf(short: string): string | undefined {
    const ending = `/${short.toLowerCase().replaceAll('-', '_')}`;
    return this.known.find((name) => name.endsWith(ending));
  }

  /** "trailing whitespace" is an attempt at a name, and "legacy code" is a reason. */
  private resemblesName(word: string): boolean {
    const [first] = word.toLowerCase().split('-');
    return this.known.some((name) => name.split(/[/_]/).some((part) => isNear(first, part)));
  }
}
