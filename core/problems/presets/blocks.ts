/** The examples and experiments of Braun, Pokutta and Woodstock, on products of sets. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { toArray, zeros } from "../../linalg/vector.ts";
import { flagParam } from "../../params.ts";
import { type Random, seededRandom } from "../../random.ts";
import { draftSet } from "../../sets/index.ts";
import type { MinimizeSpec } from "../minimize.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { matrixOfDraws, seedOption, sizeOption } from "./generated.ts";

type SetSpec = NonNullable<MinimizeSpec["set"]>;

const group = "Products of sets";
const UNIT_BOX = { type: "box", lower: -1, upper: 1 } as const;

const run = (label: string, params: SuggestedRun["params"]): SuggestedRun => ({
  method: "block-frank-wolfe",
  label,
  params,
});

const SCHEDULES = [
  run("Lazy", { schedule: "lazy", period: 10 }),
  run("All blocks", { schedule: "full" }),
  run("In turn", { schedule: "cyclic" }),
];

/** The oracle's answer to a drawn vector. */
function drawnVertex(set: SetSpec, dimension: number, draw: (i: number) => number): number[] {
  const vertex = zeros(dimension);
  draftSet(set, "problem.set")
    .bind(dimension)
    .lowest(
      zeros(dimension).map((_, i) => draw(i)),
      vertex,
    );
  return toArray(vertex);
}

/** A symmetrised normal matrix, with its negative eigenvalues set to 0. */
function drawnSemidefinite(size: number, { normal }: Random): Matrix {
  const drawn = new Matrix(matrixOfDraws(size, size, normal));
  const symmetric = Matrix.add(drawn, drawn.transpose()).div(2);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(symmetric, { assumeSymmetric: true });
  const root = eigenvectorMatrix.mulRowVector(realEigenvalues.map((value) => Math.sqrt(Math.max(0, value))));
  return root.mmul(root.transpose());
}

export const blockPresets: readonly Preset[] = [
  definePreset({
    id: "simultaneous-overshoot",
    name: "Two blocks overshoot",
    group,
    note: "Either variable alone could reach the valley. If both make that move at once, they land as high on its other side.",
    options: {},
    runs: [run("Own curvatures", { blockL: [2, 2] }), run("Whole curvature", {})],
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "(x1 + x2)^2",
        set: { type: "product", blocks: [1, 1].map((dimension) => ({ dimension, set: UNIT_BOX })) },
      },
      usualStart: [1, 1],
      optimum: { value: 0, points: [] },
      window: [-1.4, 1.4, -1.4, 1.4],
    }),
  }),
  definePreset({
    id: "cube-spectraplex",
    name: "Cube and spectraplex",
    group,
    note: "Find a matrix that is in both. The cube's oracle reads signs, and the spectraplex's needs an eigenvector.",
    options: {
      size: sizeOption("Matrix size", 20, 500),
      seed: seedOption,
      asCoded: flagParam({
        label: "As the authors ran it",
        help: "Their code's cube reaches down to -5 and not to -1, and its start has fewer entries there.",
        default: false,
      }),
    },
    runs: SCHEDULES,
    build({ size, seed, asCoded }) {
      const { normal } = seededRandom(seed);
      const half = size * size;
      const set: SetSpec = {
        type: "product",
        blocks: [
          { dimension: half, set: { type: "box", lower: asCoded ? -5 : -1, upper: 1 / size } },
          { dimension: half, set: { type: "spectraplex", size } },
        ],
      };
      return {
        problem: { kind: "minimize", dimension: 2 * half, objective: "sum(i, 1, n/2, (x[i] - x[i + n/2])^2)/2", set },
        usualStart: drawnVertex(set, 2 * half, (i) => normal() - (asCoded && i < half ? 0.5 : 0)),
        optimum: { value: 0, points: [] },
        curvature: { L: 2, mu: 0, convex: true },
      };
    },
  }),
  definePreset({
    id: "difference-of-quadratics",
    name: "Difference of quadratics",
    group,
    note: "Not convex. Each upper row of a matrix is a block in a cube, and the lower half is one in a nuclear ball. Q couples the rows, as in the authors' code, and L is its Frobenius norm.",
    options: { size: sizeOption("Matrix size", 20, 500), seed: seedOption },
    runs: SCHEDULES,
    build({ size, seed }) {
      const random = seededRandom(seed);
      const Q = drawnSemidefinite(2 * size, random).sub(drawnSemidefinite(2 * size, random));
      const dimension = 2 * size * size;
      const set: SetSpec = {
        type: "product",
        blocks: [
          ...Array.from({ length: size }, () => ({ dimension: size, set: UNIT_BOX })),
          { dimension: size * size, set: { type: "nuclear-ball", rows: size, columns: size, radius: 1 } },
        ],
      };
      return {
        problem: { kind: "minimize", dimension, objective: { type: "matrix-quadratic", Q: Q.to2DArray() }, set },
        usualStart: drawnVertex(set, dimension, random.normal),
        curvature: { L: Q.norm("frobenius"), mu: 0, convex: false },
      };
    },
  }),
];
