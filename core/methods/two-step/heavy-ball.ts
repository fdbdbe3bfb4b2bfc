import { twoStepMethod } from "./family.ts";
import { SUBSPACE_SEARCH, twoStepParams } from "./params.ts";
import { robustMomentum } from "./robust-momentum.ts";

export const heavyBall = twoStepMethod({
  id: "heavy-ball",
  name: "Heavy ball",
  idea: "A gradient step, plus a share of the previous move.",
  source: { authors: "Polyak", title: "Some methods of speeding up the convergence of iteration methods" },
  params: twoStepParams({ [SUBSPACE_SEARCH]: "Exact subspace search" }, ["momentum"]),
  tunings: { "Robust momentum": robustMomentum(0.5) },
  tuning: (_, { mu }) =>
    mu > 0
      ? {
          step: "4/(sqrt(L) + sqrt(mu))^2",
          momentum: "((sqrt(L) - sqrt(mu))/(sqrt(L) + sqrt(mu)))^2",
          extrapolation: 0,
        }
      : { step: "1/L", momentum: 0.5, extrapolation: 0 },
});
