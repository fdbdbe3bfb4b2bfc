import * as z from "zod/mini";
import { dimension, fields, nonNegative } from "../fields.ts";
import { denseMap } from "../linalg/linear-map.ts";
import { shortSingularVectors } from "../linalg/singular.ts";
import { addScaled, dot, norm, scale, type Vector, zeros } from "../linalg/vector.ts";
import { addOuter } from "../sets/matrix-balls.ts";
import type { FunctionDraft, Objective } from "./function.ts";

export const nuclearNormFields = fields({
  type: z.literal("nuclear-norm"),
  rows: dimension,
  columns: dimension,
  weight: z.optional(nonNegative),
});

/** Relative to the top singular value. The Gram matrix cannot tell a smaller one's vectors apart. */
const NEGLIGIBLE = 1e-8;

/** A singular vector on the shorter side, and its image, whose length is the singular value. */
interface Layer {
  readonly short: Vector;
  readonly long: Vector;
  readonly size: number;
}

/** weight times the sum of a matrix's singular values. */
export function nuclearNorm({ rows, columns, weight = 1 }: z.infer<typeof nuclearNormFields>): FunctionDraft {
  const wide = rows <= columns;
  function imageOf(x: Vector, short: Vector): Vector {
    const long = zeros(Math.max(rows, columns));
    denseMap(rows, columns, x)[wide ? "adjoint" : "apply"](short, long);
    return long;
  }
  const layersOf = (x: Vector): Layer[] =>
    shortSingularVectors(rows, columns, x).map((short) => {
      const long = imageOf(x, short);
      return { short, long, size: norm(long) };
    });
  const solid = (layers: Layer[]): Layer[] => layers.filter(({ size }) => size > NEGLIGIBLE * layers[0].size);
  const total = (layers: Layer[]): number => weight * layers.reduce((sum, { size }) => sum + size, 0);
  const add = (out: Vector, share: number, short: Vector, long: Vector): void =>
    wide ? addOuter(out, share, short, long) : addOuter(out, share, long, short);

  const objective: Objective = {
    value: (x) => total(layersOf(x)),
    gradient(x, out) {
      const layers = layersOf(x);
      out.fill(0);
      for (const { short, long, size } of solid(layers)) add(out, weight / size, short, long);
      return total(layers);
    },
    // The derivative of the polar factor X (X'X)^(-1/2), in the basis of singular vectors.
    hessianTimes(x, v, out) {
      const layers = solid(layersOf(x));
      const moves = layers.map(({ short }) => imageOf(v, short));
      out.fill(0);
      for (const [j, own] of layers.entries()) {
        const turn = scale(moves[j].slice(), 1 / own.size);
        for (const [i, { long, size }] of layers.entries())
          addScaled(
            turn,
            -(dot(long, moves[j]) + dot(own.long, moves[i])) / (size * own.size * (size + own.size)),
            long,
          );
        add(out, weight, own.short, turn);
      }
    },
    proximal: (step) => (z, out) => {
      out.fill(0);
      for (const { short, long, size } of layersOf(z))
        if (!(size <= step * weight)) add(out, 1 - (step * weight) / size, short, long);
    },
    terms: 10 * rows * columns * Math.min(rows, columns),
    quadratic: false,
    convex: true,
    curvature: () => undefined,
    latex: () => `${weight === 1 ? "" : weight}\\lVert x_{${rows} \\times ${columns}}\\rVert_*`,
  };
  return { dimension: rows * columns, bind: () => objective };
}
