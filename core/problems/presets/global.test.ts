import { describe, expect, test } from "vitest";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { zeros } from "../../linalg/vector.ts";
import { buildProblem, expandProblem, type PresetSpec } from "../index.ts";
import { presets } from "./index.ts";

const problemOf = (spec: object) => buildProblem(expandProblem(spec));
const polish = (problem: PresetSpec, seeds = 1) =>
  resultsOf({
    problem,
    runs: Array.from({ length: seeds }, (_, i) => ({ method: "lbfgs", seed: i + 1 })),
    stop: { tolerance: 1e-9, iterations: 300 },
  }).map(({ value }) => value ?? Infinity);

const SIZES: Record<string, number[]> = {
  hartmann: [3, 6],
  langerman: [2, 3, 4, 5, 6, 7, 8, 9, 10],
  paviani: [2, 3, 4, 5, 6, 7, 8, 9, 10],
  powell: [4, 16, 50],
};
const ids = presets.filter(({ group }) => /Global|Engineering/.test(group)).map(({ id }) => id);
const specs = presets
  .filter(({ id }) => ids.includes(id))
  .flatMap(({ id, options }): PresetSpec[] =>
    options.dimension?.default
      ? (SIZES[id] ?? [2, 3, 10, 50]).map((dimension) => ({ preset: id, dimension }))
      : [{ preset: id }],
  );

test.each(specs)("%j has its stated value at each stated point, and polishing finds nothing lower", (spec) => {
  const { objective, set, start, optimum } = problemOf(spec);
  const { value, points } = optimum() ?? { value: NaN, points: [] };
  const slack = 1e-10 * Math.max(1, Math.abs(value));
  expect(objective.value(start)).toBeGreaterThan(optimum()?.value ?? -Infinity);
  for (const point of points) {
    expect(set?.violation(new Float64Array(point))).toBe(0);
    expect(Math.abs(objective.value(new Float64Array(point)) - value)).toBeLessThan(slack);
    expect(polish({ ...spec, start: point })[0]).toBeGreaterThan(value - slack);
  }
});

describe("many starts of a local method reach the stated optimum and nothing lower", () => {
  const search = (problem: PresetSpec, seeds: number) => {
    const value = problemOf(problem).optimum()?.value ?? NaN;
    expect(Math.abs(Math.min(...polish(problem, seeds)) - value)).toBeLessThan(1e-8 * Math.max(1, Math.abs(value)));
  };
  test.each(
    "shubert bird cosine-mixture michalewicz langerman hartmann shekel-5 shekel-7 shekel-10 paviani sine-envelope styblinski-tang perm gas-compressor gas-production".split(
      " ",
    ),
  )("%s", (preset) => search({ preset }, 200));
  test.each([2, 3, 4, 5, 6, 7])("%i atoms", (atoms) =>
    search({ preset: "lennard-jones", atoms }, atoms < 6 ? 10 : 150),
  );
});

test("Michalewicz's optimum is that of a fine grid along each axis", () => {
  let total = 0;
  for (let i = 1; i <= 30; i++) {
    let deepest = 0;
    for (let t = 1; t < 2.5; t += 2e-5)
      deepest = Math.max(deepest, Math.sin(t) * Math.sin((i * t * t) / Math.PI) ** 20);
    total -= deepest;
  }
  expect(problemOf({ preset: "michalewicz", dimension: 30 }).optimum()?.value).toBeCloseTo(total, 4);
});

test.each([
  [{ preset: "ackley" }, [1, 1], 20 - 20 * Math.exp(-0.2)],
  [{ preset: "griewank" }, [Math.PI, 0], 2 + Math.PI ** 2 / 4000],
  [{ preset: "powell" }, [3, -1, 0, 1], 215],
  [{ preset: "wood" }, [-3, -1, -3, -1], 19192],
  [{ preset: "perm" }, [0, 0], 4 ** 2 + 6 ** 2],
  [{ preset: "perm", dimension: 5 }, [1, 2, 3, 4, 5], 0],
  [{ preset: "salomon" }, [0.3, 0.4], 2.05],
  [{ preset: "levy-montalvo-1" }, [1, 1], (Math.PI / 2) * 13],
  [{ preset: "expanded-schaffer" }, [Math.PI, 0], 1 - 1 / (1 + Math.PI ** 2 / 1000) ** 2],
  [{ preset: "lennard-jones", atoms: 2 }, [0, 0, 0, 0, 2, 0], 4 * (2 ** -12 - 2 ** -6)],
])("%j at %j is %d, worked by hand", (spec, x, value) => {
  expect(problemOf(spec).objective.value(new Float64Array(x))).toBeCloseTo(value, 10);
});

test.each(presets.filter(({ options }) => options.shift).map(({ id }) => id))(
  "%s is the same when shifted",
  (preset) => {
    const [plain, moved] = [0, -1.5].map((shift) => problemOf({ preset, shift }));
    const [gradient, movedGradient] = [zeros(plain.dimension), zeros(plain.dimension)];
    expect(moved.start[0]).toBeCloseTo(plain.start[0] - 1.5, 12);
    expect(moved.set?.bounds.upper[0]).toBeCloseTo((plain.set?.bounds.upper[0] ?? NaN) - 1.5, 12);
    expect(moved.objective.gradient(moved.start, movedGradient)).toBeCloseTo(
      plain.objective.gradient(plain.start, gradient),
      8,
    );
    expect(movedGradient[0]).toBeCloseTo(gradient[0], 7);
    const { points = [], value = NaN } = moved.optimum() ?? {};
    for (const point of points) expect(moved.objective.value(new Float64Array(point))).toBeCloseTo(value, 7);
  },
);

test("a cluster is sized by its atoms or its variables, and sizes that do not exist are refused", () => {
  expect(problemOf({ preset: "lennard-jones", dimension: 9 }).optimum()?.value).toBe(-3);
  expect(() => problemOf({ preset: "lennard-jones", atoms: 4, dimension: 9 })).toThrow(
    "4 atoms have 12 variables, not 9",
  );
  expect(() => problemOf({ preset: "hartmann", dimension: 4 })).toThrow("problem.dimension: expected 3 or 6, got 4");
});
