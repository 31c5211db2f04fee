// /scripts/picture.ts
//
// Draws the pretty output for the example as the README's picture.
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Linter } from '../src/engine/linter.js';
import { setupOf } from '../src/engine/profile.js';
import { Workspace } from '../src/engine/workspace.js';
import { readDictionaryAt } from '../src/project/files/installation.js';
import { painter } from '../src/report/excerpt.js';
import { formatPretty } from '../src/report/pretty.js';
import { formatSummary } from '../src/report/summary.js';
import { ROOT } from './packages.js';

const COLUMNS = 100;
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 19, 14];
const STYLES: Readonly<Record<string, string>> = {
  1: 'font-weight="bold"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  32: 'fill="#7ee787"',
  36: 'fill="#79c0ff"',
};

function prettyOutput(): string {
  const dictionary = readDictionaryAt(path.join(ROOT, 'dist/dictionary.js'));
  const workspace = new Workspace(new Linter(setupOf(), { dictionary: () => dictionary }));
  const names = readdirSync(path.join(ROOT, 'example')).sort();
  const textOf = (name: string): string => readFileSync(path.join(ROOT, 'example', name), 'utf8');
  for (const name of names) workspace.update(name, textOf(name));
  const files = names.map((name) => ({ name, findings: workspace.findingsIn(name), read: () => textOf(name) }));
  const reports = files.filter(({ findings }) => findings.length > 0);
  const coverage = { checked: names.length, skipped: 0, inBaseline: 0, unread: [], inOtherLanguages: 0 };
  const paint = painter(true);
  return [...formatPretty(reports, COLUMNS, paint), formatSummary(reports, coverage, COLUMNS, paint)].join('');
}

export function picture(): string {
  const lines = prettyOutput().trimEnd().split('\n');
  const rows = lines.map((line, at) => {
    const escaped = line.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const spans = escaped.replace(/\x1b\[(\d+)m/g, (_, code: string) =>
      code === '0' ? '</tspan>' : `<tspan ${STYLES[code]}>`,
    );
    return `<text x="${MARGIN}" y="${MARGIN + (at + 0.75) * CELL_HEIGHT}" xml:space="preserve">${spans}</text>`;
  });
  const size = `width="${COLUMNS * CELL_WIDTH + 2 * MARGIN}" height="${lines.length * CELL_HEIGHT + 2 * MARGIN}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14" fill="#e6edf3"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>`,
    '<title>The findings in the example, as a terminal shows them</title>',
    `<rect ${size} rx="8" fill="#0d1117"/>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
