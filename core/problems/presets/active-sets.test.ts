import { expect, test } from "vitest";
import { prepare } from "../../experiment/prepare.ts";

test.each([5, 16, 43])("a drawn Hessian of size %i has the spectrum that was asked for", (dimension) => {
  const problem = { preset: "simplex-acceleration", dimension, condition: 50 };
  const { L, mu } = prepare({ problem, runs: [{ method: "frank-wolfe" }] }).problem.objective.curvature();
  expect(L).toBeCloseTo(50, 10);
  expect(mu).toBeCloseTo(1, 10);
});
