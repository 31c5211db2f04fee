// /src/languages/prose/notebook.ts
//
// See /LICENSE for Copyright information

import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { GLUE, type Passage } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { Layout, type ReadingOptions } from '../layout.js';
import { readSource } from '../source.js';
import type { Language } from '../syntax.js';
import { readMarkdown } from './markdown.js';

/** The source of a cell, and where in the file each of its units is written. One more offset marks the end. */
interface Cell {
  text: string;
  offsets: number[];
}

const CELL_KINDS = ['markdown', 'heading', 'code', 'raw'];
/** Most cell magics hand the cell to another program, or write it to a file. */
const OTHER_LANGUAGE = /^\s*%%(?!time|capture|prun|debug)/;
const RANGES = ['code', 'literals', 'strings', 'referenced', 'examples', 'unclosed', 'headings'] as const;

function cellOf(json: string, source: Node): Cell {
  const strings = (source.children ?? [source]).filter(({ type }) => type === 'string');
  const offsets: number[] = [];
  let end = source.offset;
  for (const { offset, value } of strings) {
    end = offset + 1;
    for (let unit = 0; unit < value.length; unit++) {
      offsets.push(end);
      end += json[end] !== '\\' ? 1 : json[end + 1] === 'u' ? 6 : 2;
    }
  }
  return { text: strings.map(({ value }) => value.replaceAll('\r', ' ')).join(''), offsets: [...offsets, end] };
}

/** Pads each escape, and the gap between two strings, so that the passage has the file's offsets. */
function spread({ start, text }: Passage, { offsets }: Cell): string {
  let spreadOut = '';
  for (let at = 0; at < text.length; at++) {
    spreadOut += text[at].padEnd(offsets[start + at + 1] - offsets[start + at], /\s/.test(text[at]) ? ' ' : GLUE);
  }
  return spreadOut;
}

function addCell(cell: Cell, inner: Layout, layout: Layout): void {
  const { offsets } = cell;
  const placed = ({ start, end }: Range): Range => ({ start: offsets[start], end: offsets[end] });
  const moved = <Kind extends Passage>(passage: Kind): Kind => ({
    ...passage,
    start: offsets[passage.start],
    text: spread(passage, cell),
    spans: passage.spans.map(placed),
  });
  for (const name of RANGES) for (const range of inner[name]) layout[name].push(placed(range));
  for (const passage of inner.passages) layout.passages.push(moved(passage));
  for (const { kind, bodyStart, bodyEnd, ...range } of inner.comments) {
    layout.comments.push({ kind, ...placed(range), bodyStart: offsets[bodyStart], bodyEnd: offsets[bodyEnd] });
  }
}

/** Reads the cells of a Jupyter notebook, and none of their output. A cell without a reader is data. */
export function readNotebook(
  json: string,
  layout: Layout,
  options: ReadingOptions,
  languageNamed: (name: string) => Language | undefined,
): void {
  const errors: ParseError[] = [];
  const tree = parseTree(json, errors);
  // In broken JSON, the places of a cell's text are not sure.
  const root = errors.length === 0 ? tree : undefined;
  const at = (node: Node | undefined, ...path: (string | number)[]): Node | undefined =>
    node && findNodeAtLocation(node, path);
  const name = at(root, 'metadata', 'language_info', 'name') ?? at(root, 'metadata', 'kernelspec', 'language');
  const language = languageNamed(String(name?.value ?? 'python'));
  const cells = at(root, 'cells') ?? at(root, 'worksheets', 0, 'cells');
  if (cells?.type !== 'array') layout.isUnread = true;
  for (const node of cells?.children ?? []) {
    const [kind, source] = [at(node, 'cell_type')?.value, at(node, 'source') ?? at(node, 'input')];
    if (!source || !CELL_KINDS.includes(kind)) layout.isUnread = true;
    if (!source) continue;
    const [cell, inner] = [cellOf(json, source), new Layout()];
    if (kind === 'markdown' || kind === 'heading') readMarkdown(cell.text, inner, options);
    else if (kind === 'code' && language && !OTHER_LANGUAGE.test(cell.text))
      readSource(cell.text, 0, language, inner, options);
    else inner.literals.push({ start: 0, end: cell.text.length });
    addCell(cell, inner, layout);
  }
}
