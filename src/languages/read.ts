// /src/languages/read.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../text/lines.js';
import { Mask } from '../text/passage.js';
import { mergeRanges, rangeAt, rangeOf, subtractRanges } from '../text/range.js';
import { Catalogue } from './catalogue.js';
import { Layout, type ReadingOptions } from './layout.js';
import { readMarkup } from './markup/reader.js';
import { readComments } from './prose/comments.js';
import { readHtml } from './prose/html.js';
import { withWordsApart } from './prose/joined.js';
import { readMarkdown } from './prose/markdown.js';
import { readNotebook } from './prose/notebook.js';
import { readPlainText, readRst } from './prose/plain.js';
import { readSource } from './source.js';
import type { Language, Template } from './syntax.js';
import { WITH_JSX } from './table/web.js';
import { scanTemplate } from './templates.js';

const XLIFF_REACH = 500;

/** Gives the text for the template's host to read, which has blanks in place of the template's comments. */
function readTemplate(text: string, template: Template, layout: Layout, options: ReadingOptions): string {
  const { comments, actions } = scanTemplate(text, template);
  for (const action of actions) layout.actions.push(action);
  // The original never read a template's comments, so under its preset they hold directives but no prose.
  if (options.readsAll) readComments(text, 0, comments, layout, options);
  else for (const comment of comments) layout.comments.push(comment);
  const mask = new Mask(text);
  for (const { start, end } of comments) mask.blank(start, end);
  return mask.toString();
}

function readComponent(text: string, language: Language, layout: Layout, options: ReadingOptions): void {
  const script = language.hasCodeFirst ? (/^\s*---\n[\s\S]*?\n---/.exec(text)?.[0] ?? '') : '';
  readSource(script, 0, { rules: WITH_JSX }, layout, options);
  readHtml(text.slice(script.length), script.length, layout, { ...options, isTemplate: true });
}

function readHost(text: string, language: Language, layout: Layout, options: ReadingOptions): void {
  const { prose, markup = [] } = language;
  if (prose === 'markdown') readMarkdown(text, layout, options);
  else if (prose === 'rst') readRst(text, layout, options);
  else if (prose === 'text') readPlainText(text, layout, options);
  else if (prose === 'markup') readMarkup(text, 0, markup, layout, options);
  else if (prose === 'notebook') readNotebook(text, layout, options, (name) => new Catalogue().named(name));
  else if (prose === 'component') readComponent(text, language, layout, options);
  else if (prose === 'html') readHtml(text, 0, layout, options);
  else readSource(text, 0, language, layout, options);
}

/** The targets of an XLIFF file are its translations. */
function dropTargets(text: string, layout: Layout): void {
  if (!text.slice(0, XLIFF_REACH).includes('<xliff')) return;
  const targets = allMatches(/<target\b[^<>]*(?<!\/)>[\s\S]{0,5000}?<\/target>/g, text).map((match) => rangeOf(match));
  const keep = <Item>(items: Item[], kept: readonly Item[]): void => {
    items.length = 0;
    for (const item of kept) items.push(item);
  };
  for (const ranges of [layout.literals, layout.strings]) keep(ranges, subtractRanges(mergeRanges(ranges), targets));
  keep(
    layout.passages,
    layout.passages.filter(({ start }) => !rangeAt(targets, start)),
  );
}

/** Divides a file into code, strings, comments and prose. */
export function readLayout(source: string, language: Language, options: ReadingOptions): Layout {
  const layout = new Layout();
  const text = language.template ? readTemplate(source, language.template, layout, options) : source;
  readHost(text, language, layout, options);
  layout.isUnread ||= !language.prose && !language.rules && !language.template?.comments.length;
  if (options.readsAll) dropTargets(text, layout);
  if (options.readsAll) for (const passage of layout.passages) passage.text = withWordsApart(passage.text);
  // Readers of embedded languages add their comments out of turn.
  layout.comments.sort((a, b) => a.start - b.start);
  return layout;
}
