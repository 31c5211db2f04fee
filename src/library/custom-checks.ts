// /src/library/custom-checks.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';
import { CHECKS } from '../../checks/registry.js';
import { InputError } from '../text/errors.js';
import type { Range } from '../text/range.js';
import type { CustomCheck } from './types.js';

function isWithin({ start, end }: Range, length: number): boolean {
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length;
}

function adapt(custom: CustomCheck): Check {
  const { name } = custom;
  return {
    name,
    purpose: name,
    reason: name,
    example: { path: '', text: '' },
    presets: ['polysquare', 'recommended'],
    edits: 'own',
    inspect({ document: { path, text }, language, layout }) {
      const comments = layout.comments.filter(({ kind }) => kind !== 'text').map(({ start, end }) => ({ start, end }));
      const prose = layout.passages.map((passage) => ({ start: passage.start, text: passage.text }));
      return [...custom.inspect({ path, text, language: language.name, comments, prose })].map(
        ({ start, end, message, fix }) => {
          if (isWithin({ start, end }, text.length) && (!fix || isWithin(fix, text.length)))
            return { start, end, message, edit: fix };
          throw new InputError(`the check ${name} gave a range outside the text`);
        },
      );
    },
  };
}

/** Users' checks see a narrower file than ours do, so that ours are free to change. */
export function adaptChecks(checks: readonly CustomCheck[] = []): Check[] {
  const names = new Set(CHECKS.map(({ name }) => name));
  for (const { name } of checks) {
    if (!/^[\w-]+\/[\w-]+$/.test(name)) throw new InputError(`the check name ${name} must have the form group/name`);
    if (names.has(name)) throw new InputError(`there is a check named ${name} already`);
    names.add(name);
  }
  return checks.map(adapt);
}
