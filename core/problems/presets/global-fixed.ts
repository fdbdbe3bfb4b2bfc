/** The test functions that have a fixed size or a table of data. Their optima were polished to about 12 digits. */
import { numberParam } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import type { Preset } from "../preset.ts";
import { least, testFunction } from "./box-problem.ts";
import { repeated } from "./classroom.ts";
import { listed } from "./integer-problem.ts";

const TURN = 2 * Math.PI;

/** The sum over i of (x_i - centre_i)^2, each term times its weight. */
const distance = (centre: number[], weights?: number[]): string =>
  centre.map((at, i) => `${weights ? `${weights[i]}*` : ""}(x${i + 1} - ${at})^2`).join(" + ");

const sizeOption = (usual: number, most: number, help: string) =>
  numberParam({ label: "Variables", symbol: "n", help, default: usual, whole: true, least: usual, most });

/** Each factor is least at three places in the box, and greatest at three. */
const SHUBERT_POINTS = [-1, 0, 1].flatMap((i) =>
  [-1, 0, 1].flatMap((j) => {
    const point = [-1.4251284 + i * TURN, -0.8003211 + j * TURN];
    return [point, point.toReversed()];
  }),
);

const wood = (name: string, wall: number): Preset =>
  testFunction(name, `Two coupled curved valleys, in a box of ±${wall}.`, {}, () => ({
    objective:
      "100(x2 - x1^2)^2 + (1 - x1)^2 + 90(x4 - x3^2)^2 + (1 - x3)^2 + 10.1((x2 - 1)^2 + (x4 - 1)^2) + 19.8(x2 - 1)(x4 - 1)",
    box: [-wall, wall],
    from: [-3, -1, -3, -1],
    optimum: least(0, [1, 1, 1, 1]),
  }));

const LANGERMAN = {
  depths: [0.806, 0.517, 0.1, 0.908, 0.965],
  centres: listed(
    "9.681 .667 4.783 9.095 3.517 9.325 6.544 .211 5.122 2.02, 9.4 2.041 3.788 7.931 2.882 2.672 3.568 1.284 7.033 7.374, 8.025 9.152 5.114 7.621 4.564 4.711 2.996 6.126 .734 4.982, 2.196 .415 5.649 6.979 9.51 9.166 6.304 6.054 9.377 1.426, 8.074 8.777 3.467 1.863 6.708 6.349 4.534 .276 7.633 1.567",
  ),
  /** From n = 2: the value, then the point. Later ones are the last centre, to double precision. */
  optima: listed(
    "-1.080938457651 9.6810707 .6666515, -1.024785806637 9.6332162 .9006464 4.6138019, -.965001051305 8.0739999 8.7770005 3.4670024 1.8630082, -.964999919793 8.0739999 8.7770009 3.4670037 1.8630131 6.7079951, -.964999936476 8.074 8.7769997 3.4669985 1.8629948 6.7080019 6.3490015, -.965000022903 8.074 8.7769998 3.4669993 1.8629976 6.7080009 6.3490007 4.5340006",
  ),
};

const HARTMANN: Record<number, { weights: string; centres: string; optimum: string }> = {
  3: {
    weights: "3 10 30, .1 10 35, 3 10 30, .1 10 35",
    centres: ".3689 .117 .2673, .4699 .4387 .747, .1091 .8732 .5547, .03815 .5743 .8828",
    optimum: "-3.862782147821 .11461434 .55564885 .85254695",
  },
  6: {
    weights: "10 3 17 3.5 1.7 8, .05 10 17 .1 8 14, 3 3.5 1.7 10 17 8, 17 8 .05 10 .1 14",
    centres:
      ".1312 .1696 .5569 .0124 .8283 .5886, .2329 .4135 .8307 .3736 .1004 .9991, .2348 .1451 .3522 .2883 .3047 .665, .4047 .8828 .8732 .5743 .1091 .0381",
    optimum: "-3.322368011416 .20168951 .15001069 .47687397 .27533243 .31165162 .65730053",
  },
};

/** Each well's centre, then its width. */
const SHEKEL = listed(
  "4 4 4 4 .1, 1 1 1 1 .2, 8 8 8 8 .2, 6 6 6 6 .4, 3 7 3 7 .4, 2 9 2 9 .6, 5 5 3 3 .3, 8 1 8 1 .7, 6 2 6 2 .5, 7 3.6 7 3.6 .5",
);

