/** What (M, nu) says of f along a direction p: how far p reaches, the envelopes of f, and the step that is sure to descend. */
import type { Concordance } from "./calculus.ts";

export type Order = Pick<Concordance, "M" | "nu">;

/** The paper's d, for a direction with this Euclidean length and with p'Hp = `bend`. For nu > 2, d < 1 is inside the domain. */
export function reachOf({ M, nu }: Order, length: number, bend: number): number {
  if (M === 0 || length === 0) return 0;
  return nu === 2 ? M * length : (nu / 2 - 1) * M * length ** (3 - nu) * Math.max(bend, 0) ** (nu / 2 - 1);
}

/** (e^u - 1)/u. */
const meanGrowth = (u: number): number => (u === 0 ? 1 : Math.expm1(u) / u);

/** The step that minimises the upper envelope, for the slope -`descent`. Infinite where f does not bend. */
export function safeStep(nu: number, descent: number, bend: number, reach: number): number {
  if (!(bend > 0)) return Infinity;
  const newton = descent / bend;
  if (reach === 0) return newton;
  const u = reach * newton;
  if (nu === 2) return Math.log1p(u) / reach;
  const r = (4 - nu) / (nu - 2);
  if (r === 0) return -Math.expm1(-u) / reach;
  return 1 + r * u <= 0 ? 1 / reach : -Math.expm1(-Math.log1p(r * u) / r) / reach;
}

/** Below this size of t, times the Hessian's rate of growth, the closed form cancels and the series takes over. */
const SERIES_BELOW = 0.02;
const SERIES_TERMS = 10;

/** f(x + p) - f(x) - g'p lies between omega(-d) and omega(d), times p'Hp. */
export function omega(nu: number, t: number): number {
  // The Hessian grows by at most e^t, or (1 - t)^-power. This is that bound, integrated twice.
  const power = nu === 2 ? 1 : 2 / (nu - 2);
  if (Math.abs(t) * Math.max(1, Math.abs(power)) < SERIES_BELOW) {
    let [sum, term] = [0, 1 / 2];
    for (let j = 0; j < SERIES_TERMS; j++) {
      sum += term;
      term *= ((nu === 2 ? 1 : power + j) * t) / (j + 3);
    }
    return sum;
  }
  if (nu === 2) return (Math.expm1(t) - t) / (t * t);
  if (t >= 1) return t === 1 && power < 2 ? 1 / (2 - power) : Infinity;
  const log = Math.log1p(-t);
  if (power === 1) return ((1 - t) * log + t) / (t * t);
  return (-log * meanGrowth((2 - power) * log) - t) / ((power - 1) * t * t);
}

/** The bound on f(x + t p) - f(x): from above, or with the reach negated from below. */
export const envelopeAt = (nu: number, t: number, descent: number, bend: number, reach: number): number =>
  t * (t * bend * omega(nu, t * reach) - descent);

/**
 * Full steps converge quadratically once M times the decrement is below this times sigma^((3 - nu)/2), where sigma is the
 * Hessian's least eigenvalue (Theorems 3 and 6). The printed Theorem 6 lacks the last factor of this equation, which its proof has.
 */
export function fullStepThreshold(nu: number, proximal: boolean): number {
  if (!proximal) return nu === 2 ? 0.12964 : 0.5;
  if (nu <= 2) return 0.35482;
  if (nu >= 3) return 0.41886;
  const r = (4 - nu) / (nu - 2);
  function excess(t: number): number {
    const shrunk = (1 - t) ** r;
    const remainder = (1 - shrunk * (1 + r * t)) / (r * t * t * shrunk);
    return (nu - 2) * remainder - 4 * shrunk * (2 - (1 - t) ** (-2 / (nu - 2)));
  }
  let [low, high] = [0, 1 - 2 ** (1 - nu / 2)];
  for (let halvings = 0; halvings < 50; halvings++) {
    const middle = (low + high) / 2;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return Math.min(0.5, (2 * low) / (nu - 2));
}
