// /bench/accuracy/boosting.ts
//
// Fits gradient-boosted trees for the log loss, by Newton steps on binned features.
//
// See /LICENSE for Copyright information

import {
  CONTEXT_FEATURES,
  FEATURE_NAMES,
  FEATURES,
  type Feature,
  type FeatureVector,
  FIT_FEATURES,
  PLACE_FEATURES,
  SUGGESTION_FEATURES,
  WORD_FEATURES,
} from '../../src/spelling/score/features.js';
import { Model, type Tree, type Weights } from '../../src/spelling/score/model.js';
import { countBefore } from '../../src/text/range.js';

export interface Example {
  vector: FeatureVector;
  /** What the model is to tell: that a word is a typo, or that a suggestion is right. */
  isTrue: boolean;
  weight: number;
}

interface Stage {
  trees: number;
  depth: number;
  rate: number;
  features: Partial<Record<Feature, readonly [string, -1 | 0 | 1]>>;
}

/**
 * The first stage is that of the model's cascade. The second sees only where a word stands. Credits and translations
 * then count against any word, also against a well-known misspelling, of which they hold too few examples to learn that.
 */
const STAGES: Stage[] = [
  { trees: 40, depth: 4, rate: 0.15, features: { ...WORD_FEATURES, ...PLACE_FEATURES } },
  { trees: 60, depth: 3, rate: 0.12, features: { ...PLACE_FEATURES, ...CONTEXT_FEATURES } },
  { trees: 420, depth: 5, rate: 0.07, features: FEATURES },
];
/** The directions of the features hold for the odds of a typo. A suggestion only gains from its lead and its fit. */
const EDIT_STAGE: Stage = {
  trees: 200,
  depth: 4,
  rate: 0.06,
  features: Object.fromEntries(
    [
      ...Object.keys({ ...WORD_FEATURES, ...SUGGESTION_FEATURES, ...FIT_FEATURES }),
      'meantNearby',
      'inName',
      'rightName',
    ].map((name) => [name, ['', Number(/Lead$|Fit$|^fitOverOwn$|^agreement$/.test(name)) as 0 | 1]]),
  ),
};
/** The share of the likely typos that the cascade may rule out. */
const MAX_RULED_OUT = 0.003;
const BINS = 48;
/** Each split chooses among this share of the features, so that no few of them carry the model. */
const FEATURE_SHARE = 0.25;
const RIDGE = 4;
const MIN_CURVATURE = 1;
const MIN_GAIN = 1;

/** The range in which a node's weight must stay, so that the features above it keep their directions. */
type Bounds = readonly [min: number, max: number];

interface Split {
  gain: number;
  feature: number;
  bin: number;
  middle: number;
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** A Lehmer generator, so that a fit can be repeated. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** Thresholds between the quantiles of a feature's distinct values. */
function thresholdsOf(values: Float32Array): number[] {
  const sorted = values.toSorted();
  const distinct = [...new Set(sorted)];
  const quantiles = Array.from({ length: BINS }, (_, bin) => sorted[Math.floor((bin * sorted.length) / BINS)]);
  const lower = new Set(distinct.length <= BINS ? distinct : quantiles);
  return distinct
    .slice(0, -1)
    .flatMap((value, at) => (lower.has(value) ? rounded((value + distinct[at + 1]) / 2) : []));
}

function weightOf(slope: number, curvature: number, [min, max]: Bounds): number {
  return Math.min(max, Math.max(min, slope / (curvature + RIDGE)));
}

function gainOf(slope: number, curvature: number, weight: number): number {
  return 2 * slope * weight - (curvature + RIDGE) * weight ** 2;
}

function sumOver(rows: Int32Array, values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < rows.length; at++) sum += values[rows[at]];
  return sum;
}

/** The rows up to a bin, and those above it. */
function partition(rows: Int32Array, bins: Uint8Array, bin: number): [low: Int32Array, high: Int32Array] {
  const [low, high] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    if (bins[rows[at]] <= bin) low[count++] = rows[at];
    else high[at - count] = rows[at];
  }
  return [low.subarray(0, count), high.subarray(0, rows.length - count)];
}

/** The sums of the slopes and of the curvatures in each bin. */
function histogramOf(
  rows: Int32Array,
  bins: Uint8Array,
  slopes: Float64Array,
  curvatures: Float64Array,
): Float64Array[] {
  const [ofSlopes, ofCurvatures] = [new Float64Array(BINS + 1), new Float64Array(BINS + 1)];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    ofSlopes[bins[row]] += slopes[row];
    ofCurvatures[bins[row]] += curvatures[row];
  }
  return [ofSlopes, ofCurvatures];
}

class Booster {
  private readonly thresholds: number[][] = [];
  private readonly bins: Uint8Array[] = [];
  private readonly logOdds: Float64Array;
  private readonly slopes: Float64Array;
  private readonly curvatures: Float64Array;
  private readonly allRows: Int32Array;
  private features: number[] = [];
  private directions: number[] = [];
  private rate = 1;
  private readonly random = seededRandom(1);

