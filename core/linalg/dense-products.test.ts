import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { denseMap } from "./linear-map.ts";

test.each([1, 7, 8, 19])("both products of %i rows equal the plain sums, to the last bit", (rows) => {
  const { normal } = seededRandom(rows);
  const [entries, x, y] = [rows * 3, 3, rows].map((size) => new Float64Array(size).map(normal));
  const [image, preimage] = [y.slice(), x.slice()];
  const map = denseMap(rows, 3, entries);
  map.apply(x, image);
  map.adjoint(y, preimage);
  expect(image).toEqual(y.map((_, i) => x.reduce((sum, value, j) => sum + entries[3 * i + j] * value, 0)));
  expect(preimage).toEqual(x.map((_, j) => y.reduce((sum, value, i) => sum + entries[3 * i + j] * value, 0)));
});
