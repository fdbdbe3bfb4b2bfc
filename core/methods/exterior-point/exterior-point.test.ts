import { expect, test } from "vitest";
import { resultOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { distance, norm, zeros } from "../../linalg/vector.ts";
import { listOfDraws, matrixOfDraws, product } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";
import { draftSet, type SetSpec } from "../../sets/index.ts";
import { methods } from "../index.ts";

const EXTERIOR = { method: "exterior-point" };
const regression = (seed: number) => ({ preset: "sparse-regression", rows: 10, columns: 12, count: 2, seed });
const named = (...ids: string[]) => ids.map((method) => ({ method }));

test.each<SetSpec>([
  { type: "sparse", count: 2, bound: 1 },
  { type: "low-rank", rows: 2, columns: 3, rank: 1 },
  { type: "factor-model", covariance: matrixOfDraws(2, 2, (i, j) => (i === j ? 1 : 0.5)), rank: 1 },
  { type: "union", sets: [{ type: "simplex" }, { type: "box", lower: -3, upper: -2 }] },
  { type: "lp-ball", p: 2 },
])("the least distance from b on a $type set is at the projection of b", (set) => {
  for (let seed = 1; seed <= 4; seed++) {
    const b = listOfDraws(6, seededRandom(seed).normal);
    const nearest = new Float64Array(b);
    draftSet(set, "").bind(6).project?.(nearest);
    const { status, x } = resultOf({ objective: { type: "least-squares", b, weight: 2 }, set }, EXTERIOR);
    expect(status).toBe("converged");
    expect(distance(x as number[], nearest)).toBeLessThan(2e-3);
  }
});

test.each([1, 2, 3, 4, 5])("every answer is feasible, and none beats the best subset (seed %i)", (seed) => {
  const runs = named("best-subset", "exterior-point", "lasso-refit", "hard-thresholding", "projection-admm");
  const results = resultsOf({ problem: regression(seed), runs });
  expect(results[0].status).toBe("certified");
  for (const { x, value } of results) {
    expect(x.filter(Boolean).length).toBeLessThanOrEqual(2);
    expect(Math.max(...x.map((entry) => Math.abs(entry ?? NaN)))).toBeLessThanOrEqual(1);
    expect(value).toBeGreaterThanOrEqual((results[0].value ?? NaN) - 1e-10);
  }
});

test.each([1, 2, 3, 4])(
  "the best subset is the best of a grid, with a repeated column and a bound (seed %i)",
  (seed) => {
    const { normal } = seededRandom(seed);
    const A = matrixOfDraws(5, 4, normal).map((row) => [row[0], ...row]);
    const b = A.map((row) => row[0] + 0.3 * normal());
    let least = Infinity;
    const grid = listOfDraws(81, (k) => k / 80 - 0.5);
    for (let i = 0; i < 5; i++)
      for (let j = 0; j < i; j++)
        for (const s of grid)
          for (const t of grid) {
            const errors = A.map((row, r) => s * row[i] + t * row[j] - b[r]);
            least = Math.min(least, product(errors, errors) / 2);
          }
    const set = { type: "sparse", count: 2, bound: 0.5 } as const;
    const { status, value } = resultOf({ objective: { type: "least-squares", A, b }, set }, { method: "best-subset" });
    expect(status).toBe("certified");
    expect(value).toBeLessThanOrEqual(least + 1e-12);
    expect(value).toBeGreaterThan(least - 1e-3);
  },
);

test.each([1, 0.1, 0.01])("at a round's fixed point, the distance to the set is %f times the gradient", (penalty) => {
  const params = { penalty, ridge: 0.5, innerTolerance: 0, maxInnerIterations: 5000 };
  const { problem, runs } = prepare({
    problem: regression(2),
    runs: [{ ...EXTERIOR, params }],
    stop: { iterations: 5000, tolerance: 0 },
  });
  const { metrics } = new Runner(runs[0]).result();
  const [y, gradient] = [new Float64Array(metrics.exteriorPoint as number[]), zeros(12)];
  problem.objective.gradient(y, gradient);
  expect(metrics.exteriorDistance).toBeCloseTo(penalty * norm(gradient.map((entry, i) => entry + 0.5 * y[i])), 8);
});

test("the penalty stops at its floor, which ends the run unless the tolerance is 0", () => {
  const run = { ...EXTERIOR, params: { minPenalty: 0.1 } };
  const [ended, kept] = resultsOf({
    problem: { preset: "two-axes" },
    runs: [run, { ...run, stop: { iterations: 700, tolerance: 0 } }],
  });
  expect(ended).toMatchObject({ status: "limit", metrics: { penalty: 0.125, rounds: 5 } });
  expect(kept).toMatchObject({ iterations: 700, metrics: { penalty: 0.1 } });
});

test("each start has the full budget, and the least value is reported", () => {
  const runs = [1, 8].map((starts) => ({ ...EXTERIOR, params: { starts, penalty: 0.01 } }));
  const [one, many] = resultsOf({ problem: { preset: "two-axes" }, runs, stop: { iterations: 250 } });
  expect(one.value).toBeCloseTo(135 / 64, 5);
  expect(many.value).toBeCloseTo(15 / 16, 5);
});

test("watching the phases changes nothing", () => {
  const problem = { preset: "factor-analysis", size: 4, rank: 1 };
  const ids = named("exterior-point", "projection-admm", "hard-thresholding");
  for (const run of prepare({ problem, runs: ids, stop: { iterations: 40 } }).runs) {
    const watched = new Runner(run, { step: (step) => void step.scene?.(), end() {} });
    watched.run.watched = true;
    expect(untimed(watched.result())).toEqual(untimed(new Runner(run).result()));
  }
});

test("every other method fails on a nonconvex set, even one block of a product", () => {
  const others = methods.filter(({ kind, nonconvex }) => kind === "minimize" && !nonconvex);
  const set = { type: "product", blocks: [{ dimension: 2, set: { type: "sparse", count: 1, bound: 1 } }] };
  for (const { id } of others) {
    const [result] = resultsOf({ problem: { kind: "minimize", objective: "x^2 + y^2", set }, runs: named(id) });
    expect(result).toMatchObject({ status: "failed", message: expect.stringContaining("not convex") });
  }
});

test("only these methods take a start outside the set as it is", () => {
  const problem = { kind: "minimize", objective: "x^2", set: { type: "box", lower: 1, upper: 2 }, start: [5] };
  const [outside, inside] = resultsOf({
    problem,
    runs: named("exterior-point", "gradient-descent"),
    stop: { iterations: 0 },
  });
  expect(outside).toMatchObject({ x: [2], metrics: { exteriorPoint: [5] }, warnings: [] });
  expect(inside.warnings.join()).toContain("outside");
});
