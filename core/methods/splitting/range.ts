/** Where convergence is proven, and the sentence for a run that is not there. */
import { contractionOf, etaLimit, inertiaLimit } from "../../analysis/splitting/regions.ts";
import { numeral } from "../../numerals.ts";
import type { Interval } from "../method.ts";
import type { Operator } from "./operator.ts";
import { at, type LoopValues } from "./params.ts";

/** Relative. A step of 2/L is on the limit, whatever rounding makes of it. */
const ROUNDING = 1e-12;

const etaOf = (relaxation: number, limit: number): number => (limit > 0 ? relaxation / limit : Infinity);

export const inertiaLimitAt = (values: LoopValues, limit: number, k: number): number =>
  inertiaLimit(etaOf(at(values.relaxation, k), limit), values.alternate);

function anchorFault(operator: Operator, values: LoopValues, k: number, limit: number): string | undefined {
  const anchor = at(values.anchor, k);
  if (!(anchor >= 0 && anchor < 1)) return `the anchor is ${numeral(anchor)}, and must be at least 0 and below 1`;
  if (typeof values.anchor === "number") return "the anchor does not fade, so the run solves a regularised problem";
  if (at(values.inertia, k) !== 0) return "nothing is known of an anchor together with inertia";
  if (operator.movesWithStep && at(values.step, k) !== at(values.step, 0))
    return "this method's fixed points move with the step, so an anchored run must keep it constant";
  return limit > 1 + ROUNDING ? undefined : "the step is too long for an anchored run";
}

/** Why iteration k is outside every theorem. */
export function outsideRange(operator: Operator, values: LoopValues, k: number): string | undefined {
  const [step, relaxation, inertia] = [at(values.step, k), at(values.relaxation, k), at(values.inertia, k)];
  const limit = operator.limit(step);
  const anchored = values.anchor !== 0;
  const fault = operator.fault?.(step) ?? (anchored ? anchorFault(operator, values, k, limit) : undefined);
  if (fault) return fault;
  if (values.contraction !== undefined && contractionOf(values.contraction, relaxation, inertia)) return undefined;
  if (!(limit > 0)) return `the step ${numeral(step)} is too long for any relaxation`;
  if (!(relaxation > 0 && relaxation < limit * (anchored ? 1 + ROUNDING : 1 - ROUNDING)))
    return `the relaxation is ${numeral(relaxation)}, and must be above 0 and ${anchored ? "at most" : "below"} ${numeral(limit)}`;
  if (anchored) return undefined;
  const most = inertiaLimitAt(values, limit, k);
  if (!(inertia >= 0 && inertia < most))
    return `the inertia is ${numeral(inertia)}, and must be below ${numeral(most)}`;
  return k > 0 && !values.alternate && inertia < at(values.inertia, k - 1) ? "the inertia must not fall" : undefined;
}

/** For the sliders. */
export function coveredBy(values: LoopValues, limit: number): Partial<Record<"relaxation" | "inertia", Interval>> {
  if (!(limit > 0)) return {};
  return {
    relaxation: [0, limit * etaLimit(1, at(values.inertia, 0), values.alternate)],
    inertia: [0, inertiaLimitAt(values, limit, 0)],
  };
}
