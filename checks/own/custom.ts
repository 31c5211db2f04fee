// /checks/own/custom.ts
//
// A user's check in code, from the library or a settings script.
//
// See /LICENSE for Copyright information

import { InputError } from '../../src/text/errors.js';
import type { Range } from '../../src/text/range.js';
import type { Check, Diagnostic } from '../check.js';

/** What a check of your own may know of a file. Every offset is into `text`. */
export interface CheckedFile {
  /** From the project root, with forward slashes. */
  path: string;
  /** The content, with each line end as a line feed. */
  text: string;
  language: string;
  /** Comments and docstrings, with their marks. */
  comments: Range[];
  /** Prose, in which code and markup are masked so that offsets hold: add `start` to an index. */
  prose: { start: number; text: string }[];
}

export interface Problem extends Range {
  message: string;
  /** Give one only if it is always safe. */
  fix?: Range & { text: string };
}

export interface CustomCheck {
  /** A group and a name, such as `team/no_todo`. */
  name: string;
  /** What `--explain` says of it. */
  description?: string;
  inspect(file: CheckedFile): Iterable<Problem>;
}

function isWithin({ start, end }: Range, length: number): boolean {
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length;
}

/** Users' checks see a narrower file than ours do, so that ours are free to change. */
export function customCheck(custom: CustomCheck): Check {
  const { name, description = 'A check of your own.' } = custom;
  if (!/^[\w-]+\/[\w-]+$/.test(name)) throw new InputError(`the check name ${name} must have the form group/name`);
  return {
    name,
    tags: ['own'],
    purpose: description,
    reason: 'Its code is in your settings script.',
    presets: ['polysquare', 'recommended'],
    edits: 'own',
    inspect({ document: { path, text }, language, layout }): Diagnostic[] {
      const comments = layout.comments.filter(({ kind }) => kind !== 'text').map(({ start, end }) => ({ start, end }));
      const prose = layout.passages.map((passage) => ({ start: passage.start, text: passage.text }));
      return [...custom.inspect({ path, text, language: language.name, comments, prose })].map(
        ({ start, end, message, fix }) => {
          if (fix && typeof fix.text !== 'string') throw new InputError(`the check ${name} gave a fix without a text`);
          if (isWithin({ start, end }, text.length) && (!fix || isWithin(fix, text.length)))
            return { start, end, message: String(message), edit: fix };
          throw new InputError(`the check ${name} gave a range outside the text`);
        },
      );
    },
  };
}
