// /src/report/html.ts
//
// One self-contained page. Its script and style are built from the folder `page`.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { hashOf } from '../cache/stamps/hash.js';
import { allowableWordOf, type Finding } from '../engine/finding.js';
import { isOnPath } from '../engine/renames/rename.js';
import { installedFile } from '../project/files/installation.js';
import type { Coverage } from '../project/run.js';
import { Document } from '../text/document.js';
import { countOf } from '../text/lines.js';
import { displayed, shownLine } from './excerpt.js';
import { escapeXml } from './junit.js';
import { readableMessage } from './message.js';
import type { Row } from './page/row.js';
import { type FileReport, findingsLeft, jsonRows, printable, type Report } from './report.js';
import { countedForm, folderNamer } from './statistics.js';
import { describeCoverage } from './summary.js';

/** The most characters that are shown on either side of a finding, and of the finding itself. */
const REACH = 70;

function excerptOf(finding: Finding, document: Document): Row['excerpt'] {
  const [text, start, wholeEnd] = shownLine(finding, document);
  const end = Math.min(start + REACH, wholeEnd);
  const before = start > REACH ? `…${text.slice(start - REACH, start)}` : text.slice(0, start).trimStart();
  const after = text.slice(end, end + REACH) + (text.length > end + REACH ? '…' : '');
  return [displayed(before), displayed(text.slice(start, end)), displayed(after)];
}

function* rowsOf(files: readonly FileReport[]): Generator<Row> {
  const folderOf = folderNamer(files);
  for (const file of files) {
    const document = new Document(file.name, file.read() ?? '');
    for (const finding of findingsLeft(file)) {
      const { line, column, check, word, suggestions, fix, unsafeFix, rename, severity } = finding;
      yield {
        file: printable(file.name),
        folder: printable(folderOf(file.name)),
        line,
        column,
        check,
        message: printable(readableMessage(finding)),
        word: word && countedForm(word),
        entry: allowableWordOf(finding),
        suggestions: suggestions?.map(printable),
        fix: fix ? 'safe' : rename ? 'rename' : unsafeFix && 'unsafe',
        isWarning: severity === 'warning' || undefined,
        isOnPath: (word !== undefined && isOnPath(finding)) || undefined,
        excerpt: excerptOf(finding, document),
      };
    }
  }
}

/** The policy lets the browser run our own script and style, and load nothing. */
function policyFor(script: string, style: string): string {
  const hash = (text: string): string => `'sha256-${hashOf(text)}'`;
  return `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}`;
}

export function* formatHtml(files: readonly FileReport[], coverage: Coverage, errors: readonly string[]): Report {
  const [script, style] = ['page.js', 'page.css'].map((name) => readFileSync(installedFile(name), 'utf8').trim());
  const counts = files.map((file) => findingsLeft(file).length).filter(Boolean);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const title = total > 0 ? `${countOf(total, 'finding')} in ${countOf(counts.length, 'file')}` : 'No findings';
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}">
<title>${title} · polysquare-lint</title>
<style>${style}</style>
<header>
<p class="product">polysquare-lint</p>
<h1>${title}</h1>
<p>${escapeXml(describeCoverage(coverage))}</p>
${errors.map((error) => `<p class="error">Error: ${escapeXml(error).replaceAll('##', '&#35;#')}</p>\n`).join('')}</header>
<noscript><p>The findings are shown by a script, which this browser does not run.</p></noscript>
<script type="application/json" id="rows">[
`;
  // Without a `<`, no text can end the element.
  for (const row of jsonRows(rowsOf(files), '')) yield row.replaceAll('<', '\\u003c');
  yield `]</script>\n<script>${script}</script>\n</html>\n`;
}
