// /src/settings/layers.ts
//
// See /LICENSE for Copyright information

import type { Settings } from './settings.js';

/** The settings and allowed words of one folder. They hold for all that it contains, on top of those around it. */
export interface Layer {
  settings: Settings;
  /** The words of its DICTIONARY. They are among those of the settings too. */
  dictionary?: string[];
  /** The file that they come from, from the project root. */
  source: string;
  /** For a folder above the root, the way from it to the root. For one below, the way to it. Both end in a slash. */
  above: string;
  below: string;
}

/** A path from the project root as the layer's folder would name it, if it lies in that folder. */
export function pathIn({ above, below }: Pick<Layer, 'above' | 'below'>, path: string): string | undefined {
  return path.startsWith(below) ? above + path.slice(below.length) : undefined;
}
