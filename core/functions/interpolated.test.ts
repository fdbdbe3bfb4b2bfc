import { expect, test } from "vitest";
import { refusalOf, resultOf } from "../experiment/experiments.testing.ts";
import { distance, dot, shifted, zeros } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";
import { type InterpolatedSpec, interpolated } from "./interpolated.ts";
import { normals } from "./quadratics.testing.ts";

function bound(spec: Omit<InterpolatedSpec, "type">) {
  const objective = interpolated({ type: "interpolated", ...spec }, "f").bind(spec.points[0].length);
  const at = (x: ArrayLike<number>) => {
    const gradient = zeros(x.length);
    return { value: objective.gradient(Float64Array.from(x), gradient), gradient };
  };
  return { objective, at };
}

const huber = { points: [[1], [0], [-1]], gradients: [[0.25], [0], [-0.25]], values: [7 / 32, 0, 7 / 32], L: 1 };

test("three samples of a Huber function give it back everywhere", () => {
  const { at } = bound(huber);
  for (let x = -3; x < 3; x += 0.07)
    expect(at([x]).value).toBeCloseTo(Math.abs(x) < 0.25 ? (x * x) / 2 : Math.abs(x) / 4 - 1 / 32, 14);
});

test.each([1, 2, 3, 6])("in %i variables it passes through samples of a member, repeated ones too", (size) => {
  const random = seededRandom(size);
  const points = Array.from({ length: 25 }, () => normals(random, size));
  points.push(...points.slice(0, 3));
  const values = points.map((x) => x.reduce((sum, t) => sum + 0.1 * t * t + Math.log(Math.cosh(t)), 0));
  const gradients = points.map((x) => x.map((t) => 0.2 * t + Math.tanh(t)));
  const { at } = bound({ points, gradients, values, L: 1.2, mu: 0.2 });
  for (const [i, x] of points.entries()) {
    expect(at(x).value).toBeCloseTo(values[i], 12);
    expect(distance(at(x).gradient, gradients[i])).toBeLessThan(1e-8);
  }
});

test.each([1, 2, 3, 6])("in %i variables any data give a member, with the derivatives of its values", (size) => {
  const random = seededRandom(10 + size);
  const rows = () => Array.from({ length: 20 }, () => normals(random, size));
  // Whole slopes put many pieces on each face.
  const gradients = rows().map((row) => row.map(Math.round));
  const L = 3;
  const points = gradients.map((row) => row.map((entry) => entry / L));
  const { at, objective } = bound({ points, gradients, values: normals(random, 20).map((v) => v / 9), L });
  for (let trial = 0; trial < 200; trial++) {
    const [x, y] = [0, 1].map(() => Float64Array.from(normals(random, size), (t) => t / 2));
    const [here, there, ahead, behind] = [x, y, shifted(x, 1e-7, y), shifted(x, -1e-7, y)].map(at);
    const bend = there.value - here.value - dot(here.gradient, shifted(y, -1, x));
    expect(bend).toBeGreaterThan(distance(here.gradient, there.gradient) ** 2 / (2 * L) - 1e-12);
    expect((ahead.value - behind.value) / 2e-7).toBeCloseTo(dot(here.gradient, y), 6);
    const product = zeros(size);
    objective.hessianTimes(x, y, product);
    expect(
      distance(
        product,
        shifted(ahead.gradient, -1, behind.gradient).map((t) => t / 2e-7),
      ),
    ).toBeLessThan(1e-5);
  }
});

test("it states its own L, warns of samples outside the class, and refuses ragged ones", () => {
  const run = (change: object) =>
    resultOf({ objective: { type: "interpolated", ...huber, ...change }, start: [1] }, {}, { iterations: 2 });
  expect(run({})).toMatchObject({ x: [0.5], warnings: [] });
  expect(run({ values: [1, 0, 0] }).warnings[0]).toContain("miss by");
  expect(refusalOf(() => run({ values: [1] })).path).toBe("problem.objective.values");
  expect(refusalOf(() => run({ gradients: [[1], [0, 0], [1]] })).path).toBe("problem.objective.gradients.1");
  expect(refusalOf(() => run({ mu: 1 })).path).toBe("problem.objective.mu");
});
