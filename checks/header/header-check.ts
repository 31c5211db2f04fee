// /checks/header/header-check.ts
//
// See /LICENSE for Copyright information

import { readHeader } from '../../src/languages/header.js';
import type { Problem, SourceFile } from '../check.js';
import { isPathLine, repairHeader, textsOf } from './repair.js';

/**
 * Runs one rule on a file's header. `faultyLine` is given the header's lines as bare text, and gives the
 * index of the line to report, if there is one.
 */
export function inspectHeader(
  file: SourceFile,
  name: string,
  message: string,
  faultyLine: (texts: readonly string[]) => number | undefined,
): Problem[] {
  const { document, language, layout, settings } = file;
  const isHeaderLine = (text: string): boolean =>
    isPathLine(text, document.path) || settings.notice.resembles(text) || settings.notice.indexIn([text]) === 0;
  const header = readHeader(document.text, language, layout.comments, isHeaderLine);
  if (!header) return [];
  if (header.lines.length === 0) {
    const firstCheck = [...settings.enabled].find((check) => check.startsWith('headerblock/'));
    return name === firstCheck ? [{ ...document.lineRange(1), message, ...repairHeader(file, header) }] : [];
  }
  const index = faultyLine(textsOf(header.lines));
  if (index === undefined) return [];
  const line = document.lineAt(header.start) + Math.min(index, header.lines.length - 1);
  return [{ ...document.lineRange(line), message, ...repairHeader(file, header) }];
}
