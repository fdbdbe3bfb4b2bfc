/** The catalogue of self-concordant losses of one variable, and the functions that sum one over the rows of a matrix. */
import * as z from "zod/mini";
import { type Concordance, ofRows, pair } from "../concordance/calculus.ts";
import { fields, matrix, nonNegative, positive, vector, word } from "../fields.ts";
import { identityMap } from "../linalg/linear-map.ts";
import { gramSpectrum } from "../linalg/spectrum.ts";
import { zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft } from "./function.ts";
import { readMatrix, readVector, rowLengths } from "./matrices.ts";
import { rowLossFunction } from "./row-losses.ts";

type Curve = (t: number) => number;

export interface Loss {
  readonly value: Curve;
  readonly slope: Curve;
  readonly bend: Curve;
  readonly latex: string;
  readonly M: number;
  readonly nu: number;
  /** The greatest second derivative, if there is one. */
  readonly mostBend?: number;
}

const onPositive =
  (value: Curve): Curve =>
  (t) =>
    t > 0 ? value(t) : Infinity;

const softPlus: Curve = (t) => Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));

/** s ln(1 + e^((knee - t)/s)). */
const softHinge = (knee: number, s: number, latex: string): Loss => ({
  value: (t) => s * softPlus((knee - t) / s),
  slope: (t) => -1 / (1 + Math.exp((t - knee) / s)),
  bend: (t) => 1 / (s * (2 + 2 * Math.cosh((t - knee) / s))),
  latex,
  M: 1 / s,
  nu: 2,
  mostBend: 1 / (4 * s),
});

/** t^q, for q below 0 or between 1 and 2. */
const powerOf = (q: number): Loss => ({
  value: onPositive((t) => t ** q),
  slope: (t) => q * t ** (q - 1),
  bend: (t) => q * (q - 1) * t ** (q - 2),
  latex: `t^{${q}}`,
  M: (2 - q) / (q * (q - 1)) ** (1 / (2 - q)),
  nu: (2 * (3 - q)) / (2 - q),
});

// biome-ignore format: each loss reads best as a row of a table.
export const LOSSES = {
  log: (): Loss => ({ value: onPositive((t) => -Math.log(t)), slope: (t) => -1 / t, bend: (t) => 1 / (t * t), latex: "-\\log t", M: 2, nu: 3 }),
  "entropy-barrier": (): Loss => ({ value: onPositive((t) => (t - 1) * Math.log(t)), slope: (t) => Math.log(t) + 1 - 1 / t, bend: (t) => (t + 1) / (t * t), latex: "t\\log t - \\log t", M: 2, nu: 3 }),
  logistic: (): Loss => softHinge(0, 1, "\\log(1 + e^{-t})"),
  exponential: (): Loss => ({ value: (t) => Math.exp(-t), slope: (t) => -Math.exp(-t), bend: (t) => Math.exp(-t), latex: "e^{-t}", M: 1, nu: 2 }),
  "inverse-power": (q: number): Loss => powerOf(-q),
  arcsine: (): Loss => ({ value: (t) => (t * t < 1 ? (1 - t * t) ** -0.5 : Infinity), slope: (t) => t * (1 - t * t) ** -1.5, bend: (t) => (1 + 2 * t * t) * (1 - t * t) ** -2.5, latex: "1/\\sqrt{1 - t^2}", M: 3.25, nu: 14 / 5 }),
  power: powerOf,
  entropy: (): Loss => ({ value: onPositive((t) => t * Math.log(t)), slope: (t) => Math.log(t) + 1, bend: (t) => 1 / t, latex: "t\\log t", M: 1, nu: 4 }),
  "smooth-abs": (_: number, s: number): Loss => ({ value: (t) => (t * t) / (Math.hypot(t, s) + s), slope: (t) => t / Math.hypot(t, s), bend: (t) => (s * s) / Math.hypot(t, s) ** 3, latex: `\\sqrt{t^2 + ${s}^2} - ${s}`, M: 3 * s ** (-2 / 3), nu: 8 / 3, mostBend: 1 / s }),
  "smooth-hinge": (_: number, s: number): Loss => softHinge(1, s, `${s}\\log(1 + e^{(1 - t)/${s}})`),
} satisfies Record<string, (power: number, smoothing: number) => Loss>;

export const constantsOf = ({ M, nu, latex }: Loss): Concordance => ({
  M,
  nu,
  reasons: [`The loss $${latex}$ has ${pair({ M, nu })}.`],
});

export const lossSumFields = fields({
  type: z.literal("loss-sum"),
  loss: word(Object.keys(LOSSES) as (keyof typeof LOSSES)[]),
  A: z.optional(matrix),
  b: z.optional(vector),
  weight: z.optional(nonNegative),
  power: z.optional(positive),
  smoothing: z.optional(positive),
});

export function lossSum(spec: z.infer<typeof lossSumFields>, path: string): FunctionDraft {
  const { weight = 1, power = 1, smoothing = 1 } = spec;
  if (spec.loss === "power" && !(power > 1 && power < 2))
    throw new ExperimentError(`${path}.power`, `the loss "power" needs a power between 1 and 2, got ${power}`);
  const loss = LOSSES[spec.loss](power, smoothing);
  const given = spec.A && readMatrix(spec.A, `${path}.A`);
  return {
    dimension: given?.columns ?? spec.b?.length,
    bind(size) {
      const A = given ?? identityMap(size);
      const b = spec.b ? readVector(spec.b, A.rows, `${path}.b`, `A has ${A.rows} rows`) : zeros(A.rows);
      const argument = `${given ? "a_i^\\top x" : "x_i"}${spec.b ? " + b_i" : ""}`;
      return rowLossFunction(A, {
        value: (t, i) => weight * loss.value(t + b[i]),
        slope: (t, i) => weight * loss.slope(t + b[i]),
        bend: (t, i) => weight * loss.bend(t + b[i]),
        terms: given ? undefined : size,
        latex: `${weight === 1 ? "" : weight}\\sum_i \\big[${loss.latex}\\big]_{t = ${argument}}`,
        curvature: () =>
          loss.mostBend === undefined
            ? undefined
            : { L: weight * loss.mostBend * (given ? gramSpectrum(given).greatest : 1), mu: 0, convex: true },
        concordance: () => ofRows(constantsOf(loss), weight, spec.A ? rowLengths(spec.A) : [1], size),
      }).bind(size);
    },
  };
}

export const klDivergenceFields = fields({ type: z.literal("kl-divergence"), A: matrix, b: vector });

/** The divergence of Ax from b. No constant M is known for it. */
export function klDivergence(spec: z.infer<typeof klDivergenceFields>, path: string): FunctionDraft {
  const A = readMatrix(spec.A, `${path}.A`);
  const b = readVector(spec.b, A.rows, `${path}.b`, `A has ${A.rows} rows`);
  const odd = b.findIndex((entry) => entry <= 0);
  if (odd >= 0) throw new ExperimentError(`${path}.b.${odd}`, `expected a number above 0, got ${b[odd]}`);
  return rowLossFunction(A, {
    value: (t, i) => (t > 0 ? t * Math.log(t / b[i]) - t + b[i] : Infinity),
    slope: (t, i) => Math.log(t / b[i]),
    bend: (t) => 1 / t,
    latex: "\\sum_i \\big[s \\log\\tfrac{s}{b_i} - s + b_i\\big]_{s = a_i^\\top x}",
    curvature: () => undefined,
  });
}
