// /src/report/junit.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import { textLine } from './lines.js';
import { type FileReport, findingsLeft, isError, printable, type Report } from './report.js';

const TOOL = 'polysquare-lint';

/** XML has no way to write a control character or half a surrogate pair. */
export function escapeXml(text: string): string {
  return printable(text.toWellFormed())
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function suite(name: string, tests: number, failures: number, errors: number): string {
  return `  <testsuite name="${escapeXml(name)}" tests="${tests}" failures="${failures}" errors="${errors}" time="0">\n`;
}

function testCase(name: string, className: string, content: string): string {
  return `    <testcase name="${escapeXml(name)}" classname="${escapeXml(className)}" time="0">${content}</testcase>\n`;
}

/** A warning passes, so that it fails no build. */
function caseOf(file: string, finding: Finding): string {
  const { check, line, column, message } = finding;
  const text = escapeXml(textLine(file, finding));
  const content = isError(finding)
    ? `<failure type="error" message="${escapeXml(message)}">${text}</failure>`
    : `<system-out>${text}</system-out>`;
  return testCase(`${line}:${column} ${check}`, file, content);
}

/** A suite for each file with findings, and one for the run itself, because some servers refuse a report without tests. */
export function* formatJunit(files: readonly FileReport[], errors: readonly string[]): Report {
  const all = files.flatMap(findingsLeft);
  const runErrors = Math.min(1, errors.length);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites name="${TOOL}" tests="${all.length + 1}" failures="${all.filter(isError).length}" errors="${runErrors}">\n`;
  yield suite(TOOL, 1, 0, runErrors);
  yield testCase(
    'run',
    TOOL,
    runErrors
      ? `<error type="error" message="${escapeXml(errors[0])}">${errors.map(escapeXml).join('\n')}</error>`
      : '',
  );
  yield '  </testsuite>\n';
  for (const file of files) {
    const left = findingsLeft(file);
    if (left.length === 0) continue;
    yield suite(file.name, left.length, left.filter(isError).length, 0);
    for (const finding of left) yield caseOf(file.name, finding);
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}
