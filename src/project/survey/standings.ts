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

function saysAnything(attributes: Attributes): boolean {
  const { doubts, denied } = doubtsFrom(attributes);
  return doubts.length + denied.length > 0;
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
  /** That of a walked file of which git says nothing. */
  standing: Standing;
}

const NOWHERE: Surroundings = { top: undefined, standing: { isNamed: false, doubts: [], denied: [] } };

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
    const byTop = new Map<string | undefined, number[]>();
    let [prefix, surroundings] = ['', NOWHERE];
    const standings = targets.map(({ file, isNamed, isInNamedFolder }, at) => {
      const next = file.slice(0, file.lastIndexOf(path.sep) + 1);
      if (next !== prefix) [prefix, surroundings] = [next, this.around(path.dirname(file))];
      const { top, standing } = surroundings;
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
        const { isNamed, doubts: around } = standings[indexes[place]];
        standings[indexes[place]] = {
          isNamed,
          doubts: [...around.filter((each) => !denied.includes(each)), ...doubts],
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
    const isTop = existsSync(`${folder}/.git`);
    const doubts: Doubt[] = [];
    if (folder !== this.root && !isOutside(relativePath(this.root, folder))) {
      if ((isTop && outer.top) || this.submodules.includes(folder)) doubts.push('submodule');
      if (PARTS_FOLDER.test(path.basename(folder)) && this.holdsOthersParts(folder)) doubts.push('mayBeVendored');
    }
    const standing =
      doubts.length > 0 ? { ...outer.standing, doubts: [...outer.standing.doubts, ...doubts] } : outer.standing;
    const surroundings = { top: isTop ? folder : outer.top, standing };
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
