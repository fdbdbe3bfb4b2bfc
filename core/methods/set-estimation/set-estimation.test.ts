import { describe, expect, test } from "vitest";
import { worstCaseExperiment } from "../../experiment/conversions.ts";
import { refusalOf, resultsOf } from "../../experiment/experiments.testing.ts";
import { planOf, type QuestionPlan } from "../../experiment/plan.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";

const ask = (problem: object, params = {}, method = "performance-estimation") => ({
  problem: { kind: "analysis", ...problem },
  runs: [{ method, params }],
  stop: { tolerance: 0.02 },
});
const answer = (...parts: Parameters<typeof ask>) => resultsOf(ask(...parts))[0];

const onSet = (horizon: number, set = {}, more = {}, L = 1) => ({
  class: {
    type: "constrained",
    objective: { type: "smooth-convex", L },
    set: { type: "convex-set", diameter: 1, ...set },
    optimum: "boundary",
    ...more,
  },
  algorithm: { type: "frank-wolfe" },
  horizon,
});
const shared = (type: string, horizon: number, depth: number, more = {}) => ({
  class: { type: "feasibility", set: { type: "convex-set" }, depth },
  algorithm: { type },
  horizon,
  ...more,
});
const epismooth = (step: unknown, horizon: number, radius = 1, L = 1) => ({
  class: { type: "epismooth", L },
  algorithm: { type: "epismooth-gradient", step },
  horizon,
  radius,
});

/** The answer, and the ordinary run on the instance that it hands back. */
function replayed(problem: object, params = {}) {
  const result = answer(problem, params);
  const question = planOf(prepare(ask(problem))).problem as QuestionPlan;
  return { result, run: resultsOf(worstCaseExperiment(question, result.metrics))[0] };
}

describe("Frank-Wolfe", () => {
  test.each([
    ["any set", onSet(3, { diameter: 2 }, {}, 3)],
    ["a ball", onSet(2, { diameter: 2, smoothness: 1 }, {}, 3)],
  ])("an ordinary run on the worst case reaches its value, on %s", (_, problem) => {
    const { result, run } = replayed(problem, { maxNodes: 1, localStarts: 1 });
    expect(result.value).toBeGreaterThan(0.1);
    expect(Number(run.value) / Number(result.value)).toBeCloseTo(1, 4);
  });

  test("on any set it lies between the bounds of Lan and Jaggi", () => {
    const { status, value } = answer(onSet(4));
    expect(status).toBe("certified");
    expect(value).toBeGreaterThan(1 / 16);
    expect(value).toBeLessThan(2 / 6);
  });

  test("smoothness gains a constant factor at most, and the bracket is true wherever it is stopped", () => {
    const question = ask(onSet(1, { smoothness: 5 }));
    const [{ status, value }] = resultsOf(question);
    const plain = Number(answer(onSet(1)).value);
    expect(status).toBe("certified");
    expect(value).toBeLessThan(plain);
    expect(value).toBeGreaterThan(0.6 ** 2 * plain);
    for (const tick of [1, 5, 50]) {
      const runner = new Runner(prepare(question).runs[0]);
      runner.advance(Infinity, tick);
      runner.halt();
      const stopped = runner.result();
      expect(stopped).toMatchObject({ status: "limit", value: stopped.metrics.lowerBound });
      expect(stopped.value).toBeLessThanOrEqual(Number(value));
      expect(stopped.metrics.upperBound).toBeGreaterThan(Number(value));
    }
  });

  test("an open gap is reported as a bracket, with a narrower core for a strongly convex set", () => {
    const { status, message, metrics } = answer(onSet(1, { strongConvexity: 1 }), { maxNodes: 1, localStarts: 1 });
    expect([status, message]).toEqual(["uncertified", expect.stringContaining("between")]);
    expect(metrics.lowerBound).toBeLessThan(Number(metrics.model));
    expect(metrics.model).toBeLessThan(Number(metrics.upperBound));
  });

  test("weight left on the start has no bound", () => {
    expect(answer({ ...onSet(2), algorithm: { type: "frank-wolfe", step: 0.5 } })).toMatchObject({
      status: "uncertified",
      value: null,
    });
  });

  test("designed weights beat the usual steps, and have the worst case that is reported", () => {
    const table = { type: "generalized-frank-wolfe" };
    const { value, metrics } = answer({ ...onSet(2), algorithm: table }, {}, "optimal-steps");
    expect(value).toBeLessThan(0.95 * Number(answer(onSet(2)).value));
    const { result, run } = replayed({ ...onSet(2), algorithm: { ...table, vertexWeights: metrics.vertexWeights } });
    for (const again of [result, run]) expect(again.value).toBeCloseTo(Number(value), 5);
  });
});

