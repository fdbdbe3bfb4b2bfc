/** The one fixed-point loop: inertia, alternation, an anchor and relaxation around any operator. */

import { combine, distance, norm, type Vector, zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { termsOf } from "../../problems/by-terms.ts";
import type { Terms } from "../../splitting/terms.ts";
import type { Run } from "../run.ts";
import { failed, iteration, phase, type Steps, started } from "../step.ts";
import { endingOf, hasTarget, outsideTheory } from "./endings.ts";
import { monitorOf } from "./monitors.ts";
import type { Operator } from "./operator.ts";
import { at, type LoopValues } from "./params.ts";
import { inertiaLimitAt, outsideRange } from "./range.ts";
import { extrapolated, type Points, pulled, relaxed, stateMark } from "./scenes.ts";

export type LoopPhase = "extrapolate" | "pull" | "relax";

const TESTS = {
  residual: "the residual",
  change: "the last move",
  "relative-change": "the last move, relative to the state,",
  feasibility: "the distance from feasibility",
} as const;

/** Up to this many variables, the trace keeps the state too, for the picture in the plane. */
const DRAWN = 2;

/** With zeros for the dual part. A string says why there is none. */
function anchorPointOf({ anchorPoint }: LoopValues, terms: Terms, size: number, length: number): Vector | string {
  if (typeof anchorPoint === "string" && !terms.sample)
    return "The anchor point is a formula, and the problem has no interval.";
  const given = typeof anchorPoint === "string" ? terms.sample?.(anchorPoint, "anchorPoint") : anchorPoint;
  if (given && given.length !== size)
    return `The anchor point has ${counted(given.length, "entry", "entries")}, but the problem has ${counted(size, "variable")}.`;
  const point = zeros(length);
  point.set(given ?? []);
  return point;
}

function extrapolate(ahead: Vector, state: Vector, before: Vector, inertia: number): void {
  for (let i = 0; i < ahead.length; i++) ahead[i] = state[i] + inertia * (state[i] - before[i]);
}

/** next = w + relaxation (t - w). Puts |t - w|, |next - state| and |next| in `lengths`. */
function relax(next: Vector, state: Vector, w: Vector, t: Vector, relaxation: number, lengths: Vector): void {
  // Declared by destructuring, the sums would be boxed at every entry.
  let residual = 0;
  let move = 0;
  let size = 0;
  for (let i = 0; i < next.length; i++) {
    const towards = t[i] - w[i];
    const entry = relaxation === 1 ? t[i] : w[i] + relaxation * towards;
    const change = entry - state[i];
    next[i] = entry;
    residual += towards * towards;
    move += change * change;
    size += entry * entry;
  }
  lengths[0] = Math.sqrt(residual);
  lengths[1] = Math.sqrt(move);
  lengths[2] = Math.sqrt(size);
}

/** A full step and then the next extrapolation, written over w. A picture's arrays outgrow the cache, so passes are what it costs. */
function stepAhead(state: Vector, w: Vector, t: Vector, inertia: number, lengths: Vector): void {
  let residual = 0;
  let move = 0;
  let size = 0;
  for (let i = 0; i < t.length; i++) {
    const entry = t[i];
    const towards = entry - w[i];
    const change = entry - state[i];
    w[i] = entry + inertia * change;
    residual += towards * towards;
    move += change * change;
    size += entry * entry;
  }
  lengths[0] = Math.sqrt(residual);
  lengths[1] = Math.sqrt(move);
  lengths[2] = Math.sqrt(size);
}

export function* fixedPointLoop<Phase extends string>(
  run: Run,
  method: string,
  operator: Operator<Phase>,
  values: LoopValues,
): Steps<Phase | LoopPhase> {
  const { x } = run;
  const { stopRule } = values;
  const { tolerance } = run.stop;
  const terms = termsOf(run.problem);
  const { length } = operator.start;
  const anchorPoint = anchorPointOf(values, terms, x.length, length);
  if (typeof anchorPoint === "string") return failed(anchorPoint);
  if (values.fixedPoint && values.fixedPoint.length !== length)
    return failed(`The fixed point has ${values.fixedPoint.length} entries, but the state has ${length}.`);
  const [ahead, held, spare, lengths] = [zeros(length), zeros(length), zeros(length), zeros(3)];
  const now: Points = {
    ...{ size: x.length, ahead, t: zeros(length), anchorPoint, inertia: 0, anchor: 0, relaxation: 1 },
    ...{ before: operator.start.slice(), state: operator.start.slice(), w: ahead },
  };
  const monitor = yield* monitorOf({ run, method, terms, operator, values });
  let step = at(values.step, 0);
  let [residual, move, size] = [NaN, NaN, norm(now.state)];

  function residualNow(): number {
    operator.apply(step, now.state, spare, false);
    return distance(spare, now.state);
  }
  const watchesViolation = hasTarget(run) || stopRule === "feasibility";
  function settle(): void {
    operator.read(step, now.state, x);
    if (watchesViolation) run.violation = terms.violation(x);
  }
  function test(sizeBefore: number): number {
    if (stopRule === "change") return move;
    if (stopRule === "relative-change") return sizeBefore > 0 ? move / sizeBefore : Infinity;
    if (stopRule === "feasibility") return terms.value(x) + run.violation ** 2 / 2;
    const found = values.anchor === 0 ? residual : Math.max(residual, move);
    return tolerance > 0 && found <= tolerance ? Math.max(found, residualNow()) : found;
  }

  run.persists = true;
  run.series.fixedPointResidual = () => residual;
  run.series.move = () => move;
  const { products } = operator;
  if (products) run.series.products = () => products * run.k;
  if (x.length <= DRAWN) for (let i = 0; i < x.length; i++) run.series[`state${i + 1}`] = () => now.state[i];
  run.metrics = () => ({
    ...monitor?.metrics(),
    ...run.problem.truth?.scores(x),
    residual: residualNow(),
    state: now.state,
    dual: operator.dual?.(step, now.state),
    solutionNorm: norm(x),
    inertiaLimit: inertiaLimitAt(values, operator.limit(at(values.step, 0)), 0),
    violation: terms.violation(x),
    setDistance: terms.apart(),
  });
  const extrapolating = phase("extrapolate", () => extrapolated(now));
  const pulling = phase("pull", () => pulled(now));
  const relaxing = iteration("relax", () => relaxed(now));
  const varies = [values.step, values.relaxation, values.inertia, values.anchor].some(
    (each) => typeof each !== "number",
  );
  let outside = monitor?.proves ? undefined : outsideRange(operator, values, 0);
  if (outside) run.warn(outsideTheory(outside, 0));
  settle();
  yield started(() => ({ marks: [stateMark(now.state, x.length)] }));

  const steady = !varies && !values.alternate && values.inertia !== 0 && values.anchor === 0 && values.relaxation === 1;
  for (let k = 0, isAhead = false; ; k++) {
    if (!(at(values.step, k) > 0))
      return failed(`The step is ${numeral(at(values.step, k))} at k = ${k}, and must be above 0.`);
    step = at(values.step, k);
    if (varies && !outside) {
      outside = outsideRange(operator, values, k);
      if (outside) run.warn(outsideTheory(outside, k));
    }
    const { before, state, t } = now;
    const inertia = values.alternate && k % 2 === 0 ? 0 : at(values.inertia, k);
    const [anchor, relaxation] = [at(values.anchor, k), at(values.relaxation, k)];
    [now.inertia, now.anchor, now.relaxation, now.w] = [inertia, anchor, relaxation, state];
    if (inertia !== 0) {
      if (!isAhead) extrapolate(ahead, state, before, inertia);
      now.w = ahead;
      if (run.watched) yield extrapolating;
    }
    if (anchor !== 0) {
      now.w = combine(held, 1 - anchor, now.w, anchor, anchorPoint);
      if (run.watched) yield pulling;
    }
    operator.apply(step, now.w, t, true);
    if (run.watched) yield* operator.phases;
    isAhead = steady && !run.watched;
    if (isAhead) stepAhead(state, ahead, t, inertia, lengths);
    else relax(before, state, now.w, t, relaxation, lengths);
    [now.before, now.state, now.t] = isAhead ? [state, t, before] : [state, before, t];
    monitor?.observe({ k, before: state, state: now.state, step, inertia, relaxation });
    const sizeBefore = size;
    [residual, move, size] = [lengths[0], lengths[1], lengths[2]];
    settle();
    run.residual = test(sizeBefore);
    run.ending = endingOf(run, terms, size, tolerance > 0 && run.residual <= tolerance ? TESTS[stopRule] : undefined);
    yield relaxing;
  }
}
