import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { Algebra, pairOf } from "./algebra.ts";
import { doubles, fractions, isPositiveDefinite } from "./arithmetic.ts";
import { interpolate, optimumIn } from "./interpolation.ts";

const algebra = new Algebra(doubles);

/** The conditions' values on samples of a function of one variable, with L = 1 and its minimiser at 0. */
function slacks(functionClass, points, slope, value) {
  const vectors = points.flatMap((x) => [x, slope(x)]);
  const samples = points.map((_, i) => ({ x: algebra.unit(2 * i), g: algebra.unit(2 * i + 1), f: algebra.unit(i) }));
  return interpolate(algebra, functionClass, [...samples, optimumIn(algebra)]).map(({ form }) => {
    const products = [...form.products].map(([key, weight]) =>
      pairOf(key).reduce((product, i) => product * vectors[i], weight),
    );
    return [...products, ...[...form.values].map(([i, weight]) => weight * value(points[i]))].reduce(
      (a, b) => a + b,
      0,
    );
  });
}

const points = Array.from({ length: 8 }, seededRandom(1).normal);
const parabola = (type, curvature) =>
  slacks(
    { type, L: 5, mu: 1 },
    points,
    (x) => curvature * x,
    (x) => (curvature * x * x) / 2,
  );

test.each(["smooth-convex", "sector-bounded"])("%s holds the parabolas between mu and L, and no others", (type) => {
  for (const curvature of [0.2, 0.5, 1]) expect(Math.min(...parabola(type, curvature))).toBeGreaterThan(-1e-14);
  for (const curvature of [0.19, 1.01]) expect(Math.max(...parabola(type, curvature))).toBeLessThan(0);
});

test("a gradient that wiggles inside the sector is not a convex function's", () => {
  const wiggle = [
    (x) => x * (0.6 + 0.39 * Math.cos(9 * x * x)),
    (x) => 0.3 * x * x + (0.39 * Math.sin(9 * x * x)) / 18,
  ];
  expect(Math.min(...slacks({ type: "sector-bounded", L: 1, mu: 0.2 }, points, ...wiggle))).toBeGreaterThan(0);
  expect(Math.min(...slacks({ type: "smooth-convex", L: 1, mu: 0.2 }, points, ...wiggle))).toBeLessThan(0);
});

test("fractions lose nothing", () => {
  const { of, add, subtract, multiply, divide, sign } = fractions;
  const double = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
  fc.assert(
    fc.property(double, double, double, (a, b, c) => {
      const back = multiply(subtract(add(divide(of(a), of(b)), of(c)), of(c)), of(b));
      expect(sign(subtract(back, of(a)))).toBe(0);
      expect(sign(subtract(of(a), of(b)))).toBe(a === b ? 0 : a > b ? 1 : -1);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("definiteness is decided where doubles cannot", () => {
  const { of, divide, subtract } = fractions;
  const hilbert = Array.from({ length: 16 }, (_, i) =>
    Array.from({ length: 16 }, (_, j) => divide(of(1), of(i + j + 1))),
  );
  expect(isPositiveDefinite(hilbert)).toBe(true);
  expect(isPositiveDefinite(hilbert.map((row, i) => row.with(i, subtract(row[i], of(1e-20)))))).toBe(false);
  expect(
    isPositiveDefinite([
      [of(1), of(1)],
      [of(1), of(1)],
    ]),
  ).toBe(false);
});
