import { describe, expect, test } from "vitest";
import { refusalOf, resultsOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import { listOfDraws, matrixOfDraws } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";

const disc = (center: number[]) => ({ type: "indicator", set: { type: "lp-ball", p: 2, radius: 1, center } });
const l1 = { type: "l1", weight: 0.3 };
const solve = (terms: object, method: string, params = {}, stop = {}) =>
  resultsOf({ problem: { kind: "composite", ...terms }, runs: [{ method, params }], stop })[0];

function drawn(seed: number, method: string) {
  const { normal } = seededRandom(seed);
  const fit = { type: "least-squares", A: matrixOfDraws(6, 4, normal), b: listOfDraws(6, normal) };
  const [start, K] = [listOfDraws(4, normal), matrixOfDraws(3, 4, normal)];
  const box = { type: "indicator", set: { type: "box", lower: -0.3, upper: 0.4 } };
  if (method === "forward-backward" || method === "douglas-rachford") return { smooth: fit, first: l1, start };
  if (method === "three-operator") return { smooth: fit, first: l1, second: box, start };
  if (method === "primal-dual-douglas-rachford")
    return { first: fit, blocks: [{ function: l1, K, smoothing: 0.1 }, { function: box }], start };
  return { first: fit, blocks: [{ function: l1, K }, { function: box }], start };
}

const LOOPED = [
  "forward-backward",
  "douglas-rachford",
  "three-operator",
  "primal-dual",
  "split-douglas-rachford",
  "primal-dual-douglas-rachford",
];

describe.each(LOOPED)("%s", (method) => {
  test.each([false, true])(
    "keeps its Lyapunov function just inside the limit of inertia (alternate: %s)",
    (alternate) => {
      for (let seed = 1; seed <= 4; seed++) {
        const params = { alternate, relaxation: 0.3 * seed };
        const limit = solve(drawn(seed, method), method, params, { iterations: 0 }).metrics.inertiaLimit as number;
        const monitor = alternate ? "even-steps" : "energy";
        const { warnings, metrics } = solve(
          drawn(seed, method),
          method,
          { ...params, monitor, inertia: 0.99 * limit },
          { iterations: 150 },
        );
        expect(limit).toBeGreaterThan(0);
        expect(warnings).toEqual([]);
        expect(metrics.lyapunovExcess).toBeLessThan(1e-9);
      }
    },
  );

  test("finds what projective splitting finds", () => {
    const [ours, other] = [method, "projective-splitting"].map((id) =>
      solve(drawn(5, method), id, {}, { iterations: 50_000, tolerance: 1e-10 }),
    );
    expect(ours.status).toBe("converged");
    expect(ours.x).toEqual(other.x.map((entry) => expect.closeTo(entry as number, 6)));
  });
});

test("an anchored state never gets further from a solution than the start or the anchor is", () => {
  const terms = { smooth: "(x + 2y - 5)^2/2", start: [7, 4] };
  for (const iterations of [1, 2, 5, 40]) {
    const [x, y] = solve(terms, "forward-backward", { anchor: "min(3/4,1/(k+1))" }, { iterations }).x as number[];
    expect(Math.hypot(x - 5, y)).toBeLessThanOrEqual(5);
    // The direction that the objective ignores is only scaled.
    expect(2 * x - y).toBeCloseTo(10 / (4 * iterations), 10);
  }
});

test("projective splitting stays under its pointwise and ergodic bounds", () => {
  for (const [seed, params] of [
    {},
    { inertia: 0.2, coupling: 0.8 },
    { inertia: 0.5, relaxation: 0.34, coupling: -1 },
  ].entries()) {
    const runs = [{ method: "projective-splitting", params: { ...params, certify: true } }];
    const [prepared] = prepare({
      problem: { kind: "composite", ...drawn(seed + 1, "forward-backward") },
      runs,
      stop: { iterations: 200 },
    }).runs;
    const recorder = new TraceRecorder(prepared);
    expect(new Runner(prepared, recorder).result().warnings).toEqual([]);
    const { ergodic, ergodicBound, residual, pointwiseBound } = recorder.take().columns;
    for (let k = 1; k < ergodic.length; k++) {
      expect(ergodic[k]).toBeLessThanOrEqual(ergodicBound[k]);
      expect(Math.min(...residual.subarray(1, k + 1))).toBeLessThanOrEqual(pointwiseBound[k]);
    }
  }
});

test.each([
  ["douglas-rachford", {}],
  ["douglas-rachford", { stopRule: "relative-change" }],
  ["primal-dual", {}],
  ["projective-splitting", {}],
])("%s %j ends with the distance between sets that do not meet", (method, params) => {
  const terms = { first: disc([0, 0]), second: disc([3, 4]), start: [1, -2] };
  const { status, message, metrics } = solve(terms, method, params, { iterations: 2000, tolerance: 1e-3 });
  expect(status).toBe("limit");
  expect(message).toContain("they are 3 apart");
  expect(metrics.setDistance).toBeCloseTo(3, 8);
});

test("sets that only touch, or cross at a small angle, are not said to be apart", () => {
  const line = (slope: number) => ({ type: "indicator", set: { type: "affine", A: [[slope, 1]], b: [slope] } });
  for (const terms of [
    { first: disc([0, 1]), second: disc([2, 1]) },
    { first: line(0), second: line(1e-4) },
  ])
    expect(solve({ ...terms, start: [3, 3] }, "douglas-rachford", {}, { iterations: 5 }).metrics).not.toHaveProperty(
      "setDistance",
    );
});

test("the minimum-fuel control burns what the continuous problem does, nearly", () => {
  const runs = [{ method: "primal-dual", params: { step: 1, dualStep: [0.5, 0.01] } }];
  const [{ value }] = resultsOf({
    problem: { preset: "minimum-fuel", intervals: 20 },
    runs,
    stop: { iterations: 30_000 },
  });
  expect((value as number) / 4).toBeCloseTo(5 - Math.sqrt(10), 1);
});

test.each([
  [
    { smooth: { type: "least-squares", b: [1, 2] }, first: { type: "least-squares", b: [1, 2, 3] } },
    "problem.first",
    /3 variables.*2 variables/,
  ],
  [{ smooth: { type: "least-squares", b: [1, 2] }, second: l1, K: [[1, 2, 3]] }, "problem.K", /3 columns.*2 variables/],
  [{ second: { type: "least-squares", b: [1, 2] }, K: [[1, 2, 3]] }, "problem.second", /2 variables.*1 row/],
  [{ blocks: [{ function: l1 }], second: l1, dimension: 2 }, "problem.blocks", /one or the other/],
  [{ second: l1, dimension: 2, dualStart: [1] }, "problem.dualStart", /1 entries.*2 dual/],
])("terms that disagree are refused: %#", (terms, path, reason) => {
  expect(refusalOf(() => solve(terms, "primal-dual"))).toMatchObject({ path, reason: expect.stringMatching(reason) });
});

test.each([
  [{ first: "abs(x - 1)", start: [0] }, "douglas-rachford", /kink.*Nelder-Mead/],
  [{ first: { type: "sum", terms: [l1, "x^2"] }, start: [0] }, "douglas-rachford", /Primal-dual/],
  [{ second: l1, K: [[1, 2]] }, "three-operator", /primal-dual/],
  [{ first: l1, second: l1, dimension: 1 }, "proximal-newton", /splitting methods/],
])("a method that cannot take a term says which can: %#", (terms, method, words) => {
  expect(solve(terms, method)).toMatchObject({ status: "failed", message: expect.stringMatching(words) });
});

test("a plain problem's set and l1 term become proximal terms", () => {
  const objective = { type: "sum", terms: ["(x - 3)^2/2 + (y - 0.2)^2/2", l1] };
  const runs = [{ method: "forward-backward" }, { method: "douglas-rachford" }];
  for (const { x } of resultsOf({
    problem: { kind: "minimize", objective, set: { type: "box", lower: -1, upper: 2 } },
    runs,
  }))
    expect(x).toEqual([expect.closeTo(2, 7), expect.closeTo(0, 7)]);
});
