// /src/project/scope/editorconfig.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Check } from '../../../checks/check.js';
import type { Finding, Selection } from '../../engine/finding.js';
import { EDITOR_CONFIG, isRootConfig, LINE_ENDS } from '../../settings/disk/line-ends.js';
import type { Edit } from '../../text/edits.js';
import { InputError } from '../../text/errors.js';
import { withLineFeeds } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';

interface RuleFile {
  name: string;
  contents: Buffer;
}

function readRuleFile(folder: string): RuleFile[] {
  const name = path.join(folder, EDITOR_CONFIG);
  try {
    const text = readTextIfAny(name);
    return text ? [{ name, contents: Buffer.from(`${withLineFeeds(text)}\n`) }] : [];
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${name}: it cannot be read`);
  }
}

function withLineEnd(finding: Finding, lineEnd: string): Finding {
  const converted = (edit: Edit): Edit => ({ ...edit, text: edit.text.replaceAll('\n', lineEnd) });
  const { fix, unsafeFix } = finding;
  return { ...finding, ...(fix && { fix: converted(fix) }), ...(unsafeFix && { unsafeFix: converted(unsafeFix) }) };
}

/**
 * Drops the findings of checks that `.editorconfig` switches off, and gives a file's first line end the form that
 * it asks for. Its parser is slow to load, so that happens only if a file has such a rule.
 */
export async function selectByEditorConfig(
  root: string,
  paths: readonly string[],
  checks: readonly Check[],
): Promise<Selection> {
  const properties = new Map(checks.flatMap(({ name, editorConfig }) => (editorConfig ? [[name, editorConfig]] : [])));
  const matters = new RegExp(`(?:${[...properties.values()].join('|')})\\s*=\\s*false|end_of_line\\s*=\\s*cr`, 'i');
  const byFolder = new Map<string, RuleFile[]>();
  const filesAbove = (folder: string): RuleFile[] => {
    const parent = path.dirname(folder);
    const files = byFolder.get(folder) ?? readRuleFile(folder);
    const isLast = parent === folder || isRootConfig(files[0]?.contents.toString() ?? '');
    if (!byFolder.has(folder) && !isLast) files.push(...filesAbove(parent));
    byFolder.set(folder, files);
    return files;
  };
  const filesFor = (key: string): RuleFile[] => filesAbove(path.dirname(path.resolve(root, key)));
  const folders = new Set(paths.map((key) => key.slice(0, key.lastIndexOf('/') + 1)));
  const all = new Set([...folders].flatMap((folder) => filesAbove(path.resolve(root, folder))));
  if (![...all].some(({ contents }) => matters.test(contents.toString()))) return (_path, findings) => findings;

  const { parseFromFilesSync } = await import('editorconfig');
  const cache = new Map();
  const addsLine = ({ fix, unsafeFix }: Finding): boolean => (fix ?? unsafeFix)?.text.includes('\n') ?? false;
  return (key, findings, read) => {
    if (!findings.some((finding) => properties.has(finding.check) || addsLine(finding))) return findings;
    const values: Record<string, unknown> = {
      ...parseFromFilesSync(path.resolve(root, key), filesFor(key), { cache }),
    };
    const settingOf = (name = ''): string => String(values[name]).toLowerCase();
    const left = findings.filter(({ check }) => settingOf(properties.get(check)) !== 'false');
    const lineEnd = LINE_ENDS.get(settingOf('end_of_line'));
    const needsLineEnd = lineEnd && left.some(addsLine) && !/[\r\n]/.test(read() ?? '');
    return needsLineEnd ? left.map((finding) => withLineEnd(finding, lineEnd)) : left;
  };
}
