/** Edits of the problem, with the changes that a user expects to follow from them. */

import type { Experiment, RunSpec } from "../../core/experiment/experiment.ts";
import type { ProblemPlan } from "../../core/experiment/plan.ts";
import { FormulaError, parseFormula } from "../../core/formula/index.ts";
import { LIMITS } from "../../core/limits.ts";
import { toArray } from "../../core/linalg/vector.ts";
import { findMethod } from "../../core/methods/index.ts";
import { hasSet, lattice } from "../../core/methods/needs.ts";
import { asMinimize } from "../../core/problems/composite.ts";
import { expandProblem, findPreset } from "../../core/problems/index.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import type { Preset } from "../../core/problems/preset.ts";
import { resizedSet } from "../sets/catalogue.ts";
import { changed, edit, setView, useLab } from "./lab.ts";
import { drawsStart, ofRuns, useOutcome } from "./outcome.ts";

type Problem = Experiment["problem"];

const current = (): Problem => useLab.getState().experiment.problem;
export const planned = (): ProblemPlan | undefined => ofRuns(useOutcome.getState().outcome)?.plan.problem;

/** The problem's fields as the form shows them: a preset's own, under whatever has been typed over them. */
export function fieldsOf(problem: Problem, expanded: MinimizeSpec | undefined): Partial<MinimizeSpec> {
  if (!("preset" in problem))
    return problem.kind === "minimize" ? problem : problem.kind === "composite" ? asMinimize(problem) : {};
  const { preset, ...rest } = problem;
  const { options } = findPreset(preset);
  const overrides = Object.entries(rest).filter(([name]) => name === "dimension" || !(name in options));
  const constants = changed(expanded?.constants, (rest.constants ?? {}) as Record<string, number>);
  const merged = { ...expanded, ...Object.fromEntries(overrides), constants };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null && value !== undefined));
}

/** The same problem with no preset behind it. */
function writtenOut(): MinimizeSpec {
  const plan = planned();
  // Before the first outcome there is no plan, and a preset's own fields must not be lost.
  const own = !plan && "preset" in current() ? expandProblem(current()) : undefined;
  const fields = fieldsOf(current(), plan?.spec ?? (own?.problem.kind === "minimize" ? own.problem : undefined));
  const drawn = drawsStart(useOutcome.getState().outcome);
  return {
    kind: "minimize",
    objective: "",
    ...(own?.usualStart && { start: [...own.usualStart] }),
    ...fields,
    ...(!fields.start && plan && (drawn ? { dimension: plan.dimension } : { start: toArray(plan.start) })),
  };
}

/** Changes fields that leave a preset what it is: its start, its constants and its options. */
export function adjustProblem(change: Record<string, unknown>): void {
  edit({ problem: changed(current(), change) as Problem });
}

/** Changes the problem itself, so that it is no longer any preset. */
export function rewriteProblem(change: Partial<MinimizeSpec>): void {
  const problem = changed(writtenOut(), change) as MinimizeSpec;
  edit({ problem, ...("integer" in change && { runs: runsFor(problem) }) });
}

/** Changes the set. A start that was left to the default stays so, and follows the set. */
export function rewriteSet(set: MinimizeSpec["set"], start?: number[]): void {
  const plan = planned();
  const given = fieldsOf(current(), plan?.spec).start;
  rewriteProblem({ set, ...(given ? { start: start ?? given } : { start: undefined, dimension: plan?.dimension }) });
}

/** The longest start seen, so that typing through "x^2" on the way to "x^2 + y^2" does not lose y. */
let longestStart: readonly number[] = [];

function resized(spec: MinimizeSpec, size: number): Partial<MinimizeSpec> {
  const start = spec.start ?? [];
  longestStart = [...start, ...longestStart.slice(start.length)];
  return {
    dimension: undefined,
    start: Array.from({ length: size }, (_, i) => longestStart[i] ?? 1),
    set: spec.set && resizedSet(spec.set, size),
  };
}

export const reframe = (): void => setView({ window: undefined, plane: undefined });

/** Sets the objective, and gives the start as many entries as the formula has variables. */
export function typeObjective(objective: string): void {
  const spec = writtenOut();
  let size = 0;
  try {
    const formula = parseFormula(objective, Object.keys(spec.constants ?? {}));
    if (!formula.scales && formula.highestVariable <= LIMITS.variables) size = formula.highestVariable;
  } catch (error) {
    // The worker reports it, with everything else that can be wrong.
    if (!(error instanceof FormulaError)) throw error;
  }
  const length = spec.start?.length ?? spec.dimension ?? 0;
  const resize = size > length || (size > 0 && size < length && !spec.constraints?.length);
  rewriteProblem({ objective, ...(resize && resized(spec, size)) });
  reframe();
}

const USUAL_RUNS = {
  lattice: [{ method: "filled-function" }, { method: "discrete-descent" }],
  shaped: [{ method: "frank-wolfe" }],
  continuous: [{ method: "heavy-ball" }, { method: "gradient-descent" }],
};

/** The present runs, unless none of them works on this kind of variable and of set. */
function runsFor({ integer = false, set }: MinimizeSpec): RunSpec[] {
  const { runs } = useLab.getState().experiment;
  const shaped = set !== undefined && set.type !== "box";
  function suits({ method }: RunSpec): boolean {
    if (findMethod(method)?.kind !== "minimize") return false;
    const needs: readonly unknown[] = findMethod(method)?.needs ?? [];
    if (needs.includes(lattice) !== integer) return false;
    return needs.includes(hasSet) ? set !== undefined : !shaped;
  }
  return runs.some(suits) ? runs : USUAL_RUNS[integer ? "lattice" : shaped ? "shaped" : "continuous"];
}

/** A preset's own runs, unless the present ones are of the same methods and may have been tuned. */
function runsOn({ runs: suggested }: Preset, spec: MinimizeSpec): RunSpec[] {
  const { runs } = useLab.getState().experiment;
  if (!suggested) return runsFor(spec);
  return runs.some(({ method }) => method === suggested[0].method) ? runs : [...suggested];
}

export function pickPreset(id: string): void {
  const preset = findPreset(id);
  const problem = { preset: id, ...preset.suggested };
  const runs = runsOn(preset, expandProblem(problem).problem as MinimizeSpec);
  const { stop, sweep, runs: before } = useLab.getState().experiment;
  const axes = runs === before ? sweep?.axes.filter(({ at }) => !at.startsWith("problem")) : undefined;
  edit({
    problem,
    runs,
    stop: runs === before ? stop : undefined,
    sweep: axes?.length ? { axes } : undefined,
    title: preset.name,
    notes: undefined,
  });
  reframe();
}
