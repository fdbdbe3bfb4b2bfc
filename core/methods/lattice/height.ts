/** How lattice points are compared, and the paper's two functions, which are for drawing and never for deciding. */
import type { Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";

export interface Height {
  readonly value: number;
  /** The sum of the constraints' residuals. */
  readonly violation: number;
}

/** Where f or a constraint is undefined: never lower than another point. */
const UNDEFINED: Height = { value: Infinity, violation: Infinity };

export const heightOf = (value: number, violation: number): Height =>
  Number.isNaN(value) || Number.isNaN(violation) ? UNDEFINED : { value, violation };

/** It counts as no evaluation. */
export const heightAt = ({ objective, constraints }: MinimizeProblem, x: Vector): Height =>
  heightOf(objective.value(x), constraints.total(x));

/** Violation comes first, so that an infeasible start is repaired. The paper demands a feasible one. */
export const isLower = (value: number, violation: number, than: Height): boolean =>
  violation === than.violation ? value < than.value : violation < than.violation && !Number.isNaN(value);

/** The capped objective F. Its plateau is at u + 1, as in the proof of the paper's Theorem 2, and not at u. */
export const capped = ({ value, violation }: Height, ceiling: number): number =>
  violation === 0 && value <= ceiling ? value : ceiling + 1;

/** How far a point that is lower than `level` lies below it: in f, or in violation if the level is infeasible. */
export const depth = (value: number, violation: number, level: Height): number =>
  violation === level.violation ? level.value - value : level.violation - violation;

/** Psi on the high ground. */
export const hill = (squaredDistance: number): number => Math.PI - Math.atan(squaredDistance);

/** The filled function Psi at a point of this height, `squaredDistance` from a centre whose height is `level`. */
export const filled = ({ value, violation }: Height, squaredDistance: number, level: Height): number =>
  isLower(value, violation, level) ? -(depth(value, violation, level) ** 3) : hill(squaredDistance);

export const squaredDistance = (a: Vector, b: Vector): number => a.reduce((sum, ai, i) => sum + (ai - b[i]) ** 2, 0);
