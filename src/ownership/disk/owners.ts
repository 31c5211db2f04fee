// /src/ownership/disk/owners.ts
//
// Reads from its licence files and manifests whose a folder is.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Reason } from '../../../checks/reasons.js';
import { isFile, namesIn } from '../../project/files/io.js';
import {
  type Attribution,
  hasOtherLicence,
  holdersIn,
  isAuthor,
  isOwnName,
  LIBRARY_PLACE,
  licencesIn,
  nameOf,
  type Owner,
  PACKAGE_PLACE,
} from '../legal.js';

/** Lists of other people's licences, such as `NOTICE` or `LICENSE-THIRD-PARTY`, do not say whose the folder is. */
const LICENCE_FILE =
  /^(?!.*(?:third|3rd|depend|bundled|binary|header|template))(?:(?:mit-|un)?licen[cs]e|copying|copyright)(?:[-_.](?:mit|apache|bsd|[al]?gpl|lesser|lib|v?\d)[\w.-]*)?(?:\.(?:txt|md|rst))?$/i;
/** A page of a manual about licences is no licence for the pages beside it. */
const PAGE = /[a-z]\.(?:md|rst)$/;
const AUTHORS_FILE = /^(?:authors|contributors|maintainers)(?:\.\w+)?$|^\.mailmap$/i;
const README = /^readme(?:\.(?:md|markdown|rst|txt|adoc))?$/i;
const MANIFEST =
  /^(?:(?:package|composer|bower)\.json|(?:Cargo|pyproject|Project)\.toml|setup\.(?:py|cfg)|go\.mod|CMakeLists\.txt|meson\.build|configure\.ac|pubspec\.yaml|DESCRIPTION|.+\.(?:gemspec|cabal))$/;
const NAME_IN_MANIFEST =
  /^(?:[ \t]{0,4}"?(?:\w+\.)?(?:name|authors?|Package)"?[ \t]*[:=][ \t]*\[?|module (?:[\w.-]+\.\w+\/)?|(?:project|AC_INIT) ?\(\s*\[?)["']?([^"',()<\]\n]+)/gim;
const TITLE = /^(?:# +)?(\w[\w .-]{1,30})$/m;
/** From here on, a licence file speaks of what the project bundles. */
const BUNDLED_PART = /^.{0,80}\b(?:third[- ]party|3rd[- ]party|bundle[sd]|externally maintained|subcomponents)\b/im;
/** The copyright line of these texts is that of the licence's own author. */
const STANDARD_TEXT = /^.*copyright.*(?:free software|perl) foundation.*\n(?:.*\n){0,3}?.*everyone is permitted/gim;
const MAX_LENGTH = 100_000;
const MANIFEST_TOP = 3000;

/** `zlib-1.3`, `jquery-ui-1.12.1.custom` and `lua5.4`, but not a bare `v1.2`, which holds a version of our own. */
const VERSIONED = /^[a-z][\w.-]*?[a-z][-_.@]?v?\d+[._]\d+/i;
/** Parts with a licence of their own are bundled libraries in these folders too. */
const ASSET_PLACE =
  /(?:^|\/)(?:libs|librar(?:y|ies)|static|assets|public|www|fonts?)\/|(?:^|\/)(?:lib|ext|js)\/[^/]+$/i;

/** Ownership is only evidence, so a file that cannot be read says nothing. */
function textOf(file: string): string {
  try {
    return isFile(file) ? readFileSync(file, 'utf8').slice(0, MAX_LENGTH).replace(/\r\n?/g, '\n') : '';
  } catch {
    return '';
  }
}

/** Whether a folder has a licence file, or is a package of a monorepo, whose name its files may give as theirs. */
export function isPart(relative: string, names: readonly string[]): boolean {
  return (
    /(?:^|\/)(?:packages|crates|apps)\/[^/]+$/.test(relative) ||
    names.some((name) => LICENCE_FILE.test(name) && !PAGE.test(name))
  );
}

/** The holders that a licence file names first are the owners. Those further down are mostly credited for a part. */
function attributionOf(licence: string): Attribution {
  const text = licence.replace(STANDARD_TEXT, '');
  const cut = text.search(BUNDLED_PART);
  const own = cut > 0 && licencesIn(text.slice(0, cut)).length > 0 ? text.slice(0, cut) : text;
  const holders: string[] = [];
  for (const paragraph of own.split(/\n\s*\n/)) {
    const found = holdersIn(paragraph);
    if (found.length === 0 && holders.length > 0) break;
    holders.push(...found);
  }
  return { holders, licences: licencesIn(own) };
}

/** `names` are those of the folder's entries. */
export function ownerOf(folder: string, names: readonly string[]): Owner {
  const read = (pattern: RegExp): string[] =>
    names.filter((name) => pattern.test(name)).map((name) => textOf(path.join(folder, name)));
  const licences = read(LICENCE_FILE).map(attributionOf);
  // By the REUSE convention, this folder has a file for each licence, which is named after it.
  const listed = names.includes('LICENSES') ? namesIn(path.join(folder, 'LICENSES')) : [];
  const declared = read(MANIFEST).flatMap((text) => [...text.slice(0, MANIFEST_TOP).matchAll(NAME_IN_MANIFEST)]);
  const titles = read(README).map((text) => TITLE.exec(text.slice(0, 200))?.[1] ?? '');
  return {
    holders: licences.flatMap(({ holders }) => holders),
    licences: [...licences.flatMap((each) => each.licences), ...licencesIn(listed.join(' '))],
    names: [...declared.flatMap(([, name]) => name.split('/')), ...titles].map(nameOf).filter(Boolean),
    authors: read(AUTHORS_FILE).join('\n').toLowerCase(),
  };
}

/** The owner of a part of a project, such as a package of a monorepo. */
export function joinOwners(outer: Owner, inner: Owner): Owner {
  return {
    holders: [...outer.holders, ...inner.holders],
    licences: [...outer.licences, ...inner.licences],
    names: [...outer.names, ...inner.names],
    authors: outer.authors + inner.authors,
  };
}

/** What speaks against a folder with a licence of its own. `relative` is its path from the project root. */
export function reasonForPart(relative: string, part: Owner, project: Owner): Reason | undefined {
  if (part.holders.some((name) => isOwnName(name, project) || isAuthor(name, project))) return undefined;
  const isOtherLicence = hasOtherLicence(part, project);
  const isOtherHolder = part.holders.length > 0;
  const name = path.posix.basename(relative);
  if (part.holders.length + part.licences.length === 0) return undefined;
  if (VERSIONED.test(name) && !isOwnName(nameOf(name), project)) return 'vendored';
  if (!isOtherHolder && !isOtherLicence) return undefined;
  if (LIBRARY_PLACE.test(relative) || ASSET_PLACE.test(relative)) return isOtherHolder ? 'vendored' : 'mayBeVendored';
  if (project.holders.length + project.licences.length === 0) return undefined;
  // The manifest of a package gives the project's name or one of its holders.
  if (part.names.some((each) => isOwnName(each, project))) return undefined;
  if (PACKAGE_PLACE.test(`${relative}/`)) return isOtherHolder && isOtherLicence ? 'mayBeVendored' : undefined;
  if (isOtherHolder && isOtherLicence) return 'vendored';
  return isOtherHolder ? 'mayBeVendored' : undefined;
}
