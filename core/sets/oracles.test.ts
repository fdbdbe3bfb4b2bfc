import { EigenvalueDecomposition, Matrix, QrDecomposition, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { distance, dot, norm, shifted, zeros } from "../linalg/vector.ts";
import { draws, leastOver, lowest, projected, setOf } from "./sets.testing.ts";

const EDGES = [
  [1, 2],
  [1, 3],
  [2, 3],
  [2, 4],
  [3, 4],
  [3, 6],
  [4, 6],
  [5, 6],
  [1, 4],
  [3, 4],
];
const BLOCKS = [
  { dimension: 2, set: { type: "simplex" } },
  { dimension: 3, set: { type: "lp-ball", p: 1, center: [1, 2, 3] } },
];
const EXAMPLES = [
  [{ type: "simplex", radius: 2 }, 5, [2, 0, 0, 0, 0]],
  [{ type: "simplex", solid: true }, 3, [0, 0, 0]],
  ...[1, 1.01, 1.5, 2, 7].map((p) => [{ type: "lp-ball", p, radius: 2, center: [1, 0, -1] }, 3, [-1, 0, -1]]),
  [{ type: "lp-ball", p: "inf" }, 3, [-1, -1, -1]],
  [
    {
      type: "polytope",
      vertices: [
        [1, 1, 0],
        [0, 2, 0],
        [3, 0, 0],
        [1, 1, 0],
        [2, 2, 0],
      ],
    },
    3,
    [1, 1, 0],
  ],
  [{ type: "birkhoff", size: 3 }, 9, [1, 0, 0, 0, 1, 0, 0, 0, 1]],
  [{ type: "nuclear-ball", rows: 2, columns: 3, radius: 2 }, 6, [-2, 0, 0, 0, 0, 0]],
  [{ type: "spectral-ball", rows: 3, columns: 2, radius: 2 }, 6, [-2, 0, 0, 0, 0, 0]],
  [{ type: "spectraplex", size: 2, trace: 3 }, 4, [3, 0, 0, 0]],
  [{ type: "flow-polytope", edges: EDGES }, 10, [0, 1, 0, 0, 0, 1, 0, 0, 0, 0]],
  [{ type: "product", blocks: BLOCKS }, 5, [1, 0, 0, 2, 3]],
];

describe.each(EXAMPLES)("%j", (spec, size, first) => {
  const set = setOf(spec, size);
  const random = draws(1);
  const gradients = Array.from({ length: 80 }, (_, i) => (i % 2 ? random.normal(size) : random.small(size)));
  const vertices = gradients.map((g) => lowest(set, g));

  test("answers a zero gradient with its first vertex", () => {
    expect([...lowest(set, zeros(size))].map((entry) => entry + 0)).toEqual(first);
  });

  test("gives points of the set that no other answer beats, within its box and its diameter", () => {
    for (const [i, vertex] of vertices.entries()) {
      expect(set.violation(vertex)).toBeLessThan(1e-12);
      expect(dot(gradients[i], vertex)).toBeLessThan(leastOver(vertices, gradients[i]) + 1e-12);
      expect(vertex.every((v, k) => v >= set.bounds.lower[k] - 1e-12 && v <= set.bounds.upper[k] + 1e-12)).toBe(true);
      expect(distance(vertex, vertices[0])).toBeLessThan(set.diameter() + 1e-12);
      if (i % 2) expect(set.violation(shifted(vertex, -1e-3, gradients[i]))).toBeGreaterThan(1e-6);
    }
  });

  test("does not mind the gradient's scale, and returns on one that is not finite", () => {
    for (const factor of [1e-200, 1e200])
      expect(
        distance(
          lowest(
            set,
            gradients[1].map((entry) => entry * factor),
          ),
          vertices[1],
        ),
      ).toBeLessThan(1e-9);
    for (const bad of [NaN, Infinity]) expect(lowest(set, zeros(size).fill(bad, 1))).toHaveLength(size);
  });

  if (set.project)
    test("projects to the point of the set that has nothing beyond it", () => {
      for (let i = 0; i < 60; i++) {
        const target = random.normal(size, 10 ** ((i % 4) - 1));
        const x = projected(set, target);
        const away = shifted(x, -1, target);
        expect(set.violation(x)).toBeLessThan(1e-11);
        expect(dot(away, shifted(x, -1, lowest(set, away)))).toBeLessThan(1e-11 * (1 + norm(away)));
      }
    });

  if (set.flatten)
    test("flattens a direction orthogonally, and keeps the differences of vertices", () => {
      const [edge, direction] = [shifted(vertices[1], -1, vertices[3]), random.normal(size)];
      const [flatEdge, flat] = [edge.slice(), direction.slice()];
      set.flatten(flatEdge);
      set.flatten(flat);
      expect(distance(flatEdge, edge)).toBeLessThan(1e-12);
      expect(dot(flat, shifted(direction, -1, flat))).toBeCloseTo(0, 12);
      expect(norm(flat)).toBeLessThan(norm(direction));
    });
});

test("a ball's oracle attains the dual norm", () => {
  const g = draws(2).normal(6);
  for (const p of [1.2, 2, 3, 50]) {
    const q = p / (p - 1);
    const dual = g.reduce((sum, entry) => sum + Math.abs(entry) ** q, 0) ** (1 / q);
    expect(dot(g, lowest(setOf({ type: "lp-ball", p, radius: 3 }, 6), g))).toBeCloseTo(-3 * dual, 12);
  }
});

test("ties go to the lowest index", () => {
  expect([...lowest(setOf({ type: "simplex" }, 3), [2, 1, 1])]).toEqual([0, 1, 0]);
  expect([...lowest(setOf({ type: "lp-ball", p: 1 }, 3), [1, -2, 2])]).toEqual([0, 1, 0]);
});

test("the Birkhoff oracle finds the cheapest of all permutations", () => {
  const orders = (items) =>
    items.length
      ? items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]))
      : [[]];
  const matrices = orders([0, 1, 2, 3, 4]).map((order) =>
    zeros(25).map((_, k) => Number(order[Math.floor(k / 5)] === k % 5)),
  );
  const [set, random] = [setOf({ type: "birkhoff", size: 5 }), draws(3)];
  for (let i = 0; i < 100; i++) {
    const g = i % 2 ? random.normal(25) : random.small(25);
    expect(dot(g, lowest(set, g))).toBeCloseTo(leastOver(matrices, g), 12);
  }
});

