/** The experiments of Carderera, Besançon and Pokutta: objectives that are infinite on part of their set, and curved sets. */
import { Matrix, QrDecomposition } from "ml-matrix";
import { choiceParam, numberParam } from "../../params.ts";
import { seededRandom } from "../../random.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { repeated } from "./classroom.ts";
import { listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";
import { dataOptions, STAND_IN, samplesOf, weightOption } from "./self-concordant.ts";

const group = "Barriers on a set";
const seed = seedOption;

const monotonic = (label: string, variant: string): SuggestedRun => ({
  method: "monotonic-frank-wolfe",
  label,
  params: { variant },
});
const [SKIP, HALVING, STATELESS] = [
  monotonic("Skip", "skip"),
  monotonic("Halving", "halving"),
  monotonic("Stateless", "stateless"),
];
const BACKTRACKING = { method: "frank-wolfe", label: "Backtracking", params: { step: "backtracking" } };
const SECOND_ORDER = { method: "frank-wolfe", label: "Second order", params: { step: "self-concordant" } };
const AWAY = { method: "away-frank-wolfe", params: { step: "backtracking" } };

const vertex = (size: number, height = 1): number[] => listOfDraws(size, (i) => (i === 0 ? height : 0));

function portfolio(id: string, name: string, note: string, [periods, assets]: number[], runs: SuggestedRun[]): Preset {
  return definePreset({
    id,
    name,
    group,
    note: `${note} ${STAND_IN}`,
    options: {
      returns: choiceParam({
        label: "Returns",
        help: "How each asset's return in each period is drawn.",
        words: { "log-normal": "Log-normal", normal: "Normal" },
        default: "log-normal",
      }),
      periods: sizeOption("Periods", periods, 2000),
      assets: sizeOption("Assets", assets, 1000),
      seed,
    },
    runs,
    build(options) {
      const { normal } = seededRandom(options.seed);
      const draw = (): number => (options.returns === "normal" ? 1 + 0.1 * normal() : Math.exp(0.5 * normal()));
      const A = matrixOfDraws(options.periods, options.assets, draw);
      return {
        problem: { kind: "minimize", objective: { type: "log-utility", A }, set: { type: "simplex" } },
        usualStart: vertex(options.assets),
      };
    },
  });
}

export const barrierPresets: readonly Preset[] = [
  portfolio(
    "portfolio",
    "Portfolio from one asset",
    "The log-optimal portfolio, from a vertex of the simplex.",
    [200, 100],
    [SKIP, STATELESS, SECOND_ORDER, { method: "local-frank-wolfe" }, AWAY],
  ),
  portfolio(
    "rounding-plateau",
    "A plateau of rounding",
    "A test on values alone goes blind near the optimum.",
    [60, 30],
    [
      { ...AWAY, label: "With the guard" },
      { ...AWAY, label: "Values alone", params: { step: "backtracking", roundingGuard: false } },
    ],
  ),
  definePreset({
    id: "signal-recovery",
    name: "Signal recovery",
    group,
    note: `A sparse positive signal from noisy sums, by the Kullback-Leibler divergence. The set's vertex 0 is outside the domain. ${STAND_IN}`,
    options: {
      noise: weightOption("Noise", "As a share of the spread of the sums.", 0.04, [0.01, 0.3]),
      ...dataOptions(100, 50),
    },
    runs: [SKIP, HALVING, STATELESS, BACKTRACKING, AWAY],
    build({ noise, samples, features, seed: drawn }) {
      const { normal, uniform } = seededRandom(drawn);
      const A = matrixOfDraws(samples, features, () => 5 * Math.abs(normal()));
      const signal = listOfDraws(features, (i) => (i === 0 || uniform() < 0.3 ? -Math.log(1 - uniform()) : 0));
      const sums = A.map((row) => product(row, signal));
      const mean = product(sums, repeated(samples, 1 / samples));
      const spread = Math.sqrt(Math.max(0, product(sums, sums) / samples - mean * mean));
      const b = sums.map((sum) => Math.max(sum + noise * spread * normal(), 1e-3 * mean));
      const radius = 1.5 * product(signal, repeated(features, 1));
      return {
        problem: {
          kind: "minimize",
          objective: { type: "kl-divergence", A, b },
          set: { type: "simplex", radius, solid: true },
        },
        usualStart: vertex(features, radius),
      };
    },
  }),
  definePreset({
    id: "logistic-l1",
    name: "Logistic regression in an l1 ball",
    group,
    note: STAND_IN,
    options: dataOptions(500, 50),
    runs: [SKIP, STATELESS, BACKTRACKING, SECOND_ORDER, AWAY],
    build: (options) => ({
      problem: {
        kind: "minimize",
        objective: {
          type: "logistic",
          ...samplesOf(seededRandom(options.seed), options.samples, options.features),
          ridge: 0.01,
        },
        set: { type: "lp-ball", p: 1, radius: 5 },
      },
      usualStart: vertex(options.features, 5),
    }),
  }),
  definePreset({
    id: "logistic-birkhoff",
    name: "Logistic regression on Birkhoff's polytope",
    group,
    note: `The paper names no objective for this set, so the loss is a guess. ${STAND_IN}`,
    options: { size: sizeOption("Size", 6, 20), samples: sizeOption("Samples", 200, 5000), seed },
    runs: [SKIP, STATELESS, BACKTRACKING, AWAY],
    build: ({ size, samples, seed: drawn }) => ({
      problem: {
        kind: "minimize",
        objective: {
          type: "logistic",
          ...samplesOf(seededRandom(drawn), samples, size * size),
          ridge: 100 / Math.sqrt(samples),
        },
        set: { type: "birkhoff", size },
      },
      usualStart: listOfDraws(size * size, (i) => Number(i % (size + 1) === 0)),
    }),
  }),
  definePreset({
    id: "halving-or-stateless",
    name: "A barrier in an l1 ball",
    group,
    note: `A quadratic with a logarithmic barrier, on which half of the vertices are outside the domain. ${STAND_IN}`,
    options: { size: sizeOption("Variables", 30, 300), seed },
    runs: [HALVING, STATELESS, SKIP],
    build({ size, seed: drawn }) {
      const { normal } = seededRandom(drawn);
      const turn = new QrDecomposition(new Matrix(matrixOfDraws(size, size, normal))).orthogonalMatrix;
      const doubled = Matrix.diag(listOfDraws(size, () => 2 * Math.exp(2 * normal())));
      const Q = turn.mmul(doubled).mmul(turn.transpose()).to2DArray();
      return {
        problem: {
          kind: "minimize",
          objective: {
            type: "sum",
            terms: [
              { type: "quadratic", Q, c: listOfDraws(size, normal) },
              { type: "loss-sum", loss: "log", weight: 0.01 },
            ],
          },
          set: { type: "lp-ball", p: 1, radius: 1 },
        },
        usualStart: repeated(size, 1 / (2 * size)),
      };
    },
  }),
  definePreset({
    id: "barrier-intersection",
    name: "A polygon cut by a disc",
    group,
    note: "The disc has no part in the oracle: it enters as a barrier of weight w. Lower w, and the answer nears the disc's edge.",
    options: {},
    runs: [STATELESS, { method: "frank-wolfe", label: "Plain", params: { step: "open-loop" } }],
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "(x - 1.6)^2 + 2*(y - 0.9)^2 - w*log(1.2 - x^2 - y^2)",
        constants: { w: 0.2 },
        set: {
          type: "polytope",
          vertices: [
            [-1.4, -0.7],
            [1.5, -0.9],
            [1.7, 0.4],
            [-0.2, 0.9],
            [-1.5, 0.3],
          ],
        },
      },
      usualStart: [-0.8, -0.3],
    }),
  }),
  definePreset({
    id: "curved-sets",
    name: "Logistic regression in a round ball",
    group,
    note: `On a curved set, backtracking converges linearly. A large radius puts the optimum inside. ${STAND_IN}`,
    options: {
      p: numberParam({
        label: "Norm",
        symbol: "p",
        help: "2 is the Euclidean ball.",
        default: 2,
        least: 1,
        range: [1, 6],
      }),
      radius: weightOption("Radius", "The ball's radius.", 2, [0.3, 30]),
      ...dataOptions(100, 6),
    },
    runs: [BACKTRACKING, SKIP],
    build: ({ p, radius, samples, features, seed: drawn }) => ({
      problem: {
        kind: "minimize",
        objective: { type: "logistic", ...samplesOf(seededRandom(drawn), samples, features), ridge: 0.01 },
        set: { type: "lp-ball", p, radius },
      },
      usualStart: repeated(features, 0),
    }),
  }),
];
