/** The minimiser of a strongly convex objective, to the last digits. V is measured from it. */
import type { Objective } from "../../functions/function.ts";
import { addScaled, combine, distance, dot, norm, type Vector, zeros } from "../../linalg/vector.ts";
import { CountedObjective } from "../../methods/run.ts";
import { ExactSpanSearch } from "../../methods/search/exact-span.ts";
import type { Scope } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";

export interface Minimiser {
  readonly x: Vector;
  readonly value: number;
}

const MOST_NEWTON_STEPS = 200;
const MOST_PRODUCTS = 2000;
/** Relative to the gradient: how far each Newton system is solved. */
const FORCING = 1e-8;
/** Relative to L times the size of x and of its journey. A gradient below the first will do, and below the second is rounding. */
const LEVEL = { enough: 1e-11, rounding: 1e-17 };
/** The minimiser is within |gradient|/mu of the start. A search that goes this many times as far has run away. */
const RUNAWAY = 1e3;

/** By conjugate gradients, which end where the curvature is not positive. */
function* newtonMove(objective: Objective, x: Vector, gradient: Vector): Generator<undefined, Vector> {
  const [move, residual, direction, bent] = [zeros(x.length), gradient.slice(), gradient.slice(), zeros(x.length)];
  let squared = dot(residual, residual);
  const enough = FORCING ** 2 * squared;
  for (let products = 0; products < MOST_PRODUCTS && squared > enough; products++) {
    objective.hessianTimes(x, direction, bent);
    const length = squared / dot(direction, bent);
    if (!(length > 0 && length < Infinity)) break;
    addScaled(move, -length, direction);
    addScaled(residual, -length, bent);
    const before = squared;
    squared = dot(residual, residual);
    combine(direction, 1, residual, squared / before, direction);
    yield;
  }
  return move;
}

/** Newton's method, kept safe by a search. None of it counts as a run's evaluations. Undefined if it finds no minimiser. */
export function* minimiserOf(problem: MinimizeProblem, { L, mu }: Scope): Generator<undefined, Minimiser | undefined> {
  const { objective, dimension, start } = problem;
  const search = new ExactSpanSearch(new CountedObjective(objective), objective, dimension);
  const x = new Float64Array(problem.optimum()?.points[0] ?? start);
  const gradient = zeros(dimension);
  objective.gradient(start, gradient);
  const reach = (RUNAWAY * norm(gradient)) / mu + norm(start) + 1;
  let best: (Minimiser & { readonly slope: number }) | undefined;
  for (let steps = 0; steps < MOST_NEWTON_STEPS; steps++) {
    const value = objective.gradient(x, gradient);
    const slope = norm(gradient);
    if (!Number.isFinite(value + slope) || distance(x, start) > reach) break;
    if (best && !(slope < best.slope / 2)) break;
    const scale = L * (norm(x) + distance(x, start));
    if (slope <= LEVEL.enough * scale) best = { x: x.slice(), value, slope };
    if (slope <= LEVEL.rounding * scale) break;
    search.minimise(x, value, gradient, yield* newtonMove(objective, x, gradient));
    yield;
  }
  return best && { x: best.x, value: best.value };
}
