// /src/ownership/disk/declared-licences.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Reason } from '../../../checks/reasons.js';
import type { Linter } from '../../engine/linter.js';
import { relativePath } from '../../project/files/io.js';
import { type Attribution, attributionIn, hasOtherLicence, isSameName } from '../legal.js';
import { type Annotation, annotationsIn } from './reuse.js';

/** A folder, as far as it bears on the licences of its files. */
export interface LicensedFolder {
  path: string;
  names: readonly string[];
  /** Absent at the top of a repository. */
  outer?: LicensedFolder;
  /** What the nearest licence file below the project root says. */
  nearestLicence?: Attribution;
}

function contradicts(declared: Attribution, notice: Attribution): boolean {
  const isHeld = declared.holders.some((name) => notice.holders.some((own) => isSameName(name, own)));
  return hasOtherLicence(declared, notice) || (declared.holders.length > 0 && notice.holders.length > 0 && !isHeld);
}

/** Tells what speaks against a header in a file whose licence is declared outside it. */
export class DeclaredLicences {
  private readonly annotations = new Map<LicensedFolder, Annotation[]>();
  private readonly sidecars = new Map<LicensedFolder, Set<string>>();
  private readonly attributions = new Map<string, Attribution>();

  constructor(private readonly project: { root: string; linter: Linter }) {}

  reasonFor(file: string, folder: LicensedFolder): Reason | undefined {
    const { root, linter } = this.project;
    const { usesProject, notice } = linter.profileFor(relativePath(root, file));
    // The `polysquare` preset, like the original, looks at nothing outside the file.
    if (!usesProject) return undefined;
    if (this.sidecarsIn(folder).has(`${path.basename(file)}.license`)) return 'licensedOutside';
    const configured = this.attributionIn(notice.render().join('\n').replaceAll('{holder}', ''));
    const annotation = this.annotationsFor(folder).findLast((each) => each.covers(file));
    // A REUSE annotation for all files is only a fallback, unless it disagrees with the header in the settings.
    if (annotation && (!annotation.isDefault || contradicts(this.attributionIn(annotation.notice), configured)))
      return 'licensedOutside';
    return folder.nearestLicence && contradicts(folder.nearestLicence, configured) ? 'folderLicence' : undefined;
  }

  private attributionIn(text: string): Attribution {
    const attribution = this.attributions.get(text) ?? attributionIn(text);
    this.attributions.set(text, attribution);
    return attribution;
  }

  private sidecarsIn(folder: LicensedFolder): Set<string> {
    const names = this.sidecars.get(folder) ?? new Set(folder.names.filter((name) => name.endsWith('.license')));
    this.sidecars.set(folder, names);
    return names;
  }

  private annotationsFor(folder: LicensedFolder | undefined): Annotation[] {
    if (!folder) return [];
    const all = this.annotations.get(folder) ?? [
      ...this.annotationsFor(folder.outer),
      ...annotationsIn(folder.path, folder.names),
    ];
    this.annotations.set(folder, all);
    return all;
  }
}
