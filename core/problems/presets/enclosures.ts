import { numberParam } from "../../params.ts";
import { seededRandom } from "../../random.ts";
import { ExperimentError } from "../../refusal.ts";
import type { EncloseSpec } from "../enclose.ts";
import { definePreset, type Preset } from "../preset.ts";

const enclosure = { kind: "enclose", group: "Points to enclose", runs: [{ method: "enclosing-cylinder" }] } as const;

/** The most coordinates, over all its points, that a generated cloud may have. */
const LARGEST_CLOUD = 10_000_000;

const listOf = <T>(length: number, entry: (i: number) => T): T[] => Array.from({ length }, (_, i) => entry(i));

const fixed = (id: string, name: string, note: string, problem: Omit<EncloseSpec, "kind">): Preset =>
  definePreset({
    ...enclosure,
    id,
    name,
    note,
    options: {},
    build: () => ({ problem: { kind: "enclose", ...problem } }),
  });

const pairs = (...entries: number[]): number[][] => listOf(entries.length / 2, (i) => entries.slice(2 * i, 2 * i + 2));

const gaussianClusters = definePreset({
  ...enclosure,
  id: "gaussian-clusters",
  name: "Gaussian clusters",
  note: "One to four clusters, each with its own mean and covariance. It stands in for the generator of Ahipasaoglu and Todd, which they do not describe.",
  options: {
    coordinates: numberParam({
      label: "Coordinates",
      symbol: "n",
      help: "The dimension of the space.",
      whole: true,
      least: 1,
      most: 500,
      range: [2, 30],
      default: 3,
    }),
    count: numberParam({
      label: "Points",
      symbol: "m",
      help: "How many points there are.",
      whole: true,
      least: 1,
      most: 1_000_000,
      range: [10, 30_000],
      scale: "log",
      default: 60,
    }),
    seed: numberParam({
      label: "Seed",
      help: "Which cloud is drawn.",
      whole: true,
      least: 0,
      range: [1, 20],
      default: 1,
    }),
  },
  build({ coordinates: n, count, seed }) {
    if (n * count > LARGEST_CLOUD) {
      throw new ExperimentError(
        "problem.count",
        `${count} points of ${n} coordinates are past the limit of 10 million numbers`,
      );
    }
    const random = seededRandom(seed);
    const normals = (size: number): number[] => listOf(n, () => size * random.normal());
    const clusters = listOf(1 + Math.floor(4 * random.uniform()), () => ({
      mean: normals(2),
      spread: listOf(n, () => normals(1 / Math.sqrt(n))),
    }));
    const points = listOf(count, () => {
      const { mean, spread } = clusters[Math.floor(clusters.length * random.uniform())];
      const draw = normals(1);
      return mean.map((middle, a) => spread[a].reduce((sum, entry, b) => sum + entry * draw[b], middle));
    });
    return { problem: { kind: "enclose", points } };
  },
});

const polynomialDesign = definePreset({
  ...enclosure,
  id: "polynomial-design",
  name: "Polynomial design",
  note: "The points (1, t, …, t^d) on a grid of [-1, 1]. The weights say where to measure so as to estimate the k highest coefficients best.",
  options: {
    degree: numberParam({
      label: "Degree",
      symbol: "d",
      help: "The degree of the polynomial.",
      whole: true,
      least: 1,
      most: 20,
      range: [1, 8],
      default: 3,
    }),
    count: numberParam({
      label: "Grid points",
      symbol: "m",
      help: "How many places there are to measure at.",
      whole: true,
      least: 2,
      most: 100_000,
      range: [9, 101],
      default: 21,
    }),
  },
  suggested: { crossSection: 1 },
  build: ({ degree, count }) => ({
    problem: {
      kind: "enclose",
      points: listOf(count, (i) => listOf(degree + 1, (power) => ((2 * i - count + 1) / (count - 1)) ** power)),
    },
  }),
});

const slantedCloud = definePreset({
  ...enclosure,
  id: "slanted-cloud",
  name: "Slanted cloud",
  note: "Forty points about a slanted line in space, to be held in a cylinder.",
  options: {},
  build() {
    const random = seededRandom(4);
    const points = listOf(40, () => {
      const z = 6 * random.uniform() - 3;
      const point = [z, 0.45 * z + 0.6 * random.normal(), 0.2 * z + 0.4 * random.normal()];
      return point.map((entry) => Math.round(100 * entry) / 100);
    });
    return { problem: { kind: "enclose", points, crossSection: 2, centered: false } };
  },
});

export const enclosurePresets: readonly Preset[] = [
  fixed("scattered-points", "Scattered points", "A dozen points in the plane, to be held in an ellipse or a strip.", {
    points: pairs(
      -3,
      -1,
      -2,
      0.8,
      -1.4,
      -1.7,
      -1,
      0.1,
      -0.2,
      1.2,
      0,
      -0.6,
      0.7,
      0.4,
      1.2,
      -1.2,
      1.4,
      2.1,
      2,
      0.7,
      2.7,
      -0.1,
      3.3,
      1.6,
    ),
    centered: false,
  }),
  slantedCloud,
  gaussianClusters,
  polynomialDesign,
  fixed("toy-cylinder", "Toy strip", "The five points of Ahipasaoglu and Todd, on which a drop is deferred.", {
    points: pairs(3, 1, 2, 2, 0, 3, 0, 4, 6, 0),
    crossSection: 1,
    start: [0, 0.5, 0.5, 0, 0],
  }),
  fixed("cycling-strip", "Cycling strip", "Three points on which the exchanges swing the axis to and fro for ever.", {
    points: pairs(0, 1, 1, 0.9, 1, -0.9),
    crossSection: 1,
    start: [0.5, 0.5, 0],
  }),
  fixed("jamming-strip", "Jamming strip", "Three points on which two weights shrink in turn and are never dropped.", {
    points: pairs(2, 4, 3, 0, 0, -3),
    crossSection: 1,
    start: [0.3, 0.3, 0.4],
  }),
];