test("the flow oracle finds the cheapest of all paths, and a network with none is empty", () => {
  const paths = (node) =>
    node === 6
      ? [zeros(10)]
      : EDGES.flatMap(([from, to], e) => (from === node ? paths(to).map((path) => path.fill(1, e, e + 1)) : []));
  const [set, random] = [setOf({ type: "flow-polytope", edges: EDGES }), draws(4)];
  for (let i = 0; i < 50; i++) {
    const g = random.normal(10);
    expect(dot(g, lowest(set, g))).toBeCloseTo(leastOver(paths(1), g), 12);
  }
  expect(
    setOf({
      type: "flow-polytope",
      edges: [
        [1, 2],
        [3, 4],
      ],
    }).fault()?.status,
  ).toBe("infeasible");
});

test.each([
  [1, 4],
  [7, 3],
  [20, 20],
  [70, 90],
])("the oracles of %i by %i matrices attain the dual norms", (rows, columns) => {
  const g = draws(5).normal(rows * columns);
  const { diagonal } = new SingularValueDecomposition(Matrix.from1DArray(rows, columns, g), { autoTranspose: true });
  const attained = (type) => -dot(g, lowest(setOf({ type, rows, columns }), g));
  expect(attained("nuclear-ball")).toBeCloseTo(diagonal[0], 11);
  expect(attained("spectral-ball")).toBeCloseTo(
    diagonal.reduce((a, b) => a + b),
    9,
  );
});

