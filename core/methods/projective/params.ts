/** The parameters of projective splitting, their defaults, and the range that its theory covers. */
import { numeral } from "../../numerals.ts";
import { choiceParam, flagParam, type Given, numberParam, optional, type Values } from "../../params.ts";
import { termsOf } from "../../problems/by-terms.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { curvatureParams } from "../curvature-params.ts";
import type { RunScope } from "../run.ts";
import { lackOfProximal } from "../splitting/family.ts";
import { at } from "../splitting/params.ts";
import { type Half, type Halves, halvesOf } from "./halves.ts";
import type { Steps } from "./separator.ts";
import { SOLVERS, type SolverName } from "./solvers.ts";
import { couplingRoom, exactness, relaxationLimit } from "./theory.ts";

const STEP = { above: 0, scale: "log", range: ["0.01/L", "100/L"], varies: true } as const;
const SOLVER_HELP =
  "How its proximal step is taken. Backtracking is judged by the relative error and the steps that it accepts, though its proof covers hardly any coupling but 0.";

export const params = {
  step: numberParam({ ...STEP, label: "First step", symbol: "\\lambda", help: "The proximal step on the first term." }),
  secondStep: optional(
    numberParam({
      ...STEP,
      label: "Second step",
      symbol: "\\mu",
      help: "The proximal step on the second term. It matters more than inertia or coupling.",
    }),
  ),
  coupling: numberParam({
    label: "Coupling",
    symbol: "\\alpha",
    help: "How much the second step uses the first one's answer: 0 is parallel, and 1 sequential.",
    range: [-2, 2],
    varies: true,
    default: 0,
  }),
  inertia: numberParam({
    label: "Inertia",
    symbol: "\\eta",
    help: "The share of the last move that is carried on.",
    least: 0,
    range: [0, 1],
    varies: true,
    default: 0,
  }),
  relaxation: numberParam({
    label: "Relaxation",
    symbol: "\\beta",
    help: "How far to go towards the hyperplane: 1 is onto it.",
    above: 0,
    range: [0.05, 2.2],
    varies: true,
    default: 1,
  }),
  firstSolver: choiceParam({ label: "First solver", help: SOLVER_HELP, words: SOLVERS, advanced: true }),
  secondSolver: choiceParam({
    label: "Second solver",
    help: SOLVER_HELP,
    words: SOLVERS,
    default: "prox",
    advanced: true,
  }),
  relativeError: numberParam({
    label: "Relative error",
    symbol: "\\sigma",
    help: "How rough a proximal step may be.",
    least: 0,
    below: 1,
    range: [0, 0.95],
    advanced: true,
  }),
  margin: numberParam({
    label: "Margin",
    symbol: "\\Delta",
    help: "What backtracking asks of a step.",
    above: 0,
    default: 1,
    advanced: true,
  }),
  certify: flagParam({
    label: "Certify",
    help: "Follow the pointwise and ergodic bounds, which need a solution from a long run.",
    default: false,
  }),
  ...curvatureParams,
};

export type ProjectiveValues = Values<typeof params>;

const USUAL_ERROR = 0.24;
/** Relative, on a solver's own limit. */
const SLACK = 1e-6;

export const halvesOfProblem = (problem: MinimizeProblem): Halves => halvesOf(termsOf(problem), problem.dimension);

/** The Lipschitz constant of a half's gradient. That of the smooth term may be stated or estimated. */
export function smoothnessOf(half: Half, problem: MinimizeProblem, scope: RunScope): number {
  const L = half.terms[0]?.curvature().L ?? 0;
  return L > 0 && half.terms[0] === termsOf(problem).smooth ? scope.L : L;
}

function solversOf(problem: MinimizeProblem, { g }: Halves, given: Given): [SolverName, SolverName] {
  const usual = termsOf(problem).smooth && g.objective ? "forward" : "prox";
  return [(given.firstSolver as SolverName) ?? usual, (given.secondSolver as SolverName) ?? "prox"];
}

