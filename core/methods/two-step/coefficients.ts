import type { Schedule } from "../../params.ts";
import type { TwoStepValues } from "./params.ts";

/**
 * Nesterov's b_i = (t_i - 1)/t_{i+1}, with t_1 = 1 and b_0 = 0. It keeps its place, so asking for the same i or the next
 * costs one square root at most.
 */
function nesterovSchedule(): Schedule {
  const after = (t: number): number => (1 + Math.sqrt(1 + 4 * t * t)) / 2;
  let place = 1;
  let t = 1;
  return (i) => {
    if (i < place) [place, t] = [1, 1];
    for (; place < i; place++) t = after(t);
    return (t - 1) / after(t);
  };
}

/** The coefficients of iteration `k`, which is number `age` since the last restart. */
export interface Coefficients {
  /** Whether any of them changes from one iteration to the next. */
  readonly vary: boolean;
  /** NaN where a search finds it. */
  step(k: number): number;
  momentum(k: number, age: number): number;
  extrapolation(k: number, age: number): number;
}

const asSchedule = (value: number | Schedule): Schedule => (typeof value === "number" ? () => value : value);

export function coefficientsOf(values: Pick<TwoStepValues, "step" | "momentum" | "extrapolation">): Coefficients {
  const nesterov = nesterovSchedule();
  const momentum: Coefficients["momentum"] =
    values.momentum === "schedule" ? (_, age) => nesterov(age) : asSchedule(values.momentum);
  const given = [values.step, values.momentum, values.extrapolation];
  return {
    vary: given.some((value) => value === "schedule" || typeof value === "function"),
    step: asSchedule(typeof values.step === "string" ? NaN : values.step),
    momentum,
    extrapolation: values.extrapolation === "momentum" ? momentum : asSchedule(values.extrapolation),
  };
}
