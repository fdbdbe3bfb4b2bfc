/** The algorithm of an `analysis` problem, read as a run's parameters are. */
import type { Algorithm } from "../methods/algorithm.ts";
import { algorithmTypes, findAlgorithm } from "../methods/algorithms.ts";
import { findMethod, methods } from "../methods/index.ts";
import type { Method } from "../methods/method.ts";
import { checkParams, readParams } from "../params.ts";
import { type AnalysisProblem, INITIALS, MEASURES } from "../problems/analysis.ts";
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";
import { scopeOf } from "./scope.ts";

export const ALGORITHM_PATH = "problem.algorithm";

function refuseType(type: unknown): never {
  const known = algorithmTypes().map((each) => each.type);
  const listed = known.map(quote).join(", ");
  if (typeof type !== "string")
    throw new ExperimentError(`${ALGORITHM_PATH}.type`, `expected one of ${listed}, got ${quote(type)}`);
  const reason = findMethod(type)
    ? `${quote(type)} can be run but not analysed; these can: ${listed}`
    : unknownName("algorithm", type, known);
  throw new ExperimentError(`${ALGORITHM_PATH}.type`, reason);
}

export function readAlgorithm(problem: AnalysisProblem): Algorithm | undefined {
  if (!problem.algorithm) return undefined;
  const { type, ...given } = problem.algorithm;
  const declared = findAlgorithm(type) ?? refuseType(type);
  checkParams(declared.params, given, ALGORITHM_PATH);
  const scope = scopeOf(problem, given, ALGORITHM_PATH, () => {});
  const defaults = declared.defaults?.(given, scope, problem.terms) ?? {};
  const described = { type: declared.type, name: declared.name, given };
  if (typeof defaults === "string")
    return { ...described, defaults: {}, values: {}, misfit: `${declared.name} ${defaults}` };
  return {
    ...described,
    defaults,
    values: readParams(declared.params, given, defaults, ALGORITHM_PATH, scope),
    misfit: undefined,
  };
}

const QUANTITIES = [
  { field: "measure", other: "otherMeasure", words: "measures", usual: MEASURES },
  { field: "initial", other: "otherInitial", words: "initials", usual: INITIALS },
] as const;

/** Refuses a word that no analysis knows. An expression is left to the typed method that it is about. */
export function checkMeasures(problem: AnalysisProblem): void {
  for (const { field, other, words, usual } of QUANTITIES) {
    const given = problem[other];
    if (given === undefined || (problem.algorithm?.type === "custom" && !/^[a-z-]*$/.test(given))) continue;
    const forms = methods.flatMap((method) => method.forms ?? [method]);
    const known = [...new Set([usual, ...forms.map((form) => form[words] ?? {})].flatMap(Object.keys))];
    if (!known.includes(given)) throw new ExperimentError(`problem.${field}`, unknownName(field, given, known));
  }
}

export function lackOfMeasures(method: Method, problem: AnalysisProblem): string | undefined {
  for (const { field, other, words, usual } of QUANTITIES) {
    const [given, taken] = [problem[other], Object.keys(method[words] ?? usual)];
    if (given === undefined || !method.reads?.includes(field) || taken.includes(given) || method.typedMeasures)
      continue;
    return `cannot take ${quote(given)} as its ${field} here; it takes ${taken.map(quote).join(", ")}`;
  }
  return undefined;
}
