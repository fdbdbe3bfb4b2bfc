import { describe, expect, test } from "vitest";
import { defaultsOf, withDefaults } from "../../experiment/defaults.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { oneRun, type ProblemFields, resultOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { type Observer, Runner } from "../../experiment/runner.ts";
import { toArray, type Vector } from "../../linalg/vector.ts";
import { globalMethods } from "./index.ts";

const [lower, upper] = [
  [-1, 0.5, 2],
  [3, 0.5, 7],
];
/** It has no value for x < -0.5, one side of its box is a point, and it falls towards a wall. */
const awkward: ProblemFields = {
  objective: "sin(5x) + sqrt(x + 0.5) + y*cos(3z) - z",
  set: { type: "box", lower, upper },
};
const square = { type: "box", lower: -2, upper: 2 } as const;

/** Runs an experiment's first run, noting every evaluation that it pays for. */
function spied(experiment: Experiment, observer?: Observer) {
  const runner = new Runner(prepare(experiment).runs[0], observer);
  const { objective } = runner.run;
  const seen: { x: number[]; value: number }[] = [];
  const note = (x: Vector, value: number) => {
    seen.push({ x: toArray(x), value });
    return value;
  };
  const [value, gradient] = [objective.value.bind(objective), objective.gradient.bind(objective)];
  objective.value = (x) => note(x, value(x));
  objective.gradient = (x, out) => note(x, gradient(x, out));
  return { result: runner.result(), seen };
}

describe.each([...globalMethods.map(({ id }) => id), "lbfgs"])("%s", (method) => {
  test.each([1, 2, 3])("stays in the box, never rises, and is the same when watched, with the seed %i", (seed) => {
    const experiment = oneRun(awkward, { method, seed }, { iterations: 20 });
    const values: number[] = [];
    const { result, seen } = spied(experiment, {
      step(step, { run }) {
        run.watched = true;
        step.scene?.();
        values.push(run.currentValue());
      },
      end() {},
    });
    expect(seen.every(({ x }) => x.every((entry, i) => entry >= lower[i] && entry <= upper[i]))).toBe(true);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
    expect(untimed(result)).toEqual(untimed(resultsOf(experiment)[0]));
    expect(result.metrics.cost).toBe(result.evaluations.objective + 3 * result.evaluations.gradient);
    expect(seen).toContainEqual({ x: result.x, value: result.value });
    if (method !== "lbfgs")
      expect(result.value).toBe(Math.min(...seen.map(({ value }) => value).filter(Number.isFinite)));
  });

  test("begins at a given start, and otherwise at the seed's own, even where the origin has no value", () => {
    const problem = { objective: "1/(x^2 + y^2)", set: square };
    const startOf = (fields: ProblemFields, id: string, seed: number) =>
      resultOf(fields, { method: id, seed }, { iterations: 0 });
    expect(startOf({ ...problem, start: [1, 1] }, method, 1)).toMatchObject({ x: [1, 1], value: 0.5 });
    expect(startOf({ ...problem, start: [0, 0] }, method, 1).status).toBe("failed");
    expect(startOf(problem, method, 1)).toMatchObject({ status: "limit", x: startOf(problem, "lbfgs", 1).x });
    expect(startOf(problem, method, 2).x).not.toEqual(startOf(problem, method, 1).x);
  });

  test("fails where the objective has no value anywhere", () => {
    expect(resultOf({ objective: "sqrt(-1 - x^2)", set: square }, { method }, { evaluations: 9 }).status).toBe(
      "failed",
    );
  });

  test.each([1, 3])("finds a minimum on a wall in %i variables", (dimension) => {
    const problem = { objective: "(x1 - 3)^2 + sum(i, 2, n, (x[i] - 1)^2)", dimension, set: square };
    expect(resultOf(problem, { method }, { evaluations: 20_000, target: 1 + 1e-5 }).status).toBe("converged");
  });
});

describe("limits", () => {
  const problem = { objective: "sin(9x) + y^2", set: square };
  const run = { method: "harmony-search" };

  test("a budget lifts the usual limit on iterations, but not a given one", () => {
    expect(resultOf(problem, run).iterations).toBe(300);
    expect(resultOf(problem, run, { evaluations: 20 * 401 }).iterations).toBe(400);
    expect(resultOf(problem, run, { evaluations: 20 * 401, iterations: 7 }).iterations).toBe(7);
  });

  test("a link keeps the drawn start and the lifted limit, beside a method that has neither", () => {
    const experiment = {
      ...oneRun(problem, run, { evaluations: 30_000 }),
      runs: [run, { method: "gradient-descent" }],
    };
    const linked = JSON.parse(JSON.stringify(withDefaults(experiment, defaultsOf(prepare(experiment)))));
    expect(resultsOf(linked).map(untimed)).toEqual(resultsOf(experiment).map(untimed));
  });

  test("a run that could never spend its budget ends", () => {
    const idle = { method: "perturbed-lbfgs", params: { perturbations: 0 } };
    expect(resultOf(problem, idle, { evaluations: 1e9 }).status).toBe("limit");
  });

  test("a very long iteration can be stopped", () => {
    const endless = { method: "perturbed-lbfgs", params: { perturbations: 1e12 } };
    expect(resultOf(problem, endless, { evaluations: 10 })).toMatchObject({ status: "limit", iterations: 0 });
  });

  test("a schedule that turns negative is named", () => {
    const shrinking = { method: "perturbed-lbfgs", params: { perturbationSize: "2.5 - k" } };
    expect(resultOf(problem, shrinking)).toMatchObject({ status: "failed", iterations: 3 });
  });
});
