/** A local search over the numbers that a Gram model depends on: BFGS inside the trust region. */
import { addScaled, dot, largestSize, scale, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import { formAt, type GramModel } from "../estimation/gram.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { localSearch, type Terrain, type Valued } from "../search/trust-region.ts";
import { type Solved, solveReceding } from "./elastic.ts";

export interface Tuning<Model extends GramModel> {
  readonly sense: "min" | "max";
  /** Its conditions must come in the same order at every point. */
  modelAt(point: readonly number[]): Model;
  /** Told of every solve. */
  seen(model: Model, solved: Solved, point: readonly number[]): void;
  readonly solves: number;
  readonly radius: number;
}

interface State extends Valued {
  /** The way in which the value improves. */
  readonly slope: Vector;
}

const DIFFERENCE = 1e-6;
/** Relative. Gains below this are the solver's noise. */
const TOLERANCE = 2e-6;

const lagrangian = ({ objective, conditions }: GramModel, { instance, multipliers }: Solved): number =>
  conditions.reduce((sum, { form }, c) => sum + multipliers[c] * formAt(form, instance), formAt(objective, instance));

function updateInverse(inverse: Vector[], move: Vector, change: Vector): void {
  const curvature = dot(move, change);
  if (!(curvature > 1e-14)) {
    // No bend was met on the way, so the next move may be longer.
    for (const row of inverse) scale(row, 2);
    return;
  }
  const image = Float64Array.from(inverse, (row) => dot(row, change));
  const weight = (1 + dot(change, image) / curvature) / curvature;
  for (const [i, row] of inverse.entries()) {
    addScaled(row, weight * move[i] - image[i] / curvature, move);
    addScaled(row, -move[i] / curvature, image);
  }
}

/** Yields true after each round, and gives the best point with its value. */
export function* tune<Model extends GramModel>(
  { sense, modelAt, seen, solves, radius }: Tuning<Model>,
  start: readonly number[],
): Generator<true | undefined, Valued> {
  /** The multipliers give the derivative with no further solve. */
  function* stateAt(point: readonly number[]): Work<State> {
    const model = modelAt(point);
    const solved = yield* solveReceding(model);
    seen(model, solved, point);
    const [here, slope] = [lagrangian(model, solved), zeros(point.length)];
    for (let i = 0; i < point.length && solves > 1; i++) {
      const there = lagrangian(modelAt(point.with(i, point[i] + DIFFERENCE)), solved);
      slope[i] = ((sense === "max" ? 1 : -1) * (there - here)) / DIFFERENCE;
      yield;
    }
    return { point, value: solved.value, slope };
  }

  const first = yield* stateAt(start);
  yield true;
  const reach = radius / (largestSize(first.slope) || 1);
  const inverse = start.map((_, i) => zeros(start.length).fill(reach, i, i + 1));
  let from = first;
  const terrain: Terrain<State> = {
    sense,
    radius: { first: radius, most: radius },
    rounds: solves - 1,
    tolerance: TOLERANCE,
    *evaluate(point) {
      const state = yield* stateAt(point);
      if (!Number.isFinite(state.value + dot(state.slope, state.slope))) return undefined;
      const move = Float64Array.from(point, (entry, i) => entry - from.point[i]);
      updateInverse(inverse, move, shifted(from.slope, -1, state.slope));
      return state;
    },
    *propose(state, within) {
      from = state;
      const direction = Float64Array.from(inverse, (row) => dot(row, state.slope));
      const share = Math.min(1, within / largestSize(direction));
      yield;
      return {
        point: state.point.map((entry, i) => entry + share * direction[i]),
        promised: share * (1 - share / 2) * dot(direction, state.slope),
      };
    },
  };
  const search = localSearch(terrain, first);
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    yield step.value?.phase === "resize" || undefined;
  }
}
