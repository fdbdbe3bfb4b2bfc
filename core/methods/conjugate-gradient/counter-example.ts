/** A real trajectory as a function of the class, and the method run on it. That run owes nothing to the solver. */
import type { Peak } from "../../analysis/conjugate-gradient/climb.ts";
import { algebra, chainOf, type Setting } from "../../analysis/conjugate-gradient/model.ts";
import { type Adversary, type Frame, functionThrough, type Visit } from "../../analysis/estimation/adversary.ts";
import { factorGram, vectorOf } from "../../analysis/estimation/factor.ts";
import { formAt } from "../../analysis/estimation/gram.ts";
import { type InterpolatedSpec, interpolated } from "../../functions/interpolated.ts";
import { shifted, toArray, type Vector } from "../../linalg/vector.ts";
import { ConjugateDirections } from "./directions.ts";
import type { Turning } from "./family.ts";

export interface CounterExample extends Adversary {
  readonly direction: readonly number[];
}

/** The shares of the largest eigenvalue below which an axis is dropped, from the fewest dimensions to the most. */
const SHARES = [1e-3, 1e-6, 1e-14];
/** Relative. More dimensions must gain this much to be worth having. */
const WORTHWHILE = 1e-5;

function replay(
  setting: Setting,
  turning: Turning,
  spec: InterpolatedSpec,
  first: Vector,
  gap: number,
): CounterExample {
  const [start] = spec.points;
  const x = Float64Array.from(start);
  const state = new ConjugateDirections(interpolated(spec, "worstCase").bind(x.length), x, turning);
  // Rounding may leave the first direction a hair outside its cone.
  if (setting.ratio > 1 && state.aim(toArray(first)) && state.ratio > setting.ratio) {
    const aside = shifted(state.direction, -1, state.gradient);
    state.aim(toArray(shifted(state.gradient, Math.sqrt((setting.ratio - 1) / (state.ratio - 1)), aside)));
  }
  const direction = toArray(state.direction);
  const visit = (): Visit => ({ x: toArray(x), value: state.value, measure: state.value });
  const path = [visit()];
  for (let k = 0; k < setting.steps; k++) {
    state.search();
    state.mix(k);
    state.turn();
    path.push(visit());
  }
  const reached = state.value / Math.max(1, path[0].value / gap);
  const problem = { kind: "minimize", objective: spec, start } as const;
  return { problem, dimension: x.length, path, measured: setting.steps, reached, direction };
}

/** `trajectory` has step lengths as well as betas. */
export function counterExampleOf(setting: Setting, turning: Turning, trajectory: Peak, frame: Frame): CounterExample {
  const { q } = setting;
  const { instance } = trajectory;
  const chain = chainOf(setting, trajectory.point);
  const samples = chain.samples.map((each) => ({
    ...each,
    g: algebra.combine([1 / (1 - q), each.g], [-q / (1 - q), each.x]),
  }));
  const heights = chain.samples.map(
    ({ x, f }) => (formAt(algebra.value(f), instance) - (q / 2) * formAt(algebra.square(x), instance)) / (1 - q),
  );
  const visits = Array.from({ length: setting.steps + 1 }, (_, k) => k);
  const ones = instance.gram.map(() => 1);
  return SHARES.map((share) => {
    const basis = factorGram(instance.gram, ones, share);
    const spec = functionThrough({ visits, samples }, basis, heights, frame);
    return replay(setting, turning, spec, vectorOf(chain.directions[0], basis), frame.L * frame.length ** 2);
  }).reduce((best, next) =>
    next.reached > (1 + WORTHWHILE) * best.reached || Number.isNaN(best.reached) ? next : best,
  );
}
