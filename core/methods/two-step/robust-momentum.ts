import type { Tuning } from "./family.ts";

/**
 * The tuning of Cyrus, Hu, Van Scoy and Lessard, "A Robust Accelerated Optimization Algorithm for Strongly Convex
 * Functions", at the rate that lies `caution` of the way from triple momentum's (0) to gradient descent's (1).
 */
export function robustMomentum(caution: number): Tuning {
  const rate = `(1 - ${1 - caution}*sqrt(mu/L) - ${caution}*mu/L)`;
  const stride = `(1 - ${rate})^2*(1 + ${rate})`;
  return {
    step: `${stride}/mu`,
    momentum: `L*${rate}^3/(L - mu)`,
    extrapolation: `mu*${rate}^3/((L - mu)*${stride})`,
  };
}
