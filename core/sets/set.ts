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
  /** Whether `project` is a search that costs many times what the linear oracle does. */
  readonly projectsSlowly?: boolean;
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
  /** For the ball of a p-norm with p finite. */
  readonly ball?: { readonly p: number; readonly radius: number; readonly center: Vector };
  /** For a product. */
  readonly blocks?: readonly SetBlock[];
  /** For the hull of listed points. */
  readonly vertices?: readonly Vector[];
  /** Only a method that says `nonconvex` too may run on it. */
  readonly nonconvex?: boolean;
  /** For a nonconvex set in one or two variables: the convex sets that it is made of, for pictures. */
  pieces?(): readonly FeasibleSet[];
  /** A `project` for one run, which may learn from each call to be quicker at the next. */
  projector?(): (x: Vector) => void;
  /** The sizes of the entries or the spectrum of x, largest first, of which the set lets only a few differ from 0. */
  sizes?(x: Vector): Vector;
  /** What a result says of a point of this set. */
  metrics?(x: Vector): Record<string, number>;
  /** The default start, if that is not the origin's projection. It may lie outside a nonconvex set. */
  readonly usualStart?: Vector;
  readonly sparsity?: Sparsity;
  readonly factors?: Factors;
}

/** At most `count` entries are not 0, and none is larger than `bound`. */
export interface Sparsity {
  readonly count: number;
  readonly bound: number;
}

/** A factor model of the covariance `sigma`, which has `size` rows. */
export interface Factors {
  readonly sigma: Vector;
  readonly size: number;
  readonly rank: number;
  readonly bound: number;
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

/** A view of the entries of x that belong to a block. */
export const partOf = (x: Vector, { offset, dimension }: SetBlock): Vector => x.subarray(offset, offset + dimension);
