// /src/library/types.ts
//
// See /LICENSE for Copyright information

export type { CheckedFile, CustomCheck, Problem } from '../../checks/own/custom.js';
export type { PublicFinding as Finding } from '../engine/finding.js';
export type { Settings } from '../settings/settings.js';
