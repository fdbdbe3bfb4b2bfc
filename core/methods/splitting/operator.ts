import type { Vector } from "../../linalg/vector.ts";
import type { Step } from "../step.ts";

/** The map T whose fixed point a splitting method seeks. The loop adds inertia, anchor and relaxation around it. */
export interface Operator<Phase extends string = string> {
  /** The first state. */
  readonly start: Vector;
  /** Overwrites `out` with T(w). Gradients are counted only if `counted`. */
  apply(step: number, w: Vector, out: Vector, counted: boolean): void;
  /** Overwrites x with the answer that the state s stands for. */
  read(step: number, s: Vector, x: Vector): void;
  /** The relaxation's upper limit: 1/gamma, for a T that is gamma-averaged. */
  limit(step: number): number;
  /** Why the steps are outside the theory, whatever the relaxation. */
  fault?(step: number): string | undefined;
  /** The squared length of a difference of states, in the norm in which T is averaged. */
  squared(step: number, difference: Vector): number;
  /** The parts of the last application, for show. */
  readonly phases: readonly Step<Phase>[];
  /** How often it applies each K or its adjoint. */
  readonly products?: number;
  /** Whether its fixed points move with the step. */
  readonly movesWithStep?: boolean;
  /** Of the last application: what the first and the second proximal map gave. */
  readonly outputs?: { readonly y: Vector; readonly z: Vector };
  /** The dual variables that the state s stands for. */
  dual?(step: number, s: Vector): Vector;
}
