// /src/report/sarif.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';
import type { Finding } from '../engine/finding.js';
import type { FileEdit } from '../engine/renames/rename.js';
import type { Place } from '../text/document.js';
import { groupBy } from '../text/lines.js';
import { type FileReport, findingsLeft, jsonRows, type Report } from './report.js';

function regionOf({ line, column, endLine, endColumn }: Place): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** Brackets would start a link, and braces a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function locationOf(name: string): object {
  return { uri: name.split('/').map(encodeURIComponent).join('/') };
}

function fixesFrom(edits: readonly FileEdit[]): object[] {
  const artifactChanges = [...groupBy(edits, ({ path }) => path)].map(([path, all]) => ({
    artifactLocation: locationOf(path),
    replacements: all.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } })),
  }));
  return [{ artifactChanges }];
}

/** A fix of SARIF cannot move a file, and its edits alone would be half a rename. Such a rename is a property. */
function remedyOf(name: string, { fix, rename }: Finding): object | undefined {
  if (rename) return rename.moves.length > 0 ? { properties: { rename } } : { fixes: fixesFrom(rename.edits) };
  return fix && { fixes: fixesFrom([{ ...fix, path: name }]) };
}

function resultOf(name: string, finding: Finding, checks: readonly Check[]): object {
  const { check, message } = finding;
  return {
    ruleId: check,
    ruleIndex: checks.findIndex((each) => each.name === check),
    level: finding.severity ?? 'error',
    message: messageOf(message),
    locations: [{ physicalLocation: { artifactLocation: locationOf(name), region: regionOf(finding) } }],
    ...remedyOf(name, finding),
  };
}

/** GitHub's code scanning rejects a run with more. */
export const MAX_GITHUB_RESULTS = 25_000;

function* resultsOf(files: readonly FileReport[], checks: readonly Check[]): Generator<object> {
  for (const file of files) for (const finding of findingsLeft(file)) yield resultOf(file.name, finding, checks);
}

/** A SARIF 2.1.0 log of the findings that are left. */
export function* formatSarif(
  files: readonly FileReport[],
  checks: readonly Check[],
  version: string,
  errors: readonly string[],
): Report {
  const rules = checks.map(({ name, purpose, reason }) => ({
    id: name,
    shortDescription: { text: purpose },
    fullDescription: { text: reason },
    help: { text: `${purpose} ${reason}` },
  }));
  const run = {
    tool: { driver: { name: 'polysquare-lint', version, rules } },
    invocations: [
      {
        executionSuccessful: errors.length === 0,
        toolExecutionNotifications: errors.map((text) => ({ level: 'error', message: messageOf(text) })),
      },
    ],
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: [],
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  const frame = JSON.stringify(log, undefined, 2);
  const cut = frame.lastIndexOf('[]') + 1;
  yield `${frame.slice(0, cut)}\n`;
  yield* jsonRows(resultsOf(files, checks), ' '.repeat(8), 2);
  yield `      ${frame.slice(cut)}\n`;
}
