/** A question about a typed method, read and followed symbolically. Every refusal comes from here. */
import { Machine } from "../../language/machine.ts";
import { isOperation, signatureOf } from "../../language/operations.ts";
import { callsIn, faultAt, namesIn, type Passage } from "../../language/passage.ts";
import {
  type MethodText,
  passagesOf,
  questionsIn,
  readMeasure,
  readScript,
  type Script,
} from "../../language/script.ts";
import { LIMITS } from "../../limits.ts";
import { zeros } from "../../linalg/vector.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { FunctionClass, TermClasses } from "../../problems/function-classes.ts";
import { ExperimentError } from "../../refusal.ts";
import { HullProjector } from "../../sets/hull.ts";
import { unknownName } from "../../spelling.ts";
import type { Form, Row } from "../algebra.ts";
import { interpolable } from "../interpolation.ts";
import { Ledger, rowOf, type Symbolic } from "./ledger.ts";
import { algebra, hasValues, type TermLedger } from "./records.ts";

export interface TypedQuestion {
  readonly problem: AnalysisProblem;
  readonly classes: TermClasses;
  readonly script: Script;
  readonly horizon: number;
  /** Undefined where the question uses a word. */
  readonly measure: Passage | undefined;
  readonly initial: Passage | undefined;
  readonly paired: boolean;
}

export interface Followed {
  readonly ledger: Ledger;
  readonly start: Row;
  /** The output after the set-up, if it has a value then, and after each pass. */
  readonly outputs: readonly Row[];
  readonly measures: readonly Form[];
  readonly initial: Form | undefined;
  /** Gaps that are 0 or more only because the optimum is a global one. */
  readonly floors: readonly Form[];
  /** A set that is measured or asked at a point which may lie outside it. */
  readonly left: string | undefined;
}

const PATH = "problem.algorithm";
/** Far past what the solver has room for, and so only to refuse at once. */
const MOST_VECTORS = 400;
const IN_HULL = 1e-9;

export function readQuestion(
  problem: AnalysisProblem,
  text: MethodText,
  horizon: number,
  warn: (message: string) => void,
): TypedQuestion {
  const names = problem.classSpec.type === "composite" ? ["f", "g", "h"] : Object.keys(problem.terms);
  const script = readScript(text, PATH, Object.keys(problem.terms));
  const typed = (field: string, given: string | undefined, known: Script["last"]): Passage | undefined =>
    given === undefined || given === "none"
      ? undefined
      : readMeasure(script, { path: `problem.${field}`, text: given }, known);
  const [measure, initial] = [
    typed("measure", problem.otherMeasure, script.last),
    typed("initial", problem.otherInitial, script.first),
  ];
  for (const passage of passagesOf(script)) {
    const stray = questionsIn(passage).find(({ term }) => !names.includes(term));
    if (stray) throw faultAt(passage, stray, unknownName("term", stray.term, names));
    const adaptive = callsIn(passage).find(({ name }) => isOperation(name) && signatureOf(name).gives === "quantity");
    if (adaptive)
      throw faultAt(
        passage,
        adaptive,
        `a method that reads ${adaptive.name}(...) adapts its steps; it can be run, but not analysed`,
      );
  }
  if (horizon * script.steps.length > LIMITS.methodSteps) {
    const limit = LIMITS.methodSteps.toLocaleString("en-US");
    throw new ExperimentError("problem.horizon", `${horizon} passes are past the limit of ${limit} lines in all`);
  }
  const classes = Object.fromEntries(
    Object.entries(problem.terms).map(([name, term]) => [
      name,
      term.type === "smooth-convex" || term.type === "quadratic" ? interpolable(term as FunctionClass, warn) : term,
    ]),
  );
  const paired = [measure, initial].some((passage) => passage && callsIn(passage).some(({ name }) => name === "other"));
  return { problem, classes, script, horizon, measure, initial, paired };
}

function mentionsOptimum({ problem, measure, initial, paired }: TypedQuestion): boolean {
  const mentions = (passage: Passage | undefined): boolean =>
    !passage ||
    namesIn(passage).some(({ name }) => name === "xStar") ||
    callsIn(passage).some(({ name }) => name === "gap" || name === "value");
  const centred = Object.values(problem.terms).some(
    ({ type }) => type === "quadratic-growth" || type === "restricted-secant",
  );
  return !paired || centred || mentions(measure) || (problem.otherInitial !== "none" && mentions(initial));
}

/** Whether x is a convex combination of the points that the set is known to hold. */
function liesIn({ records }: TermLedger, x: Row, size: number): boolean {
  const dense = (row: Row) => Float64Array.from(algebra.entriesOf(row, size));
  const held = records.filter(({ origin }) => origin !== "asked").map((record) => dense(record.x));
  const [target, nearest] = [dense(x), zeros(size)];
  nearest.set(target);
  if (held.length > 0) new HullProjector().project(held, nearest);
  return held.length > 0 && nearest.every((entry, i) => Math.abs(entry - target[i]) <= IN_HULL);
}

