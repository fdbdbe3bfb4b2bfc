/** The convex baseline for factor analysis: equation 4.9 of Das Gupta's thesis, by proximal gradient steps. */
import { eigenpairs } from "../../linalg/eigenpairs.ts";
import { addScaled, distance, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { shrinkCommon } from "../../sets/factor-model.ts";
import type { Factors } from "../../sets/set.ts";
import { varianceProjector } from "../../sets/unique-variances.ts";
import { defineMethod } from "../method.ts";
import type { Need } from "../needs.ts";
import { busy, iteration, type Steps, started } from "../step.ts";
import { needing, projectionOf, SCORES, scoresOf, setOf, shared, THESIS } from "./family.ts";
import { exteriorOf } from "./scenes.ts";

const BISECTIONS = 20;
const SETTLED = 1e-7;
/** An eigenvalue under this does not count towards the rank. */
const NEGLIGIBLE = 1e-6;
const MOST_STEPS = 5000;

const factorModel: Need<MinimizeProblem> = {
  name: "a factor model",
  lack: ({ set }) => (set?.factors ? undefined : 'needs a set of the type "factor-model"'),
};

export const nuclearHeuristic = defineMethod({
  ...shared,
  id: "nuclear-heuristic",
  name: "Nuclear heuristic",
  idea: "Drops the limit on the rank, and charges for the trace just enough to bring the rank down.",
  source: THESIS,
  needs: needing(factorModel),
  params: {},
  phases: {
    bisect: {
      line: "minimise $f + \\lambda \\operatorname{tr} X$; bisect on $\\lambda$",
      words: "If the rank is low enough, keep this answer and try a smaller $\\lambda$. If not, try a larger.",
    },
  },
  metrics: SCORES,
  stop: { iterations: 1000, tolerance: 0 },
  *iterate(run) {
    const factors = setOf(run.problem).factors as Factors;
    const { sigma, size, rank } = factors;
    const unlimited = { ...factors, rank: size };
    const step = 1 / run.scope.L;
    const projectVariances = varianceProjector(sigma, size);
    const [w, before, gradient] = [run.x.slice(), run.x.slice(), zeros(run.x.length)];
    let [low, high, weight, found] = [0, 2 * eigenpairs(size, sigma)[0].value, 0, size];

    function* solve(): Steps<never, void> {
      for (let steps = 0; steps < MOST_STEPS; steps++) {
        before.set(w);
        run.objective.gradient(w, gradient);
        addScaled(w, -step, gradient);
        const values = shrinkCommon(w.subarray(0, size * size), unlimited, step * weight);
        found = values.filter((value) => value > NEGLIGIBLE).length;
        projectVariances(w.subarray(size * size));
        if (!(distance(w, before) > SETTLED)) return;
        yield busy;
      }
    }

    const scene = () => ({ numbers: { "\\lambda": weight, "\\text{rank}": found }, details: exteriorOf(run, w) });
    run.metrics = () => scoresOf(run);
    projectionOf(run.problem)(run.x);
    yield started(scene);
    for (let k = 0; k < BISECTIONS; k++) {
      weight = (low + high) / 2;
      yield* solve();
      if (found > rank) low = weight;
      else {
        high = weight;
        run.x.set(w);
        shrinkCommon(run.x.subarray(0, size * size), factors);
      }
      yield iteration("bisect", scene);
    }
    return { status: "converged", message: `The least weight that leaves rank ${rank} or less is ${numeral(high)}.` };
  },
});
