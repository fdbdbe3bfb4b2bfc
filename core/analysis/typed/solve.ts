/** Solves a typed method's model until its multipliers pass the re-check and meet a worst case from below. */
import type { Program } from "../../sdp/program.ts";
import type { Form } from "../algebra.ts";
import { formAt, type GramModel, gramProgram, type Instance, type Scales } from "../estimation/gram.ts";
import { estimating, type Failure, type Search, SLACK } from "../estimation/search.ts";
import { type Checked, check, type Multipliers } from "./check.ts";
import type { TypedModel } from "./model.ts";
import { algebra } from "./records.ts";
import { reduce } from "./reduce.ts";

export interface TypedSolution extends Checked {
  readonly multipliers: Multipliers;
  readonly instance: Instance;
  readonly scales: Scales;
  /** Relative to the bound: how far below it the worst case may lie. */
  readonly slack: number;
  readonly program: Program;
}

/** One for each attempt: what a unit of error in the equalities costs, in units of the objective. */
const PRICES = [1e3, 1e4, 1e5, 1e2];
/** No scale changes by more than this between attempts. */
const MOST_RESCALE = 1e4;
/** Relative to the first guess at the answer. A bound this small is kept however loose it is, since the answer may be 0. */
const NEGLIGIBLE = 1e-6;

const sizeOf = ({ products }: Form, { vectors }: Scales): number => {
  const gram = vectors.map((a) => vectors.map((b) => a * b));
  const absolute = new Map([...products].map(([key, weight]) => [key, Math.abs(weight)]));
  return formAt({ products: absolute, values: algebra.zero, constant: 0 }, { gram, values: [] }) || 1;
};

/** Equalities are often dependent, so each becomes two inequalities with one shared slack, which the objective pays for. */
function withSlack(model: TypedModel, scales: Scales, price: number, sizes: readonly number[]): [GramModel, Scales] {
  if (model.equalities.length === 0) return [model, scales];
  const slack = algebra.value(algebra.unit(model.values));
  const sides = model.equalities.flatMap((form, e) =>
    [1, -1].map((sign) => ({
      form: algebra.sum([
        [sign / sizes[e], form],
        [1, slack],
      ]),
    })),
  );
  const objective = algebra.sum([
    [1, model.objective],
    [-price * scales.objective, slack],
  ]);
  return [
    { ...model, values: model.values + 1, objective, conditions: [...model.conditions, ...sides] },
    { ...scales, values: [...scales.values, 1 / price] },
  ];
}

function rescaled(before: Scales, { gram, values }: Instance, reached: number): Scales {
  const next = (old: number, seen: number, least = 0.1): number =>
    Math.min(MOST_RESCALE * old, Math.max(least * old, seen || 0));
  return {
    vectors: before.vectors.map((old, i) => next(old, Math.sqrt(Math.abs(gram[i][i])))),
    values: before.values.map((old, k) => next(old, Math.abs(values[k]))),
    objective: next(before.objective, Math.abs(reached), 1 / MOST_RESCALE),
  };
}

export function* solveTyped(whole: TypedModel, guess: Scales): Search<TypedSolution | Failure> {
  const { model, loose, narrowed, widened } = reduce(whole, guess);
  if (loose) return "unbounded";
  let [scales, rays] = [guess, 0];
  let best: TypedSolution | undefined;
  for (const price of PRICES) {
    const sizes = whole.equalities.map((form) => sizeOf(form, scales));
    const { program, instanceAt } = yield* gramProgram(...withSlack(model, narrowed(scales), price, sizes));
    const solution = yield* estimating(program, -scales.objective);
    const instance = widened(instanceAt(solution.y));
    const reached = formAt(whole.objective, instance);
    const [, ...blocks] = solution.multipliers.map((block) => block.map((weight) => weight * scales.objective));
    const [weights = [], count] = [blocks[model.matrices.length], model.conditions.length];
    const multipliers = {
      conditions: Array.from(weights).slice(0, count),
      equalities: sizes.map((size, e) => (weights[count + 2 * e] - weights[count + 2 * e + 1]) / size),
      matrices: blocks.slice(0, model.matrices.length),
    };
    const isRay = solution.status === "dual-infeasible";
    const checked = isRay ? undefined : check(whole, multipliers, scales, instance);
    if (checked) {
      const slack = Math.max(checked.allowance, Math.abs(checked.bound - reached)) / Math.abs(checked.bound) || 0;
      const tiny =
        Math.abs(checked.bound) <= NEGLIGIBLE * guess.objective && checked.bound >= reached - checked.allowance;
      if ((slack < SLACK.most || tiny) && slack < (best?.slack ?? Infinity))
        best = { ...checked, multipliers, instance, scales, slack, program };
    }
    if (best && best.slack <= 5 * SLACK.aim) break;
    if (isRay || reached > scales.objective / SLACK.most) rays++;
    if (!isRay) scales = rescaled(scales, instance, reached);
    else if (whole.equalities.length === 0) break;
  }
  return best ?? (rays > 0 ? "unbounded" : "stalled");
}
