// /src/project/survey/standings.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Doubt } from '../../../checks/doubts.js';
import type { Standing } from '../../engine/grant/grant.js';
import { NO_OWNER } from '../../engine/grant/legal.js';
import { scopesOf } from '../../settings/settings.js';
import { isFile, isOutside, namesIn, relativePath } from '../files/io.js';
import { type Attributes, attributesOf } from '../git/attributes.js';
import { changedIn } from '../git/history.js';
import type { Project } from '../setup/project.js';
import { DeclaredLicences, type LicensedFolder } from './declared-licences.js';
import { doubtAboutPart, isPart, joinOwners, ownerOf } from './owners.js';

const SOURCE_FOLDER = /^(?:src|sources?|lib|js|ts|scss|sass|less)$/;
const BUILT_FOR_WEB = /\.(?:[cm]?js|css|d\.ts|map)$|^(?:js|css|esm?|cjs|umd)$/;

const isOn = (value: string | undefined): boolean => value === 'set' || value === 'true';
const isOff = (value: string | undefined): boolean => value === 'unset' || value === 'false';

function doubtsFrom(attributes: Attributes): Pick<Standing, 'doubts' | 'denied'> {
  const { binary, text, diff, whitespace, 'linguist-generated': generated, 'linguist-vendored': vendored } = attributes;
  const doubts: Doubt[] = [];
  const denied: Doubt[] = [];
  if (isOn(binary)) doubts.push('binary');
  if (isOff(text) || isOff(diff)) doubts.push('exactBytes');
  if (isOff(whitespace) || /(?:^|,)-(?:trailing-space|blank-at-eol)/.test(whitespace ?? ''))
    doubts.push('blanksAllowed');
  if (isOn(generated)) doubts.push('generated');
  if (isOn(vendored)) doubts.push('vendored');
  if (isOff(generated)) denied.push('generated', 'mayBeGenerated');
  if (isOff(vendored)) denied.push('vendored', 'mayBeVendored', 'testData', 'mayBeTestData');
  return { doubts, denied };
}

function saysAnything(attributes: Attributes): boolean {
  const { doubts, denied } = doubtsFrom(attributes);
  return doubts.length + denied.length > 0;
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
  standing: Standing;
}

const NOWHERE: Surroundings = {
  path: '',
  top: undefined,
  names: [],
  standing: { isNamed: false, doubts: [], denied: [] },
};

function withDoubt(standing: Standing, doubt: Doubt | undefined): Standing {
  return doubt ? { ...standing, doubts: [...standing.doubts, doubt] } : standing;
}

/** Tells what git and the folders around files say about them. */
export class Standings {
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

  of(targets: readonly { file: string; isNamed: boolean; isInNamedFolder?: boolean }[]): Standing[] {
    const byTop = new Map<string | undefined, number[]>();
    let [prefix, surroundings] = ['', NOWHERE];
    const standings = targets.map(({ file, isNamed, isInNamedFolder }, at) => {
      const next = file.slice(0, file.lastIndexOf(path.sep) + 1);
      if (next !== prefix) [prefix, surroundings] = [next, this.around(path.dirname(file))];
      const { top } = surroundings;
      const standing = withDoubt(surroundings.standing, this.licences?.doubtAbout(file, surroundings));
      if (!byTop.get(top)?.push(at)) byTop.set(top, [at]);
      return isNamed || isInNamedFolder ? { ...standing, isNamed: true } : standing;
    });
    for (const [top, indexes] of byTop) {
      const base = top ?? this.root;
      const names = indexes.map((at) => relativePath(base, targets[at].file));
      const attributes = attributesOf(
        base,
        names.filter((name) => !isOutside(name)),
        top !== undefined,
        saysAnything,
      );
      const changed = top && this.year ? changedIn(top, this.year) : undefined;
      for (const [place, name] of attributes.size > 0 || changed ? names.entries() : []) {
        const [values, isChanged] = [attributes.get(name), changed?.has(name)];
        if (!values && !isChanged) continue;
        const { doubts, denied } = doubtsFrom(values ?? {});
        const around = standings[indexes[place]];
        standings[indexes[place]] = {
          ...around,
          doubts: [...around.doubts.filter((each) => !denied.includes(each)), ...doubts],
          denied: isChanged ? [...denied, 'unchanged'] : denied,
        };
      }
    }
    return standings;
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
    const doubts: Doubt[] = [];
    let { owner = NO_OWNER } = outer.standing;
    if (isBelowRoot && ((isTop && outer.top) || this.submodules.includes(folder))) doubts.push('submodule');
    if (isBelowRoot && isBuildOutput(path.basename(folder), names, outer.names)) doubts.push('generated');
    let part = isTop ? undefined : outer.part;
    if (isTop) owner = ownerOf(folder, names);
    else if (folder === this.root || isPart(relative, names)) {
      const inner = ownerOf(folder, names);
      const doubt = isBelowRoot ? doubtAboutPart(relative, inner, owner) : undefined;
      if (doubt) doubts.push(doubt);
      if (isBelowRoot && inner.holders.length + inner.licences.length > 0) part = inner;
      owner = joinOwners(owner, inner);
    }
    const isSame = doubts.length === 0 && owner === outer.standing.owner;
    const standing = isSame
      ? outer.standing
      : { ...outer.standing, owner, doubts: [...outer.standing.doubts, ...doubts] };
    const surroundings = {
      path: folder,
      names,
      outer: isTop ? undefined : outer,
      part,
      top: isTop ? folder : outer.top,
      standing,
    };
    this.byFolder.set(folder, surroundings);
    return surroundings;
  }
}

export function standingsIn(project: Project): Standings {
  const { setup } = project.linter;
  const headers = scopesOf(setup.settings, setup.layers).flatMap(({ header }) => header ?? []);
  return new Standings(
    project.root,
    headers.some(({ updateYear }) => updateYear) ? setup.year : undefined,
    headers.length > 0 && !setup.isOriginal ? new DeclaredLicences(project) : undefined,
  );
}
