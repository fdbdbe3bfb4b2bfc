import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { KNOWN_METHODS } from "./known.ts";

const answer = (problem, params?) =>
  resultsOf({ problem: { kind: "analysis", ...problem }, runs: [{ method: "performance-estimation", params }] })[0];
const smooth = { type: "smooth-convex", L: 1 };
const typed = (terms, steps, rest = {}, text = {}) =>
  answer({ class: { type: "terms", terms }, algorithm: { type: "custom", steps, ...text }, horizon: 3, ...rest });
const near = (found, wanted, share = 2e-5) => expect(Math.abs(found / wanted - 1)).toBeLessThan(share);

/** Closed forms, and the values printed with the examples of the PEPit toolbox. */
const PUBLISHED = {
  "Gradient descent": 1 / 22,
  FISTA: 1 / 19,
  "Optimized gradient": 0.0767518,
  Subgradient: 2 / Math.sqrt(7),
  "Exact line search": (0.9 / 1.1) ** 4,
  "Descent on quadratics": 0.0649574,
  "Descent without convexity": 4 / 17,
  "Frank-Wolfe": 0.0782895,
  "Alternating projections": 0.0188677,
  Halpern: 4 / 81,
  "Krasnoselskii-Mann": 0.140625,
  "Proximal point": 0.9 ** 9 / 10,
  "Douglas-Rachford": 0.928771,
  "Davis-Yin": 0.475452,
  "Optimistic gradient": 0.0663141,
};

test.each(Object.entries(KNOWN_METHODS))("%s has its published worst case", (name, problem) => {
  const { status, value, warnings } = answer(problem);
  expect([status, warnings]).toEqual(["certified", []]);
  near(value, PUBLISHED[name]);
});

const momentum = (point) => ({ setup: ["v = zero"], steps: [`v = b*v - s*grad(f, ${point})`, "x = x + v"] });
const TWINS = [
  [{ type: "gradient-descent", step: 0.7 }, { steps: ["x = x - 0.7*grad(f, x)"] }],
  [
    { type: "heavy-ball", step: 0.4, momentum: 0.3 },
    { constants: { s: 0.4, b: 0.3 }, ...momentum("x") },
  ],
  [
    { type: "fast-gradient" },
    { constants: { s: "1/L", b: "(1 - sqrt(mu/L))/(1 + sqrt(mu/L))" }, ...momentum("x + b*v") },
  ],
  [
    { type: "triple-momentum" },
    { constants: { r: "1 - sqrt(mu/L)", s: "(1 + r)/L", b: "r^2/(2 - r)", c: "b/(1 + r)" }, ...momentum("x + c*v") },
  ],
  [{ type: "optimized-gradient" }, KNOWN_METHODS["Optimized gradient"].algorithm],
  [
    { type: "fixed-step", rows: [[1.5], [0.2, 1.7], [0, 0.3, 1], [0, 0, 0.1, 1.2]] },
    {
      constants: { now: [1.5, 1.7, 1, 1.2], last: [0, 0.2, 0.3, 0.1] },
      setup: ["d = zero"],
      steps: ["u = grad(f, x)", "x = x - (now[k+1]*u + last[k+1]*d)/L", "d = u"],
    },
  ],
];

describe.each(TWINS)("a typed copy of $type", ({ type, ...params }, { type: _, ...text }) => {
  const asked = { class: { type: "smooth-convex", L: 2, mu: 0.2 }, horizon: 4, radius: 3 };

  test.each(["function-gap", "distance", "gradient-norm"])(
    "has the same worst %s, and a function that reaches it",
    (measure) => {
      const ours = answer({ ...asked, measure, algorithm: { type: "custom", ...text } });
      near(ours.value, answer({ ...asked, measure, algorithm: { type, ...params } }).value);
      const [run] = resultsOf({
        problem: ours.metrics.worstCase,
        runs: [{ method: "custom", params: text }],
        stop: { iterations: 4, tolerance: 0 },
      });
      near(ours.metrics.lowerBound, ours.value, 1e-4);
      if (measure === "function-gap") near(run.value, ours.value, 2e-4);
      if (measure === "distance") near(Math.hypot(...run.x) ** 2, ours.value, 2e-4);
    },
  );

  test("takes the same steps", () => {
    const [ours, theirs] = resultsOf({
      problem: { kind: "minimize", objective: "x^2 + 0.1*y^2", start: [1, 2] },
      runs: [
        { method: "custom", params: text },
        { method: type, params },
      ],
      stop: { iterations: 4, tolerance: 0 },
    });
    for (const i of [0, 1]) expect(ours.x[i]).toBeCloseTo(theirs.x[i], 12);
  });
});

