import { describe, expect, test } from "vitest";
import { worstCaseExperiment } from "../../experiment/conversions.ts";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { planOf, type QuestionPlan } from "../../experiment/plan.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { normals, withEigenvalues } from "../../functions/quadratics.testing.ts";
import { distance } from "../../linalg/vector.ts";
import { seededRandom } from "../../random.ts";

const PEP = { method: "performance-estimation" };
const RELAXED = { ...PEP, params: { relaxed: true } };

function question(algorithm: object | undefined, horizon: number | undefined, more: object = {}, run: object = PEP) {
  const { L = 1, mu = 0, ...rest } = more as { L?: number; mu?: number };
  const problem = { kind: "analysis", class: { type: "smooth-convex", L, mu }, algorithm, horizon, ...rest };
  return { problem, runs: [run] };
}
const ask = (...parts: Parameters<typeof question>) => resultsOf(question(...parts))[0];
const descent = (step: number) => ({ type: "gradient-descent", step });

/** A bound may be a little above the truth, and never below it. */
function expectBound(value: number | null, truth: number) {
  expect((value ?? NaN) / truth).toBeGreaterThan(1 - 1e-12);
  expect((value ?? NaN) / truth).toBeLessThan(1 + 1e-6);
}

describe("closed forms", () => {
  test.each([0.01, 0.5, 1, 1.5, 1.8, 2, 2.1, 5, 40])("gradient descent with the step %d", (h) => {
    for (const N of [0, 1, 3, 8])
      expectBound(ask(descent(h), N).value, Math.max(1 / (2 * N * h + 1), (1 - h) ** (2 * N)) / 2);
  });

  test.each([0.01, 0.3, 0.9, 0.999])("gradient descent contracts every measure alike when mu/L = %d", (q) => {
    for (const h of [1, 2 / (1 + q), 1.9]) {
      const factor = Math.max(Math.abs(1 - h), Math.abs(1 - h * q)) ** 16;
      for (const measure of ["distance", "function-gap"])
        expectBound(
          ask(descent(h / 5), 8, { L: 5, mu: 5 * q, measure, initial: measure, radius: 3 }).value,
          9 * factor,
        );
    }
  });

  test("the gradient's length, from either start", () => {
    const more = { L: 4, radius: 0.5, measure: "gradient-norm" };
    expectBound(ask(descent(0.25), 6, more).value, 4 / 49);
    expectBound(ask(descent(0.25), 6, { ...more, initial: "function-gap" }).value, 2 / 13);
  });

  test("the best iterate of a method that diverges is its start", () => {
    expectBound(ask(descent(10), 6, { iterate: "best" }).value, 0.5);
  });

  test.each([1, 2, 6, 12])("the %i optimal steps are those of the optimized gradient method", (N) => {
    let theta = 1;
    for (let i = 1; i <= N; i++) theta = (1 + Math.sqrt(1 + (i === N ? 8 : 4) * theta ** 2)) / 2;
    const { value, metrics, x } = ask(undefined, N, { L: 2 }, { method: "optimal-steps" });
    expectBound(value, 1 / theta ** 2);
    expect(x).toEqual((metrics.rows as number[][]).flat());
    expectBound(ask({ type: "fixed-step", rows: metrics.rows }, undefined, { L: 2 }).value, 1 / theta ** 2);
    const [table, recursion] = resultsOf({
      problem: { kind: "minimize", objective: "log(cosh(x)) + y^2/9", start: [3, 2] },
      runs: [
        { method: "fixed-step", params: { L: 1, rows: metrics.rows } },
        { method: "optimized-gradient", params: { L: 1 } },
      ],
      stop: { iterations: N },
    });
    expect(distance(table.x as number[], recursion.x as number[])).toBeLessThan(1e-3);
  });
});

const ALGORITHMS = [
  { type: "gradient-descent", step: "(1 + k/3)/L" },
  { type: "heavy-ball" },
  { type: "heavy-ball", step: "1/L", momentum: "k/(k + 3)", restart: 4 },
  { type: "fast-gradient" },
  { type: "fast-gradient", restart: 3 },
  { type: "triple-momentum" },
  { type: "optimized-gradient" },
  { type: "fixed-step", rows: [[1.5], [0, 0], [-0.2, 1, 1], [0, 0, 0.3, 2], [0, 0, 0, 0, 1], [0.1, 0, 0, 0, 0, 1]] },
];

