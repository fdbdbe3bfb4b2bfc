/** The objective sampled on a grid, for maps and curves. */
import { zeros } from "../linalg/vector.ts";
import type { MinimizeProblem } from "../problems/minimize.ts";
import type { Window } from "../problems/preset.ts";
import { liftFrom, type Plane } from "./plane.ts";

export interface Grid {
  readonly plane: Plane;
  readonly window: Window;
  /** The most samples that are wanted each way. A costly objective gets fewer. */
  readonly columns: number;
  readonly rows: number;
  /** Whether to sample integer points only. */
  readonly lattice?: boolean;
}

export interface Field {
  /** Evenly spaced, and rising. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Row by row from the bottom. */
  readonly values: Float64Array;
  /** The sum of the constraints' residuals, which is 0 at a feasible point. The set has no part in it. */
  readonly violations: Float64Array;
}

/** The terms that one picture may add up: about a quarter of a second. */
const PICTURE_TERMS = 1e8;
const FEWEST_SAMPLES = 16;
/** The work between two chances to stop. */
const TERMS_UNBROKEN = 1e6;

function samples(low: number, high: number, most: number, lattice: boolean): Float64Array {
  if (!lattice) return zeros(most).map((_, i) => (most === 1 ? low : low + ((high - low) * i) / (most - 1)));
  const [first, last] = [Math.ceil(low), Math.floor(high)];
  const gap = Math.max(1, Math.ceil((last - first) / Math.max(1, most - 1)));
  return zeros(Math.max(1, Math.min(most, Math.floor((last - first) / gap) + 1))).map((_, i) => first + i * gap);
}

/** Yields now and then, so that a worker can drop it. */
export function* sampleField(problem: MinimizeProblem, grid: Grid): Generator<undefined, Field> {
  const { objective, constraints, dimension } = problem;
  const { plane, window, lattice = false } = grid;
  const cost = objective.terms + dimension + constraints.count;
  const share = Math.min(1, PICTURE_TERMS / (cost * grid.columns * grid.rows)) ** (grid.rows === 1 ? 1 : 0.5);
  const affordable = (count: number): number => Math.min(count, Math.max(FEWEST_SAMPLES, Math.round(count * share)));
  const xs = samples(window[0], window[1], affordable(grid.columns), lattice);
  const ys = samples(window[2], window[3], affordable(grid.rows), lattice);
  const values = zeros(xs.length * ys.length);
  const violations = zeros(values.length);
  const point = zeros(dimension);
  const unbroken = Math.ceil(TERMS_UNBROKEN / cost);
  for (let at = 0; at < values.length; at++) {
    liftFrom(plane, xs[at % xs.length], ys[Math.floor(at / xs.length)], point);
    values[at] = objective.value(point);
    violations[at] = constraints.total(point);
    if (at % unbroken === unbroken - 1) yield;
  }
  return { xs, ys, values, violations };
}
