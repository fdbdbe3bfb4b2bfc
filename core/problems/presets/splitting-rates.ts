/** Seeded stand-ins for the experiments of the two papers on certified splitting rates, which give no data. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { type Random, seededRandom } from "../../random.ts";
import { definePreset, type Preset } from "../preset.ts";
import { distinct, listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";

const FAMILY = { kind: "composite", group: "Splitting" } as const;
/** Stands for no bound on a state. */
const FAR = 1e6;

const normals = ({ normal }: Random, rows: number, columns: number): Matrix =>
  new Matrix(matrixOfDraws(rows, columns, normal));

const basisPursuit = definePreset({
  ...FAMILY,
  id: "dr-basis-pursuit",
  name: "Basis pursuit (Douglas-Rachford, ADMM)",
  note: "The least l1 norm among the solutions of Ax = b, for a normal A and a b made from five entries. At step 1 Douglas-Rachford is ADMM here.",
  options: { rows: sizeOption("Equations", 30, 300), columns: sizeOption("Unknowns", 200, 10000), seed: seedOption },
  runs: [{ method: "douglas-rachford", params: { step: 1 } }],
  build({ rows, columns, seed }) {
    const random = seededRandom(seed);
    const A = matrixOfDraws(rows, columns, random.normal);
    const sparse = listOfDraws(columns, () => 0);
    for (const place of distinct(random, 5, columns)) sparse[place] = random.normal();
    const set = { type: "affine" as const, A, b: A.map((row) => product(row, sparse)) };
    return { problem: { kind: "composite", first: { type: "indicator", set }, second: { type: "l1", weight: 1 } } };
  },
});

function lasso(id: string, name: string, deficient: boolean): Preset {
  return definePreset({
    ...FAMILY,
    id,
    name,
    note: deficient
      ? "A lasso whose matrix has only half the rank that it could, so that its first term is smooth but not strongly convex."
      : "A lasso whose matrix has full column rank, so that its first term is smooth and strongly convex.",
    options: { rows: sizeOption("Rows", 60, 1000), columns: sizeOption("Unknowns", 40, 1000), seed: seedOption },
    runs: [{ method: "douglas-rachford", params: { step: deficient ? "30/L" : "3/L" } }],
    build({ rows, columns, seed }) {
      const random = seededRandom(seed);
      const rank = Math.ceil(columns / 2);
      const A = deficient
        ? normals(random, rows, rank)
            .mmul(normals(random, rank, columns))
            .div(Math.sqrt(rows * rank))
        : normals(random, rows, columns).div(Math.sqrt(rows));
      const first = { type: "least-squares" as const, A: A.to2DArray(), b: listOfDraws(rows, random.normal) };
      return { problem: { kind: "composite", first, second: { type: "l1", weight: 0.1 } } };
    },
  });
}

export const CONTROL_SIZES = { states: 20, inputs: 5, horizon: 20 };

const control = definePreset({
  ...FAMILY,
  id: "tos-control",
  name: "Control with bounded inputs",
  note: "Steer a random linear system to rest at least quadratic cost, with every input between -1 and 1. The unknowns are all the states, then all the inputs.",
  options: {
    states: sizeOption("States", CONTROL_SIZES.states, 30, 1),
    inputs: sizeOption("Inputs", CONTROL_SIZES.inputs, 8, 1),
    horizon: sizeOption("Time steps", CONTROL_SIZES.horizon, 40),
    seed: seedOption,
  },
  runs: [{ method: "three-operator" }],
  build({ states, inputs, horizon, seed }) {
    const random = seededRandom(seed);
    const A = normals(random, states, states);
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(A);
    A.div(Math.max(...realEigenvalues.map((real, i) => Math.hypot(real, imaginaryEigenvalues[i]))));
    const B = normals(random, states, inputs);
    const [stateCost, inputCost] = [states, inputs].map((size) => {
      const factor = normals(random, size, size);
      return factor.mmul(factor.transpose()).div(size);
    });
    inputCost.add(Matrix.eye(inputs).mul(0.1));

    const stateCount = states * (horizon + 1);
    const size = stateCount + inputs * horizon;
    const [Q, dynamics] = [Matrix.zeros(size, size), Matrix.eye(stateCount, size)];
    for (let t = 0; t <= horizon; t++) Q.setSubMatrix(stateCost, t * states, t * states);
    for (let t = 0; t < horizon; t++) {
      const input = stateCount + t * inputs;
      Q.setSubMatrix(inputCost, input, input);
      dynamics.setSubMatrix(Matrix.mul(A, -1), (t + 1) * states, t * states);
      dynamics.setSubMatrix(Matrix.mul(B, -1), (t + 1) * states, input);
    }
    const b = listOfDraws(stateCount, (i) => (i < states ? 5 * random.normal() : 0));
    const upper = listOfDraws(size, (i) => (i < stateCount ? FAR : 1));
    return {
      problem: {
        kind: "composite",
        smooth: { type: "quadratic", Q: Q.to2DArray() },
        first: { type: "indicator", set: { type: "affine", A: dynamics.to2DArray(), b } },
        second: { type: "indicator", set: { type: "box", lower: upper.map((end) => -end), upper } },
      },
    };
  },
});

export const splittingRatePresets: readonly Preset[] = [
  basisPursuit,
  lasso("dr-lasso-deficient", "Lasso of low rank", true),
  lasso("dr-lasso-full", "Lasso of full rank", false),
  control,
];