describe.each(ALGORITHMS)("%j", ({ type, ...params }) => {
  const [L, mu, N] = [3, 0.2, 6];
  const runOn = (problem: object) =>
    resultsOf({
      problem,
      runs: [{ method: type, params: { ...params, L, ...(/fixed|optimized/.test(type) || { mu }) } }],
      stop: { iterations: N, tolerance: 0 },
    })[0];

  test("the real method reaches the bound on its worst case", () => {
    for (const initial of ["distance", "function-gap"]) {
      const { value, metrics } = ask({ type, ...params }, N, { L, mu, initial, radius: 2 });
      expect((runOn(metrics.worstCase as object).value ?? 0) / (value ?? 0)).toBeCloseTo(1, 3);
    }
  });

  test("no run on a quadratic or a logistic loss exceeds it", () => {
    const random = seededRandom(4);
    const bound = ask({ type, ...params }, N, { L, mu }).value ?? NaN;
    for (let trial = 0; trial < 25; trial++) {
      const curvatures = [mu, L, mu + (L - mu) * Math.sin(trial) ** 2];
      // Each row comes with both labels, so the minimiser is the origin, where the loss is log 2.
      const A = [0, 1].map(() => normals(random, 3));
      const shrink = Math.sqrt((8 * (L - mu)) / A.flat().reduce((sum, entry) => sum + entry ** 2, 0));
      const rows = [...A, ...A].map((row) => row.map((entry) => shrink * entry));
      for (const [objective, least] of [
        [{ type: "quadratic", Q: withEigenvalues(curvatures, trial) }, 0],
        [{ type: "logistic", A: rows, y: [1, 1, -1, -1], ridge: mu }, Math.LN2],
      ] as const) {
        const start = normals(random, 3).map((entry) => entry * 2 ** (trial % 5));
        const { value } = runOn({ kind: "minimize", objective, start });
        expect((value ?? NaN) - least).toBeLessThanOrEqual(bound * Math.hypot(...start) ** 2);
      }
    }
  });

  test("each measure is attained, and the best iterate is no worse than the last", () => {
    for (const measure of ["function-gap", "distance", "gradient-norm"]) {
      const [last, best] = ["last", "best"].map((iterate) => ask({ type, ...params }, N, { L, mu, measure, iterate }));
      for (const { value, metrics } of [last, best])
        expect(Number(metrics.lowerBound) / (value ?? 0)).toBeCloseTo(1, 3);
      expect(best.value).toBeLessThanOrEqual((last.value ?? NaN) * (1 + 1e-6));
    }
  });
});

test("the worst case of the gradient points opens as a run that ends at one", () => {
  const asked = question({ type: "fast-gradient", sequence: "auxiliary" }, 5, { L: 7 });
  const [{ value, metrics }] = resultsOf(asked);
  const [replayed] = resultsOf(worstCaseExperiment(planOf(prepare(asked)).problem as QuestionPlan, metrics));
  expect((replayed.value ?? 0) / (value ?? 0)).toBeCloseTo(1, 5);
});

test("the exported certificate is an identity on any numbers", () => {
  const runner = new Runner(prepare(question({ type: "heavy-ball" }, 5)).runs[0]);
  runner.result();
  const { bound, points, lambda, S } = (runner.run.details().proof?.certificate ?? {}) as {
    bound: number;
  } & Record<"points" | "lambda" | "S", number[][]>;
  const random = seededRandom(2);
  const [v, f] = [normals(random, 7), [...normals(random, 6), 0]];
  const g = [...v.slice(1), 0];
  const times = (row: number[]) => row.reduce((sum, entry, k) => sum + entry * v[k], 0);
  const p = points.map(times);
  const facts = lambda.flatMap((row, i) =>
    row.map((weight, j) => weight * (f[i] - f[j] - g[j] * (p[i] - p[j]) - (g[i] - g[j]) ** 2 / 2)),
  );
  expect(facts.reduce((sum, term) => sum + term, times(S.map(times)))).toBeCloseTo(bound * v[0] ** 2 - f[5], 11);
});

test.each([
  ["no bound", question(descent(2.1), 5, {}, RELAXED)],
  ["any distance", question(descent(1), 3, { measure: "distance", initial: "function-gap" })],
  ["floating point", question(descent(1e30), 8)],
  ["not finite", question({ type: "gradient-descent", step: "1/(k - 2)^2" }, 5)],
])("it says %j and gives no number", (words, asked) => {
  expect(resultsOf(asked)[0]).toMatchObject({
    status: "uncertified",
    value: null,
    message: expect.stringContaining(words),
  });
});

test("what does not suit is said, and a rate can still be asked with no horizon", () => {
  expect(ask({ type: "gradient-descent", step: "line-search" }, 3).message).toContain("fixed beforehand");
  expect(ask({ type: "heavy-ball" }, 3, { mu: 0.1 }, { method: "optimal-steps" }).status).toBe("failed");
  expect(ask(descent(1), 3, { mu: 0.1 }, RELAXED).warnings[0]).toContain("tight");
  expect(ask({ type: "fixed-step", rows: [[1]] }, 3).warnings[0]).toContain("1 row");
  const { misfits } = planOf(prepare(question(descent(1), undefined, { mu: 0.1 }, { method: "lyapunov-rate" })));
  expect(misfits[PEP.method]).toBeUndefined();
});
