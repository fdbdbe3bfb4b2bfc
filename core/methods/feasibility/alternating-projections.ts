import { zeros } from "../../linalg/vector.ts";
import { defineMethod } from "../method.ts";
import { path } from "../scene.ts";
import { SOURCE } from "../set-estimation/family.ts";
import { iteration, started } from "../step.ts";

export const alternatingProjections = defineMethod({
  id: "alternating-projections",
  name: "Alternating projections",
  family: "Sets",
  idea: "Go to the nearest point of each set in turn.",
  source: SOURCE,
  kind: "feasibility",
  needs: [],
  params: {},
  algorithm: { classes: ["feasibility"], params: {} },
  phases: {
    project: {
      line: "Project $x_{k+1} = P_m(\\cdots P_1(x_k))$",
      words: "Each projection meets its set at a right angle, and comes nearer to every common point.",
    },
  },
  metrics: {},
  residual: "the distance to the farthest set",
  stop: { iterations: 200, tolerance: 1e-8 },
  *iterate(run) {
    const { x, objective, problem } = run;
    const from = zeros(x.length);
    const projected = iteration("project", () => {
      const [point, corners] = [from.slice(), [from]];
      for (const set of problem.sets) {
        set.project?.(point);
        corners.push(point.slice());
      }
      return {
        marks: [path(corners, { tone: "gradient", dashed: true })],
        numbers: { "x_{k+1}": x, "\\text{distance}": run.residual },
      };
    });
    run.value = run.residual = objective.value(x);
    yield started();
    while (true) {
      from.set(x);
      for (const set of problem.sets) set.project?.(x);
      run.value = run.residual = objective.value(x);
      yield projected;
    }
  },
});
