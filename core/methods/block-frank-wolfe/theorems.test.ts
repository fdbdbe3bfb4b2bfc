import { expect, test } from "vitest";
import { oneRun } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import { listOfDraws, matrixOfDraws, product } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";
import type { BlockValues } from "./params.ts";
import { surveyOf } from "./survey.ts";

const SEEDS = listOfDraws(40, (i) => i + 1);
const LENGTH = 90;
const SLACK = 1e-9;
const rho = (a: number, b: number) => (a >= b ? a - b / 2 : (a * a) / (2 * b));
const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

const SCHEDULES = [
  {},
  { schedule: "cyclic" },
  { schedule: "cyclic", blockSize: 3 },
  { schedule: "permuted" },
  { schedule: "lazy", period: 4 },
  { schedule: "lazy", period: 6, blockSize: 1, expensive: [1, 2] },
  { schedule: "random", period: 5 },
  { schedule: [[1], [2, 3], [1], [], [4, 1]] },
];

/** A quadratic on four boxes in the plane. A convex one is 0 at a point inside them, which is its least value. */
function drawn(seed: number, convex: boolean, params: object = {}) {
  const { normal, uniform } = seededRandom(seed);
  const root = matrixOfDraws(8, 8, normal);
  const Q = matrixOfDraws(8, 8, (i, j) => (convex ? product(root[i], root[j]) : root[i][j] + root[j][i]));
  const sides = listOfDraws(4, () => 0.2 + 2 * uniform());
  const best = listOfDraws(8, (i) => sides[i >> 1] * (2 * uniform() - 1));
  const c = Q.map((row) => -product(row, best));
  const blocks = sides.map((side) => ({ dimension: 2, set: { type: "box" as const, lower: -side, upper: side } }));
  const [prepared] = prepare(
    oneRun(
      { objective: { type: "quadratic", Q, c, constant: -product(c, best) / 2 }, set: { type: "product", blocks } },
      { method: "block-frank-wolfe", params: { ...SCHEDULES[seed % SCHEDULES.length], ...params } },
      { iterations: LENGTH, tolerance: 0 },
    ),
  ).runs;
  const { problem, scope } = prepared;
  if (problem.kind !== "minimize") throw new Error("expected a function to minimise");
  const values = prepared.values as BlockValues;
  const survey = surveyOf({ problem, scope, values, seed, lastIteration: LENGTH }, LENGTH);
  const recorder = new TraceRecorder(prepared);
  const result = new Runner(prepared, recorder).result();
  const L = problem.curvature()?.L ?? NaN;
  const squaredDiameter = sum(sides.map((side) => 8 * side * side));
  return { ...survey, K: survey.window, L, squaredDiameter, result, ...recorder.take() };
}

test.each([
  ["Lemma 2.4, with the short step", true, 1],
  ["Lemma 3.2, without convexity", false, 0.5],
])("%s: a window gains what its gaps promise", (_, convex, share) => {
  for (const seed of SEEDS) {
    const { turns, extraGaps, K, L, squaredDiameter } = drawn(seed, convex);
    expect(turns).toHaveLength(LENGTH);
    for (let t = 0; t + K < LENGTH; t++) {
      const promised = share * rho(sum(turns[t].gaps) + extraGaps[t], K * L * squaredDiameter);
      expect(turns[t].value - turns[t + K].value).toBeGreaterThanOrEqual(promised - SLACK);
    }
  }
});

test("the extra gap is that of the blocks which move again", () => {
  for (const seed of [8, 9]) expect(Math.max(...drawn(seed, true).extraGaps)).toBe(0);
  const { turns, extraGaps } = drawn(4, true);
  expect(extraGaps[0]).toBeCloseTo(sum([1, 2, 3].map((k) => sum(turns[k].gaps.slice(0, 3)))), 10);
});

