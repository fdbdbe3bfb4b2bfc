import { describe, expect, test } from "vitest";
import { refusalOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { FrameRecorder } from "../../experiment/frames.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import type { SourcesProblem } from "../../problems/sources.ts";
import { measureMethods } from "./index.ts";

const LINE = { preset: "sources-1d-fast", sensors: [40] };
const SIGNED = {
  preset: "sources-1d-gaussian",
  sensors: [40],
  nonnegative: false,
  truth: JSON.parse("[[0, 5], [0.6, -4]]"),
};
const PLANE = { preset: "sources-2d-fast", sensors: [7, 6], spread: { type: "fast", width: 0.35 } };

const experimentOf = (problem: object, method: string, params = {}, iterations = 40) => ({
  problem,
  runs: [{ method: `measure-${method}`, params }],
  stop: { iterations },
});

function columnsOf(...parts: Parameters<typeof experimentOf>) {
  const [prepared] = prepare(experimentOf(...parts)).runs;
  const recorder = new TraceRecorder(prepared);
  new Runner(prepared, recorder).result();
  return recorder.take().columns;
}

describe.each(Object.entries({ LINE, SIGNED, PLANE }))("%s", (_, problem) => {
  test.each([
    ["forward-backward", {}, "error", "errorBound"],
    ["forward-backward", { bootstrap: 0, accuracy: 0.01 }, "averageGap", "averageBound"],
    ["fista", {}, "error", "errorBound"],
    ["fista", { bootstrap: 0, accuracy: 0.01 }, "error", "errorBound"],
    ["primal-dual", { acceleration: "none" }, "averageGap", "averageBound"],
  ])("%s with %j keeps its %s under its bound", (method, params, measured, bound) => {
    const columns = columnsOf(problem, method, params);
    for (let k = 11; k <= 40; k++) {
      expect(columns[measured][k]).toBeGreaterThan(-1e-8);
      expect(columns[measured][k]).toBeLessThanOrEqual(columns[bound][k]);
      expect(columns.gap[k]).toBeGreaterThanOrEqual(columns.error[k] - 1e-12);
    }
  });

  test.each(["frank-wolfe", "corrective-frank-wolfe"])("%s never raises the value", (method) => {
    const { value } = columnsOf(problem, method);
    expect(Math.max(...value.slice(1).map((next, k) => next - value[k]))).toBeLessThan(1e-12);
    expect(value[40]).toBeLessThan(value[1]);
  });

  test("a proximal step leaves no dip on a dense grid, and watching it changes nothing", () => {
    const experiment = experimentOf(problem, "fista", { bootstrap: 0, accuracy: 0.01 }, 6);
    const [prepared] = prepare(experiment).runs;
    const { instrument, signed, dimension } = prepared.problem as SourcesProblem;
    const recorder = new FrameRecorder();
    recorder.watch({ first: 0, last: 6 });
    expect(untimed(new Runner(prepared, recorder).result())).toEqual(untimed(resultsOf(experiment)[0]));
    const count = dimension === 1 ? 2000 : 80;
    const grid = instrument.axes.map(() => Array.from({ length: count + 1 }, (_, i) => i / count));
    for (const frames of Object.values(recorder.take()).slice(1)) {
      const snapshot = frames.at(-1)?.details?.sources;
      if (!snapshot) throw new Error("A step has no scene.");
      const { field, level, tolerance } = snapshot.test;
      const slack = (f: number): number => level + (signed ? -Math.abs(f) : f);
      expect(Math.min(...instrument.sample(field, grid).map(slack))).toBeGreaterThanOrEqual(-1.1 * tolerance);
      for (const place of snapshot.spikes.places) {
        const [f] = instrument.sample(
          field,
          place.map((entry) => [entry]),
        );
        expect(Math.abs(slack(f))).toBeLessThanOrEqual(tolerance);
      }
    }
  });
});

test.each(measureMethods)("$id shrinks one source by alpha over its squared readings", ({ id }) => {
  const problem = {
    kind: "sources",
    sensors: [21],
    spread: { type: "fast", width: 0.3 },
    weight: 0.05,
    truth: [[0.5, 6]],
  };
  const { b } = prepare({ problem, runs: [{ method: id }] }).problem as SourcesProblem;
  const [{ x }] = resultsOf({ problem, runs: [{ method: id, params: { accuracy: 1e-6 } }] });
  expect(x).toHaveLength(2);
  expect(x[0]).toBeCloseTo(0.5, 5);
  expect(x[1]).toBeCloseTo(6 - 0.05 / b.reduce((sum, reading) => sum + (reading / 6) ** 2, 0), 4);
});

test("a run that is stopped inside a step returns its last iterate, merged", () => {
  const runner = new Runner(prepare(experimentOf(LINE, "primal-dual", { accuracy: 1e-4 }, 1e6)).runs[0]);
  runner.advance(0, 12);
  runner.advance(0);
  runner.halt();
  const { x, value, iterations } = runner.result();
  expect(resultsOf(experimentOf(LINE, "primal-dual", { accuracy: 1e-4 }, iterations))[0]).toMatchObject({ x, value });
});

test("too long a step warns, and its divergence is reported", () => {
  const [{ status, warnings }] = resultsOf(experimentOf(SIGNED, "forward-backward", { step: "30/L" }));
  expect(status).toBe("diverged");
  expect(warnings[0]).toContain("1/L");
});

test.each([
  [{ sensors: [4, 4, 4] }, "sensors", "3 axes"],
  [{ sensors: [1000, 1000] }, "sensors", "limit"],
  [{ b: [1, 2] }, "b", "40 sensors"],
  [{ truth: null }, "b", "truth"],
  [{ truth: [[1.5, 1]] }, "truth.0.0", "outside"],
  [{ truth: [[0.5, 0.5, 1]] }, "truth.0", "[x, weight]"],
  [{ start: [[0.5, -1]] }, "start.0.1", "nonnegative"],
  [{ sensorRadius: 0.6 }, "sensorRadius", "overlap"],
  [{ domain: [[1, 0]] }, "domain.0", "low below high"],
  [{ spread: { type: "fast", width: 1e-200 } }, "spread.width", "million"],
])("refuses %j", (change, path, words) => {
  const refusal = refusalOf(() => prepare(experimentOf({ ...LINE, ...change }, "fista")));
  expect(refusal.path).toBe(`problem.${path}`);
  expect(refusal.message).toContain(words);
});
