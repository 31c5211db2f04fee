// /src/ownership/disk/file-attributes.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Reason } from '../../../checks/reasons.js';
import type { FileAttributes } from '../../engine/fixes/applicability.js';
import type { Linter } from '../../engine/linter.js';
import { isFile, isOutside, namesIn, relativePath } from '../../project/files/io.js';
import { type Attributes, attributesOf } from '../../project/git/attributes.js';
import { changedIn } from '../../project/git/history.js';
import { linksAsFilesIn } from '../../project/git/links.js';
import { rulesOf } from '../../settings/original.js';
import { scopesOf } from '../../settings/settings.js';
import { NO_OWNER } from '../legal.js';
import { DeclaredLicences, type LicensedFolder } from './declared-licences.js';
import { isPart, joinOwners, ownerOf, reasonForPart } from './owners.js';

const SOURCE_FOLDER = /^(?:src|sources?|lib|js|ts|scss|sass|less)$/;
const BUILT_FOR_WEB = /\.(?:[cm]?js|css|d\.ts|map)$|^(?:js|css|esm?|cjs|umd)$/;

const isOn = (value: string | undefined): boolean => value === 'set' || value === 'true';
const isOff = (value: string | undefined): boolean => value === 'unset' || value === 'false';

function reasonsFrom(gitAttributes: Attributes): Pick<FileAttributes, 'reasons' | 'denied'> {
  const {
    binary,
    text,
    diff,
    whitespace,
    'linguist-generated': generated,
    'linguist-vendored': vendored,
  } = gitAttributes;
  const reasons: Reason[] = [];
  const denied: Reason[] = [];
  if (isOn(binary)) reasons.push('binary');
  if (isOff(text) || isOff(diff)) reasons.push('exactBytes');
  if (isOff(whitespace) || /(?:^|,)-(?:trailing-space|blank-at-eol)/.test(whitespace ?? ''))
    reasons.push('blanksAllowed');
  if (isOn(generated)) reasons.push('generated');
  if (isOn(vendored)) reasons.push('vendored');
  if (isOff(generated)) denied.push('generated', 'mayBeGenerated');
  if (isOff(vendored)) denied.push('vendored', 'mayBeVendored', 'testData', 'mayBeTestData');
  return { reasons, denied };
}

function saysAnything(gitAttributes: Attributes): boolean {
  const { reasons, denied } = reasonsFrom(gitAttributes);
  return reasons.length + denied.length > 0;
}

/** Other projects keep their packaging scripts in `dist`. Beside sources, scripts and style sheets there are copies. */
function isBuildOutput(name: string, names: readonly string[], siblings: readonly string[]): boolean {
  return (
    name === 'dist' &&
    names.some((each) => BUILT_FOR_WEB.test(each)) &&
    siblings.some((each) => SOURCE_FOLDER.test(each))
  );
}

/** The folders that `.gitmodules` lists. An unpacked archive has no other sign of them. */
function listedSubmodules(top: string): string[] {
  const file = path.join(top, '.gitmodules');
  const rows = isFile(file) ? readFileSync(file, 'utf8').matchAll(/^\s*path\s*=\s*(.*\S)/gm) : [];
  return [...rows].map(([, name]) => path.resolve(top, name));
}

interface Surroundings extends LicensedFolder {
  /** The top of the nearest repository. */
  top: string | undefined;
  /** Applies to walked files that have no entry in `.gitattributes`. */
  attributes: FileAttributes;
}

const NOWHERE: Surroundings = {
  path: '',
  top: undefined,
  names: [],
  attributes: { isNamed: false, reasons: [], denied: [] },
};

function withReason(attributes: FileAttributes, reason: Reason | undefined): FileAttributes {
  return reason ? { ...attributes, reasons: [...attributes.reasons, reason] } : attributes;
}

/** Tells what git and the folders around files say about them. */
export class FileAttributesReader {
  private readonly byFolder = new Map<string, Surroundings>();
  private readonly submodules: string[];

  /** With a year, git is asked which files changed in it. `licences` is needed only where headers are checked. */
  constructor(
    private readonly root: string,
    private readonly year?: number,
    private readonly licences?: DeclaredLicences,
  ) {
    this.submodules = listedSubmodules(root);
  }