test.each([3, 20, 120])(
  "the spectraplex of size %i tells apart two eigenvalues 1e-5 apart, under a far larger one",
  (size) => {
    const random = draws(6);
    const Q = new QrDecomposition(Matrix.from1DArray(size, size, random.normal(size * size))).orthogonalMatrix;
    const values = Array.from({ length: size }, (_, i) => (i < 2 ? 1e-5 * i - 1 : 5 * random.uniform()));
    const G = Q.mmul(Matrix.diag(values)).mmul(Q.transpose());
    const u = Q.getColumnVector(0);
    const skew = Matrix.from1DArray(size, size, random.normal(size * size));
    const found = lowest(setOf({ type: "spectraplex", size }), G.add(skew).sub(skew.transpose()).to1DArray());
    expect(distance(found, u.mmul(u.transpose()).to1DArray())).toBeLessThan(1e-9);
  },
);

test("the spectraplex copes with repeated eigenvalues", () => {
  const [set, random] = [setOf({ type: "spectraplex", size: 4 }), draws(7)];
  for (let i = 0; i < 300; i++) {
    const half = Matrix.from1DArray(
      4,
      4,
      random.small(16, 1).map((entry, k) => (i % 2 && k % 5 ? 0 : entry)),
    );
    const G = half.clone().add(half.transpose());
    const g = new Float64Array(G.to1DArray());
    expect(dot(g, lowest(set, g))).toBeCloseTo(Math.min(...new EigenvalueDecomposition(G).realEigenvalues), 11);
  }
});

test("an affine set takes repeated equations, and says if it is empty or unbounded", () => {
  const A = [
    [1, 1, 0],
    [2, 2, 0],
  ];
  const set = setOf({ type: "affine", A, b: [2, 4] });
  expect(distance(projected(set, [3, 1, 5]), [2, 0, 5])).toBeLessThan(1e-14);
  expect(set.fault()?.message).toMatch(/unbounded/);
  expect(setOf({ type: "affine", A, b: [2, 5] }).fault()?.status).toBe("infeasible");
});

test.each([
  [{ type: "birkhoff", size: 3 }, /^set.size: .*9 variables.*4 variables/],
  [{ type: "nuclear-ball", rows: 2, columns: 3 }, /^set.rows: .*6 variables.*4 variables/],
  [{ type: "lp-ball", p: 2, center: [0, 0] }, /^set.center: has 2 entries.*4 variables/],
  [{ type: "lp-ball", p: 0.5 }, /^set.p: .*not convex/],
  [{ type: "polytope", vertices: [[0, 0], [1]] }, /^set.vertices.1: has 1 entr.*has 2/],
  [{ type: "polytope", A: [[1, 1]], b: [1] }, /^set.A: has 2 columns.*4 variables/],
  [{ type: "polytope", A: [[1, 1, 1, 1]], b: [1, 2] }, /^set.b: has 2 entries.*1 row/],
  [{ type: "polytope", A: [[1, 1, 1, 1]] }, /^set.b: is missing/],
  [{ type: "polytope", vertices: [[0]], lower: 0 }, /^set.lower: cannot be given with vertices/],
  [{ type: "flow-polytope", edges: [[2, 1]] }, /^set.edges.0: /],
  [{ type: "product", blocks: BLOCKS }, /^set.blocks: add up to 5.*4 variables/],
  [{ type: "product", blocks: [{ ...BLOCKS[1], dimension: 4 }] }, /^set.blocks.0.set.center: has 3.*its block has 4/],
  [{ type: "product", blocks: [{ dimension: 4, set: { type: "simplx" } }] }, /^set.blocks.0.set.type: .*simplex/],
])("refuses %j in four variables", (spec, message) => {
  expect(() => setOf(spec, 4)).toThrow(message);
});
