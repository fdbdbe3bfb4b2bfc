import { termsOf } from "../../problems/by-terms.ts";
import type { Problem } from "../../problems/index.ts";
import { needsDual } from "../../splitting/terms.ts";
import { type Method, withForms } from "../method.ts";
import { inertialAlgorithm } from "../splitting-rates/algorithms.ts";
import { primalDual } from "./primal-dual.ts";
import { threeOperator } from "./three-operator.ts";

const named = {
  id: "inertial-km",
  name: "Inertial Krasnoselskii-Mann",
  idea: "The inertial loop around whichever map suits the problem: primal-dual if it has K or blocks, and otherwise three-operator.",
  source: primalDual.source,
  algorithm: inertialAlgorithm,
};

const withDuals: Method = {
  ...primalDual,
  ...named,
  form: "With dual variables",
  answers: (problem: Problem) =>
    problem.kind === "minimize" &&
    (needsDual(termsOf(problem)) || termsOf(problem).blocks[0]?.term.name.startsWith("blocks") === true),
};

export const inertialKm: Method = withForms({ ...threeOperator, ...named }, [withDuals]);
