/** A worst-case question in units of L = R = 1, with the minimiser at the origin and f* = 0. */
import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";

/**
 * A method whose points are linear in its start and its gradients. The same code then runs on rows of coefficients, to build
 * the model, and on real vectors, to replay the worst case.
 */
export interface Recurrence {
  /** How many gradients it takes. */
  readonly steps: number;
  /** Whether it takes them at points other than its iterates. */
  readonly looksAhead: boolean;
  /** Its iterates, the start included. It changes no vector that it is given or has handed out. */
  follow(start: Vector, gradientAt: (point: Vector) => Vector): Vector[];
}

export interface Question extends Pick<AnalysisProblem, "measure" | "initial" | "iterate"> {
  readonly recurrence: Recurrence;
  /** mu/L, below 1. */
  readonly q: number;
}

export type Quantity = Question["measure"];

const POWER_OF_L: Readonly<Record<Quantity, number>> = { distance: 0, "function-gap": 1, "gradient-norm": 2 };

/** The answer is proportional to L to this power. */
export const powerOfL = ({ measure, initial }: Pick<Question, "measure" | "initial">): number =>
  POWER_OF_L[measure] - POWER_OF_L[initial];

/** What 1 stands for in the answer, and in a length. */
export function unitsOf(problem: AnalysisProblem): { answer: number; length: number } {
  const { radius, initial, class: functions } = problem;
  return {
    answer: radius ** 2 * functions.L ** powerOfL(problem),
    length: initial === "distance" ? radius : radius / Math.sqrt(functions.L),
  };
}

/** Whether nothing keeps the minimiser from receding to infinity. */
export const recedes = ({ q, initial }: Pick<Question, "q" | "initial">): boolean =>
  q === 0 && initial === "function-gap";

/** Whether it is the question of Drori and Teboulle, to which their relaxation applies. */
export const isClassical = ({ q, measure, initial, iterate }: Omit<Question, "recurrence">): boolean =>
  q === 0 && measure === "function-gap" && initial === "distance" && iterate === "last";

export const quantityAt = (quantity: Quantity, x: Vector, gradient: Vector, value: number): number =>
  quantity === "function-gap" ? value : quantity === "distance" ? dot(x, x) : dot(gradient, gradient);

export function unitVector(size: number, place: number): Vector {
  const unit = zeros(size);
  unit[place] = 1;
  return unit;
}

/** The points where it takes gradients and then its last iterate, each as coefficients of the start and of those gradients. */
export function unrolled({ steps, follow }: Recurrence): Vector[] {
  const points: Vector[] = [];
  const iterates = follow(unitVector(steps + 1, 0), (point) => unitVector(steps + 1, points.push(point)));
  return [...points, iterates[steps]];
}

/** The table of steps that leads through those points. */
export function stepTable(recurrence: Recurrence): number[][] {
  const points = unrolled(recurrence);
  return points.slice(1).map((point, i) => Array.from({ length: i + 1 }, (_, k) => points[i][k + 1] - point[k + 1]));
}
