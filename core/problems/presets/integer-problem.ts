/** What the lattice presets are written with. */
import { numberParam, type Param } from "../../params.ts";
import type { Built, Optimum, Window } from "../preset.ts";
import { repeated } from "./classroom.ts";

export interface IntegerProblem {
  readonly objective: string;
  readonly lower: number;
  readonly upper: number | number[];
  readonly constraints?: string[];
  /** The first is the usual one. */
  readonly starts: number[][];
  readonly optimum: Optimum | undefined;
  readonly window?: Window;
}

export const leastAt = (value: number, point: number[]): Optimum => ({ value, points: [point] });

export function onLattice({ objective, lower, upper, constraints, starts, ...facts }: IntegerProblem): Built {
  return {
    problem: {
      kind: "minimize",
      dimension: starts[0].length,
      objective,
      set: { type: "box", lower, upper },
      integer: true,
      ...(constraints && { constraints }),
    },
    usualStart: starts[0],
    starts,
    ...facts,
  };
}

export const scaleOption = (usual: number): { scale: Param<number> } => ({
  scale: numberParam({
    label: "Lattice scale",
    symbol: "s",
    help: "Lattice points to a unit: the formula is applied to x/s.",
    default: usual,
    whole: true,
    least: 1,
    most: 1e9,
    range: [1, usual],
    scale: "log",
  }),
});

/** `problem` on a lattice `scale` times as fine. Its constraints are already in lattice coordinates. */
export function refined(scale: number, problem: IntegerProblem & { upper: number }): IntegerProblem {
  const { objective, lower, upper, starts, optimum } = problem;
  const points = optimum?.points.map((point) => point.map((entry) => entry * scale)) ?? [];
  return {
    ...problem,
    objective: scale === 1 ? objective : objective.replace(/x\d/g, `($&/${scale})`),
    lower: lower * scale,
    upper: upper * scale,
    starts: starts.map((start) => start.map((entry) => Math.round(entry * scale) + 0)),
    optimum: optimum && points.flat().every(Number.isInteger) ? { ...optimum, points } : undefined,
  };
}

/** A start with all its entries equal, for each of `entries`. */
export const level = (dimension: number, ...entries: number[]): number[][] =>
  entries.map((entry) => repeated(dimension, entry));

/** Points written as "1 2, 3 4". */
export const listed = (text: string): number[][] => text.split(", ").map((point) => point.split(" ").map(Number));
