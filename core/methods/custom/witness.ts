/** The worst case of a lone smooth convex term as a function, and the text run on it. That run owes nothing to the solver. */
import { ATTAINED, functionThrough } from "../../analysis/estimation/adversary.ts";
import { factorGram, vectorOf } from "../../analysis/estimation/factor.ts";
import type { Followed, TypedQuestion } from "../../analysis/typed/question.ts";
import type { TypedSolution } from "../../analysis/typed/solve.ts";
import type { Objective } from "../../functions/function.ts";
import { interpolated } from "../../functions/interpolated.ts";
import { Machine } from "../../language/machine.ts";
import { dot, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeSpec } from "../../problems/minimize.ts";
import { seededRandom } from "../../random.ts";
import { functionTerm } from "../../splitting/term.ts";
import { CountedObjective } from "../run.ts";
import { type Concrete, ConcreteBackend } from "./concrete.ts";

export interface Witness {
  readonly problem: MinimizeSpec & { readonly start: number[] };
  /** The measure of the run, as if its start just met the condition. */
  readonly reached: number;
}

/** The shares of the largest eigenvalue below which an axis is dropped, from the fewest dimensions to the most. */
const SHARES = [1e-4, 1e-6, 1e-14];

function replay(
  { problem, script, horizon, measure, initial }: TypedQuestion,
  name: string,
  f: Objective,
  start: Vector,
): number {
  const backend = new ConcreteBackend(
    new Map([[name, functionTerm(name, f, start.length)]]),
    start.length,
    new CountedObjective(f),
    seededRandom(1),
  );
  const machine = new Machine(script, backend, { entries: start, weight: 1 }, horizon, problem.class);
  const gradient = zeros(start.length);
  function named(word: string, x: Vector): number {
    const value = f.gradient(x, gradient);
    return word === "function-gap" ? value : word === "distance" ? dot(x, x) : dot(gradient, gradient);
  }
  const measures: number[] = [];
  function observe(): void {
    if (!machine.canRead(measure ?? script.output)) return;
    measures.push(
      measure
        ? (machine.read(measure) as number)
        : named(problem.measure, (machine.read(script.output) as Concrete).entries),
    );
  }
  for (const line of script.setup) machine.assign(line);
  const begun = initial ? (machine.read(initial) as number) : named(problem.initial, start);
  observe();
  for (let k = 0; k < horizon; k++) {
    machine.beginPass(k);
    for (const line of script.steps) machine.assign(line);
    observe();
  }
  return Math.min(...measures.slice(problem.iterate === "best" ? 0 : -1)) / Math.max(1, begun / problem.radius ** 2);
}

/** Undefined unless the run reaches the bound. */
export function* witnessOf(
  question: TypedQuestion,
  { ledger, start }: Followed,
  { instance, scales, bound }: TypedSolution,
): Generator<undefined, Witness | undefined> {
  const [term, other] = ledger.terms;
  if (other || term?.class.type !== "smooth-convex" || question.paired || ledger.errors.length > 0 || !(bound > 0))
    return undefined;
  const [optimum, ...records] = term.records;
  const values = records.map(({ f }) => instance.values[[...f.keys()][0]]);
  const model = { samples: [...records, optimum], visits: [...records.keys()] };
  for (const share of SHARES) {
    const basis = factorGram(instance.gram, scales.vectors, share);
    const objective = functionThrough(model, basis, values, { ...term.class, length: 1 });
    const from = vectorOf(start, basis);
    const reached = replay(question, term.name, interpolated(objective, "worstCase").bind(from.length), from);
    if (reached >= (1 - ATTAINED) * bound)
      return { problem: { kind: "minimize", objective, start: toArray(from) }, reached };
    yield;
  }
  return undefined;
}
