// /bench/logistic.ts
//
// See /LICENSE for Copyright information

import { logisticOf, type NamedFeatures } from '../src/spelling/score/logistic.js';

export interface WeighedExample {
  features: NamedFeatures;
  isTrue: boolean;
  weight: number;
}

/** Ridge regression by gradient descent. `shrinkage` gives how hard each weight is drawn to zero. */
export function fitLogistic(
  examples: readonly WeighedExample[],
  rounds: number,
  shrinkage: (name: string) => number,
): Record<string, number> {
  const weights: Record<string, number> = {};
  const total = examples.reduce((sum, { weight }) => sum + weight, 0);
  for (let round = 0; round < rounds; round++) {
    const errors = examples.map(
      ({ features, isTrue, weight }) => (weight * (Number(isTrue) - logisticOf(features, weights))) / total,
    );
    for (const name in weights) weights[name] *= 1 - shrinkage(name);
    for (const [at, { features }] of examples.entries())
      for (const name in features) weights[name] = (weights[name] ?? 0) + errors[at] * Number(features[name]);
  }
  const names = Object.keys(weights).sort();
  return Object.fromEntries(names.map((name) => [name, Number(weights[name].toFixed(2))]));
}
