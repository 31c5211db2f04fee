// /scripts/public/corrections.ts
//
// Finds the misspellings that a changed line corrects.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../src/text/distance.js';

export interface Correction {
  /** Both are as written. The right text may be two words. */
  wrong: string;
  right: string;
  /** The offset of the right text in the new line. */
  at: number;
}

const PIECE = /[A-Z]?[a-z]+(?:'[a-z]{1,2}\b)?|[A-Z]+(?![a-z])|[^A-Za-z]/g;
const MAX_LINE_LENGTH = 1000;
const MAX_CHANGES_IN_LINE = 3;

function isNear(wrong: string, right: string): boolean {
  if (!/^[a-z][a-z']{2,}$/i.test(wrong) || !/^[a-z]/i.test(right)) return false;
  const edits = editDistance(wrong.toLowerCase(), right.toLowerCase());
  return edits > 0 && edits <= (right.length < 5 ? 1 : right.length < 8 ? 2 : 3);
}

/** Gives nothing unless the lines differ only in a few words, each of which is near its replacement. */
export function correctionsBetween(before: string, after: string): Correction[] {
  if (after.length > MAX_LINE_LENGTH || Math.abs(before.length - after.length) > 9) return [];
  const [old, current] = [before, after].map((line): string[] => line.trimEnd().match(PIECE) ?? []);
  const corrections: Correction[] = [];
  let [next, at] = [0, 0];
  for (const wrong of old) {
    const isSplit = current[next + 1] === ' ' && wrong === `${current[next]}${current[next + 2]}`;
    const right = current.slice(next, next + (isSplit ? 3 : 1)).join('');
    if (wrong.toLowerCase() !== right.toLowerCase()) {
      if (!isNear(wrong, right) || corrections.length === MAX_CHANGES_IN_LINE) return [];
      corrections.push({ wrong, right, at });
    }
    next += isSplit ? 3 : 1;
    at += right.length;
  }
  return next === current.length ? corrections : [];
}
