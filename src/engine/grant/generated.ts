// /src/engine/grant/generated.ts
//
// See /LICENSE for Copyright information

import type { Doubt } from '../../../checks/doubts.js';
import type { Language, Region } from '../../languages/syntax.js';
import type { Range } from '../../text/range.js';

const MADE = '(?:auto(?:matically)?[- ]?|machine[- ]|mechanically |@)?generated';
const WARNING = String.raw`\b(?:do not|don't|never|should not be|must not be) (?:\w+ )?(?:edit|modif|chang|touch)`;

/** What generators write at the top of a file. */
const MARKS: readonly RegExp[] = [
  /^\W*(?:@generated\b|<auto-?generated|@flow generated)/im,
  new RegExp(
    String.raw`^\W*(?:code |file |source )?${MADE}(?: automatically| code| file)? (?:by|from|with|using|via|on)\b`,
    'im',
  ),
  new RegExp(
    String.raw`^\W*(?:warning\W+|note\W+)?(?:this|the following) (?:\w+ )?(?:file|code|page|document|header|module|script) (?:is|was|has been) (?:\w+ly )?${MADE}`,
    'im',
  ),
  new RegExp(String.raw`^\W*[\w-]+\.\w+ (?:is|was) ${MADE} (?:by|from)\b`, 'im'),
  /^\W*auto(?:matically )?-?generated (?:file|code)\b/im,
  /^\W*(?:this file (?:is|was) )?(?:automatically )?(?:created|produced|written) (?:automatically )?by\b.*\bdo not edit\b/im,
  /^\W*A Bison parser, made by|^\W*A (?:lexical scanner generated|skeleton for Bison)/im,
  new RegExp(String.raw`generated\b[\s\S]{0,200}${WARNING}|${WARNING}[\s\S]{0,200}generated\b`, 'i'),
];
const MAY_BE_MARKED = /generated|do not edit|Bison/i;
const TOP_LENGTH = 2500;

/** A line comment, or a block comment with all of its lines. */
const COMMENT =
  /^[ \t]*(?:\{\{-? ?\/\*[\s\S]*?\*\/|\{#[\s\S]*?#\}|<%#[\s\S]*?%>|<!--[\s\S]*?-->|\/\*[\s\S]*?\*\/|\(\*[\s\S]*?\*\)|(?:[/#*;%']|--|\.\. |\.\\"|"""|dnl |rem ).*$)/gim;
const MOST_COMMENTS = 30;

/** What documentation tools leave in the head or the foot of a page. */
const PAGE_MARK =
  /<meta\s[^<>]{0,80}name=["']?generator\b|(?:>|<!--)\s{0,40}(?:(?:documentation|page|site) )?(?:generated (?:on [^<>]{0,80})?(?:by|with|using)|(?:built|created|made) (?:with|using))(?:\s|&#160;|&nbsp;){0,9}<a\s/i;
const PAGE_EDGE = 4000;

const MINIFIED_LINE_LENGTH = 500;

function isMinified(text: string): boolean {
  if (text.length < MINIFIED_LINE_LENGTH * 4) return false;
  const mostLines = text.length / MINIFIED_LINE_LENGTH;
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && lines < mostLines; at = text.indexOf('\n', at + 1)) lines++;
  return lines < mostLines;
}

function isMarked(text: string, { prose }: Language): boolean {
  const top = text.slice(0, TOP_LENGTH);
  if (!MAY_BE_MARKED.test(top)) return false;
  // In a document, `#` and `*` open headings and items, which may well speak of generated files.
  const comments = (top.match(COMMENT) ?? []).filter((each) => prose !== 'markdown' || /^\s*<!--/.test(each));
  // A mark that a region follows is about that region.
  const firstRegion = comments.findIndex((comment) => OPENS_REGION.test(comment.slice(0, MARKER_LENGTH)));
  const opening = comments.slice(0, firstRegion < 0 ? MOST_COMMENTS : firstRegion).join('\n');
  return MARKS.some((mark) => mark.test(opening));
}

/** Whether a program wrote the file, so that a fix would be lost and a finding is nobody's to mend. */
export function isGenerated(text: string, language: Language): boolean {
  const isPage = language.prose === 'html' && !language.template;
  if (isPage && PAGE_MARK.test(`${text.slice(0, PAGE_EDGE)}\n${text.slice(-PAGE_EDGE)}`)) return true;
  return isMarked(text, language) || (language.mayBeMinified === true && isMinified(text));
}

/** A released script or style sheet opens with a banner that has its version. */
export function isBundledLibrary(text: string): boolean {
  return /^\s{0,9}\/\*[!*]?[\s*]{1,20}(?:@license |@preserve )?(?:[\w.@/-]+ (?:- )?){1,4}v?\d+\.\d+\.\d+/.test(text);
}

const MARKER_LENGTH = 200;
const OPENS_REGION =
  /^[\W_]*(?:[\w:-]+[ :_-])?(?:begin(?:ning)?|start)(?![a-z])|^\W*(?:toc|editor-fold\b.*)\W*$|\[\[\[cog|start generated/i;
const CLOSES_REGION =
  /^[\W_]*(?:[\w:-]+[ :_-])?(?:end|stop|finish)(?![a-z])|^\W*(?:tocstop|\/toc|\/editor-fold)\b|\[\[\[end|end generated/i;
const NAMES_GENERATOR = /generated|auto-?gen|\bgen-|\bcog\b|toc\b|[_-]docs\b|contributors|do not (?:edit|modify)/i;

/**
 * The stretches between a comment that opens a region and the next that closes one. In a document, such comments
 * speak to a tool whatever they call the region.
 */
export function generatedRegions(
  text: string,
  comments: readonly Region[],
  { prose }: Language,
): (Range & { doubt: Doubt })[] {
  const regions: (Range & { doubt: Doubt })[] = [];
  let open: { start: number; doubt: Doubt } | undefined;
  for (const { kind, start, end, bodyStart, bodyEnd } of comments) {
    if (kind !== 'comment') continue;
    const body = text.slice(bodyStart, Math.min(bodyEnd, bodyStart + MARKER_LENGTH));
    if (open && CLOSES_REGION.test(body)) {
      regions.push({ ...open, end });
      open = undefined;
    } else if (open?.doubt !== 'generated' && OPENS_REGION.test(body)) {
      // A sentence such as "Start with the generated keys" marks nothing.
      const isMarker =
        !/\b(?:the|a|an|with|by|to|from|at)\b/.test(body.split(/[.,(-] /)[0]) || /^\W*[A-Z]{5}/.test(body);
      if (isMarker && NAMES_GENERATOR.test(body)) open = { start, doubt: 'generated' };
      else if (isMarker && prose) open = { start, doubt: 'mayBeGenerated' };
    }
  }
  return regions;
}
