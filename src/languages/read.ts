// /src/languages/read.ts
//
// See /LICENSE for Copyright information

import { Layout, type ReadingOptions } from './layout.js';
import { readHtml } from './prose/html.js';
import { readMarkdown } from './prose/markdown.js';
import { readPlainText, readRst } from './prose/plain.js';
import { readSource } from './source.js';
import type { Language } from './syntax.js';

/** Divides a file into code, strings, comments and prose. */
export function readLayout(text: string, language: Language, options: ReadingOptions): Layout {
  const layout = new Layout();
  if (language.prose === 'markdown') readMarkdown(text, layout, options);
  else if (language.prose === 'rst') readRst(text, layout);
  else if (language.prose === 'text') readPlainText(text, layout, options);
  else if (language.prose) readHtml(text, 0, layout, { ...options, isTemplate: language.prose === 'component' });
  else readSource(text, 0, language, layout, options);
  return layout;
}
