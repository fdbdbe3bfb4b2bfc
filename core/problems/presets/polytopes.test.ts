import { expect, test } from "vitest";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import type { MinimizeProblem } from "../minimize.ts";
import { polytopePresets } from "./polytopes.ts";

test.each(polytopePresets.map(({ id }) => id))("%s has its optimum where it says, and no search finds less", (id) => {
  const search = { method: "perturbed-frank-wolfe", params: { temperature: 25 } };
  const experiment = { problem: { preset: id }, runs: [search], stop: { iterations: 40 } };
  const problem = prepare(experiment).problem as MinimizeProblem;
  const { value, points } = problem.optimum() ?? { value: NaN, points: [] };
  const slack = 1e-6 * Math.max(1, Math.abs(value));
  for (const point of points.map((each) => new Float64Array(each))) {
    expect(Math.abs(problem.objective.value(point) - value)).toBeLessThan(slack);
    expect(problem.set?.violation(point)).toBeLessThan(2e-6);
  }
  const [found] = resultsOf(experiment);
  expect(found.value).toBeGreaterThan(value - slack);
  expect(found.metrics.violation).toBeLessThan(1e-8);
});
