import { twoStepMethod } from "./family.ts";
import { twoStepParams } from "./params.ts";

/** Relative. A parameter this near the theorem's value differs from it by rounding. */
const SAME = 1e-12;

export const fastGradient = twoStepMethod({
  id: "fast-gradient",
  name: "Fast gradient",
  idea: "Momentum, with the gradient taken where the momentum is about to lead.",
  source: {
    authors: "Nesterov",
    title: "A method of solving a convex programming problem with convergence rate O(1/k²)",
  },
  params: twoStepParams({}, ["momentum"]),
  tuning: (given, { mu }) => ({
    step: "1/L",
    momentum: mu > 0 && given.restart === undefined ? "(sqrt(L) - sqrt(mu))/(sqrt(L) + sqrt(mu))" : "schedule",
    extrapolation: "momentum",
  }),
  bound({ step, momentum, extrapolation }, { L, mu }, radius) {
    if (typeof step !== "number" || step * L > 1 + SAME || extrapolation !== "momentum") return undefined;
    if (momentum === "schedule") return { label: "1/k² rate", at: (k) => (2 * radius ** 2) / (step * (k + 1) ** 2) };
    const root = Math.sqrt(mu / L);
    const tuned =
      typeof momentum === "number" && Math.abs(momentum - (1 - root) / (1 + root)) <= SAME && step * L >= 1 - SAME;
    return tuned ? { label: "accelerated rate", at: (k) => ((L + mu) / 2) * radius ** 2 * (1 - root) ** k } : undefined;
  },
});
