/** The search for bad coefficients, by a sequence of semidefinite programs. It finds local maxima and proves nothing. */
import { solving } from "../../sdp/solve.ts";
import { formAt, type GramModel, gramProgram, type Instance } from "../estimation/gram.ts";
import type { Box } from "../search/box.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { localSearch, type Proposal, quietly, type Round, type Valued } from "../search/trust-region.ts";
import { nextRatio, widestRatio } from "./guarantees.ts";
import { algebra, chainOf, modelOf, type Setting, turnsOf, unitOf } from "./model.ts";

/** Coefficients, as `chainOf` takes them, with the worst instance that they allow. */
export interface Peak extends Valued {
  readonly model: GramModel;
  readonly instance: Instance;
}

/** The shares of its largest possible value that each beta begins at. */
const SEEDS = [0.6, 0.3, 0.9, 0.1];
/** A solve whose rows are off by more than this says nothing of the worst case. */
const FEASIBLE = 1e-6;
/** Relative to a coefficient. The rows are polynomials of low degree, so a forward difference will do. */
const NUDGE = 1e-7;

/** The unknowns of these models are scaled already. */
export function* solveModel(model: GramModel, margin = 0) {
  const ones = (length: number): number[] => new Array<number>(length).fill(1);
  const scales = { vectors: ones(model.vectors), values: ones(model.values), objective: 1 };
  const { program, instanceAt } = yield* gramProgram(model, scales, margin);
  const solution = yield* quietly(solving(program));
  const instance = instanceAt(solution.y);
  return { solution, instance, reached: solution.primalError <= FEASIBLE ? formAt(model.objective, instance) : NaN };
}

export function* peakAt(setting: Setting, point: readonly number[]): Work<Peak | undefined> {
  const model = modelOf([chainOf(setting, point)]);
  const { instance, reached } = yield* solveModel(model);
  return Number.isFinite(reached) ? { point, model, instance, value: unitOf(setting) * reached } : undefined;
}

/** Whether it is above 0 without the slack's help, and so is a value of the problem itself. */
export const isGenuine = ({ value, instance }: Peak): boolean => value > 0 && (instance.values.at(-1) ?? 0) <= FEASIBLE;

/** By Lemmas 3.1 and 3.2, the betas of every real run lie in this. */
export function betaBox(setting: Setting): Box {
  const upper = turnsOf(setting).map(() => widestRatio(setting.q));
  return { lower: upper.map((most) => (setting.formula === "polak-ribiere" ? -most : 0)), upper };
}

export function seedsOf(setting: Setting): number[][] {
  const turns = turnsOf(setting);
  if (turns.length === 0) return [[]];
  return SEEDS.map((share) => {
    let c = setting.ratio;
    return turns.map((k) => {
      if (k > 0 && !turns.includes(k - 1)) c = 1;
      const beta = (share * (nextRatio(setting, c, k) - 1)) / c;
      c = 1 + beta * c;
      return beta;
    });
  });
}

/** The program at `peak`, with each coefficient free to move a little and the rows following to first order. */
function* propose(setting: Setting, peak: Peak, radius: number): Work<Proposal | undefined> {
  const { point, model, instance } = peak;
  const { lower, upper } = betaBox(setting);
  const least = Math.min(0.1, widestRatio(setting.q) - 1);
  const sizes = point.map((entry) => Math.max(Math.abs(entry), least));
  const nudged = point.map((entry, k) => modelOf([chainOf(setting, point.with(k, entry + NUDGE * sizes[k]))]));
  const moves = point.map((_, k) => algebra.value(algebra.unit(model.values + k)));
  const rows = model.conditions.map(({ form }, c) => {
    const now = formAt(form, instance);
    const slopes = nudged.map(({ conditions }) => (radius * (formAt(conditions[c].form, instance) - now)) / NUDGE);
    return algebra.sum([[1, form], ...moves.map((move, k) => [slopes[k], move] as const)]);
  });
  const limits = moves.flatMap((move, k) =>
    [point[k] - (lower[k] ?? 0), (upper[k] ?? Infinity) - point[k]].map((room, side) =>
      algebra.sum([
        [side ? -1 : 1, move],
        [1, algebra.constant(Math.min(1, room / (radius * sizes[k])))],
      ]),
    ),
  );
  const conditions = [...rows, ...limits].map((form) => ({ form }));
  const found = yield* solveModel({ ...model, values: model.values + point.length, conditions });
  if (!Number.isFinite(found.reached)) return undefined;
  const shares = found.instance.values.slice(model.values);
  return {
    point: point.map((entry, k) => entry + radius * sizes[k] * shares[k]),
    promised: unitOf(setting) * found.reached - peak.value,
    reach: radius * Math.max(...shares.map(Math.abs)),
  };
}

export const climb = (setting: Setting, start: Peak): Generator<Round<Peak> | undefined, Peak> =>
  localSearch(
    {
      sense: "max",
      evaluate: (point) => peakAt(setting, point),
      propose: (peak, radius) => propose(setting, peak, radius),
      radius: { first: 0.1, most: 0.5 },
      rounds: start.point.length > 0 ? 60 : 0,
      tolerance: 1e-6,
    },
    start,
  );

/** The betas of a relaxed instance, and the step lengths that come nearest to its moves. */
function coefficientsNear(setting: Setting, { point, instance }: Peak): number[] {
  const { samples, directions } = chainOf(setting, point);
  const lengths = directions.slice(0, setting.steps).map((d, k) => {
    const moved = algebra.inner(algebra.minus(samples[k].x, samples[k + 1].x), d);
    return formAt(moved, instance) / formAt(algebra.square(d), instance);
  });
  return [...point, ...lengths];
}

/** Coefficients that no function has leave a value of 0 and no slope to climb. A cheaper slack restores the slope. */
const DISCOUNTS = [1, 0.1, 0.01, 0.001];

/** A locally worst real trajectory, found from a relaxed instance. */
export function* trajectoryNear(setting: Setting, relaxed: Peak): Work<Peak | undefined> {
  const point = coefficientsNear(setting, relaxed);
  if (!point.every(Number.isFinite)) return undefined;
  for (const discount of DISCOUNTS) {
    const eased = { ...setting, discount };
    const start = yield* peakAt(eased, point);
    if (!start || start.value < 0.01 * relaxed.value) continue;
    const found = yield* quietly(climb(eased, start));
    if (discount === 1) return found;
    const strict = yield* peakAt(setting, found.point);
    return strict && (yield* quietly(climb(setting, strict)));
  }
  return undefined;
}
