/** The worst case of a typed method, by performance estimation (Drori and Teboulle; Taylor, Hendrickx and Glineur). */

import { gramExtent } from "../../analysis/estimation/gram.ts";
import { accountOf, proofOf } from "../../analysis/typed/account.ts";
import { isInterpolable } from "../../analysis/typed/conditions.ts";
import { constraintCount, guessScales, modelOf } from "../../analysis/typed/model.ts";
import { follow, readQuestion, type TypedQuestion } from "../../analysis/typed/question.ts";
import { solveTyped } from "../../analysis/typed/solve.ts";
import { counted, numeral } from "../../numerals.ts";
import { numberParam, optional } from "../../params.ts";
import { type AnalysisProblem, INITIALS } from "../../problems/analysis.ts";
import type { Algorithm } from "../algorithm.ts";
import { analysisFamily, begin, refuseExcess, requireHorizon, SOLVE_BEATS, STALLED } from "../estimation/analysis.ts";
import { defineMethod } from "../method.ts";
import { type Ending, move, uncertified } from "../step.ts";
import { textOf } from "./params.ts";
import { witnessOf } from "./witness.ts";

/** Relative. Only a fault could put a real run this far above a checked bound. */
const CONTRADICTION = 1e-6;
const LOOSE = 1e-4;

const UNBOUNDED =
  "The worst case is unbounded: the classes allow the measure to be as large as you like. A limit on the start, or an M for a nonsmooth term, may be missing.";

const questionOf = (problem: AnalysisProblem, algorithm: Algorithm, warn: (message: string) => void): TypedQuestion =>
  readQuestion(problem, textOf(algorithm.given, "problem.algorithm"), requireHorizon(problem.horizon), warn);

function misfit({ terms, classSpec }: AnalysisProblem): string | undefined {
  if (["constrained", "feasibility", "epismooth", "weakly-convex", "sector-bounded"].includes(classSpec.type))
    return `cannot follow a typed method on the class ${classSpec.type}; name its terms`;
  const classes = Object.values(terms);
  if (classes.length === 0) return "needs at least one term";
  for (const term of classes) {
    if (term.type === "convex-set" && (term.smoothness < Infinity || term.strongConvexity > 0))
      return "cannot use a set's smoothness or strong convexity with a typed method; the class constrained can";
    if (term.type === "smooth-convex" && term.L === 0)
      return "needs each L to be above 0; leave out a term that is zero";
    if ((term.type === "quadratic-growth" || term.type === "restricted-secant") && classes.length > 1)
      return `can take a ${term.type} term only if it is the sole one`;
  }
  return undefined;
}

export const typedEstimation = defineMethod({
  ...analysisFamily,
  id: "performance-estimation",
  form: "A typed method",
  name: "Worst case",
  idea: "Follow the text with unknown vectors, and find the worst that its terms' classes allow.",
  answers: ({ algorithm }) => algorithm?.type === "custom",
  needs: [],
  reads: ["class", "algorithm", "horizon", "measure", "initial", "iterate", "radius"],
  initials: { ...INITIALS, none: "Nothing" },
  typedMeasures: true,
  params: {
    askAbove: optional(
      numberParam({
        label: "Ask above",
        help: "A typed method's program with more constraints than this is sized, and not solved.",
        least: 0,
        advanced: true,
      }),
    ),
  },
  phases: {
    unroll: {
      line: "Run the text with an unknown vector for each oracle's answer",
      words: "The terms matter only where they are asked, so those answers become the unknowns.",
    },
    solve: {
      line: "Maximise the measure over all answers that fit the classes",
      words: "The solver closes in from both sides: a bad instance from below, and a proof from above.",
      beats: SOLVE_BEATS,
    },
    check: {
      line: "Check the proof apart from the solver",
      words: "The weighted inequalities must add up to the bound.",
    },
  },
  metrics: {
    exact: "for a typed method: whether some member of the classes attains the bound",
    gramSize: "for a typed method: the number of unknown vectors",
    constraintCount: "for a typed method: the number of conditions",
  },
  misfit,
  defaults(problem, _, __, algorithm) {
    const question = questionOf(problem, algorithm as Algorithm, () => {});
    const followed = follow(question);
    const { length } = followed.ledger.vectors;
    refuseExcess("problem.horizon", question.horizon, gramExtent(length, constraintCount(followed), 2 * length));
    return {};
  },
  *iterate(run, { askAbove = Infinity }) {
    const { radius } = run.problem;
    const question = questionOf(run.problem, run.algorithm as Algorithm, (message) => run.warn(message));
    const followed = follow(question);
    const { terms, vectors, orthogonal } = followed.ledger;
    const exact = orthogonal.length === 0 && terms.every((term) => isInterpolable(term, terms.length === 1));
    const size = { exact, gramSize: vectors.length, constraintCount: constraintCount(followed) };
    const unbounded = (message: string): Ending => {
      run.warn("There is no finite worst case, so the result is unbounded.");
      return uncertified(message);
    };
    run.metrics = () => size;
    const show = yield* begin(run, 1);
    const numbers = {
      N: question.horizon,
      "\\text{vectors}": size.gramSize,
      "\\text{conditions}": size.constraintCount,
    };
    const sized = `${counted(size.gramSize, "unknown vector")} and ${counted(size.constraintCount, "condition")}`;
    yield move("unroll", () => ({ numbers, words: `The program has ${sized}.` }));
    if (followed.left)
      return unbounded(
        `The worst case is unbounded: a point that is measured may lie outside ${followed.left}, where the objective is infinite. Project it, or output a point that is in the set.`,
      );
    if (size.constraintCount > askAbove)
      return uncertified(`Not solved yet: the program has ${sized}, and may take minutes.`);

    const model = yield* show(modelOf(followed, radius));
    const found = yield* show(solveTyped(model, guessScales(followed, model, radius)));
    if (typeof found === "string") return found === "unbounded" ? unbounded(UNBOUNDED) : STALLED;
    const witness = yield* show(witnessOf(question, followed, found));
    if (witness && witness.reached > (1 + CONTRADICTION) * found.bound)
      return uncertified("A real run ends above the bound, so rounding has spoilt one of the two.");
    if (found.slack > LOOSE)
      run.warn(
        `The solver stalled early, so the bound may be too high by ${numeral(Math.min(1, found.slack), 1)} of itself.`,
      );
    run.value = found.bound;
    run.metrics = () => ({
      ...size,
      lowerBound: witness?.reached,
      dimension: witness?.problem.start.length,
      worstCase: witness?.problem,
    });
    run.details = () => {
      const typed = accountOf(followed, model, found);
      return { typed, proof: proofOf(followed, model, found, typed), program: found.program };
    };
    yield move("check", () => ({ numbers: { ...numbers, "\\text{bound}": found.bound } }));
    const when = `${run.problem.iterate === "best" ? "At the best iterate of" : "After"} ${counted(question.horizon, "pass", "passes")}`;
    const tightness = witness
      ? `A function of ${counted(witness.problem.start.length, "variable")} gives ${numeral(witness.reached, 6)}.`
      : exact
        ? "No smaller bound holds."
        : "The conditions used are only necessary ones, so the true worst case may be lower.";
    return {
      status: "certified",
      message: `${when}, the measure is at most ${numeral(found.bound, 6)} on every member of the classes. ${tightness}`,
    };
  },
});
