// /bench/accuracy/calibration.ts
//
// Errors that were put in make typos seem more common than they are, and more so outside sentences. This takes that back.
//
// See /LICENSE for Copyright information

import { type Feature, featureIn } from '../../src/spelling/score/features.js';
import type { Tree } from '../../src/spelling/score/model.js';
import type { LabelledExample } from './examples.js';

/** A word is in the group of the first of these that it has. Those with none, such as bare values, are a group too. */
const GROUPS: readonly Feature[] = ['inName', 'prose', 'wordBefore', 'wordAfter'];
const NEWTON_STEPS = 20;
/** Most words are far from any report, and their number would decide the shift. */
const MIN_CONFIDENCE = 0.2;

/** The probability whose log odds are greater by the shift. */
function shifted(probability: number, shift: number): number {
  const raised = probability * Math.exp(shift);
  return raised / (raised + 1 - probability);
}

/** The shift with which the confidences add up to the number of typos. */
function shiftFor(judged: readonly (LabelledExample & { confidence: number })[]): number {
  let shift = 0;
  for (let step = 0; judged.length > 0 && step < NEWTON_STEPS; step++) {
    let [slope, curvature] = [0, 0];
    for (const { isTrue, weight, confidence } of judged) {
      const probability = shifted(confidence, shift);
      slope += weight * (Number(isTrue) - probability);
      curvature += weight * probability * (1 - probability);
    }
    shift += slope / curvature;
  }
  return Number(shift.toFixed(3));
}

/**
 * Takes confidences from fits that have not seen their examples, and goes by the words that stand in the repositories.
 * Gives one more tree for the model, and the confidences with that tree.
 */
export function calibrate(
  examples: readonly LabelledExample[],
  confidences: readonly number[],
): { tree: Tree; calibrated: number[] } {
  const groupOf = ({ vector }: LabelledExample): Feature | undefined =>
    GROUPS.find((name) => featureIn(vector, name) > 0);
  const standing = examples.flatMap((each, at) =>
    each.isStanding && confidences[at] >= MIN_CONFIDENCE ? { ...each, confidence: confidences[at] } : [],
  );
  const shifts = new Map(
    [...GROUPS, undefined].map((group) => [group, shiftFor(standing.filter((each) => groupOf(each) === group))]),
  );
  const shiftOf = (group?: Feature): number => shifts.get(group) ?? 0;
  return {
    tree: GROUPS.reduceRight<Tree>((others, name) => [name, 0.5, shiftOf('inName'), others, shiftOf(name)], shiftOf()),
    calibrated: examples.map((each, at) => shifted(confidences[at], shiftOf(groupOf(each)))),
  };
}
