import { addScaled, combine, norm, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import { GradientNoise, stationarity } from "../noise.ts";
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
  readonly search: ExactSpanSearch | undefined;
  readonly noise: GradientNoise | undefined;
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
  // Made on first use: in a sweep of short runs, making buffers is a good part of the work.
  private before: Vector | undefined = undefined;
  private ahead: Vector | undefined = undefined;
  private scratch: Vector | undefined = undefined;

  constructor(run: Run<MinimizeProblem>, values: TwoStepValues) {
    const { objective, dimension } = run.problem;
    this.run = run;
    this.values = values;
    this.coefficients = coefficientsOf(values);
    this.search =
      typeof values.step === "string" ? new ExactSpanSearch(run.objective, objective, dimension) : undefined;
    this.noise = GradientNoise.of(run, values.noise);
    this.x = run.x;
    this.y = run.x;
    this.lastMove = zeros(dimension);
    this.gradient = zeros(dimension);
  }

  /** x before the step. It is kept only when something will read it. */
  get from(): Vector {
    this.before ??= zeros(this.x.length);
    return this.before;
  }

  /** Whether every iteration is the bare recurrence with the same three numbers. */
  get steady(): boolean {
    const { coefficients, search, noise, run, values } = this;
    return !coefficients.vary && !search && !noise && !run.problem.set && values.restart === undefined;
  }

  extrapolate(): void {
    const { x, coefficients, age } = this;
    const { k } = this.run;
    if (k === 0 || coefficients.vary) {
      this.step = coefficients.step(k);
      this.momentum = coefficients.momentum(k, age);
      this.extrapolation = coefficients.extrapolation(k, age);
    }
    this.y = x;
    if (this.extrapolation === 0) return;
    this.ahead ??= zeros(x.length);
    this.y = combine(this.ahead, 1, x, this.extrapolation, this.lastMove);
  }

  /** Says whether the value and the gradient are finite. */
  differentiate(): boolean {
    const { run, gradient } = this;
    this.queryValue = run.objective.gradient(this.y, gradient);
    this.noise?.perturb(gradient);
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
    if (this.noise) run.residual = this.noise.residual();
    this.age++;
  }

  /** The new cycle starts from the point that the old one would have looked at next. */
  restart(): void {
    const { run, x, lastMove } = this;
    this.from.set(x);
    addScaled(x, this.coefficients.extrapolation(run.k + 1, this.age), lastMove);
    run.problem.set?.project?.(x);
    if (this.noise) run.residual = this.noise.residual();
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
    const { x, y, from } = this;
    this.scratch ??= zeros(x.length);
    // Without a look ahead y is x itself, which has moved on since the gradient was taken.
    const queried = y === x ? from : y;
    set.project?.(x);
    combine(this.lastMove, 1, x, -1, from);
    this.run.residual = stationarity(this.run.problem, queried, this.gradient, this.scratch);
  }
}