test("a short step gains L/2 times its squared length", () => {
  for (const seed of SEEDS) {
    const { columns, points, L } = drawn(seed, seed > 20);
    for (let t = 0; t < LENGTH; t++) {
      const squared = sum(listOfDraws(8, (i) => (points.x[8 * t + i] - points.x[8 * t + 8 + i]) ** 2));
      expect(columns.value[t] - columns.value[t + 1]).toBeGreaterThanOrEqual((L * squared) / 2 - SLACK);
    }
  }
});

test("Corollary 2.8 holds with its extra gaps, and so does the curve that is drawn", () => {
  for (const seed of SEEDS) {
    const { turns, extraGaps, K, L, squaredDiameter, columns } = drawn(seed, true);
    const [b, first] = [K * L * squaredDiameter, turns[K].value];
    expect(first).toBeLessThanOrEqual(b / 2 - extraGaps[0] + SLACK);
    for (let n = 2, credit = 0; n * K < LENGTH; n++) {
      const share = extraGaps[(n - 1) * K] / first;
      credit += 2 * share + share ** 2;
      expect(turns[n * K].value).toBeLessThanOrEqual((2 * b) / (n - 1 + (2 * b) / first + credit) + SLACK);
    }
    for (let t = K; t <= LENGTH; t++) expect(columns.value[t]).toBeLessThanOrEqual(columns.bound[t]);
  }
});

test("Theorem 2.5 and Corollary 2.6: backtracking descends at its rate, with few rejections and calls", () => {
  for (const seed of SEEDS) {
    const [first, shrink, growth] = [10 ** ((seed % 5) - 2), seed % 3 ? 0.9 : 0.5, seed % 2 ? 2 : 3];
    const params = { step: "interpolation-backtracking", L: first, shrink, growth };
    const { turns, extraGaps, K, L, squaredDiameter, columns, result } = drawn(seed, true, params);
    const ceiling = Math.max(shrink * first, growth * L);
    const b = K * ceiling * squaredDiameter;
    for (let t = 0; t + K < LENGTH; t++) {
      const promised = rho(turns[t].value + extraGaps[t], b);
      expect(turns[t].value - turns[t + K].value).toBeGreaterThanOrEqual(promised - SLACK);
    }
    for (let t = 1; t <= LENGTH; t++) {
      expect(columns.value[t]).toBeLessThanOrEqual(columns.value[t - 1] + SLACK);
      expect(columns.curvature[t]).toBeLessThanOrEqual(ceiling * (1 + SLACK));
      const allowed = Math.ceil(Math.log((shrink ** -t * L) / first) / Math.log(growth));
      expect(columns.rejections[t]).toBeLessThanOrEqual(Math.max(0, allowed));
      if (t >= K) expect(columns.value[t]).toBeLessThanOrEqual(columns.bound[t]);
    }
    expect(result.evaluations.gradient).toBe(LENGTH + 1 + Number(result.metrics.rejections));
    const repeats = seed % SCHEDULES.length > 2;
    if (!repeats)
      expect(result.metrics.lmoCalls).toBeLessThanOrEqual((2 * 4 * b) / Math.max(Number(result.value), SLACK));
  }
});

test("Theorem 3.3: without convexity the mean gap falls, and the least stays under the curve that is drawn", () => {
  for (const seed of SEEDS) {
    const { turns, extraGaps, K, L, squaredDiameter, columns } = drawn(seed, false);
    // The proof needs only the fall so far, which is less than the fall to the optimum.
    const [b, H] = [K * L * squaredDiameter, turns[0].value - turns[LENGTH - 1].value];
    for (let n = 1, total = 0; n * K < LENGTH; n++) {
      total += sum(turns[(n - 1) * K].gaps) + extraGaps[(n - 1) * K];
      expect(total / n).toBeLessThanOrEqual(n <= (4 * H) / b ? (2 * H) / n + b / 2 : 2 * Math.sqrt((H * b) / n));
    }
    for (let t = 0; t <= LENGTH; t++)
      expect(Math.min(...columns.residual.subarray(0, t + 1))).toBeLessThanOrEqual(columns.gapBound[t]);
  }
});
