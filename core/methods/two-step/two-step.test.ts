import { describe, expect, test } from "vitest";
import { oneRun, type ProblemFields, resultOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import { randomBowl } from "../../functions/quadratics.testing.ts";
import { distance } from "../../linalg/vector.ts";
import type { Given } from "../../params.ts";
import { robustMomentum } from "./robust-momentum.ts";

const bowls = Array.from({ length: 25 }, (_, seed) => randomBowl(seed));
const pointAfter = (iterations: number, problem: ProblemFields, method: string, params: Given = {}) =>
  resultOf(problem, { method, params }, { iterations, tolerance: 0 }).x as number[];

type Bowl = (typeof bowls)[number];
type Triple = [step: number, momentum: number, extrapolation: number];

/** The recurrence as the paper prints it, with whole iterates in place of a running difference. */
function recurrence({ problem, gradient }: Bowl, steps: number, at: (k: number) => Triple, restart = Infinity) {
  let [x, previous] = [problem.start, problem.start];
  const ahead = (share: number) => x.map((entry, i) => entry + share * (entry - previous[i]));
  for (let k = 0; k < steps; k++) {
    const [step, momentum, extrapolation] = at(k % restart);
    const slope = gradient(ahead(extrapolation));
    [x, previous] = [ahead(momentum).map((entry, i) => entry - step * slope[i]), x];
    if ((k + 1) % restart === 0) x = previous = ahead(at(restart)[2]);
  }
  return x;
}

function nesterov(k: number): number {
  const t = [NaN, 1];
  for (let i = 1; i <= k; i++) t.push((1 + Math.sqrt(1 + 4 * t[i] ** 2)) / 2);
  return k === 0 ? 0 : (t[k] - 1) / t[k + 1];
}

type Rule = (k: number, L: number, r: number) => Triple;
const scheduled: Rule = (k, L) => [1 / L, nesterov(k), nesterov(k)];

test.each<[string, Given, Rule]>([
  ["gradient-descent", {}, (_, L) => [1 / L, 0, 0]],
  ["heavy-ball", {}, (_, L, r) => [4 / (1 + r) ** 2 / L, ((1 - r) / (1 + r)) ** 2, 0]],
  ["heavy-ball", { mu: 0 }, (_, L) => [1 / L, 0.5, 0]],
  ["heavy-ball", { step: "1/(L*(k + 1))", momentum: "k/(k + 3)" }, (k, L) => [1 / (L * (k + 1)), k / (k + 3), 0]],
  ["fast-gradient", {}, (_, L, r) => [1 / L, (1 - r) / (1 + r), (1 - r) / (1 + r)]],
  ["fast-gradient", { mu: 0 }, scheduled],
  ["fast-gradient", { restart: 1 }, scheduled],
  ["fast-gradient", { restart: 4 }, scheduled],
  ["fast-gradient", { restart: 5 }, scheduled],
  ["triple-momentum", {}, (_, L, r) => [(2 - r) / L, (1 - r) ** 2 / (1 + r), (1 - r) ** 2 / ((2 - r) * (1 + r))]],
])("%s with %j follows its recurrence", (method, params, rule) => {
  for (const bowl of bowls) {
    const at = (k: number) => rule(k, bowl.L, Math.sqrt(bowl.mu / bowl.L));
    const wanted = recurrence(bowl, 12, at, params.restart as number | undefined);
    expect(distance(pointAfter(12, bowl.problem, method, params), wanted)).toBeLessThan(1e-9);
  }
});

test.each<[string, Given]>([
  ["gradient-descent", {}],
  ["gradient-descent", { step: "2/(L + mu)" }],
  ["gradient-descent", { step: "1.99/L" }],
  ["gradient-descent", { step: "0.6/L", mu: 0 }],
  ["fast-gradient", {}],
  ["fast-gradient", { mu: 0 }],
  ["fast-gradient", { step: "0.3/L", momentum: "schedule" }],
])("the bound that is drawn for %s with %j holds at every step", (method, params) => {
  for (const { problem, least } of bowls) {
    const [prepared] = prepare(oneRun(problem, { method, params }, { iterations: 150, tolerance: 0 })).runs;
    const recorder = new TraceRecorder(prepared);
    new Runner(prepared, recorder).advance();
    const { value, bound } = recorder.take().columns;
    expect(bound).toHaveLength(151);
    expect(bound[150]).toBeLessThan(bound[0]);
    expect(value.findIndex((entry, k) => entry - least > bound[k] + 1e-12 * Math.abs(least))).toBe(-1);
  }
});

test.each<[string, Given, string]>([
  ["gradient-descent", { step: "2.1/L" }, "x^2 + 4y^2"],
  ["gradient-descent", { momentum: 0.9 }, "x^2 + 4y^2"],
  ["fast-gradient", { momentum: 0.99 }, "x^2 + 4y^2"],
  ["fast-gradient", { restart: 3 }, "x^2 + 4y^2"],
  ["gradient-descent", {}, "x^2 - 4y^2"],
  ["gradient-descent", {}, "x^4 + y^2"],
])("no bound is drawn for %s with %j on %s", (method, params, objective) => {
  const [prepared] = prepare(oneRun({ objective, start: [1, 1] }, { method, params })).runs;
  expect(new TraceRecorder(prepared).bound).toBeUndefined();
});

test.each<[string, Given]>([
  ["step", { momentum: 0.6, extrapolation: 0.2 }],
  ["extrapolation", { step: 0.15, momentum: 0.6 }],
  ["momentum", { step: 0.16, extrapolation: "momentum" }],
])("the shaded range of %s ends where runs begin to diverge", (name, others) => {
  const problem = { objective: "x^2/2 + 5y^2", start: [1, 1] };
  const [{ method, values, scope }] = prepare(oneRun(problem, { method: "heavy-ball", params: others })).runs;
  const end = method.covered?.(values, scope)[name]?.[1] ?? NaN;
  const statusAt = (share: number) =>
    resultOf(problem, { method: "heavy-ball", params: { ...others, [name]: share * end } }, { iterations: 1e5 }).status;
  expect([statusAt(0.98), statusAt(1.02)]).toEqual(["converged", "diverged"]);
});

test("parameters outside the theory run, with a warning", () => {
  const warningsOf = (params: Given) => resultOf({ objective: "x^2", start: [1] }, { params }).warnings;
  expect(warningsOf({ step: 1.4, momentum: 0.5 })).toEqual([]);
  expect(warningsOf({ step: 1.5, momentum: 0.5 })).toEqual([expect.stringContaining("may diverge")]);
  expect(warningsOf({ momentum: 1 })).toEqual([expect.stringContaining("momentum 1")]);
});

describe("robust momentum", () => {
  const [{ problem, L, mu, minimiser }] = bowls;
  const kappa = L / mu;
  const valuesOf = (method: string, params: Given) => prepare(oneRun(problem, { method, params })).runs[0].values;

  test.each([0, 0.25, 0.5, 1])("has the paper's coefficients and rate at a caution of %d", (caution) => {
    const rate = (1 - caution) * (1 - 1 / Math.sqrt(kappa)) + caution * (1 - 1 / kappa);
    expect(valuesOf("heavy-ball", robustMomentum(caution))).toMatchObject({
      step: expect.closeTo((kappa * (1 - rate) ** 2 * (1 + rate)) / L, 10),
      momentum: expect.closeTo((kappa * rate ** 3) / (kappa - 1), 10),
      extrapolation: expect.closeTo(rate ** 3 / ((kappa - 1) * (1 - rate) ** 2 * (1 + rate)), 8),
    });
    const steps = Math.ceil(Math.log(1e-9) / Math.log(rate));
    expect(distance(pointAfter(steps, problem, "heavy-ball", robustMomentum(caution)), minimiser)).toBeLessThan(1e-7);
  });
});

describe("on a box", () => {
  const set = { type: "box", lower: 0, upper: 1 } as const;

  test.each(["gradient-descent", "heavy-ball", "fast-gradient", "triple-momentum"])("%s finds the corner", (method) => {
    const result = resultOf({ objective: "(x - 3)^2 + 4(y - 0.5)^2 + 2(z + 1)^2", set, start: [0, 0, 1] }, { method });
    expect(result).toMatchObject({ status: "converged", x: [1, expect.closeTo(0.5, 7), 0] });
  });

  test("a step that overshoots into a wall has not converged", () => {
    const result = resultOf({ objective: "(x - 0.1)^2", set, start: [1] }, { params: { step: 0.9 } });
    expect(result).toMatchObject({ status: "converged", x: [expect.closeTo(0.1, 7)] });
  });
});
