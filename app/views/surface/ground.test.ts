import { expect, test } from "vitest";
import { drape, groundOf, placeOn } from "./ground.ts";

function sampled(f) {
  const xs = Float64Array.from({ length: 21 }, (_, i) => i / 2);
  const values = Float64Array.from({ length: 441 }, (_, at) => f(xs[at % 21], xs[Math.floor(at / 21)]));
  return groundOf({ xs, ys: xs, values, violations: new Float64Array(441) }, {});
}

test("a plane is drawn to scale, and a point lies on it", () => {
  const ground = sampled((x, y) => x + 3 * y);
  expect(ground.ticks.map(({ value }) => value)).toEqual([0, 20, 40]);
  expect(placeOn(ground, [1.3, 7.1])[2]).toBeCloseTo((1.3 + 3 * 7.1) / 40, 12);
  expect(placeOn(ground, [11, 5])).toBeUndefined();
});

test("high walls get a log scale whose ticks are true", () => {
  const ground = sampled((x) => Math.exp(x) - 1);
  const { value, at } = ground.ticks[1];
  expect(ground.scale).toBe("log");
  expect(placeOn(ground, [Math.log1p(value), 5])[2]).toBeCloseTo(at, 2);
});

test("a path is cut at the edge, at a leap and where it blows up", () => {
  const ground = sampled((x, y) => x + y);
  const { ends, rows } = drape(ground, { xs: [5, 25, 2, Infinity, NaN], ys: [5, 5, 2, 0, 0], gaps: [0, 0, 1, 0, 0] });
  expect(rows.at(-1)).toBeCloseTo(0.25);
  expect([...ends.slice(-3)]).toEqual([1, 0, 0.75]);
});
