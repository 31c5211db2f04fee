// /src/engine/collapse-whitespace.ts
//
// See /LICENSE for Copyright information

import { REASONS } from '../../checks/reasons.js';
import { trailingWhitespace } from '../../checks/trailing-whitespace.js';
import type { Finding } from './finding.js';
import type { Profile } from './profile.js';

/** What speaks against one place and not the whole file. People mend a few such lines by hand, and need to see each. */
const LOCAL_REASONS: ReadonlySet<string | undefined> = new Set([REASONS.content.text, REASONS.example.text]);
const MIN_LINES = 4;
const MIN_LOCAL_LINES = 11;

/**
 * Puts one finding with a count in the place of a file's many trailing blanks that have no fix. It comes last, because
 * a baseline and `--since` choose among single lines.
 */
export function collapseWhitespaceFindings(findings: Finding[], { readsAll }: Pick<Profile, 'readsAll'>): Finding[] {
  if (!readsAll || findings.length < MIN_LINES) return findings;
  const isLeft = ({ check, fix, fixed }: Finding): boolean => check === trailingWhitespace.name && !fix && !fixed;
  const left = findings.filter(isLeft);
  const isLocal = left.every(({ noFixReason }) => LOCAL_REASONS.has(noFixReason));
  if (left.length < (isLocal ? MIN_LOCAL_LINES : MIN_LINES)) return findings;
  // The first line's edit would mend one of them only.
  const { unsafeFix, ...first } = left[0];
  const message = `${first.message} on ${left.length} lines, from here to line ${left[left.length - 1].line}`;
  return findings.flatMap((finding) => (finding === left[0] ? { ...first, message } : isLeft(finding) ? [] : finding));
}