test("no run on a member of the classes ends above the bound", () => {
  const steps = ["y = x + b*(x - z)", "z = x", "x = prox(g, y - s*grad(f, y), s)"];
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      between(0.1, 1.9),
      between(0, 0.9),
      between(0.01, 1),
      between(0, 1),
      between(-3, 3),
      (s, b, bend, weight, from) => {
        const text = { constants: { s, b }, setup: ["z = x"] };
        const { value } = typed({ f: smooth, g: { type: "convex" } }, steps, {}, text);
        const best = Math.max(0, 1 - weight / bend);
        const [run] = resultsOf({
          problem: {
            kind: "composite",
            dimension: 1,
            smooth: `${bend}*(x - 1)^2/2`,
            first: { type: "l1", weight },
            start: [from],
          },
          runs: [{ method: "custom", params: { ...text, steps } }],
          stop: { iterations: 3, tolerance: 0 },
        });
        expect(run.value - (bend * (best - 1) ** 2) / 2 - weight * best).toBeLessThanOrEqual(
          value * (from - best) ** 2 + 1e-12,
        );
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test("names, the order of the terms and a repeated oracle call change nothing", () => {
  const g = { type: "convex" };
  const plain = typed({ f: smooth, g }, ["x = prox(g, x - grad(f, x), 1)"]);
  const other = typed({ rough: g, loss: smooth }, [
    "w = x - grad(loss, x)/2 - grad(loss, x)/2",
    "x = prox(rough, w, 1)/2 + prox(rough, w, 1)/2",
  ]);
  near(plain.value, 1 / 12);
  near(other.value, 1 / 12);
  near(typed({ f: smooth, C: { type: "convex-set" } }, ["x = project(C, x - grad(f, x))"]).value, 1 / 12);
  expect(other.metrics).toEqual(plain.metrics);
});

test.each([
  [
    "restricted-secant",
    { type: "restricted-secant", L: 1, mu: 0.3 },
    "x = x - mu*grad(f, x)",
    { measure: "distance" },
    0.91 ** 3,
  ],
  ["quadratic-growth", { type: "quadratic-growth", L: 2 }, "x = x - grad(f, x)/(2*L)", {}, 0.5],
  ["cocoercive", { type: "cocoercive", beta: 2 }, "x = x - 2*apply(f, x)", { measure: "distance" }, 1],
  [
    "an inexact gradient",
    { ...smooth, mu: 0.1 },
    "x = x - 2/(1.1 + 0.09)*inexact(grad(f, x), 0.1)",
    { initial: "function-gap" },
    (1.01 / 1.19) ** 6,
  ],
  ["a tiny answer", { ...smooth, mu: 0.8 }, "x = x - grad(f, x)", { measure: "distance", horizon: 8 }, 0.2 ** 16],
  ["a huge answer", smooth, "x = x - 5*grad(f, x)", { horizon: 10 }, 4 ** 20 / 2],
  ["large units", { ...smooth, L: 1e4 }, "x = x - grad(f, x)/L", { radius: 100 }, 1e8 / 14],
  ["a proximal step", { type: "convex" }, "x = prox(f, x, 50)", {}, 1 / 600],
  ["conjugate gradients", smooth, "x = search(f, x, grad(f, x), zero, 2*grad(f, x))", { horizon: 1 }, 1 / 8],
])("%s meets its closed form", (_, f, line, asked, wanted) => near(typed({ f }, [line], asked).value, wanted, 1e-4));

test.each([
  ["subgradients of any length", { f: { type: "convex" } }, "x = x - subgrad(f, x)", {}],
  ["no limit on the start", { f: smooth }, "x = x - grad(f, x)", { initial: "none" }],
  ["a flat start", { f: smooth }, "x = x - grad(f, x)", { initial: "function-gap", measure: "distance" }],
  ["a point outside its set", { f: smooth, C: { type: "convex-set" } }, "x = project(C, x) - grad(f, x)", {}],
  ["a term that is never stepped on", { f: smooth, g: { type: "convex" } }, "x = x - grad(f, x)", {}],
  ["an oracle on an unbounded set", { f: smooth, C: { type: "convex-set" } }, "x = lmo(C, grad(f, x))", {}],
])("%s is unbounded, in words", (_, terms, line, asked) => {
  const { status, value, message, warnings } = typed(terms, [line], asked);
  expect([status, value, warnings.length]).toEqual(["uncertified", null, 1]);
  expect(message).toMatch(/unbounded/);
});

test("a start outside its set does not spoil the best iterate", () => {
  const terms = { f: smooth, C: { type: "convex-set" } };
  near(typed(terms, ["x = project(C, x - grad(f, x))"], { iterate: "best" }).value, 1 / 12);
});

test("a bound from necessary conditions says so, and a large program can be held back", () => {
  expect(answer(KNOWN_METHODS["Douglas-Rachford"]).metrics.exact).toBe(false);
  expect(answer(KNOWN_METHODS.FISTA).metrics.exact).toBe(true);
  const held = answer({ ...KNOWN_METHODS.FISTA, horizon: 40 }, { askAbove: 2000 });
  expect([held.status, held.metrics.gramSize]).toEqual(["uncertified", 83]);
});

test.each([
  [["y = x", "x = 0.5*x - grad(f, y)", "z = grad(f, x)"], {}, /steps.2: line 3, column 13: a point is needed/],
  [["x = x - grad(g, x)"], {}, /line 1, column 9: unknown term "g"/],
  [["x = x - grad(f, x)/sqrt(norm2(grad(f, x)))"], {}, /can be run, but not analysed/],
  [["x = x - grad(f, x)"], { measure: "norm2(x - xStar)^2" }, /problem.measure: column 1: .* constant weights/],
  [["x = x - grad(f, x)"], { measure: "distanse" }, /problem.measure: .*distance/],
  [["x = x - grad(f, x)"], { horizon: 1e9 }, /problem.horizon: .* past the limit/],
  [["x = x - grad(f, x)"], { horizon: 1000 }, /problem.horizon: .* past the limit/],
  [["x = prox(f, x, 1 - k)"], {}, /column 16: expected a number above 0, and at k = 1/],
])("%j is refused", (steps, asked, message) => expect(() => typed({ f: smooth }, steps, asked)).toThrow(message));
