/** Tells a bad axis, which is refused, from a bad cell, which is only marked. */
import type { Experiment } from "../experiment/experiment.ts";
import { checkRunParams, checkShape } from "../experiment/schema.ts";
import { buildProblem, expandProblem } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";
import type { Axis } from "./axes.ts";
import { overlaps } from "./paths.ts";

interface Checked {
  readonly experiment: Experiment;
  readonly axes: readonly Axis[];
  readonly size: number;
  experimentAt(cell: number): Experiment;
}

const ROOTS = ["problem", "runs", "stop"];
/** This many of an axis's listed values are checked before the sweep begins. A later bad one is a failed cell. */
const CHECKED_VALUES = 300;
const PROBES = 9;

const refusalOf = ({ at }: Axis, index: number, reason: string): ExperimentError =>
  new ExperimentError(`sweep.axes.${index}`, `cannot sweep ${quote(at)}: ${reason}`);

function blame(axes: readonly Axis[], error: ExperimentError): ExperimentError {
  const index = axes.findLastIndex(({ at }) => overlaps(at, error.path));
  if (index < 0) return error;
  return refusalOf(axes[index], index, error.path === axes[index].at ? error.reason : error.message);
}

/** Filling in a constant that the formulas can do without would sweep nothing at all. */
function strayConstant({ problem }: Experiment, name: string): string | undefined {
  try {
    const built = expandProblem(problem);
    buildProblem(built);
    const known = Object.keys(("constants" in built.problem && built.problem.constants) || {});
    return known.includes(name) ? undefined : unknownName("constant", name, known);
  } catch (error) {
    if (error instanceof ExperimentError) return undefined;
    throw error;
  }
}

export function checkAxes(sweep: Checked, faultAt: (cell: number) => ExperimentError | undefined): void {
  const { axes, experiment, size } = sweep;
  for (const [index, axis] of axes.entries()) {
    const [root, field, name] = axis.at.split(".");
    if (!ROOTS.includes(root)) throw refusalOf(axis, index, unknownName("field", root, ROOTS));
    if (axis.at === "runs")
      throw refusalOf(axis, index, 'every cell has the same number of runs; sweep "runs.0" instead');
    const lone = axes.every(({ at }) => !/^problem(\.objective|\.preset|\.constraints.*)?$/.test(at));
    const stray = root === "problem" && field === "constants" && name && lone && strayConstant(experiment, name);
    if (stray) throw refusalOf(axis, index, stray);
  }

  // A misspelt name is a mistake wherever it stands. A number out of range is part of what a sweep is there to show.
  for (const axis of axes) {
    for (let place = 0; !axis.scale && place < Math.min(axis.count, CHECKED_VALUES); place++) {
      if (typeof axis.valueAt(place) === "number") continue;
      try {
        checkRunParams(checkShape(sweep.experimentAt(place * axis.stride)));
      } catch (error) {
        if (!(error instanceof ExperimentError)) throw error;
        const numeric = axes.some((other) => other !== axis && overlaps(other.at, error.path));
        if (!numeric) throw blame(axes, error);
      }
    }
  }

  const corners = axes.flatMap(({ count, stride }) => [(count - 1) * stride, size - 1 - (count - 1) * stride]);
  const spread = Array.from({ length: PROBES }, (_, i) => Math.round(((size - 1) * i) / (PROBES - 1)));
  let first: ExperimentError | undefined;
  for (const cell of new Set([...spread, ...corners])) {
    const fault = faultAt(cell);
    if (!fault) return;
    first ??= fault;
  }
  if (first) throw blame(axes, first);
}
