import { expect, test } from "vitest";
import { oneRun, resultOf, untimed } from "../experiment/experiments.testing.ts";
import { prepare } from "../experiment/prepare.ts";
import { TraceRecorder } from "../experiment/trace.ts";
import { findMethod } from "./index.ts";
import { usesSeed } from "./method.ts";

const NOISY = ["gradient-descent", "heavy-ball", "fast-gradient", "triple-momentum", "adam", "adagrad", "rmsprop"];
const bowl = { objective: "x^2/2 + 2y^2", start: [1, 1] };

test.each(NOISY)("the seed of %s matters just when there is noise", (method) => {
  const at = (noise: number, seed: number) =>
    untimed(resultOf(bowl, { method, params: { noise }, seed }, { iterations: 9 }));
  expect(at(0.5, 1)).toEqual(at(0.5, 1));
  expect(at(0.5, 1).x).not.toEqual(at(0.5, 2).x);
  expect(at(0.5, 1).evaluations).toEqual({ objective: 0, gradient: 9 });
  expect(at(0, 1)).toEqual(at(0, 2));
  expect([{}, { noise: 0 }, { noise: 1 }].map((given) => usesSeed(findMethod(method), given))).toEqual([
    false,
    false,
    true,
  ]);
});

test("gradient descent settles into the variance that its recurrence gives", () => {
  const [step, noise, dimension] = [0.2, 3, 4000];
  const { x } = resultOf(
    { objective: "sum(i, 1, n, x_i^2)/2", dimension },
    { params: { step, noise } },
    { iterations: 60 },
  );
  const variance = (x as number[]).reduce((sum, entry) => sum + entry ** 2, 0) / dimension;
  expect(variance / ((step * noise ** 2) / (2 - step))).toBeCloseTo(1, 1);
});

test.each(NOISY)("%s reports converged only of a point whose exact gradient is small", (method) => {
  const results = Array.from({ length: 30 }, (_, seed) =>
    resultOf(
      { objective: "x^2/2", start: [2] },
      { method, params: { step: 0.5, noise: 2 }, seed },
      { tolerance: 0.05 },
    ),
  );
  const converged = results.filter(({ status }) => status === "converged");
  expect(converged.length).toBeGreaterThan(0);
  for (const { x } of converged) expect(Math.abs(Number(x[0]))).toBeLessThanOrEqual(0.05);
});

test("no theorem's bound is drawn under noise, and an exact search does not run", () => {
  const boundAt = (noise: number) => new TraceRecorder(prepare(oneRun(bowl, { params: { noise } })).runs[0]).bound;
  expect([boundAt(0), boundAt(0.1)]).toEqual([expect.anything(), undefined]);
  expect(resultOf(bowl, { params: { noise: 1, step: "line-search" } }).message).toContain("noisy gradient");
});
