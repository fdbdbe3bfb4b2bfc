import { drawStart } from "../global/start.ts";
import { defineMethod } from "../method.ts";
import { boxAtMost, continuous, noConstraints } from "../needs.ts";
import { BoxStep } from "./box-step.ts";
import { Descent } from "./descent.ts";
import { DIRECTION, quasiNewton, quasiNewtonFamily, SEARCH } from "./family.ts";
import { LimitedModel } from "./limited-model.ts";
import { memoryMisfit, memoryParam } from "./memory.ts";

export const lbfgs = defineMethod({
  ...quasiNewtonFamily,
  id: "lbfgs",
  name: "L-BFGS-B",
  idea: "Learns the curvature from its last few steps, and slides along the walls of a box.",
  source: { authors: "Byrd, Lu, Nocedal, Zhu", title: "A Limited Memory Algorithm for Bound Constrained Optimization" },
  needs: [continuous, noConstraints, boxAtMost],
  params: { memory: memoryParam },
  random: true,
  drawsStart: true,
  phases: {
    cauchy: {
      line: "In a box: follow $-\\nabla f$ along the walls to $x^c$",
      words: "The path runs downhill and bends at each wall that it meets, until the quadratic model stops falling.",
    },
    subspace: {
      line: "and minimise the model off those walls, for $d_k$",
      words: "No wall holds the Cauchy point, so the step aims at the centre of the model, as far as the box allows.",
    },
    direction: { ...DIRECTION, line: "With no box: $d_k = -B_k^{-1} \\nabla f(x_k)$" },
    search: SEARCH,
  },
  misfit: ({ dimension }, given, scope) => memoryMisfit(given.memory, dimension, scope),
  *iterate(run, { memory }) {
    const { set, dimension } = run.problem;
    const failure = yield* drawStart(run);
    if (failure) return failure;
    const box = set && new BoxStep(set.bounds, memory);
    return yield* quasiNewton(run, new Descent(run.objective, dimension, box?.model ?? new LimitedModel(memory), box));
  },
});
