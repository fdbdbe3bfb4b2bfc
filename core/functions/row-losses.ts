/** The functions of the form: a loss of each entry of Ax, summed, plus a ridge. */
import * as z from "zod/mini";
import { ofRows } from "../concordance/calculus.ts";
import { fields, matrix, nonNegative, vector } from "../fields.ts";
import { identityMap, type LinearMap } from "../linalg/linear-map.ts";
import { gramSpectrum } from "../linalg/spectrum.ts";
import { addScaled, dot, largestSize, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { damping } from "../proximal/conjugate.ts";
import { separableProximal, wideProximal } from "../proximal/quadratic.ts";
import { ExperimentError } from "../refusal.ts";
import { type Curvature, curvatureOf, type FunctionDraft, type Objective } from "./function.ts";
import { sampled, vectorOrFormula } from "./grid.ts";
import { denseOrSparse, readMatrix, readVector, rowLengths } from "./matrices.ts";

/** The loss of row `i` at t = (Ax)_i, with its first two derivatives. */
export interface RowLoss extends Pick<Objective, "concordance" | "modulus" | "caveat" | "proximal" | "dualStep"> {
  value(t: number, i: number): number;
  slope(t: number, i: number): number;
  bend(t: number, i: number): number;
  readonly ridge?: number;
  readonly quadratic?: boolean;
  /** True unless it says otherwise. */
  readonly convex?: boolean;
  /** The work of one product, for a map that is not dense. */
  readonly terms?: number;
  readonly latex: string;
  curvature(): Curvature | undefined;
}

/** out = A' diag(weights) A + ridge I, for a dense A. */
function weightedGram(entries: Float64Array, weights: Vector, ridge: number, out: Float64Array): void {
  const size = entries.length / weights.length;
  out.fill(0);
  for (let row = 0, at = 0; row < weights.length; row++, at += size) {
    for (let i = 0; i < size; i++) {
      const weight = weights[row] * entries[at + i];
      if (weight !== 0) for (let j = 0, to = i * size; j <= i; j++) out[to + j] += weight * entries[at + j];
    }
  }
  for (let i = 0; i < size; i++) {
    out[i * size + i] += ridge;
    for (let j = 0; j < i; j++) out[j * size + i] = out[i * size + j];
  }
}

export function rowLossFunction(A: LinearMap, loss: RowLoss): FunctionDraft {
  const { ridge = 0 } = loss;
  const { entries } = A;
  const image = zeros(A.rows);
  const direction = zeros(A.rows);
  function value(x: Vector): number {
    A.apply(x, image);
    let sum = ridge === 0 ? 0 : (ridge / 2) * dot(x, x);
    for (let i = 0; i < image.length; i++) sum += loss.value(image[i], i);
    return sum;
  }
  const objective: Objective = {
    value,
    gradient(x, out) {
      const sum = value(x);
      for (let i = 0; i < image.length; i++) image[i] = loss.slope(image[i], i);
      A.adjoint(image, out);
      addScaled(out, ridge, x);
      return sum;
    },
    hessianTimes(x, v, out) {
      if (!loss.quadratic) A.apply(x, image);
      A.apply(v, direction);
      for (let i = 0; i < image.length; i++) direction[i] *= loss.bend(image[i], i);
      A.adjoint(direction, out);
      addScaled(out, ridge, v);
    },
    hessian:
      entries &&
      ((x, out) => {
        A.apply(x, image);
        weightedGram(entries, image.map(loss.bend), ridge, out);
      }),
    concordance: loss.concordance && once(loss.concordance),
    modulus: loss.modulus,
    caveat: loss.caveat,
    proximal: loss.proximal,
    dualStep: loss.dualStep,
    terms: loss.terms ?? A.stored ?? A.rows * A.columns,
    convex: loss.convex ?? true,
    quadratic: loss.quadratic ?? false,
    curvature: once(loss.curvature),
    latex: () => loss.latex,
  };
  return { dimension: A.columns, bind: () => objective };
}

export const leastSquaresFields = fields({
  type: z.literal("least-squares"),
  A: z.optional(denseOrSparse),
  b: vectorOrFormula,
  weight: z.optional(nonNegative),
});

export function leastSquares(spec: z.infer<typeof leastSquaresFields>, path: string): FunctionDraft {
  const { weight = 1 } = spec;
  const data = sampled(spec.b, `${path}.b`);
  const A = spec.A ? readMatrix(spec.A, `${path}.A`) : identityMap(data.length);
  const b = readVector(data, A.rows, `${path}.b`, `A has ${A.rows} rows`);
  return rowLossFunction(A, {
    value: (t, i) => (weight / 2) * (t - b[i]) * (t - b[i]),
    slope: (t, i) => weight * (t - b[i]),
    bend: () => weight,
    proximal(step) {
      const scales = spec.A ? A.diagonal : zeros(b.length).fill(1);
      if (!scales) return wideProximal(A, b, weight * step);
      const targets = b.map((entry, i) => (scales[i] === 0 ? 0 : entry / scales[i]));
      return separableProximal(
        scales.map((scale) => weight * scale * scale),
        targets,
        step,
      );
    },
    dualStep: spec.A ? undefined : damping(weight, b),
    quadratic: true,
    latex: `${weight === 2 ? "" : `\\tfrac{${Number(weight.toPrecision(4))}}{2}`}\\lVert ${spec.A ? "A" : ""}x - b\\rVert^2`,
    curvature() {
      const { least, greatest, settled } = gramSpectrum(A);
      return curvatureOf({ least: weight * least, greatest: weight * greatest, settled });
    },
  });
}

export const logisticFields = fields({
  type: z.literal("logistic"),
  A: denseOrSparse,
  y: vector,
  ridge: z.optional(nonNegative),
});

/** Of two labels the larger is 1 and the other -1. A lone label goes by its sign. */
export function readSigns(labels: Vector, path: string): Vector {
  const kinds = [...new Set(labels)];
  if (kinds.length > 2) {
    throw new ExperimentError(
      path,
      `expected two different labels, got ${kinds.length}: ${kinds.slice(0, 3).join(", ")}`,
    );
  }
  const threshold = kinds.length === 2 ? Math.min(...kinds) : 0;
  return labels.map((label) => (label > threshold ? 1 : -1));
}

const LOGISTIC = { M: 1, nu: 2, reasons: ["The logistic loss has $(M, \\nu)$ = (1, 2)."] };
const SEPARABLE =
  "The two classes are separable: larger weights always fit better, so the loss has no minimum. Add a ridge.";

export function logistic(spec: z.infer<typeof logisticFields>, path: string): FunctionDraft {
  const { ridge = 0 } = spec;
  const A = readMatrix(spec.A, `${path}.A`);
  const signs = readSigns(readVector(spec.y, A.rows, `${path}.y`, `A has ${A.rows} rows`), `${path}.y`);
  const share = 1 / A.rows;
  return rowLossFunction(A, {
    value: (t, i) => share * (Math.max(-signs[i] * t, 0) + Math.log1p(Math.exp(-Math.abs(t)))),
    slope: (t, i) => (-share * signs[i]) / (1 + Math.exp(signs[i] * t)),
    bend: (t) => share / (2 + 2 * Math.cosh(t)),
    ridge,
    latex: `\\frac1m\\sum_{i=1}^m \\log(1 + e^{-y_i a_i^\\top x})${ridge ? ` + \\tfrac{${ridge}}{2}\\lVert x\\rVert^2` : ""}`,
    curvature: () => ({ L: (share * gramSpectrum(A).greatest) / 4 + ridge, mu: ridge, convex: true }),
    concordance: () => ofRows(LOGISTIC, share, rowLengths(spec.A), A.columns),
    caveat(x) {
      if (ridge > 0) return undefined;
      const scores = zeros(A.rows);
      A.apply(x, scores);
      return scores.every((score, i) => score * signs[i] > 0) ? SEPARABLE : undefined;
    },
  });
}

export const logUtilityFields = fields({ type: z.literal("log-utility"), A: matrix });

const LOGARITHM = { M: 2, nu: 3, reasons: ["The loss $-\\log t$ has $(M, \\nu)$ = (2, 3)."] };

export function logUtility(spec: z.infer<typeof logUtilityFields>, path: string): FunctionDraft {
  const A = readMatrix(spec.A, `${path}.A`);
  return rowLossFunction(A, {
    concordance: () => ofRows(LOGARITHM, 1, rowLengths(spec.A), A.columns),
    /** On a simplex, no row's product is larger than the radius times the row's largest entry. */
    modulus(simplex) {
      if (simplex === undefined) return 0;
      const scaled = spec.A.map((row) => {
        const most = simplex * largestSize(new Float64Array(row)) || 1;
        return row.map((entry) => entry / most);
      });
      return curvatureOf(gramSpectrum(readMatrix(scaled, path)))?.mu ?? 0;
    },
    value: (t) => (t > 0 ? -Math.log(t) : Infinity),
    slope: (t) => -1 / t,
    bend: (t) => 1 / (t * t),
    latex: "-\\sum_{i=1}^m \\log(a_i^\\top x)",
    curvature: () => undefined,
  });
}

export const sigmoidLeastSquaresFields = fields({
  type: z.literal("sigmoid-least-squares"),
  A: denseOrSparse,
  y: vector,
});

/** The second derivative of (y - sigmoid(t))^2 is never larger than this. */
const SIGMOID_BEND = 0.155;

export function sigmoidLeastSquares(spec: z.infer<typeof sigmoidLeastSquaresFields>, path: string): FunctionDraft {
  const A = readMatrix(spec.A, `${path}.A`);
  const labels = readSigns(readVector(spec.y, A.rows, `${path}.y`, `A has ${A.rows} rows`), `${path}.y`).map(
    (sign) => (sign + 1) / 2,
  );
  const share = 1 / A.rows;
  const sigmoid = (t: number): number => 1 / (1 + Math.exp(-t));
  return rowLossFunction(A, {
    value: (t, i) => share * (labels[i] - sigmoid(t)) ** 2,
    slope(t, i) {
      const s = sigmoid(t);
      return 2 * share * (s - labels[i]) * s * (1 - s);
    },
    bend(t, i) {
      const s = sigmoid(t);
      return 2 * share * s * (1 - s) * (s * (1 - s) + (s - labels[i]) * (1 - 2 * s));
    },
    convex: false,
    latex: "\\frac1m\\sum_{i=1}^m \\Big(y_i - \\frac{1}{1 + e^{-a_i^\\top x}}\\Big)^2",
    curvature: () => ({ L: SIGMOID_BEND * share * gramSpectrum(A).greatest, mu: 0, convex: false }),
  });
}
