// /src/settings/disk/line-ends.ts
//
// Finds the line end that `.editorconfig` asks of a file, and tells where git converts line ends anyway.
//
// See /LICENSE for Copyright information

import { createRequire } from 'node:module';
import path from 'node:path';
import { hasTag } from '../../../checks/registry.js';
import type { Selection } from '../../engine/finding.js';
import type { Setup, Shared } from '../../engine/profile.js';
import { ancestorsOf, readTextIfAny, relativePath } from '../../project/files/io.js';
import { attributesOf } from '../../project/git/attributes.js';
import { gitTopOf, runGit } from '../../project/git/command.js';
import { withLineFeeds } from '../../text/lines.js';

export const EDITOR_CONFIG = '.editorconfig';

export const LINE_ENDS: ReadonlyMap<string, string> = new Map([
  ['lf', '\n'],
  ['crlf', '\r\n'],
  ['cr', '\r'],
]);

export function isRootConfig(text: string): boolean {
  return /^[^[]*^\s*root\s*=\s*true\s*$/im.test(text);
}

function gitSetting(top: string, ...args: string[]): string | undefined {
  return runGit(top, ['config', '--get', ...args])?.trim();
}

function hasAutoCrlf(top: string | undefined): boolean {
  return top !== undefined && /^(?:true|yes|on|1)$/i.test(gitSetting(top, 'core.autocrlf') ?? '');
}

/** An unreadable one gets its error when it is asked about a finding. */
function textOf(file: string): string {
  try {
    return withLineFeeds(readTextIfAny(file) ?? '');
  } catch {
    return '';
  }
}

/** Innermost first. `files` are those of a walk from the root. */
export function editorConfigsOf(root: string, files: readonly string[]): Setup['editorConfigs'] {
  const above = ancestorsOf(root).map((folder) => path.join(folder, EDITOR_CONFIG));
  const all = [...new Set([...files.filter((file) => file.endsWith(path.sep + EDITOR_CONFIG)), ...above])]
    .sort((a, b) => b.length - a.length)
    .map((file): [string, string] => [relativePath(root, file), textOf(file)])
    .filter(([, text]) => text !== '');
  return all.some(([, text]) => /end_of_line/i.test(text)) && !hasAutoCrlf(gitTopOf(root)) ? all : undefined;
}

/** The parser is slow to load, so it is asked only where the answer can differ from what the file has. */
export function lineEndFinder(configs: NonNullable<Setup['editorConfigs']>): Shared['lineEndFor'] {
  const mayWantReturns = configs.some(([, text]) => /end_of_line\s*=\s*cr/i.test(text));
  // Only the paths between the files matter, so any root serves that is deep enough for those above it.
  const root = path.resolve('/', ...configs.flatMap(([name]) => name.match(/\.\.\//g) ?? []).map(() => 'folder'));
  const cache = new Map();
  return ({ path: key, source }) => {
    if (configs.length === 0 || !(mayWantReturns || source.includes('\r'))) return undefined;
    const file = path.resolve(root, key);
    const around = configs.filter(([name]) => ancestorsOf(file).includes(path.dirname(path.resolve(root, name))));
    const used = around.slice(0, around.findIndex(([, text]) => isRootConfig(text)) + 1 || undefined);
    const files = used.map(([name, text]) => ({ name: path.resolve(root, name), contents: Buffer.from(`${text}\n`) }));
    const { parseFromFilesSync }: typeof import('editorconfig') = createRequire(import.meta.url)('editorconfig');
    return LINE_ENDS.get(String(parseFromFilesSync(file, files, { cache }).end_of_line).toLowerCase());
  };
}

/** Drops the findings on line ends where git decides them: it converts the file, or keeps its bytes on purpose. */
export function selectUnconverted(root: string): Selection {
  const top = gitTopOf(root);
  let conversion: { isAutomatic: boolean; isCrlf: boolean } | undefined;
  const isDecidedByGit = (key: string): boolean => {
    conversion ??= {
      isAutomatic: hasAutoCrlf(top),
      isCrlf: ((top && gitSetting(top, 'core.eol')) ?? (process.platform === 'win32' ? 'crlf' : 'lf')) === 'crlf',
    };
    if (conversion.isAutomatic) return true;
    const name = relativePath(top ?? root, path.resolve(root, key));
    const { text, eol } = attributesOf(top ?? root, [name], top !== undefined).get(name) ?? {};
    return text === 'unset' || eol === 'crlf' || (text !== undefined && eol === undefined && conversion.isCrlf);
  };
  const decided = new Map<string, boolean>();
  return (key, findings) => {
    const others = findings.filter(({ check }) => !hasTag(check, 'lineEnds'));
    if (others.length === findings.length) return findings;
    if (!decided.has(key)) decided.set(key, isDecidedByGit(key));
    return decided.get(key) ? others : findings;
  };
}
