import { expect, test } from "vitest";
import { oneRun, type ProblemFields, refusalOf, resultOf, resultsOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { listOfDraws, matrixOfDraws, product } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";
import type { BlockValues } from "./params.ts";
import { scheduleOf } from "./schedules.ts";

const method = "block-frank-wolfe";
const simplices = (count: number, dimension: number): ProblemFields["set"] => ({
  type: "product",
  blocks: Array.from({ length: count }, () => ({ dimension, set: { type: "simplex" } })),
});
const curved = { objective: "sum(i, 1, n, i*x[i]^1.5) + (x1 - x4)^2", set: simplices(2, 3) };
const expectNear = (a: unknown, b: unknown) => expect(a).toEqual((b as number[]).map((x) => expect.closeTo(x, 9)));

test.each<Partial<BlockValues>>([
  { schedule: "cyclic", blockSize: 2 },
  { schedule: "permuted" },
  { schedule: "permuted", blockSize: 3 },
  { schedule: "lazy", period: 7, blockSize: 2 },
  { schedule: "random", period: 3 },
  { schedule: [[1, 1, 2], [], [3, 4, 5], [1], [2]] },
])("the window of %j is the longest wait that occurs", (options) => {
  const schedule = scheduleOf(options as BlockValues, 5);
  const turns = schedule.draw(seededRandom(1));
  const last = [-1, -1, -1, -1, -1];
  let longest = 0;
  for (let t = 0; t < 3000; t++) {
    const active = turns.next().value;
    expect(new Set(active).size).toBe(active.length);
    longest = Math.max(longest, t - Math.min(...last));
    for (const block of active) last[block] = t;
  }
  expect(longest).toBe(schedule.window);
});

test.each(["short", "line-search"])("with one block, %s is plain Frank-Wolfe", (step) => {
  const problem = { objective: "sum(i, 1, n, exp(i*x[i]/3))", dimension: 4, set: { type: "simplex" as const } };
  const [plain, blocks] = ["frank-wolfe", method].map((id) =>
    resultOf(problem, { method: id, params: { step, L: 7 } }, { iterations: 25, tolerance: 0 }),
  );
  expectNear(blocks.x, plain.x);
  expect(blocks.warnings).toEqual([]);
});

test("a run that stops between checks reports the gap at its own x", () => {
  const run = { method, params: { schedule: "lazy", period: 50, L: 20 } };
  const stopped = resultOf(curved, run, { evaluations: 60 });
  expect(stopped.iterations % 50).toBeGreaterThan(0);
  const there = resultOf({ ...curved, start: stopped.x as number[] }, { method: "frank-wolfe" }, { iterations: 0 });
  expect(stopped.metrics.gap).toBeCloseTo(Number(there.metrics.gap), 12);
});

test("a matrix quadratic, updated by rows, gives the iterates of the same function written in full", () => {
  const { normal } = seededRandom(3);
  const Q = matrixOfDraws(11, 11, normal);
  const full = Q.flatMap((row) =>
    [0, 1].map((c) => row.flatMap((entry) => [0, 1].map((other) => (c === other ? entry : 0)))),
  );
  const typed = full.map((row, i) => `x${i + 1}*(${row.map((entry, j) => `(${entry})*x${j + 1}`).join("+")})`);
  const [byRows, written] = [{ type: "matrix-quadratic" as const, Q }, `(${typed.join("+")})/2 + 0*sin(x1)`].map(
    (objective) =>
      resultOf(
        { objective, set: simplices(11, 2), start: listOfDraws(22, () => 0.5) },
        { method, params: { schedule: "permuted", blockSize: 3, L: 30 } },
        { evaluations: 500, tolerance: 0 },
      ),
  );
  const x = byRows.x as number[];
  expect(byRows.value).toBeCloseTo(
    product(
      x,
      full.map((row) => product(row, x)),
    ) / 2,
    11,
  );
  expect(byRows.iterations).toBe(written.iterations);
  expectNear(x, written.x);
});

test("a lazy iteration asks the expensive oracle nothing, even to check the gap", () => {
  const run = { method, params: { schedule: "lazy", period: 10, L: 20 } };
  const [prepared] = prepare(oneRun(curved, run, { iterations: 100, tolerance: 0 })).runs;
  const set = prepared.problem.kind === "minimize" ? prepared.problem.set?.blocks?.[1].set : undefined;
  if (!set) throw new Error("expected a product");
  const { lowest } = set;
  let calls = 0;
  set.lowest = (g, out) => {
    calls++;
    lowest(g, out);
  };
  expect(new Runner(prepared).result().metrics.blockCalls).toEqual([100, 10]);
  expect(calls).toBe(11);
});

test.each(["short", "interpolation-backtracking", "line-search"])("%s stays where x^1.5 is defined", (step) => {
  const { metrics, x } = resultOf(curved, { method, params: { step, schedule: "cyclic", L: 20 } });
  expect(metrics.gap).toBeLessThanOrEqual(1e-5);
  expect(Math.min(...(x as number[]))).toBeGreaterThanOrEqual(0);
});

test("a gradient that is not finite on the boundary ends in a message", () => {
  const problem = { objective: "sqrt(x1) + sqrt(x3)", set: simplices(2, 2), start: [0.5, 0.5, 0.5, 0.5] };
  const { status, message } = resultOf(problem, { method, params: { L: 0.1 } });
  expect([status, message]).toEqual(["diverged", expect.stringContaining("gradient is not finite")]);
});

test.each([
  [{ schedule: [[1], [3]] }, "block 3 in its schedule"],
  [{ expensive: [4] }, "block 4 in expensive"],
  [{ blockSize: 3 }, "blockSize of 3"],
  [{ blockL: [1] }, "1 number in blockL"],
])("%j does not fit two blocks", (params, words) => {
  const { status, message } = resultOf(curved, { method, params });
  expect([status, message]).toEqual(["failed", expect.stringContaining(words)]);
});

test.each([[[[0]]], [[]], [[1, 2]], ["lazzy"]])("the schedule %j is refused", (schedule) => {
  const { path } = refusalOf(() => resultsOf(oneRun(curved, { method, params: { schedule } })));
  expect(path).toMatch(/^runs\.0\.params\.schedule/);
});
