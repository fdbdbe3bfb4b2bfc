import fc from "fast-check";
import { expect, test } from "vitest";
import type { Experiment } from "./experiment.ts";
import { experiments, oneRun, resultsOf, untimed } from "./experiments.testing.ts";
import { FrameRecorder } from "./frames.ts";
import { prepare } from "./prepare.ts";
import { Runner } from "./runner.ts";
import { joinTraces, type Trace, TraceRecorder } from "./trace.ts";

/** Runs with a trace, in pieces of `ticks` ticks. */
function traced(experiment: Experiment, ticks = Infinity) {
  const [prepared] = prepare(experiment).runs;
  const recorder = new TraceRecorder(prepared);
  const runner = new Runner(prepared, recorder);
  let trace: Trace | undefined;
  do {
    runner.advance(Infinity, runner.run.tick + ticks);
    trace = joinTraces(trace, recorder.take());
  } while (!runner.done);
  return { ...trace, result: runner.result() };
}

const slope = (dimension: number, iterations: number) =>
  oneRun({ objective: "-x1", dimension }, { params: { step: 1 } }, { iterations });

test("tracing, watching and pausing change no result", () => {
  fc.assert(
    fc.property(experiments, fc.nat(10), fc.integer({ min: 1, max: 9 }), (experiment, first, ticks) => {
      const [wanted] = resultsOf(experiment).map(untimed);
      expect(untimed(traced(experiment, ticks * 7).result)).toEqual(wanted);
      const frames = new FrameRecorder();
      frames.watch({ first, last: first + 3 * ticks });
      expect(untimed(new Runner(prepare(experiment).runs[0], frames).result())).toEqual(wanted);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a short run is kept whole, however it was cut into pieces", () => {
  const halving = oneRun({ objective: "x^2", start: [1] }, { params: { step: 0.25 } }, { iterations: 20 });
  const ticks = Array.from({ length: 21 }, (_, k) => k);
  for (const piece of [1, 3, Infinity]) {
    const { columns, points } = traced(halving, piece);
    expect([...columns.iteration]).toEqual(ticks);
    expect([...columns.cost]).toEqual(ticks);
    expect([...columns.value]).toEqual(ticks.map((k) => 4 ** -k));
    expect([...points.x]).toEqual(ticks.map((k) => 2 ** -k));
  }
});

test.each([
  [2, 2_000_000],
  [20_000, 1000],
])("%i variables for %i iterations are thinned to under 16 MB, keeping both ends", (dimension, iterations) => {
  const { columns, points } = traced(slope(dimension, iterations));
  const arrays = [...Object.values(columns), ...Object.values(points)];
  expect(arrays.reduce((bytes, array) => bytes + array.byteLength, 0)).toBeLessThan(16 * 2 ** 20);
  for (const ticks of [columns.tick, points.tick]) {
    expect([ticks[0], ticks.at(-1)]).toEqual([0, iterations]);
    expect(ticks.every((tick, row) => row === 0 || tick > ticks[row - 1])).toBe(true);
  }
  expect(points.tick.every((tick, row) => points.x[row * dimension] === tick)).toBe(true);
  expect(columns.tick.every((tick, row) => columns.value[row] === -tick)).toBe(true);
});

test("a trace grows with the logarithm of the run's length", () => {
  const [short, long, longer] = [20_000, 200_000, 2_000_000].map(
    (steps) => traced(slope(1, steps)).columns.tick.length,
  );
  expect(longer - long).toBeLessThan(1.1 * (long - short));
});

test("a run that diverges keeps its path", () => {
  const { points, result } = traced(oneRun({ objective: "x^2", start: [1] }, { params: { step: 2 } }));
  expect([...points.x]).toEqual(Array.from({ length: result.iterations + 1 }, (_, k) => (-3) ** k));
});

test("the frames of a tick are the same from any replay, and follow the pseudocode", () => {
  const experiment = oneRun(
    { objective: "x^2 + 9y^2", start: [1, 1] },
    { method: "heavy-ball", params: { extrapolation: 0.2, restart: 4 } },
  );
  const framesFrom = (first: number) => {
    const frames = new FrameRecorder();
    frames.watch({ first, last: 8 });
    new Runner(prepare(experiment).runs[0], frames).advance();
    return frames.take();
  };
  const [all, late] = [framesFrom(0), framesFrom(7)];
  expect(late).toEqual({ 7: all[7], 8: all[8] });
  expect(all[7].map(({ phase }) => phase)).toEqual(["extrapolate", "gradient", "step"]);
  expect(all[8].map(({ phase }) => phase)).toEqual(["extrapolate", "gradient", "step", "restart"]);
  expect([...(all[8].at(-1)?.x ?? [])]).toEqual(resultsOf({ ...experiment, stop: { iterations: 8 } })[0].x);
});