const shekel = (wells: number, value: number, point: number[]): Preset =>
  testFunction(`Shekel ${wells}`, `A plain with ${wells} narrow wells.`, {}, () => ({
    objective: SHEKEL.slice(0, wells)
      .map((well) => `- 1/(${well[4]} + ${distance(well.slice(0, 4))})`)
      .join(" "),
    box: [0, 10],
    from: [7, 8, 9, 7],
    optimum: least(value, point),
  }));

export const fixedFunctions: readonly Preset[] = [
  testFunction("Schaffer 2", "Fine ripples along hyperbolas, deepest at the origin.", {}, () => ({
    objective: "0.5 + (sin(x1^2 - x2^2)^2 - 0.5)/(1 + 0.001(x1^2 + x2^2))^2",
    box: [-10, 10],
    from: [-6.5, 4],
    optimum: least(0, [0, 0]),
  })),
  testFunction("Drop-Wave", "Rings of ripples, each of them a trap.", {}, () => ({
    objective: "-(1 + cos(12*sqrt(x1^2 + x2^2)))/((x1^2 + x2^2)/2 + 2)",
    box: [-10, 10],
    from: [-4, 3.3],
    optimum: least(-1, [0, 0]),
  })),
  testFunction("Shubert", "Hundreds of local minima, of which 18 are global.", {}, () => ({
    objective: "prod(i, 1, 2, sum(j, 1, 5, j*cos((j + 1)*x[i] + j)))",
    box: [-10, 10],
    from: [2.2, 2.8],
    optimum: least(-186.730908831, ...SHUBERT_POINTS),
  })),
  testFunction("Bird", "Two deep pits among shallower ones.", {}, () => ({
    objective: "sin(x1)*exp((1 - cos(x2))^2) + cos(x2)*exp((1 - sin(x1))^2) + (x1 - x2)^2",
    box: [-TURN, TURN],
    from: [-4.5, 4],
    optimum: least(-106.7645367493, [4.7010431, 3.1529385], [4.7010431 - TURN, 3.1529385 - TURN]),
  })),
  wood("Wood", 30),
  wood("Colville", 10),
  testFunction(
    "Langerman",
    "Five sets of ripples on a flat plain.",
    { dimension: sizeOption(2, 10, "The number of variables, from 2 to 10.") },
    ({ dimension }) => {
      const { depths, centres, optima } = LANGERMAN;
      const [value, ...point] = optima[dimension - 2] ?? [-depths[4], ...centres[4].slice(0, dimension)];
      const wells = centres.map((centre, j) => {
        const squared = distance(centre.slice(0, dimension));
        return `- ${depths[j]}*exp(-(${squared})/pi)*cos(pi*(${squared}))`;
      });
      return {
        objective: wells.join(" "),
        box: [0, 10],
        from: repeated(dimension, 3.5, 2),
        optimum: least(value, point),
      };
    },
  ),
  testFunction(
    "Hartmann",
    "Four smooth wells in the unit cube.",
    { dimension: sizeOption(3, 6, "The number of variables: 3 or 6.") },
    ({ dimension }) => {
      const data = HARTMANN[dimension];
      if (!data) throw new ExperimentError("problem.dimension", `expected 3 or 6, got ${dimension}`);
      const [weights, centres, [[value, ...point]]] = [data.weights, data.centres, data.optimum].map(listed);
      return {
        objective: [1, 1.2, 3, 3.2]
          .map((depth, j) => `- ${depth}*exp(-(${distance(centres[j], weights[j])}))`)
          .join(" "),
        box: [0, 1],
        from: repeated(dimension, 0.6, 0.7, 0.2),
        optimum: least(value, point),
      };
    },
  ),
  shekel(5, -10.15319967906, [4.0000372, 4.0001333, 4.0000372, 4.0001333]),
  shekel(7, -10.40294056682, [4.0005729, 4.0006894, 3.9994897, 3.9996062]),
  shekel(10, -10.53640981669, [4.0007465, 4.0005929, 3.9996634, 3.9995098]),
];
