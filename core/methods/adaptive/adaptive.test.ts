import { expect, test } from "vitest";
import { resultOf } from "../../experiment/experiments.testing.ts";
import { randomBowl } from "../../functions/quadratics.testing.ts";
import { distance } from "../../linalg/vector.ts";

const STEP = 0.05;
const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);
const faded = (past: number[], beta: number) => sum(past.map((g, j) => (1 - beta) * beta ** (past.length - 1 - j) * g));
const squared = (past: number[]) => past.map((g) => g * g);
const over = (top: number, square: number) => top / (Math.sqrt(square) + 1e-8);

/** One variable's direction from all its gradients so far, with each running mean written out as a sum. */
test.each<[string, (past: number[], t: number) => number]>([
  ["adagrad", (past, t) => over(past[t - 1], sum(squared(past)))],
  ["rmsprop", (past, t) => over(past[t - 1], faded(squared(past), 0.9))],
  ["adam", (past, t) => over(faded(past, 0.9) / (1 - 0.9 ** t), faded(squared(past), 0.999) / (1 - 0.999 ** t))],
])("%s follows its definition", (method, direction) => {
  for (let seed = 0; seed < 10; seed++) {
    const { problem, gradient } = randomBowl(seed);
    const history: number[][] = [];
    let x = problem.start;
    for (let t = 1; t <= 15; t++) {
      history.push(gradient(x));
      const pastOf = (i: number) => history.map((g) => g[i]);
      x = x.map((entry, i) => entry - STEP * direction(pastOf(i), t));
    }
    const result = resultOf(problem, { method, params: { step: STEP } }, { iterations: 15, tolerance: 0 });
    expect(distance(result.x as number[], x)).toBeLessThan(1e-9);
    expect(result.evaluations).toEqual({ objective: 0, gradient: 15 });
  }
});

test("Adam has not converged while its momentum carries it through the minimum", () => {
  const params = { step: 1, epsilon: 0 };
  const { status, x } = resultOf(
    { objective: "max(0, x)^2 + max(0, -x - 0.1)^2", start: [1] },
    { method: "adam", params },
  );
  expect([status, Number(x[0]) >= -0.1 - 1e-8 && Number(x[0]) <= 1e-8]).toEqual(["converged", true]);
});

test("a variable with no slope stays put, even with no guard", () => {
  const { x } = resultOf({ objective: "x^2", start: [1, 3] }, { method: "adagrad", params: { epsilon: 0 } });
  expect(x[1]).toBe(3);
});

test.each(["adam", "adagrad", "rmsprop"])("%s keeps to a box, and tells when it leaves the domain", (method) => {
  const run = { method, params: { step: 0.3 } };
  const set = { type: "box", lower: 0, upper: 1 } as const;
  const corner = resultOf({ objective: "(x - 3)^2 + (y + 1)^2", set, start: [0.5, 0.5] }, run);
  expect(corner).toMatchObject({ status: "converged", x: [1, 0] });
  expect(resultOf({ objective: "log(x)", start: [0.5] }, run).status).toBe("diverged");
});
