import { counted } from "../../numerals.ts";
import { defineMethod } from "../method.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import type { Steps } from "../step.ts";
import { DenseModel } from "./dense-model.ts";
import { Descent } from "./descent.ts";
import { DIRECTION, quasiNewton, quasiNewtonFamily, SEARCH } from "./family.ts";
import { MOST_ENTRIES } from "./memory.ts";

const MOST_VARIABLES = Math.floor(Math.sqrt(MOST_ENTRIES));

export const bfgs = defineMethod({
  ...quasiNewtonFamily,
  id: "bfgs",
  name: "BFGS",
  idea: "Learns the whole matrix of curvatures from the way that the gradient changes.",
  source: { authors: "Nocedal, Wright", title: "Numerical Optimization" },
  needs: [continuous, noConstraints, noSet],
  params: {},
  phases: { direction: DIRECTION, search: SEARCH },
  misfit: ({ dimension }) =>
    dimension > MOST_VARIABLES
      ? `keeps a full matrix, which is over the limit of 256 MB past ${counted(MOST_VARIABLES, "variable")}; use L-BFGS-B`
      : undefined,
  iterate(run) {
    const { dimension } = run.problem;
    const descent = new Descent(run.objective, dimension, new DenseModel(dimension));
    // With no box, the loop never yields the phases of one.
    return quasiNewton(run, descent) as Steps<"direction" | "search">;
  },
});
