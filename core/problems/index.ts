/** From the `problem` field of an experiment to a problem that methods can run on. */

import type * as z from "zod/mini";
import { needWhole, presets } from "#catalogue";
import { isRecord, readAs, tagged } from "../fields.ts";
import { checkParams, readParams } from "../params.ts";
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";
import { type AnalysisProblem, analysisFields, buildAnalysis } from "./analysis.ts";
import { buildComposite, compositeFields } from "./composite.ts";
import { buildEnclose, type EncloseProblem, encloseFields } from "./enclose.ts";
import { buildFeasibility, type FeasibilityProblem, feasibilityFields } from "./feasibility.ts";
import { buildMinimize, type MinimizeProblem, minimizeFields } from "./minimize.ts";
import type { Built, Preset } from "./preset.ts";
import { buildSetData, type SetDataProblem, setDataFields } from "./set-data.ts";
import { buildSources, type SourcesProblem, sourcesFields } from "./sources.ts";

export const FIELDS = {
  minimize: minimizeFields,
  composite: compositeFields,
  analysis: analysisFields,
  enclose: encloseFields,
  sources: sourcesFields,
  feasibility: feasibilityFields,
  "set-data": setDataFields,
};

export const problemField = tagged("kind", "kind", [
  minimizeFields,
  compositeFields,
  analysisFields,
  encloseFields,
  sourcesFields,
  feasibilityFields,
  setDataFields,
]);

/** A problem written out in full. */
export type ProblemSpec = z.infer<typeof problemField>;

/** A preset's id, with its options and any fields that override its own. A field set to null is taken away. */
export interface PresetSpec {
  preset: string;
  [field: string]: unknown;
}

export type Problem =
  MinimizeProblem | AnalysisProblem | EncloseProblem | SourcesProblem | FeasibilityProblem | SetDataProblem;

export function findPreset(id: unknown): Preset {
  const preset = presets.find((candidate) => candidate.id === id) ?? needWhole();
  if (preset) return preset;
  const ids = presets.map((candidate) => candidate.id);
  throw new ExperimentError("problem.preset", unknownName("preset", typeof id === "string" ? id : quote(id), ids));
}

export function kindOf(problem: ProblemSpec | PresetSpec): Problem["kind"] {
  const written = "preset" in problem ? (findPreset(problem.preset).kind ?? "minimize") : problem.kind;
  return written === "composite" ? "minimize" : written;
}

const NO_SCOPE = { L: NaN, mu: NaN };
/** Fields that the user may override without changing what a preset knows of its problem. */
const HARMLESS = new Set(["start", "kind"]);

function checkNames(given: object, known: string[], what: string, path: string): void {
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) throw new ExperimentError(`${path}.${stray.slice(0, 60)}`, unknownName(what, stray, known));
}

function expandPreset({ preset: id, ...rest }: Record<string, unknown>): Built<ProblemSpec> {
  const preset = findPreset(id);
  const entries = Object.entries(rest).filter(([, value]) => value !== undefined);
  const known = [...Object.keys(preset.options), ...Object.keys(FIELDS[preset.kind ?? "minimize"].shape)];
  checkNames(Object.fromEntries(entries), known, "field", "problem");
  const options = Object.fromEntries(entries.filter(([name]) => Object.hasOwn(preset.options, name)));
  const overrides = entries.filter(([name]) => !Object.hasOwn(preset.options, name));
  if ("dimension" in preset.options && Array.isArray(rest.start)) options.dimension ??= rest.start.length;
  checkParams(preset.options, options, "problem");
  const constants = readAs(minimizeFields.shape.constants, rest.constants ?? undefined, "problem.constants");
  const built = preset.build(readParams(preset.options, options, {}, "problem", NO_SCOPE), constants ?? {});

  const own: Record<string, unknown> = built.problem;
  const merged = { ...own, ...Object.fromEntries(overrides) };
  if (constants && isRecord(own.constants)) {
    // With the preset's own formulas, a new constant would do nothing: it is a misspelt one.
    const retyped = rest.objective !== undefined || rest.constraints !== undefined;
    if (!retyped) checkNames(constants, Object.keys(own.constants), "constant", "problem.constants");
    merged.constants = { ...own.constants, ...constants };
  }
  const problem = readAs(
    problemField,
    Object.fromEntries(Object.entries(merged).filter(([, v]) => v !== null)),
    "problem",
  );
  const changed = overrides
    .filter(
      ([name, value]) =>
        !HARMLESS.has(name) && name !== "constants" && JSON.stringify(value) !== JSON.stringify(own[name]),
    )
    .map(([name]) => name);
  if (changed.length === 0) return { ...built, problem };
  return {
    problem,
    usualStart: built.usualStart,
    curvature: changed.includes("objective") ? undefined : built.curvature,
  };
}

/** Checks the fields of `problem`, and writes out a preset. */
export function expandProblem(given: unknown): Built<ProblemSpec> {
  if (isRecord(given) && given.preset !== undefined) return expandPreset(given);
  return { problem: readAs(problemField, given, "problem") };
}

export function buildProblem({ problem, ...known }: Built<ProblemSpec>): Problem {
  switch (problem.kind) {
    case "minimize":
      return buildMinimize(problem, known);
    case "composite":
      return buildComposite(problem, known);
    case "analysis":
      return buildAnalysis(problem);
    case "enclose":
      return buildEnclose(problem);
    case "sources":
      return buildSources(problem);
    case "feasibility":
      return buildFeasibility(problem);
    case "set-data":
      return buildSetData(problem);
  }
}
