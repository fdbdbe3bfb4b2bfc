import type { Curvature, Objective } from "../functions/function.ts";
import type { Vector } from "../linalg/vector.ts";
import type { Optimum } from "./preset.ts";

/** What the runner needs of a problem of any kind. */
export interface ProblemBase {
  readonly dimension: number;
  readonly objective: Objective;
  /** Inside the set, and on the lattice if there is one. Shared between runs: copy it before changing it. */
  readonly start: Vector;
  /** Whether a higher value is the better one. */
  readonly maximised?: boolean;
  /** Whether x changes its length along a run, as a list of spikes does. A trace then keeps no iterates. */
  readonly resizes?: boolean;
  /** Warnings that every run on this problem carries. */
  readonly warnings: readonly string[];
  /** Bounds that hold everywhere, if the objective or its preset knows them. */
  curvature(): Curvature | undefined;
  /** The Hessian's spectral norm at a start, by default its own, which stands in for an unknown L. */
  steepestCurvature(start?: Vector): number;
  /** Known from a preset, or in closed form. */
  optimum(): Optimum | undefined;
}

/** The most entries that x can have. */
export const widthOf = ({ resizes, dimension }: ProblemBase): number => (resizes ? Infinity : dimension);
