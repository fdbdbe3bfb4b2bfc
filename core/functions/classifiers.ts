/** Two losses for classification: distance-weighted discrimination, and the logistic loss of several classes. */
import * as z from "zod/mini";
import { ofRows, pair } from "../concordance/calculus.ts";
import { fields, matrix, nonNegative, number, positive, vector } from "../fields.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { gramSpectrum } from "../linalg/spectrum.ts";
import { addScaled, dot, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft, Objective } from "./function.ts";
import { constantsOf, LOSSES } from "./losses.ts";
import { readMatrix, readVector, rowLengths } from "./matrices.ts";
import { readSigns, rowLossFunction } from "./row-losses.ts";

export const dwdFields = fields({
  type: z.literal("dwd"),
  A: matrix,
  y: vector,
  power: z.optional(positive),
  slackCost: z.optional(number),
  ridges: z.optional(vector),
});

/** From (weights, offset, slacks) to each sample's margin with its slack, and then to the variables themselves. */
function marginMap(A: LinearMap, signs: Vector): LinearMap {
  const { rows: samples, columns: features } = A;
  const signed = zeros(samples);
  return {
    rows: 2 * samples + features + 1,
    columns: features + 1 + samples,
    apply(x, out) {
      A.apply(x.subarray(0, features), signed);
      for (let i = 0; i < samples; i++) out[i] = signs[i] * (signed[i] + x[features]) + x[features + 1 + i];
      out.set(x, samples);
    },
    adjoint(y, out) {
      out[features] = 0;
      for (let i = 0; i < samples; i++) {
        signed[i] = signs[i] * y[i];
        out[features] += signed[i];
        out[features + 1 + i] = y[i];
      }
      A.adjoint(signed, out.subarray(0, features));
      addScaled(out, 1, y.subarray(samples));
    },
  };
}

export function dwd(spec: z.infer<typeof dwdFields>, path: string): FunctionDraft {
  const { power = 1, slackCost = 0, ridges = [1e-5, 1e-5, 1e-7] } = spec;
  if (ridges.length !== 3 || ridges.some((ridge) => ridge < 0))
    throw new ExperimentError(
      `${path}.ridges`,
      "expected three numbers, 0 or more: for the weights, the offset and the slacks",
    );
  const A = readMatrix(spec.A, `${path}.A`);
  const signs = readSigns(readVector(spec.y, A.rows, `${path}.y`, `A has ${A.rows} rows`), `${path}.y`);
  const map = marginMap(A, signs);
  const [samples, offset] = [A.rows, A.rows + A.columns];
  const loss = LOSSES["inverse-power"](power);
  const ridge = (row: number): number => ridges[Math.sign(row - offset) + 1];
  const cost = (row: number): number => (row > offset ? slackCost : 0);
  const lengths = (): number[] => rowLengths(spec.A).map((length) => Math.sqrt(length * length + 2));
  return rowLossFunction(map, {
    value: (t, row) => (row < samples ? loss.value(t) / samples : t * ((ridge(row) * t) / 2 + cost(row))),
    slope: (t, row) => (row < samples ? loss.slope(t) / samples : ridge(row) * t + cost(row)),
    bend: (t, row) => (row < samples ? loss.bend(t) / samples : ridge(row)),
    terms: A.rows * (A.columns + 2),
    latex: `\\frac1m\\sum_i (y_i(a_i^\\top w + b) + s_i)^{-${power}} + \\text{ridges}`,
    curvature: () => undefined,
    modulus: () => Math.min(...ridges),
    concordance: () => ofRows(constantsOf(loss), 1 / samples, lengths(), map.columns),
  });
}

export const multinomialFields = fields({
  type: z.literal("multinomial-logistic"),
  A: matrix,
  y: vector,
  ridge: z.optional(nonNegative),
});

/** x has a row of weights for each label, in rising order. */
export function multinomial(spec: z.infer<typeof multinomialFields>, path: string): FunctionDraft {
  const { ridge = 0 } = spec;
  const A = readMatrix(spec.A, `${path}.A`);
  const labels = readVector(spec.y, A.rows, `${path}.y`, `A has ${A.rows} rows`);
  const kinds = [...new Set(labels)].sort((a, b) => a - b);
  if (kinds.length > A.rows / 2 + 100)
    throw new ExperimentError(
      `${path}.y`,
      `has ${kinds.length} different labels, so it looks like a quantity and not classes`,
    );
  const classes = Array.from(labels, (label) => kinds.indexOf(label));
  const [shares, changes] = [kinds.map(() => zeros(A.rows)), kinds.map(() => zeros(A.rows))];
  const rowOf = (x: Vector, c: number): Vector => x.subarray(c * A.columns, (c + 1) * A.columns);

  /** Leaves each class's probability for each sample in `shares`. */
  function value(x: Vector): number {
    for (const [c, scores] of shares.entries()) A.apply(rowOf(x, c), scores);
    let sum = 0;
    for (let i = 0; i < A.rows; i++) {
      let [top, total] = [-Infinity, 0];
      for (const scores of shares) top = Math.max(top, scores[i]);
      sum += top - shares[classes[i]][i];
      for (const scores of shares) {
        scores[i] = Math.exp(scores[i] - top);
        total += scores[i];
      }
      for (const scores of shares) scores[i] /= total;
      sum += Math.log(total);
    }
    return sum / A.rows + (ridge / 2) * dot(x, x);
  }

  function gather(byClass: readonly Vector[], ridged: Vector, out: Vector): void {
    for (const [c, weights] of byClass.entries()) A.adjoint(weights, rowOf(out, c));
    for (let j = 0; j < out.length; j++) out[j] = out[j] / A.rows + ridge * ridged[j];
  }

  // The paper's constant shrinks with the number of samples, and with it the "safe" step can raise f.
  const order = { M: Math.SQRT2 * rowLengths(spec.A).reduce((a, b) => Math.max(a, b)), nu: 2 };
  const reason = `A third moment is at most the scores' range times their variance, so $M = \\sqrt2 \\max_i \\lVert a_i \\rVert$: ${pair(order)}.`;
  const objective: Objective = {
    value,
    gradient(x, out) {
      const sum = value(x);
      for (let i = 0; i < A.rows; i++) shares[classes[i]][i] -= 1;
      gather(shares, x, out);
      return sum;
    },
    hessianTimes(x, v, out) {
      value(x);
      for (const [c, change] of changes.entries()) A.apply(rowOf(v, c), change);
      for (let i = 0; i < A.rows; i++) {
        let mean = 0;
        for (let c = 0; c < kinds.length; c++) mean += shares[c][i] * changes[c][i];
        for (let c = 0; c < kinds.length; c++) changes[c][i] = shares[c][i] * (changes[c][i] - mean);
      }
      gather(changes, v, out);
    },
    terms: A.rows * A.columns * kinds.length,
    quadratic: false,
    convex: true,
    curvature: once(() => ({ L: gramSpectrum(A).greatest / (2 * A.rows) + ridge, mu: ridge, convex: true })),
    concordance: () => ({ ...order, reasons: [reason] }),
    latex: () =>
      `\\frac1m\\sum_i \\Big(\\log\\sum_c e^{a_i^\\top x_c} - a_i^\\top x_{y_i}\\Big)${ridge ? ` + \\tfrac{${ridge}}{2}\\lVert x\\rVert^2` : ""}`,
  };
  return { dimension: kinds.length * A.columns, bind: () => objective };
}
