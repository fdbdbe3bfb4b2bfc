/** The experiments of Sun and Tran-Dinh, and of Carderera, Besançon and Pokutta, on generated data. */
import { choiceParam, numberParam, type Param } from "../../params.ts";
import { type Random, seededRandom } from "../../random.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { repeated } from "./classroom.ts";
import { listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";

export const STAND_IN = "The data are generated here, and are not the paper's.";

/** Rows of length 1 whose later entries are smaller, each labelled by the highest of some noisy linear scores. */
export function samplesOf(
  { normal }: Random,
  rows: number,
  columns: number,
  classes = 2,
): { A: number[][]; y: number[] } {
  const A = matrixOfDraws(rows, columns, (_, j) => normal() / Math.sqrt(j + 1)).map((row) => {
    const length = Math.sqrt(product(row, row));
    return row.map((entry) => entry / length);
  });
  const weights = matrixOfDraws(classes === 2 ? 1 : classes, columns, normal);
  const y = A.map((row) => {
    const scores = weights.map((each) => product(row, each) + 0.3 * normal());
    return classes === 2 ? Math.sign(scores[0]) || 1 : scores.indexOf(Math.max(...scores)) + 1;
  });
  return { A, y };
}

export const weightOption = (label: string, help: string, usual: number, range: [number, number]): Param<number> =>
  numberParam({ label, help, default: usual, above: 0, range, scale: "log" });

export const dataOptions = (samples: number, features: number) => ({
  samples: sizeOption("Samples", samples, 5000),
  features: sizeOption("Features", features, 500),
  seed: seedOption,
});

const ridge = (usual: number): Param<number> =>
  weightOption("Ridge", "The weight of the squared length of x, halved.", usual, [1e-8, 1]);

const group = "Self-concordant";
const newton = (label: string, params: Record<string, unknown> = {}): SuggestedRun => ({
  method: "newton",
  label,
  params: { stopRule: "gradient", ...params },
});

function logistic(id: string, name: string, note: string, runs: SuggestedRun[], far: number): Preset {
  return definePreset({
    id,
    name,
    group,
    note: `${note} ${STAND_IN}`,
    options: { ridge: ridge(1e-5), ...dataOptions(1000, 50) },
    runs,
    build: (options) => ({
      problem: {
        kind: "minimize",
        objective: {
          type: "logistic",
          ...samplesOf(seededRandom(options.seed), options.samples, options.features),
          ridge: options.ridge,
        },
      },
      usualStart: repeated(options.features, far, -far).map((entry) => entry + 0),
    }),
  });
}

export const selfConcordantPresets: readonly Preset[] = [
  logistic(
    "logistic-orders",
    "Logistic regression, two orders",
    "With a ridge the loss has the order 3 too, but with a far larger constant.",
    [newton("Order 2"), newton("Order 3", { nu: 3 })],
    0,
  ),
  logistic(
    "bounded-line-search",
    "Logistic regression, from afar",
    "The start is far out, where a line search has to halve. The safe step puts a floor under that.",
    [newton("Armijo", { step: "armijo" }), newton("Bounded Armijo", { step: "bounded-armijo" })],
    20,
  ),
  definePreset({
    id: "hessenberg-balancing",
    name: "Balancing a Hessenberg matrix",
    group,
    note: "Scale the rows and columns of a matrix of ones, which begins just under its diagonal, until each row's sum is its column's.",
    options: {
      size: sizeOption("Size", 20, 300),
      variant: choiceParam({
        label: "Large entries",
        help: "Which entries are the square of the size.",
        words: { none: "None", corner: "Entry (1, 1)", beside: "Entry (1, 2)", diagonal: "The diagonal" },
        default: "corner",
      }),
    },
    runs: [
      newton("Damped"),
      newton("Armijo", { step: "armijo" }),
      { method: "box-newton", params: { stopRule: "gradient" } },
    ],
    build({ size, variant }) {
      const isLarge = (i: number, j: number): boolean =>
        ({ none: false, corner: i + j === 0, beside: i === 0 && j === 1, diagonal: i === j })[variant];
      const A = matrixOfDraws(size, size, (i, j) => (isLarge(i, j) ? size * size : Number(j >= i - 1)));
      return { problem: { kind: "minimize", objective: { type: "matrix-balancing", A } } };
    },
  }),
  definePreset({
    id: "dwd",
    name: "Distance-weighted discrimination",
    group,
    note: `A classifier that adds up powers of one over each sample's margin. ${STAND_IN}`,
    options: {
      power: weightOption("Power", "The power of one over the margin.", 1, [0.25, 4]),
      ...dataOptions(38, 12),
    },
    runs: [newton("Damped"), newton("Bounded Armijo", { step: "bounded-armijo" }), newton("Order 3", { nu: 3 })],
    build: ({ power, samples, features, seed }) => ({
      problem: {
        kind: "minimize",
        objective: { type: "dwd", ...samplesOf(seededRandom(seed), samples, features), power },
      },
      usualStart: [...repeated(features + 1, 0), ...repeated(samples, 1)],
    }),
  }),
  definePreset({
    id: "log-portfolio",
    name: "Log-optimal portfolio",
    group,
    note: `The shares of wealth that would have grown fastest over some periods. ${STAND_IN}`,
    options: { periods: sizeOption("Periods", 200, 2000), assets: sizeOption("Assets", 100, 1200), seed: seedOption },
    runs: [{ method: "proximal-newton" }, { method: "barzilai-borwein" }, { method: "frank-wolfe" }],
    build({ periods, assets, seed }) {
      const { normal } = seededRandom(seed);
      const A = matrixOfDraws(periods, assets, () => 1 + 0.1 * normal());
      return {
        problem: { kind: "minimize", objective: { type: "log-utility", A }, set: { type: "simplex" } },
        usualStart: repeated(assets, 1 / assets),
      };
    },
  }),
  definePreset({
    id: "sparse-multinomial",
    name: "Sparse multinomial regression",
    group,
    note: `The logistic loss of several classes, with an l1 term. ${STAND_IN}`,
    options: {
      sparsity: weightOption("l1 weight", "The larger it is, the fewer weights are not 0.", 0.003, [1e-4, 0.1]),
      classes: sizeOption("Classes", 3, 20, 3),
      ...dataOptions(300, 20),
    },
    runs: [
      ...["exact", "lbfgs", "bfgs"].map((hessian, i) => ({
        method: "proximal-newton",
        label: ["Exact", "L-BFGS", "BFGS"][i],
        params: { hessian, memory: 10, stopRule: "scaled-step" },
      })),
      { method: "accelerated-proximal-gradient" },
    ],
    build: ({ sparsity, classes, samples, features, seed }) => ({
      problem: {
        kind: "minimize",
        objective: {
          type: "sum",
          terms: [
            { type: "multinomial-logistic", ...samplesOf(seededRandom(seed), samples, features, classes) },
            { type: "l1", weight: sparsity },
          ],
        },
      },
    }),
  }),
  definePreset({
    id: "smoothing",
    name: "A smoothed kink",
    group,
    note: `A fit by absolute errors or by the hinge loss, with the kink rounded off. The sharper it is, the larger is M. ${STAND_IN}`,
    options: {
      smoothing: weightOption("Smoothing", "The width of the rounded kink.", 0.1, [0.003, 3]),
      loss: choiceParam({
        label: "Loss",
        help: "The function whose kink is rounded.",
        words: { "smooth-abs": "Absolute error", "smooth-hinge": "Hinge" },
        default: "smooth-abs",
      }),
      ...dataOptions(60, 2),
    },
    runs: [newton("Damped"), newton("Bounded Armijo", { step: "bounded-armijo" })],
    build({ smoothing, loss, samples, features, seed }) {
      const { A, y } = samplesOf(seededRandom(seed), samples, features);
      const rows =
        loss === "smooth-abs"
          ? { A, b: y.map((label) => -label) }
          : { A: A.map((row, i) => row.map((entry) => entry * y[i])) };
      const small = { type: "least-squares" as const, b: listOfDraws(features, () => 0), weight: 1e-3 };
      return {
        problem: {
          kind: "minimize",
          objective: {
            type: "sum",
            terms: [{ type: "loss-sum", loss, ...rows, weight: 1 / samples, smoothing }, small],
          },
        },
      };
    },
  }),
];
