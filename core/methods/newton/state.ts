/** One Newton iteration in its parts: the model and its direction at x, and then the length of the step. */
import type { Concordance } from "../../concordance/calculus.ts";
import { fullStepThreshold, reachOf, safeStep } from "../../concordance/safe-step.ts";
import { hessianSpectrum } from "../../functions/hessian-spectrum.ts";
import { conjugateGradients, type Definiteness, solveDense } from "../../linalg/symmetric-solve.ts";
import { addScaled, combine, dot, norm, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { Split } from "../../problems/split.ts";
import { clamp } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import type { Ending, Steps } from "../step.ts";
import type { Model } from "./models.ts";
import { solveSubproblem } from "./subproblem.ts";

export const STEP_RULES = {
  damped: "Damped",
  full: "Full",
  switch: "Damped, then full",
  "two-phase": "Two-phase",
  armijo: "Armijo",
  "bounded-armijo": "Bounded Armijo",
} as const;

export interface Setting {
  readonly split: Split;
  readonly model: Model;
  readonly exact: boolean;
  readonly order: Concordance | undefined;
  /** What the model is minimised with: the split's own map, a trust region's, or none. */
  readonly prox: Split["prox"];
  readonly step: keyof typeof STEP_RULES;
  readonly switchAt?: number;
  readonly sufficientDecrease?: number;
  readonly innerTolerance: number;
}

const WARNINGS: Partial<Record<Definiteness, string>> = {
  singular:
    "The Hessian is singular: some change of x leaves the model as it is, as with a constant or repeated column. The step is the shortest that solves the model.",
  indefinite:
    "The Hessian has a negative eigenvalue. The full step may then head for a saddle or a maximum; the other rules turn it downhill.",
};
const LEFT_DOMAIN: Ending = {
  status: "diverged",
  message: "the step left the objective's domain; the damped step stays inside",
};
const NO_MODEL: Ending = { status: "diverged", message: "the gradient or the Hessian is not finite at this point" };
const NO_BEND: Ending = {
  status: "failed",
  message:
    "The objective slopes where it has no curvature, so the Newton model has no minimum. Add a ridge, or start elsewhere.",
};
const OVERSHOT: Ending = {
  status: "diverged",
  message: "the full step overshot to where the objective has no curvature",
};
const NO_STEP: Ending = { status: "limit", message: "No step along the Newton direction lowers the objective." };
const MOST_HALVINGS = 60;
const ESTIMATE_TOLERANCE = 1e-12;

export class NewtonState {
  readonly run: Run;
  readonly setting: Setting;
  readonly gradient: Vector;
  readonly direction: Vector;
  /** F at x. */
  value = NaN;
  /** p'Bp, and the same with the true Hessian. */
  promised = NaN;
  bend = NaN;
  reach = NaN;
  safe = NaN;
  step = NaN;
  fullSteps = 0;
  /** Whether the last model was positive definite, as far as its solver saw. */
  definite = false;
  trials = 0;
  private readonly scratch: Vector;
  private firstSlope: number | undefined;

  constructor(run: Run, setting: Setting) {
    [this.run, this.setting] = [run, setting];
    [this.gradient, this.direction, this.scratch] = [zeros(run.x.length), zeros(run.x.length), zeros(run.x.length)];
  }

  get decrement(): number {
    return Math.sqrt(Math.abs(this.promised));
  }

  /** Finds F, the model and the direction at x, or says why they are not there. */
  *look(): Steps<never, Ending | undefined> {
    const { run, gradient, direction, scratch } = this;
    const { split, model, exact, prox, order, innerTolerance: tolerance } = this.setting;
    const { x } = run;
    this.promised = NaN;
    this.value = run.objective.part(split.smooth).valueAndGradient(x, gradient) + split.simpleValue(x);
    if (!Number.isFinite(this.value)) return LEFT_DOMAIN;
    model.moveTo(x, gradient);
    if (!gradient.every(Number.isFinite) || model.matrix?.every(Number.isFinite) === false) return NO_MODEL;
    if (prox) yield* solveSubproblem({ x, gradient, times: model.times, prox, tolerance }, direction);
    else if (!this.solve()) return this.setting.step === "full" && this.fullSteps > 0 ? OVERSHOT : NO_BEND;
    model.times(direction, scratch);
    const modelled = dot(direction, scratch);
    // With a mirrored or a negative eigenvalue, p'Bp can be 0 far from any stationary point.
    this.promised = prox ? Math.max(modelled, 0) : -dot(gradient, direction);
    if (!exact && order) split.smooth.hessianTimes(x, direction, scratch);
    this.bend = dot(direction, scratch);
    if (!Number.isFinite(this.bend)) return NO_MODEL;
    if (order) {
      this.reach = reachOf(order, norm(direction), this.bend);
      this.safe = Math.min(1, safeStep(order.nu, this.promised, this.bend, this.reach));
    }
    return undefined;
  }

  choose(): Ending | undefined {
    const step = this.stepLength();
    if (step === undefined) return NO_STEP;
    this.step = step;
    return undefined;
  }

  take(): void {
    const { x, problem } = this.run;
    addScaled(x, this.step, this.direction);
    if (problem.set) clamp(x, problem.set.bounds);
    if (this.step === 1) this.fullSteps++;
  }

  /** M times the decrement, over a power of the Hessian's least eigenvalue: what the local theorems want to be small. */
  closeness(x: Vector, decrement: number): number {
    const { order, split } = this.setting;
    if (!order) return Infinity;
    const { smooth } = split;
    const sigma =
      order.nu === 3 ? 1 : hessianSpectrum(x.length, (v, out) => smooth.hessianTimes(x, v, out), smooth.terms).least;
    return order.M === 0 ? 0 : (order.M * decrement) / Math.max(sigma, 0) ** ((3 - order.nu) / 2);
  }

  /** Whether the theorem on full steps holds at a point with this decrement. */
  fullStepIsSafe(x: Vector, decrement: number): boolean {
    const { order, split } = this.setting;
    return order !== undefined && this.closeness(x, decrement) < fullStepThreshold(order.nu, split.prox !== undefined);
  }

  /** False if the gradient lies mostly in the Hessian's null space, where a short step would pass for convergence. */
  private solve(): boolean {
    const { gradient, direction, scratch } = this;
    const { model, step, exact } = this.setting;
    const kind = model.matrix
      ? solveDense(model.matrix, gradient, direction, step !== "full")
      : conjugateGradients(model.times, gradient, direction, exact ? undefined : ESTIMATE_TOLERANCE);
    this.definite = kind === "definite";
    this.firstSlope ??= norm(gradient);
    if (kind === "singular") {
      model.times(direction, scratch);
      const unmet = norm(combine(scratch, 1, scratch, -1, gradient));
      if (unmet > 0.99 * norm(gradient) && unmet > 1e-7 * Math.max(1, this.firstSlope)) return false;
    }
    if (exact && kind !== "definite") this.run.warn(WARNINGS[kind] ?? "");
    scale(direction, -1);
    return true;
  }

  private stepLength(): number | undefined {
    const { safe } = this;
    switch (this.setting.step) {
      case "damped":
        return safe;
      case "full":
        return 1;
      case "switch":
        return safe >= (this.setting.switchAt ?? 1) ? 1 : safe;
      case "two-phase":
        return this.fullStepIsSafe(this.run.x, this.decrement) ? 1 : safe;
      case "armijo":
        return this.halve(0);
      case "bounded-armijo":
        return this.halve(safe);
    }
  }

  /** Armijo's test, which the paper prints with the wrong sign. */
  private halve(floor: number): number | undefined {
    const { run, direction, scratch, value } = this;
    const { split, sufficientDecrease = 0 } = this.setting;
    const along = (step: number): Vector => combine(scratch, 1, run.x, step, direction);
    const slope = dot(this.gradient, direction) + split.simpleValue(along(1)) - split.simpleValue(run.x);
    for (let step = 1; step > 2 ** -MOST_HALVINGS; step /= 2) {
      if (step <= floor) return floor;
      this.trials++;
      const tried = run.objective.value(along(step));
      if (tried > -Infinity && tried <= value + sufficientDecrease * step * slope + 1e-14 * Math.abs(value))
        return step;
    }
    return undefined;
  }
}
