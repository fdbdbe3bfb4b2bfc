import { describe, expect, test } from "vitest";
import { type Box, centreOf, cornersOf, halved } from "./box.ts";
import { BranchAndBound, type Work } from "./branch-and-bound.ts";
import { localSearch, quietly, type Terrain, type Valued } from "./trust-region.ts";

function* after<Found>(found: Found): Work<Found> {
  yield;
  return found;
}

test("a box is halved along its longest side, and lists its corners by their bits", () => {
  const box = { lower: [0, 1], upper: [1, 5] };
  expect(halved(box)).toEqual([
    { lower: [0, 1], upper: [1, 3] },
    { lower: [0, 3], upper: [1, 5] },
  ]);
  expect(cornersOf(box).flat()).toEqual([0, 1, 1, 1, 0, 5, 1, 5]);
});

describe.each(["min", "max"] as const)("branch and bound for a %s", (sense) => {
  const sign = sense === "min" ? 1 : -1;
  const f = (x: number) => 5 + Math.sin(3 * x) + Math.sin(7 * x);
  const truth = sign * Array.from({ length: 1e5 }, (_, i) => sign * f(i / 25e3)).reduce((a, b) => Math.min(a, b));
  const root = { box: { lower: [0], upper: [4] }, bound: sense === "min" ? 0 : Infinity };
  const begin = (bounds = true) =>
    new BranchAndBound<Box, number>(
      {
        sense,
        // No slope of f is above 10.
        bound: (box) =>
          after(bounds ? { bound: f(centreOf(box)[0]) - sign * 5 * (box.upper[0] - box.lower[0]) } : undefined),
        probe: (box) => after({ point: centreOf(box)[0], value: f(centreOf(box)[0]) }),
        branch: halved,
      },
      [root],
      { point: 0, value: f(0) },
      1e-3,
    );

  test("its bracket holds the answer at every yield, never widens, and closes", () => {
    const search = begin();
    let [lower, upper] = [0, Infinity];
    for (const _ of search.search(5000)) {
      expect(search.lower >= lower && search.upper <= upper).toBe(true);
      ({ lower, upper } = search);
      expect(lower <= truth + 1e-7 && upper >= truth - 1e-7).toBe(true);
    }
    expect(search.closed).toBe(true);
    expect(search.gap).toBeLessThanOrEqual(1e-3);
    const widths = [...search.open, ...search.pruned].map(({ box }) => box.upper[0] - box.lower[0]);
    expect(widths.reduce((a, b) => a + b)).toBe(4);
  });

  test("boxes with no bound keep their parent's, and the limit leaves the gap open", () => {
    const search = begin(false);
    for (const _ of search.search(9));
    expect(search).toMatchObject({ nodes: 9, closed: false, bound: root.bound, gap: 1 });
  });
});

describe("the local search", () => {
  const f = (x: number) => 1 + Math.abs(x - 2) + (x - 2) ** 2;
  const terrain = (sign: number, wall = Infinity): Terrain<Valued> => ({
    sense: sign > 0 ? "min" : "max",
    evaluate: (point) => after(point[0] > wall ? undefined : { point, value: sign * f(point[0]) }),
    propose: ({ point: [x] }, radius) =>
      after({ point: [x - Math.sign(x - 2) * radius], promised: radius * (1 + 2 * Math.abs(x - 2)) }),
    radius: { first: 0.3, most: 1 },
    rounds: 200,
    tolerance: 1e-9,
  });

  test.each([1, -1])("reaches a kink and never gets worse, with the sign %i", (sign) => {
    const values = [...localSearch(terrain(sign), { point: [-3], value: sign * f(-3) })].flatMap((round) =>
      round ? [sign * round.state.value] : [],
    );
    expect(values).toEqual(values.toSorted((a, b) => b - a));
    expect(values.at(-1)).toBeCloseTo(1, 6);
  });

  test("stops short of points that have no value", () => {
    const work = quietly(localSearch(terrain(1, 1), { point: [0], value: f(0) }));
    let step = work.next();
    while (!step.done) step = work.next();
    expect(step.value.point[0]).toBeCloseTo(1, 5);
  });
});
