import { describe, expect, test } from "vitest";
import { draftFunction, type FunctionSpec } from "../functions/index.ts";
import { combine, distance, dot, norm, shifted, type Vector, zeros } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";
import { draftSet, type SetSpec } from "../sets/index.ts";
import { singularValues } from "../sets/matrix-balls.ts";
import { proximalOf } from "./index.ts";

const SIZE = 9;
const random = seededRandom(11);
const draw = (spread = 1, size = SIZE): Vector => zeros(size).map(() => spread * random.normal());
const list = (size = SIZE): number[] => [...draw(1, size)];
const table = (rows: number): number[][] => Array.from({ length: rows }, () => list());

/** `prox` must be firmly nonexpansive, with z - prox(z) a subgradient of `value` at prox(z). */
function checkProximal(prox: (z: Vector) => Vector, value: (x: Vector) => number, size = SIZE, rounds = 12): void {
  for (let round = 0; round < rounds; round++) {
    const spread = 10 ** ((round % 4) - 1);
    const [z, w] = [draw(spread, size), draw(spread, size)];
    const [p, q] = [prox(z), prox(w)];
    const slack = 1e-8 * (1 + dot(z, z));
    const apart = shifted(p, -1, q);
    expect(dot(apart, apart)).toBeLessThanOrEqual(dot(apart, shifted(z, -1, w)) + slack);
    for (const share of [1, 1e-2]) {
      const y = shifted(p, -share, apart);
      expect(value(y) + slack).toBeGreaterThanOrEqual(value(p) + dot(shifted(z, -1, p), shifted(y, -1, p)));
    }
  }
}

const FUNCTIONS: [string, FunctionSpec][] = [
  ["a square nuclear norm", { type: "nuclear-norm", rows: 3, columns: 3, weight: 0.7 }],
  ["a tall nuclear norm", { type: "nuclear-norm", rows: 9, columns: 1 }],
  ["group lengths", { type: "group-l1", weight: 0.8, parts: 3 }],
  ["a distance", { type: "squared-distance", set: { type: "lp-ball", p: 2 } }],
  ["a mapped distance", { type: "squared-distance", A: table(4), set: { type: "ray", direction: list(4) } }],
  ["plain squares", { type: "least-squares", b: list(), weight: 3 }],
  ["wide squares", { type: "least-squares", A: table(4), b: list(4) }],
  ["masked squares", { type: "least-squares", A: { type: "mask", keep: [1, 0, 1, 1, 0, 0, 1, 0, 1] }, b: list() }],
  ["blurred squares", { type: "least-squares", A: { type: "blur", rows: 3, columns: 3, size: 3 }, b: list() }],
  ["a logistic loss", { type: "logistic", A: table(6), y: [1, 0, 1, 1, 0, 0] }],
];

describe.each(FUNCTIONS)("%s", (_, spec) => {
  const objective = draftFunction(spec, "f", {}).bind(SIZE);
  const slopeAt = (x: Vector): Vector => {
    const slope = zeros(SIZE);
    objective.gradient(x, slope);
    return slope;
  };
  test.each([0.3, 4])("has a proximal map at step %d", (step) => {
    const map = proximalOf(objective, SIZE, step);
    const prox = (z: Vector): Vector => {
      const out = zeros(SIZE);
      map?.(z, out);
      return out;
    };
    checkProximal(prox, (x) => step * objective.value(x));
  });
  test("has the derivatives that differences give", () => {
    const [x, v, bend, h] = [draw(), draw(), zeros(SIZE), 1e-5];
    const [ahead, behind] = [shifted(x, h, v), shifted(x, -h, v)];
    expect(dot(slopeAt(x), v)).toBeCloseTo((objective.value(ahead) - objective.value(behind)) / (2 * h), 6);
    objective.hessianTimes(x, v, bend);
    expect(distance(bend, combine(ahead, 0.5 / h, slopeAt(ahead), -0.5 / h, slopeAt(behind)))).toBeLessThan(1e-4);
  });
});

