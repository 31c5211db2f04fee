// /src/spelling/score/logistic.ts
//
// Logistic regression, for the two judgements that have too few examples for trees.
//
// See /LICENSE for Copyright information

/** A feature without a weight counts for nothing. */
export type NamedFeatures = Record<string, number | boolean>;

export function logisticOf(features: NamedFeatures, weights: Readonly<Record<string, number>>): number {
  let logOdds = 0;
  for (const name in features) logOdds += Number(features[name]) * (weights[name] ?? 0);
  return 1 / (1 + Math.exp(-logOdds));
}
