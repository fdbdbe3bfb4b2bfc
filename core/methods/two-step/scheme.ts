import { multistep, type Scheme } from "../../analysis/lyapunov/scheme.ts";
import { coefficientsOf } from "./coefficients.ts";
import { LINE_SEARCH, SUBSPACE_SEARCH, type TwoStepValues } from "./params.ts";

export type SchemeValues = Pick<TwoStepValues, "step" | "momentum" | "extrapolation">;

/** Whether a restart has anything to forget. */
export const remembers = ({ step, momentum, extrapolation }: SchemeValues): boolean =>
  step === SUBSPACE_SEARCH || momentum !== 0 || (extrapolation !== 0 && extrapolation !== "momentum");

/** The tuning as the Lyapunov analysis takes it, or else what the analysis needs, to follow "needs". */
export function schemeOf(values: SchemeValues, restart: number | undefined): Scheme | string {
  const { step, momentum, extrapolation } = values;
  if (step === LINE_SEARCH) return { type: step };
  if (step === SUBSPACE_SEARCH) return restart === undefined ? { type: step } : "a subspace search that never restarts";
  if (typeof step === "function" || typeof momentum === "function" || typeof extrapolation === "function")
    return "a tuning that does not vary with k";
  const coefficients = coefficientsOf(values);
  if (restart !== undefined && remembers(values)) {
    return {
      type: "restart",
      step,
      momenta: Array.from({ length: restart }, (_, age) => coefficients.momentum(age, age)),
      extrapolations: Array.from({ length: restart + 1 }, (_, age) => coefficients.extrapolation(age, age)),
    };
  }
  if (momentum === "schedule") return "a constant momentum, or restarts of the schedule";
  return multistep(step, [-momentum], [-coefficients.extrapolation(0, 0)]);
}
