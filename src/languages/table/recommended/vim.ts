// /src/languages/table/recommended/vim.ts
//
// See /LICENSE for Copyright information

import { heredoc } from '../../readers/heredoc.js';
import { type Language, lineComment, type Rule, rule, special } from '../../syntax.js';

/** Commands that take the rest of their line as keys or as text, in which a quote is a register and a blank is typed. */
const TAKES_LINE = String.raw`(?:(?<![\w.#(-])(?:[nvxsoilct]?(?:nore|un)?map|[nvxoic]?no(?:r|re|rem)?|[nvxoic]m|[ic]?(?:nore|un)?a(?:b|bbr|bbrev|bbreviate)|[anvxsoic]?(?:nore)?menu|norm(?:al?)?|sign)!?[ \t]|(?:^|[\s:|%>$,\d])(?:[sgv]|substitute|global)!?[/#@]|^[ \t:]{0,80}(?:sil\w*!? +)?[%.]?!)`;
/** A backslash at the start of a line joins it to the one before, so it may go on with a string or a mapping. */
const CONTINUES = String.raw`[ \t]{0,80}\\`;

/** After a command, a mark opens a comment only where the command cannot take it. */
function trailingComment(mark: string, rest: string): Rule {
  const before = `(?<!(?:${TAKES_LINE}|^${CONTINUES}).{0,300})`;
  return lineComment([mark, new RegExp(String.raw`(?<=[ \t|])${mark}(?=${rest}$(?!\n${CONTINUES}))${before}`, 'm')]);
}

const STRINGS = [
  special(['=', /=<<(?: +(?:trim|eval)){0,2} +(?<label>[^\sa-z]\S*)/], heredoc()),
  special(
    [
      '<',
      /(?<=\b(?:py\w{0,6}|lua|perl|ruby|tcl|mz\w{0,6}|exe\w{0,4} .{1,80})[ \t]{0,9})<<[ \t]*(?:trim +)?(?<label>\w+)/,
    ],
    heredoc(),
  ),
  rule('string', ['ai', /^(?:a|append|i|insert)!?\n(?:.*\n){0,500}?\.$/m]),
  rule('string', ['"', /"(?:[^"\\\n]|\\.){0,1000}"/]),
  rule('string', ["'", /'(?:[^'\n]|''){0,1000}'/]),
];

const HASH_LINE = lineComment(['#', /#(?<=^[ \t]{0,80}#)(?!\{(?!\{))/m]);

const LEGACY = [
  // Inside `def`, a line may start with a string.
  rule('string', ['"', /"(?<=^[ \t]{1,80}")[^\s"][^"\n]{0,300}"(?=[,)\]]*$)/m]),
  lineComment(['"', /"(?<=^[ \t:]{0,80}")\\?/m]),
  HASH_LINE,
  trailingComment('"', String.raw`[^"\n]{0,300}`),
  ...STRINGS,
];

const VIM9 = [lineComment(['"', /^"(?= )/m]), HASH_LINE, trailingComment('#', ' .{0,300}'), ...STRINGS];

const COMMON = {
  name: 'Vim script',
  extensions: 'vim vimrc gvimrc nvimrc exrc',
  filenames: 'vimrc gvimrc _vimrc _gvimrc',
  header: '"',
  keepsBlanks: new RegExp(String.raw`^(?![ \t]*")(?:.*${TAKES_LINE}|${CONTINUES}.*[^\s,[\]{}()][ \t]*$)`),
};

export const VIM_SCRIPT: readonly Language[] = [
  { ...COMMON, signature: /^vim9s/m, rules: VIM9 },
  { ...COMMON, rules: LEGACY },
];
