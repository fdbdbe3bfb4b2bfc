import { expect, test } from "vitest";
import { addScaled, distance, norm, zeros } from "../linalg/vector.ts";
import { matrixOfDraws } from "../problems/presets/generated.ts";
import { seededRandom } from "../random.ts";
import { affine } from "./affine.ts";
import { Flat, readConditions } from "./rows.ts";

test("a large flat projects as a small one does, from near and from far", () => {
  const { normal } = seededRandom(1);
  const [rows, columns] = [33, 8001];
  const A = matrixOfDraws(rows, columns, normal);
  const b = A.map(normal);
  const set = affine({ type: "affine", A, b }, "set").bind(columns);
  const near = zeros(columns).map(normal);
  const expected = new Flat(columns, readConditions(A, b, "set", ["A", "b"])).project(near.slice());
  for (const away of [0, 1e6]) {
    const x = addScaled(near.slice(), away, new Float64Array(A[0]));
    set.project(x);
    expect(set.violation(x)).toBeLessThan(1e-11);
    expect(distance(x, expected) / norm(expected)).toBeLessThan(1e-14 * (1 + away));
  }
});
