import { expect, it } from "vitest";
import { heightOf, isLower } from "../../../core/methods/lattice/height.ts";
import { threeWays } from "../../../core/methods/lattice/lattice.testing.ts";
import { sampleField } from "../../../core/pictures/field.ts";
import { coordinatePlane } from "../../../core/pictures/plane.ts";
import { buildProblem, expandProblem } from "../../../core/problems/index.ts";
import { basinsOf, terrainOf } from "./terrain.ts";

const problem = { preset: "integer-8", set: { type: "box", lower: 0, upper: 20 } };
const window = [0, 20, 0, 20] as const;
const grid = { plane: coordinatePlane([0, 0], 0, 1), window, columns: 21, rows: 21, lattice: true };
const field = sampleField(buildProblem(expandProblem(problem)), grid).next().value;
if (!field) throw new Error("A small field is sampled in one go.");
const pointOf = (at: number) => [at % 21, Math.floor(at / 21)];

it("outlines the basins that discrete descent has", () => {
  for (const [at, basin] of basinsOf(field).entries()) {
    if (at % 5 === 0) expect(pointOf(basin)).toEqual(threeWays({ ...problem, start: pointOf(at) })[0].x);
  }
});

it("puts under water exactly the points that are lower than a feasible centre", () => {
  const { elevations, elevationOf, values, violations } = terrainOf(field, window);
  const centre = heightOf(-216, 0);
  expect(Array.from(elevations, (elevation) => elevation < elevationOf(centre))).toEqual(
    Array.from(values, (value, at) => isLower(value, violations[at], centre)),
  );
});
