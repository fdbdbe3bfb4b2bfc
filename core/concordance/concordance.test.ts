import { describe, expect, test } from "vitest";
import { columnsOf, type ProblemFields, refusalOf, resultOf, resultsOf } from "../experiment/experiments.testing.ts";
import { prepare } from "../experiment/prepare.ts";
import { hessianOf } from "../functions/hessian.ts";
import { draftFunction, type FunctionSpec } from "../functions/index.ts";
import { LOSSES } from "../functions/losses.ts";
import { dot, shifted, zeros } from "../linalg/vector.ts";
import { samplesOf } from "../problems/presets/self-concordant.ts";
import { seededRandom } from "../random.ts";
import { envelopesAlong } from "./envelopes.ts";
import { concordanceOf } from "./order.ts";
import { envelopeAt, fullStepThreshold, omega, safeStep } from "./safe-step.ts";

const ORDERS = [2, 2.3, 8 / 3, 3, 3.5, 4, 6];

test.each(ORDERS)("omega at the order %f is the Hessian's growth, integrated twice", (nu) => {
  for (const t of [-3, -0.4, -0.01, 0, 1e-5, 0.019, 0.021, 0.6]) {
    const growth = (u: number) => (nu === 2 ? Math.exp(u) : (1 - u) ** (-2 / (nu - 2)));
    let sum = 0;
    for (let i = 0.5; i < 4000; i++) sum += ((1 - i / 4000) * growth((t * i) / 4000)) / 4000;
    expect(omega(nu, t) / sum).toBeCloseTo(1, 5);
  }
});

test.each(ORDERS)("the safe step at the order %f is the lowest point of the envelope", (nu) => {
  const step = safeStep(nu, 1.3, 2, 1.7);
  const heights = [0.99, 1, 1.01].map((share) => envelopeAt(nu, share * step, 1.3, 2, 1.7));
  expect(Math.min(...heights)).toBe(heights[1]);
});

test("the threshold between the orders is the paper's", () =>
  expect(fullStepThreshold(8 / 3, true)).toBeCloseTo(0.42565, 5));

test.each(Object.entries(LOSSES))("the loss %s has its derivatives and its constants", (name, make) => {
  const { value, slope, bend, M, nu } = make(name === "power" ? 1.5 : 2, 0.3);
  const rate = (f: (t: number) => number, t: number) => (f(t + 1e-6) - f(t - 1e-6)) / 2e-6;
  const needed = [-2, -0.9, -0.5, -0.1, 0.05, 0.3, 0.7, 0.95, 1.5, 3]
    .filter((t) => Number.isFinite(value(t)))
    .map((t) => {
      expect(Math.abs(rate(value, t) - slope(t))).toBeLessThan(1e-6 * (1 + Math.abs(slope(t))));
      expect(Math.abs(rate(slope, t) - bend(t))).toBeLessThan(1e-6 * (1 + bend(t)));
      return Math.abs(rate(bend, t)) / bend(t) ** (nu / 2);
    });
  expect(Math.max(...needed)).toBeLessThan(M * (1 + 1e-6));
  expect(Math.max(...needed)).toBeGreaterThan(M / 2);
});

function objectives(seed: number): Record<string, [FunctionSpec, number]> {
  const random = seededRandom(seed);
  const { A, y } = samplesOf(random, 9, 3);
  const wide = A.map((row, i) => row.map((entry) => entry * (1 + i / 3)));
  const positive = wide.map((row) => row.map(Math.abs));
  const barrier: FunctionSpec = { type: "loss-sum", loss: "log", A: positive, weight: 0.01 };
  return {
    logistic: [{ type: "logistic", A: wide, y, ridge: 0.1 }, 3],
    multinomial: [
      { type: "multinomial-logistic", A: wide, y: samplesOf(random, 9, 3, 3).y.with(0, 1).with(1, 2).with(2, 3) },
      9,
    ],
    dwd: [
      { type: "dwd", A: A.map((row) => row.map((entry) => entry / 20)), y: y.map(() => 1), power: 2, slackCost: 0.1 },
      13,
    ],
    balancing: [{ type: "matrix-balancing", A: positive.slice(0, 3) }, 3],
    barrier: [barrier, 3],
    mixed: [
      { type: "sum", terms: [barrier, { type: "loss-sum", loss: "exponential", A: wide }, "x^2 + y^2 + z^2"] },
      3,
    ],
  };
}

