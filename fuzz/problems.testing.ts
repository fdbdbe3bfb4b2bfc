/** A small problem of every kind, and a question about every class. */
import { algorithmTypes } from "../core/methods/algorithms.ts";

const bowl = {
  type: "quadratic",
  Q: [
    [2, 1],
    [1, 4],
  ],
  c: [-3, 1],
};
const squares = {
  type: "least-squares",
  A: [
    [1, 2],
    [0, 1],
    [3, -1],
  ],
  b: [1, 2, 3],
};
const l1 = { type: "l1", weight: 0.3 };
const box = { type: "box", lower: -2, upper: 3 };
const ball = { type: "lp-ball", p: 2, radius: 1 };
const simplex = { type: "simplex" };
const minimize = (objective: unknown, rest = {}) => ({ kind: "minimize", objective, ...rest });
const composite = (terms: object) => ({ kind: "composite", start: [1, 2], ...terms });
const FOUR = "sum(i, 1, 4, i*(x[i] - 1/i)^2)";

export const PROBLEMS = [
  minimize(bowl),
  minimize(bowl, { set: box }),
  minimize(bowl, { set: simplex }),
  minimize(FOUR, { set: { type: "product", blocks: [simplex, box].map((set) => ({ dimension: 2, set })) } }),
  minimize(squares, { set: { type: "sparse", count: 1 } }),
  minimize(bowl, { set: box, integer: true }),
  composite({ smooth: squares, first: l1 }),
  composite({ first: bowl, second: l1 }),
  composite({ smooth: bowl, first: l1, second: l1, K: [[1, -1]] }),
  composite({ first: bowl, second: l1, K: [[1, -1]] }),
  composite({ first: l1, blocks: [{ function: squares }, { function: l1, K: [[1, -1]] }] }),
  composite({ first: { type: "indicator", set: ball } }),
  minimize("100*(y - x^2)^2 + (1 - x)^2", { start: [-1.2, 1] }),
  minimize("|x| + 2*|y - 1|", { start: [1, 2] }),
  minimize("sqrt(|x|) + y^2", { set: box, start: [0, 1] }),
  minimize("x - log(x)", { start: [3] }),
  minimize("(x - 1)^2", { set: box }),
  minimize("x^2 + y^2"),
  minimize("0*x + 0*y", { set: box }),
  minimize("x + y"),
  minimize("-x^2 - y^2", { set: box, start: [1, 1] }),
  minimize("1e300*(x^2 + y^2)", { set: box, start: [1, 1] }),
  minimize("-log(x) - log(y)", { set: simplex, start: [0.3, 0.7] }),
  minimize(bowl, { set: { type: "box", lower: 1, upper: 1 } }),
  minimize(bowl, { set: { type: "box", lower: 0 } }),
  minimize(bowl, { set: ball }),
  minimize(bowl, { set: { ...ball, p: 1 } }),
  minimize(bowl, { set: { type: "affine", A: [[1, 1]], b: [1] } }),
  minimize(bowl, {
    set: {
      type: "polytope",
      vertices: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    },
  }),
  minimize(bowl, { set: { type: "polytope", A: [[1, 1]], b: [1], lower: 0 } }),
  minimize(bowl, { set: { type: "polytope", A: [[1, 1]], b: [-1], lower: 0 } }),
  minimize(bowl, { set: { type: "union", sets: [ball, simplex] } }),
  minimize(FOUR, { set: { type: "birkhoff", size: 2 } }),
  minimize(FOUR, { set: { type: "spectraplex", size: 2 } }),
  minimize(FOUR, { set: { type: "nuclear-ball", rows: 2, columns: 2, radius: 1 } }),
  minimize(FOUR, { set: { type: "low-rank", rows: 2, columns: 2, rank: 1 } }),
  minimize(bowl, { set: box, constraints: ["x + y >= 2"] }),
  minimize(bowl, { set: box, constraints: ["x + y = 0.5"], integer: true }),
  minimize("1/x", { set: box, integer: true }),
  {
    kind: "enclose",
    points: [
      [1, 0],
      [0, 2],
      [-1, -1],
      [2, 2],
      [0.5, -1],
    ],
  },
  {
    kind: "enclose",
    points: [
      [1, 1],
      [2, 2],
      [3, 3],
    ],
  },
  { preset: "sources-pair" },
  { kind: "feasibility", sets: [ball, { ...ball, center: [1.5, 0] }], start: [1, 2] },
  { kind: "feasibility", sets: [{ ...ball, center: [1.5, 0] }], start: [1, 2] },
  { kind: "feasibility", sets: [simplex, { ...ball, center: [9, 0] }], start: [1, 2] },
  {
    kind: "set-data",
    boundary: [
      { point: [1, 0], normal: [1, 0] },
      { point: [0, 1], normal: [0, 1] },
    ],
    set: { smoothness: 2 },
  },
];

const smooth = { type: "smooth-convex", L: 1 };
const set = { type: "convex-set", diameter: 1 };

export const CLASSES = [
  smooth,
  { ...smooth, mu: 0.1 },
  { ...smooth, mu: 1 },
  { type: "sector-bounded", L: 1, mu: 0.1 },
  { type: "smooth-nonconvex", L: 1 },
  { type: "weakly-convex", M: 1 },
  { type: "convex", M: 1 },
  { type: "quadratic", L: 1, mu: 0.1 },
  { type: "quadratic-growth", L: 1 },
  { type: "restricted-secant", L: 1, mu: 0.1 },
  { type: "epismooth", L: 1 },
  set,
  { type: "monotone", L: 1 },
  { type: "cocoercive", beta: 1 },
  { type: "lipschitz-map", averagedness: 0.5 },
  { type: "composite", smooth: { L: 1 }, first: { mu: 1, L: 10 }, second: { L: 1 } },
  { type: "composite", first: { mu: 1, L: 10 }, second: {} },
  { type: "composite" },
  { type: "constrained", objective: smooth, set },
  { type: "feasibility", set: { type: "convex-set" }, depth: 0.2 },
  { type: "terms", terms: { f: smooth } },
  { type: "terms", terms: {} },
];

export const QUESTIONS = CLASSES.flatMap((functions) => [
  { kind: "analysis", class: functions, horizon: 1 },
  ...algorithmTypes().map(({ type, example, question }) => ({
    kind: "analysis",
    class: functions,
    algorithm: { type, ...example },
    ...question,
    horizon: 1,
  })),
]);
