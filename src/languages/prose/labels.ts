// /src/languages/prose/labels.ts
//
// Short prose among data: the attributes that a reader sees, and the titles in front matter.
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { hideAll, passageAmongLiterals } from '../../text/passage.js';
import type { Layout } from '../layout.js';

export const SHOWN_ATTRIBUTE = String.raw`\s(?:alt|title|aria-label|placeholder)=`;

const ATTRIBUTE = new RegExp(`(?<=${SHOWN_ATTRIBUTE}")[^"]+|(?<=${SHOWN_ATTRIBUTE}')[^']+`, 'gi');
const TITLE =
  /(?<=^(?:title|subtitle|description|summary|excerpt|abstract|linkTitle)(?:: | ?= ?)).*(?:\n[ \t]+\S.*)*/gm;
const LINK_TITLE = /(?<=\s")[^"]+(?="\s*\)$)/g;
const NOT_TEXT = /&#?\w{1,30};|\{[^{}]{0,300}\}+|<[^<>]{0,300}>|`[^`]{0,300}`|\\./g;

/** A program or a link may depend on such text, and its quotes allow no apostrophe, so it is never rewritten. */
export function addLabel(text: string, start: number, layout: Layout): void {
  layout.passages.push(passageAmongLiterals(start, hideAll(text, NOT_TEXT)));
  layout.referenced.push({ start, end: start + text.length });
}

function reader(pattern: RegExp): (text: string, base: number, layout: Layout) => void {
  return (text, base, layout) => {
    for (const match of allMatches(pattern, text)) addLabel(match[0], base + match.index, layout);
  };
}

export const readAttributes = reader(ATTRIBUTE);
export const readTitles = reader(TITLE);
export const readLinkTitle = reader(LINK_TITLE);
