import { expect, test } from "vitest";
import { draftFunction, type FunctionSpec } from "../functions/index.ts";
import { largestSize, zeros } from "../linalg/vector.ts";
import { listOfDraws, matrixOfDraws } from "../problems/presets/generated.ts";
import { seededRandom } from "../random.ts";
import { proximalOf } from "./index.ts";

const { normal } = seededRandom(4);
const squares = (rows: number): FunctionSpec => ({
  type: "least-squares",
  A: matrixOfDraws(rows, 6, normal),
  b: listOfDraws(rows, normal),
  weight: 3,
});
const hilbert = (size: number) => matrixOfDraws(size, size, (i, j) => 1 / (1 + i + j));
const seenTwice = [2, -1].map((value) => [1, 3, value]);

test.each<[string, FunctionSpec]>([
  ["wide least squares", squares(3)],
  ["tall least squares", squares(9)],
  ["a distance", { type: "least-squares", b: listOfDraws(6, normal), weight: 2 }],
  ["a quadratic", { type: "quadratic", Q: hilbert(6), c: listOfDraws(6, normal) }],
  [
    "observed entries",
    { type: "observed-entries", rows: 2, columns: 3, entries: [...seenTwice, [2, 1, 4]], weight: 2 },
  ],
  ["the factor loss", { type: "factor-loss", covariance: hilbert(2) }],
  ["a logistic loss", { type: "logistic", A: matrixOfDraws(8, 6, normal), y: listOfDraws(8, (i) => i % 2) }],
  ["a steep formula", "sum(i, 1, n, exp(x[i]) + x[i]^4)"],
])("the proximal point of %s has step * gradient = z - x", (_, spec) => {
  const objective = draftFunction(spec, "", {}).bind(6);
  const [x, gradient] = [zeros(6), zeros(6)];
  for (const step of [1e-3, 0.4, 50]) {
    const prox = proximalOf(objective, 6, step);
    for (let draw = 0; draw < 10; draw++) {
      const z = zeros(6).map(() => 3 * normal());
      prox?.(z, x);
      objective.gradient(x, gradient);
      expect(largestSize(x.map((entry, i) => step * gradient[i] + entry - z[i]))).toBeLessThan(1e-8);
    }
  }
});

test("a quadratic that curves down has a proximal map only for short steps", () => {
  const objective = draftFunction("-x^2", "", {}).bind(1);
  expect(proximalOf(objective, 1, 0.4)).toBeDefined();
  expect(proximalOf(objective, 1, 0.6)).toBeUndefined();
});
