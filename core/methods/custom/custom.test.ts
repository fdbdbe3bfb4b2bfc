import { expect, test } from "vitest";
import { resultsOf } from "../../experiment/experiments.testing.ts";

const bowl = { kind: "minimize", objective: "2*x^2 + x*y + y^2 - x", start: [3, -2] };
const run = (params, problem = bowl, stop = {}) =>
  resultsOf({ problem, runs: [{ method: "custom", params }], stop })[0];
const expectAt = ({ x }, wanted) => expect(Math.hypot(...x.map((entry, i) => entry - wanted[i]))).toBeLessThan(1e-6);
const LOWEST = [2 / 7, -1 / 7];

test("a search along two directions is conjugate gradients", () => {
  const text = { setup: ["d = zero"], steps: ["y = search(f, x, grad(f, x), d, d)", "d = y - x", "x = y"] };
  expectAt(run(text, bowl, { iterations: 2 }), LOWEST);
});

test("Polyak's step, which reads the value and the gradient's length, converges", () => {
  const steps = ["g = grad(f, x)  # any name will do", "", "x = x - (value(f, x) + 1/7)/(norm2(g) + 1e-300)*g"];
  expectAt(run({ steps }, bowl, { iterations: 60 }), LOWEST);
});

test("a set is reached by projection and by its linear oracle", () => {
  const problem = { ...bowl, start: [1, 1], set: { type: "box", lower: 1, upper: 2 } };
  const projected = run({ steps: ["x = project(C, x - grad(f, x)/L)"] }, { ...problem, start: [2, 2] });
  expect(projected.status).toBe("converged");
  expectAt(projected, [1, 1]);
  expectAt(run({ steps: ["x = x + 2/(k+2)*(lmo(g, grad(f, x)) - x)"] }, { ...problem, start: [2, 2] }), [1, 1]);
});

test("bind names the terms of a composite problem, and output chooses the point", () => {
  const problem = {
    kind: "composite",
    dimension: 1,
    first: "(x - 3)^2/2",
    second: { type: "l1", weight: 1 },
    start: [0],
  };
  const steps = ["u = resolvent(A, x, 1)", "x = x + resolvent(B, 2u - x, 1) - u"];
  const result = run({ steps, output: "u", bind: { A: "first", B: "second" } }, problem);
  expectAt(result, [2]);
  expect(result.value).toBeCloseTo(2.5, 6);
});

test("an inexact vector is off by just the size that was asked", () => {
  const { x } = run({ steps: ["x = x + inexact(grad(f, x), 0.25) - grad(f, x)"] }, bowl, { iterations: 1 });
  expect(Math.hypot(x[0] - 3, x[1] + 2)).toBeCloseTo(0.25 * Math.hypot(9, 1), 12);
});

test("constants follow k and one another, in any order, and a user's name hides a built-in one", () => {
  const constants = { e: "2*n", n: "s[k+1]*sum(i, 1, N, i)", s: [1, 10] };
  const result = run(
    { constants, steps: ["x = x + e*grad(f, x)"] },
    { ...bowl, objective: "x", start: [0] },
    { iterations: 2 },
  );
  expect(result.x).toEqual([66]);
});

test.each([
  [{ steps: ["x = x - 1e200*grad(f, x)*1e200"] }, "diverged", /x is not finite after line 1/],
  [{ constants: { s: [0.1] }, steps: ["x = x - s[k+1]*grad(f, x)"] }, "failed", /line 1, column 9: s has 1 entry/],
  [{ steps: ["y = x", "x = lmo(C, grad(f, y))"] }, "failed", /lmo in line 2 of its steps, but C is not a bounded set/],
  [{ steps: ["x = x - apply(A, x)"] }, "failed", /A is no term of this problem/],
  [{ steps: ["t = sum(i, 1, 1e12, i)"] }, "failed", /at most 10,000 terms/],
  [{}, "failed", /needs its steps/],
])("%j ends as %s", (params, status, message) => {
  expect(run(params)).toMatchObject({ status, message: expect.stringMatching(message) });
});

test.each([
  [["y = x", "x = y - grad(f, z)"], /steps.1: line 2, column 17: unknown name "z"/],
  [["x = x - d", "d = grad(f, x)"], /column 9: "d" is read before it has a value/],
  [["x = x*x"], /column 7: "x" is a vector, and a number is needed/],
  [["x = x + 1"], /column 9: "1" is a number, and a vector is needed/],
  [["x = x - grad(f, x) + f(x)"], /"f" is a term of the problem/],
  [["x = 2"], /this is a number, and x is a vector/],
  [["k = 2"], /"k" is built in, and cannot be assigned/],
  [["for i in x"], /there is no other loop/],
  [["x = prox(f, x)"], /as in prox\(g, v, s\)/],
  [["x = constructor.constructor('alert(1)')()"], /unknown name "constructor"/],
  [["x = xStar"], /known only to a measure/],
  [Array(201).fill("x = x"), /past the limit of 200/],
])("%j is refused at its place", (steps, message) => expect(() => run({ steps })).toThrow(message));

test("constants that define one another are refused", () => {
  expect(() => run({ constants: { a: "b", b: "a + 1" }, steps: ["x = x"] })).toThrow(/defined through itself/);
});
