import { LIMITS } from "../../limits.ts";
import { numberParam, type Param } from "../../params.ts";
import { definePreset, type Preset } from "../preset.ts";

const group = "Classroom";

export function dimensionOption(usual: number, least = 1, sliderEnd = 50): Param<number> {
  return numberParam({
    label: "Variables",
    symbol: "n",
    help: "The number of variables.",
    default: usual,
    whole: true,
    least,
    most: LIMITS.variables,
    range: [least, sliderEnd],
  });
}

/** `pattern` over and over, to `length` entries. */
export const repeated = (length: number, ...pattern: number[]): number[] =>
  Array.from({ length }, (_, i) => pattern[i % pattern.length]);

export const ROSENBROCK = "sum(i, 1, n-1, 100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2)";

export const classroomPresets: readonly Preset[] = [
  definePreset({
    id: "quadratic",
    name: "Tilted valley (quadratic)",
    group,
    note: "A bowl that is kappa times as steep across as along. The condition number kappa decides how slow descent is.",
    options: {},
    build: () => ({
      problem: { kind: "minimize", objective: "(x + y)^2/4 + kappa*(x - y)^2/4", constants: { kappa: 20 } },
      usualStart: [-3.4, -1.2],
      window: [-4.2, 1.2, -3.5, 0.8],
    }),
  }),
  definePreset({
    id: "rosenbrock",
    name: "Rosenbrock",
    group,
    note: "A narrow, curved valley: easy to find and slow to follow.",
    options: { dimension: dimensionOption(2, 2) },
    build: ({ dimension }) => ({
      problem: { kind: "minimize", dimension, objective: dimension === 2 ? "100*(y - x^2)^2 + (1 - x)^2" : ROSENBROCK },
      usualStart: repeated(dimension, -1.2, 1),
      optimum: { value: 0, points: [repeated(dimension, 1)] },
      window: [-2, 2, -1.2, 2.8],
    }),
  }),
  definePreset({
    id: "himmelblau",
    name: "Himmelblau",
    group,
    note: "Four minima of the same depth. The start decides which one is reached.",
    options: {},
    build: () => ({
      problem: { kind: "minimize", objective: "(x^2 + y - 11)^2 + (x + y^2 - 7)^2" },
      usualStart: [-0.8, 4.6],
      optimum: {
        value: 0,
        points: [
          [3, 2],
          [-2.805118086952745, 3.131312518250573],
          [-3.779310253377747, -3.283185991286169],
          [3.584428340330492, -1.848126526964404],
        ],
      },
      window: [-5.5, 5.5, -5.5, 5.5],
    }),
  }),
  definePreset({
    id: "beale",
    name: "Beale",
    group,
    note: "A nearly flat floor between very steep walls, so that no one step size suits the whole way.",
    options: {},
    build: () => ({
      problem: {
        kind: "minimize",
        objective: "(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2",
      },
      usualStart: [1, -1.6],
      optimum: { value: 0, points: [[3, 0.5]] },
      window: [-1.5, 4.5, -3, 3],
    }),
  }),
  definePreset({
    id: "saddle",
    name: "Saddle",
    group,
    note: "A saddle between two minima. From near the ridge, descent heads for the saddle and lingers there.",
    options: {},
    build: () => ({
      problem: { kind: "minimize", objective: "x^2/2 - y^2/2 + y^4/4" },
      usualStart: [1.8, 0.001],
      optimum: {
        value: -0.25,
        points: [
          [0, 1],
          [0, -1],
        ],
      },
      window: [-1.8, 2.2, -2, 2],
    }),
  }),
  definePreset({
    id: "rastrigin",
    name: "Rastrigin",
    group,
    note: "A bowl dented with a grid of local minima. A local method stops in the nearest dent.",
    options: { dimension: dimensionOption(2) },
    build: ({ dimension }) => ({
      problem: {
        kind: "minimize",
        dimension,
        objective: "10*n + sum(i, 1, n, x[i]^2 - 10*cos(2*pi*x[i]))",
        set: { type: "box", lower: -5.12, upper: 5.12 },
      },
      usualStart: repeated(dimension, -3.4, 2.6),
      optimum: { value: 0, points: [repeated(dimension, 0)] },
      curvature: { L: 2 + 40 * Math.PI ** 2, mu: 0, convex: false },
    }),
  }),
  definePreset({
    id: "double-well",
    name: "Double well",
    group,
    note: "Two wells in one variable, one deeper than the other. Enough momentum carries a run over the hump.",
    options: {},
    build: () => ({
      problem: { kind: "minimize", objective: "(x^2 - 1)^2 + tilt*x", constants: { tilt: 0.3 } },
      usualStart: [1.7],
      window: [-1.9, 1.9, -1, 1],
    }),
  }),
];
