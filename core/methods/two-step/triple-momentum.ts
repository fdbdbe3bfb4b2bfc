import { twoStepMethod } from "./family.ts";
import { twoStepParams } from "./params.ts";

export const tripleMomentum = twoStepMethod({
  id: "triple-momentum",
  name: "Triple momentum",
  idea: "Momentum and look-ahead tuned apart, for the fastest rate known on strongly convex functions.",
  source: {
    authors: "Van Scoy, Freeman, Lynch",
    title: "The Fastest Known Globally Convergent First-Order Method for Minimizing Strongly Convex Functions",
  },
  params: twoStepParams({}, ["momentum", "extrapolation"]),
  tuning: (_, { mu }) =>
    mu > 0
      ? {
          step: "(2 - sqrt(mu/L))/L",
          momentum: "(1 - sqrt(mu/L))^2/(1 + sqrt(mu/L))",
          extrapolation: "(1 - sqrt(mu/L))^2/((2 - sqrt(mu/L))*(1 + sqrt(mu/L)))",
        }
      : "needs a strongly convex objective; if this one is, give its mu above 0",
});
