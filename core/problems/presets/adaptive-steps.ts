/** The thirteen experiments of Khademi and Silveti-Falls, less Rosenbrock's function, which is a classroom preset. */
import { numberParam } from "../../params.ts";
import { type Random, seededRandom } from "../../random.ts";
import { definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { dimensionOption, repeated } from "./classroom.ts";
import { distinct, listOfDraws, matrixOfDraws, product, seedOption, sizeOption } from "./generated.ts";

const STAND_IN = "The data are generated here, and are not those of Khademi and Silveti-Falls.";
const GUESSED = "Khademi and Silveti-Falls give no start, so this one is a guess.";

const RULES = [
  { label: "Adaptive" },
  { label: "Adjustable", params: { adjustEvery: 10 } },
  { label: "Backtracking", params: { step: "backtracking" } },
  { label: "Short step", params: { step: "short" } },
  { label: "Open loop", params: { step: "open-loop" } },
];

const comparing = (method: string, count: number): SuggestedRun[] =>
  RULES.slice(0, count).map((rule) => ({ method, ...rule }));
const onSets = { group: "Step rules on a set", runs: comparing("frank-wolfe", 5) };
const withNoSet = { group: "Step rules with no set", runs: comparing("normalized-steepest-descent", 3) };
const seed = seedOption;

function labelled({ uniform, normal }: Random, rows: number, columns: number): { A: number[][]; y: number[] } {
  const A = matrixOfDraws(rows, columns, () => Number(uniform() < 0.12));
  const weights = listOfDraws(columns, () => 1.5 * normal());
  return { A, y: A.map((row) => Number(uniform() < 1 / (1 + Math.exp(-product(row, weights))))) };
}

function classification(id: string, name: string, type: "logistic" | "sigmoid-least-squares"): Preset {
  return definePreset({
    ...onSets,
    id,
    name,
    note: `Two classes told apart by sparse features, with the weights kept in an l1 ball. ${STAND_IN}`,
    options: { samples: sizeOption("Samples", 400, 5000), dimension: sizeOption("Features", 60, 1000), seed },
    build: (options) => ({
      problem: {
        kind: "minimize",
        objective: { type, ...labelled(seededRandom(options.seed), options.samples, options.dimension) },
        set: { type: "lp-ball", p: 1, radius: 50 },
      },
      usualStart: repeated(options.dimension, 0),
    }),
  });
}

const uniformData = { samples: sizeOption("Samples", 400, 5000), dimension: sizeOption("Variables", 50, 1000), seed };

export const adaptiveStepPresets: readonly Preset[] = [
  definePreset({
    ...onSets,
    id: "lasso",
    name: "Lasso",
    note: `Least squares in an l1 ball that holds a sparse exact fit. ${STAND_IN}`,
    options: {
      samples: sizeOption("Samples", 60, 2000),
      dimension: sizeOption("Variables", 40, 10_000),
      radius: numberParam({
        label: "Radius",
        symbol: "\\tau",
        help: "The ball's radius, and the number of true coefficients.",
        default: 3,
        whole: true,
        least: 1,
        range: [1, 20],
      }),
      seed,
    },
    build({ samples, dimension, radius, seed: chosen }) {
      const random = seededRandom(chosen);
      const A = matrixOfDraws(samples, dimension, random.normal);
      const raw = repeated(dimension, 0);
      for (const place of distinct(random, radius, dimension)) raw[place] = random.normal();
      const length = raw.reduce((sum, entry) => sum + Math.abs(entry), 0);
      const truth = raw.map((entry) => (0.9 * radius * entry) / length);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "least-squares", A, b: A.map((row) => product(row, truth)), weight: 2 },
          set: { type: "lp-ball", p: 1, radius },
        },
        usualStart: repeated(dimension, 0),
        optimum: { value: 0, points: [truth] },
      };
    },
  }),
  definePreset({
    ...onSets,
    id: "matrix-balancing",
    name: "Matrix balancing",
    note: `Scale a matrix until each row has the sum of its column. This one is symmetric, so any constant vector is best. ${STAND_IN}`,
    options: { dimension: sizeOption("Variables", 100, 2000), seed },
    build({ dimension, seed: chosen }) {
      const { uniform } = seededRandom(chosen);
      const half = matrixOfDraws(dimension, dimension, () => (uniform() < 5 / dimension ? uniform() : 0));
      const A = matrixOfDraws(dimension, dimension, (i, j) => half[i][j] + half[j][i] + (i === j ? 0.05 : 0));
      return {
        problem: {
          kind: "minimize",
          objective: { type: "matrix-balancing", A },
          set: { type: "box", lower: 1, upper: 10 },
        },
        usualStart: listOfDraws(dimension, () => 1 + 9 * uniform()),
        optimum: { value: A.flat().reduce((sum, entry) => sum + entry), points: [] },
      };
    },
  }),
  classification("sparse-logistic", "Sparse logistic regression", "logistic"),
  classification("sparse-sigmoid", "Sparse sigmoid regression", "sigmoid-least-squares"),
  definePreset({
    ...onSets,
    id: "video-colocalization",
    name: "Video co-localisation",
    note: `A quadratic over the paths through a layered graph, whose oracle is a shortest path. ${STAND_IN}`,
    options: { layers: sizeOption("Layers", 8, 16), width: sizeOption("Nodes a layer", 5, 7), seed },
    build({ layers, width, seed: chosen }) {
      const { normal } = seededRandom(chosen);
      const nodes = [[1], ...matrixOfDraws(layers, width, (layer, i) => 2 + layer * width + i), [layers * width + 2]];
      const edges = nodes
        .slice(1)
        .flatMap((next, layer) => nodes[layer].flatMap((from) => next.map((to) => [from, to])));
      const size = edges.length;
      const factor = matrixOfDraws(size, size, normal);
      const Q = matrixOfDraws(size, size, (i, j) => product(factor[i], factor[j]) / size);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "quadratic", Q, c: listOfDraws(size, () => 0.1 * normal()) },
          set: { type: "flow-polytope", edges },
        },
      };
    },
  }),
  definePreset({
    ...onSets,
    id: "collaborative-filtering",
    name: "Collaborative filtering",
    note: `Complete a table of ratings within a nuclear ball, whose vertices have rank 1. ${STAND_IN}`,
    options: { rows: sizeOption("People", 20, 300), columns: sizeOption("Items", 30, 300), seed },
    build({ rows, columns, seed: chosen }) {
      const { normal, uniform } = seededRandom(chosen);
      const [people, items] = [rows, columns].map((count) => matrixOfDraws(count, 3, normal));
      const rating = (i: number, j: number): number =>
        Math.min(5, Math.max(1, Math.round(3.5 + 0.6 * product(people[i], items[j]) + 0.5 * normal())));
      const entries = people.flatMap((_, i) =>
        items.flatMap((__, j) => (i + j === 0 || uniform() < 0.3 ? [[i + 1, j + 1, rating(i, j)]] : [])),
      );
      const radius = 90 * Math.sqrt((rows * columns) / 600);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "huber-completion", rows, columns, entries },
          set: { type: "nuclear-ball", rows, columns, radius },
        },
        usualStart: repeated(rows * columns, 0),
      };
    },
  }),
  definePreset({
    ...onSets,
    id: "simplex-quadratic",
    name: "Quadratic on a simplex",
    note: `A quadratic that is not convex, from the simplex's centre. ${STAND_IN}`,
    options: { dimension: sizeOption("Variables", 100, 1500), seed },
    build({ dimension, seed: chosen }) {
      const { normal } = seededRandom(chosen);
      return {
        problem: {
          kind: "minimize",
          objective: { type: "quadratic", Q: matrixOfDraws(dimension, dimension, () => 2 * normal()) },
          set: { type: "simplex" },
        },
        usualStart: repeated(dimension, 1 / dimension),
      };
    },
  }),
  definePreset({
    ...withNoSet,
    id: "least-squares-geometry",
    name: "Least squares in three norms",
    note: `Plain least squares, on which the choice of unit ball matters a great deal. ${STAND_IN}`,
    options: uniformData,
    build({ samples, dimension, seed: chosen }) {
      const { uniform } = seededRandom(chosen);
      return {
        problem: {
          kind: "minimize",
          objective: {
            type: "least-squares",
            A: matrixOfDraws(samples, dimension, uniform),
            b: listOfDraws(samples, uniform),
            weight: 2,
          },
        },
      };
    },
  }),
  definePreset({
    ...withNoSet,
    id: "sigmoid",
    name: "Sigmoid regression",
    note: `Two classes fitted by the squared error of a sigmoid, which is not convex. ${STAND_IN}`,
    options: { samples: sizeOption("Samples", 400, 5000), dimension: sizeOption("Features", 60, 1000), seed },
    build: (options) => ({
      problem: {
        kind: "minimize",
        objective: {
          type: "sigmoid-least-squares",
          ...labelled(seededRandom(options.seed), options.samples, options.dimension),
        },
      },
    }),
  }),
  definePreset({
    ...withNoSet,
    id: "sum-of-squares",
    name: "Squares of running sums",
    note: `A quartic in the running sums of the variables. ${GUESSED}`,
    options: { dimension: sizeOption("Variables", 200, 3000), seed },
    suggested: { dimension: 50 },
    build: ({ dimension, seed: chosen }) => ({
      problem: {
        kind: "minimize",
        dimension,
        objective: "(x[1] - 3)^2 + sum(i, 2, n, (x[1] - 3 - 2*sum(j, 1, i, x[j])^2)^2)",
      },
      usualStart: listOfDraws(dimension, seededRandom(chosen).normal),
      optimum: { value: 0, points: [[3, -3, ...repeated(dimension - 2, 0)]] },
    }),
  }),
  definePreset({
    ...withNoSet,
    id: "levy",
    name: "Lévy",
    note: `A bowl with ripples along every variable. ${GUESSED}`,
    options: { dimension: dimensionOption(1000, 2, 1000), seed },
    suggested: { dimension: 100 },
    build({ dimension, seed: chosen }) {
      const { uniform } = seededRandom(chosen);
      const objective =
        "sin(pi*(x[1] + 3)/4)^2 + sum(i, 1, n-1, (x[i] - 1)^2/16*(1 + 10*sin(pi*(x[i+1] + 3)/4)^2)) + (x[n] - 1)^2/16*(1 + sin(pi*(x[n] + 3)/2)^2)";
      return {
        problem: { kind: "minimize", dimension, objective },
        usualStart: listOfDraws(dimension, () => 20 * uniform() - 10),
        optimum: { value: 0, points: [repeated(dimension, 1)] },
      };
    },
  }),
  definePreset({
    ...withNoSet,
    id: "zakharov",
    name: "Zakharov",
    note: `Convex, but with one direction so steep that every rule stalls. ${GUESSED}`,
    options: { dimension: dimensionOption(1000, 2, 1000), seed },
    build: ({ dimension, seed: chosen }) => ({
      problem: {
        kind: "minimize",
        dimension,
        objective: "sum(i, 1, n, x[i]^2) + sum(i, 1, n, i*x[i]/2)^2 + sum(i, 1, n, i*x[i]/2)^4",
      },
      usualStart: listOfDraws(dimension, seededRandom(chosen).normal),
      optimum: { value: 0, points: [repeated(dimension, 0)] },
    }),
  }),
];
