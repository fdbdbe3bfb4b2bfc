/** What the test problems of global search are written with. */

import { numberParam, type Params, type Values } from "../../params.ts";
import type { ProblemSpec } from "../index.ts";
import { type Built, definePreset, type Optimum, type Preset } from "../preset.ts";

export interface BoxProblem {
  readonly objective: string;
  readonly box: readonly [lower: number | number[], upper: number | number[]];
  /** Where a local method begins. It also tells the dimension. */
  readonly from: readonly number[];
  readonly optimum: Optimum | undefined;
}

export const inBox = ({ objective, box: [lower, upper], from, optimum }: BoxProblem): Built => ({
  problem: { kind: "minimize", dimension: from.length, objective, set: { type: "box", lower, upper } },
  usualStart: from,
  optimum,
});

/** With no `points`, the minimisers are too many to list, or are not known. */
export const least = (value: number, ...points: number[][]): Optimum => ({ value, points });

const CUSTOMARY = "The formula is the customary one: Ziadi and Bencherif-Madani give only its name.";

/** One of the test functions of Ziadi and Bencherif-Madani's Table 7.1. */
export function testFunction<P extends Params>(
  name: string,
  note: string,
  options: P,
  problem: (options: Values<P>) => BoxProblem,
): Preset {
  return definePreset({
    id: name.toLowerCase().replace(/\W+/g, "-"),
    name,
    group: "Global search",
    note: `${note} ${CUSTOMARY}`,
    options,
    build: (values) => inBox(problem(values)),
  });
}

const shift = numberParam({
  label: "Shift",
  help: "Moves the function and its box along every axis. It shows up methods that favour the origin.",
  default: 0,
  least: -1e6,
  most: 1e6,
  range: [-5, 5],
  advanced: true,
});

/** The box moves too, so that the least value stays what it was. */
function shifted(built: Built<ProblemSpec>, by: number): Built<ProblemSpec> {
  const { problem, usualStart, optimum, curvature } = built;
  if (problem.kind !== "minimize") return built;
  const moved = (point: readonly number[]): number[] => point.map((entry) => entry + by);
  const wall = (end: unknown): number | number[] => (Array.isArray(end) ? moved(end) : Number(end) + by);
  const { lower, upper } = problem.set as { lower: unknown; upper: unknown };
  const back = `($& ${by < 0 ? "+" : "-"} ${Math.abs(by)})`;
  return {
    problem: {
      ...problem,
      objective: String(problem.objective).replace(/x(\d+|\[[^\]]*\])/g, back),
      set: { type: "box", lower: wall(lower), upper: wall(upper) },
    },
    usualStart: usualStart && moved(usualStart),
    optimum: optimum && { ...optimum, points: optimum.points.map(moved) },
    curvature,
  };
}

/** Adds the option `shift` to a preset that is a formula in x1 or x[i], on a box. */
export const shiftable = (preset: Preset): Preset => ({
  ...preset,
  options: { ...preset.options, shift },
  build(options, constants) {
    const built = preset.build(options, constants);
    return options.shift ? shifted(built, Number(options.shift)) : built;
  },
});
