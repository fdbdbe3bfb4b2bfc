import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UNARY } from "./functions.ts";
import { type BoundFormula, parseFormula } from "./index.ts";
import { CONSTANTS, DIMENSION, randomFormula, randomPoint } from "./random-formula.testing.ts";

const STEP = 1e-5;

function gradientOf(bound: BoundFormula, x: ArrayLike<number>): number[] {
  const out = new Float64Array(x.length).fill(99);
  expect(bound.gradient(Float64Array.from(x), out) + 0).toBe(bound.value(Float64Array.from(x)) + 0);
  return [...out].map((entry) => entry + 0);
}

function hessianTimes(bound: BoundFormula, x: ArrayLike<number>, v: ArrayLike<number>): number[] {
  const out = new Float64Array(x.length).fill(99);
  bound.hessianTimes(Float64Array.from(x), Float64Array.from(v), out);
  return [...out].map((entry) => entry + 0);
}

/** A sine of a product can turn very fast, so the change between two step sizes is allowed as the difference's error. */
function expectSlope(actual: number, at: (step: number) => number, scale: number): void {
  const [fine, coarse] = [STEP, 2 * STEP].map((step) => (at(step) - at(-step)) / (2 * step));
  expect(Math.abs(actual - fine)).toBeLessThan(1e-6 * (1 + Math.abs(fine) + scale) + Math.abs(fine - coarse));
}

function expectDifferencesToAgree(bound: BoundFormula, x: Float64Array, v: Float64Array): void {
  const scale = Math.abs(bound.value(x));
  const product = hessianTimes(bound, x, v);
  for (const [axis, slope] of gradientOf(bound, x).entries()) {
    const valueAlongAxis = (step: number) => bound.value(x.with(axis, x[axis] + step));
    const moved = (step: number) => x.map((entry, at) => entry + step * v[at]);
    const slopeAlongV = (step: number) => gradientOf(bound, moved(step))[axis];
    expectSlope(slope, valueAlongAxis, scale);
    expectSlope(product[axis], slopeAlongV, scale);
  }
}

test("random formulas agree with plain closures and with finite differences", () => {
  const property = fc.property(randomFormula, randomPoint, randomPoint, (sample, x, v) => {
    let margin = Infinity;
    const expected = sample.at(x, [], (distance) => {
      margin = Math.min(margin, distance);
    });
    fc.pre(margin > 1e-2 && Math.abs(expected) < 1e3);
    const bound = parseFormula(sample.text, Object.keys(CONSTANTS)).bind(DIMENSION, CONSTANTS);
    expect(bound.value(x)).toBeCloseTo(expected, 9);
    expectDifferencesToAgree(bound, x, v);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([...[...UNARY.keys()].map((name) => `${name}(x*y${name === "acosh" ? " + 1" : ""})`), "mod(5x, y^2)", "x^y"])(
  "%s agrees with finite differences",
  (text) => expectDifferencesToAgree(parseFormula(text).bind(2), Float64Array.of(0.6, 0.7), Float64Array.of(1, -2)),
);

describe("awkward points", () => {
  test.each([
    ["x^3", [-2], [12]],
    ["x^0", [0], [0]],
    ["x^(p - 2)", [0], [0]],
    ["x^p", [-3], [-6]],
    ["x^y", [0, 2], [0, 0]],
    ["x*sqrt(x)", [0], [0]],
    ["0*sqrt(x) + x", [0], [1]],
    ["abs(x)", [0], [0]],
    ["max(x, y)", [1, 1], [1, 0]],
    ["sqrt(x^2 + y^2)", [0, 0], [0, 0]],
    ["(x^2 + y^2)^0.5", [0, 0], [0, 0]],
    ["cos(12*sqrt(sum(i,1,n,x[i]^2)))", [0, 0], [0, 0]],
    ["if(x > 0, sqrt(x), 2x)", [-1], [2]],
    ["if(x > 0, log(x), x + 1)^2", [0], [2]],
    ["max(log(x), y)", [0, 1], [0, 1]],
    ["prod(i,1,n,x[i])", [0, 2, 3], [6, 0, 0]],
    ["prod(i,1,n,x[i])", [0, 0, 3], [0, 0, 0]],
    ["log(1 + exp(x))", [1000], [1]],
    ["log(e^x + 1)", [-1000], [0]],
    ["1/(1 + exp(-x))", [-1000], [0]],
    ["sqrt(x)", [0], [Infinity]],
    ["log(x)", [0], [Infinity]],
    ["sqrt(x) + y", [0, 0], [Infinity, 1]],
  ])("the gradient of %s at %j", (text, x, gradient) => {
    expect(gradientOf(parseFormula(text, ["p"]).bind(x.length, { p: 2 }), x)).toEqual(gradient);
  });

  test.each([
    ["prod(i,1,n,x[i])", [0, 0, 3], [1, 2, 5], [6, 3, 0]],
    ["x^p", [0], [1], [2]],
    ["x^(p - 1)", [0], [1], [0]],
    ["(x^2 + y^2)^1.5", [0, 0], [1, 1], [0, 0]],
    ["log(1 + exp(x))", [2000], [1], [0]],
  ])("the Hessian of %s at %j", (text, x, v, product) => {
    expect(hessianTimes(parseFormula(text, ["p"]).bind(x.length, { p: 2 }), x, v)).toEqual(product);
  });
});
