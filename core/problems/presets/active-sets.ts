/** Problems for away steps and for local acceleration, after Carderera, Diakonikolas and Pokutta. */
import { ColumnBasis } from "../../linalg/column-basis.ts";
import { multiplyRows } from "../../linalg/dense-products.ts";
import { zeros } from "../../linalg/vector.ts";
import { choiceParam, flagParam, numberParam } from "../../params.ts";
import { type Random, seededRandom } from "../../random.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { repeated } from "./classroom.ts";
import { listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";

const group = "Active sets and acceleration";
const STAND_IN = "The data are generated here, and are not those of Carderera, Diakonikolas and Pokutta.";

const PLAIN: SuggestedRun = { method: "frank-wolfe", params: { step: "line-search" } };
const AWAY = { method: "away-frank-wolfe" };
const PAIRWISE = { method: "pairwise-frank-wolfe" };
const ACCELERATED = { method: "locally-accelerated-cg" };
const RIVALS = [ACCELERATED, AWAY, PAIRWISE, { method: "catalyst-frank-wolfe" }];

const spectrumOptions = (condition: number) => ({
  condition: numberParam({
    label: "Condition",
    symbol: "L/\\mu",
    help: "The largest eigenvalue. The least is 1.",
    default: condition,
    least: 1,
    most: 1e9,
    range: [2, 10000],
    scale: "log",
  }),
  spectrum: choiceParam({
    label: "Spectrum",
    help: "How the eigenvalues are spaced. A geometric spectrum has many small ones, and is the harder.",
    words: { geometric: "Geometric", uniform: "Uniform" },
    default: "geometric",
  }),
  seed: seedOption,
});

interface Spectrum {
  readonly condition: number;
  readonly spectrum: "geometric" | "uniform";
}

/** So many rows stay in the cache while every later row is multiplied by them. */
const PANEL = 16;

/** A symmetric matrix with these eigenvalues and random eigenvectors. */
function hessianOf(size: number, { condition, spectrum }: Spectrum, { normal }: Random): number[][] {
  const basis = new ColumnBasis();
  while (basis.size < size) basis.addAll(size - basis.size, () => new Float64Array(listOfDraws(size, normal)));
  const roots = listOfDraws(size, (j) => {
    const share = j / (size - 1);
    return Math.sqrt(spectrum === "uniform" ? 1 + share * (condition - 1) : condition ** share);
  });
  const factor = zeros(size * size);
  for (const [i, axis] of basis.axes.entries())
    for (let j = 0; j < size; j++) factor[i * size + j] = axis[j] * roots[j];
  const lower = zeros(size * size);
  for (let top = 0; top < size; top += PANEL) {
    const [panel, height] = [factor.subarray(top * size), Math.min(PANEL, size - top)];
    for (let i = top; i < size; i++)
      multiplyRows(panel, height, size, factor.subarray(i * size), lower.subarray(i * size + top));
  }
  return matrixOfDraws(size, size, (i, j) => lower[Math.max(i, j) * size + Math.min(i, j)]);
}

/** The quadratic whose gradient at `point` is `pull`, with the facts that hold if the set's faces bear that pull. */
function planted(Q: number[][], point: number[], pull: (i: number) => number) {
  const bent = Q.map((row) => product(row, point));
  const c = bent.map((entry, i) => pull(i) - entry);
  return { c, optimum: { value: product(point, bent) / 2 + product(c, point), points: [point] } };
}

const curvatureOf = ({ condition }: Spectrum) => ({ L: condition, mu: 1, convex: true });

export const activeSetPresets: readonly Preset[] = [
  definePreset({
    group,
    id: "zigzag",
    name: "Zigzag on a triangle",
    note: "The optimum is on an edge, so plain Frank-Wolfe zigzags between that edge's ends. Away steps finish in four iterations.",
    options: {},
    runs: [AWAY, PAIRWISE, PLAIN],
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "(x1 - 0.2)^2 + 2*(x2 + 0.1)^2",
        set: {
          type: "polytope",
          vertices: [
            [0, 1],
            [-1, 0],
            [1, 0],
          ],
        },
      },
      optimum: { value: 0.02, points: [[0.2, 0]] },
    }),
  }),
  definePreset({
    group,
    id: "oracle-lower-bound",
    name: "The oracle's lower bound",
    note: "The squared length on a simplex. Its optimum needs every vertex, and an oracle gives one at a time.",
    options: { dimension: sizeOption("Variables", 40, 100000) },
    runs: [...RIVALS.slice(0, 3), { method: "frank-wolfe", params: { step: "open-loop" } }],
    build: ({ dimension }) => ({
      problem: {
        kind: "minimize",
        objective: { type: "least-squares", b: repeated(dimension, 0), weight: 2 },
        set: { type: "simplex" },
      },
      curvature: { L: 2, mu: 2, convex: true },
      optimum: { value: 1 / dimension, points: [repeated(dimension, 1 / dimension)] },
    }),
  }),
  definePreset({
    group,
    id: "simplex-acceleration",
    name: "Acceleration on a simplex",
    note: `A badly conditioned quadratic on a simplex, as in the paper's Figure 1. ${STAND_IN}`,
    options: {
      dimension: sizeOption("Variables", 40, 2000),
      ...spectrumOptions(1000),
      planted: flagParam({
        label: "Planted optimum",
        help: "Puts the optimum inside the face of the first three quarters of the vertices.",
        default: true,
      }),
    },
    runs: RIVALS,
    build(options) {
      const [{ dimension }, random] = [options, seededRandom(options.seed)];
      const Q = hessianOf(dimension, options, random);
      const used = Math.floor(0.75 * dimension);
      const raw = listOfDraws(dimension, (i) => (i < used ? 0.5 + random.uniform() : 0));
      const sum = raw.reduce((a, b) => a + b);
      const point = raw.map((entry) => entry / sum);
      const { c, optimum } = options.planted
        ? planted(Q, point, (i) => (i < used ? 0 : 0.5 + random.uniform() / 2))
        : { c: listOfDraws(dimension, random.uniform), optimum: undefined };
      return {
        problem: { kind: "minimize", objective: { type: "quadratic", Q, c }, set: { type: "simplex" } },
        curvature: curvatureOf(options),
        optimum,
      };
    },
  }),
  definePreset({
    group,
    id: "birkhoff-acceleration",
    name: "Acceleration on the Birkhoff polytope",
    note: `A quadratic over doubly stochastic matrices, whose vertices are permutations, as in the paper's Figure 2. ${STAND_IN}`,
    options: { size: sizeOption("Rows", 6, 40), ...spectrumOptions(100) },
    runs: RIVALS,
    build(options) {
      const [{ size }, random] = [options, seededRandom(options.seed)];
      const Q = hessianOf(size * size, options, random);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "quadratic", Q, c: listOfDraws(size * size, random.uniform) },
          set: { type: "birkhoff", size },
        },
        curvature: curvatureOf(options),
      };
    },
  }),
  definePreset({
    group,
    id: "interior-optimum",
    name: "An optimum inside a cube",
    note: "A badly conditioned quadratic whose optimum is well inside the set, so that near it the set does not matter.",
    options: { dimension: sizeOption("Variables", 20, 1000), ...spectrumOptions(1000) },
    runs: [
      { method: "locally-accelerated-interior" },
      ACCELERATED,
      { method: "frank-wolfe", params: { step: "short" } },
    ],
    build(options) {
      const random = seededRandom(options.seed);
      const Q = hessianOf(options.dimension, options, random);
      const point = listOfDraws(options.dimension, () => random.uniform() - 0.5);
      const { c, optimum } = planted(Q, point, () => 0);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "quadratic", Q, c },
          set: { type: "box", lower: -1, upper: 1 },
        },
        curvature: curvatureOf(options),
        optimum,
      };
    },
  }),
];
