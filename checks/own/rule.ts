// /checks/own/rule.ts
//
// A user's check that is one regular expression, from `rules` in the settings.
//
// See /LICENSE for Copyright information

import type { TextEdit } from '../../src/languages/structure.js';
import { Structure } from '../../src/languages/structure.js';
import { compileRulePattern, type Guard } from '../../src/settings/patterns.js';
import { InputError } from '../../src/text/errors.js';
import { allMatches, matchAt } from '../../src/text/lines.js';
import { extentOf } from '../../src/text/passage.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../../src/text/range.js';
import { isSettingsFile } from '../../src/text/settings-names.js';
import type { Check, Diagnostic, SourceFile } from '../check.js';
import type { Reason } from '../reasons.js';

export interface Rule {
  name: string;
  match: string;
  in?: 'comments' | 'prose' | 'strings' | 'code' | 'anywhere';
  message?: string;
  replace?: string;
}

export const RULE_NAME = /^[\w-]+(?:\/[\w-]+)?$/;

const CONTEXT = 200;
const MAX_REREAD = 2 ** 20;
const REFERENCE = /\$(?:(\$)|(&)|(\d\d?)|<(\w+)>)/g;
/** A placeholder that is still open, as in `{name`, `$name` or `%(name`. Many languages run what it holds. */
const IN_PLACEHOLDER = /(?:\{(?:\w[^{}\n]*)?|(?:[$@]|%\()\w*)$/;

function textsIn(place: Rule['in'], file: SourceFile): readonly { start: number; text: string }[] {
  const { text } = file.document;
  const sliced = ({ start, end }: Range): { start: number; text: string } => ({ start, text: text.slice(start, end) });
  if (place === 'prose') return file.layout.passages;
  // Settings define rules, and so hold the very text that a rule forbids.
  if (place !== 'comments' && isSettingsFile(file.document.path)) return [];
  if (place === 'strings') return mergeRanges(file.layout.strings).map(sliced);
  if (place === 'code') return mergeRanges(file.layout.code).map(sliced);
  if (place !== 'comments') return [{ start: 0, text }];
  const comments = file.layout.comments.filter(({ kind }) => kind !== 'text');
  return comments.map(({ bodyStart, bodyEnd }) => sliced({ start: bodyStart, end: bodyEnd }));
}

function replacementFor(match: RegExpExecArray, template: string): string {
  return template.replace(REFERENCE, (written, dollar?: string, whole?: string, number?: string, name?: string) => {
    if (dollar || whole) return dollar ?? match[0];
    if (name) return match.groups?.[name] ?? '';
    return Number(number) < match.length ? (match[Number(number)] ?? '') : written;
  });
}

/** A longer replacement that is matched again where it stands, would grow without end. */
function isStable({ input, index, 0: old }: RegExpExecArray, meant: string, regex: RegExp): boolean {
  if (meant.length <= old.length) return true;
  const before = input.slice(Math.max(0, index - CONTEXT), index);
  const after = input.slice(index + old.length, index + old.length + CONTEXT);
  const again = matchAt(regex, before + meant + after, before.length);
  return !again || again.index >= before.length + meant.length;
}

function isInName(before: string, after: string): boolean {
  return /(?:[\\@=]|[\w/]\/|\w[._])$/.test(before) || /^(?:[\\@=]|[/._]\w)/.test(after);
}

/** Gives the function that tells what the syntax around a match says against its new text. */
function syntaxReasons(
  { in: place = 'anywhere' }: Rule,
  { document, layout }: SourceFile,
): (edit: Range & { text: string }) => Reason | undefined {
  const strings = mergeRanges(layout.strings);
  const prose = layout.passages
    .filter((each) => !each.isAmongLiterals)
    .map((passage) => ({ ...passage, ...extentOf(passage) }))
    .sort((a, b) => a.start - b.start);
  return ({ start, end, text }) => {
    const old = document.text.slice(start, end);
    const adds = (marks: string): boolean =>
      [...marks].some((each) => text.split(each).length > old.split(each).length);
    const string = rangeAt(strings, start);
    // A backslash or a line end changes the value of a string, even where the string still ends in its place.
    if (string ? adds('\\\n') : adds('\\') && rangeAt(layout.comments, start)?.kind === 'docstring')
      return 'breaksComment';
    const head = string && document.text.slice(Math.max(string.start, start - CONTEXT), start);
    if (head !== undefined && (adds('{$') || IN_PLACEHOLDER.test(head))) return 'placeholder';
    // Inline code and the directives of tools are masked in a passage, but addresses and names are not.
    const passage = rangeAt(prose, start);
    const [before, after] = [document.text.slice(Math.max(0, start - 2), start), document.text.slice(end, end + 2)];
    const isProse = passage?.text.startsWith(old, start - passage.start) && !isInName(before, after);
    return (place === 'anywhere' || place === 'prose') && !isProse ? 'notNamed' : undefined;
  };
}

/** An editor applies one fix alone, so each is tried alone too, unless that would take long. */
function breakersAmong(edits: readonly TextEdit[], { document, language, settings }: SourceFile): Set<TextEdit> {
  const structure = new Structure(document.text, language, settings);
  const isFew = edits.length > 1 && edits.length * document.text.length < MAX_REREAD;
  const alone = new Set(isFew ? edits.filter((edit) => !structure.survives([edit])) : []);
  return new Set([...alone, ...structure.breakersAmong(edits.filter((edit) => !alone.has(edit)))]);
}

/** Throws an `InputError` for a wrong name or expression. */
export function ruleCheck(rule: Rule, guard: Guard): Check {
  const { name, in: place = 'anywhere', message = `Text that matches ${rule.match}`, replace } = rule;
  if (!RULE_NAME.test(name)) throw new InputError(`the rule name ${name} must have the form group/name`);
  const pattern = compileRulePattern(rule.match);
  const find = (file: SourceFile, texts: ReturnType<typeof textsIn>): Diagnostic[] =>
    texts.flatMap(({ start, text }) =>
      allMatches(pattern.regex, text).flatMap((match) => {
        const range = rangeOf(match, start);
        const meant = replace === undefined ? undefined : replacementFor(match, replace);
        if (meant === match[0]) return [];
        // Prose has masks in the place of markup, which an edit would remove.
        const isEditable =
          meant !== undefined &&
          file.document.text.startsWith(match[0], range.start) &&
          isStable(match, meant, pattern.regex);
        return [{ ...range, message, edit: isEditable ? { ...range, text: meant } : undefined }];
      }),
    );
  return {
    name,
    tags: ['own', 'rule'],
    purpose: message,
    reason: `This rule of your settings reports ${rule.match} ${place === 'anywhere' ? place : `in ${place}`}${replace === undefined ? '' : `, and replaces it with "${replace}"`}.`,
    presets: ['polysquare', 'recommended'],
    edits: 'rule',
    inspect(file): Diagnostic[] {
      const texts = textsIn(place, file);
      const found = texts.length > 0 ? guard(pattern, () => find(file, texts)) : [];
      const edits = found.flatMap(({ edit }) => edit ?? []).sort((a, b) => a.start - b.start);
      if (edits.length === 0) return found;
      const [reasonAgainst, breakers] = [syntaxReasons(rule, file), breakersAmong(edits, file)];
      return found.map(({ edit, ...rest }) => ({
        ...rest,
        edit,
        reason: edit && (breakers.has(edit) ? 'breaksComment' : reasonAgainst(edit)),
      }));
    },
  };
}
