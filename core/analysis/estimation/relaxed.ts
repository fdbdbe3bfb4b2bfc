/**
 * The relaxation of Drori and Teboulle, which keeps only the conditions from each sample to the next (weights lambda) and
 * from the optimum to each (weights tau). It is solved in its small dual form (DQ'): deleting rows of the tight program gives
 * one that is too badly scaled. With the steps left free it becomes their (LIN), whose solution is the best method.
 */
import type { Vector } from "../../linalg/vector.ts";
import { CONSTANT, type Extent, type Program, ProgramBuilder } from "../../sdp/program.ts";
import { pairOf } from "../algebra.ts";
import { optimumIn, type Sample } from "../interpolation.ts";
import { recheck } from "./check.ts";
import { algebra, convexPair, type Fact, type Model, rowOf, startFact } from "./model.ts";
import { unitVector } from "./question.ts";
import { type Bounded, estimating, type Failure, MARGINS, type Search, SLACK } from "./search.ts";

export interface Relaxed extends Bounded {
  readonly model: Model;
}

export const relaxedExtent = (steps: number, free: boolean): Extent => ({
  variables: steps + 1 + (free ? (steps * (steps + 1)) / 2 : 0),
  matrices: [steps + 2],
  entries: 4 * steps * steps,
});

/** The conditions come in the order: the start, lambda_1 to lambda_N, tau_0 to tau_N. */
export function* relaxedModel(points: readonly Vector[]): Generator<undefined, Model> {
  const count = points.length;
  const samples = points.map((x, i): Sample => ({ x: rowOf(x), g: algebra.unit(i + 1), f: algebra.unit(i) }));
  samples.push(optimumIn(algebra));
  const visits = points.map((_, i) => i);
  const conditions: Fact[] = [startFact(algebra.square(samples[0].x))];
  for (const [i, j] of [...visits.slice(1).map((j) => [j - 1, j]), ...visits.map((j) => [count, j])]) {
    conditions.push({ form: convexPair(samples[i], samples[j]), kind: "pair", i, j });
    yield;
  }
  const objective = algebra.value(samples[count - 1].f);
  return { vectors: count + 1, values: count, objective, conditions, samples, visits };
}

/** The function values cancel just if tau_i = lambda_{i+1} - lambda_i, with lambda_0 = 0 and lambda_{N+1} = 1. */
export function relaxedMultipliers(bound: number, lambda: readonly number[]): number[] {
  return [bound, ...lambda, ...[...lambda, 1].map((next, i) => next - (lambda[i - 1] ?? 0))];
}

/** The bound is about 1/N^2 at best, and the start's row is scaled by this to bring it near 1. */
const stretchOf = (steps: number): number => steps + 1;

/** Its variables are the scaled bound, lambda_1 to lambda_N and then, if `free`, the r_ik row by row. */
function* dualProgram({ vectors, conditions }: Model, margin: number, free: boolean): Generator<undefined, Program> {
  const steps = vectors - 2;
  const builder = new ProgramBuilder();
  const block = builder.matrix(vectors);
  const stretch = (place: number): number => (place === 0 ? stretchOf(steps) : 1);
  function subtract(variable: number, weight: number, { form }: Fact): void {
    for (const [key, entry] of form.products) {
      const [i, j] = pairOf(key);
      block.add(variable, i, j, -weight * entry * stretch(i) * stretch(j) * (i === j ? 1 : 0.5));
    }
  }
  block.add(builder.variable(1), 0, 0, 1);
  block.addIdentity(CONSTANT, -margin / vectors ** 2);
  const tau = conditions.slice(steps + 1);
  subtract(CONSTANT, 1, tau[steps]);
  for (let i = 1; i <= steps; i++) {
    const lambda = builder.variable();
    subtract(lambda, 1, conditions[i]);
    subtract(lambda, 1, tau[i - 1]);
    subtract(lambda, -1, tau[i]);
    builder.atLeastZero(i > 1 ? [[lambda, 1] as const, [lambda - 1, -1] as const] : [[lambda, 1]]);
    yield;
  }
  if (steps > 0) builder.atLeastZero([[steps, -1]], 1);
  for (let i = 1; free && i <= steps; i++) for (let k = 0; k < i; k++) block.add(builder.variable(), i + 1, k + 1, 0.5);
  return builder.build();
}

/** `complete` gives the model to put the multipliers back into, from them and the variables that come after them. */
function* searchDual<Extra extends { model: Model }>(
  model: Model,
  free: boolean,
  complete: (multipliers: number[], rest: Vector) => Generator<undefined, Extra> | Extra,
): Search<(Relaxed & Extra) | Failure> {
  const steps = model.vectors - 2;
  const unit = stretchOf(steps) ** -2;
  for (const margin of MARGINS) {
    const program = yield* dualProgram(model, margin, free);
    const { status, y, value, dualValue } = yield* estimating(program, unit);
    if (status === "primal-infeasible") return "unbounded";
    const multipliers = relaxedMultipliers(unit * y[0], [...y.subarray(1, steps + 1)]);
    const pending = complete(multipliers, y.subarray(steps + 1));
    const extra = "model" in pending ? pending : yield* pending;
    const certificate = recheck(extra.model, multipliers);
    const slack = Math.abs(1 - dualValue / value) + margin;
    if (certificate && slack <= SLACK.most) return { ...extra, certificate, slack, program };
  }
  return "stalled";
}

/** `points` are as `unrolled` gives them. */
export function* searchRelaxed(points: readonly Vector[]): Search<Relaxed | Failure> {
  const model = yield* relaxedModel(points);
  return yield* searchDual(model, false, () => ({ model }));
}

/** The paper's (5.2) has the wrong sign and denominator. This solves its (5.1), row by row. */
function* recoverSteps(multipliers: number[], r: Vector): Generator<undefined, { model: Model; rows: number[][] }> {
  const steps = multipliers.length / 2 - 1;
  const points = [unitVector(steps + 1, 0)];
  const rows: number[][] = [];
  for (let i = 1, next = 0; i <= steps; i++) {
    const [lambda, tau, before] = [multipliers[i], multipliers[steps + 1 + i], points[i - 1]];
    const row = Array.from({ length: i }, (_, k) => (r[next++] + tau * before[k + 1]) / (lambda + tau || Infinity));
    rows.push(row);
    points.push(before.map((entry, place) => entry - (row[place - 1] ?? 0)));
  }
  return { rows, model: yield* relaxedModel(points) };
}

/** The table of steps with the least bound. The certificate is checked against that very table. */
export function* searchSteps(steps: number): Search<(Relaxed & { rows: number[][] }) | Failure> {
  const standingStill = yield* relaxedModel(Array.from({ length: steps + 1 }, () => unitVector(1, 0)));
  return yield* searchDual(standingStill, true, recoverSteps);
}
