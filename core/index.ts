/** The package's public interface. Whatever is exported here is kept working in every later release. */

import type { Experiment as Document, Result, SweepResult } from "./experiment/experiment.ts";
import { prepare } from "./experiment/prepare.ts";
import { Runner } from "./experiment/runner.ts";
import { whenLoaded } from "./loading.ts";
import { hasSweep, Sweep } from "./sweep/sweep.ts";

export type { Result, RunResult, SweepResult } from "./experiment/experiment.ts";
export { ExperimentError } from "./refusal.ts";

/** The two differ only in `sweep`, so that the type of what goes in tells the type of what comes out. */
export type Experiment = Document & { sweep?: undefined };
export type SweepExperiment = Document & Required<Pick<Document, "sweep">>;

/** Runs an experiment, and gives what `descent-lab run --json` prints. Refused input rejects with an `ExperimentError`. */
export function run(experiment: SweepExperiment): Promise<SweepResult>;
export function run(experiment: Experiment): Promise<Result>;
export function run(experiment: Document): Promise<Result | SweepResult>;
export async function run(experiment: Document): Promise<Result | SweepResult> {
  if (!hasSweep(experiment)) {
    const { runs } = await whenLoaded(() => prepare(experiment));
    return { runs: runs.map((prepared) => new Runner(prepared).result()) };
  }
  const sweep = await whenLoaded(() => new Sweep(experiment));
  const cells: SweepResult["cells"][number][] = [];
  return whenLoaded(() => {
    for (let cell = cells.length; cell < sweep.size; cell++)
      cells.push({ at: sweep.at(cell), runs: sweep.results(cell) });
    return { cells };
  });
}
