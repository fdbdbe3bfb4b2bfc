import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defaultsOf, withDefaults } from "../experiment/defaults.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { oneRun, refusalOf, resultsOf, untimed } from "../experiment/experiments.testing.ts";
import { prepare } from "../experiment/prepare.ts";
import { type AxisSpec, readAxes, sizeOf } from "./axes.ts";
import { sampleRuns, widestProblem } from "./extent.ts";
import { coarseToFine } from "./order.ts";
import { Sweep, type Swept } from "./sweep.ts";

const swept = (experiment: Experiment, ...axes: AxisSpec[]): Swept => ({ ...experiment, sweep: { axes } });
const cellsOf = (sweep: Sweep) => Array.from({ length: sweep.size }, (_, cell) => sweep.results(cell).map(untimed));
const valuesOf = (spec: Omit<AxisSpec, "at">) => {
  const [axis] = readAxes({ axes: [{ at: "stop.target", ...spec }] });
  return Array.from({ length: axis.count }, (_, place) => axis.valueAt(place));
};

const base: Experiment = {
  problem: { kind: "minimize", objective: "a*x^2 + y^2 + x*y", constants: { a: 3 }, start: [1, -2] },
  runs: [{ method: "heavy-ball" }, { method: "adam", params: { noise: 0.1 } }],
  stop: { iterations: 12 },
};

const someAxes = fc.shuffledSubarray<AxisSpec>(
  [
    { at: "runs.0.params.step", from: 0.01, to: 30, count: 3, scale: "log" },
    { at: "runs.*.params.step", values: ["1/L", 0.1, "0.2/(k + 1)"] },
    { at: "runs.*.params.L", values: [7, 20] },
    { at: "runs.*.params.noise", values: [0, 1] },
    { at: "runs.0.method", values: ["gradient-descent", "fast-gradient", "rmsprop"] },
    { at: "runs.*.seed", from: 1, to: 2, count: 2 },
    { at: "runs.1.stop.iterations", values: [0, 3] },
    { at: "stop.tolerance", values: [0, 0.5] },
    { at: "problem.start.1", from: -1, to: 1, count: 3 },
    { at: "problem.constants.a", values: [0.1, 10] },
    { at: "problem.objective", values: ["a*x^4 + y^2", "log(x) + a*y^2"] },
    { at: "problem.set", values: [{ type: "box", lower: 0.5 }] },
  ],
  { minLength: 1, maxLength: 3 },
);

/** The plain way to set a path, in place. */
function put(part: Record<string, unknown>, [key, ...rest]: string[], value: unknown): void {
  for (const name of key === "*" ? Object.keys(part) : [key]) {
    part[name] = rest.length === 0 ? value : (part[name] ?? {});
    if (rest.length > 0) put(part[name] as Record<string, unknown>, rest, value);
  }
}

