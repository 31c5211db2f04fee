// /src/languages/source.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../text/lines.js';
import type { Layout, ReadingOptions } from './layout.js';
import { readMarkup } from './markup/reader.js';
import { readComments, shifted } from './prose/comments.js';
import { addLabel } from './prose/labels.js';
import { scan } from './scan.js';
import type { Language, Region } from './syntax.js';

function isTripleQuoted(text: string, { start, bodyStart }: Region): boolean {
  return bodyStart === start + 3 && (text.startsWith('"""', start) || text.startsWith("'''", start));
}

/** Reads source code that starts at the offset `base` of its file. */
export function readSource(
  text: string,
  base: number,
  language: Omit<Language, 'name'>,
  layout: Layout,
  options: ReadingOptions,
): void {
  const { regions, unclosed } = scan(text, language);
  const { data, markup, comparesComment } = language;
  const code = data ? layout.literals : layout.code;
  const comments: Region[] = [];
  let at = base;
  for (const region of regions) {
    const { kind } = region;
    const placed = base === 0 ? region : { start: base + region.start, end: base + region.end };
    if (placed.start > at) code.push({ start: at, end: placed.start });
    at = placed.end;
    if (kind === 'string' || kind === 'docstring') layout.verbatim.push(placed);
    if (kind === 'label' && options.readsAll) addLabel(text.slice(region.start, region.end), placed.start, layout);
    if (kind === 'docstring' && markup && options.readsAll) {
      readMarkup(text.slice(region.start, region.end), placed.start, markup, layout, options);
      layout.comments.push(shifted(region, base));
    } else if (kind === 'comment' || kind === 'docstring' || (options.strict && isTripleQuoted(text, region))) {
      comments.push(region);
      if (comparesComment && matchAt(comparesComment, text, region.end)) layout.examples.push(placed);
      // A fix may add an apostrophe, which would close this string.
      if (kind === 'docstring' && text[region.start] === "'" && !isTripleQuoted(text, region))
        layout.referenced.push(placed);
    } else {
      layout.literals.push(placed);
      if (!data) layout.strings.push(placed);
    }
  }
  code.push({ start: at, end: base + text.length });
  for (const { start, end } of unclosed) layout.unclosed.push({ start: base + start, end: base + end });
  readComments(text, base, comments, layout, options);
}
