// /src/project/git/attributes.ts
//
// See /LICENSE for Copyright information

import picomatch from 'picomatch/posix.js';
import { wordsOf } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import { askGit } from './command.js';

/** Each value is `set`, `unset`, or the text after `=`. */
export type Attributes = Record<string, string | undefined>;

type Matters = (values: Attributes) => boolean;

interface Rule {
  matches: (name: string) => boolean;
  values: Attributes;
}

const RULE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)+)"|([^\s#!]\S*))[ \t]+(.*)/gm;

function settingOf(word: string): [string, string | undefined] {
  if (/^[-!]/.test(word)) return [word.slice(1), word[0] === '-' ? 'unset' : undefined];
  const [name, value = 'set'] = word.split('=');
  return [name, value];
}

function readRules(top: string, folder: string): Rule[] {
  let text = '';
  try {
    text = readTextIfAny(`${top}/${folder}.gitattributes`) ?? '';
  } catch {
    // Git, too, passes over a file that it cannot read.
  }
  return [...text.matchAll(RULE)].map(([, quoted, bare, settings]) => {
    const pattern = quoted ?? bare;
    const glob = pattern.includes('/') ? pattern.replace(/^\//, '') || '/' : `**/${pattern}`;
    let matcher: ((name: string) => boolean) | undefined;
    const values = Object.fromEntries(wordsOf(settings).map(settingOf));
    const matches = (name: string): boolean => {
      matcher ??= picomatch(glob.replace(/[(){}|]/g, '\\$&'), { dot: true });
      return matcher(name.slice(folder.length));
    };
    return { matches, values };
  });
}

/** What the `.gitattributes` files say, for where git gives no answer. */
function fromFiles(top: string, names: readonly string[], matters: Matters): Map<string, Attributes> {
  const byFolder = new Map<string, Rule[]>();
  const rulesFor = (name: string): Rule[] => {
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const known = byFolder.get(folder);
    if (known) return known;
    const rules = [...(folder ? rulesFor(folder.slice(0, -1)) : []), ...readRules(top, folder)];
    // A rule that does not matter can only take back an earlier one that does.
    const first = rules.findIndex(({ values }) => matters(values));
    byFolder.set(folder, first < 0 ? [] : rules.slice(first));
    return rulesFor(name);
  };
  const all = new Map<string, Attributes>();
  for (const name of names) {
    for (const { matches, values } of rulesFor(name)) if (matches(name)) all.set(name, { ...all.get(name), ...values });
  }
  return all;
}

/** The attributes of those files that have any that matter. Names lead from `top`, with forward slashes. */
export function attributesOf(
  top: string,
  names: readonly string[],
  isRepository: boolean,
  matters: Matters = () => true,
): Map<string, Attributes> {
  const fields = isRepository && askGit(top, ['check-attr', '-z', '--stdin', '--all'], `${names.join('\0')}\0`);
  if (!fields) return fromFiles(top, names, matters);
  const all = new Map<string, Attributes>();
  for (let at = 0; at < fields.length; at += 3) {
    const values = { [fields[at + 1]]: fields[at + 2] };
    if (matters(values)) all.set(fields[at], { ...all.get(fields[at]), ...values });
  }
  return all;
}