test("a cell equals the same experiment run alone, in whatever order the cells are run", () => {
  const before = JSON.stringify(base);
  const property = fc.property(someAxes, (axes) => {
    const sweep = new Sweep(swept(base, ...axes));
    for (const cell of coarseToFine(sweep.axes)) {
      const alone = JSON.parse(before);
      for (const [i, value] of sweep.at(cell).entries()) put(alone, axes[i].at.split("."), value);
      expect(sweep.results(cell).map(untimed)).toEqual(resultsOf(alone).map(untimed));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
  expect(JSON.stringify(base)).toBe(before);
});

test("a sweep's link, with its defaults written out, gives the same cells", () => {
  const preset: Experiment = { ...base, problem: { preset: "rastrigin" }, stop: { evaluations: 60 } };
  const presetAxes = fc.shuffledSubarray<AxisSpec>(
    [
      { at: "problem.dimension", values: [2, 3] },
      { at: "problem.start.0", values: [0.3, 1] },
      { at: "runs.0.method", values: ["nelder-mead", "particle-swarm", "fast-gradient"] },
      { at: "runs.1", values: [{ method: "lbfgs" }, { method: "heavy-ball", params: { mu: 1 } }] },
      { at: "stop.evaluations", values: [10, 90] },
    ],
    { minLength: 1, maxLength: 2 },
  );
  const sweeps = fc.oneof(
    someAxes.map((axes) => swept(base, ...axes)),
    presetAxes.map((axes) => swept(preset, ...axes)),
  );
  const property = fc.property(sweeps, (experiment) => {
    const linked = JSON.parse(JSON.stringify(withDefaults(experiment, defaultsOf(prepare(experiment)))));
    expect(cellsOf(new Sweep(linked))).toEqual(cellsOf(new Sweep(experiment)));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("axes include both ends, and land on round numbers", () => {
  expect(valuesOf({ from: 0.1, to: 0.5, count: 5 })).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(valuesOf({ from: 1000, to: 0.1, count: 5, scale: "log" })).toEqual([1000, 100, 10, 1, 0.1]);
  expect(valuesOf({ from: -0.1, to: 0.2, count: 4 })).toEqual([-0.1, 0, 0.1, 0.2]);
  expect(valuesOf({ from: 2, to: 9, count: 1 })).toEqual([2]);
  expect(new Set(valuesOf({ from: 1, to: 1 + 1e-14, count: 11 })).size).toBe(11);
});

test("coarse to fine meets every cell once, and the coarser first", () => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 }), (counts) => {
    const axes = readAxes({ axes: counts.map((count, i) => ({ at: `${i}`, from: 0, to: 1, count })) });
    expect([...coarseToFine(axes)].sort((a, b) => a - b)).toEqual([...Array(sizeOf(axes)).keys()]);
  });
  fc.assert(property, { seed: 1 });
  expect([...coarseToFine(readAxes({ axes: [{ at: "a", from: 0, to: 1, count: 6 }] }))]).toEqual([0, 4, 2, 1, 3, 5]);
});

describe("bad input", () => {
  const span = { from: 1, to: 2, count: 2 };

  test.each<[AxisSpec, string]>([
    [{ at: "runs.2.params.step", ...span }, "has no entry"],
    [{ at: "runs.0.params.stpe", ...span }, 'did you mean "step"'],
    [{ at: "runs.*.params.momentum", values: [0.5] }, "unknown parameter"],
    [{ at: "runs.0.sed", ...span }, 'did you mean "seed"'],
    [{ at: "problem.start.2", ...span }, "has no entry"],
    [{ at: "problem.constants.b", ...span }, "unknown constant"],
    [{ at: "problem.objective.weight", ...span }, "has no parts"],
    [{ at: "stop.iteration", ...span }, 'did you mean "iterations"'],
    [{ at: "view.position", ...span }, "unknown field"],
    [{ at: "runs.0.params.__proto__", ...span }, "has no field"],
    [{ at: "runs.0.method", values: ["adam", "adma"] }, 'did you mean "adam"'],
    [{ at: "runs.0.params.step", values: [-1, -2] }, "above 0"],
    [{ at: "runs.0.params.step", ...span, from: 0, scale: "log" }, "positive"],
    [{ at: "runs.0.params.step", ...span, values: [1] }, "lists its values"],
    [{ at: "runs.0.params.step", from: 1, to: 2 }, '"count"'],
  ])("%j is refused by name", (axis, words) => {
    const { message, path } = refusalOf(() => new Sweep(swept(base, axis)));
    expect(path).toMatch(/^sweep\.axes\.0/);
    expect(message).toContain(axis.at);
    expect(message).toContain(words);
  });

  test("a value that makes no sense fails its own run, and no other", () => {
    const cells = cellsOf(new Sweep(swept(base, { at: "runs.0.params.step", values: [0, 0.1, 1e9] })));
    expect(cells.map((runs) => runs.map(({ status }) => status).join())).toEqual([
      "failed,limit",
      "limit,limit",
      "diverged,limit",
    ]);
    expect(cells[0][0].message).toContain("runs.0.params.step: expected a number above 0");
  });

  test("a run that throws is a failed cell", () => {
    const fail = () => {
      throw new RangeError("Array buffer allocation failed");
    };
    const steps = new Sweep(swept(base, { at: "runs.0.seed", ...span })).run(0, () => ({ step: fail, end: fail }));
    expect(steps.next().value?.[0]).toMatchObject({ status: "failed", message: "Array buffer allocation failed" });
  });
});

test("a whole is set before its parts, and an omitted start follows the rest of its cell", () => {
  const experiment = oneRun({ objective: "sum(i, 1, n, x_i^2)", dimension: 2 }, {}, { iterations: 0 });
  const sweep = new Sweep(
    swept(
      experiment,
      { at: "problem.start.0", values: [7] },
      { at: "problem.set.lower", values: [1, 2] },
      { at: "problem.set", values: [{ type: "box" }] },
      { at: "problem.dimension", values: [3] },
    ),
  );
  expect(cellsOf(sweep).map(([{ x }]) => x.join())).toEqual(["7,1,1", "7,2,2"]);
});

test("the widest problem and every method are known before a cell is run", () => {
  const sweep = new Sweep(
    swept(
      { ...base, problem: { preset: "rosenbrock" } },
      { at: "problem.dimension", values: [2, 7, 0, 3] },
      { at: "runs.0.method", values: ["lbfgs", "nelder-mead"] },
    ),
  );
  expect(widestProblem(sweep)).toBe(7);
  expect(new Set(sampleRuns(sweep).map(({ method }) => method))).toEqual(new Set(["lbfgs", "nelder-mead", "adam"]));
});
