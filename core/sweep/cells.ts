/** The experiment of each cell of a sweep. */
import type { Experiment } from "../experiment/experiment.ts";
import { toArray } from "../linalg/vector.ts";
import { buildProblem, expandProblem } from "../problems/index.ts";
import { type Axis, placeOf } from "./axes.ts";
import { getAt, setAt } from "./paths.ts";

/** An axis may reach into a field that the problem leaves to its preset or to a default, so that field is written out. */
function withFieldFor(experiment: Experiment, keys: readonly string[]): Experiment {
  const field = keys.slice(0, 2);
  if (keys[0] !== "problem" || keys.length < 3 || keys[1] === "constants" || getAt(experiment, field) !== undefined)
    return experiment;
  const built = expandProblem(experiment.problem);
  const value = keys[1] === "start" ? toArray(buildProblem(built).start) : getAt(built, field);
  return value === undefined ? experiment : setAt(experiment, field, value);
}

/** A function from a cell's number to its experiment. What no axis touches is shared, so a change shows by identity. */
export function cellExperiments(
  { sweep: _, ...given }: Experiment,
  axes: readonly Axis[],
): (cell: number) => Experiment {
  const paths = axes.map((axis) => axis.at.split("."));
  const reshapes = paths.some((keys) => keys[0] === "problem" && keys.length < 3);
  let base: Experiment | undefined;
  return (cell) => {
    base ??= reshapes ? given : paths.reduce(withFieldFor, given);
    let experiment = base;
    for (let i = 0; i < axes.length; i++) {
      const ready = reshapes ? withFieldFor(experiment, paths[i]) : experiment;
      experiment = setAt(ready, paths[i], axes[i].valueAt(placeOf(axes[i], cell)));
    }
    return experiment;
  };
}
