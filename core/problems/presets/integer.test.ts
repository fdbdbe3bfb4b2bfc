import { describe, expect, it } from "vitest";
import { enumerate, threeWays } from "../../methods/lattice/lattice.testing.ts";
import { buildProblem, expandProblem } from "../index.ts";
import { integerPresets } from "./integer.ts";

describe("the lattice presets", () => {
  it.each(integerPresets.map(({ id }) => id))("%s has its stated value at a feasible optimum", (preset) => {
    const problem = buildProblem(expandProblem({ preset }));
    const x = new Float64Array(problem.optimum()?.points[0] ?? []);
    expect([problem.objective.value(x), problem.constraints.total(x), problem.set?.violation(x)]).toEqual([
      problem.optimum()?.value,
      0,
      0,
    ]);
  });

  it.each([
    { preset: "four-wells" },
    { preset: "lattice-rastrigin" },
    { preset: "integer-3" },
    { preset: "integer-5", scale: 100 },
    { preset: "integer-8" },
    { preset: "integer-9" },
    { preset: "integer-9", box: "narrow" },
    { preset: "integer-10" },
    { preset: "integer-13", dimension: 4 },
  ])("%o has no lower point, by enumeration", (spec) => {
    const { set, objective, constraints, optimum } = buildProblem(expandProblem(spec));
    let least = Infinity;
    enumerate(set?.bounds.lower ?? [], set?.bounds.upper ?? [], (x) => {
      if (constraints.total(x) === 0) least = Math.min(least, objective.value(x));
    });
    expect(least).toBe(optimum()?.value);
  });

  it("claims no optimum that is off the lattice", () => {
    expect(expandProblem({ preset: "integer-11", scale: 5 }).optimum).toBeUndefined();
  });
});

describe("the paper's starts", () => {
  const fromEveryStart = (preset: string) =>
    (expandProblem({ preset }).starts ?? []).map((start) => threeWays({ preset, start }));

  it.each([
    ["integer-1", [0, 2, 5]],
    ["integer-3", [0, 2, 2]],
    ["integer-5", [6, 6, 6]],
    ["integer-6", [0, 0, 0]],
    ["integer-7", [2, 2, 3]],
    ["integer-8", [0, 3, 3]],
    ["integer-9", [0, 3, 3]],
    ["integer-10", [1, 10, 10]],
  ])("of %s reach the optimum %j times: by descent, filled and with rescue", (preset, counts) => {
    const { optimum } = expandProblem({ preset });
    const results = fromEveryStart(preset);
    const reached = (way: number) =>
      results.filter((r) => r[way].status === "converged" && r[way].value === optimum?.value);
    expect([0, 1, 2].map((way) => reached(way).length)).toEqual(counts);
  });

  it.each([
    ["integer-3", [3, 2]],
    ["integer-8", [5, 5, 5]],
    ["integer-11", [5, 5, 4, 4, 4, 4]],
  ])("of %s take the published iterations", (preset, published) => {
    expect(fromEveryStart(preset).map(([, filled]) => filled.iterations)).toEqual(published);
  });
});
