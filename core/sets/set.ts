import { type Vector, zeros } from "../linalg/vector.ts";

export interface Bounds {
  readonly lower: Vector;
  readonly upper: Vector;
}

/** Why a set is of no use to a method, in a sentence. An empty one is `infeasible`. */
export interface SetFault {
  readonly status: "infeasible" | "failed";
  readonly message: string;
}

/** One factor of a product: the coordinates from `offset` on, and their set. */
export interface SetBlock {
  readonly offset: number;
  readonly dimension: number;
  readonly set: FeasibleSet;
}

/** A feasible set in a given number of variables. What it answers depends on the question alone, never on earlier ones. */
export interface FeasibleSet {
  readonly type: string;
  /** A box that holds the set; its ends may be infinite. For the type `box` it is the set. */
  readonly bounds: Bounds;
  /** The largest error in any of the conditions that define the set, or 0 inside it. */
  violation(x: Vector): number;
  /** Moves x to the nearest point of the set. */
  project?(x: Vector): void;
  /** The linear oracle: overwrites `out` with a point of the set, a vertex if it has any, that minimises g'v. */
  lowest(g: Vector, out: Vector): void;
  /** Whether it is empty or unbounded. `lowest` and `diameter` may be used only if it is neither. */
  fault(): SetFault | undefined;
  /** The Euclidean diameter, or a bound on it from above. */
  diameter(): number;
  /** Takes from a direction the part that would break the set's equalities, if it has any. */
  flatten?(direction: Vector): void;
  /** For a set with a solver that is fetched on demand: throws `NotLoaded` until that is there. */
  load?(): void;
  /** For a product. */
  readonly blocks?: readonly SetBlock[];
  /** For the hull of listed points. */
  readonly vertices?: readonly Vector[];
}

/** A set as it is written, before the number of variables is settled. */
export interface SetDraft {
  /** The number of variables, if its fields fix that. */
  readonly dimension?: number;
  /** `owner` is what has that many variables, for a refusal to name, if it is not the problem. */
  bind(dimension: number, owner?: string): FeasibleSet;
}

export const isBounded = ({ lower, upper }: Bounds): boolean =>
  lower.every(Number.isFinite) && upper.every(Number.isFinite);

export const evenBounds = (dimension: number, lower: number, upper: number): Bounds => ({
  lower: zeros(dimension).fill(lower),
  upper: zeros(dimension).fill(upper),
});

/** The `fault` of a set that is never empty or unbounded. */
export const sound = (): undefined => undefined;

export function clamp(x: Vector, { lower, upper }: Bounds): void {
  for (let i = 0; i < x.length; i++) x[i] = Math.min(Math.max(x[i], lower[i]), upper[i]);
}
