import { describe, expect, test } from "vitest";
import { type Family, freeSteps, pointOf, tableAt } from "../../analysis/design/family.ts";
import { evaluate } from "../../analysis/design/local.ts";
import { boundOver } from "../../analysis/design/relaxation.ts";
import { composedSchedules } from "../../analysis/design/schedules.ts";
import { exampleAt, potentialBound, potentialWeights, runOnExample } from "../../analysis/design/weakly-convex.ts";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";

const convex = (mu = 0, L = 1) => ({ class: { type: "smooth-convex", L, mu } });
const PLAIN = { ...convex(), algorithm: { type: "gradient-descent" } };
const GRADIENT = { ...convex(0.1), measure: "gradient-norm" };
const NONCONVEX = {
  class: { type: "smooth-nonconvex", L: 1 },
  measure: "gradient-norm",
  initial: "function-gap",
  iterate: "best",
};
const weakly = (rho: number, M: number, radius: number) => ({
  class: { type: "weakly-convex", rho, M },
  measure: "envelope-gradient",
  initial: "envelope-gap",
  radius,
});

const question = (problem: object, horizon?: number, params: object = {}, method = "optimal-steps") => ({
  problem: { kind: "analysis", ...problem, horizon },
  runs: [{ method, params }],
});
const ask = (...parts: Parameters<typeof question>) => resultsOf(question(...parts))[0];
const near = (list: number[], digits: number) => list.map((entry) => expect.closeTo(entry, digits));