export function follow(question: TypedQuestion): Followed {
  const { problem, script, horizon, paired } = question;
  const slope = Math.max(0, ...Object.values(problem.terms).map((term) => ("M" in term && term.M) || 0));
  const optimal = mentionsOptimum(question);
  const ledger = new Ledger(question.classes, slope / problem.radius || problem.class.L, optimal);
  const starts = (paired ? ["x₀", "x₀′"] : ["x₀"]).map((label) => {
    const row = ledger.fresh();
    for (const term of ledger.terms)
      if (term.class.type === "convex-set" && term.class.containsStart)
        ledger.record(term, row, algebra.zero, "given", label);
    return row;
  });
  const machines = starts.map((row) => new Machine(script, ledger, { row, weight: 1 }, horizon, problem.class));
  const [machine] = machines;
  for (const [i, each] of machines.entries()) each.twin = machines[1 - i];

  const [outputs, floors]: [Row[], Form[]] = [[], []];
  const refusal =
    (field: string) =>
    (complaint: string): never => {
      throw new ExperimentError(`problem.${field}`, complaint);
    };
  function named(word: string, field: string, x: Row, label: string): Form {
    if (word === "function-gap") return ledger.gap(x, label, refusal(field));
    return algebra.square(word === "distance" ? x : ledger.total(x, label));
  }
  const formOf = (passage: Passage): Form => ledger.combine(1, machine.read(passage), 0, 0) as Form;
  const needsFloors =
    optimal &&
    ledger.terms.length > 1 &&
    ledger.terms.every((term) => hasValues(term.class)) &&
    ledger.terms.some((term) => term.class.type === "smooth-nonconvex");

  /** Each state's measure, with the points that must lie in their sets for it to be finite. */
  const states: { form: Form; claims: Ledger["claims"] }[] = [];
  function measure(read: () => Form): void {
    const earlier = ledger.claims.length;
    states.push({ form: read(), claims: ledger.claims.splice(earlier) });
  }

  function observe(state: number): void {
    const wanted = problem.iterate === "best" || state === horizon;
    const label = state === horizon ? "end" : `o${state}`;
    if (wanted && question.measure && machine.canRead(question.measure))
      measure(() => formOf(question.measure as Passage));
    // An output that asks an oracle would add to the program at each state where it was only drawn.
    const needed = (wanted && !question.measure) || needsFloors;
    if (!machine.canRead(script.output) || (!needed && questionsIn(script.output).length > 0)) return;
    const x = rowOf(machine.read(script.output) as Symbolic, true, (complaint) => {
      throw faultAt(script.output, script.output.root, complaint);
    });
    outputs.push(x);
    if (wanted && !question.measure) measure(() => named(problem.measure, "measure", x, label));
    if (!needsFloors || state === 0) return;
    const feasible = ledger.terms.every(
      (term) => term.class.type !== "convex-set" || liesIn(term, x, ledger.vectors.length),
    );
    if (feasible) floors.push(ledger.gap(x, label, refusal("measure")));
  }

  for (const each of machines) for (const line of script.setup) each.assign(line);
  ledger.assuming = true;
  const initial =
    problem.otherInitial === "none"
      ? undefined
      : question.initial
        ? formOf(question.initial)
        : named(problem.initial, "initial", starts[0], "x₀");
  ledger.assuming = false;
  observe(0);
  for (let k = 0; k < horizon; k++) {
    for (const each of machines) {
      each.beginPass(k);
      for (const line of script.steps) each.assign(line);
    }
    observe(k + 1);
    if (ledger.vectors.length > MOST_VECTORS)
      throw new ExperimentError(
        "problem.horizon",
        `after ${k + 1} passes the oracles have been asked past the limit of ${MOST_VECTORS} times`,
      );
  }
  if (states.length === 0)
    throw new ExperimentError("problem.horizon", "with no pass, what is measured has no value yet");
  const leftIn = (claims: Ledger["claims"]): string | undefined =>
    claims.find(({ term, x }) => !liesIn(term, x, ledger.vectors.length))?.term.name;
  // A state that may be infeasible is never the best one, unless they all are.
  const finite = states.filter(({ claims }) => leftIn(claims) === undefined);
  const left = leftIn(ledger.claims) ?? (finite.length === 0 ? leftIn(states[0].claims) : undefined);
  const measures = (finite.length > 0 ? finite : states).map(({ form }) => form);
  return { ledger, start: starts[0], outputs, measures, initial, floors, left };
}
