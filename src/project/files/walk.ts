// /src/project/files/walk.ts
//
// See /LICENSE for Copyright information

import { type Dirent, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, readTextIfAny, relativePath } from './io.js';
import { isSkippedFolder, isSkippedName } from './skipped.js';

/** The rules of one ignore file, and the folder that they start from. */
interface Layer {
  folder: string;
  rules: Ignore;
}

type OnError = (file: string, error: unknown) => void;

export function gitTopOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => existsSync(path.join(each, '.git')));
}

function readLayer(folder: string, name: string, onError: OnError): Layer[] {
  try {
    const text = readTextIfAny(path.join(folder, name));
    return text
      ? [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text.split(/\r\n?|\n/)) }]
      : [];
  } catch (error) {
    onError(folder, error);
    return [];
  }
}

/** The deepest file with a rule for the path decides. */
function isIgnored(layers: readonly Layer[], file: string, isFolder: boolean): boolean {
  for (let at = layers.length - 1; at >= 0; at--) {
    const { ignored, unignored } = layers[at].rules.test(relativePath(layers[at].folder, file) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from above a folder. Those that ignore the folder itself are dropped: it was asked for. */
function layersAbove(start: string, root: string, onError: OnError): Layer[] {
  const ancestors = ancestorsOf(start);
  const top = gitTopOf(start) ?? (ancestors.includes(root) ? root : start);
  const folders = ancestors.slice(1, ancestors.indexOf(top) + 1).reverse();
  return [
    ...readLayer(top, '.git/info/exclude', onError),
    ...folders.flatMap((folder) => readLayer(folder, '.gitignore', onError)),
  ].filter((layer) => layer.folder === start || !isIgnored([layer], start, true));
}

/** The regular files under a folder, without those that git ignores and those that we skip by name. */
export function walk(start: string, root: string, onError: OnError): string[] {
  const files: string[] = [];
  const visit = (folder: string, outer: readonly Layer[]): void => {
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      onError(folder, error);
    }
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const layers = hasRules ? [...outer, ...readLayer(folder, '.gitignore', onError)] : outer;
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (entry.isDirectory()) {
        if (!isSkippedFolder(entry.name) && !isIgnored(layers, file, true)) visit(file, layers);
      } else if (entry.isFile() && !isSkippedName(entry.name) && !isIgnored(layers, file, false)) {
        files.push(file);
      }
    }
  };
  visit(start, layersAbove(start, root, onError));
  return files;
}
