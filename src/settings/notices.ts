// /src/settings/notices.ts
//
// Names the settings that are valid, and probably do not do what their writer meant.
//
// See /LICENSE for Copyright information

import type { Rule } from '../../checks/own/rule.js';
import { compileRulePattern, hasNoWidth } from './patterns.js';
import { type Settings, scopesOf } from './settings.js';

/** Gives nothing for a wrong expression, which is an error later. */
function regexOf(match: string): RegExp | undefined {
  try {
    return compileRulePattern(match).regex;
  } catch {
    return undefined;
  }
}

function noticesOnRule({ name, match, replace = '' }: Rule): string[] {
  const regex = regexOf(match);
  if (!regex) return [];
  // With an empty choice it matches, and so shows its groups.
  const groups = replace.includes('$') ? new RegExp(`|${regex.source}`, regex.flags).exec('') : null;
  const lacking = [...replace.matchAll(/\$(?:\$|(\d\d?)|<(\w+)>|\{(\d+)\})/g)].find(
    ([, number, named, braced]) =>
      braced || (number && Number(number) >= (groups?.length ?? 0)) || (named && !(named in (groups?.groups ?? {}))),
  );
  const faults = [
    lacking && `has ${lacking[0]} in replace, which stands for no group of its expression`,
    !regex.unicode && match.includes('\\u{') && String.raw`has a syntax in which \u{...} is no character`,
    match.includes('\b') && String.raw`has a backspace; in JSON and in double quotes, write \\b for the edge of a word`,
    hasNoWidth(match) && 'can match only between characters, so it reports nothing',
    /\\(?:\d|g<\w+>)/.test(replace) && String.raw`writes its backslash as it stands; a group is $1, and not \1`,
    /[\x01-\x07]/.test(replace) && 'writes a control character; a group is $1',
  ];
  return faults.flatMap((fault) => (fault ? `the rule ${name} ${fault}` : []));
}

export function noticesOn(settings: Settings): string[] {
  const { exclude = [], overrides = [] } = settings;
  const globs = [...exclude, ...overrides.flatMap(({ files }) => files)].filter((glob) => glob.includes('\\*'));
  return [
    ...globs.map(
      (glob) => `in the glob ${glob}, the backslash makes the star a plain character; a slash separates folders`,
    ),
    ...scopesOf(settings).flatMap(({ rules = [] }) => rules.flatMap(noticesOnRule)),
  ];
}
