/** The experiment of each cell of a sweep. */
import type { Experiment } from "../experiment/experiment.ts";
import { toArray } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { buildProblem, expandProblem } from "../problems/index.ts";
import { type Axis, placeOf } from "./axes.ts";
import { getAt, setAt } from "./paths.ts";

/** An axis may reach into a field that the problem leaves to its preset or to a default, so that field is written out. */
function withFieldFor(experiment: Experiment, keys: readonly string[]): Experiment {
  if (keys[0] !== "problem" || keys.length < 3 || keys[1] === "constants") return experiment;
  const field = keys.slice(0, 2);
  if (getAt(experiment, field) !== undefined) return experiment;
  const built = expandProblem(experiment.problem);
  const value = keys[1] === "start" ? toArray(buildProblem(built).start) : getAt(built, field);
  return value === undefined ? experiment : setAt(experiment, field, value);
}

/** A whole is set before its parts, whatever the order of the axes; and the start last, as its default follows the rest. */
const turnOf = (keys: readonly string[]): number =>
  keys[1] === "start" && keys.length > 2 ? Number.MAX_SAFE_INTEGER : keys.length;

/** A function from a cell's number to its experiment. What no axis touches is shared, so a change shows by identity. */
export function cellExperiments(
  { sweep: _, ...given }: Experiment,
  axes: readonly Axis[],
): (cell: number) => Experiment {
  const edits = axes
    .map((axis) => ({ axis, keys: axis.at.split(".") }))
    .sort((a, b) => turnOf(a.keys) - turnOf(b.keys));
  const first = once(() => withFieldFor(given, edits[0].keys));
  return (cell) =>
    edits.reduce<Experiment>(
      (experiment, { axis, keys }, i) =>
        setAt(i === 0 ? first() : withFieldFor(experiment, keys), keys, axis.valueAt(placeOf(axis, cell))),
      given,
    );
}
