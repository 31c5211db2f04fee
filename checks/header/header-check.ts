// /checks/header/header-check.ts
//
// See /LICENSE for Copyright information

import type { Diagnostic, SourceFile } from '../check.js';
import type { Claim } from './claims.js';
import { repairHeader, textsOf } from './repair.js';
import { type HeaderState, headerStateOf } from './state.js';

const CLAIMS: Readonly<Record<Claim['kind'], string>> = {
  otherHolder: 'The header names another holder',
  otherLicence: 'The header names another licence',
  otherOrigin: 'The header names another origin',
  lateNotice: 'The notice stands below the opening comments',
  nearNotice: 'The header differs from the notice',
};
const MAX_QUOTED = 100;

export function describeClaim({ kind, line }: Claim): string {
  return `${CLAIMS[kind]}: ${line.text.trim().slice(0, MAX_QUOTED)}`;
}

/**
 * Runs one rule of the path layout on a file's header. `faultyLine` is given the header's lines as bare text, and
 * gives the index of the line to report, if there is one.
 */
export function inspectHeader(
  file: SourceFile,
  name: string,
  message: string,
  faultyLine: (texts: readonly string[]) => number | undefined,
  state: HeaderState | undefined = file.settings.isPlainHeader ? undefined : headerStateOf(file),
): Diagnostic[] {
  if (!state) return [];
  const { document, settings } = file;
  const { lines, start } = state.header;
  const firstCheck = [...settings.enabled].find((check) => check.startsWith('headerblock/'));
  const index = lines.length > 0 ? faultyLine(textsOf(lines)) : name === firstCheck ? 0 : undefined;
  if (index === undefined) return [];
  const line = lines.length > 0 ? document.lineAt(start) + Math.min(index, lines.length - 1) : 1;
  return [{ ...document.lineRange(line), message, ...repairHeader(file, state, name) }];
}
