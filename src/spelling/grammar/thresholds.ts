// /src/spelling/grammar/thresholds.ts
//
// The log odds that each kind of wrong word needs. They were set by reading the findings in repositories that the
// network was not trained on.
//
// See /LICENSE for Copyright information

const USUAL = -1.5;

/** The sound of the next word decides on articles better than the network does. */
const BY_KIND: Readonly<Record<string, number>> = {
  '=a>an': Number.POSITIVE_INFINITY,
  '=an>a': Number.POSITIVE_INFINITY,
};

/** An unsafe fix needs this much more, and its suggestion must lead the next best by so much. */
export const UNSAFE_FIX = { margin: 1, lead: 2 };

export function thresholdOf(kind: string): number {
  return BY_KIND[kind] ?? USUAL;
}
