import type { Experiment } from "../core/experiment/experiment.ts";
import { setAt } from "../core/sweep/paths.ts";

/** The experiment with each of these paths set, as `view.larger` gives them. */
export const enlarged = (experiment: Experiment, changes: Readonly<Record<string, unknown>>): Experiment =>
  Object.entries(changes).reduce((document, [path, value]) => setAt(document, path.split("."), value), experiment);
