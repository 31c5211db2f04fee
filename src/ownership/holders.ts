// /src/ownership/holders.ts
//
// Tells other people's files from the project's own by their banners.
//
// See /LICENSE for Copyright information

import type { Reason } from '../../checks/reasons.js';
import type { Banner } from './banner.js';
import {
  hasOtherLicence,
  isAuthor,
  isOwnName,
  keyOf,
  LIBRARY_PLACE,
  NO_OWNER,
  type Owner,
  PACKAGE_PLACE,
} from './legal.js';

/** The parts of a workspace's record that say whose file it is. */
interface Attributed {
  summary: { reasons: Reason[]; banner?: Banner; hasResults?: true };
  attributes?: { owner?: Owner };
}

/** The files in which one holder, product or licence is named. */
interface Spread {
  files: number;
  /** Their folders, cut to the depth at which a bundled library would still be one. At most `MIN_AREAS` are kept. */
  areas: Set<string>;
  /** Whether one of them is under the project's licence. */
  hasOwnLicence: boolean;
}

/** A holder with files in so many areas works on the project. */
const MIN_AREAS = 3;
/** So does a holder of this share of the files, from `MIN_FILES` on. */
const MIN_SHARE = 0.25;
const MIN_FILES = 3;
/** With so many holders under its own licence, a project lets each contributor sign their files. */
const MIN_CONTRIBUTORS = 4;
/** Scripts and style sheets get a banner with a version when they are built for release. */
const WEB_FILE = /\.(?:[cm]?js|s?css|less)$/;

/** Whether a banner names the project, one of its holders or one of its authors. */
function isSignedByOwner({ holders, product }: Banner, owner: Owner): boolean {
  const isOwn = (name: string): boolean => isOwnName(name, owner) || isAuthor(name, owner);
  return holders.some(isOwn) || (product !== undefined && isProduct(product, owner));
}

/** A plug-in has the name of its host in its own, so only the start of a name counts. */
function isProduct(product: string, { names }: Owner): boolean {
  return names.some((name) => `${product} `.startsWith(`${name} `) || name === product.replaceAll(' ', ''));
}

function isUnsigned({ holders, isRelease }: Banner): boolean {
  return holders.length === 0 && !isRelease;
}

function areaOf(path: string): string {
  return path.split('/').slice(0, -1).slice(0, 2).join('/');
}

/** Whether the project's other files must be known to tell whose this one is. */
function mayBeForeign({ summary: { banner }, attributes }: Attributed): boolean {
  const owner = attributes?.owner ?? NO_OWNER;
  if (!banner || (isUnsigned(banner) && !hasOtherLicence(banner, owner))) return false;
  return !isSignedByOwner(banner, owner);
}

/** Counts who holds the files of a project. Its licence file alone cannot tell a contributor from a stranger. */
class Census {
  private readonly spreads = new Map<string, Spread>();
  private readonly contributors = new Set<string>();
  private ownFiles = 0;
  private ownFilesWithTerms = 0;

  constructor(private readonly files: ReadonlyMap<string, Attributed>) {
    for (const [path, file] of files) this.count(path, file);
  }

  /** What the banner of a file says against reporting or editing it. */
  reasonFor(path: string, banner: Banner, owner: Owner): Reason | undefined {
    const spreads = keysOf(banner).flatMap((key) => this.spreads.get(key) ?? []);
    const isOtherLicence = hasOtherLicence(banner, owner);
    const isOwnerKnown = owner.holders.length + owner.names.length + this.ownFiles > 0;
    if (spreads.some((spread) => this.isCommon(spread))) return undefined;
    if (banner.isRelease && WEB_FILE.test(path)) return isOwnerKnown || isOtherLicence ? 'vendored' : 'mayBeVendored';
    if (spreads.some(({ areas }) => areas.size >= MIN_AREAS)) return undefined;
    if (isUnsigned(banner)) return 'mayBeVendored';
    if (isOwnerKnown && LIBRARY_PLACE.test(path)) return 'vendored';
    const hasContributors = this.contributors.size >= MIN_CONTRIBUTORS;
    const isContribution = banner.isAdapted || PACKAGE_PLACE.test(path) || (hasContributors && !banner.isRelease);
    if (isOtherLicence)
      return isContribution || spreads.some((spread) => spread.hasOwnLicence) ? 'mayBeVendored' : 'vendored';
    if (hasContributors || banner.holders.length === 0 || owner.holders.length + this.ownFiles === 0) return undefined;
    const standsOut = banner.hasTerms && this.ownFilesWithTerms * 2 <= this.ownFiles;
    return standsOut && !isContribution ? 'vendored' : 'mayBeVendored';
  }

  private isCommon({ files }: Spread): boolean {
    return files >= MIN_FILES && files >= this.files.size * MIN_SHARE;
  }

  private count(path: string, file: Attributed): void {
    const { banner } = file.summary;
    const owner = file.attributes?.owner ?? NO_OWNER;
    if (!banner) return;
    const isOtherLicence = hasOtherLicence(banner, owner);
    if (!mayBeForeign(file)) {
      this.ownFiles++;
      if (banner.hasTerms) this.ownFilesWithTerms++;
    } else if (!banner.isRelease && !isOtherLicence && !LIBRARY_PLACE.test(path)) {
      this.contributors.add(keyOf(banner.holders[0]));
    }
    for (const key of keysOf(banner)) {
      const spread = this.spreads.get(key) ?? { files: 0, areas: new Set(), hasOwnLicence: false };
      spread.files++;
      if (!banner.isRelease && spread.areas.size < MIN_AREAS) spread.areas.add(areaOf(path));
      spread.hasOwnLicence ||= banner.licences.length > 0 && !isOtherLicence;
      this.spreads.set(key, spread);
    }
  }
}

/** A banner that names nobody is known by its licences. */
function keysOf(banner: Banner): string[] {
  const { holders, product, licences } = banner;
  return [...new Set([...holders, ...(product ? [product] : []), ...(isUnsigned(banner) ? licences : [])].map(keyOf))];
}

/** Decides who owns the files of a workspace, and counts its banners only when a banner names another holder. */
export class Holders {
  private census: Census | undefined;

  constructor(private readonly files: ReadonlyMap<string, Attributed>) {}

  /** Must be called after the files have changed. */
  forget(): void {
    this.census = undefined;
  }

  needsProject(path: string): boolean {
    const file = this.files.get(path);
    return file?.summary.hasResults === true && mayBeForeign(file);
  }

  /** All that the path and the content of a file say against it, its banner included. */
  reasonsFor(path: string): Reason[] {
    const file = this.files.get(path);
    if (!file?.summary.banner || !mayBeForeign(file)) return file?.summary.reasons ?? [];
    this.census ??= new Census(this.files);
    const reason = this.census.reasonFor(path, file.summary.banner, file.attributes?.owner ?? NO_OWNER);
    return reason ? [...file.summary.reasons, reason] : file.summary.reasons;
  }
}
