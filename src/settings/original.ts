// /src/settings/original.ts
//
// The one place that knows in what the commands and the preset of the Python linter differ from ours.
//
// See /LICENSE for Copyright information

import type { Settings } from './settings.js';

/** What the command that was called decides, whatever the settings say. */
export interface CommandRules {
  /** Whether the root and further settings are sought around the current folder, which is otherwise the root. */
  findsProject: boolean;
  preset?: Settings['preset'];
  /** Whether it fixes the files and the white space that it is given, without asking whose they are. */
  fixesWhatIsNamed: boolean;
  renames: boolean;
  /** Whether every symbol of a file is kept, for the log of technical terms. */
  keepsSymbols: boolean;
}

const OWN_RULES: CommandRules = { findsProject: true, fixesWhatIsNamed: false, renames: true, keepsSymbols: false };
const ORIGINAL_RULES: CommandRules = {
  findsProject: false,
  preset: 'polysquare',
  fixesWhatIsNamed: true,
  renames: false,
  keepsSymbols: true,
};

/** `isOriginal` is set for the three commands of the Python linter. */
export function rulesOf({ isOriginal }: { isOriginal?: boolean }): CommandRules {
  return isOriginal ? ORIGINAL_RULES : OWN_RULES;
}

/** A project that was clean under the Python linter stays clean, so its preset reads no more text and no other file. */
export function reachOf(preset: Settings['preset']): { readsAll: boolean; usesProject: boolean } {
  return { readsAll: preset !== 'polysquare', usesProject: preset !== 'polysquare' };
}