describe("feasibility", () => {
  test("projections meet Table 2, and a run on the wedge ends that far from its apex", () => {
    const { result, run } = replayed(shared("alternating-projections", 2, 0.02, { radius: 2 }));
    expect(result.status).toBe("certified");
    expect(Number(result.value) / 4).toBeCloseTo(0.71849, 4);
    expect(Math.hypot(...(run.x as number[])) ** 2).toBeCloseTo(Number(result.value), 8);
  });

  test.each([0.3, 0.5, 1 / 3])("hyperplanes stop as Theorem 4.1 says at the depth %f", (depth) => {
    const result = answer(shared("separating-hyperplane", 12, depth, { measure: "stopping-time" }));
    expect(result).toMatchObject({ status: "certified", value: Math.floor(depth ** -2 + 1e-9) });
  });

  test.each([0.1, 0.3, 0.5])("the escape radius with the step %f has its closed form", (step) => {
    const algorithm = { type: "separating-hyperplane", step };
    const { status, value } = answer(shared("", 4, 0.3, { algorithm, measure: "escape-radius" }));
    expect(status).toBe("certified");
    expect(value).toBeCloseTo(Math.sqrt(0.09 + 4 * (0.6 * step - step ** 2)), 5);
  });

  test("a run of hyperplanes enters a ball in a straight line", () => {
    const problem = { kind: "feasibility", sets: [{ type: "lp-ball", p: 2, radius: 1 }], start: [3, 4] };
    const [result] = resultsOf({ problem, runs: [{ method: "separating-hyperplane", params: { step: 0.7 } }] });
    expect(result).toMatchObject({ status: "converged", iterations: 6, value: 0 });
  });
});

describe("epismooth functions", () => {
  test("at the step 1.5 a function beats both closed forms, and a run on it agrees", () => {
    const { result, run } = replayed(epismooth(0.75, 1, 0.5, 2));
    expect(result.status).toBe("certified");
    expect(result.metrics.ballPen).toBeCloseTo((1 - Math.sqrt(0.75)) / 2, 6);
    expect(result.value).toBeGreaterThan(
      1.1 * Math.max(Number(result.metrics.ballPen), Number(result.metrics.ballHuber)),
    );
    expect(run.value).toBeCloseTo(Number(result.value), 8);
  });

  test("a small radius gives the smooth worst case", () => {
    const { metrics } = answer(epismooth(1, 3, 0.01), { maxNodes: 1, localStarts: 1 });
    expect(metrics.localConstant).toBeCloseTo(1 / 14, 5);
  });

  test("a step that may leave the domain has no upper bound", () => {
    expect(answer(epismooth(2.5, 1), { localStarts: 1 })).toMatchObject({
      status: "uncertified",
      metrics: { upperBound: null },
    });
  });
});

describe("set interpolation", () => {
  const circle = [0, 1, 2.5, Math.PI, 5].map((t) => ({
    point: [7 + 2 * Math.cos(t), 2 * Math.sin(t)],
    normal: [3 * Math.cos(t), 3 * Math.sin(t)],
  }));
  const fit = (find: string, more = {}) =>
    resultsOf({
      problem: { kind: "set-data", boundary: circle, ...more },
      runs: [{ method: "set-interpolation", params: { find } }],
    })[0];

  test.each([
    ["smoothness", 0.5, {}],
    ["strong-convexity", 0.5, {}],
    ["diameter", 4, {}],
    ["diameter", 4, { set: { smoothness: 1 } }],
    ["depth", 1.5, { interior: [{ point: [7.5, 0] }] }],
    ["smoothness", 0.5, { interior: [{ point: [7.5, 0], depth: 1 }] }],
  ])("a circle's data have the %s %f", (find, value, more) => {
    expect(fit(find, more)).toMatchObject({ status: "converged", value: expect.closeTo(value, 5) });
  });

  test("a flat face has no strong convexity, and a corner no smoothness", () => {
    const face = [0, 1].map((x) => ({ point: [x, 0], normal: [0, 1] }));
    expect(fit("strong-convexity", { boundary: face })).toMatchObject({ status: "converged", value: 0 });
    expect(fit("smoothness", { boundary: face })).toMatchObject({ status: "converged", value: 0 });
    expect(fit("smoothness", { boundary: [...face, { point: [1, 0], normal: [1, 0] }] }).message).toContain("corner");
  });

  test("a normal that points inwards is named", () => {
    const { status, metrics } = fit("diameter", { boundary: circle.with(1, { ...circle[1], normal: [-1, -1] }) });
    expect(status).toBe("infeasible");
    expect(new Set((metrics.violated as number[][]).map(([first]) => first))).toEqual(new Set([2]));
  });
});

test.each([
  ["problem.class.set.smoothness", ask(onSet(2, { smoothness: 1 }))],
  ["problem.class.set.diameter", ask(onSet(2, { diameter: undefined }))],
  ["problem.class.depth", ask(onSet(2, {}, { optimum: "inside", depth: 0.6 }))],
  ["problem.algorithm.step", ask({ ...onSet(3), algorithm: { type: "frank-wolfe", step: [1, 0.5] } })],
  ["problem.class.objective.mu", ask(onSet(2, {}, { objective: { type: "smooth-convex", L: 1, mu: 1 } }))],
  ["problem.horizon", ask(onSet(150))],
  ["problem.radius", ask(epismooth(1, 1, 2))],
  [
    "problem.boundary.0.normal",
    { problem: { kind: "set-data", boundary: [{ point: [1], normal: [0] }] }, runs: [{ method: "set-interpolation" }] },
  ],
])("%s is refused when it makes no sense", (path, experiment) => {
  expect(refusalOf(() => prepare(experiment)).path).toBe(path);
});
