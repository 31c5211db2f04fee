// /src/report/page/main.ts
//
// The script of the HTML report: counts as bars, filters, and the findings that pass them.
//
// See /LICENSE for Copyright information

import { element, grouped } from './element.js';
import { drawFindings } from './findings.js';
import { drawCommands } from './mending.js';
import type { Row } from './row.js';
import { matcherFor } from './search.js';
import { Tray } from './tray.js';

const FACETS = ['check', 'word', 'folder'] as const;
type Facet = (typeof FACETS)[number];
const MAX_BARS = 8;

function choice(options: Readonly<Record<string, string>>): HTMLSelectElement {
  const items = Object.entries(options).map(([value, text]) => element('option', { value }, text));
  return element('select', { onchange: update }, ...items);
}

const rows: Row[] = JSON.parse(document.getElementById('rows')?.textContent ?? '[]');
/** The bar that is pressed in each chart. */
const chosen = new Map<Facet, string>();
const tray = new Tray(rows);
const search = element('input', { type: 'search', placeholder: 'Word, text or path:line', oninput: update });
const grouping = choice({ word: 'Word', file: 'File' });
const fixing = choice({
  any: 'All',
  safe: 'With a safe fix',
  unsafe: 'With an unsafe fix',
  rename: 'With a rename',
  none: 'Without a fix',
});
const status = element('span', { role: 'status' });
const reset = element('button', { onclick: clearFilters }, 'Clear filters');
const charts = element('section', { className: 'charts', ariaLabel: 'Counts, which also filter' });
const findings = element('section', { ariaLabel: 'Findings' });

function clearFilters(): void {
  chosen.clear();
  [search.value, fixing.value] = ['', 'any'];
  update();
  search.focus();
}

function drawBar(facet: Facet, name: string, count: number, most: number): HTMLElement {
  const isPressed = chosen.get(facet) === name;
  const bar = element(
    'button',
    { className: 'bar', title: name, ariaPressed: String(isPressed), value: `${facet} ${name}` },
    element('span', {}, name),
    element('span', {}, String(count)),
  );
  bar.style.setProperty('--share', `${(100 * count) / most}%`);
  bar.onclick = (): void => {
    if (isPressed) chosen.delete(facet);
    else chosen.set(facet, name);
    update();
    ([...charts.querySelectorAll('button')].find(({ value }) => value === bar.value) ?? search).focus();
  };
  return bar;
}

function drawChart(facet: Facet, counted: readonly Row[]): HTMLElement {
  const groups = grouped(counted, (row) => row[facet]);
  const shown = groups.filter(([name], at) => at < MAX_BARS || name === chosen.get(facet));
  return element(
    'div',
    {},
    element('h2', {}, `By ${facet}`),
    ...shown.map(([name, { length }]) => drawBar(facet, name, length, groups[0][1].length)),
    groups.length > shown.length && element('p', {}, `and ${groups.length - shown.length} more`),
  );
}

function update(): void {
  const matches = matcherFor(search.value);
  const matching = rows.filter((row) => ['any', row.fix ?? 'none'].includes(fixing.value) && matches(row));
  // A chart leaves out its own filter, so that its other bars can still be chosen.
  const passing = (except?: Facet): Row[] =>
    matching.filter((row) =>
      FACETS.every((facet) => facet === except || row[facet] === (chosen.get(facet) ?? row[facet])),
    );
  const shown = passing();
  charts.replaceChildren(...FACETS.map((facet) => drawChart(facet, passing(facet))));
  findings.replaceChildren(drawFindings(shown, grouping.value === 'file' ? 'file' : 'word', tray));
  status.textContent = shown.length < rows.length ? `${shown.length} of ${rows.length}` : '';
  reset.hidden = shown.length === rows.length;
}

if (rows.length > 0) {
  const filters = element(
    'div',
    { className: 'filters', role: 'search' },
    element('label', {}, 'Search', search),
    element('label', {}, 'Show', fixing),
    element('label', {}, 'Group by', grouping),
    status,
    reset,
  );
  document.body.append(tray.node, element('main', {}, drawCommands(rows), charts, filters, findings));
  update();
}
