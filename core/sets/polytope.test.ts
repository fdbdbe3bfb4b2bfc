import { determinant, Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { resultsOf } from "../experiment/experiments.testing.ts";
import { planOf } from "../experiment/plan.ts";
import { prepare } from "../experiment/prepare.ts";
import { distance, dot, norm, shifted, zeros } from "../linalg/vector.ts";
import { draws, leastOver, lowest, projected, setOf, subsets } from "./sets.testing.ts";

/** Degenerate on purpose: small whole numbers, many rows through the origin, and repeats. No variable has a bound. */
function randomPolytope(random, size, equalities) {
  const unit = (i, sign) => [...zeros(size).fill(sign, i, i + 1)];
  const cuts = Array.from({ length: 4 }, () => [...random.small(size)]);
  const A = [...cuts, cuts[0], ...[...zeros(size).keys()].flatMap((i) => [unit(i, 1), unit(i, -1)])];
  const b = A.map((_, j) => (j < 5 ? random.index(3) : 2));
  const Aeq = equalities ? [1, -3].map((factor) => cuts[1].map((entry, i) => factor * (entry + i + 3))) : [];
  return { type: "polytope", A, b, Aeq, beq: Aeq.map(() => 0) };
}

function verticesOf({ A, b, Aeq }, size) {
  const fixed = Aeq.slice(0, 1).map((row) => [row, 0]);
  const rows = A.map((row, j) => [row, b[j]]);
  return subsets(rows, size - fixed.length).flatMap((chosen) => {
    const tight = [...fixed, ...chosen];
    const M = new Matrix(tight.map(([row]) => row));
    if (!(Math.abs(determinant(M)) > 0.5)) return [];
    const x = new Float64Array(solve(M, Matrix.columnVector(tight.map(([, level]) => level))).to1DArray());
    return rows.every(([row, level]) => dot(row, x) <= level + 1e-9) ? [x] : [];
  });
}

test("the oracle, the box and the projection agree with a list of all the vertices", () => {
  const random = draws(1);
  for (let i = 0; i < 45; i++) {
    const size = 2 + (i % 3);
    const spec = randomPolytope(random, size, i % 2);
    const [set, vertices] = [setOf(spec), verticesOf(spec, size)];
    expect(set.fault()).toBeUndefined();
    expect(set.bounds.lower[0]).toBeCloseTo(Math.min(...vertices.map((vertex) => vertex[0])), 12);
    const [seen, answers] = [[], []];
    for (let k = 0; k < 16; k++) {
      const g = k === 0 ? zeros(size) : k % 2 ? random.small(size, 1) : random.normal(size);
      const vertex = lowest(
        set,
        g.map((entry) => entry * 2 ** (100 * (k % 3) - 100)),
      );
      expect(dot(g, vertex)).toBeCloseTo(leastOver(vertices, g), 12);
      expect(Math.min(...vertices.map((other) => distance(other, vertex)))).toBeLessThan(1e-13);
      expect(vertex).toEqual(seen.find((other) => distance(other, vertex) < 1e-9) ?? vertex);
      answers.push([g, vertex]);
      seen.push(vertex);

      const target = k % 2 ? random.small(size, 4) : random.normal(size, 10 ** (k / 2 - 1));
      const x = projected(set, target);
      const away = shifted(x, -1, target);
      expect(set.violation(x)).toBeLessThan(1e-11);
      expect(dot(away, x) - leastOver(vertices, away)).toBeLessThan(1e-11 * (1 + norm(away)));
    }
    const twin = setOf(spec);
    for (const [g, vertex] of answers.reverse()) expect(lowest(twin, g)).toEqual(vertex);
  }
});

test("a transport polytope, whose equalities are dependent, has whole vertices and exact projections", () => {
  const sums = [8, 24, 20, 24, 16, 12, 29, 41, 13, 21];
  const Aeq = sums.map((_, j) => [...zeros(24).map((_, k) => Number(j < 6 ? k >> 2 === j : k % 4 === j - 6))]);
  const [set, random] = [setOf({ type: "polytope", Aeq, beq: sums, lower: 0 }), draws(2)];
  for (let i = 0; i < 100; i++) {
    const target = random.normal(24, 30);
    const x = projected(set, target);
    const away = shifted(x, -1, target);
    const vertex = lowest(set, away);
    expect(vertex.every((entry) => Math.abs(entry - Math.round(entry)) < 1e-13 && entry >= 0)).toBe(true);
    expect(Math.min(...x)).toBeGreaterThanOrEqual(0);
    expect(set.violation(x)).toBeLessThan(1e-11);
    expect(dot(away, shifted(x, -1, vertex))).toBeLessThan(1e-9);
    set.flatten(target);
    expect(Math.max(...Aeq.map((row) => Math.abs(dot(row, target))))).toBeLessThan(1e-12);
  }
});

test("the oracle heeds an entry of the gradient that is 1e-12 of the largest", () => {
  const set = setOf({ type: "polytope", A: [[1, 1, 1]], b: [2], lower: 0, upper: 1 });
  expect([...lowest(set, [-1e6, -1e-6, -2e-6])]).toEqual([1, 0, 1]);
});

test.each([1e-12, 1e25])("a triangle of size %d has its own vertices", (size) => {
  const set = setOf({ type: "polytope", A: [[1, 2]], b: [size], lower: 0 });
  expect([...lowest(set, [-1, -3])]).toEqual([0, size / 2]);
  expect(setOf({ type: "polytope", A: [[1, 2]], b: [-size], lower: 0 }).fault()?.status).toBe("infeasible");
});

test.each([2, 60])("in %i variables, an unbounded polytope is named and a bounded one is boxed", (size) => {
  const sum = { type: "polytope", A: [Array(size).fill(1)], b: [3] };
  for (const open of [sum, { ...sum, upper: 1 }, { type: "polytope", lower: 0 }])
    expect(setOf(open, size).fault()).toMatchObject({ status: "failed", message: expect.stringMatching(/unbounded/) });
  expect([...setOf({ ...sum, lower: 0 }).bounds.upper]).toEqual(Array(size).fill(3));
});

const problemOn = (set, start?) => ({ kind: "minimize", objective: "x^2 + y^2", set, start });
const runs = [{ method: "gradient-descent" }];

test.each([
  { A: [[1, 1]], b: [-1], lower: 0 },
  { A: [[0, 0]], b: [-1] },
  {
    Aeq: [
      [1, 1],
      [2, 2],
    ],
    beq: [1, 3],
  },
  { lower: 1, upper: 0 },
])("%j is empty, and can still be planned", (conditions) => {
  for (const start of [undefined, [5, 5]]) {
    const { problem } = planOf(prepare({ problem: problemOn({ type: "polytope", ...conditions }, start), runs }));
    expect(problem).toMatchObject({ setFault: { status: "infeasible" }, outline: [] });
    expect(problem.start.every(Number.isFinite)).toBe(true);
  }
});

test("a start outside is projected onto a polytope or a simplex, and replaced on a ball", () => {
  const placed = (set) => prepare({ problem: problemOn(set, [3, 2.5]), runs }).problem;
  for (const set of [{ type: "simplex" }, { type: "polytope", A: [[1, 1]], b: [1] }]) {
    expect(distance(placed(set).start, [0.75, 0.25])).toBeLessThan(1e-14);
    expect(placed(set)).toMatchObject({ startGiven: true, warnings: [expect.stringMatching(/moved in/)] });
  }
  expect(placed({ type: "lp-ball", p: 2 })).toMatchObject({
    startGiven: false,
    warnings: [expect.stringMatching(/replaced/)],
  });
});

test("a method that knows only boxes says so, on the lattice too", () => {
  const problem = problemOn({ type: "polytope", A: [[1, 1]], b: [1], lower: -2 });
  expect(resultsOf({ problem, runs })[0].message).toMatch(/box, but to no other set/);
  const [result] = resultsOf({ problem: { ...problem, integer: true }, runs: [{ method: "filled-function" }] });
  expect(result).toMatchObject({ status: "failed", message: expect.stringMatching(/finite box/) });
});
