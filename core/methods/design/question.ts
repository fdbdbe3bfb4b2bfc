/** Which questions the designs take, and the family of methods that each asks about. */
import type { Family } from "../../analysis/design/family.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { TermClass } from "../../problems/function-classes.ts";

export const THESIS = {
  authors: "Das Gupta",
  title: "Advances in computer-assisted design and analysis of first-order optimization methods and related problems",
};

/** The class of a question about one function and a method that was not typed in. */
export function loneClass({ terms, algorithm }: AnalysisProblem): TermClass | undefined {
  const [term, other] = Object.values(terms);
  return other || algorithm?.type === "custom" ? undefined : term;
}

export const isNonconvex = (problem: AnalysisProblem): boolean => loneClass(problem)?.type === "smooth-nonconvex";

export function familyOf(problem: AnalysisProblem, steps: number, warn = (_: string): void => {}): Family {
  const { measure, initial, iterate } = problem;
  const { L, mu } = interpolable(problem.class, warn);
  const momentum = problem.algorithm?.type !== "gradient-descent";
  return { steps, q: mu / L, measure, initial, iterate, momentum, convex: !isNonconvex(problem) };
}

/** Why the family has no worst case worth asking for, to follow the method's name. */
export function lackOfQuestion(problem: AnalysisProblem): string | undefined {
  const { measure, initial, algorithm } = problem;
  if (algorithm && algorithm.type !== "fixed-step" && algorithm.type !== "gradient-descent")
    return "takes only gradient descent or a table of steps here";
  if (isNonconvex(problem) && (measure !== "gradient-norm" || initial !== "function-gap"))
    return 'needs the measure "gradient-norm" and the initial "function-gap" on a class that is not convex';
  return problem.class.mu === 0 && measure === "distance" && initial === "function-gap"
    ? "has nothing to minimise: with mu = 0, a start of nearly the least value can be any distance away"
    : undefined;
}
