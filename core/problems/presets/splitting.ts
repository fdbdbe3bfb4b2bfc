/** Small problems for the fixed-point methods, those of Boţ and Meier on functions, and the lassos of Penton Machado. */
import { choiceParam, numberParam } from "../../params.ts";
import { seededRandom } from "../../random.ts";
import type { CompositeSpec, TermSpec } from "../composite.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { distinct, listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";
import wisconsin from "./wisconsin.json";

const shared = { kind: "composite", group: "Splitting" } as const;
const ANCHOR = "min(3/4,1/(k+1))";

const lineOfSlope = (slope: number): TermSpec => ({
  type: "indicator",
  set: { type: "affine", A: [[0 - slope, 1]], b: [0] },
});

const projective = (label: string, inertia: number, relaxation: number): SuggestedRun => ({
  method: "projective-splitting",
  label,
  params: { inertia, relaxation },
});
const PROJECTIVE_RUNS = [
  projective("Inertial", 0.5, 0.3425),
  projective("Its baseline", 0, 0.3425),
  projective("Unrelaxed", 0, 1),
];

const unit = (entries: number[]): number[] => {
  const length = Math.sqrt(product(entries, entries));
  return entries.map((entry) => entry / length);
};

/** The weight is a tenth of the least one at which the answer is 0. */
const lasso = (smooth: CompositeSpec["smooth"], slopes: readonly number[]): CompositeSpec => ({
  kind: "composite",
  smooth,
  second: { type: "l1", weight: 0.1 * Math.max(...slopes.map(Math.abs)) },
});

export const splittingPresets: readonly Preset[] = [
  definePreset({
    ...shared,
    id: "two-lines",
    name: "Two lines",
    note: "Find where two lines cross. Douglas-Rachford turns by the angle between them at each step, so its state spirals in.",
    options: {
      slope: numberParam({
        label: "Slope",
        help: "Of the second line. The first is level.",
        range: [0.05, 2],
        default: 0.5,
      }),
    },
    runs: [{ method: "douglas-rachford" }],
    build: ({ slope }) => ({
      problem: { kind: "composite", first: lineOfSlope(0), second: lineOfSlope(slope) },
      usualStart: [2, 1.5],
      optimum: slope === 0 ? undefined : { value: 0, points: [[0, 0]] },
      window: [-3, 3, -3, 3],
    }),
  }),
  definePreset({
    ...shared,
    id: "volterra-reconstruction",
    name: "A function from its integral",
    note: "Find a small function whose running integral is near the data. Its squared norm is taken by a gradient or by a proximal map.",
    options: {
      data: choiceParam({
        label: "Data",
        help: "The running integral that is given.",
        words: { t: "t", "t^2": "t²", "sin(t)": "sin t" },
        default: "t",
      }),
      version: choiceParam({
        label: "Version",
        help: "How the squared norm is taken.",
        words: { proximal: "Proximal", gradient: "Gradient" },
        default: "proximal",
      }),
      dimension: sizeOption("Cells", 64, 100_000),
    },
    runs: [{ method: "forward-backward", params: { step: 1.3, relaxation: 0.9, anchor: ANCHOR, stopRule: "change" } }],
    build({ data, version, dimension }) {
      const fit = { type: "least-squares", A: { type: "volterra" }, b: data } as const;
      const size = { type: "least-squares", b: "0" } as const;
      const terms =
        version === "proximal"
          ? { smooth: fit, first: size }
          : { smooth: { type: "sum" as const, terms: [fit, size] } };
      return { problem: { kind: "composite", interval: [0, 1], dimension, start: "cos(t)", ...terms } };
    },
  }),
  definePreset({
    ...shared,
    id: "split-feasibility",
    name: "Split feasibility",
    note: "Find a function with integral at most 1 whose projection onto t is a multiple of t² that is not negative. The shortest is 0.",
    options: { dimension: sizeOption("Cells", 128, 1000) },
    runs: [
      { method: "forward-backward", params: { step: 0.5, relaxation: 0.4, anchor: ANCHOR, stopRule: "feasibility" } },
    ],
    build: ({ dimension }) => ({
      problem: {
        kind: "composite",
        interval: [0, 2 * Math.PI],
        dimension,
        start: "t^2",
        smooth: {
          type: "squared-distance",
          A: { type: "integral", kernel: "3*t*s/(8*pi^3)" },
          set: { type: "ray", direction: "t^2" },
        },
        first: { type: "indicator", set: { type: "half-space", normal: "1", offset: 1 } },
      },
    }),
  }),
  definePreset({
    ...shared,
    id: "wisconsin-lasso",
    name: "Wisconsin lasso",
    note: "A lasso on 30 features of 569 tumours. Data: Breast Cancer Wisconsin (Diagnostic), by William H. Wolberg (University of Wisconsin Hospitals), W. Nick Street and Olvi L. Mangasarian; UCI Machine Learning Repository, https://doi.org/10.24432/C5DW2B; CC BY 4.0; rescaled and reduced to Gram form.",
    options: {},
    runs: PROJECTIVE_RUNS,
    build() {
      const { lower, c } = wisconsin;
      const Q = lower.map((_, i) => lower.map((_row, j) => lower[Math.max(i, j)][Math.min(i, j)]));
      return { problem: lasso({ type: "quadratic", Q, c, constant: 0.5 }, c) };
    },
  }),
  definePreset({
    ...shared,
    id: "projective-lasso",
    name: "Gaussian lasso",
    note: "A lasso on normal columns of length 1, whose data come from a few of them and a little noise.",
    options: { rows: sizeOption("Rows", 60, 2000), columns: sizeOption("Columns", 200, 2000), seed: seedOption },
    runs: PROJECTIVE_RUNS,
    build({ rows, columns, seed }) {
      const random = seededRandom(seed);
      const features = matrixOfDraws(columns, rows, random.normal).map(unit);
      const used = distinct(random, Math.max(1, Math.floor(Math.min(rows, columns) / 5)), columns).map((j) => ({
        j,
        size: random.normal(),
      }));
      const b = unit(
        listOfDraws(rows, (i) =>
          used.reduce((sum, { j, size }) => sum + size * features[j][i], 0.01 * random.normal()),
        ),
      );
      const A = matrixOfDraws(rows, columns, (i, j) => features[j][i]);
      return {
        problem: lasso(
          { type: "least-squares", A, b },
          features.map((feature) => product(feature, b)),
        ),
      };
    },
  }),
];
