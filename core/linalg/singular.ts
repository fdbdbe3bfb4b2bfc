/** Singular vectors from the Gram matrix of the shorter side, which is quicker than a full SVD. */
import { eigenpairs } from "./eigenpairs.ts";
import { dot, largestSize, type Vector, zeros } from "./vector.ts";

/** Those on the shorter side (the left, if the matrix is square), of the largest singular value first. */
export function shortSingularVectors(rows: number, columns: number, x: Vector): Vector[] {
  const [short, long] = [Math.min(rows, columns), Math.max(rows, columns)];
  const [across, along] = rows <= columns ? [columns, 1] : [1, columns];
  const largest = largestSize(x) || 1;
  const lines = Array.from({ length: short }, (_, i) => {
    const line = zeros(long);
    for (let j = 0; j < long; j++) line[j] = x[i * across + j * along] / largest;
    return line;
  });
  const gram = zeros(short * short);
  for (let i = 0; i < short; i++)
    for (let j = 0; j <= i; j++) gram[i * short + j] = gram[j * short + i] = dot(lines[i], lines[j]);
  return eigenpairs(short, gram).map(({ vector }) => vector);
}
