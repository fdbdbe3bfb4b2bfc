/** The two-step form of Taylor, Van Scoy and Lessard, "Lyapunov Functions for First-Order Methods". */
import { addScaled, combine, distance, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";
import { ExactSpanSearch } from "../search/exact-span.ts";
import { type Ending, iteration, phase, type Steps, started } from "../step.ts";
import { asSchedule, coefficientsOf } from "./coefficients.ts";
import { SUBSPACE_SEARCH, type TwoStepValues } from "./params.ts";

export type TwoStepPhase = "extrapolate" | "gradient" | "step" | "restart";

/** Why a run cannot go on from a point whose value or gradient is not finite. */
export function breakdown(value: number): Ending {
  const what = Number.isFinite(value)
    ? "the gradient is not finite there"
    : "it reached a point where the objective is not finite";
  return { status: "diverged", message: what };
}

/** The length of the gradient, less the part that only pushes against the set's walls. */
function projectedLength(y: Vector, gradient: Vector, set: FeasibleSet, scratch: Vector): number {
  set.project(combine(scratch, 1, y, -1, gradient));
  return distance(scratch, y);
}

/**
 *     y = x + extrapolation (x - previous x),   x <- x + momentum (x - previous x) - step grad f(y)
 *
 * On a box, which that paper does not have, each new x is projected.
 */
export function* twoStep(run: Run<MinimizeProblem>, values: TwoStepValues): Steps<TwoStepPhase> {
  const { x, objective, problem } = run;
  const { set, dimension } = problem;
  const { restart = Infinity } = values;
  const coefficients = coefficientsOf(values);
  const search =
    typeof values.step === "string" ? new ExactSpanSearch(objective, problem.objective, dimension) : undefined;
  const stepAt = asSchedule(typeof values.step === "string" ? NaN : values.step);
  const lastMove = zeros(dimension);
  const gradient = zeros(dimension);
  const ahead = zeros(dimension);
  const scratch = zeros(set ? dimension : 0);
  /** x before the step. The hot loop keeps it only when something will read it. */
  const from = zeros(dimension);
  let [y, step, momentum, extrapolation, queryValue] = [x, NaN, 0, 0, NaN];

  const lookAhead = (): Mark[] => (y === x ? [] : [point(y, { label: "y", hollow: true })]);
  const extrapolated = phase("extrapolate", () => ({
    marks: [arrow(x, y, { tone: "ink" }), ...lookAhead()],
    numbers: { x_k: x, "\\gamma": extrapolation, y_k: y },
  }));
  const differentiated = phase("gradient", () => ({
    marks: [
      ...lookAhead(),
      arrow(y, shifted(y, -(search ? search.likelyStep(x, gradient) : step), gradient), {
        label: "gradient",
        tone: "gradient",
      }),
    ],
    numbers: {
      [y === x ? "x_k" : "y_k"]: y,
      [y === x ? "f(x_k)" : "f(y_k)"]: queryValue,
      g_k: gradient,
      "\\lVert g_k\\rVert": norm(gradient),
    },
  }));
  function stepScene(): Scene {
    const numbers = { "x_{k+1}": x, "f(x_{k+1})": problem.objective.value(x) };
    if (search) return { marks: [arrow(from, x, { label: "exact search", tone: "gradient" })], numbers };
    const carried = shifted(x, step, gradient);
    const pulled = arrow(carried, x, { label: "gradient", tone: "gradient" });
    const marks = momentum === 0 ? [pulled] : [arrow(from, carried, { label: "momentum", tone: "ink" }), pulled];
    return {
      marks: set ? [arrow(from, x, { tone: "gradient" })] : marks,
      numbers: { "\\alpha": step, ...(momentum !== 0 && { "\\beta": momentum }), ...numbers },
    };
  }
  const stepped = iteration("step", stepScene);
  const restarted = iteration("restart", () => ({
    marks: [arrow(from, x, { label: "restart", tone: "ink" })],
    numbers: { "x_{k+1}": x },
  }));

  run.series.queryValue = () => queryValue;
  yield started();
  for (let k = 0, age = 0; ; k++) {
    const { watched } = run;
    step = stepAt(k);
    momentum = coefficients.momentum(k, age);
    extrapolation = coefficients.extrapolation(k, age);
    y = extrapolation === 0 ? x : combine(ahead, 1, x, extrapolation, lastMove);
    if (watched && y !== x) yield extrapolated;

    queryValue = objective.gradient(y, gradient);
    run.residual = norm(gradient);
    if (!Number.isFinite(queryValue) || (!Number.isFinite(run.residual) && !gradient.every(Number.isFinite)))
      return breakdown(queryValue);
    if (watched) yield differentiated;

    if (watched || search || set) from.set(x);
    if (search) search.minimise(x, gradient, values.step === SUBSPACE_SEARCH ? lastMove : undefined);
    else addScaled(x, 1, combine(lastMove, momentum, lastMove, -step, gradient));
    if (set) {
      set.project(x);
      run.residual = projectedLength(y, gradient, set, scratch);
    }
    if (search || set) combine(lastMove, 1, x, -1, from);

    if (++age < restart) {
      yield stepped;
      continue;
    }
    if (watched) yield phase("step", stepScene);
    from.set(x);
    addScaled(x, coefficients.extrapolation(k + 1, age), lastMove);
    set?.project(x);
    lastMove.fill(0);
    age = 0;
    yield restarted;
  }
}
