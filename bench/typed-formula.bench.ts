/** Gradient descent on a typed Rosenbrock function of 100 variables, against the loop that one would write by hand. */
import { ROSENBROCK, repeated } from "../core/problems/presets/classroom.ts";
import { againstLoop } from "./against-loop.ts";

const STEP = 1e-4;
const ITERATIONS = 200_000;
const start = repeated(100, -1.2, 1);

function rosenbrockGradient(x: Float64Array, gradient: Float64Array): void {
  gradient.fill(0);
  for (let i = 0; i < x.length - 1; i++) {
    const valley = x[i + 1] - x[i] * x[i];
    gradient[i] += -400 * x[i] * valley - 2 * (1 - x[i]);
    gradient[i + 1] += 200 * valley;
  }
}

function byHand(): Float64Array {
  const x = new Float64Array(start);
  const gradient = new Float64Array(x.length);
  for (let k = 0; k < ITERATIONS; k++) {
    rosenbrockGradient(x, gradient);
    for (let i = 0; i < x.length; i++) x[i] -= STEP * gradient[i];
  }
  return x;
}

await againstLoop(
  {
    problem: { kind: "minimize", objective: ROSENBROCK, start },
    runs: [{ method: "gradient-descent", params: { step: STEP } }],
    stop: { iterations: ITERATIONS, tolerance: 0 },
  },
  byHand,
  3,
);
