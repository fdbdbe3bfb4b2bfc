import { describe, expect, test } from "vitest";
import { readAs } from "../fields.ts";
import { blenderOf, plainBlender } from "../linalg/blend.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { gramSpectrum } from "../linalg/spectrum.ts";
import { distance, dot, type Vector, zeros } from "../linalg/vector.ts";
import type { CompositeSpec } from "../problems/composite.ts";
import { onInterval } from "../problems/interval.ts";
import { seededRandom } from "../random.ts";
import { sampleOn } from "./grid.ts";
import { draftFunction, type FunctionSpec } from "./index.ts";
import { denseOrSparse, readMatrix } from "./matrices.ts";
import type { NamedMap } from "./named-maps.ts";

const random = seededRandom(3);
const grid = { from: 0, width: 1 / 40, count: 40 };
const MAPS: NamedMap[] = [
  { type: "blur", rows: 7, columns: 5, size: 3, deviation: 1 },
  { type: "blur", rows: 6, columns: 9, size: 7, deviation: 0.7 },
  { type: "blur", rows: 3, columns: 2 },
  { type: "blur", rows: 1, columns: 4, size: 1 },
  { type: "gradient", rows: 6, columns: 4 },
  { type: "gradient", rows: 1, columns: 5 },
  { type: "gradient", rows: 5, columns: 1 },
  { type: "mask", keep: [1, 0, 0, 1, 1] },
  { type: "volterra", grid },
  { type: "integral", kernel: "exp(t) * s^2", grid },
];

function image(A: LinearMap, x: ArrayLike<number>): Vector {
  const out = zeros(A.rows).fill(NaN);
  A.apply(Float64Array.from(x), out);
  return out;
}

describe.each(MAPS)("%j", (spec) => {
  const A = readMatrix(spec, "K");
  test("has its adjoint", () => {
    for (let draw = 0; draw < 20; draw++) {
      const [x, y, back] = [A.columns, A.rows, A.columns].map((size) => zeros(size).map(random.normal));
      A.adjoint(y, back);
      expect(dot(image(A, x), y)).toBeCloseTo(dot(x, back), 12);
    }
  });
  test("knows the ends of its spectrum", () => {
    const [known, found] = [gramSpectrum(A), gramSpectrum({ ...A, norm: undefined })];
    expect(known.greatest).toBeCloseTo(found.greatest, 12);
    expect(known.least).toBeCloseTo(found.least, 12);
  });
});

test("a blur is the sum over a mirrored neighbourhood", () => {
  const [rows, columns] = [5, 6];
  const x = zeros(rows * columns).map(random.normal);
  const inside = (i: number, length: number) => (i < 0 ? -1 - i : i >= length ? 2 * length - 1 - i : i);
  const expected = x.map((_, at) => {
    let [sum, total] = [0, 0];
    for (let i = -3; i <= 3; i++)
      for (let j = -3; j <= 3; j++) {
        const weight = Math.exp(-(i * i + j * j) / 8);
        sum += weight * x[inside(Math.floor(at / columns) + i, rows) * columns + inside((at % columns) + j, columns)];
        total += weight;
      }
    return sum / total;
  });
  const blur = readMatrix({ type: "blur", rows, columns, size: 7, deviation: 2 }, "K");
  expect(distance(image(blur, x), expected)).toBeLessThan(1e-14);
});

test("a blur's inner loop is the same with and without WebAssembly", () => {
  const numbers = zeros(200).map(random.normal);
  const [quick, plain] = [blenderOf(300), plainBlender(300)].map(({ heap, blend }) => {
    heap.set(numbers);
    blend(200, 60, 37, 11, 5);
    return heap.slice(200, 237);
  });
  expect(quick).toEqual(plain);
});

test("the gradient goes down and then across", () => {
  const gradient = readMatrix({ type: "gradient", rows: 2, columns: 2 }, "K");
  expect([...image(gradient, [1, 2, 4, 8])]).toEqual([3, 6, 0, 0, 1, 0, 4, 0]);
});

test("the integral of cos is sin", () => {
  const integral = image(readMatrix({ type: "volterra", grid }, "K"), sampleOn(grid, "cos(t)", ""));
  expect(distance(integral, sampleOn(grid, "sin(t)", ""))).toBeLessThan(1e-4);
});

describe("on an interval", () => {
  const smooth: FunctionSpec = { type: "least-squares", A: { type: "volterra" }, b: "t" };
  const written = (fields: object) => onInterval({ kind: "composite", smooth, ...fields } as CompositeSpec).spec;

  test("lengths are those of L2", () => {
    const spec = written({ interval: [0, 2], dimension: 400, start: "3" });
    const fit = draftFunction(spec.smooth as FunctionSpec, "", {}).bind(400);
    // Half the integral of (3t - t)^2.
    expect(fit.value(Float64Array.from(spec.start as number[]))).toBeCloseTo(16 / 3, 4);
  });

  test.each([
    [{ start: "t" }, /problem.start.*"interval"/],
    [{ interval: [1, 0], dimension: 4 }, /problem.interval.*a below b/],
    [{ interval: [0, 1] }, /problem.dimension.*missing/],
    [{ interval: [-1, 1], dimension: 4, start: "log(t)" }, /problem.start.*t = .0.75/],
  ])("%j is refused", (fields, words) => expect(() => written(fields)).toThrow(words));

  test("without one, a formula or a map of functions is refused", () => {
    expect(() => draftFunction(smooth, "f", {})).toThrow(/f.b.*"interval"/);
    expect(() => readMatrix({ type: "volterra" }, "K")).toThrow(/volterra.*"interval"/);
  });
});

test.each([
  [{ type: "blurr" }, /K.type.*blur/],
  [{ type: "blur", rows: 4, columns: 4, size: 4 }, /K.size.*odd/],
  [{ type: "gradient", rows: 4000, columns: 4000 }, /million/],
  [{ type: "mask", keep: [1, 2] }, /K.keep.1.*0 or 1/],
])("%j is refused", (spec, words) => {
  expect(() => readMatrix(readAs(denseOrSparse, spec, "K"), "K")).toThrow(words);
});