function finish<Found>(work: Generator<unknown, Found>): Found {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

const USUAL = { steps: 2, q: 0, momentum: false, convex: true, measure: "function-gap", initial: "distance" };

test.each([
  {},
  { q: 0.2, measure: "distance" },
  { q: 0.1, initial: "function-gap", iterate: "best" },
  { q: 0.1, momentum: true, measure: "gradient-norm" },
  { convex: false, momentum: true, measure: "gradient-norm", initial: "function-gap", iterate: "best" },
])("a box's bound is below every point in it, and nears them as it shrinks: %j", (changes) => {
  const family = { ...USUAL, iterate: "last", ...changes } as Family;
  const scatter = (seed: number) => Array.from({ length: freeSteps(family) }, (_, k) => Math.sin(seed + 7 * k) ** 2);
  for (const [trial, width] of [1, 0.3, 0.1, 1e-3].entries()) {
    const lower = scatter(trial + 1).map((share) => 0.3 + 1.5 * share);
    const inside = [0, 1, 2, 3, 4, 5].map((i) =>
      finish(
        evaluate(
          family,
          scatter(11 * i + trial).map((share, k) => lower[k] + width * (i % 2 ? share : Math.round(share))),
        ),
      ),
    );
    const least = Math.min(...inside.map((point) => point?.value ?? NaN));
    const box = { lower, upper: lower.map((low) => low + width) };
    const bound = inside[0] && finish(boundOver(family, box, inside[0].scales));
    expect(bound ?? 0).toBeLessThanOrEqual(least * (1 + 1e-6));
    if (width < 0.01) expect(bound).toBeGreaterThan(0.98 * least);
  }
});

test("the search's coordinates give the table back", () => {
  const family = { ...USUAL, steps: 3, q: 0.3, momentum: true } as Family;
  const rows = [[1.2], [0.3, 1.7], [-0.1, 0.4, 2]];
  expect(tableAt(family, pointOf(family, rows)).flat()).toEqual(near(rows.flat(), 12));
});

describe("a closed gap", () => {
  test.each([
    ["the gradient", GRADIENT, 1, 0.1472533, [1.3837]],
    ["no momentum", PLAIN, 2, 0.06594598, [Math.SQRT2, 1.876768]],
    ["no convexity", NONCONVEX, 1, 0.7875254, [2 / Math.sqrt(3)]],
  ])("%s", (_, problem, horizon, truth, steps) => {
    const { status, value, x, metrics } = ask(problem, horizon, { startFrom: "gradient-descent" });
    expect({ status, value, x }).toEqual({ status: "certified", value: expect.closeTo(truth, 6), x: near(steps, 3) });
    const chain = [0.999 * Number(value), metrics.lowerBound, value, metrics.localValue, metrics.initialValue];
    expect(chain).toEqual(chain.toSorted((a, b) => Number(a) - Number(b)));
    const table = { ...problem, algorithm: { type: "fixed-step", rows: metrics.rows } };
    expect(ask(table, undefined, {}, "performance-estimation").value).toBeCloseTo(Number(value), 12);
    expect(Number(metrics.attained) / Number(value)).toBeCloseTo(1, 4);
  });

  test("holds only within the box, and says when a step is at its top", () => {
    const { value, warnings } = ask(PLAIN, 2, { upper: 1 });
    expect(value).toBeCloseTo(0.1, 7);
    expect(warnings[0]).toContain("top of the box");
  });
});

describe("an open gap", () => {
  test("is never called certified", () => {
    const { status, message, metrics } = ask(PLAIN, 3, { maxNodes: 1 });
    expect([status, metrics.nodes]).toEqual(["uncertified", 1]);
    expect(message).toContain("still open");
    expect(ask(GRADIENT, 4, { stages: 3 })).toMatchObject({
      status: "uncertified",
      warnings: [expect.stringContaining("left out")],
    });
  });

  test("is kept when the search is stopped", () => {
    const runner = new Runner(prepare(question(PLAIN, 2)).runs[0]);
    runner.advance(Infinity, 20);
    runner.halt();
    const { status, value, metrics } = runner.result();
    expect([status, value]).toEqual(["limit", expect.closeTo(0.06594598, 6)]);
    expect(metrics.lowerBound).toBeGreaterThan(0.03);
    expect(metrics.lowerBound).toBeLessThan(0.0659);
  });
});

describe("the local stage", () => {
  test("finds the optimized gradient method, in the problem's units", () => {
    const more = { ...convex(0, 4), radius: 3 };
    const [searched, exact] = [ask(more, 4, { stages: 2 }), ask(more, 4)];
    expect(searched.value).toBeCloseTo(Number(exact.value), 5);
    expect(searched.x).toEqual(near(exact.x as number[], 2));
    expect(searched.metrics.longestStep).toBeCloseTo(Number(exact.metrics.longestStep), 3);
  });

  test("finds ITEM, whose bound is 1/(1 + q A_N)", () => {
    const q = 0.1;
    let A = 0;
    for (let k = 0; k < 3; k++) A = ((1 + q) * A + 2 * (1 + Math.sqrt((1 + A) * (1 + q * A)))) / (1 - q) ** 2;
    expect(ask({ ...convex(q), measure: "distance" }, 3).value).toBeCloseTo(1 / (1 + q * A), 6);
  });

  test("has a shortest proof of 3N + 2 inequalities", () => {
    const { metrics } = ask(GRADIENT, 3, { proof: true });
    expect(metrics).toMatchObject({ inequalitiesUsed: 11, slackRank: 1, multiplierSum: expect.closeTo(2.37, 2) });
  });
});

test("a composed schedule has the worst case of its closed form", () => {
  expect(ask(PLAIN, 8, { stages: 1 }).value).toBeCloseTo(composedSchedules(8)[8].worstCase, 7);
  expect(composedSchedules(25)[25].worstCase).toBeCloseTo(0.00343609, 8);
});

test.each([
  [1, 4 / 14],
  [2 / Math.sqrt(3), (6 * Math.sqrt(3)) / (32 + 3 * Math.sqrt(3))],
])("without convexity, a real run with the step %d meets its bound", (h, truth) => {
  const [L, radius] = [5, 2];
  const algorithm = { type: "gradient-descent", step: h / L };
  const problem = { ...NONCONVEX, class: { type: "smooth-nonconvex", L }, radius, algorithm };
  const { value, metrics } = ask(problem, 4, {}, "performance-estimation");
  expect(Number(value) / (L * radius ** 2)).toBeCloseTo(truth, 6);
  // Past a step of 1, gradients of equal length must differ by the whole step, so they turn in a plane.
  expect(metrics.dimension).toBe(h > 1 ? 2 : 1);
  const { objective, start } = prepare({ problem: metrics.worstCase, runs: [{ method: "gradient-descent" }] }).problem;
  const [x, gradient] = [start.slice(), start.slice()];
  expect(objective.value(x)).toBeCloseTo(radius ** 2, 4);
  for (let k = 0; k <= 4; k++) {
    expect(objective.gradient(x, gradient)).toBeGreaterThanOrEqual(-1e-9);
    expect(Math.hypot(...gradient) ** 2 / Number(value)).toBeGreaterThan(1 - 1e-3);
    for (const i of x.keys()) x[i] -= (h / L) * gradient[i];
  }
});

describe("weakly convex functions", () => {
  test("the step and its bound scale with rho and M", () => {
    const { value, x, metrics } = ask(weakly(4, 3, 0.15), 5);
    expect([Number(value) / 9, 4 * Number(x[0])]).toEqual(near([0.039026, 0.00986714], 6));
    expect(Number(metrics.simpleBound) / 9).toBeCloseTo(0.2045176, 6);
  });

  test.each([0.03, 0.5, 4])("no step on a grid beats the best, with kappa = %d", (kappa) => {
    for (const N of [0, 1, 7]) {
      const grid = Array.from({ length: 500 }, (_, i) => potentialBound((i + 1) / 1000, N, kappa));
      expect(ask(weakly(1, 1, kappa), N).value).toBeLessThanOrEqual(Math.min(...grid) * (1 + 1e-12));
    }
  });

  test("every step on the example keeps within its allowance", () => {
    for (const start of [-2, -0.7, 0.05, 1.2, 1.9]) {
      const tried = Array.from({ length: 4001 }, (_, i) => i / 1000 - 2);
      const envelope = Math.min(...tried.map((y) => exampleAt(y).value + (y - start) ** 2));
      expect(exampleAt(start).envelope).toBeCloseTo(envelope, 5);
      for (const h of [0.01, 0.2, 0.5])
        for (const { spent, allowed } of runOnExample(start, h, potentialWeights(h, 20)))
          expect(spent).toBeLessThanOrEqual(allowed + 1e-12);
    }
  });
});

test.each([
  ["is empty", question(PLAIN, 2, { lower: 2, upper: 1 })],
  ['"function-gap"', question({ ...NONCONVEX, initial: "distance" }, 2)],
  ["any distance", question({ ...convex(), measure: "distance", initial: "function-gap" }, 2)],
  ['"envelope-gradient"', question({ ...weakly(1, 1, 1), measure: "distance" }, 2)],
])("it fails with %s", (words, asked) => {
  expect(resultsOf(asked)[0]).toMatchObject({ status: "failed", message: expect.stringContaining(words) });
});
