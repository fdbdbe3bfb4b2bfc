import * as z from "zod/mini";
import { fields, matrix, positive, whole } from "../fields.ts";
import { readCovariance } from "../functions/factor-loss.ts";
import { eigenpairs } from "../linalg/eigenpairs.ts";
import { largestSize, type Vector, zeros } from "../linalg/vector.ts";
import { numeral } from "../numerals.ts";
import { once } from "../once.ts";
import { addOuter } from "./matrix-balls.ts";
import { nonconvexSet, surplus } from "./nonconvex.ts";
import { evenBounds, type Factors, type FeasibleSet, type SetDraft } from "./set.ts";
import { sized } from "./sizes.ts";
import { lessDiagonal, SEMIDEFINITE, varianceProjector } from "./unique-variances.ts";

export const factorModelFields = fields({
  type: z.literal("factor-model"),
  covariance: matrix,
  rank: whole(1),
  bound: z.optional(positive),
});

/** Keeps X's `rank` largest eigenvalues, lowered by `drop` and clipped to [0, bound], and returns them. */
export function shrinkCommon(X: Vector, { size, rank, bound }: Factors, drop = 0): number[] {
  const kept = eigenpairs(size, X).slice(0, rank);
  X.fill(0);
  return kept.map(({ value, vector }) => {
    const clipped = Math.max(0, Math.min(bound, value - drop));
    addOuter(X, clipped, vector, vector);
    return clipped;
  });
}

function factorSet(factors: Factors): FeasibleSet {
  const { sigma, size, rank, bound } = factors;
  const square = size * size;
  const trace = (entries: Vector): number =>
    entries.reduce((sum, entry, at) => (at % (size + 1) ? sum : sum + entry), 0);
  const spectrumOf = (X: Vector): Vector => new Float64Array(eigenpairs(size, X).map(({ value }) => value));
  const common = (x: Vector): Vector => x.subarray(0, square);
  const rest = (x: Vector): Vector => lessDiagonal(sigma, x.subarray(square));
  const bounds = evenBounds(square + size, -bound, bound);
  bounds.lower.fill(0, square);
  for (let i = 0; i < size; i++) bounds.upper[square + i] = Math.max(0, sigma[i * (size + 1)]);
  const usualStart = zeros(square + size);
  usualStart.set(sigma);

  function projector(): (x: Vector) => void {
    const projectVariances = varianceProjector(sigma, size);
    return (x) => {
      shrinkCommon(common(x), factors);
      projectVariances(x.subarray(square));
    };
  }

  function violation(x: Vector): number {
    const values = spectrumOf(common(x));
    const skew = common(x).map((entry, at) => entry - x[(at % size) * size + Math.floor(at / size)]);
    const least = Math.min(values[size - 1], spectrumOf(rest(x))[size - 1], ...x.subarray(square));
    return Math.max(surplus(values, rank, bound), largestSize(skew), -least);
  }

  const emptiness = once(() => {
    const least = spectrumOf(sigma)[size - 1];
    return least < -SEMIDEFINITE * largestSize(sigma)
      ? `The set is empty: the covariance has the eigenvalue ${numeral(least)}, and must have none below 0.`
      : undefined;
  });

  return nonconvexSet(
    {
      type: "factor-model",
      ...{ bounds, factors, usualStart, projector, violation },
      project: (x) => projector()(x),
      sizes: (x) => spectrumOf(common(x)).map(Math.abs),
      metrics: (x) => ({
        explainedVariance: trace(common(x)) / trace(rest(x)),
        minEigenvalue: spectrumOf(rest(x))[size - 1],
      }),
    },
    emptiness,
  );
}

/** The pairs of a positive semidefinite X of low rank and a d >= 0 that leaves Sigma - diag(d) positive semidefinite. */
export function factorModel(spec: z.infer<typeof factorModelFields>, path: string): SetDraft {
  const { covariance, rank, bound = Infinity } = spec;
  const size = covariance.length;
  const sigma = readCovariance(covariance, `${path}.covariance`);
  const says = `has ${size} rows, which makes ${size * size + size} variables`;
  return sized(size * size + size, `${path}.covariance`, says, () => factorSet({ sigma, size, rank, bound }));
}
