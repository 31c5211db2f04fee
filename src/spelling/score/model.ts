// /src/spelling/score/model.ts
//
// The fitted model: gradient-boosted decision trees, whose leaves add up to the log odds of a typo.
//
// See /LICENSE for Copyright information

import EDIT_WEIGHTS from '../../../data/edit-weights.json' with { type: 'json' };
import WEIGHTS from '../../../data/weights.json' with { type: 'json' };
import { FEATURE_NAMES, type Feature, type FeatureVector } from './features.js';

/** A leaf is its weight. A split has the mean weight of its leaves, and goes to `high` for a value over the threshold. */
export type Tree = number | readonly [feature: Feature, threshold: number, mean: number, low: Tree, high: Tree];

export interface Weights {
  base: number;
  /**
   * The first trees need neither a suggestion nor the text around the word. Where their sum is below the floor, the
   * others are not asked, as in a cascade. Most unknown words of a large project end there.
   */
  cascade: { trees: number; floor: number };
  /** Each is the JSON of a tree. */
  trees: readonly string[];
}

/** The nodes of all trees, in parallel arrays. A split's low child follows it. */
interface Nodes {
  /** The index of a split's feature, or -1 for a leaf. */
  features: number[];
  thresholds: number[];
  weights: number[];
  highs: number[];
}

export class Model {
  private readonly nodes: Nodes = { features: [], thresholds: [], weights: [], highs: [] };
  private readonly firstRoots: number[];
  private readonly laterRoots: number[];
  private readonly base: number;
  private readonly floor: number;

  constructor({ base, cascade, trees }: Weights = WEIGHTS) {
    const roots = trees.map((tree) => this.add(JSON.parse(tree)));
    this.firstRoots = roots.slice(0, cascade.trees);
    this.laterRoots = roots.slice(cascade.trees);
    this.base = base;
    this.floor = cascade.floor;
  }

  /** The log odds after the first trees. */
  firstEstimate(vector: FeatureVector): number {
    return this.base + this.sumOf(this.firstRoots, vector);
  }

  rulesOut(vector: FeatureVector): boolean {
    return this.firstEstimate(vector) < this.floor;
  }

  probabilityOf(vector: FeatureVector): number {
    const first = this.firstEstimate(vector);
    return 1 / (1 + Math.exp(-first - (first < this.floor ? 0 : this.sumOf(this.laterRoots, vector))));
  }

  /** Divides the log odds among the features: each split is credited with the change in weight that it brings. */
  contributionsTo(vector: FeatureVector): { base: number; byFeature: Map<Feature, number> } {
    const { features, thresholds, weights, highs } = this.nodes;
    const byFeature = new Map<Feature, number>();
    const roots = this.rulesOut(vector) ? this.firstRoots : [...this.firstRoots, ...this.laterRoots];
    for (const root of roots) {
      for (let node = root; features[node] >= 0; ) {
        const name = FEATURE_NAMES[features[node]];
        const next = vector[features[node]] > thresholds[node] ? highs[node] : node + 1;
        byFeature.set(name, (byFeature.get(name) ?? 0) + weights[next] - weights[node]);
        node = next;
      }
    }
    return { base: roots.reduce((sum, root) => sum + weights[root], this.base), byFeature };
  }

  private sumOf(roots: readonly number[], vector: FeatureVector): number {
    const { features, thresholds, weights, highs } = this.nodes;
    let sum = 0;
    for (let node of roots) {
      while (features[node] >= 0) node = vector[features[node]] > thresholds[node] ? highs[node] : node + 1;
      sum += weights[node];
    }
    return sum;
  }

  /** Gives the index of the tree's root. */
  private add(tree: Tree): number {
    const { features, thresholds, weights, highs } = this.nodes;
    const isLeaf = typeof tree === 'number';
    const node = features.push(isLeaf ? -1 : FEATURE_NAMES.indexOf(tree[0])) - 1;
    thresholds.push(isLeaf ? 0 : tree[1]);
    weights.push(isLeaf ? tree : tree[2]);
    highs.push(0);
    if (isLeaf) return node;
    this.add(tree[3]);
    highs[node] = this.add(tree[4]);
    return node;
  }
}

let fitted: Model | undefined;

let fittedForEdits: Model | undefined;

/** Gives the probability that a typo's first suggestion is the word that was meant. */
export function editModel(): Model {
  fittedForEdits ??= new Model(EDIT_WEIGHTS);
  return fittedForEdits;
}

/** The model that is shipped. It is built on first use. */
export function fittedModel(): Model {
  fitted ??= new Model();
  return fitted;
}
