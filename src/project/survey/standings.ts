// /src/project/survey/standings.ts
//
// See /LICENSE for Copyright information

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Doubt } from '../../../checks/doubts.js';
import type { Standing } from '../../engine/grant/grant.js';
import { LICENCE_NAME } from '../../engine/grant/ownership.js';
import { scopesOf } from '../../settings/settings.js';
import { isFile, isOutside, namesIn, relativePath } from '../files/io.js';
import { type Attributes, attributesOf } from '../git/attributes.js';
import { changedIn } from '../git/history.js';
import type { Project } from '../setup/project.js';

/** Such a folder holds the project's own parts or other people's. A licence of their own tells which. */
const PARTS_FOLDER = /^(?:libs?|libraries|contrib|ext|modules|dependencies)$/i;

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

function letterTextOf(file: string): string {
  try {
    return readFileSync(file, 'latin1').replace(/[^a-z]+/gi, '');
  } catch {
    return '';
  }
}

function licencesIn(folder: string): string[] {
  const files = namesIn(folder).flatMap((name) => (LICENCE_NAME.test(name) ? path.join(folder, name) : []));
  return files.filter((file) => isFile(file) && !/\.(?!txt|md)[a-z]+$/.test(file)).map(letterTextOf);
}

/** The folders that `.gitmodules` lists. An unpacked archive has no other sign of them. */
function listedSubmodules(top: string): string[] {
  const file = path.join(top, '.gitmodules');
  const rows = isFile(file) ? readFileSync(file, 'utf8').matchAll(/^\s*path\s*=\s*(.*\S)/gm) : [];
  return [...rows].map(([, name]) => path.resolve(top, name));
}

interface Surroundings {
  /** The top of the nearest repository. */
  top: string | undefined;
  doubts: Doubt[];
}

/** Tells what git and the folders around files say about them. */
export class Standings {
  private readonly byFolder = new Map<string, Surroundings>();
  private readonly submodules: string[];

  /** With a year, git is asked which files changed in it. */
  constructor(
    private readonly root: string,
    private readonly year?: number,
  ) {
    this.submodules = listedSubmodules(root);
  }

  of(targets: readonly { file: string; isNamed: boolean; isInNamedFolder?: boolean }[]): Standing[] {
    const places = targets.map(({ file }) => {
      const { top, doubts } = this.around(path.dirname(file));
      return {
        base: top ?? this.root,
        isRepository: top !== undefined,
        doubts,
        name: relativePath(top ?? this.root, file),
      };
    });
    const attributes = new Map<string, Map<string, Attributes>>();
    const changed = new Map<string, Set<string>>();
    for (const { base, isRepository } of places) {
      if (attributes.has(base)) continue;
      const names = places.flatMap((place) => (place.base === base && !isOutside(place.name) ? place.name : []));
      attributes.set(base, attributesOf(base, names, isRepository));
      if (isRepository && this.year) changed.set(base, changedIn(base, this.year));
    }
    return places.map(({ base, name, doubts: around }, at) => {
      const { doubts, denied } = doubtsFrom(attributes.get(base)?.get(name) ?? {});
      const { isNamed, isInNamedFolder = false } = targets[at];
      return {
        isNamed: isNamed || isInNamedFolder,
        doubts: [...around.filter((each) => !denied.includes(each)), ...doubts],
        denied: changed.get(base)?.has(name) ? [...denied, 'unchanged' as const] : denied,
      };
    });
  }

  private around(folder: string): Surroundings {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const parent = path.dirname(folder);
    const outer = parent === folder ? { top: undefined, doubts: [] } : this.around(parent);
    const isTop = existsSync(path.join(folder, '.git'));
    const doubts = [...outer.doubts];
    if (folder !== this.root && !isOutside(relativePath(this.root, folder))) {
      if ((isTop && outer.top) || this.submodules.includes(folder)) doubts.push('submodule');
      if (PARTS_FOLDER.test(path.basename(folder)) && this.holdsOthersParts(folder)) doubts.push('mayBeVendored');
    }
    const surroundings = { top: isTop ? folder : outer.top, doubts };
    this.byFolder.set(folder, surroundings);
    return surroundings;
  }

  private holdsOthersParts(folder: string): boolean {
    const licences = namesIn(folder).flatMap((name) =>
      name.includes('.') && isFile(path.join(folder, name)) ? [] : licencesIn(path.join(folder, name)),
    );
    const own = licences.length > 0 ? licencesIn(this.root) : [];
    return licences.some((text) => !own.includes(text));
  }
}

export function standingsIn({ root, linter: { setup } }: Project): Standings {
  return new Standings(
    root,
    scopesOf(setup.settings, setup.layers).some(({ header }) => header?.updateYear) ? setup.year : undefined,
  );
}
