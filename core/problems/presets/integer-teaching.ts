import { definePreset, type Preset } from "../preset.ts";
import { dimensionOption, repeated } from "./classroom.ts";
import { leastAt, onLattice } from "./integer-problem.ts";

const group = "Integer lattice";

export const teachingLattices: readonly Preset[] = [
  definePreset({
    id: "four-wells",
    name: "Four wells",
    group,
    note: "Four round wells, each deeper than the last. Descent stays in the one that it starts in.",
    options: {},
    build: () =>
      onLattice({
        objective:
          "min(x1^2 + x2^2, 3((x1-13)^2 + (x2-2)^2) - 60, 3((x1-11)^2 + (x2-16)^2) - 120, 2((x1+14)^2 + (x2-13)^2) - 180)",
        lower: -20,
        upper: 20,
        starts: [[-6, -5]],
        optimum: leastAt(-180, [-14, 13]),
      }),
  }),
  definePreset({
    id: "lattice-rastrigin",
    name: "Rastrigin on a lattice",
    group,
    note: "A shallow bowl with a dent at every eighth point along each axis.",
    options: { dimension: dimensionOption(2, 1, 20) },
    build: ({ dimension }) =>
      onLattice({
        objective: "sum(i, 1, n, (x[i]/8)^2 - 2*cos(pi*x[i]/4))",
        lower: -20,
        upper: 20,
        starts: [repeated(dimension, -18, 14)],
        optimum: leastAt(-2 * dimension, repeated(dimension, 0)),
      }),
  }),
];
