import type { Vector } from "../linalg/vector.ts";

export interface Bounds {
  readonly lower: Vector;
  readonly upper: Vector;
}

/** A feasible set in a given number of variables. */
export interface FeasibleSet {
  readonly type: string;
  /** A box that holds the set; its ends may be infinite. For the type `box` it is the set. */
  readonly bounds: Bounds;
  /** The largest error in any of the conditions that define the set, or 0 inside it. */
  violation(x: Vector): number;
  /** Moves x to the nearest point of the set. */
  project(x: Vector): void;
}

/** A set as it is written, before the number of variables is settled. */
export interface SetDraft {
  /** The number of variables, if its fields fix that. */
  readonly dimension?: number;
  bind(dimension: number): FeasibleSet;
}

export const isBounded = ({ lower, upper }: Bounds): boolean =>
  lower.every(Number.isFinite) && upper.every(Number.isFinite);
