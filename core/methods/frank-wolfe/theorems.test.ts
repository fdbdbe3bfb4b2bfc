import { describe, expect, test } from "vitest";
import { columnsOf, type ProblemFields, resultOf } from "../../experiment/experiments.testing.ts";
import { seededRandom } from "../../random.ts";

const N = 5;
const SEEDS = [1, 2, 3, 4, 5, 6];
const SETS = [
  { type: "simplex" },
  { type: "lp-ball", p: 1, radius: 2 },
  { type: "lp-ball", p: 3 },
  { type: "box", lower: -1, upper: 0.5 },
];

/** A random quadratic, with its gradient by hand. It is convex unless `shift` takes its spectrum below 0. */
function quadratic(seed: number, shift = 0.3) {
  const { normal } = seededRandom(seed);
  const rows = Array.from({ length: N }, () => Array.from({ length: N }, normal));
  const dot = (a: number[], b: ArrayLike<number | null>) => a.reduce((sum, entry, i) => sum + entry * Number(b[i]), 0);
  const Q = rows.map((a, i) => rows.map((b, j) => dot(a, b) + (i === j ? shift : 0)));
  const c = Array.from({ length: N }, () => 3 * normal());
  return {
    objective: { type: "quadratic", Q, c },
    gradient: (x: (number | null)[]) => Q.map((row, i) => dot(row, x) + c[i]),
    dot,
  };
}

const expectLeastBelow = (gaps: Float64Array, bounds: Float64Array) =>
  bounds.forEach((bound, k) => void expect(Math.min(...gaps.subarray(0, k + 1))).toBeLessThanOrEqual(bound));

const expectFalling = (values: Float64Array) =>
  values.subarray(1).forEach((value, k) => void expect(value).toBeLessThanOrEqual(values[k] + 1e-12));

describe.each(SETS)("on %j", (set) => {
  test.each(["adaptive", "backtracking", "line-search", "short", "open-loop"])("%s keeps its bound on f", (step) => {
    for (const seed of SEEDS) {
      const problem = { objective: quadratic(seed).objective, set } as ProblemFields;
      const best = resultOf(problem, { method: "away-frank-wolfe" }, { iterations: 400, tolerance: 1e-9 });
      const floor = Number(best.value) - Number(best.metrics.gap);
      const { value, bound, residual } = columnsOf(problem, "frank-wolfe", { step });
      for (let k = 1; k < value.length; k++) {
        expect(value[k] - floor).toBeLessThanOrEqual(bound[k]);
        expect(value[k] - Number(best.value)).toBeLessThanOrEqual(residual[k] + 1e-10);
      }
      if (step !== "open-loop") expectFalling(value);
    }
  });

  test.each([
    ["frank-wolfe", { step: "adaptive" }],
    ["frank-wolfe", { step: "backtracking" }],
    ["perturbed-frank-wolfe", { perturbations: 3, repair: "reject" }],
  ])("%s %j keeps its bound on the least gap of a nonconvex f", (method, params) => {
    for (const seed of SEEDS) {
      const problem = { objective: quadratic(seed, -4).objective, set } as ProblemFields;
      const { residual, gapBound, value } = columnsOf(problem, method, params, 40);
      expectLeastBelow(residual, gapBound);
      expectFalling(value);
    }
  });
});

test.each(["l1", "l2", "linf"])("steepest descent in %s keeps Theorems 1 to 3", (norm) => {
  for (const seed of SEEDS) {
    const problem = { objective: quadratic(seed).objective } as ProblemFields;
    const least = Number(resultOf(problem, { method: "lbfgs" }, { tolerance: 1e-10 }).value);
    const { value, bound, residual, gapBound } = columnsOf(problem, "normalized-steepest-descent", { norm }, 60);
    value.forEach((each, k) => void expect(each - least).toBeLessThanOrEqual(bound[k] + 1e-10));
    expectLeastBelow(residual, gapBound);
  }
});

describe.each(["frank-wolfe", "away-frank-wolfe", "pairwise-frank-wolfe", "perturbed-frank-wolfe"])("%s", (method) => {
  test("reports the gap at the x that it reports", () => {
    for (const seed of SEEDS) {
      const { objective, gradient, dot } = quadratic(seed);
      const problem = { objective, set: { type: "simplex" } } as ProblemFields;
      const { x, metrics } = resultOf(problem, { method }, { iterations: seed, tolerance: 0 });
      expect(metrics.gap).toBeCloseTo(dot(gradient(x), x) - Math.min(...gradient(x)), 10);
    }
  });

  test("stays where a fractional power is defined", () => {
    const problem = { objective: "sum(i,1,n,x[i]^1.5 + i*x[i]/2)", dimension: 8, set: { type: "simplex" } };
    const { x, status } = resultOf({ ...problem, start: Array(8).fill(1 / 8) } as ProblemFields, { method });
    expect(["converged", "limit"]).toContain(status);
    expect(Math.min(...(x as number[]))).toBeGreaterThanOrEqual(0);
    expect((x as number[]).reduce((a, b) => a + b)).toBeCloseTo(1, 9);
  });

  test("says so when the gradient is not finite on the boundary", () => {
    const problem = { objective: "-sqrt(x1) - sqrt(x2)", set: { type: "simplex" }, start: [1, 0] } as ProblemFields;
    expect(resultOf(problem, { method })).toMatchObject({
      status: "failed",
      message: expect.stringContaining("not finite at the start"),
    });
  });
});
