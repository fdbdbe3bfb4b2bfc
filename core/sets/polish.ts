import { ColumnBasis } from "../linalg/column-basis.ts";
import { largestSize, type Vector, zeros } from "../linalg/vector.ts";
import type { Conditions } from "./linear-program.ts";
import { excess, normalOf, type Row, termsOf } from "./rows.ts";
import { clamp } from "./set.ts";

/** Relative to a condition's terms: the slack under which it holds with equality. */
const TIGHT = 1e-11;
/** Relative to the point. Polishing that moves it farther has mistaken which conditions are tight. */
const MOST_CHANGE = 1e-9;

/** Relative to the costs: a multiplier that is positive beyond any doubt, the solver's too. */
const DECISIVE = 1e-8;

export interface Vertex {
  readonly point: Vector;
  /** True only if no other point of the polytope is as low under these costs. It may miss a degenerate vertex. */
  winsAlone(costs: Vector): boolean;
}

/**
 * Solves for a vertex again from the conditions that are tight at it. The result depends on those alone, so a vertex is
 * the same to the last bit by whichever pivots it was reached, and an active set can recognise it.
 */
export function polishVertex(rough: Vector, conditions: Conditions): Vertex {
  const { equalities, inequalities, lower, upper } = conditions;
  const size = largestSize(rough);
  const floor = Math.min(1, size);
  const vertex = zeros(rough.length);
  const free: number[] = [];
  for (const [i, entry] of rough.entries()) {
    const end = [lower[i], upper[i]].find((side) => Math.abs(entry - side) <= TIGHT * (floor + Math.abs(entry)));
    if (end === undefined) free.push(i);
    else vertex[i] = end;
  }
  const isFree = new Uint8Array(rough.length);
  for (const i of free) isFree[i] = 1;
  const tight = inequalities.filter((row) => excess(row, rough) >= -TIGHT * (floor + termsOf(row, rough)));
  const basis = new ColumnBasis();
  const deciding: Row[] = [];
  const freePart = (v: Vector): Vector => zeros(free.length).map((_, k) => v[free[k]]);
  const admit = (row: Row): unknown => basis.add(freePart(normalOf(row, rough.length))) && deciding.push(row);
  equalities.forEach(admit);
  const unsigned = deciding.length;
  tight.forEach(admit);
  for (let round = 0; round < 3; round++) {
    const step = zeros(free.length);
    const shortfalls = deciding.map((row) => -excess(row, vertex));
    basis.raise(step, shortfalls);
    for (const [k, i] of free.entries()) vertex[i] += step[k];
  }
  const kept = vertex.every((entry, i) => Math.abs(entry - rough[i]) <= MOST_CHANGE * size) ? vertex : rough;
  clamp(kept, conditions);

  function winsAlone(costs: Vector): boolean {
    if (kept !== vertex || basis.size < free.length) return false;
    const margin = DECISIVE * largestSize(costs);
    const shares = basis.weights(basis.strip(freePart(costs)));
    if (!shares.every((share, j) => j < unsigned || share < -margin)) return false;
    const left = costs.slice();
    for (const [j, { indices, entries }] of deciding.entries())
      for (let k = 0; k < indices.length; k++) left[indices[k]] -= shares[j] * entries[k];
    return left.every(
      (cost, i) => isFree[i] || (vertex[i] === lower[i] && cost > margin) || (vertex[i] === upper[i] && cost < -margin),
    );
  }
  return { point: kept, winsAlone };
}
