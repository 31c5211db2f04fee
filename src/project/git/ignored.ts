// /src/project/git/ignored.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { escapeRegExp } from '../../text/lines.js';
import { ancestorsOf, readTextIfAny, relativePath } from '../files/io.js';
import { askGit } from './command.js';

export type OnError = (file: string, error: unknown) => void;

/** Tells which entries of one folder are ignored. */
export interface Ignored {
  has(file: string, name: string, isFolder: boolean): boolean;
  /** The same for a folder below, which may have rules of its own. */
  inside(folder: string, hasRules: boolean): Ignored;
}

/** Git's own answer. There is none without git, or if it ignores `start` itself, which was asked for. */
export function ignoredByGit(top: string, start: string): Ignored | undefined {
  const below = relativePath(top, start);
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', below || '.'];
  const names = askGit(top, args);
  if (!names || names.some((name) => name === './' || (below && `${below}/`.startsWith(name)))) return undefined;
  const files = new Set(names.map((name) => path.resolve(top, name)));
  const lastNames = new Set([...files].map((file) => path.basename(file)));
  const ignored: Ignored = { has: (file, name) => lastNames.has(name) && files.has(file), inside: () => ignored };
  return ignored;
}

/** The rules of one ignore file, and the folder that they start from. */
interface Layer {
  folder: string;
  rules: Ignore;
  /** Passes every name that a rule could match. The library tries each rule in turn, which is slow on a large tree. */
  sieve: RegExp;
}

/** A pattern for the longest plain stretch in the last name of a rule. */
function sieveFor(rule: string): string {
  const glob = rule.replace(/^!|\/? *$/g, '');
  const name = glob.slice(glob.lastIndexOf('/') + 1);
  // An escape is not taken for plain, nor anything from a class or a blank on. A class may even hold the slash.
  const pieces = name.replace(/^[^[]*\].*|\\.?|[[\s].*/gs, '*').split(/[*?]/);
  const longest = pieces.reduce((best, piece, at) => (piece.length > pieces[best].length ? at : best), 0);
  return `${longest === 0 ? '^' : ''}${escapeRegExp(pieces[longest])}${longest === pieces.length - 1 ? '$' : ''}`;
}

function readLayer(folder: string, name: string, onError: OnError): Layer[] {
  try {
    const text = readTextIfAny(path.join(folder, name));
    const lines = text?.split(/\r\n?|\n/).filter((line) => !/^(?:#|\s*$)/.test(line)) ?? [];
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return lines.length > 0 ? [{ folder, rules, sieve: new RegExp(lines.map(sieveFor).join('|')) }] : [];
  } catch (error) {
    onError(folder, error);
    return [];
  }
}

function verdictOf({ folder, rules }: Layer, file: string, isFolder: boolean): boolean | undefined {
  const { ignored, unignored } = rules.test(relativePath(folder, file) + (isFolder ? '/' : ''));
  return ignored || (unignored ? false : undefined);
}

/** The library ignores all below an ignored folder, so one that is entered all the same is taken back. */
function entering(layer: Layer, folder: string): Layer {
  if (layer.folder === folder || !layer.sieve.test(path.basename(folder)) || !verdictOf(layer, folder, true))
    return layer;
  const names = relativePath(layer.folder, folder)
    .replace(/[\\*?[ ]/g, '\\$&')
    .split('/');
  const takenBack = names.map((_, at) => `!/${names.slice(0, at + 1).join('/')}/`);
  return { ...layer, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(layer.rules).add(takenBack) };
}

function byLayers(layers: readonly Layer[], onError: OnError): Ignored {
  return {
    has(file, name, isFolder): boolean {
      // The deepest file with a rule for the path decides.
      for (let at = layers.length - 1; at >= 0; at--) {
        const verdict = layers[at].sieve.test(name) ? verdictOf(layers[at], file, isFolder) : undefined;
        if (verdict !== undefined) return verdict;
      }
      return false;
    },
    inside: (folder, hasRules) =>
      byLayers(
        [
          ...layers.map((layer) => entering(layer, folder)),
          ...(hasRules ? readLayer(folder, '.gitignore', onError) : []),
        ],
        onError,
      ),
  };
}

/** What the ignore files from `top` down say, for where git gives no answer. Rules that ignore `start` are dropped. */
export function ignoredByFiles(top: string, start: string, onError: OnError): Ignored {
  const ancestors = ancestorsOf(start);
  const folders = ancestors.slice(1, ancestors.indexOf(top) + 1).reverse();
  const layers = [
    ...readLayer(top, '.git/info/exclude', onError),
    ...folders.flatMap((folder) => readLayer(folder, '.gitignore', onError)),
  ];
  return byLayers(
    layers.filter((layer) => layer.folder === start || !verdictOf(layer, start, true)),
    onError,
  );
}
