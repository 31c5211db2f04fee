// /src/project/git/attributes.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import picomatch from 'picomatch/posix.js';
import { wordsOf } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import { askGit } from './command.js';

/** Each value is `set`, `unset`, or the text after `=`. */
export type Attributes = Record<string, string | undefined>;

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
    text = readTextIfAny(path.join(top, folder, '.gitattributes')) ?? '';
  } catch {
    // Git, too, passes over a file that it cannot read.
  }
  return [...text.matchAll(RULE)].map(([, quoted, bare, settings]) => {
    const pattern = quoted ?? bare;
    const glob = pattern.includes('/') ? pattern.replace(/^\//, '') || '/' : `**/${pattern}`;
    const matches = picomatch(glob.replace(/[(){}|]/g, '\\$&'), { dot: true });
    const values = Object.fromEntries(wordsOf(settings).map(settingOf));
    return { matches: (name) => matches(name.slice(folder.length)), values };
  });
}

/** What the `.gitattributes` files say, for where git gives no answer. */
function fromFiles(top: string, names: readonly string[]): Map<string, Attributes> {
  const byFolder = new Map<string, Rule[]>();
  const rulesFor = (name: string): Rule[] => {
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const rules = byFolder.get(folder) ?? [...(folder ? rulesFor(folder.slice(0, -1)) : []), ...readRules(top, folder)];
    byFolder.set(folder, rules);
    return rules;
  };
  const all = new Map<string, Attributes>();
  for (const name of names) {
    for (const { matches, values } of rulesFor(name)) if (matches(name)) all.set(name, { ...all.get(name), ...values });
  }
  return all;
}

/** The attributes of those files that have any. Names lead from `top`, with forward slashes. */
export function attributesOf(top: string, names: readonly string[], isRepository: boolean): Map<string, Attributes> {
  const fields = isRepository && askGit(top, ['check-attr', '-z', '--stdin', '--all'], `${names.join('\0')}\0`);
  if (!fields) return fromFiles(top, names);
  const all = new Map<string, Attributes>();
  for (let at = 0; at < fields.length; at += 3)
    all.set(fields[at], { ...all.get(fields[at]), [fields[at + 1]]: fields[at + 2] });
  return all;
}
