/** Quadratics whose eigenvalues and minimiser are known because they were built from them. */
import { type Random, seededRandom } from "../random.ts";

export const normals = (random: Random, count: number): number[] => Array.from({ length: count }, random.normal);

const inner = (a: number[], b: number[]): number => a.reduce((sum, entry, i) => sum + entry * b[i], 0);

export const times = (rows: number[][], x: number[]): number[] => rows.map((row) => inner(row, x));

/** A diagonal matrix, turned by three random reflections. */
export function withEigenvalues(eigenvalues: number[], seed = 1): number[][] {
  const random = seededRandom(seed);
  let Q = eigenvalues.map((value, i) => eigenvalues.map((_, j) => (i === j ? value : 0)));
  for (let turn = 0; turn < 3; turn++) {
    const raw = normals(random, Q.length);
    const length = Math.sqrt(inner(raw, raw));
    const u = raw.map((entry) => entry / length);
    const Qu = times(Q, u);
    const uQu = inner(u, Qu);
    Q = Q.map((row, i) => row.map((entry, j) => entry - 2 * (u[i] * Qu[j] + Qu[i] * u[j]) + 4 * uQu * u[i] * u[j]));
  }
  return Q;
}

export function randomBowl(seed: number, size = 5) {
  const random = seededRandom(seed);
  const mu = 10 ** (2 * random.uniform() - 1);
  const L = mu * 10 ** (0.3 + 2.2 * random.uniform());
  const between = Array.from({ length: size - 2 }, () => mu + (L - mu) * random.uniform());
  const Q = withEigenvalues([mu, ...between, L], seed + 1000);
  const minimiser = normals(random, size);
  const c = times(Q, minimiser).map((entry) => -entry);
  return {
    L,
    mu,
    minimiser,
    least: inner(c, minimiser) / 2,
    gradient: (x: number[]) => times(Q, x).map((entry, i) => entry + c[i]),
    problem: { objective: { type: "quadratic" as const, Q, c }, start: normals(random, size) },
  };
}
