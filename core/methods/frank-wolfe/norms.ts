/** The unit balls that normalised steepest descent can move within. */
import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import { draftSet } from "../../sets/index.ts";
import type { NormSizes } from "./bounds.ts";
import type { Geometry } from "./rules/rule.ts";
import type { Oracle } from "./stepper.ts";

export const NORM_NAMES = {
  l2: "Euclidean (a disc)",
  l1: "l1 (a diamond)",
  linf: "Maximum (a square)",
  nuclear: "Nuclear",
  spectral: "Spectral",
} as const;

export interface Shape {
  readonly norm: keyof typeof NORM_NAMES;
  readonly matrixRows: number | undefined;
  readonly atoms: readonly (readonly number[])[] | undefined;
}

export type Ball = Pick<Oracle, "lowest"> & NormSizes;

/** The best of -a_1, +a_1, -a_2 and so on. */
function dictionary(given: readonly (readonly number[])[]): Ball {
  const atoms = given.map((atom) => new Float64Array(atom));
  return {
    zeta: Math.sqrt(atoms.reduce((most, atom) => Math.max(most, dot(atom, atom)), 0)),
    // The atoms may not span the space.
    stretch: Infinity,
    lowest(gradient, out) {
      const products = atoms.map((atom) => dot(atom, gradient));
      const best = products.reduce(
        (found, product, i) => (Math.abs(product) > Math.abs(products[found]) ? i : found),
        0,
      );
      for (let i = 0; i < out.length; i++) out[i] = products[best] < 0 ? atoms[best][i] : -atoms[best][i];
    },
  };
}

export function ballOf({ norm, matrixRows = 1, atoms }: Shape, size: number): Ball {
  if (atoms) return dictionary(atoms);
  const shape = { rows: matrixRows, columns: size / matrixRows, radius: 1 };
  const shorter = Math.sqrt(Math.min(shape.rows, shape.columns));
  const oracleOf = (spec: Parameters<typeof draftSet>[0]): Oracle["lowest"] => {
    const set = draftSet(spec, "").bind(size);
    return (gradient, out) => set.lowest(gradient, out);
  };
  switch (norm) {
    case "l2":
      return { zeta: 1, stretch: 1, lowest: oracleOf({ type: "lp-ball", p: 2, radius: 1 }) };
    case "l1":
      return { zeta: 1, stretch: Math.sqrt(size), lowest: oracleOf({ type: "lp-ball", p: 1, radius: 1 }) };
    case "linf":
      // Unlike the cube's oracle, it leaves a coordinate alone where the gradient is 0.
      return {
        zeta: Math.sqrt(size),
        stretch: 1,
        lowest: (gradient, out) => out.set(gradient.map((entry) => 0 - Math.sign(entry))),
      };
    case "nuclear":
      return { zeta: 1, stretch: shorter, lowest: oracleOf({ type: "nuclear-ball", ...shape }) };
    case "spectral":
      return { zeta: shorter, stretch: 1, lowest: oracleOf({ type: "spectral-ball", ...shape }) };
  }
}

/** Lengths in the ball's own norm. Every direction is on its surface, so a move is as long as its step. */
export function matchedGeometry(ball: Ball, size: number): Geometry {
  const scratch: Vector = zeros(size);
  return {
    squaredLength: () => 1,
    moveLength: (_, step) => step,
    dualLength(change) {
      ball.lowest(change, scratch);
      return -dot(change, scratch);
    },
  };
}
