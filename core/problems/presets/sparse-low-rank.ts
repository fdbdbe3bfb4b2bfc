/** Problems on nonconvex sets, after chapter 4 of Das Gupta's thesis. */

import { leastSquares } from "../../functions/row-losses.ts";
import { MOST_SUPPORTS, SubsetSearch, supportCount } from "../../linalg/subsets.ts";
import { largestSize, toArray, type Vector } from "../../linalg/vector.ts";
import { once } from "../../once.ts";
import { numberParam } from "../../params.ts";
import { coefficientsOf } from "../../proximal/index.ts";
import { type Random, seededRandom } from "../../random.ts";
import { singularValues } from "../../sets/matrix-balls.ts";
import { definePreset, type Preset } from "../preset.ts";
import { distinct, listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";

const group = "Sparse and low-rank";
const STAND_IN = "The data are generated here, and are not those of Das Gupta.";
const EXTERIOR = { method: "exterior-point" };
const THRESHOLDING = { method: "hard-thresholding" };
const ADMM = { method: "projection-admm" };
const LASSO = { method: "lasso-refit" };
const HELD_OUT = 0.2;

const limitOption = (label: string, usual: number, end: number) =>
  numberParam({ label, help: "The most that the set allows.", default: usual, whole: true, least: 1, range: [1, end] });

const snrOption = (usual: number) =>
  numberParam({
    label: "Signal to noise",
    help: "The variance of the true measurements over that of the noise.",
    default: usual,
    above: 0,
    range: [0.5, 1000],
    scale: "log",
  });

const rms = (errors: readonly number[]): number => Math.sqrt(product(errors, errors) / errors.length);

function measured(A: number[][], truth: number[], snr: number, { normal }: Random): number[] {
  const clean = A.map((row) => product(row, truth));
  const deviation = rms(clean) / Math.sqrt(snr);
  return clean.map((entry) => entry + deviation * normal());
}

function sparseTruth(size: number, count: number, random: Random): number[] {
  const truth = listOfDraws(size, () => 0);
  for (const i of distinct(random, count, size)) truth[i] = 2 * random.uniform() - 1;
  return truth;
}

/** Row by row, with a bound that leaves it well inside the set. */
function lowRankTruth(rows: number, columns: number, rank: number, { normal }: Random) {
  const [left, right] = [matrixOfDraws(rows, rank, normal), matrixOfDraws(columns, rank, normal)];
  const point = left.flatMap((a) => right.map((b) => product(a, b)));
  return { point, bound: 2 * singularValues(rows, columns, new Float64Array(point))[0] };
}

const squares = (A: number[][], b: number[]) => ({ type: "least-squares", A, b, weight: 2 }) as const;

const supportRecovery = (x: Vector, truth: number[]): number =>
  truth.filter((entry, i) => Math.sign(entry) === Math.sign(x[i])).length / truth.length;

const largestError = (x: Vector, truth: number[]): number => largestSize(x.map((entry, i) => entry - truth[i]));

/** The score against the best subset, where the supports are few enough to try. */
function ratioToBest(A: number[][], b: number[], count: number): (x: Vector) => { valueOverBest?: number } {
  const size = A[0].length;
  if (supportCount(size, count) > MOST_SUPPORTS) return () => ({});
  const objective = leastSquares(squares(A, b), "").bind(size);
  const best = once(() => {
    const subsets = new SubsetSearch(coefficientsOf(objective, size), count, 1);
    Array.from(subsets.search());
    return objective.value(subsets.best.x);
  });
  return (x) => ({ valueOverBest: objective.value(x) / best() });
}

/** Of draws from a model with this many factors. */
function sampleCorrelation(size: number, factors: number, { normal, uniform }: Random): number[][] {
  const loadings = matrixOfDraws(size, factors, normal);
  const scores = matrixOfDraws(200, factors, normal);
  const units = loadings.map((loading) => {
    const deviation = 0.7 + 0.8 * uniform();
    const draws = scores.map((score) => product(loading, score) + deviation * normal());
    const mean = draws.reduce((a, b) => a + b) / draws.length;
    const centred = draws.map((draw) => draw - mean);
    const length = Math.sqrt(product(centred, centred));
    return centred.map((draw) => draw / length);
  });
  return matrixOfDraws(size, size, (i, j) => (i === j ? 1 : product(units[i], units[j])));
}

export const sparseLowRankPresets: readonly Preset[] = [
  definePreset({
    group,
    id: "two-intervals",
    name: "Two intervals",
    note: "A parabola on [-2, -1] and [2, 3], as in Das Gupta's Figure 4.1. Its local minima are -1 and 2.",
    options: {},
    runs: [{ ...EXTERIOR, params: { ridge: 1 } }],
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "x^2/2",
        set: {
          type: "union",
          sets: [
            { type: "box", lower: -2, upper: -1 },
            { type: "box", lower: 2, upper: 3 },
          ],
        },
        start: [3],
      },
      window: [-3, 4, -1, 1],
    }),
  }),
  definePreset({
    group,
    id: "two-axes",
    name: "Two axes",
    note: "The smallest sparse problem: one of two variables must be 0, and each axis has a local minimum.",
    options: {},
    runs: [{ ...EXTERIOR, params: { penalty: 1 } }, THRESHOLDING],
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "(x1 - 1.5)^2 + (x2 - 1)^2 + (x1 - 1.5)*(x2 - 1)/2",
        set: { type: "sparse", count: 1, bound: 3 },
        start: [-0.5, 2.5],
      },
      optimum: { value: 0.9375, points: [[1.75, 0]] },
      window: [-1.5, 3.5, -1, 3.2],
    }),
  }),
  definePreset({
    group,
    id: "sparse-regression",
    name: "Sparse regression",
    note: `Least squares with more unknowns than rows, of which a few are not 0. The thesis has signal-to-noise ratios of 6 and 1. ${STAND_IN}`,
    options: {
      rows: sizeOption("Rows", 25, 500),
      columns: sizeOption("Columns", 50, 1000),
      count: limitOption("Nonzeros", 5, 12),
      snr: snrOption(6),
      seed: seedOption,
    },
    suggested: { rows: 15, columns: 20, count: 3 },
    runs: [EXTERIOR, LASSO, THRESHOLDING, { method: "best-subset" }],
    build({ rows, columns, count, snr, seed }) {
      const random = seededRandom(seed);
      const A = matrixOfDraws(rows, columns, random.normal);
      const point = sparseTruth(columns, count, random);
      const b = measured(A, point, snr, random);
      const ratio = ratioToBest(A, b, count);
      return {
        problem: { kind: "minimize", objective: squares(A, b), set: { type: "sparse", count, bound: 1 } },
        truth: { point, scores: (x) => ({ supportRecovery: supportRecovery(x, point), ...ratio(x) }) },
      };
    },
  }),
  definePreset({
    group,
    id: "test-error-against-sparsity",
    name: "Test error against sparsity",
    note: `A constant and 60 correlated features, of which 10 matter. 240 rows are fitted and 60 are held out. ${STAND_IN}`,
    options: { count: limitOption("Nonzeros", 10, 20), seed: seedOption },
    runs: [EXTERIOR, LASSO],
    build({ count, seed }) {
      const random = seededRandom(seed);
      const A = Array.from({ length: 300 }, () => {
        const row = [random.normal()];
        while (row.length < 60) row.push(0.8 * row[row.length - 1] + 0.6 * random.normal());
        return [...row, 1];
      });
      const point = sparseTruth(61, 10, random);
      const b = measured(A, point, 6, random);
      const fitted = (1 - HELD_OUT) * A.length;
      function scores(x: Vector) {
        const errors = A.map((row, i) => product(row, toArray(x)) - b[i]);
        const [trainingRms, testRms] = [rms(errors.slice(0, fitted)), rms(errors.slice(fitted))];
        return { trainingRms, testRms, supportRecovery: supportRecovery(x, point) };
      }
      const objective = squares(A.slice(0, fitted), b.slice(0, fitted));
      return {
        problem: { kind: "minimize", objective, set: { type: "sparse", count, bound: 1 } },
        truth: { point, scores },
      };
    },
  }),
  definePreset({
    group,
    id: "affine-rank-minimization",
    name: "Affine rank minimisation",
    note: `A matrix of low rank, twice as wide as it is tall, from noisy random measurements. ${STAND_IN}`,
    options: {
      rows: sizeOption("Rows", 10, 40),
      rank: sizeOption("Rank", 1, 40, 1),
      measurements: sizeOption("Measurements", 100, 1200),
      snr: snrOption(400),
      seed: seedOption,
    },
    runs: [EXTERIOR, ADMM],
    build({ rows, rank, measurements, snr, seed }) {
      const random = seededRandom(seed);
      const columns = 2 * rows;
      const { point, bound } = lowRankTruth(rows, columns, rank, random);
      const A = matrixOfDraws(measurements, point.length, random.normal);
      const objective = squares(A, measured(A, point, snr, random));
      return {
        problem: { kind: "minimize", objective, set: { type: "low-rank", rows, columns, rank, bound } },
        truth: { point, scores: (x) => ({ largestError: largestError(x, point) }) },
      };
    },
  }),
  definePreset({
    group,
    id: "matrix-completion",
    name: "Low-rank completion",
    note: `A matrix of rank 3, of which some entries are fitted. A quarter as many again are held out for a test. ${STAND_IN}`,
    options: {
      rank: limitOption("Rank", 3, 8),
      rows: sizeOption("Rows", 30, 200, 3),
      columns: sizeOption("Columns", 40, 200, 3),
      observed: numberParam({
        label: "Share seen",
        help: "The share of the entries that are fitted.",
        default: 0.4,
        above: 0,
        most: 1 - HELD_OUT,
        range: [0.1, 1 - HELD_OUT],
      }),
      noise: numberParam({
        label: "Noise",
        help: "The deviation of each entry's error.",
        default: 0,
        least: 0,
        range: [0, 1],
      }),
      seed: seedOption,
    },
    suggested: { rows: 16, columns: 20, observed: 0.6 },
    runs: [EXTERIOR, ADMM],
    build({ rank, rows, columns, observed, noise, seed }) {
      const random = seededRandom(seed);
      const { point, bound } = lowRankTruth(rows, columns, 3, random);
      const data = point.map((entry) => entry + noise * random.normal());
      const fitted = Math.max(1, Math.round(observed * point.length));
      const places = distinct(random, Math.ceil(fitted / (1 - HELD_OUT)), point.length);
      const entries = places.slice(0, fitted).map((at) => [Math.floor(at / columns) + 1, (at % columns) + 1, data[at]]);
      function scores(x: Vector) {
        const errors = places.map((at) => x[at] - data[at]);
        const [trainingRms, testRms] = [rms(errors.slice(0, fitted)), rms(errors.slice(fitted))];
        return { largestError: largestError(x, point), trainingRms, testRms };
      }
      return {
        problem: {
          kind: "minimize",
          objective: { type: "observed-entries", rows, columns, entries, weight: 2 },
          set: { type: "low-rank", rows, columns, rank, bound },
        },
        truth: { point, scores },
      };
    },
  }),
  definePreset({
    group,
    id: "factor-analysis",
    name: "Factor analysis",
    note: `The correlations of 200 draws, to be split into a part of low rank and a diagonal. ${STAND_IN}`,
    options: {
      rank: limitOption("Rank", 2, 12),
      size: sizeOption("Measures", 8, 40),
      factors: sizeOption("True factors", 2, 40, 1),
      seed: seedOption,
    },
    runs: [EXTERIOR, { method: "nuclear-heuristic" }],
    build({ rank, size, factors, seed }) {
      const covariance = sampleCorrelation(size, factors, seededRandom(seed));
      const set = { type: "factor-model", covariance, rank, bound: size } as const;
      return { problem: { kind: "minimize", objective: { type: "factor-loss", covariance }, set } };
    },
  }),
];
