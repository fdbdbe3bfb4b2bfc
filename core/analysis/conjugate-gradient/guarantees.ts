/** What the lemmas and theorems of Das Gupta's chapter 3 promise, in q = mu/L and the direction ratio c = |d|^2/|g|^2. */

/** A method with exact line search, and what is known of its function and its first direction. */
export interface Regime {
  readonly formula: "polak-ribiere" | "fletcher-reeves";
  /** The period of its restarts: 1 for steepest descent, and Infinity for none. */
  readonly restart: number;
  readonly q: number;
  /** The most that the first direction's ratio may be. */
  readonly ratio: number;
}

export const restartsAfter = ({ restart }: Pick<Regime, "restart">, k: number): boolean => (k + 1) % restart === 0;

/** Theorem 3.3: the most of f - f* that a step along a direction of ratio c can leave. */
export function stepRate(q: number, c: number): number {
  // This is q (1 - e)/(1 + e) with e^2 = 1 - 1/c, without the cancellation.
  const p = q / (c * (1 + Math.sqrt(1 - 1 / c)) ** 2);
  return ((1 - p) / (1 + p)) ** 2;
}

/** Lemma 3.1: no direction of Polak and Ribiere has a larger ratio. No beta of either formula is larger in size. */
export const widestRatio = (q: number): number => (1 + q) ** 2 / (4 * q);

/** Lemmas 3.1 and 3.3: the largest ratio that can follow the ratio c at step k. */
export function nextRatio(regime: Regime, c: number, k: number): number {
  const { formula, q } = regime;
  if (restartsAfter(regime, k)) return 1;
  return formula === "polak-ribiere" ? widestRatio(q) : 1 + (1 - q + 2 * Math.sqrt((c - 1) * q)) ** 2 / (4 * q);
}

/** The bounds on c_0 to c_steps. */
export function ratiosOf(regime: Regime, steps: number): number[] {
  const ratios = [regime.ratio];
  for (let k = 0; k < steps; k++) ratios.push(nextRatio(regime, ratios[k], k));
  return ratios;
}

/** Theorems 3.4 and 3.5, step by step. The latter is printed with k - 1 where its proof has k. */
export const closedForm = (regime: Regime, steps: number): number =>
  ratiosOf(regime, steps)
    .slice(0, steps)
    .reduce((product, c) => product * stepRate(regime.q, c), 1);

/** Polyak's older rate for the formula of Polak and Ribiere. */
export const polyakRate = (q: number): number => 1 - q ** 3 / (1 + q ** 2);

/** No first-order method has a lower rate. */
export const floorRate = (q: number): number => (1 - Math.sqrt(q)) ** 2;
