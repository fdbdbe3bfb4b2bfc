/** Rough proximal steps. Each finds a point and a slope there that pass the relative error test. */
import type { Objective } from "../../functions/function.ts";
import { addScaled, combine, distance, dot, type Vector, zeros } from "../../linalg/vector.ts";
import { proximalFor } from "../../splitting/term.ts";
import type { Run } from "../run.ts";
import type { Half } from "./halves.ts";

export const SOLVERS = {
  prox: "Proximal map",
  forward: "Two gradients",
  backtracking: "Backtracking",
  "conjugate-gradient": "Conjugate gradients",
} as const;

export type SolverName = keyof typeof SOLVERS;

/** One half's subproblem, whose target slope is `base` + `shift`/step, and its answer. */
export class Subproblem {
  readonly centre: Vector;
  readonly base: Vector;
  readonly shift: Vector;
  readonly point: Vector;
  readonly slope: Vector;
  /** The slope is a subgradient up to this error. */
  error = 0;
  /** As asked for, and then as taken. */
  step = 1;
  /** The trial points or conjugate gradient steps that it took. */
  inner = 0;

  constructor(size: number) {
    [this.centre, this.base, this.shift, this.point, this.slope] = Array.from({ length: 5 }, () => zeros(size));
  }
}

export type Solver = (counted: boolean) => void;

export interface Tolerances {
  readonly relativeError: number;
  readonly margin: number;
  readonly L: number;
}

const MOST_HALVINGS = 100;

export function solverFor(
  name: SolverName,
  half: Half,
  sub: Subproblem,
  run: Run,
  { relativeError, margin, L }: Tolerances,
): Solver {
  const { centre, base, shift, point, slope } = sub;
  const [target, atCentre, spare, residual, along] = Array.from({ length: 5 }, () => zeros(half.size));
  const aim = (): Vector => combine(target, 1, base, 1 / sub.step, shift);
  /** With the slope that a proximal map from `from` implies. */
  function proximalStep(prox: ReturnType<Half["proximal"]>, from: Vector): void {
    prox(sub.step, from, point);
    for (let i = 0; i < point.length; i++) slope[i] = (centre[i] - point[i]) / sub.step + target[i];
  }
  if (name === "prox" && !half.plus) {
    const prox = half.proximal();
    return () => proximalStep(prox, combine(spare, 1, centre, sub.step, aim()));
  }

  const plain = half.objective as Objective;
  const tallied = run.objective.part(plain);
  function descend(out: Vector): Vector {
    aim();
    for (let i = 0; i < out.length; i++) out[i] = centre[i] - sub.step * (atCentre[i] - target[i]);
    return out;
  }
  if (half.plus) {
    const prox = proximalFor(half.plus);
    return (counted) => {
      const h = counted ? tallied : plain;
      const value = h.gradient(centre, atCentre);
      proximalStep(prox, descend(spare));
      combine(spare, 1, point, -1, centre);
      // Unclamped, rounding in this difference stalls the run near its end.
      sub.error = Math.min(Math.max(0, h.value(point) - value - dot(atCentre, spare)), (L * dot(spare, spare)) / 2);
    };
  }

  function accepted(): boolean {
    let product = 0;
    for (let i = 0; i < point.length; i++) product += (centre[i] - point[i]) * (slope[i] - target[i]);
    return margin * distance(centre, point) ** 2 <= product;
  }
  /** The residual of the linear system is minus the test's own error vector. */
  function conjugateGradients(): void {
    const { step } = sub;
    combine(residual, -step, atCentre, step, aim());
    point.set(centre);
    slope.set(atCentre);
    along.set(residual);
    let squared = dot(residual, residual);
    const allowed = (): number =>
      relativeError ** 2 * (distance(point, centre) ** 2 + (step * distance(slope, target)) ** 2);
    for (; sub.inner < 2 * half.size && squared > allowed(); sub.inner++) {
      plain.hessianTimes(centre, along, spare);
      const length = squared / (dot(along, along) + step * dot(along, spare));
      addScaled(point, length, along);
      addScaled(slope, length, spare);
      addScaled(addScaled(residual, -length, along), -length * step, spare);
      const next = dot(residual, residual);
      combine(along, 1, residual, next / squared, along);
      squared = next;
    }
  }
  return (counted) => {
    const h = counted ? tallied : plain;
    h.gradient(centre, atCentre);
    sub.inner = 0;
    if (name === "conjugate-gradient") return conjugateGradients();
    for (;;) {
      h.gradient(descend(point), slope);
      if (name === "forward" || ++sub.inner > MOST_HALVINGS || accepted()) return;
      sub.step /= 2;
    }
  };
}
