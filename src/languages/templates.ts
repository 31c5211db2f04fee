// /src/languages/templates.ts
//
// See /LICENSE for Copyright information

import { matchAt, wordsOf } from '../text/lines.js';
import type { Range } from '../text/range.js';
import type { Language, Region, Template, TemplateMarks } from './syntax.js';

const BRACES: TemplateMarks = [/\{\{/y, /\}\}/g];
const STATEMENT: TemplateMarks = [/\{%/y, /%\}/g];

const JINJA: Template = {
  name: 'Jinja',
  extensions: '',
  signature:
    /\{%[-+]? *(?:extends|block|macro|set|elif|load|url|trans|import|from|include ["'])|(?<![$\w])\{#[-\s][^{}]{0,2000}#\}/,
  comments: [
    [/\{#-?/y, /-?#\}/g],
    [/\{% *comment *%\}/y, /\{% *endcomment *%\}/g],
  ],
  actions: [BRACES, STATEMENT],
  // The same signature fits Django, where a comment ends on its line.
  header: ['{#', '-#}'],
};

const LIQUID: Template = {
  name: 'Liquid',
  extensions: 'liquid',
  signature: /\{%-? *(?:assign|capture|unless|elsif|render|include [\w/-]+\.\w+)\s/,
  comments: [[/\{%-? *comment *-?%\}/y, /\{%-? *endcomment *-?%\}/g]],
  actions: [BRACES, STATEMENT],
  header: ['{% comment %}', '', '{% endcomment -%}'],
};

/** The first whose signature fits is taken. */
const TEMPLATES: readonly Template[] = [
  {
    name: 'Go template',
    extensions: 'gotmpl gohtml gotpl',
    signature:
      /(?<!\$)\{\{-? ?(?:\/\*|(?:range|define|template|include|partial|with|if|block|toYaml) [^{}]{0,200}[.$"]|end ?-?\}\}|\$?\.[A-Z]|\$\w+ :=|[^{}]{0,200} \$?\.(?:Values|Release)\b)/,
    comments: [[/\{\{-? ?\/\*/y, /\*\/ ?-?\}\}/g]],
    actions: [BRACES],
    header: ['{{/*', '', '*/ -}}'],
  },
  LIQUID,
  JINJA,
  { ...JINJA, extensions: 'j2 jinja jinja2 njk twig', header: ['{#', '', '-#}'] },
  {
    name: 'Handlebars',
    extensions: 'hbs handlebars mustache',
    signature: /\{\{~?(?:#[a-z]+ |> ?\w|!)/,
    comments: [
      [/\{\{~?!--/y, /--~?\}\}/g],
      [/\{\{~?!/y, /~?\}\}/g],
    ],
    actions: [BRACES],
    header: ['{{!--', '', '--}}'],
  },
  {
    name: 'ERB',
    extensions: 'erb ejs',
    signature: /<%#|<%-? *end *-?%>/,
    comments: [[/<%#/y, /-?%>/g]],
    actions: [[/<%/y, /%>/g]],
    header: ['<%#', '', '-%>'],
  },
  // A page of Jekyll's.
  { ...LIQUID, extensions: '', signature: /^---\n[\s\S]*\{[%{][^{}]{0,40} (?:site\.|page\.|content )/ },
];

/** For a file that is a template of some kind, in which only the actions can be told. */
const UNKNOWN_TEMPLATE: Template = {
  name: 'Template',
  extensions: 'tpl tmpl template',
  signature: /\{%-? *(?:if|for|include)\s|<%[=@\s]|\{\{[-~] |^---\n[\s\S]*(?<!\$)\{[%{]/,
  comments: [],
  actions: [BRACES, STATEMENT, [/<%/y, /%>/g]],
};

const BY_EXTENSION = new Map(
  [...TEMPLATES, UNKNOWN_TEMPLATE].flatMap((template) => wordsOf(template.extensions).map((each) => [each, template])),
);
const IN_TEMPLATE_FOLDER = /(?:^|\/)_?(?:templates?|layouts|includes|partials|views)\//;
const ACTION_OPENS_LINE = /^[ \t]*(?:\{\{-? ?(?:if|range|with|end|\/\*)|\{[%#]|<%)/m;

function bySignature(text: string): Template | undefined {
  return [...TEMPLATES, UNKNOWN_TEMPLATE].find(({ signature }) => signature.test(text));
}

/** The template language that an extension stands for. Many use `.tpl`, so there the content decides. */
export function templateNamed(extension: string, text: string): Template | undefined {
  const template = BY_EXTENSION.get(extension);
  return template === UNKNOWN_TEMPLATE ? (bySignature(text) ?? template) : template;
}

/** The template language of a file that is named after what it puts out. */
export function templateIn(path: string, text: string, host: Language): Template | undefined {
  // A scaffold has actions in its very path.
  if (path.includes('{{')) return bySignature(text) ?? UNKNOWN_TEMPLATE;
  if (!host.mayBeTemplate || !/\{[{%#]|<%/.test(text)) return undefined;
  const isPage = host.prose === 'html' || (text.startsWith('---\n') && !host.hasOpenValues);
  if (isPage || IN_TEMPLATE_FOLDER.test(path)) return bySignature(text);
  // Elsewhere, actions are mostly values that another program fills in later.
  const outsideValues = host.hasOpenValues ? text.replace(/[|>][+-]?\n(?: .*\n|\n)+/g, '\n') : text;
  return host.prose !== 'text' && ACTION_OPENS_LINE.test(outsideValues) ? bySignature(text) : undefined;
}

export function asTemplate(host: Language, template: Template): Language {
  const isKnown = host.rules !== undefined || host.prose !== undefined;
  const header = isKnown && !host.header ? undefined : (template.header ?? host.header);
  return { ...host, name: isKnown ? host.name : template.name, template, header, hasUnsureComments: !template.header };
}

/** The comments and actions of a template. One that never closes is plain text. */
export function scanTemplate(text: string, template: Template): { comments: Region[]; actions: Range[] } {
  const comments: Region[] = [];
  const actions: Range[] = [];
  const open = new Set([...template.comments, ...template.actions]);
  const stops = /[{<]/g;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
    const start = stop.index;
    for (const marks of open) {
      const opening = matchAt(marks[0], text, start);
      if (!opening) continue;
      const bodyStart = start + opening[0].length;
      const closing = matchAt(marks[1], text, bodyStart);
      // No later one of its kind can close either, and searching again would take quadratic time.
      if (!closing && open.delete(marks)) continue;
      const bodyEnd = closing?.index ?? bodyStart;
      const end = bodyEnd + (closing?.[0].length ?? 0);
      if (template.comments.includes(marks)) comments.push({ kind: 'comment', start, end, bodyStart, bodyEnd });
      else actions.push({ start, end });
      stops.lastIndex = end;
      break;
    }
  }
  return { comments, actions };
}
