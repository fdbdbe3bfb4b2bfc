/** Proximal maps of quadratics, each with one factorisation for all its calls. */
import { choleskySolve, kernels } from "../linalg/kernels.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import type { Quadratic } from "../linalg/subsets.ts";
import { combine, dot, type Vector, zeros } from "../linalg/vector.ts";
import { FACTORED_SIZE, type ProximalMap } from "./proximal.ts";

/** Solves (I + step M) x = b in place. Undefined unless that matrix is positive definite. */
function shiftedSolver(M: Float64Array, size: number, step: number): ((b: Vector) => void) | undefined {
  const factor = M.map((entry, at) => step * entry + (at % (size + 1) === 0 ? 1 : 0));
  return kernels.cholesky(factor, size, 0, size) ? (b) => choleskySolve(factor, size, b) : undefined;
}

/** Undefined if the quadratic curves down so steeply that there is no minimiser. */
export function quadraticProximal({ Q, c }: Quadratic, step: number): ProximalMap | undefined {
  const solve = shiftedSolver(Q, c.length, step);
  return solve && ((z, out) => solve(combine(out, 1, z, -step, c)));
}

/** Of the sum of weights_i (x_i - targets_i)^2 / 2. */
export function separableProximal(weights: Vector, targets: Vector, step: number): ProximalMap {
  return (z, out) => {
    for (let i = 0; i < z.length; i++) out[i] = (z[i] + step * weights[i] * targets[i]) / (1 + step * weights[i]);
  };
}

/** Of |Ax - b|^2/2, by Woodbury's identity: z - step A'(I + step AA')^-1 (Az - b). Undefined unless A is dense and wide. */
export function wideProximal(A: LinearMap, b: Vector, step: number): ProximalMap | undefined {
  const { rows, columns, entries } = A;
  if (!entries || rows >= columns || rows > FACTORED_SIZE) return undefined;
  const lines = Array.from({ length: rows }, (_, i) => entries.subarray(i * columns, (i + 1) * columns));
  const gram = zeros(rows * rows);
  for (let i = 0; i < rows; i++) for (let j = 0; j <= i; j++) gram[i * rows + j] = dot(lines[i], lines[j]);
  const solve = shiftedSolver(gram, rows, step);
  const errors = zeros(rows);
  if (!solve) return undefined;
  return (z, out) => {
    A.apply(z, errors);
    solve(combine(errors, 1, errors, -1, b));
    A.adjoint(errors, out);
    combine(out, 1, z, -step, out);
  };
}
