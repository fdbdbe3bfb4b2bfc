import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { oneRun, type ProblemFields } from "../experiment/experiments.testing.ts";
import { prepare } from "../experiment/prepare.ts";
import { seededRandom } from "../random.ts";
import { normals, withEigenvalues } from "./quadratics.testing.ts";

const runOn = (problem: ProblemFields, params = {}) => prepare(oneRun(problem, { params })).runs[0];

function expectDerived(problem: ProblemFields, L: number, mu: number) {
  const { scope, warnings } = runOn(problem);
  expect(Math.abs(scope.L - L)).toBeLessThanOrEqual(1e-9 * L);
  expect(Math.abs(scope.mu - mu)).toBeLessThanOrEqual(1e-9 * mu);
  expect([scope.known, warnings]).toEqual([true, []]);
}

const spaced = (size: number, at: (share: number) => number) =>
  Array.from({ length: size }, (_, i) => at(i / (size - 1)));

describe.each([3, 40, 151, 400])("a dense quadratic of %i variables", (size) => {
  test.each([
    ["even", spaced(size, (share) => 2 + 48 * share), 50, 2],
    ["crowded at the low end", spaced(size, (share) => 1e5 ** share), 1e5, 1],
    ["with lone ends", spaced(size, (share) => (share === 0 ? 1 : share === 1 ? 30 : 10 + share)), 30, 1],
    ["singular", spaced(size, (share) => 7 * share), 7, 0],
    ["indefinite", spaced(size, (share) => 12 * share - 9), 9, 0],
  ])("with a spectrum that is %s", (name, eigenvalues, L, mu) => {
    const problem = { objective: { type: "quadratic" as const, Q: withEigenvalues(eigenvalues) } };
    expectDerived(problem, L, mu);
    expect(runOn(problem).scope.convex).toBe(name !== "indefinite");
  });
});

describe("a typed quadratic", () => {
  test("in two variables", () => expectDerived({ objective: "(x + y)^2/4 + 5(x - y)^2 - 3x" }, 20, 1));

  test.each([10, 1000, 3000])("that is the second difference of %i points", (dimension) => {
    const objective = "(x[1]^2 + x[n]^2 + sum(i, 1, n-1, (x[i+1] - x[i])^2))/2";
    const angle = Math.PI / (2 * (dimension + 1));
    expectDerived({ objective, dimension }, 4 * Math.cos(angle) ** 2, 4 * Math.sin(angle) ** 2);
  });

  test("that is diagonal in 5000 variables", () => {
    expectDerived({ objective: "sum(i, 1, n, i*x[i]^2)", dimension: 5000 }, 10_000, 2);
  });
});

test.each([
  [30, 8],
  [8, 30],
  [260, 160],
  [20, 400],
])("least squares and logistic loss with a %i by %i matrix agree with its singular values", (rows, columns) => {
  const random = seededRandom(rows);
  const A = Array.from({ length: rows }, () => normals(random, columns));
  const options = { autoTranspose: true, computeLeftSingularVectors: false, computeRightSingularVectors: false };
  const squares = new SingularValueDecomposition(new Matrix(A), options).diagonal.map((value) => value ** 2);
  const [greatest, least] = [Math.max(...squares), rows < columns ? 0 : Math.min(...squares)];
  const b = A.map((_, i) => i % 2);
  expectDerived({ objective: { type: "least-squares", A, b, weight: 3 } }, 3 * greatest, 3 * least);
  expectDerived({ objective: { type: "logistic", A, y: b, ridge: 0.1 } }, greatest / (4 * rows) + 0.1, 0.1);
});

test("a sum adds its terms' values, and claims no convexity beside a concave term", () => {
  expectDerived({ objective: { type: "sum", terms: ["x^2 + 3y^2", { type: "least-squares", b: [1, 1] }] } }, 7, 3);
  expectDerived({ objective: { type: "sum", terms: ["x^2 + y^2", "-3x^2"] } }, 8, 0);
});

test("any other L is the curvature at the start, with a warning only where it is used", () => {
  const problem = { objective: "x^4 - 9y^2", start: [2, 1] };
  const { scope, warnings } = runOn(problem);
  expect([scope.L, scope.mu, scope.known]).toEqual([48, 0, false]);
  expect(warnings).toEqual([expect.stringContaining("estimated as 48")]);
  expect(runOn(problem, { step: 0.01 }).warnings).toEqual([]);
  expect(runOn(problem, { L: 100, mu: "1/4" })).toMatchObject({ values: { step: 0.01, mu: 0.25 }, warnings: [] });
});
