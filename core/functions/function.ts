import type { Concordance } from "../concordance/calculus.ts";
import type { Spectrum } from "../linalg/spectrum.ts";
import type { Vector } from "../linalg/vector.ts";
import type { DualStep } from "../proximal/conjugate.ts";
import type { ProximalMap } from "../proximal/proximal.ts";

/** Bounds on a function's curvature: its gradient is L-Lipschitz, and it is mu-strongly convex if `convex`. */
export interface Curvature {
  readonly L: number;
  readonly mu: number;
  readonly convex: boolean;
}

/** A function of n variables, ready to evaluate. Outside its domain its value is infinite or NaN. */
export interface Objective {
  value(x: Vector): number;
  /** Overwrites `out` with the gradient (at a kink, a subgradient) and returns the value. */
  gradient(x: Vector, out: Vector): number;
  /** Overwrites `out` with the Hessian at x times v. */
  hessianTimes(x: Vector, v: Vector, out: Vector): void;
  /** Roughly how many terms one evaluation adds up. */
  readonly terms: number;
  /** Whether it is a polynomial of degree 2 at most. */
  readonly quadratic: boolean;
  /** Whether it is a formula whose gradient may jump. */
  readonly kinked?: boolean;
  /** Whether it is convex by its very form. */
  readonly convex?: boolean;
  /** Bounds that hold everywhere, if they can be derived. */
  curvature(): Curvature | undefined;
  latex(): string;
  /** Overwrites `out` with the Hessian, if that is quicker than a product for each row. Ask `hessianOf`. */
  hessian?(x: Vector, out: Float64Array): void;
  /** Its constants of self-concordance, if they are known. Ask `concordanceOf`. */
  concordance?(): Concordance | undefined;
  /** Its strong convexity, if it has some that `curvature` cannot tell. Ask `modulusOf`. */
  modulus?(simplex?: number): number;
  /** What a user should know of x as an answer. */
  caveat?(x: Vector): string | undefined;
  /** Its proximal map, if it has a quicker one than its derivatives would give. Ask `proximalOf`. */
  proximal?(step: number): ProximalMap | undefined;
  /** The proximal map of its conjugate, if that has a closed form. */
  readonly dualStep?: DualStep;
  /** For a sum. */
  readonly parts?: readonly Objective[];
  /** For a multiple of the l1 norm. */
  readonly l1Weight?: number;
}

/** A function as it is written, before the number of variables is settled. */
export interface FunctionDraft {
  /** The number of variables, if its data fix that. */
  readonly dimension?: number;
  /** The fewest variables that it can have, if a formula names them outright. */
  readonly highestVariable?: number;
  /** Whether a formula spells its variables x, y, z. */
  readonly lettered?: boolean;
  /** What is doubtful in its data, though not enough to refuse them. */
  readonly warnings?: readonly string[];
  bind(dimension: number): Objective;
}

export type Constants = Readonly<Record<string, number>>;

/** Relative to L. A smaller eigenvalue is rounding, and counts as 0. */
const FLAT = 1e-12;

/** The curvature of a quadratic whose Hessian has this spectrum. */
export function curvatureOf({ least, greatest, settled }: Spectrum): Curvature | undefined {
  if (!settled) return undefined;
  const L = Math.max(Math.abs(least), Math.abs(greatest));
  return { L, mu: least < FLAT * L ? 0 : least, convex: least >= -FLAT * L };
}

/** The terms of a sum, and of the sums within it. */
export const leavesOf = (objective: Objective): Objective[] => objective.parts?.flatMap(leavesOf) ?? [objective];
