import { expect, test } from "vitest";
import { resultOf, resultsOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";

const question = (mu, horizon, algorithm = {}, more = {}, params = {}) => ({
  problem: {
    kind: "analysis",
    class: { type: "smooth-convex", L: 1, mu },
    algorithm: { type: "nonlinear-cg", ...algorithm },
    horizon,
    initial: "function-gap",
    ...more,
  },
  runs: [{ method: "performance-estimation", params }],
});
const answer = (...parts) => resultsOf(question(...parts))[0];

function expectReplay({ metrics }, iterations, params = {}) {
  const run = { method: "nonlinear-cg", params: { ...params, direction: metrics.direction } };
  expect(resultOf(metrics.worstCase, run, { iterations, tolerance: 0 }).value / metrics.lowerBound).toBeCloseTo(1, 4);
}

test("one step from the worst direction meets Theorem 3.4, at any scale", () => {
  const result = answer(
    0.5,
    1,
    { directionRatio: 1.125 },
    { class: { type: "smooth-convex", L: 8, mu: 4 }, radius: 3 },
  );
  expect(result.status).toBe("certified");
  expect(result.value).toBeCloseTo(9 * 0.36, 5);
  expect(result.metrics.lowerBound).toBeCloseTo(9 * 0.36, 4);
  expectReplay(result, 1);
});

test("the search finds Example 3.1 and certifies it", () => {
  const result = answer(0.5, 2, { directionRatio: 1.125 });
  expect(result.status).toBe("certified");
  expect(result.metrics.lowerBound).toBeCloseTo(0.056104, 6);
  expect(result.metrics.upperBound).toBeLessThan(1.002 * 0.056104);
  expectReplay(result, 2);
});

test("restarting at every step is steepest descent", () => {
  expect(answer(0.1, 3, { restart: 1 }).metrics.lowerBound).toBeCloseTo((9 / 11) ** 6, 5);
});

test("the slack does not pass for a worst case when q is near 1", () => {
  const { value, metrics } = answer(0.95, 2);
  expect(metrics.lowerBound / value).toBeCloseTo(1, 3);
  expect(value).toBeLessThan(0.95 * metrics.closedForm);
});

test("a function is found where the relaxation's own step lengths fit none", () => {
  const { value, metrics } = answer(0.02, 3, { directionRatio: 13.005 });
  expect(1 - metrics.lowerBound / value).toBeLessThan(7e-3);
});

test("too few nodes leave a bracket and no certificate", () => {
  const result = answer(0.3, 3, { variant: "dai-yuan" }, {}, { maxNodes: 3 });
  expect([result.status, result.metrics.nodes]).toEqual(["uncertified", 3]);
  expect(result.message).toMatch(/lies between/);
  expectReplay(result, 3, { variant: "fletcher-reeves" });
});

test("the bracket holds the worst case wherever the search is stopped", () => {
  const worst = answer(0.5, 2).metrics.lowerBound;
  const runner = new Runner(prepare(question(0.5, 2)).runs[0]);
  for (let tick = 0; !runner.advance(Infinity, tick); tick++) {
    const { lowerBound, upperBound } = runner.run.metrics();
    expect(lowerBound).toBeLessThanOrEqual(worst);
    expect(upperBound).toBeGreaterThanOrEqual(worst);
  }
  // Theorem 3.5 as printed would allow only 1/81.
  expect(worst).toBeGreaterThan(0.02);
});

test.each([
  ["fletcher-reeves", 1 + (9 * 0.81) / 0.4],
  ["polak-ribiere", 1.21 / 0.4],
  ["steepest", 1],
])("the direction ratio of %s is the lemma's, and the scan's", (variant, ratio) => {
  const { status, value, metrics } = answer(0.1, 3, { variant }, { measure: "direction-ratio" });
  expect(status).toBe("certified");
  expect(value).toBeCloseTo(ratio, 10);
  expect(metrics.scanned).toBeCloseTo(ratio, 7);
});

test.each([
  [question(0, 2), /mu above 0/],
  [question(0.1, 5), /1 to 4 steps/],
  [question(0.1, 2, {}, { initial: "distance" }), /set initial/],
  [question(0.1, 2, {}, { measure: "distance" }), /measures/],
])("a question outside the theory fails with its reason", (experiment, reason) => {
  const [{ status, message }] = resultsOf(experiment);
  expect(status).toBe("failed");
  expect(message).toMatch(reason);
});