  of(targets: readonly { file: string; isNamed: boolean; isInNamedFolder?: boolean }[]): FileAttributes[] {
    const byTop = new Map<string | undefined, number[]>();
    let [prefix, surroundings] = ['', NOWHERE];
    const allAttributes = targets.map(({ file, isNamed, isInNamedFolder }, at) => {
      const next = file.slice(0, file.lastIndexOf(path.sep) + 1);
      if (next !== prefix) [prefix, surroundings] = [next, this.around(path.dirname(file))];
      const { top } = surroundings;
      const attributes = withReason(surroundings.attributes, this.licences?.reasonFor(file, surroundings));
      if (!byTop.get(top)?.push(at)) byTop.set(top, [at]);
      return isNamed || isInNamedFolder ? { ...attributes, isNamed: true } : attributes;
    });
    for (const [top, indexes] of byTop) {
      const base = top ?? this.root;
      const names = indexes.map((at) => relativePath(base, targets[at].file));
      const gitAttributes = attributesOf(
        base,
        names.filter((name) => !isOutside(name)),
        top !== undefined,
        saysAnything,
      );
      const changed = top && this.year ? changedIn(top, this.year) : undefined;
      const links = top ? linksAsFilesIn(top) : new Set();
      for (const [place, name] of links.size > 0 ? names.entries() : [])
        if (links.has(name)) allAttributes[indexes[place]] = withReason(allAttributes[indexes[place]], 'link');
      for (const [place, name] of gitAttributes.size > 0 || changed ? names.entries() : []) {
        const [values, isChanged] = [gitAttributes.get(name), changed?.has(name)];
        if (!values && !isChanged) continue;
        const { reasons, denied } = reasonsFrom(values ?? {});
        const around = allAttributes[indexes[place]];
        allAttributes[indexes[place]] = {
          ...around,
          reasons: [...around.reasons.filter((each) => !denied.includes(each)), ...reasons],
          denied: isChanged ? [...denied, 'unchanged'] : denied,
        };
      }
    }
    return allAttributes;
  }

  private around(folder: string): Surroundings {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const parent = path.dirname(folder);
    const outer = parent === folder ? NOWHERE : this.around(parent);
    const relative = relativePath(this.root, folder);
    const isTop = existsSync(`${folder}/.git`);
    const isBelowRoot = folder !== this.root && !isOutside(relative);
    const names = isTop || outer.top || !isOutside(relative) ? namesIn(folder) : [];
    const reasons: Reason[] = [];
    let { owner = NO_OWNER } = outer.attributes;
    if (isBelowRoot && ((isTop && outer.top) || this.submodules.includes(folder))) reasons.push('submodule');
    if (isBelowRoot && isBuildOutput(path.basename(folder), names, outer.names)) reasons.push('generated');
    let nearestLicence = isTop ? undefined : outer.nearestLicence;
    if (isTop) owner = ownerOf(folder, names);
    else if (folder === this.root || isPart(relative, names)) {
      const inner = ownerOf(folder, names);
      const reason = isBelowRoot ? reasonForPart(relative, inner, owner) : undefined;
      if (reason) reasons.push(reason);
      if (isBelowRoot && inner.holders.length + inner.licences.length > 0) nearestLicence = inner;
      owner = joinOwners(owner, inner);
    }
    const isSame = reasons.length === 0 && owner === outer.attributes.owner;
    const attributes = isSame
      ? outer.attributes
      : { ...outer.attributes, owner, reasons: [...outer.attributes.reasons, ...reasons] };
    const surroundings = {
      path: folder,
      names,
      outer: isTop ? undefined : outer,
      nearestLicence,
      top: isTop ? folder : outer.top,
      attributes,
    };
    this.byFolder.set(folder, surroundings);
    return surroundings;
  }
}

export function attributesReaderFor(project: { root: string; linter: Linter }): FileAttributesReader {
  const { setup } = project.linter;
  const headers = scopesOf(setup.settings, setup.layers).flatMap(({ header }) => header ?? []);
  return new FileAttributesReader(
    project.root,
    headers.some(({ updateYear }) => updateYear) ? setup.year : undefined,
    headers.length > 0 && rulesOf(setup).findsProject ? new DeclaredLicences(project) : undefined,
  );
}
