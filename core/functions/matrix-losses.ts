/** Losses over the entries of a matrix. */
import * as z from "zod/mini";
import { dimension, fields, filledListOf, matrix, positive, vector } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft } from "./function.ts";
import { rowLossFunction } from "./row-losses.ts";

/** Row r is the coordinate `plus[r]`, less the coordinate `minus[r]` if there is such a list. */
export function picking(columns: number, plus: readonly number[], minus?: readonly number[]): LinearMap {
  return {
    rows: plus.length,
    columns,
    apply(x, out) {
      for (let r = 0; r < plus.length; r++) out[r] = minus ? x[plus[r]] - x[minus[r]] : x[plus[r]];
    },
    adjoint(y, out) {
      out.fill(0);
      for (let r = 0; r < plus.length; r++) {
        out[plus[r]] += y[r];
        if (minus) out[minus[r]] -= y[r];
      }
    },
  };
}

export const matrixBalancingFields = fields({ type: z.literal("matrix-balancing"), A: matrix });

const BALANCING = {
  M: Math.SQRT2,
  nu: 2,
  reasons: ["Each term is an exponential of $x_i - x_j$, so $(M, \\nu) = (\\sqrt2, 2)$."],
};

/** The sum of A_ij exp(x_i - x_j). */
export function matrixBalancing({ A }: z.infer<typeof matrixBalancingFields>, path: string): FunctionDraft {
  const [rows, columns, weights]: number[][] = [[], [], []];
  for (const [i, row] of A.entries()) {
    if (row.length !== A.length)
      throw new ExperimentError(
        `${path}.A.${i}`,
        `has ${row.length} entries, but A has ${A.length} rows and must be square`,
      );
    for (const [j, entry] of row.entries()) {
      if (entry < 0) throw new ExperimentError(`${path}.A.${i}.${j}`, `expected a number, 0 or more, got ${entry}`);
      if (entry === 0) continue;
      rows.push(i);
      columns.push(j);
      weights.push(entry);
    }
  }
  const term = (t: number, r: number): number => weights[r] * Math.exp(t);
  // The diagonal adds a constant. Left in the derivatives, it would be added and taken away, and round the rest.
  const moving = (t: number, r: number): number => (rows[r] === columns[r] ? 0 : term(t, r));
  const loss = {
    value: term,
    slope: moving,
    bend: moving,
    concordance: () => BALANCING,
    latex: "\\sum_{i,j} A_{ij} e^{x_i - x_j}",
    curvature: () => undefined,
  };
  const objective = rowLossFunction(picking(A.length, rows, columns), { ...loss, terms: weights.length }).bind(
    A.length,
  );
  function hessian(x: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (const [r, i] of rows.entries()) {
      const [j, bend] = [columns[r], moving(x[i] - x[columns[r]], r)];
      out[i * A.length + i] += bend;
      out[j * A.length + j] += bend;
      out[i * A.length + j] -= bend;
      out[j * A.length + i] -= bend;
    }
  }
  return { dimension: A.length, bind: () => ({ ...objective, hessian }) };
}

export const huberCompletionFields = fields({
  type: z.literal("huber-completion"),
  rows: dimension,
  columns: dimension,
  entries: filledListOf(vector, "entries [i, j, value]"),
  threshold: z.optional(positive),
});

/** The entries that are seen: each one's place in the flattened matrix, and its value. */
export function readEntries(
  { rows, columns, entries }: { rows: number; columns: number; entries: number[][] },
  path: string,
): { places: number[]; seen: Float64Array } {
  if (rows * columns > LIMITS.variables)
    throw new ExperimentError(`${path}.rows`, `${rows} by ${columns} is past the limit of a million variables`);
  const isIndex = (index: number, most: number): boolean => Number.isInteger(index) && index >= 1 && index <= most;
  const odd = entries.findIndex(
    (entry) => entry.length !== 3 || !isIndex(entry[0], rows) || !isIndex(entry[1], columns),
  );
  if (odd >= 0) {
    throw new ExperimentError(
      `${path}.entries.${odd}`,
      `expected [i, j, value] with i from 1 to ${rows} and j from 1 to ${columns}, got [${entries[odd].slice(0, 4).join(", ")}]`,
    );
  }
  const places = entries.map(([i, j]) => (i - 1) * columns + j - 1);
  const seen = new Float64Array(entries.map((entry) => entry[2]));
  return { places, seen };
}

/** The mean Huber loss of a matrix's errors at the entries that are seen. */
export function huberCompletion(
  { rows, columns, entries, threshold = 1 }: z.infer<typeof huberCompletionFields>,
  path: string,
): FunctionDraft {
  const { places, seen } = readEntries({ rows, columns, entries }, path);
  const share = 1 / entries.length;
  const clipped = (error: number): number => Math.max(-threshold, Math.min(threshold, error));
  return rowLossFunction(picking(rows * columns, places), {
    value: (t, r) => share * clipped(t - seen[r]) * (t - seen[r] - clipped(t - seen[r]) / 2),
    slope: (t, r) => share * clipped(t - seen[r]),
    bend: (t, r) => (Math.abs(t - seen[r]) <= threshold ? share : 0),
    terms: entries.length,
    latex: "\\frac{1}{|\\Omega|}\\sum_{(i,j) \\in \\Omega} \\operatorname{huber}(X_{ij} - Y_{ij})",
    curvature() {
      // An entry that is seen several times is that many times as steep.
      const times = new Uint32Array(rows * columns);
      return { L: share * places.reduce((most, place) => Math.max(most, ++times[place]), 0), mu: 0, convex: true };
    },
  });
}