test.each([
  [4, 7],
  [7, 4],
])("the nuclear norm of %d by %d shrinks each singular value", (rows, columns) => {
  const [z, out] = [draw(1, 28), zeros(28)];
  const objective = draftFunction({ type: "nuclear-norm", rows, columns }, "f", {}).bind(28);
  objective.proximal?.(2)?.(z, out);
  const shrunk = singularValues(rows, columns, z).map((value) => Math.max(0, value - 2));
  expect(distance(singularValues(rows, columns, out), shrunk)).toBeLessThan(1e-12);
  expect(objective.value(out)).toBeCloseTo(
    shrunk.reduce((a, b) => a + b),
    11,
  );
});

test.each<FunctionSpec>([
  { type: "l1", weight: 0.6 },
  { type: "least-squares", b: list(), weight: 3 },
])("the dual step of $type meets Moreau's identity", (spec) => {
  const { dualStep, gradient } = draftFunction(spec, "f", {}).bind(SIZE);
  const [v, u, dual, slope] = [draw(), draw(), zeros(SIZE), zeros(SIZE)];
  dualStep?.(2, 0.5, v, 0.3, u, dual);
  const primal = shifted(combine(v, 0.5, v, 0.3, u), -1, dual).map((entry) => entry / 2);
  gradient(primal, slope);
  for (const [i, entry] of primal.entries()) {
    if (entry === 0) expect(Math.abs(dual[i])).toBeLessThanOrEqual(0.6);
    else expect(dual[i]).toBeCloseTo(slope[i], 12);
  }
});

test("a blur too large to factor still has its proximal map", () => {
  const A = { type: "blur", rows: 40, columns: 40 } as const;
  const objective = draftFunction({ type: "least-squares", A, b: list(1600) }, "f", {}).bind(1600);
  const [z, p, slope] = [draw(1, 1600), zeros(1600), zeros(1600)];
  proximalOf(objective, 1600, 5)?.(z, p);
  objective.gradient(p, slope);
  expect(distance(shifted(p, 5, slope), z)).toBeLessThan(1e-9 * norm(z));
});

const ladder = Array.from({ length: SIZE }, (_, j) => [Math.floor(j / 2) + 1, Math.floor(j / 2) + 2 + (j % 2)]);
const SETS: SetSpec[] = [
  { type: "box", lower: -1, upper: 0.5 },
  { type: "simplex" },
  ...[1, 1.01, 1.5, 2, 3, 60].map((p): SetSpec => ({ type: "lp-ball", p, radius: 0.6, center: list() })),
  { type: "half-space", normal: list(), offset: -0.5 },
  { type: "ray", direction: list() },
  { type: "affine", A: table(3), b: list(3) },
  { type: "polytope", vertices: table(12) },
  { type: "birkhoff", size: 3 },
  { type: "flow-polytope", edges: ladder },
  { type: "nuclear-ball", rows: 3, columns: 3 },
  { type: "spectral-ball", rows: 3, columns: 3 },
  { type: "spectraplex", size: 3 },
];

test.each([...SETS, { type: "birkhoff", size: 25 } as const])(
  "projection %# onto a $type is a proximal map",
  (spec) => {
    const draft = draftSet(spec, "set");
    const size = draft.dimension ?? SIZE;
    const set = draft.bind(size);
    function nearest(z: Vector): Vector {
      const [x, vertex] = [z.slice(), zeros(size)];
      set.project?.(x);
      expect(set.violation(x)).toBeLessThan(1e-10);
      if (set.fault()) return x;
      set.lowest(shifted(x, -1, z), vertex);
      expect(dot(shifted(z, -1, x), shifted(vertex, -1, x))).toBeLessThan(1e-9 * (1 + norm(z)));
      return x;
    }
    checkProximal(nearest, () => 0, size, 8);
    nearest(draw(1e5, size));
  },
);
