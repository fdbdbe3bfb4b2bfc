/**
 * The calculus of Sun and Tran-Dinh, "Generalized Self-Concordant Functions: A Recipe for Newton-Type Methods".
 * In one variable, f has the constants (M, nu) if |f'''| <= M f''^(nu/2).
 */
import { numeral } from "../numerals.ts";

export interface Concordance {
  readonly M: number;
  readonly nu: number;
  /** How they were found, a sentence for each step, with `$maths$`. */
  readonly reasons: readonly string[];
}

export const pair = ({ M, nu }: Pick<Concordance, "M" | "nu">): string =>
  `$(M, \\nu)$ = (${numeral(M, 4)}, ${numeral(nu, 4)})`;

/** Orders are ratios that different formulas round differently. */
const sameOrder = (a: number, b: number): boolean => Math.abs(a - b) < 1e-12;

/** The classical order, which stands in where every order holds. */
const CLASSICAL = 3;

export const FLAT: Concordance = { M: 0, nu: CLASSICAL, reasons: ["A convex quadratic has $M = 0$ at every order."] };

/**
 * Of `weight` times the sum of phi(a_i'x + b_i), given the rows' lengths. The weight of a mean counts: the paper's
 * Proposition 5 leaves it out, and is then wrong for nu > 2.
 */
export function ofRows(
  loss: Concordance,
  weight: number,
  lengths: readonly number[],
  variables: number,
): Concordance | undefined {
  const { nu } = loss;
  if (nu > CLASSICAL && variables > 1) return undefined;
  const stretch = lengths.reduce((most, length) => (length > 0 ? Math.max(most, length ** (3 - nu)) : most), 0);
  const M = weight > 0 ? weight ** (1 - nu / 2) * loss.M * stretch : 0;
  const rule = `Summing over the rows multiplies $M$ by $w^{1 - \\nu/2} \\max_i \\lVert a_i \\rVert^{3 - \\nu}$, which gives ${pair({ M, nu })}.`;
  return { M, nu, reasons: [...loss.reasons, rule] };
}

/** The same function at a higher order, which needs strong convexity. */
export function raised(from: Concordance, nu: number, mu: number): Concordance | undefined {
  if (from.M === 0 || sameOrder(from.nu, nu)) return { ...from, nu };
  if (!(mu > 0) || nu < from.nu || nu > CLASSICAL) return undefined;
  const M = from.M * mu ** ((from.nu - nu) / 2);
  const rule = `With $\\mu$ = ${numeral(mu, 4)}, raising the order multiplies $M$ by $\\mu^{(\\nu - \\nu')/2}$, which gives ${pair({ M, nu })}.`;
  return { M, nu, reasons: [...from.reasons, rule] };
}

/** The same function at the order 2, which needs a Lipschitz gradient. */
export function lowered(from: Concordance, L: number): Concordance {
  const M = from.M * L ** (from.nu / 2 - 1);
  const rule = `With $L$ = ${numeral(L, 4)}, the order 2 has $M L^{\\nu/2 - 1}$ = ${numeral(M, 4)}.`;
  return { M, nu: 2, reasons: [...from.reasons, rule] };
}

/** `mu` is the whole sum's. */
export function ofSum(terms: readonly (Concordance | undefined)[], mu: number): Concordance | undefined {
  if (!terms.every((term) => term !== undefined)) return undefined;
  const curved = terms.filter(({ M }) => M > 0);
  if (curved.length <= 1) return curved[0] ?? FLAT;
  const nu = Math.max(...curved.map((term) => term.nu));
  const level = curved.map((term) => raised(term, nu, mu));
  if (!level.every((term) => term !== undefined)) return undefined;
  const M = Math.max(...level.map((term) => term.M));
  const rule = `A sum takes the largest $M$ at the highest order: ${pair({ M, nu })}.`;
  return { M, nu, reasons: [...level.flatMap(({ reasons }) => reasons), rule] };
}
