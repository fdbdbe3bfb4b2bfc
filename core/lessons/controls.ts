/** The fields of an experiment that a lesson or an embedded lab can hand to its reader, by their paths. */
import type { Experiment } from "../experiment/experiment.ts";
import { isRecord } from "../fields.ts";
import { findAlgorithm } from "../methods/algorithms.ts";
import { findMethod } from "../methods/index.ts";
import type { Param } from "../params.ts";
import { expandProblem, findPreset } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";
import { unknownName } from "../spelling.ts";
import { getAt } from "../sweep/paths.ts";

export type Control = {
  readonly path: string;
  readonly label: string;
  /** The run that it belongs to, if it is not the problem's. */
  readonly run?: number;
} & (
  | { readonly type: "parameter"; readonly name: string; readonly param: Param }
  | { readonly type: "constant"; readonly name: string; readonly usual: number }
  | { readonly type: "text" | "start" | "horizon" }
);

function constantsAt(path: string, constants: unknown, run?: number): Control[] {
  return Object.entries(isRecord(constants) ? constants : {}).flatMap(([name, usual]): Control[] =>
    typeof usual === "number"
      ? [{ type: "constant", path: `${path}.constants.${name}`, label: name, name, usual, run }]
      : [],
  );
}

function methodControls(
  path: string,
  given: unknown,
  params: Readonly<Record<string, Param>> | "typed",
  run?: number,
): Control[] {
  if (params === "typed")
    return [
      { type: "text", path, label: "The method's text", run },
      ...constantsAt(path, getAt(given, ["constants"]), run),
    ];
  return Object.entries(params).map(([name, param]) => ({
    type: "parameter",
    path: `${path}.${name}`,
    label: param.label,
    name,
    param,
    run,
  }));
}

function problemControls({ problem }: Experiment): Control[] {
  const algorithm = getAt(problem, ["algorithm"]);
  if ("class" in problem) {
    const declared = findAlgorithm(getAt(algorithm, ["type"]));
    const controls = methodControls(
      "problem.algorithm",
      algorithm,
      declared?.typed ? "typed" : (declared?.params ?? {}),
    );
    return [...controls, { type: "horizon", path: "problem.horizon", label: "Steps" }];
  }
  // Only a preset without options is expanded: the others may generate a great deal of data, and have no constants.
  const plain =
    "preset" in problem && Object.keys(findPreset(problem.preset).options).every((name) => name === "dimension");
  const usual = plain ? getAt(expandProblem({ preset: problem.preset }).problem, ["constants"]) : undefined;
  const constants = { ...(usual as object), ...(getAt(problem, ["constants"]) as object) };
  return [...constantsAt("problem", constants), { type: "start", path: "problem.start", label: "Start" }];
}

/** Every control that the experiment has. The stopping rule is never one. */
export function controlsOf(experiment: Experiment): Control[] {
  const ofRuns = experiment.runs.flatMap(({ method, params }, run) => {
    const declared = findMethod(method);
    return methodControls(
      `runs.${run}.params`,
      params,
      declared?.algorithm?.typed ? "typed" : (declared?.params ?? {}),
      run,
    );
  });
  return [...problemControls(experiment), ...ofRuns];
}

export function checkControl(path: string, experiment: Experiment, field: string): void {
  const known = controlsOf(experiment).map((control) => control.path);
  if (!known.includes(path)) throw new ExperimentError(field, unknownName("control", path, known));
}

export const isControlled = (path: string, controls: readonly string[]): boolean =>
  controls.some((control) => `${path}.`.startsWith(`${control}.`));
