// /src/ownership/banner.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from '../../checks/check.js';
import { openingLines } from '../languages/opening.js';
import { type Attribution, attributionIn, nameOf } from './legal.js';

/** What the opening comments of a file say about where it comes from. */
export interface Banner extends Attribution {
  /** The product that the file says it is, or is part of. */
  product?: string;
  /** Set where it gives a product with its version, as the released file of a library does. */
  isRelease?: true;
  /** Set where it holds the terms of its licence, as a file does that is meant to travel alone. */
  hasTerms?: true;
  /** Set where it says that the file was changed after it was taken over. */
  isAdapted?: true;
}

const MAY_HAVE_BANNER = /copyright|\(c\)|©|licen[cs]e|public domain|\/\*!/i;
const TOP_LENGTH = 3000;
/** The version stands in the title, or on a line of its own a little further down. */
const TITLE_LINES = 2;
const VERSION_LINES = 8;
const VERSION_LINE = /^(?:version ?:? v?|v)\d+\.\d+[\w.-]*(?: *[(,-].*)?$/i;
const ADAPTED =
  /\b(?:adapted|forked|ported|derived|modified) (?:from|for|by|to)\b|\bbased (?:up)?on\b|\bmodified version\b/i;
const TERMS = /permission is hereby granted|redistribution and use|permission to use, copy|provided ['"]as-is/i;
const PART_OF = /\b(?:is )?part of (?:the )?(\S+(?: [A-Z]\S*){0,3})/;
const VERSION = String.raw`(?:\bv\.? ?\d+\.\d+|\b[Vv]ersion:? v?\d+\.\d+|(?<![\w./-])\d{1,2}\.\d+\.\d+(?![.\d]))`;
const TITLE_WITH_VERSION = new RegExp(String.raw`^((?:\S+ +){1,6}?)\W{0,3}${VERSION}`);
const NO_TITLE =
  /licen[cs]e|copyright|©|\(c\)|^@(?![\w-]+\/)|\b(?:since|SPDX|[AL]?GPL|GNU|requires?|from|for|of|with|in|is)\b|\$/i;

/** The name of the product, if the lines give it with a version. */
function releaseTitleIn(lines: readonly string[]): string | undefined {
  const top = lines
    .slice(0, VERSION_LINES)
    .map((line) => line.slice(0, 200).replace(/^\W*@(?:license|preserve)\b/, ''));
  const titles = top.filter((line) => /\w/.test(line)).slice(0, TITLE_LINES);
  const inTitle = titles
    .map((line) => TITLE_WITH_VERSION.exec(line)?.[1])
    .find((name) => name && nameOf(name) && !NO_TITLE.test(name));
  return (
    inTitle ?? (top.some((line) => VERSION_LINE.test(line)) ? titles.find((line) => !NO_TITLE.test(line)) : undefined)
  );
}

export function bannerOf(file: SourceFile): Banner | undefined {
  const { language } = file;
  const { text } = file.document;
  if (language.prose || !MAY_HAVE_BANNER.test(text.slice(0, TOP_LENGTH))) return undefined;
  const lines = openingLines(text, language, file.regions.comments)
    .map((line) => line.text.trim())
    .filter((line) => /\w/.test(line));
  const whole = lines.join('\n');
  const banner: Banner = attributionIn(whole);
  const title = releaseTitleIn(lines);
  const product = nameOf(title ?? PART_OF.exec(whole)?.[1] ?? '');
  if (product) banner.product = product;
  if (title) banner.isRelease = true;
  if (ADAPTED.test(whole)) banner.isAdapted = true;
  if (TERMS.test(whole)) banner.hasTerms = true;
  return banner.holders.length + banner.licences.length > 0 ? banner : undefined;
}
