import type { Vector } from "../../linalg/vector.ts";

/** A positive definite guess B at the Hessian, learnt from pairs s (a move) and y (the change in the gradient over it). */
export interface Model {
  /** The pairs that it rests on. With none, B is the identity. */
  readonly pairs: number;
  /** `sy` is s'y, which is positive, and `yy` is y'y. */
  learn(s: Vector, y: Vector, sy: number, yy: number): void;
  forget(): void;
  /** out = -B^-1 gradient. */
  newtonStep(gradient: Vector, out: Vector): void;
}
