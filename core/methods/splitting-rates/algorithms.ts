/** The splitting methods as the subjects of questions. */

import { etaLimit, inertiaLimit } from "../../analysis/splitting/regions.ts";
import {
  isSplitting,
  type Request,
  relaxationLimit,
  type Setting,
  type Splitting,
  settingOf,
  slotsOf,
} from "../../analysis/splitting/setting.ts";
import { flagParam, type Given, numberParam } from "../../params.ts";
import { loneMap, type TermClasses } from "../../problems/function-classes.ts";
import type { Algorithm, AlgorithmType } from "../algorithm.ts";

type Declaration = Omit<AlgorithmType, "type" | "name">;

const RELAXATION = {
  label: "Relaxation",
  symbol: "\\lambda",
  help: "The share of the way to the map's output that each step goes.",
  default: 1,
  above: 0,
  range: [0.02, 3],
} as const;
const OPTIMAL = { optimal: "The best" };

/** The setting that a question describes, or what it lacks for one, to follow an analysis's name. */
export function settingFor(terms: TermClasses, algorithm: Pick<Algorithm, "type"> | undefined): Setting | string {
  if (!isSplitting(algorithm?.type))
    return "needs the algorithm douglas-rachford, three-operator or forward-backward to analyse";
  const slots = slotsOf(terms);
  return typeof slots === "string" ? slots : settingOf(algorithm.type, slots);
}

export const requestOf = ({ step, relaxation }: Given): Request => ({
  step: typeof step === "number" ? step : undefined,
  relaxation: typeof relaxation === "number" ? relaxation : undefined,
});

export function splittingAlgorithm(type: Splitting): Declaration {
  const takesGradient = type !== "douglas-rachford";
  return {
    about: "terms",
    params: {
      step: numberParam({
        label: "Step",
        symbol: "\\alpha",
        help: "The step of the proximal maps, and of the gradient if there is one.",
        above: 0,
        range: ["0.01/L", takesGradient ? "5/L" : "1000/L"],
        scale: "log",
        words: OPTIMAL,
      }),
      relaxation: numberParam({ ...RELAXATION, words: OPTIMAL }),
    },
    defaults: (_, __, { f } = {}) => ({ step: takesGradient && f?.type === "smooth-convex" && f.L ? "1/L" : 1 }),
    covered(values, _, problem) {
      const setting = problem.kind === "analysis" && settingFor(problem.terms, { type });
      if (!setting || typeof setting === "string") return {};
      const { step = 0, relaxation = 0 } = requestOf(values);
      return {
        step: [0, relaxation < 2 ? Math.min(Number.MAX_VALUE, (4 - 2 * relaxation) / setting.smooth.L) : 0],
        relaxation: [0, Math.max(0, relaxationLimit(setting, step))],
      };
    },
  };
}

export const inertialAlgorithm: Declaration = {
  about: "map",
  params: {
    inertia: numberParam({
      label: "Inertia",
      symbol: "a",
      help: "The share of the last move that is carried on.",
      default: 0,
      least: 0,
      range: [0, 2],
    }),
    relaxation: numberParam(RELAXATION),
    alternate: flagParam({ label: "Alternate", help: "Use the inertia only at every second step.", default: false }),
  },
  example: { inertia: 0.2, relaxation: 0.8 },
  covered({ inertia, relaxation, alternate }, _, problem) {
    const map = problem.kind === "analysis" && loneMap(problem.terms);
    if (!map) return {};
    return {
      inertia: [0, inertiaLimit(map.averagedness * Number(relaxation), alternate === true)],
      relaxation: [0, etaLimit(1, Number(inertia), alternate === true) / map.averagedness],
    };
  },
};
