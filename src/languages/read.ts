// /src/languages/read.ts
//
// See /LICENSE for Copyright information

import { Mask } from '../text/passage.js';
import { Layout, type ReadingOptions } from './layout.js';
import { readComments } from './prose/comments.js';
import { readHtml } from './prose/html.js';
import { readMarkdown } from './prose/markdown.js';
import { readPlainText, readRst } from './prose/plain.js';
import { readSource } from './source.js';
import type { Language, Template } from './syntax.js';
import { scanTemplate } from './templates.js';

/** Gives the text for the template's host to read, which has blanks in place of the template's comments. */
function readTemplate(text: string, template: Template, layout: Layout, options: ReadingOptions): string {
  const { comments, actions } = scanTemplate(text, template);
  for (const action of actions) layout.actions.push(action);
  if (options.readsAll) readComments(text, 0, comments, layout, options);
  else for (const comment of comments) layout.comments.push(comment);
  const mask = new Mask(text);
  for (const { start, end } of comments) mask.blank(start, end);
  return mask.toString();
}

/** Divides a file into code, strings, comments and prose. */
export function readLayout(source: string, language: Language, options: ReadingOptions): Layout {
  const layout = new Layout();
  const text = language.template ? readTemplate(source, language.template, layout, options) : source;
  if (language.prose === 'markdown') readMarkdown(text, layout, options);
  else if (language.prose === 'rst') readRst(text, layout);
  else if (language.prose === 'text') readPlainText(text, layout, options);
  else if (language.prose) readHtml(text, 0, layout, { ...options, isTemplate: language.prose === 'component' });
  else readSource(text, 0, language, layout, options);
  // Readers of embedded languages add their comments out of turn.
  layout.comments.sort((a, b) => a.start - b.start);
  return layout;
}
