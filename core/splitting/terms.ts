/** A problem as the splitting methods see it: smooth(x) + first(x) + the sum of g_i(K_i x). */
import type { Curvature, Objective } from "../functions/function.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import type { Vector } from "../linalg/vector.ts";
import type { ProximalMap } from "../proximal/proximal.ts";
import type { FeasibleSet } from "../sets/set.ts";

/** One term: a function, the indicator of a set, or (for an l1 norm in a box) both. */
export interface Term {
  /** Its field, as in "first" or "blocks.0.function". */
  readonly name: string;
  readonly size: number;
  readonly objective: Objective | undefined;
  readonly set: FeasibleSet | undefined;
  /** An indicator counts as 0. */
  value(x: Vector): number;
  /** How far x is from the set. */
  distance(x: Vector): number;
  /** Why it has no proximal map. */
  readonly noProximal: string | undefined;
  /** A map for one run and one step. Undefined if the term curves down by more than 1/step. */
  proximal(step: number): ProximalMap | undefined;
  /** L is infinite for a term that is not known to be smooth. */
  curvature(): Curvature;
  latex(): string;
}

export interface Block {
  readonly term: Term;
  /** Undefined for the identity. */
  readonly K: LinearMap | undefined;
  /** e > 0 puts the term's Moreau envelope of that width in its place. */
  readonly smoothing: number;
}

export interface Terms {
  readonly smooth: Term | undefined;
  readonly first: Term | undefined;
  /** `second` with `K` is one block. */
  readonly blocks: readonly Block[];
  /** The blocks' dual variables, joined. */
  readonly dualStart: Vector;
  /** For an unknown that is a function: turns a formula in t into a vector. */
  readonly sample: ((formula: string, path: string) => Vector) | undefined;
  /** The sum of the terms, with indicators as 0. */
  value(x: Vector): number;
  /** The largest distance from x, or K_i x, to an indicator's set. */
  violation(x: Vector): number;
  /** The largest eigenvalue of the sum of weights[i] K_i'K_i. */
  gram(weights: readonly number[]): number;
  /** The distance between its sets, if they have been shown not to meet. */
  apart(): number | undefined;
}

/** The only block, if it is a plain function of x. */
export const secondOf = ({ blocks }: Terms): Term | undefined =>
  blocks.length === 1 && !blocks[0].K && blocks[0].smoothing === 0 ? blocks[0].term : undefined;

/** Whether some term is reached through a linear map or smoothed, or there are several blocks. */
export const needsDual = (terms: Terms): boolean => terms.blocks.length > 0 && !secondOf(terms);
