import { FrameRecorder } from "../../experiment/frames.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";

const RUNS = [
  { method: "discrete-descent" },
  { method: "filled-function" },
  { method: "filled-function", params: { rescue: true } },
];

/** The results of descent, the filled function, and the filled function with rescue. */
export const threeWays = (problem: object, stop?: object) =>
  prepare({ problem, runs: RUNS, stop }).runs.map((run) => new Runner(run).result());

/** Calls `visit` at every lattice point of a box, with one vector that it reuses. */
export function enumerate(lower: ArrayLike<number>, upper: ArrayLike<number>, visit: (x: Float64Array) => void): void {
  const x = Float64Array.from(lower);
  for (let i = 0; i < x.length; ) {
    visit(x);
    for (i = 0; i < x.length && ++x[i] > upper[i]; i++) x[i] = lower[i];
  }
}

export const prepared = (problem: object, rescue = false) =>
  prepare({ problem, runs: [{ method: "filled-function", params: { rescue } }] }).runs[0];

/** The result of the filled function, and every one of its steps. */
export function framesOf(problem: object, rescue = false) {
  const recorder = new FrameRecorder();
  const runner = new Runner(prepared(problem, rescue), recorder);
  recorder.watch({ first: 0, last: Infinity }, runner);
  return { result: runner.result(), frames: Object.values(recorder.take()).flat() };
}
