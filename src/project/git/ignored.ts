// /src/project/git/ignored.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, readTextIfAny, relativePath } from '../files/io.js';
import { askGit } from './command.js';

export type OnError = (file: string, error: unknown) => void;

/** Tells which entries of one folder are ignored. */
export interface Ignored {
  has(file: string, isFolder: boolean): boolean;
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
  const ignored: Ignored = { has: (file) => files.has(file), inside: () => ignored };
  return ignored;
}

/** The rules of one ignore file, and the folder that they start from. */
interface Layer {
  folder: string;
  rules: Ignore;
}

function readLayer(folder: string, name: string, onError: OnError): Layer[] {
  try {
    const text = readTextIfAny(path.join(folder, name));
    const rules = ignore({ ignorecase: false, allowRelativePaths: true });
    return text ? [{ folder, rules: rules.add(text.split(/\r\n?|\n/)) }] : [];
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
  if (layer.folder === folder || !verdictOf(layer, folder, true)) return layer;
  const names = relativePath(layer.folder, folder)
    .replace(/[\\*?[ ]/g, '\\$&')
    .split('/');
  const takenBack = names.map((_, at) => `!/${names.slice(0, at + 1).join('/')}/`);
  return { ...layer, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(layer.rules).add(takenBack) };
}

function byLayers(layers: readonly Layer[], onError: OnError): Ignored {
  return {
    // The deepest file with a rule for the path decides.
    has: (file, isFolder) =>
      layers.reduceRight<boolean | undefined>(
        (verdict, layer) => verdict ?? verdictOf(layer, file, isFolder),
        undefined,
      ) ?? false,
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
