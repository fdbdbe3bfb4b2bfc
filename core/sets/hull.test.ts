import { expect, test } from "vitest";
import { addScaled, distance, dot, norm, shifted, zeros } from "../linalg/vector.ts";
import { HullProjector, projectOntoHull } from "./hull.ts";
import { draws, leastOver, projected, setOf } from "./sets.testing.ts";

function expectNearest(projector, points, target) {
  const x = target.slice();
  projector.project(points, x);
  const { support, weights } = projector;
  expect(support.every((point, j) => points.includes(point) && weights[j] > 0)).toBe(true);
  expect(weights.reduce((a, b) => a + b)).toBeCloseTo(1, 13);
  const mixed = support.reduce((sum, point, j) => addScaled(sum, weights[j], point), zeros(x.length));
  expect(distance(mixed, x)).toBeLessThan(1e-13 * (1 + norm(x)));
  const away = shifted(x, -1, target);
  const offsets = points.map((point) => shifted(point, -1, x));
  expect(-leastOver(offsets, away)).toBeLessThan(1e-12 * (1 + norm(target) + Math.sqrt(dot(away, away))));
}

test("projects onto crowds of repeated, coplanar and far-off points", () => {
  const random = draws(1);
  for (let i = 0; i < 400; i++) {
    const size = 1 + random.index(8);
    const centre = random.normal(size, i % 5 ? 0 : 1e3);
    const points = Array.from({ length: 1 + random.index(80) }, () =>
      addScaled((i % 2 ? random.small(size, 1) : random.normal(size)).fill(0, i % 3 ? size : 2), 1, centre),
    );
    expectNearest(new HullProjector(), points, addScaled(random.normal(size, 10 ** ((i % 4) - 2)), 1, centre));
  }
});

test("stays exact from warm starts while points come and go", () => {
  const random = draws(2);
  const projector = new HullProjector();
  const points = [random.small(12, 1)];
  const target = random.normal(12, 0.5);
  for (let i = 0; i < 1500; i++) {
    if (i % 3 === 2) points.splice(random.index(points.length), 1);
    else points.push(random.small(12, 1));
    expectNearest(projector, points, addScaled(target, 0.03, random.normal(12)));
  }
});

test("agrees with sorting on a simplex, even just inside a face", () => {
  const random = draws(3);
  const corners = Array.from({ length: 30 }, (_, i) => zeros(30).fill(1, i, i + 1));
  for (let i = 0; i < 40; i++) {
    const x = addScaled(zeros(30).fill(0.1, 0, 10), 10 ** -(i % 13), random.normal(30));
    const sorted = projected(setOf({ type: "simplex" }, 30), x);
    projectOntoHull(corners, x);
    expect(distance(x, sorted)).toBeLessThan(1e-13);
  }
});
