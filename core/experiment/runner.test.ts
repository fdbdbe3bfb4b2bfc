import { afterEach, describe, expect, test, vi } from "vitest";
import { oneRun, resultOf, resultsOf, untimed } from "./experiments.testing.ts";
import { prepare } from "./prepare.ts";
import { Runner } from "./runner.ts";

/** x is halved at each step, and the gradient of step k is 2^(1 - k). */
const halving = { objective: "x^2 + y^2", start: [1, 0] };
const quarter = { params: { step: 0.25 } };
const runnerOf = (...parts: Parameters<typeof oneRun>) => new Runner(prepare(oneRun(...parts)).runs[0]);

afterEach(() => vi.restoreAllMocks());

describe("stopping", () => {
  test.each([
    [{ iterations: 0 }, "limit", 0],
    [{ iterations: 5 }, "limit", 5],
    [{ iterations: 200, tolerance: 0 }, "limit", 200],
    [{ tolerance: 2 ** -9 }, "converged", 11],
    [{ tolerance: 2 ** -9, iterations: 11 }, "converged", 11],
    [{ target: 4 ** -3, tolerance: 0 }, "converged", 3],
    [{ target: 1, iterations: 0 }, "converged", 0],
    [{ target: -1, iterations: 4 }, "limit", 4],
    [{ evaluations: 8 }, "limit", 4],
    [{ evaluations: 0 }, "limit", 0],
  ])("by %j is %s after %i steps", (stop, status, steps) => {
    expect(resultOf(halving, quarter, stop)).toMatchObject({
      status,
      iterations: steps,
      x: [2 ** -steps, 0],
      value: 4 ** -steps,
      evaluations: { objective: 0, gradient: steps },
    });
  });

  test("by seconds counts the time spent running, and not the pauses", () => {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
    const runner = runnerOf(halving, quarter, { seconds: 2, iterations: 1e9, tolerance: 0 });
    while (!runner.advance(300)) now += 60_000;
    expect(runner.result()).toMatchObject({ status: "limit", seconds: 2, message: expect.stringContaining("2 s") });
  });

  test("takes a run's own rules before the experiment's, one by one", () => {
    const own = { ...quarter, stop: { iterations: 50 } };
    expect(resultOf(halving, own, { iterations: 3, tolerance: 0 }).iterations).toBe(50);
  });

  test("does not count a target as reached outside the constraints", () => {
    const problem = { objective: "x", constraints: ["x >= 3"], integer: true, start: [0] };
    const set = { type: "box", lower: -5, upper: 5 } as const;
    expect(resultOf({ ...problem, set }, { method: "discrete-descent" }, { target: 4 })).toMatchObject({ x: [3] });
  });

  test("on request keeps what there is", () => {
    const runner = runnerOf(halving, quarter);
    runner.advance(Infinity, 6);
    runner.advance(Infinity, 6);
    runner.halt();
    expect(runner.result()).toMatchObject({ status: "limit", iterations: 6, x: [2 ** -6, 0] });
    const unstarted = runnerOf(halving, quarter);
    unstarted.halt();
    expect(unstarted.result()).toMatchObject({ status: "limit", iterations: 0, value: 1 });
  });
});

describe("trouble", () => {
  test("an overshoot diverges at the first step past 1e12 (1 + |x_0|)", () => {
    const result = resultOf({ objective: "x^2", start: [1] }, { params: { step: 2 } });
    const steps = Math.ceil(Math.log(2e12) / Math.log(3));
    expect(result).toMatchObject({ status: "diverged", iterations: steps, x: [(-3) ** steps] });
    expect(result.message).toMatch(new RegExp(`^Diverged at step ${steps}: .*overshoot`));
  });

  test.each([
    ["-x^2", 1, 1, "no lower bound"],
    ["-x", 0, "line-search", "no lower bound"],
    ["x*log(x)", 1, 5, "not finite"],
    ["x^2", 1e10, 1e300, "no longer a finite number"],
  ])("%s from %d with the step %s diverges", (objective, start, step, words) => {
    const result = resultOf({ objective, start: [start] }, { params: { step } });
    expect(result.status).toBe("diverged");
    expect(result.message).toContain(words);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  test("a last step that leaves the domain is no answer", () => {
    for (const stop of [{ iterations: 1 }, { tolerance: 10 }]) {
      const result = resultOf({ objective: "log(x)", start: [1] }, { params: { step: 2 } }, stop);
      expect(result).toMatchObject({ status: "diverged", value: null });
    }
  });

  test("a long way inside a finite box is no divergence", () => {
    const problem = { objective: "-x", start: [0], set: { type: "box", lower: 0, upper: 1e14 } } as const;
    expect(resultOf(problem as never, { params: { step: 3e13 } })).toMatchObject({ status: "converged", x: [1e14] });
  });

  test("a start outside the domain fails", () => {
    expect(resultOf({ objective: "sqrt(x)", start: [-1] })).toMatchObject({ status: "failed", value: null, x: [-1] });
  });

  test("a run is the same beside others, unfit ones too, as alone", () => {
    const alone = oneRun({ objective: "x^4 + y^2", start: [1, 2] }, { method: "heavy-ball" });
    const others = [{ method: "triple-momentum" }, { method: "fast-gradient" }];
    const [unfit, , ours] = resultsOf({ ...alone, runs: [...others, ...alone.runs] });
    expect(unfit).toMatchObject({ status: "failed", message: expect.stringContaining("strongly convex") });
    expect(untimed(ours)).toEqual(untimed(resultsOf(alone)[0]));
  });
});
