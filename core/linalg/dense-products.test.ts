import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { denseMap } from "./linear-map.ts";
import { simdProducts } from "./simd-products.ts";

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

test.each([
  [1, 1],
  [8, 4],
  [19, 7],
])("the WebAssembly products of %i by %i agree with them, even after an overflow", (rows, columns) => {
  const { normal } = seededRandom(rows);
  const [entries, x, y] = [rows * columns, columns, rows].map((size) => new Float64Array(size).map(normal));
  const [plain, simd] = [denseMap(rows, columns, entries), simdProducts(rows, columns, entries)].map((map) => {
    const [image, preimage] = [y.slice(), x.slice()];
    map?.adjoint(
      y.map(() => Infinity),
      preimage,
    );
    map?.apply(x, image);
    map?.apply(
      x.map(() => Infinity),
      y.slice(),
    );
    map?.adjoint(y, preimage);
    return [...image, ...preimage];
  });
  expect(simd).toEqual(plain.map((value) => expect.closeTo(value, 12)));
});
