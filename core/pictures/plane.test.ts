import { expect, test } from "vitest";
import { distance, dot } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";
import { liftFrom, principalPlane, projectOn } from "./plane.ts";

test("points that lie in a plane lie in their principal plane", () => {
  const { normal } = seededRandom(3);
  const [origin, u, v] = [1, 2, 3].map(() => new Float64Array(9).map(normal));
  const points = Array.from({ length: 20 }, () => liftFrom({ origin, across: u, up: v }, normal(), normal()));
  const plane = principalPlane(points);
  for (const point of points) expect(distance(liftFrom(plane, ...projectOn(plane, point)), point)).toBeLessThan(1e-9);
});

test("a lone point still gets two directions at right angles", () => {
  const { across, up } = principalPlane([new Float64Array(4)]);
  expect(dot(across, up)).toBeCloseTo(0, 12);
  expect(dot(up, up)).toBeCloseTo(1, 12);
});
