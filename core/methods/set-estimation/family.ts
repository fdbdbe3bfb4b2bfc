/** What the analyses over sets share: their declaration, and a bracket's progress as a run's. */
import { type Proof, texNumber } from "../../analysis/proof.ts";
import type { Work } from "../../analysis/search/branch-and-bound.ts";
import type { Bracket, Effort, Narrowing } from "../../analysis/sets/bracket.ts";
import { counted, numeral } from "../../numerals.ts";
import { numberParam, type Values } from "../../params.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { ClassSpec } from "../../problems/function-classes.ts";
import type { Run } from "../run.ts";
import type { Mark } from "../scene.ts";
import { busy, type Ending, iteration, move, type Steps, started } from "../step.ts";

export const SOURCE = {
  authors: "Luner, Grimmer",
  title: "Performance Estimation for Smooth and Strongly Convex Sets",
};

/** A worst case in the plane: what stays, and what each step of the replay adds. */
export interface Drawing {
  readonly title: string;
  readonly caption: string;
  readonly axes: readonly [string, string];
  readonly ground: readonly Mark[];
  readonly steps: readonly (readonly Mark[])[];
  /** The points that must be in view. */
  readonly frame: readonly ArrayLike<number>[];
}

declare module "../run.ts" {
  interface RunDetails {
    drawing: Drawing;
  }
}

/** A typed method has analyses of its own. */
export const asksOf = ({ classSpec, algorithm }: AnalysisProblem, type: ClassSpec["type"]): boolean =>
  classSpec.type === type && algorithm?.type !== "custom";

export const effortParams = {
  maxNodes: numberParam({
    label: "Nodes",
    help: "The most boxes to bound. More give a lower upper bound, and 1 is the root alone.",
    whole: true,
    least: 1,
    range: [1, 2000],
    scale: "log",
  }),
  localStarts: numberParam({
    label: "Starts",
    help: "From how many starts the search for a bad instance climbs.",
    whole: true,
    least: 1,
    most: 3,
    default: 3,
    advanced: true,
  }),
  localSolves: numberParam({
    label: "Solves",
    help: "The most programs that it solves from each start.",
    whole: true,
    least: 1,
    default: 100,
    advanced: true,
  }),
};

export const effortOf = ({ stop }: Run<AnalysisProblem>, values: Values<typeof effortParams>): Effort => ({
  ...values,
  starts: values.localStarts,
  tolerance: stop.tolerance,
});

/** About a second's worth. */
export const usualNodes = (steps: number): { maxNodes: number } => ({
  maxNodes: [300, 300, 200, 60, 20, 10][steps] ?? 1,
});

export const bracketFamily = {
  id: "performance-estimation",
  name: "Worst case",
  family: "Proofs",
  source: SOURCE,
  kind: "analysis",
  answer: "Reached by an instance",
  needs: [],
  params: effortParams,
  series: { lower: "the value that an instance reaches", upper: "the bound that is proved" },
  metrics: {
    lowerBound: "the measure when the method is run on the worst instance that was found",
    upperBound: "the bound that is proved, or null if there is none",
    gap: "1 - lowerBound/upperBound",
    nodes: "the boxes that were bounded",
    worstCase: "that instance as a problem to run, if the format can write it",
  },
  stop: { iterations: Infinity, tolerance: 1e-3 },
  residual: "the gap",
  tick: "step",
  phases: {
    climb: {
      line: "Fix the lengths, solve for an instance, and adjust them",
      words: "With the lengths fixed the problem is convex. The method is run on each better instance.",
      beats: 0.1,
    },
    bound: {
      line: "Bound a box of lengths, and split it if it may hold worse",
      words: "A relaxation covers every instance in the box. Its multipliers are checked apart from the solver.",
      beats: 0.1,
    },
    replay: {
      line: "Run the method on the worst instance found",
      words: "This is an ordinary run, so it owes nothing to the solver.",
      beats: 2,
    },
  },
} as const;

/** How an analysis speaks of its bracket. */
export interface Telling<Witness> {
  /** What 1 stands for in the answer. */
  readonly unit: number;
  /** As in "After 3 steps, f - f*". */
  readonly measure: string;
  /** What makes the problem a semidefinite program on a box, with `$maths$`. */
  readonly relaxation: string;
  metrics?(witness: Witness | undefined): Record<string, unknown>;
  draw(witness: Witness): Drawing;
}

