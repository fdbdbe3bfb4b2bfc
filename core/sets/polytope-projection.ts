/**
 * The nearest point of a polytope given by conditions. This is the dual active-set method of Goldfarb and Idnani, "A
 * numerically stable dual method for solving strictly convex quadratic programs" (1983), with the identity as Hessian.
 */
import { addScaled, dot, largestSize, type Vector } from "../linalg/vector.ts";
import type { Conditions } from "./linear-program.ts";
import { excess, Flat, normalOf, type Row } from "./rows.ts";
import { clamp } from "./set.ts";

/** Relative to the point: a breach that is only rounding. */
const ROUNDING = 1e-14;
/** Rows are about 1 long, so a part of one that is under this is nothing. */
const NOTHING = 1e-11;
/** A point that shrinks by more than this on its way in has brought too much rounding along, and is projected again. */
const FAR = 100;

function boundRows({ lower, upper }: Conditions): Row[] {
  return [...lower.keys()]
    .flatMap((i) => [
      { indices: [i], entries: [-1], level: -lower[i], weight: 1 },
      { indices: [i], entries: [1], level: upper[i], weight: 1 },
    ])
    .filter(({ level }) => level < Infinity);
}

/** If the polytope is empty, the point ends up meeting only some of the conditions. */
export function projector(conditions: Conditions): { flat: Flat; project(x: Vector): void } {
  const flat = new Flat(conditions.lower.length, conditions.equalities);
  const { basis } = flat;
  const fixed = basis.size;
  const rows = [...conditions.inequalities, ...boundRows(conditions)];
  /** The rows that hold x back, in the order of their columns after the equalities', and how hard each pushes. */
  const active: { readonly index: number; push: number }[] = [];
  /** The rows that are active, or that could not be made so. */
  const spent = new Uint8Array(rows.length);

  function worstBreach(x: Vector): number {
    let [worst, most] = [-1, ROUNDING * largestSize(x)];
    for (let j = 0; j < rows.length; j++) {
      const breach = spent[j] ? 0 : excess(rows[j], x);
      if (breach <= most) continue;
      worst = j;
      most = breach;
    }
    return worst;
  }

  /** Moves x onto a row along the active ones, letting go of each whose push runs out. */
  function activate(index: number, x: Vector): void {
    spent[index] = 1;
    for (let push = 0; ; ) {
      const along = normalOf(rows[index], x.length);
      const parts = basis.strip(along);
      const shares = basis.weights(parts).slice(fixed);
      const room = dot(along, along);
      const full = room > NOTHING ** 2 ? excess(rows[index], x) / room : Infinity;
      let [step, leaving] = [full, -1];
      for (const [j, share] of shares.entries())
        if (share > NOTHING && active[j].push / share < step) [step, leaving] = [active[j].push / share, j];
      if (!(step < Infinity)) return;
      if (full < Infinity) addScaled(x, -step, along);
      for (const [j, share] of shares.entries()) active[j].push -= step * share;
      push += step;
      if (leaving < 0) {
        basis.extend(along, parts);
        active.push({ index, push });
        return;
      }
      basis.remove(fixed + leaving);
      spent[active.splice(leaving, 1)[0].index] = 0;
    }
  }

  function project(x: Vector): void {
    const before = largestSize(x);
    if (!Number.isFinite(before)) return;
    flat.project(x);
    // The distance grows with each row, so the cap is only a guard against rounding.
    for (let left = 20 * rows.length, index = worstBreach(x); index >= 0 && left > 0; left--, index = worstBreach(x))
      activate(index, x);
    const held = active.splice(0).map(({ index }) => rows[index]);
    const shortfalls = [...flat.rows, ...held].map((row) => -excess(row, x));
    basis.raise(x, shortfalls);
    for (const { indices, entries, level } of held) if (indices.length === 1) x[indices[0]] = level / entries[0] + 0;
    clamp(x, conditions);
    basis.truncate(fixed);
    spent.fill(0);
    if (before > FAR * Math.max(1, largestSize(x))) project(x);
  }
  return { flat, project };
}
