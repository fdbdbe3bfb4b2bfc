/** The nearest d >= 0 that leaves Sigma - diag(d) positive semidefinite, by cutting planes. */
import { eigenpairs } from "../linalg/eigenpairs.ts";
import { kernels } from "../linalg/kernels.ts";
import { dot, largestSize, scale, type Vector } from "../linalg/vector.ts";
import { projector } from "./polytope-projection.ts";
import { excess, type Row } from "./rows.ts";
import { evenBounds } from "./set.ts";

/** Relative to the largest variance: an eigenvalue no further below 0 than this counts as 0. */
export const SEMIDEFINITE = 1e-9;
const MOST_ROUNDS = 300;
/** For each variable. */
const KEPT_CUTS = 4;
const HALVINGS = 50;

/** Sigma - diag(d) + shift I. */
export function lessDiagonal(sigma: Vector, d: Vector, shift = 0): Vector {
  const rest = sigma.slice();
  for (let i = 0; i < d.length; i++) rest[i * (d.length + 1)] += shift - d[i];
  return rest;
}

/** The projection that it returns keeps the tightest cuts from one call for the next. */
export function varianceProjector(sigma: Vector, size: number): (d: Vector) => void {
  const slack = SEMIDEFINITE * (largestSize(sigma) || 1);
  const bounds = evenBounds(size, 0, Infinity);
  const indices = [...bounds.lower.keys()];
  const fits = (d: Vector): boolean => kernels.cholesky(lessDiagonal(sigma, d, slack), size, 0, size);
  let cuts: Row[] = [];

  function keepTightest(d: Vector, most: number): void {
    if (cuts.length <= most) return;
    const ranked = cuts.map((cut) => ({ cut, room: -excess(cut, d) })).sort((a, b) => a.room - b.room);
    cuts = ranked.slice(0, most).map(({ cut }) => cut);
  }

  /** Cuts that have not closed in still leave a point of the set, on the way from d to 0. */
  function retreat(d: Vector): void {
    let share = 0;
    for (let halving = 1; halving <= HALVINGS; halving++)
      if (fits(scale(d.slice(), share + 2 ** -halving))) share += 2 ** -halving;
    scale(d, share);
  }

  return (d) => {
    if (!d.every(Number.isFinite)) return;
    const given = d.slice();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      d.set(given);
      projector({ ...bounds, equalities: [], inequalities: cuts }).project(d);
      keepTightest(d, KEPT_CUTS * size);
      if (fits(d)) return;
      for (const { value, vector } of eigenpairs(size, lessDiagonal(sigma, d))) {
        if (value >= -slack / 2) continue;
        // v'(Sigma - diag(d))v >= 0 is linear in d, and v'Sigma v is the eigenvalue plus what d takes.
        const squares = vector.map((entry) => entry * entry);
        cuts.push({ indices, entries: [...squares], level: Math.max(0, value + dot(squares, d)), weight: 1 });
      }
    }
    retreat(d);
  };
}