export const CHECK =
  "Each list of multipliers was put back into its program by code apart from the solver, in floating point: the values cancel to 1e-13, and the matrix that is left has a Cholesky factor.";

function proofOf(
  { lower, upper, certificates }: Bracket<unknown>,
  { unit, measure, relaxation }: Telling<never>,
): Proof {
  return {
    claim: `${measure} is at most $${texNumber(unit * upper)}$ on every instance of the class, and one instance reaches $${texNumber(unit * lower)}$.`,
    steps: [
      { words: "The lower figure is what the method gave when it was run on that instance." },
      { words: relaxation },
      {
        words: `The boxes together hold every instance. In each of ${counted(certificates.length, "program")}, multipliers add the conditions up to a bound less a sum of squares. The claim is the largest bound of a box that was not split.`,
      },
    ],
    check: CHECK,
    exact: false,
    certificate: { unit, lowerBound: unit * lower, upperBound: unit * upper, programs: certificates },
  };
}

function endingOf(bracket: Bracket<unknown>, { unit, measure }: Telling<never>, tolerance: number): Ending {
  if (bracket.contradicted)
    return {
      status: "uncertified",
      message: "A real run ends above the bound, so rounding has spoilt one of the two.",
    };
  const [lower, upper] = [bracket.lower, bracket.upper].map((end) => numeral(unit * end, 6));
  if (bracket.upper === Infinity)
    return {
      status: "uncertified",
      message: `${measure} can reach ${lower}. No upper bound was proved, so worse may exist.`,
    };
  if (bracket.gap <= tolerance)
    return {
      status: "certified",
      message: `${measure} is at most ${upper} on the whole class. An instance gives ${lower}.`,
    };
  const gap = `The gap is still ${numeral(100 * bracket.gap, 2)}% after ${counted(bracket.nodes, "node")}.`;
  return { status: "uncertified", message: `${measure} has its worst case between ${lower} and ${upper}. ${gap}` };
}

/** Makes the run tell of the bracket as it stands, wherever it is stopped. */
export function report<Witness>(run: Run<AnalysisProblem>, bracket: Bracket<Witness>, telling: Telling<Witness>): void {
  const { unit } = telling;
  const lowerBound = (): number => unit * bracket.lower;
  const upperBound = (): number => (bracket.upper < Infinity ? unit * bracket.upper : NaN);
  run.value = 0;
  run.series.lower = lowerBound;
  run.series.upper = upperBound;
  run.metrics = () => {
    const { gap, nodes, witness } = bracket;
    return { lowerBound: lowerBound(), upperBound: upperBound(), gap, nodes, ...telling.metrics?.(witness) };
  };
  run.details = () => {
    return {
      drawing: bracket.witness && telling.draw(bracket.witness),
      proof: bracket.upper < Infinity && !bracket.contradicted ? proofOf(bracket, telling) : undefined,
    };
  };
}

/** Shows a search step by step, and then the replay of its worst instance. */
export function* narrow<Witness>(
  run: Run<AnalysisProblem>,
  bracket: Bracket<Witness>,
  search: Narrowing,
  telling: Telling<Witness>,
): Steps<"climb" | "bound" | "replay"> {
  const scene = () => ({
    numbers: {
      "\\text{reached}": telling.unit * bracket.lower,
      ...(bracket.upper < Infinity && { "\\text{proved}": telling.unit * bracket.upper }),
      "\\text{nodes}": bracket.nodes,
    },
  });
  for (const phase of search) {
    run.value = telling.unit * bracket.lower;
    yield phase ? iteration(phase, scene) : busy;
  }
  for (const _ of bracket.witness ? telling.draw(bracket.witness).steps : []) yield move("replay", scene);
  return endingOf(bracket, telling, run.stop.tolerance);
}

export function* runBracket<Witness>(
  run: Run<AnalysisProblem>,
  bracket: Bracket<Witness>,
  search: Narrowing,
  telling: Telling<Witness>,
): Steps<"climb" | "bound" | "replay"> {
  report(run, bracket, telling);
  yield started();
  return yield* narrow(run, bracket, search, telling);
}

export function* unseen<Found>(work: Work<Found>): Steps<never, Found> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield busy;
  }
}

export const whenOf = (iterate: AnalysisProblem["iterate"], steps: number): string =>
  `${iterate === "best" ? "At the best iterate of" : "After"} ${counted(steps, "step")}`;
