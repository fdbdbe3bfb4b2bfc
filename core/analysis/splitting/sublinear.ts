/**
 * The constant theta with which |s - s*|² + theta × (the measures so far, added up) never rises. The papers' programs
 * have no interior, but they force their multipliers to be equal and so reduce to one scalar inequality.
 */
import { numeral } from "../../numerals.ts";
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import { isDefiniteBy } from "../margin.ts";
import { leastPoint } from "./golden-section.ts";
import { type Request, relaxationLimit, type Setting, type Tuning } from "./setting.ts";

export type SublinearMeasure = "gradient-norm" | "function-gap";

export interface Sublinear extends Tuning {
  /** 0 if there is no certificate. */
  readonly theta: number;
  /** The share of the weight that goes to inequalities between values. The rest goes to monotonicity. */
  readonly share: number;
  readonly multiplier: number;
}

const SEARCH_WIDTH = 1e-8;
/** Relative to the largest entry. The matrix is singular by design, so it cannot be asked for a margin. */
const ROUNDING = 1e-10;

/** The proximal term whose smoothness carries a value from z to y, or back. The gap is taken at the other's output. */
export const carrierOf = ({ type, first }: Setting): "first" | "second" =>
  type === "douglas-rachford" && first.L < Infinity ? "first" : "second";

function valueShare(setting: Setting, { step, relaxation }: Tuning): number {
  const [carrier, smooth] = [step * setting[carrierOf(setting)].L, step * setting.smooth.L];
  const fits = (t: number): boolean =>
    (carrier === 0 ? 0 : (carrier * t * (2 - t)) / (2 * (1 - t))) + smooth / (2 - t) <= 2 - relaxation;
  if (carrier === Infinity || relaxation >= relaxationLimit(setting, step)) return 0;
  let [low, high] = [0, 1];
  while (high - low > 1e-14 * high && high > 1e-200) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function sublinearAt(setting: Setting, measure: SublinearMeasure, { step, relaxation }: Tuning): Sublinear {
  const share = measure === "function-gap" ? valueShare(setting, { step, relaxation }) : 0;
  const theta =
    measure === "function-gap"
      ? 2 * relaxation * step * share
      : step * step * relaxation * Math.max(0, relaxationLimit(setting, step) - relaxation);
  return { step, relaxation, theta, share, multiplier: (2 * relaxation * (1 - share)) / step };
}

const NO_VALUES = {
  "douglas-rachford": "A bound on the gap needs one of the two terms to be smooth.",
  "three-operator": "A bound on the gap needs the second term to be smooth.",
  "forward-backward":
    "A bound on the gap needs the term after the gradient to be smooth. Ask about three-operator, with this term first.",
};

/** Why theta is 0. */
export function whyNoConstant(setting: Setting, measure: SublinearMeasure, step: number): string {
  if (measure === "function-gap" && setting[carrierOf(setting)].L === Infinity) return NO_VALUES[setting.type];
  const limit = relaxationLimit(setting, step);
  return limit > 0 ? `At this step the relaxation must be below ${numeral(limit)}.` : "The step must be below 4/L.";
}

/** A free step needs a smooth term with L > 0: without one, theta rises with the step for ever. */
export function sublinearRate(setting: Setting, measure: SublinearMeasure, request: Request): Sublinear {
  const best = (end: number, at: (x: number) => Sublinear): Sublinear =>
    at(end * leastPoint((x) => -at(end * x).theta, 0, 1, SEARCH_WIDTH));
  function atStep(step: number): Sublinear {
    const at = (relaxation: number): Sublinear => sublinearAt(setting, measure, { step, relaxation });
    const limit = relaxationLimit(setting, step);
    return request.relaxation === undefined && limit > 0 ? best(limit, at) : at(request.relaxation ?? 1);
  }
  if (request.step !== undefined) return atStep(request.step);
  const longest = (4 - 2 * (request.relaxation ?? 0)) / setting.smooth.L;
  return longest > 0 ? best(longest, atStep) : atStep(1 / setting.smooth.L);
}

/** Adds up the class's inequalities with these weights, knowing nothing of the reduction, and looks at what is left. */
export function sublinearHolds(setting: Setting, measure: SublinearMeasure, found: Sublinear): boolean {
  const { step, relaxation, theta, multiplier } = found;
  const algebra = new Algebra(doubles);
  const gap = measure === "function-gap";
  const carrier = gap ? carrierOf(setting) : undefined;
  // Each gradient, times the step, is scaled so that its cocoercivity has the weight 1.
  const [u1, u2, uh] = (["first", "second", "smooth"] as const).map((slot, i) => {
    const smooth = slot === "smooth" || slot === carrier;
    const unit = algebra.unit(i + 1);
    return {
      u: algebra.combine([smooth ? Math.sqrt(step * setting[slot].L) : 1, unit]),
      bend: algebra.square(smooth ? unit : algebra.zero),
    };
  });
  const y = algebra.unit(0);
  const d = algebra.combine([-1, u1.u], [-1, u2.u], [-1, uh.u]);
  const [s, z] = [algebra.combine([1, y], [1, u1.u]), algebra.combine([1, y], [1, d])];
  const pairs: [Row, Row][] = [
    [u1.u, y],
    [u2.u, z],
    [uh.u, y],
  ];
  const monotone = algebra.sum(pairs.map(([u, at]) => [1, algebra.inner(u, at)]));
  const measured: Form = carrier
    ? algebra.sum([
        [1, monotone],
        [-0.5, uh.bend],
        [carrier === "first" ? 1 : -1, algebra.inner((carrier === "first" ? u1 : u2).u, d)],
        [(step * setting[carrier].L) / 2, algebra.square(d)],
      ])
    : algebra.square(d);
  const slack = algebra.sum([
    [1, algebra.square(s)],
    [-1, algebra.square(algebra.combine([1, s], [relaxation, d]))],
    [-theta / (gap ? step : step * step), measured],
    [-multiplier * step, monotone],
    ...[u1, u2, uh].map(({ bend }) => [multiplier * step, bend] as const),
  ]);
  const matrix = algebra.matrixOf(slack, 4);
  return isDefiniteBy(matrix, -ROUNDING * Math.max(1, ...matrix.flat().map(Math.abs)));
}
