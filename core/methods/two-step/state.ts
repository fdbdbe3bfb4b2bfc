import { addScaled, combine, distance, norm, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import { ExactSpanSearch } from "../search/exact-span.ts";
import { type Coefficients, coefficientsOf } from "./coefficients.ts";
import { SUBSPACE_SEARCH, type TwoStepValues } from "./params.ts";

/**
 * The two-step form, a method for each phase:
 *
 *     y = x + extrapolation (x - previous x),   x <- x + momentum (x - previous x) - step grad f(y)
 *
 * It is an object because a generator saves and restores every variable of its own at each yield.
 */
export class TwoStepState {
  readonly run: Run<MinimizeProblem>;
  readonly x: Vector;
  readonly lastMove: Vector;
  readonly gradient: Vector;
  /** x before the step. It is kept only when something will read it. */
  readonly from: Vector;
  readonly search: ExactSpanSearch | undefined;
  /** Where the gradient is taken: x itself, unless the method looks ahead. */
  y: Vector;
  step = NaN;
  momentum = NaN;
  extrapolation = NaN;
  /** f(y). */
  queryValue = NaN;
  /** The steps since the last restart. */
  age = 0;
  private readonly values: TwoStepValues;
  private readonly coefficients: Coefficients;
  private readonly ahead: Vector;
  private readonly scratch: Vector;

  constructor(run: Run<MinimizeProblem>, values: TwoStepValues) {
    const { objective, dimension, set } = run.problem;
    this.run = run;
    this.values = values;
    this.coefficients = coefficientsOf(values);
    this.search =
      typeof values.step === "string" ? new ExactSpanSearch(run.objective, objective, dimension) : undefined;
    this.x = run.x;
    this.y = run.x;
    this.lastMove = zeros(dimension);
    this.gradient = zeros(dimension);
    this.from = zeros(dimension);
    this.ahead = zeros(dimension);
    this.scratch = zeros(set ? dimension : 0);
  }

  extrapolate(): void {
    const { x, coefficients, age } = this;
    const { k } = this.run;
    if (k === 0 || coefficients.vary) {
      this.step = coefficients.step(k);
      this.momentum = coefficients.momentum(k, age);
      this.extrapolation = coefficients.extrapolation(k, age);
    }
    this.y = this.extrapolation === 0 ? x : combine(this.ahead, 1, x, this.extrapolation, this.lastMove);
  }

  /** Says whether the value and the gradient are finite. */
  differentiate(): boolean {
    const { run, gradient } = this;
    this.queryValue = run.objective.gradient(this.y, gradient);
    run.residual = norm(gradient);
    return Number.isFinite(this.queryValue) && (run.residual < Infinity || gradient.every(Number.isFinite));
  }

  move(): void {
    const { run, x, search } = this;
    const { set } = run.problem;
    if (run.watched || search || set) this.from.set(x);
    if (search) this.searchOn(search);
    else this.stepOn();
    if (set) this.keepTo(set);
    this.age++;
  }

  /** The new cycle starts from the point that the old one would have looked at next. */
  restart(): void {
    const { run, x, lastMove } = this;
    this.from.set(x);
    addScaled(x, this.coefficients.extrapolation(run.k + 1, this.age), lastMove);
    run.problem.set?.project(x);
    lastMove.fill(0);
    this.age = 0;
  }

  private stepOn(): void {
    const { x, lastMove, gradient, momentum, step } = this;
    for (let i = 0, size = x.length; i < size; i++) {
      const change = momentum * lastMove[i] - step * gradient[i];
      lastMove[i] = change;
      x[i] += change;
    }
  }

  private searchOn(search: ExactSpanSearch): void {
    const { x, lastMove } = this;
    search.minimise(x, this.queryValue, this.gradient, this.values.step === SUBSPACE_SEARCH ? lastMove : undefined);
    combine(lastMove, 1, x, -1, this.from);
  }

  /** The paper has no set. Here x is projected, and the residual leaves out what only pushes against the walls. */
  private keepTo(set: FeasibleSet): void {
    const { x, y, from, scratch } = this;
    // Without a look ahead y is x itself, which has moved on since the gradient was taken.
    const queried = y === x ? from : y;
    set.project(x);
    combine(this.lastMove, 1, x, -1, from);
    set.project(combine(scratch, 1, queried, -1, this.gradient));
    this.run.residual = distance(scratch, queried);
  }
}