  constructor(
    private readonly examples: readonly Example[],
    base: number,
  ) {
    for (const feature of FEATURE_NAMES.keys()) {
      const values = Float32Array.from(examples, ({ vector }) => vector[feature]);
      const thresholds = thresholdsOf(values);
      this.thresholds.push(thresholds);
      this.bins.push(Uint8Array.from(values, (value) => countBefore(thresholds, (threshold) => value > threshold)));
    }
    this.allRows = Int32Array.from(examples.keys());
    this.logOdds = new Float64Array(examples.length).fill(base);
    this.slopes = new Float64Array(examples.length);
    this.curvatures = new Float64Array(examples.length);
  }

  nextTree({ depth, rate, features }: Stage): Tree {
    this.features = FEATURE_NAMES.flatMap((name, index) => (name in features ? index : []));
    this.directions = FEATURE_NAMES.map((name) => features[name]?.[1] ?? 0);
    this.rate = rate;
    for (let row = 0; row < this.examples.length; row++) {
      const { isTrue, weight } = this.examples[row];
      const probability = 1 / (1 + Math.exp(-this.logOdds[row]));
      this.slopes[row] = weight * (Number(isTrue) - probability);
      this.curvatures[row] = weight * probability * (1 - probability);
    }
    return this.grow(this.allRows, depth, [-Infinity, Infinity]);
  }

  private grow(rows: Int32Array, depth: number, bounds: Bounds): Tree {
    const [slope, curvature] = [sumOver(rows, this.slopes), sumOver(rows, this.curvatures)];
    const weight = rounded(weightOf(slope, curvature, bounds) * this.rate);
    const tried = this.features.filter(() => depth > 0 && this.random() < FEATURE_SHARE);
    const [best] = tried
      .flatMap((feature) => this.splitsOn(feature, rows, slope, curvature, bounds))
      .sort((a, b) => b.gain - a.gain);
    if (!best) {
      for (const row of rows) this.logOdds[row] += weight;
      return weight;
    }
    const name = FEATURE_NAMES[best.feature];
    const [lowRows, highRows] = partition(rows, this.bins[best.feature], best.bin);
    const [under, over]: Bounds[] = [
      [bounds[0], best.middle],
      [best.middle, bounds[1]],
    ];
    const [lowBounds, highBounds] = [
      [over, under],
      [bounds, bounds],
      [under, over],
    ][this.directions[best.feature] + 1];
    const low = this.grow(lowRows, depth - 1, lowBounds);
    const high = this.grow(highRows, depth - 1, highBounds);
    return [name, this.thresholds[best.feature][best.bin], weight, low, high];
  }

  private splitsOn(feature: number, rows: Int32Array, slope: number, curvature: number, bounds: Bounds): Split[] {
    const [slopes, curvatures] = histogramOf(rows, this.bins[feature], this.slopes, this.curvatures);
    const unsplit = gainOf(slope, curvature, weightOf(slope, curvature, bounds));
    let [lowSlope, lowCurvature] = [0, 0];
    return this.thresholds[feature].flatMap((_, bin) => {
      lowSlope += slopes[bin];
      lowCurvature += curvatures[bin];
      const [highSlope, highCurvature] = [slope - lowSlope, curvature - lowCurvature];
      const [low, high] = [weightOf(lowSlope, lowCurvature, bounds), weightOf(highSlope, highCurvature, bounds)];
      const gain = gainOf(lowSlope, lowCurvature, low) + gainOf(highSlope, highCurvature, high) - unsplit;
      const keepsDirection = (high - low) * this.directions[feature] >= 0;
      const isWorthIt = gain > MIN_GAIN && Math.min(lowCurvature, highCurvature) >= MIN_CURVATURE;
      return keepsDirection && isWorthIt ? { gain, feature, bin, middle: (low + high) / 2 } : [];
    });
  }
}

function boost(examples: readonly Example[], stages: readonly Stage[]): Pick<Weights, 'base' | 'trees'> {
  const weightOfAll = (isTrue: boolean): number =>
    examples.reduce((sum, each) => sum + (each.isTrue === isTrue ? each.weight : 0), 0);
  const base = rounded(Math.log(weightOfAll(true) / weightOfAll(false)));
  const booster = new Booster(examples, base);
  const trees = stages.flatMap((stage) =>
    Array.from({ length: stage.trees }, () => JSON.stringify(booster.nextTree(stage))),
  );
  return { base, trees };
}

/** This model has no cascade: no sum of trees is below its floor. */
export function fitEditWeights(examples: readonly Example[]): Weights {
  const { base, trees } = boost(examples, [EDIT_STAGE]);
  return { base, cascade: { trees: 0, floor: -Number.MAX_SAFE_INTEGER }, trees };
}

export function fitWeights(examples: readonly Example[]): Weights {
  const { base, trees } = boost(examples, STAGES);
  const cascade = { trees: STAGES[0].trees, floor: Number.NEGATIVE_INFINITY };
  const whole = new Model({ base, cascade, trees });
  const estimates = examples
    .filter(({ isTrue, vector }) => isTrue && whole.probabilityOf(vector) > 0.5)
    .map(({ vector }) => whole.firstEstimate(vector))
    .sort((a, b) => a - b);
  cascade.floor = rounded(estimates[Math.floor(estimates.length * MAX_RULED_OUT)]);
  return { base, cascade, trees };
}
