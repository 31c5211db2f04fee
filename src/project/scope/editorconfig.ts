// /src/project/scope/editorconfig.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Check } from '../../../checks/check.js';
import type { Selection } from '../../engine/finding.js';
import { InputError } from '../../text/errors.js';
import { readTextIfAny } from '../files/io.js';

const NAME = '.editorconfig';

interface RuleFile {
  name: string;
  contents: Buffer;
}

function readRuleFile(folder: string): RuleFile[] {
  const name = path.join(folder, NAME);
  try {
    const text = readTextIfAny(name);
    return text ? [{ name, contents: Buffer.from(`${text.replace(/\r\n?/g, '\n')}\n`) }] : [];
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${name}: it cannot be read`);
  }
}

/**
 * Drops the findings of checks that `.editorconfig` switches off. Its parser is slow to load, so that
 * happens only if a file says `false` for a property that we read.
 */
export async function selectByEditorConfig(
  root: string,
  paths: readonly string[],
  checks: readonly Check[],
): Promise<Selection> {
  const properties = new Map(checks.flatMap(({ name, editorConfig }) => (editorConfig ? [[name, editorConfig]] : [])));
  const switchesOff = new RegExp(`(?:${[...properties.values()].join('|')})\\s*=\\s*false`, 'i');
  const byFolder = new Map<string, RuleFile[]>();
  const filesAbove = (folder: string): RuleFile[] => {
    const parent = path.dirname(folder);
    const files = byFolder.get(folder) ?? [...readRuleFile(folder), ...(parent === folder ? [] : filesAbove(parent))];
    byFolder.set(folder, files);
    return files;
  };
  const filesFor = (key: string): RuleFile[] => filesAbove(path.dirname(path.resolve(root, key)));
  const folders = new Set(paths.map((key) => key.slice(0, key.lastIndexOf('/') + 1)));
  const all = new Set([...folders].flatMap((folder) => filesAbove(path.resolve(root, folder))));
  if (![...all].some(({ contents }) => switchesOff.test(contents.toString()))) return (_path, findings) => findings;
  const { parseFromFilesSync } = await import('editorconfig');
  const cache = new Map();
  return (key, findings) => {
    if (!findings.some(({ check }) => properties.has(check))) return findings;
    const values: Record<string, unknown> = {
      ...parseFromFilesSync(path.resolve(root, key), filesFor(key), { cache }),
    };
    return findings.filter(({ check }) => values[properties.get(check) ?? ''] !== false);
  };
}