function lackOfSolver(name: SolverName, half: Half, which: string): string | undefined {
  if (half.plus) return lackOfProximal([half.plus]);
  if (name === "prox") return lackOfProximal(half.terms);
  if (name === "conjugate-gradient" ? half.objective?.quadratic : half.objective) return undefined;
  return `cannot use the solver ${name} on its ${which} term, which is not ${name === "conjugate-gradient" ? "quadratic" : "smooth"}; prox takes any`;
}

export function misfit(problem: MinimizeProblem, given: Given): string | undefined {
  const halves = halvesOfProblem(problem);
  const [first, second] = solversOf(problem, halves, given);
  return lackOfSolver(first, halves.g, "first") ?? lackOfSolver(second, halves.f, "second");
}

/** The longest step that passes the error test, for a solver that has one. */
const longestStep = (name: SolverName, half: Half, error: number, L: () => number): number =>
  half.plus ? (2 * error ** 2) / L() : name === "forward" ? error / L() : Infinity;

const usable = (step: number): number | undefined => (step > 0 && step < Infinity ? step : undefined);

const coupledStep = (step: number, coupling: number, error: number, halves: Halves): number =>
  coupling === 0 ? step : step * Math.max(1, (coupling ** 2 * halves.squaredNorm()) / (2 * exactness(error) ** 2));

export function defaults(problem: MinimizeProblem, given: Given, scope: RunScope): Given {
  const halves = halvesOfProblem(problem);
  const [firstSolver, secondSolver] = solversOf(problem, halves, given);
  const relativeError = firstSolver === "prox" && secondSolver === "prox" && !halves.g.plus ? 0 : USUAL_ERROR;
  const read = <Name extends "relativeError" | "step" | "coupling">(name: Name, usual: number) =>
    (given[name] === undefined ? usual : params[name].read(given[name], name, scope)) as ProjectiveValues[Name];
  const error = read("relativeError", relativeError);
  const longest = (name: SolverName, half: Half): number | undefined =>
    usable(longestStep(name, half, error || USUAL_ERROR, () => smoothnessOf(half, problem, scope)));
  const step = longest(firstSolver, halves.g) ?? 1;
  const [first, coupling] = [read("step", step), read("coupling", 0)];
  const coupled =
    typeof first === "number" && typeof coupling === "number" ? coupledStep(first, coupling, error, halves) : undefined;
  const secondStep = longest(secondSolver, halves.f) ?? coupled;
  return { firstSolver, relativeError, step, ...(secondStep !== undefined && { secondStep }) };
}

export function stepsAt(values: ProjectiveValues, halves: Halves, k: number): Steps {
  const [step, coupling] = [at(values.step, k), at(values.coupling, k)];
  const secondStep =
    values.secondStep === undefined
      ? coupledStep(step, coupling, values.relativeError, halves)
      : at(values.secondStep, k);
  return { step, secondStep, coupling };
}

/** Why iteration k, with the steps that it took, is outside the theory. */
export function outsideRange(
  values: ProjectiveValues,
  halves: Halves,
  Ls: readonly (() => number)[],
  steps: Steps,
  k: number,
): string | undefined {
  const [inertia, relaxation] = [at(values.inertia, k), at(values.relaxation, k)];
  if (!(inertia >= 0 && inertia < 1)) return `the inertia is ${numeral(inertia)}, and must be below 1`;
  if (k > 0 && inertia < at(values.inertia, k - 1)) return "the inertia must not fall";
  if (!(relaxation > 0 && relaxation < relaxationLimit(inertia)))
    return `the relaxation is ${numeral(relaxation)}, and must be below ${numeral(relaxationLimit(inertia))}`;
  const limits = [
    ["first", steps.step, longestStep(values.firstSolver, halves.g, values.relativeError, Ls[0])],
    ["second", steps.secondStep, longestStep(values.secondSolver, halves.f, values.relativeError, Ls[1])],
  ] as const;
  const long = limits.find(([, step, most]) => step > most * (1 + SLACK));
  if (long)
    return `the ${long[0]} step is ${numeral(long[1])}, and its solver passes the error test only up to ${numeral(long[2])}`;
  const room = couplingRoom(steps, values.relativeError, steps.coupling === 0 ? 0 : halves.squaredNorm());
  return room > 0 ? undefined : `the coupling ${numeral(steps.coupling)} needs a longer second step`;
}
