/** The matrix B of a Newton model: the Hessian, or an estimate made from the changes in the gradient. */
import type { Objective } from "../../functions/function.ts";
import { hessianOf } from "../../functions/hessian.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import type { SymmetricMap } from "../../linalg/spectrum.ts";
import { addScaled, combine, dot, norm, type Vector, zeros } from "../../linalg/vector.ts";

export interface Model {
  readonly times: SymmetricMap;
  /** B row by row, if it is kept so. */
  readonly matrix?: Float64Array;
  /** Brings B to the point x, where the gradient is `gradient`. */
  moveTo(x: Vector, gradient: Vector): void;
}

export function exactModel(objective: Objective, size: number, dense: boolean): Model {
  if (dense) {
    const matrix = zeros(size * size);
    return { matrix, times: denseMap(size, size, matrix).apply, moveTo: (x) => hessianOf(objective, x, matrix) };
  }
  const at = zeros(size);
  return { times: (v, out) => objective.hessianTimes(at, v, out), moveTo: (x) => at.set(x) };
}

const LEAST_ANGLE = 1e-12;

/** Hands on each change in x, with the gradient's, unless the two show no upward curvature. */
function secants(use: (s: Vector, y: Vector) => void): Model["moveTo"] {
  let last: { x: Vector; gradient: Vector } | undefined;
  return (x, gradient) => {
    if (last) {
      const [s, y] = [combine(last.x, 1, x, -1, last.x), combine(last.gradient, 1, gradient, -1, last.gradient)];
      if (dot(y, s) > LEAST_ANGLE * norm(y) * norm(s)) use(s, y);
    }
    last = { x: x.slice(), gradient: gradient.slice() };
  };
}

/** weight v v'. */
type Outer = readonly [weight: number, v: Vector];

/** What the BFGS update adds to B. */
function update(times: SymmetricMap, s: Vector, y: Vector): Outer[] {
  const image = zeros(s.length);
  times(s, image);
  return [
    [1 / dot(y, s), y],
    [-1 / dot(s, image), image],
  ];
}

export function bfgsModel(size: number): Model {
  const matrix = zeros(size * size);
  for (let i = 0; i < size; i++) matrix[i * size + i] = 1;
  const times = denseMap(size, size, matrix).apply;
  const moveTo = secants((s, y) => {
    for (const [weight, v] of update(times, s, y))
      for (let i = 0; i < size; i++) addScaled(matrix.subarray(i * size, (i + 1) * size), weight * v[i], v);
  });
  return { matrix, times, moveTo };
}

export function limitedModel(memory: number): Model {
  let pairs: (readonly [Vector, Vector])[] = [];
  let outers: Outer[] = [];
  let level = 1;
  const times: SymmetricMap = (v, out) => {
    combine(out, level, v, 0, v);
    for (const [weight, along] of outers) addScaled(out, weight * dot(along, v), along);
  };
  const moveTo = secants((s, y) => {
    pairs = [...pairs, [s, y] as const].slice(-memory);
    [level, outers] = [dot(y, y) / dot(y, s), []];
    for (const pair of pairs) outers.push(...update(times, ...pair));
  });
  return { times, moveTo };
}
