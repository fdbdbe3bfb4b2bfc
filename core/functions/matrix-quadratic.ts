import * as z from "zod/mini";
import { fields, matrix } from "../fields.ts";
import { dot, type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft, Objective } from "./function.ts";
import { quadratic } from "./quadratic.ts";

export const matrixQuadraticFields = fields({ type: z.literal("matrix-quadratic"), Q: matrix });

/** trace(X'QX)/2, where X is x read row by row, with as many rows as Q. It is x'Qx/2 on each column, and has that curvature. */
export function matrixQuadratic({ Q }: z.infer<typeof matrixQuadraticFields>, path: string): FunctionDraft {
  const rows = Q.length;
  const onColumn = quadratic({ type: "quadratic", Q }, path).bind(rows);
  const entries = zeros(rows * rows).map((_, k) => {
    const [i, j] = [Math.floor(k / rows), k % rows];
    return (Q[i][j] + Q[j][i]) / 2;
  });
  return {
    bind(dimension) {
      const columns = dimension / rows;
      if (!Number.isInteger(columns)) {
        const reason = `has ${counted(rows, "row")}, so the number of variables must be a multiple of ${rows}, and it is ${dimension}`;
        throw new ExperimentError(`${path}.Q`, reason);
      }
      /** Rows of zeros are skipped, so a move of a few rows costs only those. The rest go two at a time, which halves the stores. */
      function times(v: Vector, out: Vector): void {
        const filled: number[] = [];
        for (let j = 0; j < rows; j++) {
          let c = 0;
          while (c < columns && v[j * columns + c] === 0) c++;
          if (c < columns) filled.push(j);
        }
        out.fill(0);
        for (let next = 0; next < filled.length; next += 2) {
          const [j, k] = [filled[next], filled[next + 1] ?? filled[next]];
          const [first, second] = [j * columns, k * columns];
          for (let i = 0, at = 0; i < rows; i++) {
            const [a, b] = [entries[j * rows + i], k === j ? 0 : entries[k * rows + i]];
            for (let c = 0; c < columns; c++) out[at++] += a * v[first + c] + b * v[second + c];
          }
        }
      }
      const scratch = zeros(dimension);
      const objective: Objective = {
        value: (x) => objective.gradient(x, scratch),
        gradient(x, out) {
          times(x, out);
          return dot(x, out) / 2;
        },
        hessianTimes: (_, v, out) => times(v, out),
        terms: rows * dimension,
        quadratic: true,
        curvature: onColumn.curvature,
        latex: () => "\\tfrac12 \\operatorname{tr}(X^\\top Q X)",
      };
      return objective;
    },
  };
}
