import { Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { resultOf } from "../../experiment/experiments.testing.ts";
import { dot, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import { type Random, seededRandom } from "../../random.ts";
import { strongWolfe } from "../search/wolfe.ts";
import { BoxStep } from "./box-step.ts";
import { DenseModel } from "./dense-model.ts";

const normals = (random: Random, size: number) => zeros(size).map(() => random.normal());
const column = (v: ArrayLike<number>) => Matrix.columnVector(toArray(v));
const times = (A: Matrix, v: ArrayLike<number>) => new Float64Array(A.mmul(column(v)).to1DArray());
const outer = (v: Vector, divisor: number) => column(v).mmul(column(v).transpose()).div(divisor);
const quadratic = (Q: Matrix, c: Vector, x: Vector) => dot(x, times(Q, x)) / 2 + dot(c, x);
const near = (v: ArrayLike<number>, digits: number) => toArray(v).map((entry) => expect.closeTo(entry, digits));

function definite(random: Random, size: number) {
  const A = new Matrix(Array.from({ length: size }, () => toArray(normals(random, size))));
  return A.transpose().mmul(A).add(Matrix.eye(size).mul(0.1));
}

/** The minimiser of a quadratic over the coordinates `free`, with the others as in x. */
function overFree(Q: Matrix, c: Vector, x: Vector, free: number[]) {
  if (free.length === 0) return x;
  const slope = times(Q, x).map((entry, i) => entry + c[i]);
  const move = solve(Q.selection(free, free), column(free.map((i) => slope[i]))).to1DArray();
  return x.map((entry, i) => entry - (move[free.indexOf(i)] ?? 0));
}

function updated(B: Matrix, pairs: Vector[][]) {
  for (const [s, y] of pairs) B.sub(outer(times(B, s), dot(s, times(B, s)))).add(outer(y, dot(s, y)));
  return B;
}

describe("L-BFGS-B", () => {
  test("finds the best of all 3^n faces of a box, for a quadratic", () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const size = 1 + (seed % 5);
      const [Q, c] = [definite(random, size), normals(random, size).map((entry) => 3 * entry)];
      const faces = Array.from({ length: 3 ** size }, (_, face) => {
        const corner = zeros(size).map((_, i) => (Math.floor(face / 3 ** i) % 3) - 1);
        return overFree(
          Q,
          c,
          corner,
          [...corner.keys()].filter((i) => corner[i] === 0),
        );
      }).filter((x) => x.every((entry) => Math.abs(entry) <= 1));
      const result = resultOf(
        {
          objective: { type: "quadratic", Q: Q.to2DArray(), c: toArray(c) },
          set: { type: "box", lower: -1, upper: 1 },
        },
        { method: "lbfgs", seed, params: { memory: 1 + (seed % 7) } },
        { tolerance: 1e-6 },
      );
      expect(result.status).toBe("converged");
      expect(result.value).toBeCloseTo(Math.min(...faces.map((x) => quadratic(Q, c, x))), 9);
    }
  });

  test("has the Cauchy point and the subspace step of the dense model", () => {
    const [size, memory] = [6, 3];
    const random = seededRandom(1);
    const Q = definite(random, size);
    const box = new BoxStep({ lower: zeros(size).fill(-1), upper: zeros(size).fill(1) }, memory);
    const clamp = (entry: number) => Math.min(Math.max(entry, -1), 1);
    const pairs: Vector[][] = [];
    const heldCounts = new Set<number>();
    for (let round = 0; round < 60; round++) {
      const s = normals(random, size);
      const y = times(Q, s).map((entry, i) => entry + random.uniform() * s[i]);
      box.model.learn(s, y, dot(s, y), dot(y, y));
      pairs.push([s, y]);
      const B = updated(Matrix.eye(size).mul(dot(y, y) / dot(s, y)), pairs.slice(-memory));
      const x = normals(random, size).map((entry) => clamp(entry * (round % 3) * 0.5));
      const g = normals(random, size).map((entry) => entry * 2 ** (round % 5));
      box.findCauchyPoint(x, g);
      box.findTarget(x, g);
      heldCounts.add(box.model.heldCount);

      const along = (t: number) => x.map((entry, i) => clamp(entry - t * g[i]) - entry);
      const model = (t: number) => quadratic(B, g, along(t));
      const t = box.cauchyTime;
      for (let part = 0; part < 30; part++) expect(model((t * (part + 1)) / 30)).toBeLessThan(model((t * part) / 30));
      expect(model(t * (1 + 1e-5))).toBeGreaterThanOrEqual(model(t) - 1e-13);
      expect(model(t * (1 - 1e-5))).toBeGreaterThanOrEqual(model(t) - 1e-13);

      const free = [...x.keys()].filter((i) => Math.abs(box.cauchy[i]) < 1);
      const move = overFree(B, g, along(t), free).map((entry, i) => entry - along(t)[i]);
      const share = Math.min(1, ...free.map((i) => (Math.sign(move[i]) - box.cauchy[i]) / move[i]));
      expect(toArray(box.target)).toEqual(
        near(
          box.cauchy.map((entry, i) => entry + share * move[i]),
          9,
        ),
      );
    }
    expect(heldCounts.size).toBeGreaterThan(4);
  });

  test("takes the same steps in a box that it never meets as in none", () => {
    const problem = { objective: "x^4/10 + (x - y)^2/4 + cosh(z - y)/3", start: [1, 0, -1] };
    const set = { type: "box", lower: -1e3, upper: 1e3 } as const;
    const [free, boxed] = [problem, { ...problem, set }].map((p) =>
      resultOf(p, { method: "lbfgs" }, { iterations: 8 }),
    );
    expect(boxed.x).toEqual(near(free.x as number[], 10));
  });
});

