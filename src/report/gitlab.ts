// /src/report/gitlab.ts
//
// See /LICENSE for Copyright information

import { hashOf } from '../cache/stamps/hash.js';
import { entriesFor } from '../project/scope/baseline.js';
import { type FileReport, findingsLeft, isError, jsonRows, type Report } from './report.js';

/** GitLab compares branches by fingerprint, so that is made of the baseline's entry, which outlives a moved line. */
function* issuesOf(files: readonly FileReport[]): Generator<object> {
  for (const file of files) {
    const findings = findingsLeft(file);
    const entries = entriesFor(file.name, findings, file.read() ?? '');
    const seen = new Map<string, number>();
    for (const [at, finding] of findings.entries()) {
      const { check, message, line, endLine } = finding;
      const key = JSON.stringify(entries[at]);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      yield {
        description: message,
        check_name: check,
        fingerprint: Buffer.from(hashOf(`${key} ${seen.get(key)}`), 'base64').toString('hex', 0, 16),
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