test.each(Object.keys(objectives(1)))("%s has exact derivatives, and stays between its envelopes", (name) => {
  for (let seed = 1; seed <= 10; seed++) {
    const [spec, size] = objectives(seed)[name];
    const f = draftFunction(spec, "", {}).bind(size);
    const { uniform, normal } = seededRandom(seed);
    const [x, p] = [zeros(size).map(() => 0.5 + uniform()), zeros(size).map(normal)];
    const [ahead, behind, here, hessian] = [zeros(size), zeros(size), zeros(size), zeros(size * size)];
    const change = f.gradient(shifted(x, 1e-5, p), ahead) - f.gradient(shifted(x, -1e-5, p), behind);
    f.gradient(x, here);
    expect(change / 2e-5).toBeCloseTo(dot(here, p), 5);
    hessianOf(f, x, hessian);
    for (let i = 0; i < size; i++)
      expect(dot(hessian.subarray(i * size, (i + 1) * size), p)).toBeCloseTo((ahead[i] - behind[i]) / 2e-5, 4);

    const { changes, bounds } = envelopesAlong(f, x, p, concordanceOf(f), 0.1, 1);
    for (const [i, each] of changes.entries()) {
      expect(each).toBeLessThanOrEqual(Number(bounds?.upper[i]) + 1e-12);
      expect(each).toBeGreaterThanOrEqual(Number(bounds?.lower[i]) - 1e-12);
    }
  }
});

describe.each([1, 2, 3, 4])("on logistic problem %i", (seed) => {
  const objective = { type: "logistic" as const, ...samplesOf(seededRandom(seed), 30, 4), ridge: 0.05 };

  test.each(["exact", "bfgs", "lbfgs"])("a damped step with the %s Hessian never raises F", (hessian) => {
    const terms = [objective, { type: "l1" as const, weight: 0.02 }];
    const { value } = columnsOf(
      { objective: { type: "sum", terms }, start: [9, -9, 9, 9] },
      "proximal-newton",
      { hessian },
      25,
    );
    expect(value.length).toBe(26);
    for (let k = 1; k < value.length; k++) expect(value[k]).toBeLessThanOrEqual(value[k - 1] + 1e-15);
  });

  test.each([
    ["monotonic-frank-wolfe", {}, { type: "lp-ball", p: 1, radius: 2 }, "bound"],
    ["frank-wolfe", { step: "backtracking" }, { type: "lp-ball", p: 2, radius: 0.5 }, "bound"],
    ["frank-wolfe", { step: "backtracking" }, { type: "lp-ball", p: 2, radius: 20 }, "bound"],
    ["away-frank-wolfe", { step: "backtracking" }, { type: "simplex" }, "bound"],
    ["local-frank-wolfe", {}, { type: "simplex" }, "errorBound"],
  ])("%s %j on %j keeps its bound", (method, params, set, name) => {
    const problem = { objective, set } as ProblemFields;
    const least = Number(resultOf(problem, { method: "proximal-newton" }).value);
    const columns = columnsOf(problem, method, params, 100);
    const checked = [...columns[name].entries()].filter(([, bound]) => !Number.isNaN(bound));
    expect(checked.length).toBeGreaterThan(50);
    for (const [k, bound] of checked) expect(columns.value[k] - least).toBeLessThanOrEqual(bound + 1e-12);
  });
});

describe("awkward problems", () => {
  const newton = { method: "newton" };

  test("a formula has no M, and a line search needs none", () => {
    const problem = { objective: "100(y - x^2)^2 + (1 - x)^2", start: [0, 1] };
    expect(resultOf(problem, newton)).toMatchObject({
      status: "failed",
      message: expect.stringContaining("constant M"),
    });
    const { x, warnings } = resultOf(problem, { ...newton, params: { step: "armijo" } });
    expect(x).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
    expect(warnings.join()).toContain("negative eigenvalue");
  });

  test("separable classes, a repeated column and a slope with no curvature are each explained", () => {
    const separable = { type: "logistic" as const, A: [[1], [-2]], y: [1, 0] };
    expect(resultOf({ objective: separable }, newton).warnings.join()).toContain("separable");
    const twice = resultOf(
      {
        objective: {
          type: "least-squares",
          A: [
            [1, 1],
            [2, 2],
          ],
          b: [2, 4],
        },
      },
      newton,
    );
    expect(twice.x).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
    expect(twice.warnings.join()).toContain("singular");
    expect(resultOf({ objective: "x^2 + y", start: [1, 1] }, newton)).toMatchObject({
      status: "failed",
      message: expect.stringContaining("no curvature"),
    });
  });

  test("a composite problem is solved by shrinking, and only by a proximal method", () => {
    const problem = {
      kind: "composite",
      smooth: { type: "least-squares", b: [3, -0.2] },
      first: { type: "l1", weight: 1 },
    };
    const methods = [
      "proximal-newton",
      "accelerated-proximal-gradient",
      "barzilai-borwein",
      "gradient-descent",
      "newton",
    ];
    const results = resultsOf({ problem, runs: methods.map((method) => ({ method })) });
    for (const { x } of results.slice(0, 3)) expect(x).toEqual([expect.closeTo(2, 7), 0]);
    expect(results.slice(3).map(({ status }) => status)).toEqual(["failed", "failed"]);
    expect(refusalOf(() => prepare({ problem: { ...problem, smooth: "x +" }, runs: [newton] })).path).toBe(
      "problem.smooth",
    );
  });
});
