// /src/report/gitlab.ts
//
// See /LICENSE for Copyright information

import { hashOf } from '../../stamps/hash.js';
import { Document } from '../text/document.js';
import { type FileReport, findingsLeft, isError, jsonRows, type Report } from './report.js';

/** GitLab compares branches by fingerprint, so that has the text of the line, and no number that an edit would move. */
function* issuesOf(files: readonly FileReport[]): Generator<object> {
  for (const file of files) {
    const document = new Document(file.name, file.read() ?? '');
    const lineHashes = new Map<number, string>();
    const seen = new Map<string, number>();
    for (const finding of findingsLeft(file)) {
      const { check, word = '', message, line, endLine } = finding;
      if (!lineHashes.has(line)) lineHashes.set(line, hashOf(document.lineText(line).trim()));
      const key = `${check} ${word} ${lineHashes.get(line)}`;
      seen.set(key, (seen.get(key) ?? 0) + 1);
      yield {
        description: message,
        check_name: check,
        fingerprint: Buffer.from(hashOf(`${file.name} ${key} ${seen.get(key)}`), 'base64').toString('hex', 0, 16),
        severity: isError(finding) ? 'major' : 'minor',
        location: { path: file.name, lines: { begin: line, end: endLine } },
      };
    }
  }
}

/** A Code Quality report of the findings that are left. */
export function* formatGitlab(files: readonly FileReport[]): Report {
  yield '[\n';
  yield* jsonRows(issuesOf(files), '  ');
  yield ']\n';
}