test("the dense model is the inverse of the BFGS update", () => {
  const random = seededRandom(2);
  const Q = definite(random, 4);
  const pairs = Array.from({ length: 7 }, () => normals(random, 4)).map((s) => [s, times(Q, s)]);
  const model = new DenseModel(4);
  for (const [s, y] of pairs) model.learn(s, y, dot(s, y), dot(y, y));
  const [[s, y]] = pairs;
  const B = updated(Matrix.eye(4).mul(dot(y, y) / dot(s, y)), pairs);
  const [g, step] = [normals(random, 4), zeros(4)];
  model.newtonStep(g, step);
  expect(toArray(times(B.neg(), step))).toEqual(near(g, 9));
});

test.each([1e-6, 1e-2, 1, 30, 1e5, 1e40])("the search meets both of Wolfe's conditions at the scale %d", (scale) => {
  const f = (t: number) => Math.exp(scale * t) - 3 * scale * t;
  const slope = (t: number) => scale * (Math.exp(scale * t) - 3);
  const ray = {
    probedValue: NaN,
    probedSlope: NaN,
    probe: (t: number) => void Object.assign(ray, { probedValue: f(t), probedSlope: slope(t) }),
    keep() {},
  };
  const t = strongWolfe(ray, f(0), slope(0));
  expect(f(t)).toBeLessThanOrEqual(f(0) + 1e-4 * t * slope(0));
  expect(Math.abs(slope(t))).toBeLessThanOrEqual(-0.9 * slope(0));
});

describe.each(["lbfgs", "bfgs"])("%s", (method) => {
  test.each([
    ["x - log(x)", 40, "converged", 1],
    ["1e30*(x - 2)^4 + 1", 5, undefined, 1],
    ["abs(x - 0.3)", 7, undefined, 0],
    ["-x", 0, "diverged", undefined],
    ["-x^2", 1, "diverged", undefined],
  ])("on %s from %d", (objective, start, status, value) => {
    const result = resultOf({ objective, start: [start] }, { method });
    if (status) expect(result.status).toBe(status);
    if (value !== undefined) expect(result.value).toBeCloseTo(value, 7);
  });

  test("says when it would not fit in memory", () => {
    const run = { method, params: method === "lbfgs" ? { memory: 1000 } : {} };
    expect(resultOf({ objective: "sum(i, 1, n, x[i]^2)", dimension: 20_000 }, run)).toMatchObject({
      status: "failed",
      message: expect.stringContaining("256 MB"),
    });
  });
});
