import { describe, expect, test } from "vitest";
import { zeros } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";
import { draftFunction, type FunctionSpec } from "./index.ts";
import { normals, times } from "./quadratics.testing.ts";

const SIZE = 4;
const random = seededRandom(5);
const rows = (count: number) => Array.from({ length: count }, () => normals(random, SIZE));
const [A, Q, b, c] = [rows(6), rows(SIZE), normals(random, 6), normals(random, SIZE)];
const positive = A.map((row) => row.map(Math.abs));
const labels = [2, 7, 7, 2, 7, 2];
const total = (terms: number[]) => terms.reduce((sum, term) => sum + term, 0);
const squares = (x: number[]) => total(x.map((entry) => entry ** 2));
const bound = (spec: FunctionSpec, size = SIZE) => draftFunction(spec, "f", {}).bind(size);

const DEFINITIONS: [string, FunctionSpec, (x: number[]) => number][] = [
  [
    "a quadratic with an unsymmetric Q",
    { type: "quadratic", Q, c, constant: 3 },
    (x) => total(times(Q, x).map((entry, i) => (entry / 2 + c[i]) * x[i])) + 3,
  ],
  [
    "least squares",
    { type: "least-squares", A, b, weight: 3 },
    (x) => 1.5 * squares(times(A, x).map((entry, i) => entry - b[i])),
  ],
  ["least squares without A", { type: "least-squares", b: c }, (x) => squares(x.map((entry, i) => entry - c[i])) / 2],
  [
    "logistic loss",
    { type: "logistic", A, y: labels, ridge: 0.4 },
    (x) => total(times(A, x).map((t, i) => Math.log(1 + Math.exp(labels[i] === 7 ? -t : t)))) / 6 + 0.2 * squares(x),
  ],
  ["log utility", { type: "log-utility", A: positive }, (x) => -total(times(positive, x).map(Math.log))],
  [
    "a sum with l1 and zero",
    { type: "sum", terms: ["x1*x4^3", { type: "l1", weight: 2 }, { type: "zero" }] },
    (x) => x[0] * x[3] ** 3 + 2 * total(x.map(Math.abs)),
  ],
];

describe.each(DEFINITIONS)("%s", (_, spec, definition) => {
  const H = 1e-5;
  const objective = bound(spec);
  const x = normals(random, SIZE).map((entry) => 0.2 + Math.abs(entry));
  const v = normals(random, SIZE);
  const along = (t: number, direction: number[]) => x.map((entry, i) => entry + t * direction[i]);
  const gradientAt = (point: number[]) => {
    const out = zeros(SIZE).fill(NaN);
    expect(objective.gradient(new Float64Array(point), out)).toBeCloseTo(definition(point), 11);
    return out;
  };

  test("has the value and the gradient of its definition", () => {
    expect(objective.value(new Float64Array(x))).toBeCloseTo(definition(x), 11);
    for (const [i, slope] of gradientAt(x).entries()) {
      const unit = x.map((_, j) => Number(i === j));
      expect(slope).toBeCloseTo((definition(along(H, unit)) - definition(along(-H, unit))) / (2 * H), 6);
    }
  });

  test("has the Hessian of its gradient", () => {
    const product = zeros(SIZE).fill(NaN);
    objective.hessianTimes(new Float64Array(x), new Float64Array(v), product);
    const [ahead, behind] = [gradientAt(along(H, v)), gradientAt(along(-H, v))];
    for (const [i, entry] of product.entries()) expect(entry).toBeCloseTo((ahead[i] - behind[i]) / (2 * H), 6);
  });
});

test("the logistic loss is finite far out, and log utility is infinite outside its domain", () => {
  const slope = zeros(1);
  const logistic = bound({ type: "logistic", A: [[1], [1]], y: [0, 1] }, 1);
  expect([logistic.gradient(new Float64Array([2000]), slope), slope[0]]).toEqual([1000, 0.5]);
  expect(bound({ type: "log-utility", A: [[1]] }, 1).value(new Float64Array([-1]))).toBe(Infinity);
});
