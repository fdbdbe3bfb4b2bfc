import { addScaled, norm, shifted, zeros } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import { defineMethod } from "../method.ts";
import { arrow, path } from "../scene.ts";
import { SOURCE } from "../set-estimation/family.ts";
import { tookAll } from "../set-estimation/runs.ts";
import { lengthOf, orList, stepAt } from "../set-estimation/steps.ts";
import { iteration, phase, started } from "../step.ts";

const step = orList(
  numberParam({
    label: "Step",
    symbol: "h",
    help: "The length of each step: a number, a formula in k, or a list. The radius of a ball that the sets hold is best, and is the default in a question.",
    above: 0,
    varies: true,
    range: [0.01, 2],
    scale: "log",
  }),
);

/** Relative to x. A projection moves a point of the set by this much. */
const ROUNDING = 1e-14;

export const separatingHyperplane = defineMethod({
  id: "separating-hyperplane",
  name: "Separating hyperplanes",
  family: "Sets",
  idea: "Take a step of fixed length across a plane that separates the point from a set.",
  source: SOURCE,
  kind: "feasibility",
  needs: [],
  params: { step: { ...step, default: 0.1 } },
  algorithm: { classes: ["feasibility"], params: { step } },
  phases: {
    separate: {
      line: "Find a unit normal $n_k$ that separates $x_k$ from a set",
      words: "It points from the nearest point of the farthest set. The method is not told the distance.",
    },
    step: {
      line: "Step $x_{k+1} = x_k - h_k n_k$",
      words: "If the sets share a ball of radius $h$, the squared distance to its centre falls by $h^2$.",
    },
  },
  metrics: {},
  stop: { iterations: 1000, tolerance: 0 },
  *iterate(run, values) {
    const { x, objective } = run;
    const normal = zeros(x.length);
    const separated = phase("separate", () => {
      const foot = shifted(x, -(run.value ?? 0), normal);
      return {
        marks: [
          path([x, foot], { tone: "muted", dashed: true }),
          arrow(x, shifted(x, -stepAt(values.step, run.k), normal), { tone: "gradient", label: "−h n" }),
        ],
        numbers: { n_k: normal },
      };
    });
    const stepped = iteration("step", () => ({ numbers: { "x_{k+1}": x } }));
    function ask(taken: number): void {
      run.value = objective.gradient(x, normal);
      if (run.value <= ROUNDING * norm(x))
        run.ending = { status: "converged", message: `Inside every set after ${counted(taken, "step")}.` };
    }
    ask(0);
    yield started();
    while (run.k < lengthOf(values.step)) {
      if (run.watched) yield separated;
      addScaled(x, -stepAt(values.step, run.k), normal);
      ask(run.k + 1);
      yield stepped;
    }
    return tookAll(run.k);
  },
});
