import { afterEach, expect, test, vi } from "vitest";
import { seededRandom } from "../random.ts";
import { kernels } from "./kernels.ts";
import { instanceWith } from "./simd.ts";
import { simdKernels, tunedKernels } from "./simd-kernels.ts";

afterEach(() => vi.restoreAllMocks());

function matrices(size) {
  const { normal } = seededRandom(size);
  const [a, b, definite] = [1, 2, 3].map(() => Float64Array.from({ length: size * size }, () => normal()));
  kernels.multiplyTransposed(definite, a, a, size);
  for (let i = 0; i < size; i++) definite[i * (size + 1)] += 1;
  return { a, b, definite };
}

function results(chosen, size, cuts = []) {
  const { a, b, definite } = matrices(size);
  const product = new Float64Array(size * size);
  chosen.multiplyTransposed(product, a, b, size);
  for (const [k, to] of [...cuts, size].entries())
    expect(chosen.cholesky(definite, size, cuts[k - 1] ?? 0, to)).toBe(true);
  return [...product, ...definite];
}

const differences = (a, b) => a.filter((entry, i) => entry !== b[i]).length;

test.each([12, 13, 41, 42, 43, 64, 65, 131])("WebAssembly gives the plain kernels' very bits at size %i", (size) => {
  const expected = results(kernels, size);
  expect(differences(results(tunedKernels, size), expected)).toBe(0);
  expect(differences(results(tunedKernels, size, [1, 2, 9, size - 2]), expected)).toBe(0);
});

test("large matrices do go through WebAssembly", () => {
  const instance = instanceWith(2 ** 16);
  const spies = [vi.spyOn(instance, "eliminate"), vi.spyOn(instance, "multiplyStrips")];
  results(
    simdKernels(() => instance),
    50,
  );
  for (const spy of spies) expect(spy).toHaveBeenCalled();
});

test.each([0, 5, 63, 64, 70])("both refuse a pivot in row %i that is negative or not a number, and recover", (row) => {
  for (const chosen of [kernels, tunedKernels]) {
    for (const pivot of [-1, NaN]) {
      const { definite } = matrices(71);
      definite[row * 72] = pivot;
      expect(chosen.cholesky(definite.slice(), 71, 0, row)).toBe(true);
      expect(chosen.cholesky(definite, 71, 0, 71)).toBe(false);
    }
  }
  expect(differences(results(tunedKernels, 45), results(kernels, 45))).toBe(0);
});

test("without WebAssembly the plain kernels take over", () => {
  const refused = vi.spyOn(WebAssembly, "Instance").mockImplementation(function refuse() {
    throw new Error("forbidden");
  });
  expect(
    differences(
      results(
        simdKernels(() => instanceWith(2 ** 16)),
        50,
      ),
      results(kernels, 50),
    ),
  ).toBe(0);
  expect(refused).toHaveBeenCalled();
});
