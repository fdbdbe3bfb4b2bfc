import { expect, test } from "vitest";
import { refusalOf } from "../experiment/experiments.testing.ts";
import { distance, dot, shifted, type Vector, zeros } from "../linalg/vector.ts";
import { matrixOfDraws } from "../problems/presets/generated.ts";
import { seededRandom } from "../random.ts";
import { draftSet, type SetSpec } from "./index.ts";
import { singularValues } from "./matrix-balls.ts";

const { normal } = seededRandom(7);
const draw = (size: number): Vector => zeros(size).map(normal);
const covariance = matrixOfDraws(3, 3, (i, j) => 0.6 ** Math.abs(i - j));

function projected(spec: SetSpec, x: ArrayLike<number>): Vector {
  const nearest = Float64Array.from(x);
  draftSet(spec, "set").bind(x.length).project?.(nearest);
  return nearest;
}

test.each<SetSpec>([
  { type: "sparse", count: 3 },
  { type: "sparse", count: 5, bound: 0.7 },
  { type: "low-rank", rows: 3, columns: 4, rank: 1 },
  { type: "low-rank", rows: 4, columns: 3, rank: 2, bound: 1.5 },
  { type: "factor-model", covariance, rank: 1, bound: 2 },
  { type: "union", sets: [{ type: "simplex" }, { type: "sparse", count: 1 }, { type: "box", lower: 0.2, upper: 1 }] },
])("no point of a $type set is nearer than the projection", (spec) => {
  const set = draftSet(spec, "set").bind(12);
  for (let trial = 0; trial < 12; trial++) {
    const x = draw(12);
    const nearest = projected(spec, x);
    expect(set.violation(nearest)).toBeLessThan(2e-9);
    expect(set.violation(x)).toBeGreaterThan(0.01);
    for (const spread of [0.01, 0.1, 0.3, 1, 3]) {
      const rival = projected(spec, shifted(x, spread, draw(12)));
      expect(distance(x, rival)).toBeGreaterThan(distance(x, nearest) - 1e-8);
    }
  }
});

test.each([2, 40])("the %i largest entries are kept before they are clipped, and ties go to the first", (count) => {
  const x = zeros(50).fill(-2);
  x[49] = 3;
  const kept = x.map((entry, i) => (i < count - 1 || i === 49 ? Math.sign(entry) : 0));
  expect(projected({ type: "sparse", count, bound: 1 }, x)).toEqual(kept);
});

test("ties between singular values and between members go to the first", () => {
  expect([...projected({ type: "low-rank", rows: 2, columns: 2, rank: 1 }, [1, 0, 0, 1])]).toEqual([1, 0, 0, 0]);
  const sets = [1, -1].map((end): SetSpec => ({ type: "box", lower: end, upper: end }));
  expect([...projected({ type: "union", sets }, [0])]).toEqual([1]);
});

test("the distance to the matrices of low rank is that of Eckart and Young", () => {
  const x = draw(35);
  const lost = singularValues(5, 7, x).map((value, k) => (k < 2 ? Math.max(0, value - 3) : value));
  const nearest = projected({ type: "low-rank", rows: 5, columns: 7, rank: 2, bound: 3 }, x);
  expect(distance(x, nearest) ** 2).toBeCloseTo(dot(lost, lost), 10);
});

test("unique variances stop on the curve (1 - d1)(1 - d2) = r^2, where clipping would leave them at 1", () => {
  const spec: SetSpec = { type: "factor-model", covariance: covariance.slice(1).map((row) => row.slice(1)), rank: 1 };
  for (const d of projected(spec, [0, 0, 0, 0, 2, 2]).subarray(4)) expect(d).toBeCloseTo(0.4, 4);
});

test("a covariance must be symmetric, and one that is not semidefinite leaves no point", () => {
  const model = (entry: (i: number, j: number) => number) =>
    draftSet({ type: "factor-model", covariance: matrixOfDraws(2, 2, entry), rank: 1 }, "set").bind(6);
  expect(refusalOf(() => model((i) => i + 1)).path).toBe("set.covariance.0.1");
  expect(model((i, j) => (i === j ? 1 : 2)).fault()?.status).toBe("infeasible");
});
